// The law at one point of a membrane: three uniaxial laws (along the stiffeners, across them, shear) that share one
// strength. Each is held to a share rᵢ of its own strength, and the shares lie within the failure surface φ(r) ≤ 1.
//
//   1. Trial: each component follows its own law, as if it were alone.
//   2. Check: if the shares that this needs are inside the surface, that is the answer.
//   3. Return mapping: otherwise find the shares on the surface, and each component's stress at its share.
//   4. Consistent tangent: ∂Nᵢ/∂εⱼ = δᵢⱼ tᵢ ∂σᵢ/∂εᵢ + cᵢ Pᵢⱼ cⱼ, with cᵢ = tᵢ ∂σᵢ/∂rᵢ, and P from the return mapping.
//
// The steps are those of Simo and Hughes, Computational Inelasticity (1998), chapter 3 (model-recalled, unverified).
// Poisson's effect is left to the element. docs/theory/elements.md has the derivation.
import {
  ACROSS,
  ACROSS_ALONG,
  ALONG,
  ALONG_ALONG,
  BIAXIAL_POWER,
  COMPONENT_RECORD,
  COMPONENTS,
  COMPRESSION_PEAK,
  LAW,
  OPPOSITION,
  SHEAR,
  SHEAR_ACROSS,
  SHEAR_ALONG,
  TENSION_PEAK,
  THICKNESS,
  TRIANGLE,
} from "./membrane-record.js";
import { RETURN_LIMITS, ReturnMapping, type ReturnLimits } from "./return-mapping.js";
import { STATE } from "./state.js";
import { ReducedLaw } from "./strength.js";
import {
  ELONGATION,
  MODULUS,
  POINT_STRAIN,
  POINT_STRESS,
  RUPTURE_STRAIN,
  SHORTENING,
  UNIAXIAL_HISTORY,
} from "./uniaxial-layout.js";
import { isInTension, uniaxialStress } from "./uniaxial.js";

/** A component is said to have failed only if it uses more than this share of its strength. */
const LEADING_SHARE = 0.5;

/** The surface's power for stresses of opposite sign, less their opposition: 2 in steel that does not buckle. */
const OPPOSED_POWER = 3;

/** A quick bound on φ, from the trial shares. */
export const isPlainlyInside = (along: number, across: number, shear: number): boolean =>
  (along + across) ** 2 + shear ** 2 < 1;

export class MembraneLaw {
  /** ε, the input: strain along, across, and engineering shear strain. */
  readonly strain = new Float64Array(COMPONENTS);
  /** N = t σ, the force on a unit width, N/mm. */
  readonly force = new Float64Array(COMPONENTS);
  /** ∂N/∂ε: the lower triangle by rows. */
  readonly tangent = new Float64Array(TRIANGLE);
  /** The `STATE` bits that the point shows now. */
  state = 0;
  /** Each trial stress over its curve's peak. It is infinite for one that has passed that peak. */
  readonly trialShare = new Float64Array(COMPONENTS);

  private readonly table: Float64Array;
  private readonly components: ReducedLaw[];
  private readonly mapping: ReturnMapping;
  private readonly response = { stress: NaN, tangent: NaN };
  /** 1 in tension, and −1 in compression. */
  private readonly sign = new Float64Array(COMPONENTS);
  /** c. */
  private readonly forceByShare = new Float64Array(COMPONENTS);

  constructor(table: Float64Array, limits: ReturnLimits = RETURN_LIMITS) {
    this.table = table;
    this.components = Array.from({ length: COMPONENTS }, () => new ReducedLaw(table));
    this.mapping = new ReturnMapping(this.components, limits);
  }

  /** Reads the point's record at `record`, and its history at `slot`. Returns whether it found an answer. */
  respond(records: Float64Array, record: number, committed: Float64Array, trial: Float64Array, slot: number): boolean {
    const { mapping, sign, trialShare } = this;
    this.state = 0;
    this.findTrialForces(records, record, committed, trial, slot, COMPONENTS);
    if (isPlainlyInside(trialShare[ALONG], trialShare[ACROSS], trialShare[SHEAR])) return true;
    this.loadComponents(records, record, committed, slot);
    const opposition = records[record + OPPOSITION];
    const usage =
      sign[ALONG] === sign[ACROSS]
        ? mapping.begin(records[record + BIAXIAL_POWER], 0)
        : mapping.begin(OPPOSED_POWER - opposition, opposition);
    if (usage < 1) return true;
    if (!Number.isFinite(usage) || !mapping.returnToSurface()) return false;
    this.updateForces(records, record, committed, trial, slot);
    return this.findConsistentTangent();
  }

  /** Gives each of the first `count` components its own law's answer. */
  findTrialForces(
    records: Float64Array,
    record: number,
    committed: Float64Array,
    trial: Float64Array,
    slot: number,
    count: number,
  ): void {
    const { table, strain, force, tangent, response, sign, trialShare } = this;
    for (let i = 0, diagonal = ALONG_ALONG; i < count; i++, diagonal += i + 1) {
      const at = record + i * COMPONENT_RECORD;
      const thickness = records[at + THICKNESS];
      const law = records[at + LAW] | 0;
      const history = slot + i * UNIAXIAL_HISTORY;
      uniaxialStress(table, law, strain[i], committed, trial, history, response);
      // At rest the stiffness is the elastic one, whatever the curve's first slope.
      if (strain[i] === 0 && response.stress === 0) response.tangent = table[law + MODULUS];
      const inTension = isInTension(strain[i], committed, history);
      const peak = records[at + (inTension ? TENSION_PEAK : COMPRESSION_PEAK)] | 0;
      sign[i] = inTension ? 1 : -1;
      force[i] = response.stress * thickness;
      tangent[diagonal] = response.tangent * thickness;
      const pastPeak = trial[history + (inTension ? ELONGATION : SHORTENING)] >= table[peak + POINT_STRAIN];
      trialShare[i] = pastPeak ? Infinity : Math.abs(response.stress) / table[peak + POINT_STRESS];
    }
    tangent[ACROSS_ALONG] = tangent[SHEAR_ALONG] = tangent[SHEAR_ACROSS] = 0;
  }

  private loadComponents(records: Float64Array, record: number, committed: Float64Array, slot: number): void {
    const { components, strain, force, sign } = this;
    for (let i = 0; i < COMPONENTS; i++) {
      const at = record + i * COMPONENT_RECORD;
      const peak = records[at + (sign[i] > 0 ? TENSION_PEAK : COMPRESSION_PEAK)] | 0;
      const thickness = (this.mapping.thickness[i] = records[at + THICKNESS]);
      components[i].load(
        records[at + LAW] | 0,
        peak,
        strain[i],
        force[i] / thickness,
        committed,
        slot + i * UNIAXIAL_HISTORY,
      );
    }
  }

  /** The forces, history and state at the returned shares. A component without strength keeps its trial answer. */
  private updateForces(
    records: Float64Array,
    record: number,
    committed: Float64Array,
    trial: Float64Array,
    slot: number,
  ): void {
    const { table, components, sign, force } = this;
    const { share, thickness } = this.mapping;
    for (let i = 0; i < COMPONENTS; i++) {
      const component = components[i];
      if (!component.hasStrength) continue;
      const law = records[record + i * COMPONENT_RECORD + LAW] | 0;
      force[i] = sign[i] * thickness[i] * component.stress;
      // The uniaxial law writes the history, when taken to the same place on its curve.
      const matching = this.strain[i] + sign[i] * (component.curveStrain - component.trialCurveStrain);
      uniaxialStress(table, law, matching, committed, trial, slot + i * UNIAXIAL_HISTORY, this.response);
      if (sign[i] > 0 && component.curveStrain > table[law + RUPTURE_STRAIN]) this.state |= STATE.ruptured;
      else if (share[i] < LEADING_SHARE) continue;
      else if (i === ALONG) this.state |= sign[i] > 0 ? STATE.yielded : STATE.collapsed;
      else this.state |= i === ACROSS ? STATE.failedAcross : STATE.failedInShear;
    }
  }

  /** Returns whether it is finite. */
  private findConsistentTangent(): boolean {
    const { components, sign, tangent, forceByShare, mapping } = this;
    const { thickness, projection } = mapping;
    mapping.findProjection();
    for (let i = 0, diagonal = ALONG_ALONG; i < COMPONENTS; i++, diagonal += i + 1) {
      const component = components[i];
      forceByShare[i] = component.hasStrength ? sign[i] * thickness[i] * component.stressByShare : 0;
      if (component.hasStrength) tangent[diagonal] = thickness[i] * component.tangent;
    }
    let sum = 0;
    for (let i = 0, entry = 0; i < COMPONENTS; i++) {
      for (let j = 0; j <= i; j++, entry++) {
        tangent[entry] += forceByShare[i] * forceByShare[j] * projection[entry];
        sum += tangent[entry];
      }
    }
    return Number.isFinite(sum);
  }
}
