// A membrane's five generalised forces from its five generalised strains: the means along, across and in shear, and
// the two in-plane bendings. Four Gauss points (ξ, η) follow the membrane's law at the strains
//
//   (ε_along + η κ_along,  ε_across + ξ κ_across,  γ) + C N
//
// where N is the two mean direct forces and C N is Poisson's effect. That couples only the means, so bending is free of
// it and cannot lock. N is the mean of the points' forces N̂, and so depends on itself. With D = ∂N̂/∂ε, Newton's step
// is ΔN = (I − D C)⁻¹ (N̂ − N), and the consistent tangent is D + D C (I − D C)⁻¹ D.
import { isPlainlyInside, MembraneLaw } from "../../materials/laws/membrane-law.js";
import type { MembraneMaterial } from "../../materials/laws/membrane-material.js";
import {
  ACROSS,
  ACROSS_ACROSS,
  ACROSS_ALONG,
  ALONG,
  ALONG_ALONG,
  COMPONENT_RECORD,
  COMPONENTS,
  LAW,
  POINT_HISTORY,
  POINT_RECORD,
  SHEAR,
  SHEAR_ACROSS,
  SHEAR_ALONG,
  SHEAR_SHEAR,
  THICKNESS,
} from "../../materials/laws/membrane-record.js";
import { RETURN_LIMITS, type ReturnLimits } from "../../materials/laws/return-mapping.js";
import { MODULUS, UNIAXIAL_HISTORY } from "../../materials/laws/uniaxial-layout.js";

// The generalised strains and forces are `ALONG`, `ACROSS` and `SHEAR`, then these.
export const BENDING_ALONG = 3;
export const BENDING_ACROSS = 4;
export const GENERALISED = 5;
/** `ALONG` and `ACROSS`. */
const DIRECT = 2;

const GAUSS_POINTS = 4;
const GAUSS = 1 / Math.sqrt(3);

// History: the points', the generalised strains, the mean direct forces and their rows of the tangent, the `STATE` bits,
// and 1 once a point has come near its failure surface.
const MEAN_STRAIN = GAUSS_POINTS * POINT_HISTORY;
const MEAN_FORCE = MEAN_STRAIN + GENERALISED;
const MEAN_FORCE_RATES = MEAN_FORCE + DIRECT;
const STATE_BITS = MEAN_FORCE_RATES + DIRECT * GENERALISED;
const NEAR_FAILURE = STATE_BITS + 1;
export const SECTION_HISTORY = NEAR_FAILURE + 1;

// A record: the point's, then C = [0, mutual; mutual, own].
const MUTUAL_COMPLIANCE = POINT_RECORD;
const OWN_COMPLIANCE = POINT_RECORD + 1;
export const SECTION_RECORD = POINT_RECORD + 2;

/** The most iterations for Poisson's effect, and in the law. */
export interface MembraneLimits extends ReturnLimits {
  poisson: number;
}

export const MEMBRANE_LIMITS: MembraneLimits = { ...RETURN_LIMITS, poisson: 60 };

/** On C ΔN, as a share of the strains, which are taken as no less than `LEAST_STRAIN`. */
const STRAIN_TOLERANCE = 1e-8;
const LEAST_STRAIN = 1e-9;
/** Newton's method can cycle about a kink of a curve, so its steps are damped after the first few. */
const FULL_STEPS = 5;
const DAMPING = 0.6;

// Where each force's row begins in the tangent.
export const ALONG_ROW = GENERALISED * ALONG;
export const ACROSS_ROW = GENERALISED * ACROSS;
const SHEAR_ROW = GENERALISED * SHEAR;
const BENDING_ALONG_ROW = GENERALISED * BENDING_ALONG;
const BENDING_ACROSS_ROW = GENERALISED * BENDING_ACROSS;

/**
 * The strain that a unit force in one direction adds to the other's law, and that a unit force across adds to its
 * own: stiffeners, which do not contract with the plating, restrain it a little.
 */
export function poissonRecord({ thickness, stiffenerThickness, poisson, across }: MembraneMaterial): number[] {
  const mutual = poisson / (across.modulus * (thickness + stiffenerThickness));
  return [mutual, (mutual * poisson * stiffenerThickness) / thickness];
}

export class MembraneSection {
  /** The input. */
  readonly strain = new Float64Array(GENERALISED);
  /** N/mm. */
  readonly force = new Float64Array(GENERALISED);
  readonly tangent = new Float64Array(GENERALISED * GENERALISED);
  /** The `STATE` bits so far. */
  state = 0;

  private readonly table: Float64Array;
  private readonly law: MembraneLaw;
  private readonly mostIterations: number;
  /** N and C N. */
  private readonly meanForce = new Float64Array(DIRECT);
  private readonly poissonStrain = new Float64Array(DIRECT);
  /** The rows of D for the two direct forces. */
  private readonly directRows = new Float64Array(DIRECT * GENERALISED);

  constructor(table: Float64Array, limits: MembraneLimits) {
    this.table = table;
    this.law = new MembraneLaw(table, limits);
    this.mostIterations = limits.poisson;
  }

  /** Returns whether it converged, and the law at each of its points. */
  respond(records: Float64Array, record: number, committed: Float64Array, trial: Float64Array, slot: number): boolean {
    const { strain, force, tangent, meanForce, poissonStrain, directRows } = this;
    const mutual = records[record + MUTUAL_COMPLIANCE];
    const own = records[record + OWN_COMPLIANCE];
    if (committed[slot + NEAR_FAILURE] || !this.predictByTangent(committed, slot))
      this.predictElastically(records, record, committed, slot);

    for (let iteration = 0; ; iteration++) {
      poissonStrain[ALONG] = mutual * meanForce[ACROSS];
      poissonStrain[ACROSS] = mutual * meanForce[ALONG] + own * meanForce[ACROSS];
      const apart = !committed[slot + NEAR_FAILURE] && this.integrateApart(records, record, committed, trial, slot);
      trial[slot + NEAR_FAILURE] = apart ? 0 : 1;
      if (!apart && !this.integrate(records, record, committed, trial, slot)) return false;
      // I − D C = [a, b; c, d].
      const a = 1 - tangent[ALONG_ROW + ACROSS] * mutual;
      const b = -tangent[ALONG_ROW + ALONG] * mutual - tangent[ALONG_ROW + ACROSS] * own;
      const c = -tangent[ACROSS_ROW + ACROSS] * mutual;
      const d = a - tangent[ACROSS_ROW + ACROSS] * own;
      const determinant = a * d - b * c;
      const reciprocal = 1 / determinant;
      const residualAlong = force[ALONG] - meanForce[ALONG];
      const residualAcross = force[ACROSS] - meanForce[ACROSS];
      const stepAlong = (d * residualAlong - b * residualAcross) * reciprocal;
      const stepAcross = (a * residualAcross - c * residualAlong) * reciprocal;
      const strainAlong = mutual * stepAcross;
      const strainAcross = mutual * stepAlong + own * stepAcross;
      const converged = Math.abs(strainAlong) + Math.abs(strainAcross) <= STRAIN_TOLERANCE * this.strainSize();
      if (!converged) {
        if (iteration === this.mostIterations) return false;
        // While it tears both ways Newton's step leads to an unstable root, and the plain residual leads away from it.
        const stable = determinant > 0;
        const damping = iteration < FULL_STEPS || !stable ? 1 : DAMPING;
        meanForce[ALONG] += damping * (stable ? stepAlong : residualAlong);
        meanForce[ACROSS] += damping * (stable ? stepAcross : residualAcross);
        continue;
      }

      // The last step is taken along the tangent. C (I − D C)⁻¹ = [xx, xy; xy, yy].
      const xx = -mutual * c * reciprocal;
      const xy = mutual * a * reciprocal;
      const yy = (own * a - mutual * b) * reciprocal;
      for (let i = 0; i < DIRECT * GENERALISED; i++) directRows[i] = tangent[i];
      for (let i = 0; i < GENERALISED; i++) {
        const byAlong = directRows[ALONG_ROW + i];
        const byAcross = directRows[ACROSS_ROW + i];
        force[i] += byAlong * strainAlong + byAcross * strainAcross;
        const viaAlong = byAlong * xx + byAcross * xy;
        const viaAcross = byAlong * xy + byAcross * yy;
        for (let j = 0; j <= i; j++) {
          tangent[GENERALISED * j + i] = tangent[GENERALISED * i + j] +=
            viaAlong * directRows[ALONG_ROW + j] + viaAcross * directRows[ACROSS_ROW + j];
        }
        trial[slot + MEAN_STRAIN + i] = strain[i];
      }
      for (let i = 0; i < DIRECT; i++) trial[slot + MEAN_FORCE + i] = force[i];
      for (let i = 0; i < DIRECT * GENERALISED; i++) trial[slot + MEAN_FORCE_RATES + i] = tangent[i];
      trial[slot + STATE_BITS] = this.state;
      return true;
    }
  }

  /**
   * Far from failure N has one root, and the committed tangent leads straight to it unless a law has a kink on
   * the way. Returns false if nothing has been committed.
   */
  private predictByTangent(committed: Float64Array, slot: number): boolean {
    const { strain, meanForce } = this;
    let along = committed[slot + MEAN_FORCE + ALONG];
    let across = committed[slot + MEAN_FORCE + ACROSS];
    for (let i = 0; i < GENERALISED; i++) {
      const change = strain[i] - committed[slot + MEAN_STRAIN + i];
      along += change * committed[slot + MEAN_FORCE_RATES + ALONG_ROW + i];
      across += change * committed[slot + MEAN_FORCE_RATES + ACROSS_ROW + i];
    }
    meanForce[ALONG] = along;
    meanForce[ACROSS] = across;
    return committed[slot + MEAN_FORCE_RATES] !== 0;
  }

  /** Otherwise the first guess at N is an elastic step from the committed one. */
  private predictElastically(records: Float64Array, record: number, committed: Float64Array, slot: number): void {
    const { table, strain, meanForce } = this;
    const mutual = records[record + MUTUAL_COMPLIANCE];
    const own = records[record + OWN_COMPLIANCE];
    const along = record + ALONG * COMPONENT_RECORD;
    const across = record + ACROSS * COMPONENT_RECORD;
    const rigidityAlong = records[along + THICKNESS] * table[(records[along + LAW] | 0) + MODULUS];
    const rigidityAcross = records[across + THICKNESS] * table[(records[across + LAW] | 0) + MODULUS];
    const uncoupledAlong = rigidityAlong * (strain[ALONG] - committed[slot + MEAN_STRAIN + ALONG]);
    const uncoupledAcross = rigidityAcross * (strain[ACROSS] - committed[slot + MEAN_STRAIN + ACROSS]);
    const stepAcross =
      (uncoupledAcross + rigidityAcross * mutual * uncoupledAlong) /
      (1 - rigidityAcross * (own + rigidityAlong * mutual * mutual));
    meanForce[ALONG] = committed[slot + MEAN_FORCE + ALONG] + uncoupledAlong + rigidityAlong * mutual * stepAcross;
    meanForce[ACROSS] = committed[slot + MEAN_FORCE + ACROSS] + stepAcross;
  }

  /** The means may vanish while the points are still strained, by bending or by Poisson's effect. */
  private strainSize(): number {
    const { strain, poissonStrain } = this;
    const means = Math.abs(strain[ALONG]) + Math.abs(strain[ACROSS]) + Math.abs(strain[SHEAR]);
    const bending = Math.abs(strain[BENDING_ALONG]) + Math.abs(strain[BENDING_ACROSS]);
    return Math.max(means, bending, Math.abs(poissonStrain[ALONG]) + Math.abs(poissonStrain[ACROSS])) + LEAST_STRAIN;
  }

  /**
   * N̂ and D while no point has been near failure. The three laws are then independent, and the first and last points
   * have between them every strain and history of the other two. Returns false if a point is near failure now.
   */
  private integrateApart(
    records: Float64Array,
    record: number,
    committed: Float64Array,
    trial: Float64Array,
    slot: number,
  ): boolean {
    const { law, strain, poissonStrain, force, tangent } = this;
    const { trialShare } = law;
    const last = slot + (GAUSS_POINTS - 1) * POINT_HISTORY;
    let alongShare = 0;
    let acrossShare = 0;
    for (let i = 0; i < GENERALISED * GENERALISED; i++) tangent[i] = 0;
    for (let i = 0; i < GENERALISED; i++) force[i] = 0;
    law.strain[SHEAR] = strain[SHEAR];
    for (let side = -1; side < 2; side += 2) {
      const place = side * GAUSS;
      law.strain[ALONG] = strain[ALONG] + poissonStrain[ALONG] + place * strain[BENDING_ALONG];
      law.strain[ACROSS] = strain[ACROSS] + poissonStrain[ACROSS] + place * strain[BENDING_ACROSS];
      law.findTrialForces(records, record, committed, trial, side < 0 ? slot : last, side < 0 ? COMPONENTS : DIRECT);
      if (!(trialShare[ALONG] <= alongShare)) alongShare = trialShare[ALONG];
      if (!(trialShare[ACROSS] <= acrossShare)) acrossShare = trialShare[ACROSS];
      force[ALONG] += law.force[ALONG] / 2;
      force[ACROSS] += law.force[ACROSS] / 2;
      force[BENDING_ALONG] += (place * law.force[ALONG]) / 2;
      force[BENDING_ACROSS] += (place * law.force[ACROSS]) / 2;
      tangent[ALONG_ROW + ALONG] += law.tangent[ALONG_ALONG] / 2;
      tangent[ACROSS_ROW + ACROSS] += law.tangent[ACROSS_ACROSS] / 2;
      tangent[ALONG_ROW + BENDING_ALONG] += (place * law.tangent[ALONG_ALONG]) / 2;
      tangent[ACROSS_ROW + BENDING_ACROSS] += (place * law.tangent[ACROSS_ACROSS]) / 2;
    }
    if (!isPlainlyInside(alongShare, acrossShare, trialShare[SHEAR])) return false;
    force[SHEAR] = law.force[SHEAR];
    tangent[SHEAR_ROW + SHEAR] = law.tangent[SHEAR_SHEAR];
    tangent[BENDING_ALONG_ROW + ALONG] = tangent[ALONG_ROW + BENDING_ALONG];
    tangent[BENDING_ACROSS_ROW + ACROSS] = tangent[ACROSS_ROW + BENDING_ACROSS];
    tangent[BENDING_ALONG_ROW + BENDING_ALONG] = tangent[ALONG_ROW + ALONG] / 3;
    tangent[BENDING_ACROSS_ROW + BENDING_ACROSS] = tangent[ACROSS_ROW + ACROSS] / 3;
    this.state = 0;
    const second = slot + POINT_HISTORY;
    const third = second + POINT_HISTORY;
    for (let along = 0; along < UNIAXIAL_HISTORY; along++) {
      const across = along + ACROSS * UNIAXIAL_HISTORY;
      const shear = along + SHEAR * UNIAXIAL_HISTORY;
      trial[second + along] = trial[last + along];
      trial[third + along] = trial[slot + along];
      trial[second + across] = trial[slot + across];
      trial[third + across] = trial[last + across];
      trial[second + shear] = trial[third + shear] = trial[last + shear] = trial[slot + shear];
    }
    return true;
  }

  /** N̂ and D. Strain along the stiffeners varies only across them, and the other way about. */
  private integrate(
    records: Float64Array,
    record: number,
    committed: Float64Array,
    trial: Float64Array,
    slot: number,
  ): boolean {
    const { law, strain, poissonStrain, force, tangent } = this;
    const local = law.tangent;
    let state = committed[slot + STATE_BITS] | 0;
    for (let i = 0; i < GENERALISED; i++) {
      force[i] = 0;
      for (let j = 0; j <= i; j++) tangent[GENERALISED * i + j] = 0;
    }
    for (let point = 0; point < GAUSS_POINTS; point++) {
      const eta = point & 1 ? GAUSS : -GAUSS;
      const xi = point & 2 ? GAUSS : -GAUSS;
      law.strain[ALONG] = strain[ALONG] + poissonStrain[ALONG] + eta * strain[BENDING_ALONG];
      law.strain[ACROSS] = strain[ACROSS] + poissonStrain[ACROSS] + xi * strain[BENDING_ACROSS];
      law.strain[SHEAR] = strain[SHEAR];
      if (!law.respond(records, record, committed, trial, slot + point * POINT_HISTORY)) return false;
      state |= law.state;
      force[ALONG] += law.force[ALONG];
      force[ACROSS] += law.force[ACROSS];
      force[SHEAR] += law.force[SHEAR];
      force[BENDING_ALONG] += eta * law.force[ALONG];
      force[BENDING_ACROSS] += xi * law.force[ACROSS];
      tangent[ALONG_ROW + ALONG] += local[ALONG_ALONG];
      tangent[ACROSS_ROW + ALONG] += local[ACROSS_ALONG];
      tangent[ACROSS_ROW + ACROSS] += local[ACROSS_ACROSS];
      tangent[SHEAR_ROW + ALONG] += local[SHEAR_ALONG];
      tangent[SHEAR_ROW + ACROSS] += local[SHEAR_ACROSS];
      tangent[SHEAR_ROW + SHEAR] += local[SHEAR_SHEAR];
      tangent[BENDING_ALONG_ROW + ALONG] += eta * local[ALONG_ALONG];
      tangent[BENDING_ALONG_ROW + ACROSS] += eta * local[ACROSS_ALONG];
      tangent[BENDING_ALONG_ROW + SHEAR] += eta * local[SHEAR_ALONG];
      tangent[BENDING_ACROSS_ROW + ALONG] += xi * local[ACROSS_ALONG];
      tangent[BENDING_ACROSS_ROW + ACROSS] += xi * local[ACROSS_ACROSS];
      tangent[BENDING_ACROSS_ROW + SHEAR] += xi * local[SHEAR_ACROSS];
      tangent[BENDING_ACROSS_ROW + BENDING_ALONG] += xi * eta * local[ACROSS_ALONG];
    }
    // ξ² = η² = 1/3 at every point.
    tangent[BENDING_ALONG_ROW + BENDING_ALONG] = tangent[ALONG_ROW + ALONG] / 3;
    tangent[BENDING_ACROSS_ROW + BENDING_ACROSS] = tangent[ACROSS_ROW + ACROSS] / 3;
    for (let i = 0; i < GENERALISED; i++) {
      force[i] /= GAUSS_POINTS;
      for (let j = 0; j <= i; j++) tangent[GENERALISED * j + i] = tangent[GENERALISED * i + j] /= GAUSS_POINTS;
    }
    this.state = state;
    return true;
  }
}
