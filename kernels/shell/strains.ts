// The generalised strains. Each is measured by scalar products of two weighted sums: one of the nodes' positions x, and
// one of the positions again or of a field that turns with the nodes. So no rigid motion, however large, changes any.
import { add, both, mul } from "../common/pairs";
import {
  ACROSS,
  ALONG,
  AT_REST,
  CORNERS,
  DISPLACEMENT,
  DRILL,
  EDGE_SHEAR,
  FREEDOMS,
  HOURGLASS_ACROSS,
  HOURGLASS_ALONG,
  HOURGLASS_RATES,
  MODES,
  NODES,
  POINTS,
  SHEAR,
  STRAINS,
  WEIGHTS,
} from "../../src/elements/shell/layout";
import {
  addScaled4,
  clear,
  COUPLING,
  DIRECTOR,
  dot4,
  FIELDS,
  get,
  GRADIENT,
  increase,
  increasePair,
  MEASURE,
  pair,
  POSITION,
  POSITION_SUMS,
  RESULTANT,
  set,
  setPair,
  STRAIN,
  TURNED_ACROSS,
  TURNED_ALONG,
  VECTOR_BY_NODE,
  WEIGHT_SETS,
} from "./memory";
import { turnFields, turnRate } from "./rotation";

// The sets of weights: the record's three, then for each edge its ends' difference and their mean, then each node alone.
const BY_X = 0;
const BY_Y = 1;
const HOURGLASS = 2;
const EDGE = 3;
const EDGE_MEAN = 7;
const NODE = 11;
/** Two edges run along ξ, and two along η. */
const EDGE_NODES = memory.data<u8>([0, 1, 3, 2, 0, 3, 1, 2]);

function weightsOf(weights: i32): i32 {
  return WEIGHT_SETS + weights * NODES;
}

for (let i = 0; i < NODES; i++) {
  for (let end = 0; end < 2; end++) {
    const node = <i32>load<u8>(EDGE_NODES + 2 * i + end);
    set(weightsOf(EDGE + i) + node, end === 0 ? -1 : 1);
    set(weightsOf(EDGE_MEAN + i) + node, 0.5);
  }
  set(weightsOf(NODE + i) + i, 1);
}

/** Adds a product to a strain's measure, and its derivatives to the gradient. */
function addToMeasure(strain: i32, left: i32, field: i32, right: i32, factor: f64): void {
  const row = GRADIENT + strain * FREEDOMS;
  const leftWeights = weightsOf(left);
  const rightWeights = weightsOf(right);
  const values = FIELDS + field * VECTOR_BY_NODE;
  const x = factor * get(POSITION_SUMS + 4 * left);
  const y = factor * get(POSITION_SUMS + 4 * left + 1);
  const z = factor * get(POSITION_SUMS + 4 * left + 2);
  const otherX = dot4(rightWeights, values);
  const otherY = dot4(rightWeights, values + NODES);
  const otherZ = dot4(rightWeights, values + 2 * NODES);
  increase(MEASURE + strain, x * otherX + y * otherY + z * otherZ);
  addScaled4(row, leftWeights, factor * otherX);
  addScaled4(row + NODES, leftWeights, factor * otherY);
  addScaled4(row + 2 * NODES, leftWeights, factor * otherZ);
  if (field === POSITION) {
    addScaled4(row, rightWeights, x);
    addScaled4(row + NODES, rightWeights, y);
    addScaled4(row + 2 * NODES, rightWeights, z);
    return;
  }
  for (let about = 0; about < 3; about++) {
    for (let node = 0; node < NODES; node += 2) {
      const rate = turnRate(field, about) + node;
      const along = add(
        mul(both(x), pair(rate)),
        add(mul(both(y), pair(rate + NODES)), mul(both(z), pair(rate + 2 * NODES))),
      );
      increasePair(row + (3 + about) * NODES + node, mul(pair(rightWeights + node), along));
    }
  }
}

/** Adds a product's second derivative, times the force that works on its measure, to the field's coupling. */
function addToCoupling(strain: i32, left: i32, field: i32, right: i32, factor: f64): void {
  const force = factor * get(RESULTANT + strain);
  for (let node = 0; node < NODES; node++) {
    addScaled4(COUPLING + (field * NODES + node) * NODES, weightsOf(left), force * get(weightsOf(right) + node));
  }
}

let coupling = false;

/** A term of a strain's measure: `factor` times (the positions by the weights `left`)·(`field` by the weights `right`). */
function term(strain: i32, left: i32, field: i32, right: i32, factor: f64): void {
  if (coupling) addToCoupling(strain, left, field, right, factor);
  else addToMeasure(strain, left, field, right, factor);
}

function listTerms(): void {
  // The metric of the mid-surface, as its mean over the element.
  const alongRates = HOURGLASS_RATES;
  const acrossRates = HOURGLASS_RATES + POINTS;
  term(ALONG, BY_X, POSITION, BY_X, 1);
  term(ALONG, HOURGLASS, POSITION, HOURGLASS, dot4(alongRates, alongRates) / POINTS);
  term(ACROSS, BY_Y, POSITION, BY_Y, 1);
  term(ACROSS, HOURGLASS, POSITION, HOURGLASS, dot4(acrossRates, acrossRates) / POINTS);
  term(SHEAR, BY_X, POSITION, BY_Y, 1);
  term(SHEAR, HOURGLASS, POSITION, HOURGLASS, dot4(alongRates, acrossRates) / POINTS);
  term(HOURGLASS_ALONG, BY_X, POSITION, HOURGLASS, 1);
  term(HOURGLASS_ACROSS, BY_Y, POSITION, HOURGLASS, 1);

  // Its rate through the thickness.
  term(MODES + ALONG, BY_X, DIRECTOR, BY_X, 1);
  term(MODES + ACROSS, BY_Y, DIRECTOR, BY_Y, 1);
  term(MODES + SHEAR, BY_X, DIRECTOR, BY_Y, 1);
  term(MODES + SHEAR, BY_Y, DIRECTOR, BY_X, 1);
  term(MODES + HOURGLASS_ALONG, BY_X, DIRECTOR, HOURGLASS, 1);
  term(MODES + HOURGLASS_ALONG, HOURGLASS, DIRECTOR, BY_X, 1);
  term(MODES + HOURGLASS_ACROSS, BY_Y, DIRECTOR, HOURGLASS, 1);
  term(MODES + HOURGLASS_ACROSS, HOURGLASS, DIRECTOR, BY_Y, 1);

  for (let i = 0; i < NODES; i++) {
    term(EDGE_SHEAR + i, EDGE + i, DIRECTOR, EDGE_MEAN + i, 1);
    term(DRILL + i, BY_X, TURNED_ACROSS, NODE + i, 0.5);
    term(DRILL + i, BY_Y, TURNED_ALONG, NODE + i, -0.5);
  }
}

/** Finds the measures and their gradient. */
export function measure(): void {
  for (let axis = 0; axis < 3; axis++) {
    for (let node = 0; node < NODES; node++) {
      // From the first node, so that a large translation costs no digits.
      const moved = get(DISPLACEMENT + 6 * node + axis) - get(DISPLACEMENT + axis);
      set(FIELDS + axis * NODES + node, get(CORNERS + axis * NODES + node) + moved);
    }
  }
  turnFields();
  for (let i = 0; i < EDGE * NODES; i += 2) setPair(WEIGHT_SETS + i, pair(WEIGHTS + i));
  for (let weights = 0; weights < EDGE_MEAN; weights++) {
    for (let axis = 0; axis < 3; axis++) {
      set(POSITION_SUMS + 4 * weights + axis, dot4(weightsOf(weights), FIELDS + axis * NODES));
    }
  }
  clear(MEASURE, STRAINS);
  clear(GRADIENT, STRAINS * FREEDOMS);
  coupling = false;
  listTerms();
}

/** The two stretches are logarithmic, ½ ln(m/m₀). Every other strain is its measure's change, m − m₀. */
export function findStrains(): void {
  for (let i = 0; i < STRAINS; i++) set(STRAIN + i, get(MEASURE + i) - get(AT_REST + i));
  for (let i = ALONG; i <= ACROSS; i++) {
    set(STRAIN + i, Math.log1p(get(STRAIN + i) / get(AT_REST + i)) / 2);
    const rate = both(0.5 / get(MEASURE + i));
    const row = GRADIENT + i * FREEDOMS;
    for (let at = row; at < row + VECTOR_BY_NODE; at += 2) setPair(at, mul(rate, pair(at)));
  }
}

/** Sums the resultants times their measures' second derivatives. The stretches' resultants are spent by it. */
export function findCoupling(): void {
  for (let i = ALONG; i <= ACROSS; i++) set(RESULTANT + i, (0.5 * get(RESULTANT + i)) / get(MEASURE + i));
  clear(COUPLING, 4 * NODES * NODES);
  coupling = true;
  listTerms();
}
