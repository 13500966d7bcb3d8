// The force-based beam in its basic system: from the deformations v to the basic forces q and their tangent K.
//
//   force interpolation   s(x) = b(x) q        N = q₀,  M(ξ) = (ξ − 1) M₁ + ξ M₂,  V = (M₁ + M₂) / L
//   compatibility         v = ∫ bᵀ e dx        by Simpson's rule, which is Gauss-Lobatto's of three points
//   the sections' law     s = ŝ(e)             with flexibility f = (∂ŝ/∂e)⁻¹
//
// Newton's method solves for the section deformations e and for q together:
//
//   K = (∫ bᵀ f b dx)⁻¹,   Δq = K (v − ∫ bᵀ (e + f (b q − ŝ)) dx),   Δe = f (b (q + Δq) − ŝ)
//
// Its first step is elastic and meets compatibility. Later ones keep it, and a line search makes each lower the energy.
// The element is that of Spacone, Filippou and Taucer (1996) and of Neuenhofer and Filippou (1997), both model-recalled
// and unverified. docs/theory/elements.md has its limits.
import { STATE } from "../../materials/laws/state.js";
import { UNIAXIAL_HISTORY } from "../../materials/laws/uniaxial-layout.js";
import { invert } from "../../numerics/invert.js";
import { ABOUT_Y, ABOUT_Z, AXIAL, COUPLED } from "./basic.js";
import { FibreSection } from "./fibre-section.js";
import {
  AXIAL_FORCE,
  ELASTIC_STIFFNESS,
  FIBRE,
  FIBRE_COUNT,
  MOMENT_Y,
  MOMENT_Z,
  SECTION_FORCES,
  SECTION_MATRIX,
  SHEAR_FIBRES,
  shearRigidity,
  SHEARS,
} from "./fibres.js";

// The entries of e and s: each station's three, then the two shears, which are the same all along.
const STATIONS = 3;
const SHEAR_Z = STATIONS * SECTION_FORCES;
const SHEAR_Y = SHEAR_Z + 1;
const STRAINS = SHEAR_Z + SHEARS;
/** Each entry's share of the length. */
const WEIGHTS = Float64Array.of(1, 1, 1, 4, 4, 4, 1, 1, 1, 6, 6).map((weight) => weight / 6);
/** f has a matrix for each station, and from here a number for each shear. */
const SHEAR_FLEXIBILITY = STATIONS * SECTION_MATRIX;

// History: the `STATE` bits, which are zero while the rest is unused, then e, then the shears' and the fibres' own.
export const STATE_HISTORY = 0;
const STRAIN_HISTORY = 1;
const SHEAR_HISTORY = STRAIN_HISTORY + STRAINS;
const FIBRE_HISTORY = SHEAR_HISTORY + SHEARS * UNIAXIAL_HISTORY;
export const historySize = (fibres: number): number => FIBRE_HISTORY + STATIONS * fibres * UNIAXIAL_HISTORY;

/** A few will do, except while a fibre tears: f leaves out its falling slope, and convergence is then only linear. */
export const MOST_ITERATIONS = 300;
/** The energy that a further step may release, over the elastic energy of e. Its root is the relative error. */
const ENERGY_TOLERANCE = 1e-20;
/** That elastic energy includes this axial strain's, since a beam that has been straightened again has e = 0. */
const LEAST_STRAIN = 1e-4;
const MOST_SEARCHES = 30;
/** The line search ends where the slope, over its first size, is between −`STILL_FALLING` and `RISING`. */
const STILL_FALLING = 0.5;
const RISING = 0.2;
/** A step that unloads a yielded fibre is too long by orders of magnitude, so it is cut by more than half. */
const CUT_BACK = 4;

/** Where b holds the section force for a unit of a basic force. */
function at(sectionForce: number, basicForce: number): number {
  return COUPLED * sectionForce + basicForce;
}

export class BasicSystem {
  /** v, the input. */
  readonly deformation = new Float64Array(COUPLED);
  /** q. */
  readonly force = new Float64Array(COUPLED);
  /** K, by rows. */
  readonly tangent = new Float64Array(COUPLED * COUPLED);
  /** It holds the state, and the most strained fibre, that the last evaluation found. */
  readonly fibres: FibreSection;

  private readonly sections: Float64Array;
  private readonly mostIterations: number;
  private section = 0;
  private length = NaN;
  /** b. */
  private readonly interpolation = new Float64Array(STRAINS * COUPLED);
  /** e, Δe and ŝ(e). */
  private readonly strain = new Float64Array(STRAINS);
  private readonly strainStep = new Float64Array(STRAINS);
  private readonly resisting = new Float64Array(STRAINS);
  /** b q − ŝ. */
  private readonly unbalanced = new Float64Array(STRAINS);
  private readonly flexibility = new Float64Array(SHEAR_FLEXIBILITY + SHEARS);
  private readonly residualDeformation = new Float64Array(COUPLED);
  /** A column of b, and f times it. */
  private readonly unitForces = new Float64Array(STRAINS);
  private readonly unitStrains = new Float64Array(STRAINS);

  constructor(table: Float64Array, sections: Float64Array, mostIterations: number) {
    this.fibres = new FibreSection(table, sections);
    this.sections = sections;
    this.mostIterations = mostIterations;
    const b = this.interpolation;
    for (let station = 0; station < STATIONS; station++) {
      const xi = station / (STATIONS - 1);
      const first = station * SECTION_FORCES;
      b[at(first + AXIAL_FORCE, AXIAL)] = 1;
      b[at(first + MOMENT_Y, ABOUT_Y)] = b[at(first + MOMENT_Z, ABOUT_Z)] = xi - 1;
      b[at(first + MOMENT_Y, ABOUT_Y + 1)] = b[at(first + MOMENT_Z, ABOUT_Z + 1)] = xi;
    }
  }

  /** Chooses the beam, and leaves its elastic stiffness in `tangent`. */
  select(section: number, length: number): void {
    const { sections, flexibility, interpolation } = this;
    this.section = section;
    this.length = length;
    for (let end = 0; end < 2; end++) {
      interpolation[at(SHEAR_Z, ABOUT_Y + end)] = interpolation[at(SHEAR_Y, ABOUT_Z + end)] = 1 / length;
    }
    for (let i = 0; i < SECTION_MATRIX; i++) flexibility[i] = sections[section + ELASTIC_STIFFNESS + i];
    invert(flexibility, SECTION_FORCES);
    for (let i = SECTION_MATRIX; i < SHEAR_FLEXIBILITY; i++) flexibility[i] = flexibility[i - SECTION_MATRIX];
    for (let i = 0; i < SHEARS; i++) flexibility[SHEAR_FLEXIBILITY + i] = 1 / shearRigidity(sections, section, i);
    this.findTangent();
  }

  /** One station's elastic f, after `select`. */
  sectionFlexibility(): Float64Array {
    return this.flexibility.slice(0, SECTION_MATRIX);
  }

  /** The state determination, after `select`. Returns whether it converged. */
  respond(committed: Float64Array, trial: Float64Array, slot: number): boolean {
    const { strain } = this;
    for (let i = 0; i < STRAINS; i++) strain[i] = committed[slot + STRAIN_HISTORY + i];
    this.resisting.fill(0);
    this.force.fill(0);
    this.findNewtonStep();
    this.advance(1, committed, trial, slot);
    let converged = false;
    for (let iteration = 0; ; iteration++) {
      this.findTangent();
      this.findNewtonStep();
      const slope = this.energySlope();
      converged = -slope <= ENERGY_TOLERANCE * this.elasticEnergy();
      if (converged || !Number.isFinite(slope) || iteration === this.mostIterations) break;
      this.searchLine(-slope, committed, trial, slot);
    }
    for (let i = 0; i < STRAINS; i++) trial[slot + STRAIN_HISTORY + i] = strain[i];
    trial[slot + STATE_HISTORY] = this.fibres.state | committed[slot + STATE_HISTORY];
    return converged;
  }

  /** K = (∫ bᵀ f b dx)⁻¹. */
  private findTangent(): void {
    const { interpolation, unitForces, unitStrains, tangent } = this;
    for (let j = 0; j < COUPLED; j++) {
      for (let i = 0; i < STRAINS; i++) unitForces[i] = interpolation[at(i, j)];
      this.applyFlexibility(unitForces, unitStrains);
      for (let k = 0; k <= j; k++) {
        let sum = 0;
        for (let i = 0; i < STRAINS; i++) sum += WEIGHTS[i] * interpolation[at(i, k)] * unitStrains[i];
        tangent[COUPLED * j + k] = tangent[COUPLED * k + j] = this.length * sum;
      }
    }
    invert(tangent, COUPLED);
  }

  /**
   * Adds Δq to q, and finds Δe. Once a shear has yielded K is ill-conditioned, and a q found afresh in each iteration
   * would keep its rounding error. As a correction, it loses it.
   */
  private findNewtonStep(): void {
    const { interpolation, unbalanced, strain, strainStep, residualDeformation, force, tangent } = this;
    this.findUnbalanced();
    this.applyFlexibility(unbalanced, strainStep);
    for (let j = 0; j < COUPLED; j++) {
      let sum = 0;
      for (let i = 0; i < STRAINS; i++) sum += WEIGHTS[i] * interpolation[at(i, j)] * (strain[i] + strainStep[i]);
      residualDeformation[j] = this.deformation[j] - this.length * sum;
    }
    for (let j = 0; j < COUPLED; j++) {
      for (let k = 0; k < COUPLED; k++) force[j] += tangent[COUPLED * j + k] * residualDeformation[k];
    }
    this.findUnbalanced();
    this.applyFlexibility(unbalanced, strainStep);
  }

  /** Advances along Δe to near the least energy, where its slope, at first −`descent`, changes sign. */
  private searchLine(descent: number, committed: Float64Array, trial: Float64Array, slot: number): void {
    let short = 0;
    let long = 1;
    let reached = 1;
    this.advance(reached, committed, trial, slot);
    for (let search = 0; search < MOST_SEARCHES; search++) {
      this.findUnbalanced();
      const slope = this.energySlope();
      if (slope < RISING * descent && (reached === 1 || slope > -STILL_FALLING * descent)) return;
      if (slope > 0) long = reached;
      else short = reached;
      const next = short > 0 ? (short + long) / 2 : long / CUT_BACK;
      this.advance(next - reached, committed, trial, slot);
      reached = next;
    }
  }

  /** Adds `share` of Δe to e, and finds ŝ and f there. */
  private advance(share: number, committed: Float64Array, trial: Float64Array, slot: number): void {
    const { sections, section, fibres, strain, resisting, flexibility } = this;
    for (let i = 0; i < STRAINS; i++) strain[i] += share * this.strainStep[i];
    fibres.state = 0;
    fibres.extremeStrain = 0;
    for (let i = 0; i < SHEARS; i++) {
      const history = slot + SHEAR_HISTORY + i * UNIAXIAL_HISTORY;
      fibres.respondFibre(section + SHEAR_FIBRES + i * FIBRE, strain[SHEAR_Z + i], committed, trial, history);
      resisting[SHEAR_Z + i] = fibres.fibreForce;
      flexibility[SHEAR_FLEXIBILITY + i] = 1 / fibres.fibreStiffness;
    }
    if (fibres.state !== 0) fibres.state = STATE.failedInShear;
    const stationHistory = sections[section + FIBRE_COUNT] * UNIAXIAL_HISTORY;
    for (let station = 0; station < STATIONS; station++) {
      const first = station * SECTION_FORCES;
      for (let i = 0; i < SECTION_FORCES; i++) fibres.strain[i] = strain[first + i];
      fibres.respond(section, committed, trial, slot + FIBRE_HISTORY + station * stationHistory);
      for (let i = 0; i < SECTION_FORCES; i++) resisting[first + i] = fibres.force[i];
      for (let i = 0; i < SECTION_MATRIX; i++) flexibility[station * SECTION_MATRIX + i] = fibres.stiffness[i];
      invert(flexibility, SECTION_FORCES, station * SECTION_MATRIX);
    }
  }

  private findUnbalanced(): void {
    const { interpolation, force, resisting, unbalanced } = this;
    for (let i = 0; i < STRAINS; i++) {
      let sum = 0;
      for (let j = 0; j < COUPLED; j++) sum += interpolation[at(i, j)] * force[j];
      unbalanced[i] = sum - resisting[i];
    }
  }

  private applyFlexibility(forces: Float64Array, strains: Float64Array): void {
    const { flexibility } = this;
    for (let i = 0; i < SHEAR_Z; i++) {
      const first = i - (i % SECTION_FORCES);
      strains[i] = 0;
      for (let j = 0; j < SECTION_FORCES; j++) strains[i] += flexibility[SECTION_FORCES * i + j] * forces[first + j];
    }
    for (let i = 0; i < SHEARS; i++) strains[SHEAR_Z + i] = flexibility[SHEAR_FLEXIBILITY + i] * forces[SHEAR_Z + i];
  }

  /** The mean of (ŝ − b q)·Δe over the length. */
  private energySlope(): number {
    let sum = 0;
    for (let i = 0; i < STRAINS; i++) sum -= WEIGHTS[i] * this.unbalanced[i] * this.strainStep[i];
    return sum;
  }

  /** A scale for energies which, unlike ŝ·e, does not vanish in a bent beam that has been unloaded. */
  private elasticEnergy(): number {
    const { sections, section, strain } = this;
    let sum = sections[section + ELASTIC_STIFFNESS] * LEAST_STRAIN * LEAST_STRAIN;
    for (let i = 0; i < STRAINS; i++) {
      const diagonal = section + ELASTIC_STIFFNESS + (SECTION_FORCES + 1) * (i % SECTION_FORCES);
      const rigidity = i < SHEAR_Z ? sections[diagonal] : shearRigidity(sections, section, i - SHEAR_Z);
      sum += WEIGHTS[i] * rigidity * strain[i] * strain[i];
    }
    return sum;
  }
}
