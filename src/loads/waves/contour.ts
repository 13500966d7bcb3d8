// One side of an immersed section as straight panels, from the keel to the waterline. Lengths are in m.
import type { HullSection } from "../hydrostatics/form.js";

const PANELS = 14;
const SAMPLES = 80;
/** Of the draught. Panels on the centreline would meet their mirror images, so a bulb hangs from a fin this thin. */
const LEAST_HALF_BREADTH = 0.01;
/** A panel is split as readily for straying from the hull by 1 as for being this long. */
const STRAY = 14;

/** The panels' ends: `y` from the centreline, and `z` up from the waterline. */
export interface Contour {
  y: number[];
  z: number[];
  /** The waterline's height above the base, about which the section rolls. */
  waterline: number;
}

/** A panel's middle, length and outward normal, and the speed at which a unit roll about the base moves it outwards. */
export interface Facet {
  y: number;
  z: number;
  length: number;
  normalY: number;
  normalZ: number;
  normalRoll: number;
}

export function facetsOf({ y, z, waterline }: Contour): Facet[] {
  return y.slice(1).map((_, i) => {
    const [dy, dz] = [y[i + 1] - y[i], z[i + 1] - z[i]];
    const length = Math.hypot(dy, dz);
    const [across, down] = [y[i] + dy / 2, z[i] + dz / 2];
    const [normalY, normalZ] = [dz / length, -dy / length];
    return {
      y: across,
      z: down,
      length,
      normalY,
      normalZ,
      normalRoll: across * normalZ - (down + waterline) * normalY,
    };
  });
}

/** Of both sides. */
export const areaOf = (facets: Facet[]): number =>
  facets.reduce((sum, { y, normalY, length }) => sum + 2 * y * normalY * length, 0);

/** Points that follow the hull closely, with as many across a flat bottom as up the side. */
function samplesOf(section: HullSection, waterline: number): { y: number[]; z: number[] } {
  const draught = waterline - section.keel;
  const halfBreadth = (rise: number): number =>
    Math.max(LEAST_HALF_BREADTH * draught, section.breadth(section.keel + rise) / 2);
  const shares = Array.from({ length: SAMPLES }, (_, i) => (i + 1) / SAMPLES);
  // A bottom that is all but flat is sampled by halving its rise, which finds the turn of the bilge.
  const rises = [0, ...shares.map((share) => share * share * draught)];
  const points = shares.map((share) => [share * halfBreadth(0), 0]);
  const longest = (draught + halfBreadth(draught)) / SAMPLES;
  const follow = (low: number, high: number, halvings: number): void => {
    const [from, to] = [halfBreadth(low), halfBreadth(high)];
    const pieces = Math.ceil(Math.abs(to - from) / longest);
    if (pieces > 1 && halvings > 0) {
      follow(low, (low + high) / 2, halvings - 1);
      follow((low + high) / 2, high, halvings - 1);
      return;
    }
    for (let piece = 1; piece < pieces; piece++)
      points.push([from + ((to - from) * piece) / pieces, low + ((high - low) * piece) / pieces]);
    points.push([to, high]);
  };
  for (let i = 1; i < rises.length; i++) follow(rises[i - 1], rises[i], 4);
  return { y: [0, ...points.map(([y]) => y)], z: [-draught, ...points.map(([, rise]) => rise - draught)] };
}

/** The section must have an immersed area. The panels are shortest where it turns, and towards the waterline. */
export function contourOf(section: HullSection, waterline: number, panels: number = PANELS): Contour {
  const { y, z } = samplesOf(section, waterline);
  const draught = -z[0];
  const girth = [0];
  for (let i = 1; i < y.length; i++) girth.push(girth[i - 1] + Math.hypot(y[i] - y[i - 1], z[i] - z[i - 1]));
  const splitOf = (first: number, last: number): { first: number; last: number; at: number; need: number } => {
    const [dy, dz] = [y[last] - y[first], z[last] - z[first]];
    const length = Math.hypot(dy, dz);
    let [furthest, stray, middle] = [first, 0, first + 1];
    const offMiddle = (i: number): number => Math.abs(2 * girth[i] - girth[first] - girth[last]);
    for (let i = first + 1; i < last; i++) {
      const off = Math.abs((y[i] - y[first]) * dz - (z[i] - z[first]) * dy) / length;
      if (off > stray) [furthest, stray] = [i, off];
      if (offMiddle(i) < offMiddle(middle)) middle = i;
    }
    const shallow = 1 + Math.exp((4 * z[last]) / draught);
    const need = last - first < 2 ? -1 : shallow * length + STRAY * stray;
    return { first, last, at: stray > 0.02 * length ? furthest : middle, need };
  };
  const pieces = [splitOf(0, y.length - 1)];
  while (pieces.length < panels) {
    const worst = pieces.reduce((most, piece) => (piece.need > most.need ? piece : most));
    pieces.splice(pieces.indexOf(worst), 1, splitOf(worst.first, worst.at), splitOf(worst.at, worst.last));
  }
  const ends = [0, ...pieces.map(({ last }) => last)];
  const contour = { y: ends.map((i) => y[i]), z: ends.map((i) => z[i]), waterline };
  // Chords cut a little off the area, which a deeper draught gives back.
  const scale = Math.min(1.02, Math.max(0.98, section.area(waterline) / areaOf(facetsOf(contour))));
  return { ...contour, z: contour.z.map((height) => scale * height) };
}
