// What strip theory tells of the hull girder, in regular waves and at 1e-8. Units: MN and m.
import type { Vessel } from "../../loads/hydrostatics/vessel.js";
import { girderLoadsAt, type GirderLoads } from "../../loads/waves/girder-loads.js";
import type { WaveLoads } from "../../loads/waves/wave-loads.js";
import type { RegularResponse, WaveResponse } from "../../loads/waves/wave-response.js";
import { magnitude, type Complex } from "../../numerics/complex.js";
import { evenlySpaced } from "../../numerics/interpolate.js";

/** `moment` is the vertical one, and `torque` is about the baseline. */
const LOADS = {
  shear: (at, { vertical }) => at.shear(vertical),
  moment: (at, { vertical }) => at.moment(vertical),
  horizontal: (at, { lateral }) => at.horizontal(lateral),
  torque: (at, { lateral }) => at.torque(lateral),
} satisfies Record<string, (at: GirderLoads, response: RegularResponse) => Complex>;

export type GirderLoad = keyof typeof LOADS;

function byLoad<Value>(valueOf: (load: GirderLoad) => Value): Record<GirderLoad, Value> {
  const entries = (Object.keys(LOADS) as GirderLoad[]).map((load) => [load, valueOf(load)]);
  return Object.fromEntries(entries) as Record<GirderLoad, Value>;
}

/** Amplitudes for 1 m of wave amplitude: a list over the frequencies for each heading. Angles are in radians. */
export interface RegularWaves {
  method: WaveResponse["method"];
  station: number;
  frequencies: number[];
  headings: number[];
  moment: number[][];
  shear?: number[][];
  horizontal?: number[][];
  /** About the baseline. */
  torque?: number[][];
  heave?: number[][];
  pitch?: number[][];
  /** At the height of the centre of gravity. */
  sway?: number[][];
  roll?: number[][];
  yaw?: number[][];
}

export function regularWaves(
  { method, frequencies, headings, midship, full }: WaveResponse,
  station: number,
): RegularWaves {
  const common = { method, station, frequencies, headings };
  if (!full) return { ...common, moment: headings.map(midship) };
  const each = (valueOf: (response: RegularResponse) => Complex): number[][] =>
    headings.map((heading) => full.at(heading).map((response) => magnitude(valueOf(response))));
  const [loads, height] = [girderLoadsAt(full.strips, station), full.roll.verticalCentre];
  return {
    ...common,
    ...byLoad((load) => each((response) => LOADS[load](loads, response))),
    heave: each(({ vertical }) => vertical.heave),
    pitch: each(({ vertical }) => vertical.pitch),
    sway: each(({ lateral: { sway, roll } }) => [sway[0] - height * roll[0], sway[1] - height * roll[1]]),
    roll: each(({ lateral }) => lateral.roll),
    yaw: each(({ lateral }) => lateral.yaw),
  };
}

export type LoadsAlong = Record<GirderLoad | "x", number[]>;

/** From end to end, by way of midships and `station`. */
export function longTermAlong({ form }: Vessel, waves: WaveLoads, station: number): LoadsAlong | undefined {
  const { full } = waves.response;
  if (!full) return undefined;
  const inner = evenlySpaced(0, form.length, 21).filter((at) => at > form.aft && at < form.fore);
  const stations = [form.aft, ...inner, form.fore].filter((at) => Math.abs(at - station) > 1e-6);
  const x = [...stations, station].sort((a, b) => a - b);
  const sections = x.map((at) => girderLoadsAt(full.strips, at));
  const levels = (load: GirderLoad): number[] =>
    sections.map((at) =>
      waves.designValue((heading) => full.at(heading).map((response) => magnitude(LOADS[load](at, response)))),
    );
  return { x, ...byLoad(levels) };
}
