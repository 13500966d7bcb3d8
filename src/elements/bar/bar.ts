// The corotational bar. With L its length at rest, l its length now, and t its chord's direction,
//
//   ε = (l − L) / L,   N = A σ(ε),   p₂ = −p₁ = N t,   ∂p₂/∂u₂ = (A Eₜ / L) t tᵀ + (N / l)(I − t tᵀ).
import { STATE } from "../../materials/laws/state.js";
import {
  ELONGATION,
  MODULUS,
  POINT_STRAIN,
  RUPTURE_STRAIN,
  SHORTENING,
  UNIAXIAL_HISTORY,
} from "../../materials/laws/uniaxial-layout.js";
import { LawTable, peakPoint, uniaxialStress, type Envelope } from "../../materials/laws/uniaxial.js";
import { minus, norm, type Vector } from "../../numerics/vector.js";
import { blockState, type ElementBlock, type Kernel } from "../kernel.js";
import type { Member } from "../kind.js";

export interface Bar extends Member {
  nodes: [number, number];
  area: number;
  curves: Envelope;
  /** The tensile strain at which it tears. Default: never. */
  ruptureStrain?: number;
}

export interface BarBlock extends ElementBlock {
  table: Float64Array;
  records: Float64Array;
}

const SECOND_NODE = 3;
const FREEDOMS = 6;

// A bar's output.
const OUTPUT_STRAIN = 0;
const OUTPUT_STRESS = 1;
const OUTPUT_STATE = 2;
const OUTPUT = 3;

// A record. The last two are the strains at the peaks of its curves.
const CHORD = 0;
const LENGTH = 3;
const AREA = 4;
const LAW = 5;
const COLLAPSE_STRAIN = 6;
const YIELD_STRAIN = 7;
const RECORD = 8;

export function barBlock(nodes: Vector[], bars: Bar[]): BarBlock {
  const laws = new LawTable();
  const offsets = bars.map((bar) => laws.add(bar.curves, bar.ruptureStrain));
  const table = laws.toArray();
  const records = new Float64Array(RECORD * bars.length);
  bars.forEach((bar, i) => {
    const chord = minus(nodes[bar.nodes[1]], nodes[bar.nodes[0]]);
    const peaks = [false, true].map((inTension) => table[peakPoint(table, offsets[i], inTension) + POINT_STRAIN]);
    records.set([...chord, norm(chord), bar.area, offsets[i], ...peaks], RECORD * i);
  });
  const count = bars.length;
  const state = blockState(UNIAXIAL_HISTORY * count, OUTPUT * count);
  return { count, freedoms: FREEDOMS, table, records, ...state };
}

export function barKernel({ table, records, committed, trial, output }: BarBlock): Kernel {
  const response = { stress: NaN, tangent: NaN };
  const direction = new Float64Array(3);
  return (element, displacement, force, tangent) => {
    const record = RECORD * element;
    const slot = UNIAXIAL_HISTORY * element;
    const restLength = records[record + LENGTH];
    const area = records[record + AREA];
    const law = records[record + LAW] | 0;
    // l² − L², written in the change alone so that a small strain keeps its digits.
    let squareChange = 0;
    for (let i = 0; i < 3; i++) {
      const change = displacement[SECOND_NODE + i] - displacement[i];
      direction[i] = records[record + CHORD + i] + change;
      squareChange += change * (records[record + CHORD + i] + direction[i]);
    }
    const length = Math.sqrt(restLength * restLength + squareChange);
    const strain = squareChange / (restLength * (length + restLength));
    uniaxialStress(table, law, strain, committed, trial, slot, response);
    // At rest the stiffness is the elastic one, whatever the curve's first slope.
    if (strain === 0 && response.stress === 0) response.tangent = table[law + MODULUS];

    const tension = area * response.stress;
    const geometric = tension / length;
    const axial = (area * response.tangent) / restLength - geometric;
    for (let i = 0; i < 3; i++) direction[i] /= length;
    for (let i = 0, entry = 0; i < FREEDOMS; i++) {
      force[i] = (i < SECOND_NODE ? -tension : tension) * direction[i % 3];
      for (let j = 0; j <= i; j++) {
        const value = axial * direction[i % 3] * direction[j % 3] + (i % 3 === j % 3 ? geometric : 0);
        tangent[entry++] = i < SECOND_NODE === j < SECOND_NODE ? value : -value;
      }
    }

    const at = OUTPUT * element;
    const elongation = trial[slot + ELONGATION];
    const tears = table[law + RUPTURE_STRAIN];
    output[at + OUTPUT_STRAIN] = strain;
    output[at + OUTPUT_STRESS] = response.stress;
    output[at + OUTPUT_STATE] =
      (trial[slot + SHORTENING] >= records[record + COLLAPSE_STRAIN] ? STATE.collapsed : 0) |
      (elongation >= records[record + YIELD_STRAIN] && records[record + YIELD_STRAIN] < tears ? STATE.yielded : 0) |
      (elongation > tears ? STATE.ruptured : 0);
    return true;
  };
}
