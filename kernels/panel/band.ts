// Newton's step for the chain. Its tangent is a band S and a spring on the shortening, h p pᵀ. Each axial strain is
// condensed within its station, and the rest is eliminated station by station. What is left after a pivot has the same
// form, with another h and p, so only S is ever stored. Sherman and Morrison's formula then gives the solution.
import { clear, get, set } from "./algebra";
import { DEFLECTION, FRAME, LAST, SWAY, groundRates, linkRates, pushed, residual, swaySlopes, weightOf } from "./chain";
import { STATIONS, STIFFNESS, atStation } from "./fibres";
import { add, both, first, less, mul, pair, plus, second, sub } from "../common/pairs";

/** A deflection's or a sway's equation. The two alternate, from a station before the first. */
@unmanaged
class Row {
  /** The residual and p, and then their solutions. */
  sides: v128;
  /** Its reciprocal, once it has been the pivot. */
  diagonal: f64;
  // With the five unknowns that follow.
  e1: f64;
  e2: f64;
  e3: f64;
  e4: f64;
  e5: f64;
  /** The diagonal before anything was eliminated, the spring's part included. */
  size: f64;
}
const ROW = 80;
const ROWS = 2 * STATIONS + 7;

/** A station's axial equation, over its pivot: the right sides, and its coupling to the section's other strains. */
@unmanaged
class AxialRow {
  sides: v128;
  curvature: f64;
  sideways: f64;
  lean: f64;
}
const AXIAL_ROW = 48;

const rows = memory.data(ROWS * ROW, 16);
const axialRows = memory.data(STATIONS * AXIAL_ROW, 16);

let springRate = 0.0;
/** h over its first value, and pᵀ S⁻¹ times the residual, so far. */
let springLeft = 0.0,
  product = 0.0;
let stable = true;

/** Row `i`, counted from a station's deflection. */
function rowAt(station: i32, i: i32): Row {
  return changetype<Row>(rows + (2 * station + 2 + i) * ROW);
}

/** Makes the pivot positive, so that a step leads away from an unstable state and not to it. Returns its part in S, inverted. */
function pivot(diagonal: f64, sides: v128, size: f64): f64 {
  const sprung = springRate * springLeft * second(sides) * second(sides);
  if (diagonal + sprung < 0) stable = false;
  const whole = abs(diagonal + sprung) + 1e-7 * abs(size) + 1e-30;
  const inverse = 1 / (whole - sprung);
  springLeft *= (whole - sprung) / whole;
  product += first(sides) * second(sides) * inverse;
  return inverse;
}

/** Adds a station's section to the band. `k00`, `k10` and `k11` are those of a further fibre in it. */
function condense(station: i32, k00: f64, k10: f64, k11: f64): void {
  const weight = weightOf(station);
  const sides = pair(get(residual, station), get(pushed, station));
  k00 += weight * atStation(station, STIFFNESS);
  const inverse = inline.always(pivot(k00, sides, k00 + springRate * weight * weight));
  k10 += weight * atStation(station, STIFFNESS + 1);
  const k20 = weight * atStation(station, STIFFNESS + 3),
    k30 = weight * atStation(station, STIFFNESS + 6);
  const axial = changetype<AxialRow>(axialRows + station * AXIAL_ROW);
  axial.sides = mul(sides, both(inverse));
  const byCurvature = (axial.curvature = k10 * inverse),
    bySideways = (axial.sideways = k20 * inverse),
    byLean = (axial.lean = k30 * inverse);
  const bending = k11 + weight * atStation(station, STIFFNESS + 2);
  k11 = bending - k10 * byCurvature;
  const k21 = weight * atStation(station, STIFFNESS + 4) - k20 * byCurvature,
    k22 = weight * atStation(station, STIFFNESS + 5) - k20 * bySideways,
    k31 = weight * atStation(station, STIFFNESS + 7) - k30 * byCurvature,
    k32 = weight * atStation(station, STIFFNESS + 8) - k30 * bySideways,
    k33 = weight * atStation(station, STIFFNESS + 9) - k30 * byLean;

  // The derivatives of the curvatures (b) and of the lean (l), by the movements before, at and after the station.
  const b0 = bendBefore(station),
    b2 = 2 - b0;
  const l0 = -0.5 * b0 * get(swaySlopes, station),
    l2 = 0.5 * b2 * get(swaySlopes, station + 1),
    l1 = -l0 - l2;
  // The moment, the sideways moment and the leaning force of each sway.
  const m0 = k21 * b0 + k31 * l0,
    m1 = k31 * l1 - 2 * k21,
    m2 = k21 * b2 + k31 * l2;
  const s0 = k22 * b0 + k32 * l0,
    s1 = k32 * l1 - 2 * k22,
    s2 = k22 * b2 + k32 * l2;
  const t0 = k32 * b0 + k33 * l0,
    t1 = k33 * l1 - 2 * k32,
    t2 = k32 * b2 + k33 * l2;

  for (let i = 0; i < 3; i++) {
    const b = i === 0 ? b0 : i === 1 ? -2 : b2,
      l = i === 0 ? l0 : i === 1 ? l1 : l2;
    const sideways = b * (b * atStation(station, STIFFNESS + 5) + 2 * l * atStation(station, STIFFNESS + 8));
    rowAt(station, 2 * i - 2).size += b * b * bending;
    rowAt(station, 2 * i - 1).size += weight * (sideways + l * l * atStation(station, STIFFNESS + 9));
  }

  let row = rowAt(station, -2);
  row.sides = less(row.sides, sides, both(b0 * byCurvature));
  row.diagonal += b0 * b0 * k11;
  row.e1 += b0 * m0;
  row.e2 -= 2 * b0 * k11;
  row.e3 += b0 * m1;
  row.e4 += b0 * b2 * k11;
  row.e5 += b0 * m2;
  row = rowAt(station, -1);
  row.sides = less(row.sides, sides, both(b0 * bySideways + l0 * byLean));
  row.diagonal += s0 * b0 + t0 * l0;
  row.e1 -= 2 * m0;
  row.e2 += t0 * l1 - 2 * s0;
  row.e3 += m0 * b2;
  row.e4 += s0 * b2 + t0 * l2;
  row = rowAt(station, 0);
  row.sides = plus(row.sides, sides, both(2 * byCurvature));
  row.diagonal += 4 * k11;
  row.e1 -= 2 * m1;
  row.e2 -= 2 * b2 * k11;
  row.e3 -= 2 * m2;
  row = rowAt(station, 1);
  row.sides = less(row.sides, sides, both(l1 * byLean - 2 * bySideways));
  row.diagonal += t1 * l1 - 2 * s1;
  row.e1 += m1 * b2;
  row.e2 += s1 * b2 + t1 * l2;
  row = rowAt(station, 2);
  row.sides = less(row.sides, sides, both(b2 * byCurvature));
  row.diagonal += b2 * b2 * k11;
  row.e1 += b2 * m2;
  row = rowAt(station, 3);
  row.sides = less(row.sides, sides, both(b2 * bySideways + l2 * byLean));
  row.diagonal += s2 * b2 + t2 * l2;
}

/** At a mid-span both neighbours are one station. */
function bendBefore(station: i32): f64 {
  return station === 0 ? 0 : station === LAST ? 2 : 1;
}

/** Starts a row from its springs. */
function begin(row: Row, unknown: i32): void {
  row.sides = pair(get(residual, unknown), get(pushed, unknown));
  row.diagonal = get(groundRates, unknown) + get(linkRates, unknown - 1) + get(linkRates, unknown);
  row.size = row.diagonal + springRate * get(pushed, unknown) * get(pushed, unknown);
  row.e2 = -get(linkRates, unknown);
}

function eliminate(i: i32): void {
  const row = rowAt(0, i);
  const sides = row.sides,
    diagonal = row.diagonal,
    size = row.size;
  const inverse = inline.always(pivot(diagonal, sides, size));
  row.diagonal = inverse;
  const e1 = row.e1,
    e2 = row.e2,
    e3 = row.e3,
    e4 = row.e4,
    e5 = row.e5;
  let next = rowAt(0, i + 1),
    factor = e1 * inverse;
  next.sides = less(next.sides, sides, both(factor));
  next.diagonal -= factor * e1;
  next.e1 -= factor * e2;
  next.e2 -= factor * e3;
  next.e3 -= factor * e4;
  next.e4 -= factor * e5;
  next = rowAt(0, i + 2);
  factor = e2 * inverse;
  next.sides = less(next.sides, sides, both(factor));
  next.diagonal -= factor * e2;
  next.e1 -= factor * e3;
  next.e2 -= factor * e4;
  next.e3 -= factor * e5;
  next = rowAt(0, i + 3);
  factor = e3 * inverse;
  next.sides = less(next.sides, sides, both(factor));
  next.diagonal -= factor * e3;
  next.e1 -= factor * e4;
  next.e2 -= factor * e5;
  next = rowAt(0, i + 4);
  factor = e4 * inverse;
  next.sides = less(next.sides, sides, both(factor));
  next.diagonal -= factor * e4;
  next.e1 -= factor * e5;
  next = rowAt(0, i + 5);
  factor = e5 * inverse;
  next.sides = less(next.sides, sides, both(factor));
  next.diagonal -= factor * e5;
}

function substituteBack(i: i32): void {
  const row = rowAt(0, i);
  let sum = less(row.sides, both(row.e5), rowAt(0, i + 5).sides);
  sum = less(sum, both(row.e4), rowAt(0, i + 4).sides);
  sum = less(sum, both(row.e3), rowAt(0, i + 3).sides);
  sum = less(sum, both(row.e2), rowAt(0, i + 2).sides);
  sum = less(sum, both(row.e1), rowAt(0, i + 1).sides);
  row.sides = mul(sum, both(row.diagonal));
}

/** A station's axial strain, from the movements round it. */
function axialSolution(station: i32): v128 {
  const axial = changetype<AxialRow>(axialRows + station * AXIAL_ROW);
  const b0 = both(bendBefore(station)),
    b2 = sub(both(2), b0);
  const deflection = rowAt(station, 0).sides,
    sway = rowAt(station, 1).sides;
  const curvature = plus(
    mul(b0, sub(rowAt(station, -2).sides, deflection)),
    b2,
    sub(rowAt(station, 2).sides, deflection),
  );
  const before = mul(b0, sub(rowAt(station, -1).sides, sway)),
    after = mul(b2, sub(rowAt(station, 3).sides, sway));
  const lean = less(mul(after, both(get(swaySlopes, station + 1))), before, both(get(swaySlopes, station)));
  const bent = plus(mul(curvature, both(axial.curvature)), add(before, after), both(axial.sideways));
  return sub(axial.sides, plus(bent, lean, both(0.5 * axial.lean)));
}

function deliver(unknown: i32, sides: v128, step: usize, compliance: usize): void {
  set(step, unknown, first(sides) - springRate * springLeft * product * second(sides));
  set(compliance, unknown, springLeft * second(sides));
}

/**
 * Solves the last tangent for `residual` into `step`, and for `pushed` into `compliance`. It has a spring of `rate` on
 * the shortening, and one of `fibreRate` on the strain at `height` in the station `held`. Returns whether it is stable.
 */
export function solveChain(rate: f64, held: i32, fibreRate: f64, height: f64, step: usize, compliance: usize): bool {
  springRate = rate;
  springLeft = 1;
  product = 0;
  stable = true;
  inline.always(clear(rows, (ROWS * ROW) / 8));
  for (let i = 0; i < 2 * STATIONS; i++) begin(rowAt(0, i), (i & 1 ? SWAY : DEFLECTION) + (i >> 1));
  for (let station = 0; station < STATIONS; station++) {
    const own = station === held ? fibreRate : 0;
    condense(station, own, own * height, own * height * height);
  }
  for (let i = 0; i < 2 * STATIONS; i++) {
    if (i >> 1 === FRAME) rowAt(0, i).diagonal = 0;
    else eliminate(i);
  }
  for (let i = 2 * STATIONS - 1; i >= 0; i--) substituteBack(i);
  for (let station = 0; station < STATIONS; station++) {
    const axial = axialSolution(station),
      deflection = rowAt(station, 0).sides,
      sway = rowAt(station, 1).sides;
    inline.always(deliver(station, axial, step, compliance));
    inline.always(deliver(DEFLECTION + station, deflection, step, compliance));
    inline.always(deliver(SWAY + station, sway, step, compliance));
  }
  return stable;
}
