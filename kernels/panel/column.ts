// The chain's path past its collapse, in steps of the strain of the fibre that shortens most.
import { addScaled, clear, copy, dot, get, increase, set } from "./algebra";
import { solveChain } from "./band";
import {
  DEFLECTION,
  LAST,
  SWAY,
  UNKNOWNS,
  ahead,
  assemble,
  back,
  curvatureOf,
  pushed,
  residual,
  shapeColumn,
  shorteningNow,
  state,
} from "./chain";
import { CURVATURE, STATIONS, atStation, commitFibres } from "./fibres";

/** On the sum of the squared residuals, whose unit is the squash load. */
const TOLERANCE = 1e-9;

/** What can lead a step at a station. */
const PLATING = 0;
const TOP = 1;
const STRETCHED_TOP = 2;

const start = memory.data(UNKNOWNS * 8, 16);
const lastStep = memory.data(UNKNOWNS * 8, 16);
const direction = memory.data(UNKNOWNS * 8, 16);
const correction = memory.data(UNKNOWNS * 8, 16);

let top = 0.0;
let stress = 0.0,
  startStress = 0.0,
  shortening = 0.0,
  lastRise = 0.0,
  lastLength = 0.0;
let leadingStation = 0,
  leadingSide = 0;

function evaluate(): void {
  shortening = shorteningNow();
  assemble(stress);
}

/** Starts the column, and loads it with the pressure alone. Returns false if it cannot carry that. */
export function bendColumn(initialBow: f64, initialTilt: f64, height: f64, flexibility: f64, load: f64): bool {
  shapeColumn(initialBow, initialTilt, flexibility, load);
  top = height;
  stress = 0;
  lastRise = lastLength = 1;
  clear(state, UNKNOWNS);
  clear(lastStep, UNKNOWNS);
  for (let station = 0; station < STATIONS; station++) set(lastStep, station, 1);
  for (let iteration = 0; iteration < 60; iteration++) {
    evaluate();
    if (dot(residual, residual, UNKNOWNS) < 1e-12) {
      commitFibres();
      return true;
    }
    solveChain(0, 0, 0, 0, correction, direction);
    move(correction, iteration < 10 ? 1 : 0.5);
  }
  return false;
}

/** Stretching at the top counts for less than shortening, so that elastic unloading is never the nearest solution. */
const STRETCH_WEIGHT = 0.3;

/**
 * The length of the step so far: the most that the plating or the stiffener's top has strained at any station. Unlike
 * the average strain, it goes on growing through a snap-back. Notes which fibre leads.
 */
function stepLength(): f64 {
  let longest = -Infinity;
  for (let station = 0; station < STATIONS; station++) {
    const plating = get(state, station) - get(start, station);
    const stiffener = plating + top * (atStation(station, CURVATURE) - inline.always(curvatureOf(start, station)));
    for (let side = 0; side < 3; side++) {
      const length = side === PLATING ? plating : side === TOP ? stiffener : -STRETCH_WEIGHT * stiffener;
      if (length <= longest) continue;
      longest = length;
      leadingStation = station;
      leadingSide = side;
    }
  }
  return longest;
}

/** The most that a Newton step strains the plating or the stiffener's top. */
function reachOf(step: usize): f64 {
  let reach = 0.0;
  for (let station = 0; station < STATIONS; station++) {
    const plating = get(step, station);
    reach = max(
      reach,
      max(abs(plating), STRETCH_WEIGHT * abs(plating + top * inline.always(curvatureOf(step, station)))),
    );
  }
  return reach;
}

function move(step: usize, share: f64): void {
  inline.always(addScaled(state, step, share, 0, UNKNOWNS));
}

/** Long steps come late in the fall, where less precision will do. */
function isBalanced(length: f64): bool {
  return dot(residual, residual, UNKNOWNS) < TOLERANCE * min(1 + 400 * length * length, 300);
}

function leadingStrain(step: usize, height: f64): f64 {
  return get(step, leadingStation) + height * curvatureOf(step, leadingStation);
}

/** Adds to the residual a force on the leading station's fibre at `height`. */
function pullFibre(force: f64, height: f64): void {
  const station = leadingStation;
  increase(residual, station, force);
  increase(residual, DEFLECTION + abs(station - 1), force * height);
  increase(residual, DEFLECTION + LAST - abs(LAST - station - 1), force * height);
  increase(residual, DEFLECTION + station, -2 * force * height);
}

/** Springs on the leading fibre and on the ends, which keep the tangent positive past the peak. They cancel in the step. */
const HOLD = 10.0;

/** Newton's method for the stress and the state at a step of this length. False unless it finds a stable one. */
function followPath(length: f64): bool {
  let stable = true;
  for (let iteration = 0; iteration < 7; iteration++) {
    evaluate();
    const missing = length - stepLength();
    if (abs(missing) < 1e-3 * length && isBalanced(length)) return stable;
    const weight = leadingSide === STRETCHED_TOP ? -STRETCH_WEIGHT : 1;
    const height = leadingSide === PLATING ? 0 : top;
    pullFibre(HOLD * missing * weight, height);
    stable = solveChain(HOLD, leadingStation, HOLD * weight * weight, height, correction, direction);
    const rise = (missing - weight * leadingStrain(correction, height)) / (weight * leadingStrain(direction, height));
    addScaled(correction, direction, rise, 0, UNKNOWNS);
    const share = min(1, (1.5 * length) / reachOf(correction));
    move(correction, share);
    stress += share * (rise - HOLD * dot(pushed, correction, UNKNOWNS));
  }
  return false;
}

/** The stiffness of a testing machine: twelve times the column's own. */
const MACHINE = 2.0;

function pressTo(travel: f64): void {
  stress = MACHINE * (travel - shorteningNow());
  evaluate();
}

/** Goes down the energy to a stable state, with the machine's ram at `travel`. It jumps a snap-back. */
function settle(travel: f64, length: f64): bool {
  pressTo(travel);
  for (let iteration = 0; iteration < 300; iteration++) {
    if (isBalanced(length)) return true;
    solveChain(MACHINE, 0, 0, 0, direction, correction);
    const descent = dot(direction, residual, UNKNOWNS);
    let share = min(1, (length + 1) / reachOf(direction));
    move(direction, share);
    pressTo(travel);
    for (let tries = 0; tries < 12; tries++) {
      const slope = dot(direction, residual, UNKNOWNS);
      if (slope > -0.6 * descent) break;
      const excess = share * min(0.6, slope / (slope - descent));
      share -= excess;
      move(direction, -excess);
      pressTo(travel);
    }
  }
  return false;
}

/** Starts a step from the last one's end, in the last one's direction. */
function predict(length: f64): void {
  copy(state, start, UNKNOWNS);
  move(lastStep, length / lastLength);
  stress = startStress + (length / lastLength) * lastRise;
}

/** Whether the step went on along the path, and not back down the elastic line, where the worst fibre recovers. */
function wentOn(startShortening: f64): bool {
  const unloaded = stress < startStress && shortening < startShortening;
  return (
    stress > 0.5 * startStress && !(unloaded && (leadingSide === STRETCHED_TOP || reachOf(state) < reachOf(start)))
  );
}

/** A step may stray from its predictor by this share of its length. One that strays further may have passed a branch. */
const STRAY = 0.15;
/** It is then halved, at most this many times. */
const COURSE_CUTS = 2;

function keptCourse(length: f64): bool {
  for (let i = 0; i < UNKNOWNS; i++)
    set(direction, i, get(state, i) - get(start, i) - (length / lastLength) * get(lastStep, i));
  return reachOf(direction) < STRAY * length;
}

/** Takes one step along the path, and returns its length, which may be less than asked. 0 ends the path. */
export function shortenColumn(length: f64): f64 {
  const startShortening = shortening;
  startStress = stress;
  copy(start, state, UNKNOWNS);
  const rising = lastRise > 0;
  const mostCuts = rising ? 5 : COURSE_CUTS;
  predict(length);
  for (let cuts = 0; cuts <= mostCuts; cuts++) {
    if (followPath(length) && wentOn(startShortening)) {
      // A step that rises to a sharp bifurcation fails or falls beyond it, and a shorter one finds the turn.
      const fell = rising && stress < 0.995 * startStress;
      if (cuts === mostCuts || (!fell && (cuts >= COURSE_CUTS || keptCourse(length)))) break;
    }
    if (cuts < mostCuts) {
      predict((length *= 0.5));
      continue;
    }
    // After it, two hinges compete for the lead.
    predict(length);
    const expected = shorteningNow() - startShortening;
    if (expected <= 0) copy(state, start, UNKNOWNS);
    if (!settle(startShortening + max(expected, 0.1 * length) + startStress / MACHINE, length)) return 0;
    break;
  }
  for (let i = 0; i < UNKNOWNS; i++) set(lastStep, i, get(state, i) - get(start, i));
  lastRise = stress - startStress;
  lastLength = max(stepLength(), 1e-3 * length);
  commitFibres();
  return length;
}

export function columnStress(): f64 {
  return stress;
}

export function columnStrain(): f64 {
  return shortening / LAST;
}

/** The greatest shortening along the column, at a share of the stiffener's height. */
export function greatestStrain(share: f64): f64 {
  let greatest = 0.0;
  for (let station = 0; station < STATIONS; station++) {
    greatest = max(greatest, get(state, station) + share * top * curvatureOf(state, station));
  }
  return greatest;
}

/** The greatest strain that sideways movement makes at the edge of the stiffener's top. */
export function trippingStrain(halfWidth: f64): f64 {
  let greatest = 0.0;
  for (let station = 0; station < STATIONS; station++) {
    const before = back(state + 8 * SWAY, station),
      after = ahead(state + 8 * SWAY, station);
    greatest = max(greatest, halfWidth * abs(before + after) + 0.25 * (before * before + after * after));
  }
  return greatest;
}

/** Whether the last step strained the plating most, and not the stiffener's top. */
export function platingLeads(): bool {
  return leadingSide === PLATING;
}
