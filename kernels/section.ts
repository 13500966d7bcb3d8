// asc: --initialMemory 32 --disableWarning 112
// The fibres of a plane section, each with the law of src/materials/laws/uniaxial.ts. The caller lays out the memory.
// From its committed history, a fibre's stress is straight in its strain piece by piece. Each keeps the piece that it is
// on, so most evaluations need no look at its law.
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
  SHORTENING,
  STRETCHED,
  TENSION_START,
  UNIAXIAL_HISTORY,
} from "../src/materials/laws/uniaxial-layout";
import { add, both, laneSum, mul, plus } from "./common/pairs";

// The kernel's own record of two fibres, in bytes. Each number of the second follows that of the first.
const Y = 0;
const Z = 16;
const AREA = 32;
const FROM = 48;
const TO = 64;
const AT_ZERO = 80;
const SLOPE = 96;
const STRAIN = 112;
// Whole numbers: its law's address, its piece's sense, and the addresses of the points that it lay on last.
const LAW = 128;
const SENSE = 132;
const COMPRESSION_POINT = 144;
const TENSION_POINT = 148;
const PAIR = 160;

// A piece's sense: on the compression curve, inside the envelope, or on the tension curve.
const SHORTENS = -1;
const INSIDE = 0;
const STRETCHES = 1;

let count = 0;
let records: usize = 0,
  histories: usize = 0,
  stresses: usize = 0,
  sums: usize = 0;

function at(array: usize, i: i32): f64 {
  return load<f64>(array + ((<usize>i) << 3));
}

function put(array: usize, i: i32, value: f64): void {
  store<f64>(array + ((<usize>i) << 3), value);
}

function recordOf(i: i32): usize {
  return records + (i >> 1) * PAIR + 8 * (i & 1);
}

/** The bytes that `prepare` needs for its own records. */
export function recordBytes(fibres: i32): i32 {
  return ((fibres + 1) >> 1) * PAIR;
}

/**
 * All arrays are byte offsets, and all but `fibres` and `table` are zero. `fibres` has all the y, then z, area and law.
 * `stress` has room for an even count. The three forces and the tangent's lower triangle go to `results`.
 */
export function prepare(
  fibreCount: i32,
  fibres: usize,
  table: usize,
  committed: usize,
  stress: usize,
  results: usize,
  own: usize,
): void {
  count = fibreCount;
  records = own;
  histories = committed;
  stresses = stress;
  sums = results;
  for (let i = 0; i < count; i++) {
    const record = recordOf(i);
    const law = table + 8 * <i32>at(fibres, 3 * count + i);
    store<f64>(record, at(fibres, i), Y);
    store<f64>(record, at(fibres, count + i), Z);
    store<f64>(record, at(fibres, 2 * count + i), AREA);
    store<f64>(record, Infinity, FROM);
    store<usize>(record, law, LAW);
    store<usize>(record, law + 8 * HEADER, COMPRESSION_POINT);
    store<usize>(record, table + 8 * <i32>at(law, TENSION_START), TENSION_POINT);
  }
  if (count & 1) setPiece(recordOf(count), INSIDE, -Infinity, Infinity, 0, 0);
}

function setPiece(record: usize, sense: i32, from: f64, to: f64, atZero: f64, slope: f64): void {
  store<i32>(record, sense, SENSE);
  store<f64>(record, from, FROM);
  store<f64>(record, to, TO);
  store<f64>(record, atZero, AT_ZERO);
  store<f64>(record, slope, SLOPE);
}

/** The point of a curve that begins the segment with `strain`, sought from `point`. */
function pointAt(point: usize, strain: f64): usize {
  while (at(point, POINT_STRAIN) > strain && at(point, POINT_STRAIN) > 0) point -= 8 * POINT;
  while (at(point, POINT + POINT_STRAIN) <= strain) point += 8 * POINT;
  return point;
}

function findPiece(record: usize, history: usize, strain: f64): void {
  const law = load<usize>(record, LAW);
  const shortening = at(history, SHORTENING),
    elongation = at(history, ELONGATION),
    crushed = at(history, CRUSHED),
    stretched = at(history, STRETCHED);
  const unstressed = stretched - crushed;
  const torn = elongation > at(law, RUPTURE_STRAIN);
  if (strain <= unstressed && stretched - strain >= shortening) {
    const point = inline.always(pointAt(load<usize>(record, COMPRESSION_POINT), stretched - strain));
    const start = at(point, POINT_STRAIN),
      slope = at(point, POINT_SLOPE);
    const from = stretched - at(point, POINT + POINT_STRAIN);
    const to = stretched - (start > shortening ? start : shortening);
    store<usize>(record, point, COMPRESSION_POINT);
    inline.always(setPiece(record, SHORTENS, from, to, slope * (start - stretched) - at(point, POINT_STRESS), slope));
  } else if (strain > unstressed && (strain + crushed >= elongation || torn)) {
    const loading = strain + crushed >= elongation;
    const point = inline.always(pointAt(load<usize>(record, TENSION_POINT), loading ? strain + crushed : elongation));
    const start = at(point, POINT_STRAIN),
      slope = at(point, POINT_SLOPE);
    store<usize>(record, point, TENSION_POINT);
    if (loading) {
      const from = (start > elongation ? start : elongation) - crushed;
      const to = at(point, POINT + POINT_STRAIN) - crushed;
      inline.always(setPiece(record, STRETCHES, from, to, at(point, POINT_STRESS) + slope * (crushed - start), slope));
    } else {
      // A tear closes along its secant.
      const secant = (at(point, POINT_STRESS) + slope * (elongation - start)) / (elongation - stretched);
      inline.always(setPiece(record, INSIDE, unstressed, elongation - crushed, -secant * unstressed, secant));
    }
  } else {
    const modulus = at(law, MODULUS);
    const to = torn ? unstressed : elongation - crushed;
    inline.always(setPiece(record, INSIDE, stretched - shortening, to, -modulus * unstressed, modulus));
  }
}

function findStrains(axial: f64, vertical: f64, horizontal: f64): void {
  for (let i = 0, record = records, end = count; i < end; i += 2, record += PAIR) {
    const strain = plus(
      plus(both(axial), both(vertical), v128.load(record, Z)),
      both(horizontal),
      v128.load(record, Y),
    );
    v128.store(record, strain, STRAIN);
    const off = v128.or(f64x2.lt(strain, v128.load(record, FROM)), f64x2.gt(strain, v128.load(record, TO)));
    for (let lanes = i64x2.bitmask(off); lanes !== 0; lanes &= lanes - 1) {
      const lane = ~lanes & 1;
      const own = record + 8 * lane;
      inline.always(findPiece(own, histories + 8 * UNIAXIAL_HISTORY * (i + lane), load<f64>(own, STRAIN)));
    }
  }
}

function total(i: i32, sum: v128): void {
  put(sums, i, laneSum(sum));
}

export function evaluate(axial: f64, vertical: f64, horizontal: f64): void {
  // An infinite strain would be sought beyond the end of its curve.
  if (!(abs(axial) + abs(vertical) + abs(horizontal) < 1e100)) {
    put(sums, 0, NaN);
    return;
  }
  findStrains(axial, vertical, horizontal);
  let n = both(0),
    mz = n,
    my = n,
    k = n,
    kz = n,
    ky = n,
    kzz = n,
    kyz = n,
    kyy = n;
  for (let to = stresses, end = to + 8 * count, record = records; to < end; to += 16, record += PAIR) {
    const slope = v128.load(record, SLOPE);
    const stress = plus(v128.load(record, AT_ZERO), slope, v128.load(record, STRAIN));
    v128.store(to, stress);
    const area = v128.load(record, AREA),
      y = v128.load(record, Y),
      z = v128.load(record, Z);
    const force = mul(stress, area),
      stiffness = mul(slope, area);
    n = add(n, force);
    mz = plus(mz, force, z);
    my = plus(my, force, y);
    k = add(k, stiffness);
    const aboutZ = mul(stiffness, z),
      aboutY = mul(stiffness, y);
    kz = add(kz, aboutZ);
    ky = add(ky, aboutY);
    kzz = plus(kzz, aboutZ, z);
    kyz = plus(kyz, aboutY, z);
    kyy = plus(kyy, aboutY, y);
  }
  total(0, n);
  total(1, mz);
  total(2, my);
  total(3, k);
  total(4, kz);
  total(5, ky);
  total(6, kzz);
  total(7, kyz);
  total(8, kyy);
}

/** Makes the last evaluation the history. A fibre on its curve stays on its piece, but cannot go back along it. */
export function commit(): void {
  for (let i = 0, history = histories, end = count; i < end; i++, history += 8 * UNIAXIAL_HISTORY) {
    const record = recordOf(i);
    const sense = load<i32>(record, SENSE);
    if (sense === INSIDE) continue;
    const law = load<usize>(record, LAW);
    const strain = load<f64>(record, STRAIN);
    const elastic = at(stresses, i) / at(law, MODULUS);
    if (sense === SHORTENS) {
      const shortening = at(history, STRETCHED) - strain;
      put(history, SHORTENING, shortening);
      put(history, CRUSHED, shortening + elastic);
      store<f64>(record, strain, TO);
    } else {
      const elongation = strain + at(history, CRUSHED);
      put(history, ELONGATION, elongation);
      put(history, STRETCHED, elongation > at(law, RUPTURE_STRAIN) ? at(law, RUPTURE_SET) : elongation - elastic);
      store<f64>(record, strain, FROM);
    }
  }
}
