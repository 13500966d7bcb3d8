// A stiffener continuous over its frames, from one mid-span (station 0) over a frame (3) to the next mid-span (6), as a
// chain of six straight links of unit length. Each station has an axial strain, a deflection towards the stiffener's
// side, and a sideways movement of the stiffener's top. The mid-spans are planes of symmetry.
import { clear, get, increase, set } from "./algebra";
import { AXIAL, CURVATURE, FORCES, LEAN, SIDEWAYS, STATIONS, atStation, setAtStation, strainSections } from "./fibres";

export const LAST = STATIONS - 1;
/** It neither deflects nor sways. */
export const FRAME = 3;
// A vector has the axial strains, the deflections and the sways, with a zero after each.
export const DEFLECTION = STATIONS + 1;
export const SWAY = 2 * DEFLECTION;
export const UNKNOWNS = 3 * DEFLECTION;
/** sin(πx/span) at the stations. */
const HALF_WAVE = memory.data<f64>([-1, -0.8660254037844386, -0.5, 0, 0.5, 0.8660254037844386, 1]);

/** Movements from the initial shape. */
export const state = memory.data(UNKNOWNS * 8, 16);
export const residual = memory.data(UNKNOWNS * 8, 16);
/** The derivative of the shortening. */
export const pushed = memory.data(UNKNOWNS * 8, 16);
/** The rates of the springs that hold each unknown to the ground, and of those that join it to the next station's. */
export const groundRates = memory.data(UNKNOWNS * 8, 16);
export const linkRates = memory.data(UNKNOWNS * 8, 16);
/** The sideways slope of the link before each station, and of one more. Those beyond the ends are zero. */
export const swaySlopes = memory.data(DEFLECTION * 8, 16);

let bow = 0.0,
  tilt = 0.0,
  softness = 0.0,
  lineLoad = 0.0;
let torsion = 0.0,
  spring = 0.0,
  springReach = 0.0;
let foundation = 0.0,
  foundationReach = 0.0;

/** The length of the chain that a station stands for. */
export function weightOf(station: i32): f64 {
  return station === 0 || station === LAST ? 0.5 : 1.0;
}

/** The differences from a station to its two neighbours, in the part of a vector that begins at `values`. */
export function back(values: usize, station: i32): f64 {
  return get(values, station === 0 ? 1 : station - 1) - get(values, station);
}

export function ahead(values: usize, station: i32): f64 {
  return get(values, station === LAST ? LAST - 1 : station + 1) - get(values, station);
}

export function curvatureOf(values: usize, station: i32): f64 {
  return inline.always(back(values + 8 * DEFLECTION, station)) + inline.always(ahead(values + 8 * DEFLECTION, station));
}

/** Adds a spring to the ground that yields as it is moved beyond its `reach`. */
function hold(unknown: i32, rate: f64, reach: f64): void {
  const moved = get(state, unknown);
  const fade = reach / sqrt(reach * reach + moved * moved);
  increase(residual, unknown, -rate * moved * fade);
  set(groundRates, unknown, rate * fade * fade * fade);
}

/** How far the ends have closed. */
export function shorteningNow(): f64 {
  let sum = 0.0;
  for (let station = 0; station < LAST; station++) {
    const initial = bow * (get(HALF_WAVE, station + 1) - get(HALF_WAVE, station));
    const added = get(state, DEFLECTION + station + 1) - get(state, DEFLECTION + station);
    sum += 0.5 * (get(state, station) + get(state, station + 1)) + softness * added * (initial + 0.5 * added);
  }
  return sum;
}

function strainStations(): void {
  for (let station = 0; station < STATIONS; station++) {
    const before = inline.always(back(state + 8 * SWAY, station)),
      after = inline.always(ahead(state + 8 * SWAY, station));
    const before0 = tilt * inline.always(back(HALF_WAVE, station)),
      after0 = tilt * inline.always(ahead(HALF_WAVE, station));
    setAtStation(station, AXIAL, get(state, station));
    setAtStation(station, CURVATURE, inline.always(curvatureOf(state, station)));
    setAtStation(station, SIDEWAYS, before + after);
    setAtStation(station, LEAN, 0.25 * (before * (before + 2 * before0) + after * (after + 2 * after0)));
  }
  strainSections();
}

/** Fills `residual` and `pushed`, and all that the tangent is made of. */
export function assemble(stress: f64): void {
  strainStations();
  for (let station = 0; station < STATIONS; station++) {
    const weight = weightOf(station);
    set(residual, station, weight * (stress - atStation(station, FORCES)));
    set(residual, DEFLECTION + station, weight * lineLoad);
    set(residual, SWAY + station, 0);
    set(pushed, station, weight);
    inline.always(hold(SWAY + station, weight * spring, springReach));
    if (foundation > 0) inline.always(hold(DEFLECTION + station, weight * foundation, foundationReach));
  }
  set(pushed, DEFLECTION, 0);
  for (let station = 0; station < LAST; station++) {
    const next = station + 1;
    const shape = get(HALF_WAVE, next) - get(HALF_WAVE, station);
    const slope = softness * (bow * shape + get(state, DEFLECTION + next) - get(state, DEFLECTION + station));
    const shear = atStation(station, FORCES + 1) - atStation(next, FORCES + 1) - stress * slope;
    increase(residual, DEFLECTION + station, shear);
    increase(residual, DEFLECTION + next, -shear);
    increase(pushed, DEFLECTION + station, -slope);
    set(pushed, DEFLECTION + next, slope);
    set(linkRates, DEFLECTION + station, -stress * softness);

    const twist = get(state, SWAY + next) - get(state, SWAY + station);
    const leaning = 0.5 * (atStation(station, FORCES + 3) + atStation(next, FORCES + 3));
    const swaySlope = twist + tilt * shape;
    const sideways =
      atStation(station, FORCES + 2) - atStation(next, FORCES + 2) + leaning * swaySlope + torsion * twist;
    increase(residual, SWAY + station, sideways);
    increase(residual, SWAY + next, -sideways);
    set(swaySlopes, next, swaySlope);
    set(linkRates, SWAY + station, leaning + torsion);
  }
  set(residual, DEFLECTION + FRAME, 0);
  set(residual, SWAY + FRAME, 0);
}

/** St Venant torsion, and the web and plating as a spring, which hold the stiffener's top upright. */
export function holdUpright(twisting: f64, rate: f64, reach: f64): void {
  torsion = twisting;
  spring = rate;
  springReach = reach;
}

/** The plating's own resistance to the column's deflection. */
export function setFoundation(rate: f64, reach: f64): void {
  foundation = rate;
  foundationReach = reach;
  clear(groundRates, UNKNOWNS);
}

/** `flexibility` scales the shortening that deflection makes, and so the buckling load's reciprocal. */
export function shapeColumn(initialBow: f64, initialTilt: f64, flexibility: f64, load: f64): void {
  bow = initialBow;
  tilt = initialTilt;
  softness = flexibility;
  lineLoad = load;
}
