// Floats a ship under her weights, in still water or poised on a wave, and sums shear and moment from the stern.
// Units: m, t, MN. Hogging is positive, and so is shear where the part aft of the station is heavier than its buoyancy.
import { GRAVITY, KN_PER_MN } from "../../base/constants.js";
import { AnalysisError, InputError, type Problem } from "../../base/errors.js";
import { evenlySpaced } from "../../numerics/interpolate.js";
import { findRoot } from "../../numerics/root.js";
import { immersion, sliceHull, type HullForm, type Slice } from "./form.js";
import { aftOf, totalOf, type Weight } from "./weights.js";

const SLICES = 200;
const STATIONS = 101;

export interface Loading {
  name: string;
  weights: Weight[];
  /** Of the water, t/m³. */
  density: number;
  /** The centre of gravity above the base, and the radius of gyration in roll about it. */
  verticalCentre?: number;
  rollGyradius?: number;
  /** Where in the model it is given. */
  path?: Problem["path"];
}

/** At the perpendiculars. */
export interface Draughts {
  aft: number;
  fore: number;
}

export interface Afloat {
  draught: Draughts;
  buoyancy: Weight[];
  /** The share of the length over which the deck is under water. */
  awash: number;
  /** From stern to bow, with one at each end of every weight. */
  x: number[];
  shear: number[];
  moment: number[];
}

export interface StaticWave {
  height: number;
  shape: "trochoid" | "sinusoid";
  smith: boolean;
}

export const draughtAt = ({ aft, fore }: Draughts, length: number, x: number): number =>
  aft + ((fore - aft) * x) / length;

const tonnes = (mass: number): string => `${Math.round(mass).toLocaleString("en")} t`;

/** `rise` is the water's height above the plane of the draughts, at each slice. */
function balance(form: HullForm, slices: Slice[], { name, weights, density, path }: Loading, rise: number[]): Draughts {
  const { length, depth } = form;
  const { mass, centre } = totalOf(weights);
  const refuse = (message: string): InputError => new InputError({ path, place: `condition "${name}"`, message });
  const most = density * immersion(slices, depth, () => depth).volume;
  if (!(mass > 0)) throw refuse("it weighs nothing; give it `lightship`, `contents` or `weights`");
  if (mass >= most) {
    throw refuse(`the ship cannot float: she weighs ${tonnes(mass)}, and displaces ${tonnes(most)} up to the deck`);
  }
  const immersed = (mean: number, trim: number): ReturnType<typeof immersion> =>
    immersion(slices, depth, (x, i) => mean + trim * (x / length - 0.5) + rise[i]);
  // Volume grows with the draught and its centre moves forward with the trim, so each has one root.
  const reach = 3 * depth + Math.max(...rise.map(Math.abs));
  const meanFor = (trim: number): number => {
    const mean = findRoot((trial) => density * immersed(trial, trim).volume - mass, -reach, reach, 1e-10 * depth);
    if (mean === undefined) throw new AnalysisError(`No draught was found at which condition "${name}" floats.`);
    return mean;
  };
  const trim = findRoot(
    (trial) => immersed(meanFor(trial), trial).centre - centre,
    -2 * depth,
    2 * depth,
    1e-8 * depth,
  );
  if (trim === undefined) {
    const end = centre > length / 2 ? "head" : "stern";
    throw refuse(
      `the ship cannot float: with ${tonnes(mass)} centred ${centre.toFixed(1)} m from the aft perpendicular she goes down by the ${end}`,
    );
  }
  const mean = meanFor(trim);
  return { aft: mean - trim / 2, fore: mean + trim / 2 };
}

/** The water that each slice displaces. */
export function buoyancyOf(
  form: HullForm,
  density: number,
  waterline: (x: number, index: number) => number,
  slices = sliceHull(form, SLICES),
): Weight[] {
  return slices.map(({ from, to, x, section }, i) => ({
    from,
    to,
    mass: density * (to - from) * section.area(Math.min(form.depth, waterline(x, i))),
  }));
}

function afloat(form: HullForm, loading: Loading, riseAt: (slice: Slice) => number): Afloat {
  const slices = sliceHull(form, SLICES);
  const rise = slices.map(riseAt);
  const draught = balance(form, slices, loading, rise);
  const waterline = (x: number, i: number): number => draughtAt(draught, form.length, x) + rise[i];
  const buoyancy = buoyancyOf(form, loading.density, waterline, slices);
  const stations = [
    ...evenlySpaced(0, form.length, STATIONS).filter((at) => at > form.aft && at < form.fore),
    ...loading.weights.flatMap(({ from, to }) => [from, to]),
    form.aft,
    form.fore,
  ].sort((a, b) => a - b);
  const x = stations.filter((at, i) => i === 0 || at - stations[i - 1] > 1e-6);
  const net = [...loading.weights, ...buoyancy.map((part) => ({ ...part, mass: -part.mass }))];
  const sums = x.map((at) => aftOf(net, at));
  const force = (mass: number): number => (GRAVITY * mass) / KN_PER_MN;
  return {
    draught,
    buoyancy,
    awash: slices.filter((slice, i) => waterline(slice.x, i) > form.depth).length / SLICES,
    x,
    shear: sums.map(({ mass }) => force(mass)),
    moment: sums.map(({ moment }) => force(moment)),
  };
}

/** Throws an `InputError` if the ship cannot float. */
export function inStillWater(form: HullForm, loading: Loading): Afloat {
  return afloat(form, loading, () => 0);
}

/** A trochoid's elevation above its mean level, over its amplitude, at `phase` from a crest. */
function trochoid(phase: number, steepness: number): number {
  const rolled = findRoot((p) => p - steepness * Math.sin(p) - phase, phase - 1, phase + 1, 1e-12);
  if (rolled === undefined) throw new AnalysisError("The static wave is too steep to be a trochoid.");
  return Math.cos(rolled) + steepness / 2;
}

/** Poised on a wave of her own length, with `crest` in ship lengths from the stern: 0.5 hogs her, and 0 sags her. */
export function onStaticWave(
  form: HullForm,
  loading: Loading,
  calm: Draughts,
  wave: StaticWave,
  crest: number,
): Afloat {
  const number = (2 * Math.PI) / form.length;
  return afloat(form, loading, ({ x, section }) => {
    const draught = draughtAt(calm, form.length, x);
    const breadth = section.breadth(draught);
    // Smith's correction: the pressure follows the lower wave that runs at the section's mean depth.
    const decay = wave.smith && breadth > 0 ? Math.exp((-number * section.area(draught)) / breadth) : 1;
    const [amplitude, phase] = [(decay * wave.height) / 2, number * (x - crest * form.length)];
    return amplitude * (wave.shape === "trochoid" ? trochoid(phase, number * amplitude) : Math.cos(phase));
  });
}
