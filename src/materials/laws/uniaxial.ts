// The one-dimensional law with history. A panel's curves are its envelope, and inside that it is elastic.
// Laws and history live in flat arrays, so that threads can share them and a step reverts by one copy.
import { stressAt, type Curve, type PanelCurves } from "../curves/curve.js";
import {
  CRUSHED,
  ELONGATION,
  HEADER,
  MODULUS,
  POINT,
  POINT_SLOPE,
  POINT_STRAIN,
  POINT_STRESS,
  RUPTURE_SET,
  RUPTURE_STRAIN,
  SEGMENT,
  SHORTENING,
  STRETCHED,
  TENSION_START,
} from "./uniaxial-layout.js";

/** The parts of a panel's curves that the law needs. */
export type Envelope = Pick<PanelCurves, "compression" | "tension" | "modulus">;

/** A tear drops the stress this many times as steeply as the elastic line rose. */
const TEARING_SLOPE = 4;

/** Stress in MPa, tension positive, and its derivative by strain. */
export interface UniaxialResponse {
  stress: number;
  tangent: number;
}

export function torn(tension: Curve, modulus: number, ruptureStrain: number): Curve {
  const [strain, stress] = [tension.strain.slice(), tension.stress.slice()];
  while (strain[strain.length - 1] >= ruptureStrain) {
    strain.pop();
    stress.pop();
  }
  const atRupture = stressAt(tension, ruptureStrain);
  strain.push(ruptureStrain, ruptureStrain + atRupture / (TEARING_SLOPE * modulus));
  stress.push(atRupture, 0);
  return { strain, stress };
}

interface Law {
  offset: number;
  envelope: Envelope;
  ruptureStrain: number;
  /** With its tear. */
  tension: Curve;
}

const sizeOf = ({ strain }: Curve): number => POINT * strain.length + 1;

function writeCurve(table: Float64Array, point: number, { strain, stress }: Curve): void {
  for (let i = 0; i < strain.length; i++, point += POINT) {
    table[point + POINT_STRAIN] = strain[i];
    table[point + POINT_STRESS] = stress[i];
    if (i > 0) table[point - POINT + POINT_SLOPE] = (stress[i] - stress[i - 1]) / (strain[i] - strain[i - 1]);
  }
  table[point + POINT_STRAIN] = Infinity;
}

/** Collects laws, each distinct one once. */
export class LawTable {
  private readonly known = new Map<Envelope, Law[]>();
  private size = 0;

  /** Returns the law's offset in the table. */
  add(envelope: Envelope, ruptureStrain: number = Infinity): number {
    let alike = this.known.get(envelope);
    if (!alike) this.known.set(envelope, (alike = []));
    for (const law of alike) if (law.ruptureStrain === ruptureStrain) return law.offset;
    const { compression, modulus } = envelope;
    const tension = Number.isFinite(ruptureStrain) ? torn(envelope.tension, modulus, ruptureStrain) : envelope.tension;
    const offset = this.size;
    alike.push({ offset, envelope, ruptureStrain, tension });
    this.size += HEADER + sizeOf(compression) + sizeOf(tension);
    return offset;
  }

  toArray(): Float64Array {
    const table = new Float64Array(this.size);
    for (const alike of this.known.values()) {
      for (const { offset, envelope, ruptureStrain, tension } of alike) {
        const { compression, modulus } = envelope;
        const tensionStart = offset + HEADER + sizeOf(compression);
        table[offset + MODULUS] = modulus;
        table[offset + TENSION_START] = tensionStart;
        table[offset + RUPTURE_STRAIN] = ruptureStrain;
        if (Number.isFinite(ruptureStrain))
          table[offset + RUPTURE_SET] = ruptureStrain - stressAt(envelope.tension, ruptureStrain) / modulus;
        writeCurve(table, offset + HEADER, compression);
        writeCurve(table, tensionStart, tension);
      }
    }
    return table;
  }
}

/** The offset in `table` of the point at which a law's curve first stops rising. */
export function peakPoint(table: Float64Array, law: number, inTension: boolean): number {
  let point = inTension ? table[law + TENSION_START] : law + HEADER;
  while (table[point + POINT_SLOPE] > 0) point += POINT;
  return point;
}

/** A curve's stress at `strain`, on the segment that begins at `point`. */
export function stressOnSegment(table: Float64Array, point: number, strain: number): number {
  return table[point + POINT_STRESS] + table[point + POINT_SLOPE] * (strain - table[point + POINT_STRAIN]);
}

/** Whether `strain` is beyond the permanent strain of the history at `slot`. */
export function isInTension(strain: number, history: Float64Array, slot: number): boolean {
  return strain - history[slot + STRETCHED] + history[slot + CRUSHED] > 0;
}

/** Reads `committed` and writes `trial`, each at `slot`. Fresh history is all zeros. */
export function uniaxialStress(
  table: Float64Array,
  law: number,
  strain: number,
  committed: Float64Array,
  trial: Float64Array,
  slot: number,
  out: UniaxialResponse,
): void {
  const modulus = table[law + MODULUS];
  let shortening = committed[slot + SHORTENING];
  let elongation = committed[slot + ELONGATION];
  let crushed = committed[slot + CRUSHED];
  let stretched = committed[slot + STRETCHED];
  let segment = committed[slot + SEGMENT];
  const elastic = strain - stretched + crushed;

  if (elastic <= 0 && stretched - strain >= shortening) {
    shortening = stretched - strain;
    let point = (law + HEADER + segment) | 0;
    while (table[point + POINT + POINT_STRAIN] <= shortening) point += POINT;
    segment = point - law - HEADER;
    const stress =
      table[point + POINT_STRESS] + table[point + POINT_SLOPE] * (shortening - table[point + POINT_STRAIN]);
    crushed = shortening - stress / modulus;
    out.stress = -stress;
    out.tangent = table[point + POINT_SLOPE];
  } else if (elastic > 0 && (strain + crushed >= elongation || elongation > table[law + RUPTURE_STRAIN])) {
    const loading = strain + crushed >= elongation;
    if (loading) elongation = strain + crushed;
    let point = table[law + TENSION_START] | 0;
    while (table[point + POINT + POINT_STRAIN] <= elongation) point += POINT;
    const stress =
      table[point + POINT_STRESS] + table[point + POINT_SLOPE] * (elongation - table[point + POINT_STRAIN]);
    // A tear opens without stretching the steel, so it closes again at the strain where it began.
    stretched = elongation > table[law + RUPTURE_STRAIN] ? table[law + RUPTURE_SET] : elongation - stress / modulus;
    out.tangent = loading ? table[point + POINT_SLOPE] : stress / (elongation - stretched);
    out.stress = loading ? stress : out.tangent * elastic;
  } else {
    out.stress = modulus * elastic;
    out.tangent = modulus;
  }

  trial[slot + SHORTENING] = shortening;
  trial[slot + ELONGATION] = elongation;
  trial[slot + CRUSHED] = crushed;
  trial[slot + STRETCHED] = stretched;
  trial[slot + SEGMENT] = segment;
}
