import { parseModel } from "../../src/input/parse.js";
import { analyseLoads } from "../../src/studies/loading/analyse-loads.js";
import { templateModel } from "../../src/templates/template.js";

export const CHECK_SHIP = { length: 313, breadth: 48.2, depth: 25.2, draught: 19.69, blockCoefficient: 0.821 };

/** A barge that floats at 8 m under 60 t/m and 10,400 t of cargo. */
export const BARGE = { length: 100, breadth: 20, depth: 12, draught: 8, blockCoefficient: 1 };

export const bargeData = (cargo = {}, more = {}) => ({
  ship: BARGE,
  loading: {
    lightship: [{ mass: 6000, from: 0, to: 100 }],
    conditions: [{ name: "loaded", weights: [{ name: "cargo", mass: 10_400, from: 25, to: 75, ...cargo }] }],
    ...more,
  },
});

export const barge = (cargo = {}, more = {}) => parseModel(bargeData(cargo, more));

/** Table 1 of Akita and others (1974): L, B, D, T, block coefficient and knots. D's length is misprinted as 346 there. */
export const AKITA_TANKERS = Object.entries({
  A: [205.06, 30.5, 15.8, 12.237, 0.797, 16.5],
  B: [213, 32, 16.9, 12.993, 0.804, 15.5],
  C: [230, 35.3, 18, 12.489, 0.814, 15.3],
  D: [246, 40.2, 21.8, 15.101, 0.799, 15.6],
  E: [260, 43.5, 22.8, 17.032, 0.815, 15.4],
  F: [270, 44, 25, 17.833, 0.829, 14.8],
  G: [281, 46.2, 25, 17.034, 0.84, 16.1],
  H: [302, 50.4, 24.3, 18.436, 0.814, 16.1],
  I: [314, 54.8, 26.4, 20.53, 0.825, 15.8],
  J: [326, 49.8, 23.2, 17.685, 0.83, 16.5],
  K: [330, 54.5, 35, 27.074, 0.853, 15],
  L: [360, 62, 36, 28, 0.852, 14.7],
}).map(([name, [length, breadth, depth, draught, blockCoefficient, speed]]) => ({
  name,
  ship: { length, breadth, depth, draught, blockCoefficient },
  speed,
  /** His spectrum and spreading. He slowed his ships in rough seas, so these lie still in the storms that govern. */
  sea: { spectrum: "issc", spreading: "cos4" },
}));

/** His four points of the midship section, in a single-hull tanker of `init`, and the horizontal moment in his two scales. */
export function akitaStresses({ ship, sea }) {
  const { longTerm, stresses } = analyseLoads(parseModel({ ...templateModel("single-hull-tanker", ship), sea }));
  const { length, breadth, depth } = ship;
  const nearest = (y, z) =>
    stresses.points.reduce((a, b) => (Math.hypot(b.y - y, b.z - z) < Math.hypot(a.y - y, a.z - z) ? b : a));
  const overDepth = (1000 * longTerm.horizontal) / (1.025 * 9.81 * length ** 2 * breadth * depth);
  return {
    overDepth,
    overLength: (overDepth * depth) / length,
    deck: nearest(0, depth + 2),
    keel: nearest(0, 0),
    gunwale: nearest(breadth / 2, depth),
    bilge: nearest(breadth / 2, 0),
  };
}
