// A cross-section's forces and tangent from its deformations e = (ε, κy, κz), with plane sections remaining plane:
//
//   a = (1, z, −y),   fibre strain = a·e,   ŝ = Σ σ A a,   ∂ŝ/∂e = Σ Eₜ A a aᵀ
import { STATE } from "../../materials/laws/state.js";
import { ELONGATION, RUPTURE_STRAIN, UNIAXIAL_HISTORY } from "../../materials/laws/uniaxial-layout.js";
import { uniaxialStress } from "../../materials/laws/uniaxial.js";
import {
  AXIAL_FORCE,
  ELASTIC_LIMIT,
  FIBRE,
  FIBRE_AREA,
  FIBRE_COUNT,
  FIBRE_LAW,
  FIBRE_MODULUS,
  FIBRE_Y,
  FIBRE_Z,
  FIBRES,
  MOMENT_Y,
  MOMENT_Z,
  OWN_RIGIDITY_Y,
  OWN_RIGIDITY_Z,
  SECTION_FORCES,
  SECTION_MATRIX,
} from "./fibres.js";

/** The slope after yield over the modulus. It gives a fully plastic section a flexibility. */
const HARDENING = 1e-5;

function at(row: number, column: number): number {
  return SECTION_FORCES * row + column;
}

export class FibreSection {
  /** e, the input. */
  readonly strain = new Float64Array(SECTION_FORCES);
  readonly force = new Float64Array(SECTION_FORCES);
  readonly stiffness = new Float64Array(SECTION_MATRIX);
  /** Gathered until the caller clears them: the `STATE` bits, and the strain and stress of the most strained fibre. */
  state = 0;
  extremeStrain = NaN;
  extremeStress = NaN;
  /** σ A and Eₜ A of the last fibre. */
  fibreForce = NaN;
  fibreStiffness = NaN;

  private readonly table: Float64Array;
  private readonly sections: Float64Array;
  private readonly response = { stress: NaN, tangent: NaN };

  constructor(table: Float64Array, sections: Float64Array) {
    this.table = table;
    this.sections = sections;
  }

  /** Reads the section's record at `section`, and its fibres' history from `slot`. */
  respond(section: number, committed: Float64Array, trial: Float64Array, slot: number): void {
    const { sections, strain, force, stiffness } = this;
    for (let i = 0; i < SECTION_MATRIX; i++) stiffness[i] = 0;
    stiffness[at(MOMENT_Y, MOMENT_Y)] = sections[section + OWN_RIGIDITY_Y];
    stiffness[at(MOMENT_Z, MOMENT_Z)] = sections[section + OWN_RIGIDITY_Z];
    for (let i = 0; i < SECTION_FORCES; i++) force[i] = stiffness[at(i, i)] * strain[i];
    const end = section + FIBRES + FIBRE * sections[section + FIBRE_COUNT];
    for (let fibre = section + FIBRES, history = slot; fibre < end; fibre += FIBRE, history += UNIAXIAL_HISTORY) {
      const leverY = sections[fibre + FIBRE_Z];
      const leverZ = -sections[fibre + FIBRE_Y];
      const fibreStrain = strain[AXIAL_FORCE] + leverY * strain[MOMENT_Y] + leverZ * strain[MOMENT_Z];
      this.respondFibre(fibre, fibreStrain, committed, trial, history);
      if (Math.abs(fibreStrain) >= Math.abs(this.extremeStrain)) {
        this.extremeStrain = fibreStrain;
        this.extremeStress = this.response.stress;
      }
      const { fibreForce, fibreStiffness } = this;
      force[AXIAL_FORCE] += fibreForce;
      force[MOMENT_Y] += fibreForce * leverY;
      force[MOMENT_Z] += fibreForce * leverZ;
      stiffness[at(AXIAL_FORCE, AXIAL_FORCE)] += fibreStiffness;
      stiffness[at(AXIAL_FORCE, MOMENT_Y)] += fibreStiffness * leverY;
      stiffness[at(AXIAL_FORCE, MOMENT_Z)] += fibreStiffness * leverZ;
      stiffness[at(MOMENT_Y, MOMENT_Y)] += fibreStiffness * leverY * leverY;
      stiffness[at(MOMENT_Y, MOMENT_Z)] += fibreStiffness * leverY * leverZ;
      stiffness[at(MOMENT_Z, MOMENT_Z)] += fibreStiffness * leverZ * leverZ;
    }
    for (let i = 1; i < SECTION_FORCES; i++) for (let j = 0; j < i; j++) stiffness[at(i, j)] = stiffness[at(j, i)];
  }

  /** One fibre, which may be one of those for shear. */
  respondFibre(fibre: number, strain: number, committed: Float64Array, trial: Float64Array, slot: number): void {
    const { table, sections, response } = this;
    const law = sections[fibre + FIBRE_LAW] | 0;
    uniaxialStress(table, law, strain, committed, trial, slot, response);
    if (trial[slot + ELONGATION] > table[law + RUPTURE_STRAIN]) this.state |= STATE.ruptured;
    else if (Math.abs(strain) > sections[fibre + ELASTIC_LIMIT]) this.state |= STATE.yielded;
    const hardening = HARDENING * sections[fibre + FIBRE_MODULUS];
    response.stress = (1 - HARDENING) * response.stress + hardening * strain;
    // A fibre's tearing is over too soon for its falling slope to guide the iteration.
    response.tangent = (1 - HARDENING) * Math.max(0, response.tangent) + hardening;
    this.fibreForce = sections[fibre + FIBRE_AREA] * response.stress;
    this.fibreStiffness = sections[fibre + FIBRE_AREA] * response.tangent;
  }
}
