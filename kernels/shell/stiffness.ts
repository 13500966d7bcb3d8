// The nodal forces Gᵀs and the tangent GᵀSG + Σ s ∂²e, from the strains' gradient G, their forces s and its tangent S.
import { add, both, mul } from "../common/pairs";
import {
  ACROSS,
  ALONG,
  DRILL,
  DRILL_STIFFNESS,
  EDGE_SHEAR,
  FORCE,
  FREEDOMS,
  MODES,
  NODES,
  SHEAR_STIFFNESS,
  STRAINS,
  TANGENT,
} from "../../src/elements/shell/layout";
import {
  addScaled4,
  COUPLING,
  DIRECTOR,
  dot4,
  FIELDS,
  get,
  GRADIENT,
  increase,
  MEMORY,
  RESULTANT,
  SCRATCH,
  SECTION_TANGENT,
  set,
  setPair,
  STIFFNESS,
  TURN_FORCES,
  TURNED_ACROSS,
  VECTOR_BY_NODE,
  WEIGHTED_GRADIENT,
} from "./memory";
import { addTurningStiffness, turnRate } from "./rotation";
import { findCoupling } from "./strains";

const ENTRIES = (FREEDOMS * (FREEDOMS + 1)) / 2;

/** The kernel's number for a freedom that is counted node by node. */
function byComponent(freedom: i32): i32 {
  return (freedom % 6) * NODES + freedom / 6;
}

/** The address in `STIFFNESS` of each entry of the packed tangent. */
const SOURCES = memory.data(4 * ENTRIES, 4);
for (let i = 0, entry = 0; i < FREEDOMS; i++) {
  for (let j = 0; j <= i; j++, entry++) {
    const at = STIFFNESS + max(byComponent(i), byComponent(j)) * FREEDOMS + min(byComponent(i), byComponent(j));
    store<u32>(SOURCES + 4 * entry, MEMORY + 8 * at);
  }
}

/** Writes to `to` the sum of `count` rows of the gradient from `first`, each times its number in `factors`. */
function combineRows(to: i32, factors: i32, first: i32, count: i32): void {
  for (let column = 0; column < FREEDOMS; column += 12) {
    let s0 = both(0);
    let s1 = both(0);
    let s2 = both(0);
    let s3 = both(0);
    let s4 = both(0);
    let s5 = both(0);
    for (let k = 0; k < count; k++) {
      const factor = both(get(factors + k));
      const row = MEMORY + ((GRADIENT + (first + k) * FREEDOMS + column) << 3);
      s0 = add(s0, mul(factor, v128.load(row)));
      s1 = add(s1, mul(factor, v128.load(row, 16)));
      s2 = add(s2, mul(factor, v128.load(row, 32)));
      s3 = add(s3, mul(factor, v128.load(row, 48)));
      s4 = add(s4, mul(factor, v128.load(row, 64)));
      s5 = add(s5, mul(factor, v128.load(row, 80)));
    }
    setPair(to + column, s0);
    setPair(to + column + 2, s1);
    setPair(to + column + 4, s2);
    setPair(to + column + 6, s3);
    setPair(to + column + 8, s4);
    setPair(to + column + 10, s5);
  }
}

/** The block of GᵀSG between two components, for all four nodes, from the strains that begin at `first`. */
function multiplyBlock(rowComponent: i32, columnComponent: i32, first: i32): void {
  let s0 = both(0);
  let s1 = both(0);
  let s2 = both(0);
  let s3 = both(0);
  let s4 = both(0);
  let s5 = both(0);
  let s6 = both(0);
  let s7 = both(0);
  let left = MEMORY + ((GRADIENT + first * FREEDOMS + rowComponent * NODES) << 3);
  let right = MEMORY + ((WEIGHTED_GRADIENT + first * FREEDOMS + columnComponent * NODES) << 3);
  for (let k = first; k < STRAINS; k++, left += FREEDOMS << 3, right += FREEDOMS << 3) {
    const low = v128.load(right);
    const high = v128.load(right, 16);
    let factor = v128.load64_splat(left);
    s0 = add(s0, mul(factor, low));
    s1 = add(s1, mul(factor, high));
    factor = v128.load64_splat(left, 8);
    s2 = add(s2, mul(factor, low));
    s3 = add(s3, mul(factor, high));
    factor = v128.load64_splat(left, 16);
    s4 = add(s4, mul(factor, low));
    s5 = add(s5, mul(factor, high));
    factor = v128.load64_splat(left, 24);
    s6 = add(s6, mul(factor, low));
    s7 = add(s7, mul(factor, high));
  }
  const to = STIFFNESS + rowComponent * NODES * FREEDOMS + columnComponent * NODES;
  setPair(to, s0);
  setPair(to + 2, s1);
  setPair(to + FREEDOMS, s2);
  setPair(to + FREEDOMS + 2, s3);
  setPair(to + 2 * FREEDOMS, s4);
  setPair(to + 2 * FREEDOMS + 2, s5);
  setPair(to + 3 * FREEDOMS, s6);
  setPair(to + 3 * FREEDOMS + 2, s7);
}

function findMaterialStiffness(): void {
  // A logarithmic strain's second derivative has the part −2 ∂e ∂eᵀ, which has the form of a material stiffness.
  for (let i = ALONG; i <= ACROSS; i++) increase(SECTION_TANGENT + (2 * MODES + 1) * i, -2 * get(RESULTANT + i));
  for (let i = 0; i < EDGE_SHEAR; i++) {
    combineRows(WEIGHTED_GRADIENT + i * FREEDOMS, SECTION_TANGENT + 2 * MODES * i, 0, EDGE_SHEAR);
  }
  for (let i = 0; i < NODES; i++) {
    combineRows(WEIGHTED_GRADIENT + (EDGE_SHEAR + i) * FREEDOMS, SHEAR_STIFFNESS + i * NODES, EDGE_SHEAR, NODES);
    combineRows(WEIGHTED_GRADIENT + (DRILL + i) * FREEDOMS, DRILL_STIFFNESS, DRILL + i, 1);
  }
  for (let row = 0; row < 6; row++) {
    // No rotation stretches the mid-surface.
    for (let column = 0; column <= row; column++) multiplyBlock(row, column, row < 3 ? 0 : MODES);
  }
}

function addGeometricStiffness(): void {
  findCoupling();
  for (let node = 0; node < NODES; node++) {
    for (let other = 0; other < NODES; other++) {
      set(SCRATCH + other, get(COUPLING + node * NODES + other) + get(COUPLING + other * NODES + node));
    }
    for (let axis = 0; axis < 3; axis++) {
      addScaled4(STIFFNESS + (axis * NODES + node) * FREEDOMS + axis * NODES, SCRATCH, 1);
    }
    for (let field = DIRECTOR; field <= TURNED_ACROSS; field++) {
      const coupling = COUPLING + (field * NODES + node) * NODES;
      for (let axis = 0; axis < 3; axis++) {
        const at = axis * NODES + node;
        set(TURN_FORCES + (field - DIRECTOR) * VECTOR_BY_NODE + at, dot4(coupling, FIELDS + axis * NODES));
        for (let about = 0; about < 3; about++) {
          const row = STIFFNESS + ((3 + about) * NODES + node) * FREEDOMS;
          addScaled4(row + axis * NODES, coupling, get(turnRate(field, about) + at));
        }
      }
    }
    addTurningStiffness(node);
  }
}

export function findForcesAndTangent(): void {
  combineRows(SCRATCH, RESULTANT, 0, STRAINS);
  for (let node = 0; node < NODES; node++) {
    for (let component = 0; component < 6; component++) {
      set(FORCE + 6 * node + component, get(SCRATCH + component * NODES + node));
    }
  }
  findMaterialStiffness();
  addGeometricStiffness();
  for (let entry = 0; entry < ENTRIES; entry++) set(TANGENT + entry, load<f64>(load<u32>(SOURCES + 4 * entry)));
}
