// A uniaxial law whose strength is reduced to a share r, because other stresses at the same point use the rest.
//
// A place α on the curve c(α) is a state of hardening or softening, with the plastic strain p(α) = α − c(α)/E. Its full
// strength S(α) is the peak stress before the peak, and c(α) after it. The reduced law flows at the stress r S(α), so
// under the strain ε it comes to rest where
//
//   ε = p(α) + r S(α) / E,   σ = r S(α),   having done the plastic work r W,   W = ∫ S dp.
//
// The curve is straight between its points, so α is found exactly, segment by segment.
import {
  CRUSHED,
  ELONGATION,
  HEADER,
  MODULUS,
  POINT,
  POINT_SLOPE,
  POINT_STRAIN,
  POINT_STRESS,
  RUPTURE_STRAIN,
  SEGMENT,
  SHORTENING,
  STRETCHED,
  TENSION_START,
} from "./uniaxial-layout.js";
import { isInTension, stressOnSegment } from "./uniaxial.js";

/** A segment over which ε grows more slowly with α than this is elastic, and is passed over. */
const LEAST_STRAIN_RATE = 1e-9;

/** One stress component of a material point. Stresses and strains are magnitudes in the sense that it is loaded in. */
export class ReducedLaw {
  /** False once it has torn, or its curve has fallen to zero. */
  hasStrength = true;
  /** The share of its strength that it would use if it were alone. */
  trialShare = NaN;
  /** ε, which is the α that it would reach if it were alone and loading. */
  trialCurveStrain = NaN;
  /** What `reduceTo` finds: α, σ, ∂σ/∂ε, ∂σ/∂r, W and −∂W/∂r. */
  curveStrain = NaN;
  stress = NaN;
  tangent = NaN;
  stressByShare = NaN;
  work = NaN;
  workDecline = NaN;

  private readonly table: Float64Array;
  private modulus = NaN;
  /** The committed α, and the offsets in the table of its segment and of the peak. */
  private start = NaN;
  private startPoint = 0;
  private peak = 0;

  constructor(table: Float64Array) {
    this.table = table;
  }

  /** Sets it up from the uniaxial law's answer, `stress`, to `strain`. */
  load(law: number, peak: number, strain: number, stress: number, committed: Float64Array, slot: number): void {
    const { table } = this;
    const inTension = isInTension(strain, committed, slot);
    const start = committed[slot + (inTension ? ELONGATION : SHORTENING)];
    let point = (inTension ? table[law + TENSION_START] : law + HEADER + committed[slot + SEGMENT]) | 0;
    while (table[point + POINT + POINT_STRAIN] <= start) point += POINT;
    this.modulus = table[law + MODULUS];
    this.trialCurveStrain = inTension ? strain + committed[slot + CRUSHED] : committed[slot + STRETCHED] - strain;
    this.start = start;
    this.startPoint = point;
    this.peak = peak;
    const strength = point < peak ? table[peak + POINT_STRESS] : stressOnSegment(table, point, start);
    const torn = inTension && start > table[law + RUPTURE_STRAIN];
    this.hasStrength = strength > 0 && !torn;
    if (!this.hasStrength) this.trialShare = 0;
    else if (this.trialCurveStrain >= Math.max(start, table[peak + POINT_STRAIN])) this.trialShare = 1;
    else this.trialShare = Math.abs(stress) / strength;
  }

  /** Follows the curve with its peak cut off at `share` of its height, and its fall scaled by `share`. */
  reduceTo(share: number): void {
    const { table, modulus, peak, trialCurveStrain } = this;
    const peakStress = table[peak + POINT_STRESS];
    const cutOff = share * peakStress;
    let point = this.startPoint;
    let alpha = this.start;
    let work = 0;
    let workDecline = 0;
    // Below the cut the curve is unchanged, and its work does not depend on the share.
    if (point < peak && stressOnSegment(table, point, alpha) <= cutOff) {
      while (point + POINT < peak && table[point + POINT + POINT_STRESS] < cutOff) point += POINT;
      alpha = table[point + POINT_STRAIN] + (cutOff - table[point + POINT_STRESS]) / table[point + POINT_SLOPE];
      workDecline = peakStress * peakStress * Math.max(0, 1 / table[point + POINT_SLOPE] - 1 / modulus);
    }
    for (; ; point += POINT) {
      const curveStress = stressOnSegment(table, point, alpha);
      const strength = point < peak ? peakStress : curveStress;
      // The derivatives by α of S, p and ε.
      const strengthRate = point < peak ? 0 : table[point + POINT_SLOPE];
      const flowRate = 1 - table[point + POINT_SLOPE] / modulus;
      const strainRate = flowRate + (share * strengthRate) / modulus;
      const strainLeft = Math.max(0, trialCurveStrain - alpha + (curveStress - share * strength) / modulus);
      const segmentLeft = table[point + POINT + POINT_STRAIN] - alpha;
      const endsHere =
        segmentLeft === Infinity || (strainRate > LEAST_STRAIN_RATE && strainLeft <= strainRate * segmentLeft);
      const advance = endsHere ? strainLeft / strainRate : segmentLeft;
      work += (strength + (strengthRate * advance) / 2) * flowRate * advance;
      alpha += advance;
      if (!endsHere) continue;
      const finalStrength = strength + strengthRate * advance;
      this.curveStrain = alpha;
      this.stress = share * finalStrength;
      this.tangent = (share * strengthRate) / strainRate;
      this.stressByShare = (finalStrength * flowRate) / strainRate;
      this.work = work;
      this.workDecline = workDecline + (finalStrength * this.stressByShare) / modulus;
      return;
    }
  }
}
