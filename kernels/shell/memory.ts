// The kernel's work arrays, which follow those of layout.ts, and arithmetic on pairs of numbers.
import { add, both, laneSum, mul } from "../common/pairs";
import { FREEDOMS, MODES, NODES, POINTS, SHARED_SIZE, STRAINS } from "../../src/elements/shell/layout";

export const VECTOR_BY_NODE = 3 * NODES;

/** Four vectors by node: the position, and the three that turn with the node (the director and the two axes). */
export const FIELDS = SHARED_SIZE;
export const POSITION = 0;
export const DIRECTOR = 1;
export const TURNED_ALONG = 2;
export const TURNED_ACROSS = 3;
/** For each turned field, its derivative by each component of the rotation vector. */
export const TURN_RATES = FIELDS + 4 * VECTOR_BY_NODE;
/** By node: the factors of Rodrigues's formula and their derivatives. */
export const RODRIGUES = TURN_RATES + 9 * VECTOR_BY_NODE;
/** Sets of weights by node, and the weighted sum of the positions for each. */
export const WEIGHT_SETS = RODRIGUES + 6 * NODES;
export const POSITION_SUMS = WEIGHT_SETS + 15 * NODES;
export const MEASURE = POSITION_SUMS + 7 * 4;
export const STRAIN = MEASURE + STRAINS;
/** The strains' derivatives, a row for each. Freedoms run by component and then by node, here and below. */
export const GRADIENT = STRAIN + STRAINS;
/** The generalised forces, their tangent within the membrane and bending strains, and that times the gradient. */
export const RESULTANT = GRADIENT + STRAINS * FREEDOMS;
export const SECTION_TANGENT = RESULTANT + STRAINS;
export const WEIGHTED_GRADIENT = SECTION_TANGENT + 4 * MODES * MODES;
export const STIFFNESS = WEIGHTED_GRADIENT + STRAINS * FREEDOMS;
/** For each field, 4 by 4: the energy's second derivative by the field at one node and the position at another. */
export const COUPLING = STIFFNESS + FREEDOMS * FREEDOMS;
/** Vectors by node: the energy's derivative by each turned field. */
export const TURN_FORCES = COUPLING + 4 * NODES * NODES;
/** By point: three strains and three curvatures, as many forces and moments, and their tangent, 6 by 6. */
export const POINT_STRAIN = TURN_FORCES + 3 * VECTOR_BY_NODE;
export const POINT_FORCE = POINT_STRAIN + 6 * POINTS;
export const POINT_TANGENT = POINT_FORCE + 6 * POINTS;
/** For a pair of points in one layer: the stress, and its tangent, 3 by 3. */
export const STRESS = POINT_TANGENT + 36 * POINTS;
export const STRESS_TANGENT = STRESS + 3 * 2;
export const SCRATCH = STRESS_TANGENT + 9 * 2;
const SIZE = SCRATCH + 64;

export const MEMORY = memory.data(SIZE << 3, 16);

export function get(at: i32): f64 {
  return load<f64>((<usize>at) << 3, MEMORY);
}

export function set(at: i32, value: f64): void {
  store<f64>((<usize>at) << 3, value, MEMORY);
}

export function increase(at: i32, value: f64): void {
  set(at, get(at) + value);
}

export function pair(at: i32): v128 {
  return v128.load((<usize>at) << 3, MEMORY);
}

export function setPair(at: i32, value: v128): void {
  v128.store((<usize>at) << 3, value, MEMORY);
}

export function increasePair(at: i32, value: v128): void {
  setPair(at, f64x2.add(pair(at), value));
}

/** `count` is even. */
export function clear(at: i32, count: i32): void {
  for (let i = 0; i < count; i += 2) setPair(at + i, both(0));
}

/** Of two arrays of four. */
export function dot4(a: i32, b: i32): f64 {
  return laneSum(add(mul(pair(a), pair(b)), mul(pair(a + 2), pair(b + 2))));
}

/** Adds `factor` times an array of four to another. */
export function addScaled4(to: i32, from: i32, factor: f64): void {
  const scale = both(factor);
  increasePair(to, mul(scale, pair(from)));
  increasePair(to + 2, mul(scale, pair(from + 2)));
}
