// The beam-column's cross-section: fibres, each with the law that the cell gave its strip. Stations are taken in pairs.
import { clear, get, set } from "./algebra";
import { add, both, less, mul, plus, sub } from "../common/pairs";

export const STATIONS = 7;
const PAIRS = 4;
const MOST_FIBRES = 10;
const MOST_LAWS = 6;
const MOST_POINTS = 32;

/** Each number is there twice. */
@unmanaged
class Fibre {
  area: v128;
  height: v128;
  offset: v128;
  sway: v128;
  strength: v128;
  modulus: v128;
  compliance: v128;
  law: i32;
  sways: bool;
}
const FIBRE = 8 * 16;

/** The straight piece of its law on which a fibre lay last, at two stations. */
@unmanaged
class Segment {
  from: v128;
  to: v128;
  lossAtZero: v128;
  slope: v128;
  point: v128;
}
const SEGMENT = 5 * 16;

/** A fibre's plastic strain, and the part of it gained in tension. */
const HISTORY = 2 * 16;

// Rows of `sections`, which have a number for each station. Four strains are the input.
export const AXIAL = 0;
export const CURVATURE = 1;
export const SIDEWAYS = 2;
export const LEAN = 3;
/** The four forces that go with them. */
export const FORCES = 4;
/** Their tangent's entries 00, 10, 11, 20, 21, 22, 30, 31, 32, 33. */
export const STIFFNESS = 8;
const ROW = 16 * PAIRS;

const sections = memory.data(18 * ROW, 16);
const fibres = memory.data(MOST_FIBRES * FIBRE, 16);
const strains = memory.data(MOST_POINTS * 8, 16);
const losses = memory.data(MOST_LAWS * MOST_POINTS * 8, 16);
const slopes = memory.data(MOST_LAWS * MOST_POINTS * 8, 16);
const segments = memory.data(PAIRS * MOST_FIBRES * SEGMENT, 16);
let committed = memory.data(PAIRS * MOST_FIBRES * HISTORY, 16);
let trial = memory.data(PAIRS * MOST_FIBRES * HISTORY, 16);
let fibreCount = 0;
let pointCount = 0;
let gradient = 0.0;

export function atStation(station: i32, row: i32): f64 {
  return get(sections + row * ROW, station);
}

export function setAtStation(station: i32, row: i32, value: f64): void {
  set(sections + row * ROW, station, value);
}

/** The hull's curvature takes this share off the axial strain for each unit of height. */
export function beginColumn(strainGradient: f64): void {
  gradient = strainGradient;
  fibreCount = pointCount = 0;
  clear(committed, (PAIRS * MOST_FIBRES * HISTORY) / 8);
  clear(segments, (PAIRS * MOST_FIBRES * SEGMENT) / 8);
}

/** A law is the stress that buckling takes from elastic-plastic steel. All laws share their strains, from zero up. */
export function setLawPoint(law: i32, point: i32, strain: f64, loss: f64): void {
  set(strains, point, strain);
  const index = law * MOST_POINTS + point;
  set(losses, index, loss);
  set(slopes, index, 0);
  if (point > 0) set(slopes, index - 1, (loss - get(losses, index - 1)) / (strain - get(strains, point - 1)));
  pointCount = max(pointCount, point + 1);
}

/** It shortens by axial strain + height x curvature + offset x sideways curvature - sway x half the sideways slope². */
export function addFibre(law: i32, area: f64, height: f64, offset: f64, sway: f64, strength: f64, modulus: f64): void {
  const fibre = changetype<Fibre>(fibres + FIBRE * fibreCount++);
  fibre.law = law;
  fibre.sways = sway !== 0 || offset !== 0;
  fibre.area = both(area);
  fibre.height = both(height);
  fibre.offset = both(offset);
  fibre.sway = both(-sway);
  fibre.strength = both(strength);
  fibre.modulus = both(modulus);
  fibre.compliance = both(1 / modulus);
}

/** An evaluation must come between two commits. */
export function commitFibres(): void {
  const old = committed;
  committed = trial;
  trial = old;
}

/** `lane` is the address of one station's half of a `Segment`. */
function findSegment(lane: usize, law: i32, shortening: f64): void {
  let point = load<i32>(lane, offsetof<Segment>("point"));
  while (point > 0 && get(strains, point) > shortening) point--;
  while (point < pointCount - 1 && get(strains, point + 1) <= shortening) point++;
  const stretched = shortening < 0;
  const slope = stretched ? 0 : get(slopes, law * MOST_POINTS + point);
  const to = stretched ? 0 : point < pointCount - 1 ? get(strains, point + 1) : Infinity;
  store<f64>(lane, stretched ? -Infinity : get(strains, point), offsetof<Segment>("from"));
  store<f64>(lane, to, offsetof<Segment>("to"));
  store<f64>(
    lane,
    get(losses, law * MOST_POINTS + point) - slope * get(strains, point),
    offsetof<Segment>("lossAtZero"),
  );
  store<f64>(lane, slope, offsetof<Segment>("slope"));
  store<i32>(lane, point, offsetof<Segment>("point"));
}

/** Each fibre's force and its rate, at the two stations in hand. */
const responses = memory.data(MOST_FIBRES * 32, 16);

function stressFibres(pair: i32): void {
  const section = sections + 16 * pair;
  const axial = v128.load(section, AXIAL * ROW);
  const curvature = less(v128.load(section, CURVATURE * ROW), both(gradient), axial);
  let from = committed + pair * MOST_FIBRES * HISTORY,
    to = trial + pair * MOST_FIBRES * HISTORY,
    at = segments + pair * MOST_FIBRES * SEGMENT,
    response = responses;
  for (let own = fibres, end = own + FIBRE * fibreCount; own < end; own += FIBRE) {
    const fibre = changetype<Fibre>(own);
    const segment = changetype<Segment>(at);
    let strain = plus(axial, fibre.height, curvature);
    strain = plus(strain, fibre.offset, v128.load(section, SIDEWAYS * ROW));
    strain = plus(strain, fibre.sway, v128.load(section, LEAN * ROW));
    let stretched = v128.load(from, 16);
    const shortening = add(strain, stretched);
    if (!i64x2.all_true(v128.and(f64x2.ge(shortening, segment.from), f64x2.lt(shortening, segment.to)))) {
      const law = fibre.law;
      inline.always(findSegment(at, law, f64x2.extract_lane(shortening, 0)));
      inline.always(findSegment(at + 8, law, f64x2.extract_lane(shortening, 1)));
    }

    const modulus = fibre.modulus,
      strength = fibre.strength;
    const elastic = mul(modulus, sub(strain, v128.load(from)));
    const intact = mul(modulus, shortening);
    const envelope = sub(f64x2.pmin(intact, strength), plus(segment.lossAtZero, segment.slope, shortening));
    const rate = sub(v128.and(modulus, f64x2.lt(intact, strength)), segment.slope);
    let stress = f64x2.pmin(elastic, envelope);
    let tangent = v128.bitselect(rate, modulus, f64x2.ge(elastic, envelope));
    const beyond = add(stress, strength);
    const yielding = f64x2.lt(beyond, both(0));
    if (v128.any_true(yielding)) {
      stretched = less(stretched, v128.and(beyond, yielding), fibre.compliance);
      stress = f64x2.pmax(stress, f64x2.neg(strength));
      tangent = v128.bitselect(both(1e-4), tangent, yielding);
    }
    v128.store(to, less(strain, stress, fibre.compliance));
    v128.store(to, stretched, 16);
    v128.store(response, mul(fibre.area, stress));
    v128.store(response, mul(fibre.area, tangent), 16);
    from += HISTORY;
    to += HISTORY;
    at += SEGMENT;
    response += 32;
  }
}

/** The sums are taken about the plating. The gradient then takes its share of those with the height off the axial ones. */
function sumFibres(pair: i32): void {
  const section = sections + 16 * pair;
  const fall = both(gradient);
  let f0 = both(0),
    f1 = f0,
    k00 = f0,
    k10 = f0,
    k11 = f0;
  for (let index = 0, count = fibreCount; index < count; index++) {
    const z = changetype<Fibre>(fibres + FIBRE * index).height;
    const force = v128.load(responses + 32 * index),
      k = v128.load(responses + 32 * index, 16),
      kz = mul(k, z);
    f0 = add(f0, force);
    f1 = plus(f1, force, z);
    k00 = add(k00, k);
    k10 = add(k10, kz);
    k11 = plus(k11, kz, z);
  }
  const coupling = less(k10, fall, k11);
  v128.store(section, less(f0, fall, f1), FORCES * ROW);
  v128.store(section, f1, (FORCES + 1) * ROW);
  v128.store(section, less(k00, fall, add(k10, coupling)), STIFFNESS * ROW);
  v128.store(section, coupling, (STIFFNESS + 1) * ROW);
  v128.store(section, k11, (STIFFNESS + 2) * ROW);

  let f2 = both(0),
    f3 = f2,
    k20 = f2,
    k21 = f2,
    k22 = f2,
    k30 = f2,
    k31 = f2,
    k32 = f2,
    k33 = f2;
  for (let index = 0, count = fibreCount; index < count; index++) {
    const fibre = changetype<Fibre>(fibres + FIBRE * index);
    if (!fibre.sways) continue;
    const force = v128.load(responses + 32 * index),
      k = v128.load(responses + 32 * index, 16);
    const z = fibre.height,
      y = fibre.offset,
      s = fibre.sway;
    const ky = mul(k, y),
      ks = mul(k, s);
    f2 = plus(f2, force, y);
    f3 = plus(f3, force, s);
    k20 = add(k20, ky);
    k21 = plus(k21, ky, z);
    k22 = plus(k22, ky, y);
    k30 = add(k30, ks);
    k31 = plus(k31, ks, z);
    k32 = plus(k32, ks, y);
    k33 = plus(k33, ks, s);
  }
  v128.store(section, f2, (FORCES + 2) * ROW);
  v128.store(section, f3, (FORCES + 3) * ROW);
  v128.store(section, less(k20, fall, k21), (STIFFNESS + 3) * ROW);
  v128.store(section, k21, (STIFFNESS + 4) * ROW);
  v128.store(section, k22, (STIFFNESS + 5) * ROW);
  v128.store(section, less(k30, fall, k31), (STIFFNESS + 6) * ROW);
  v128.store(section, k31, (STIFFNESS + 7) * ROW);
  v128.store(section, k32, (STIFFNESS + 8) * ROW);
  v128.store(section, k33, (STIFFNESS + 9) * ROW);
}

/** Every station's forces and tangent, from its strains. */
export function strainSections(): void {
  for (let pair = 0; pair < PAIRS; pair++) {
    stressFibres(pair);
    sumFibres(pair);
  }
}
