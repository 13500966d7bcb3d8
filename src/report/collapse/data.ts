// What the page's scripts are given. Lengths are in the pictures' pixels unless a field says otherwise.
import type { Branch, BySenseAsked } from "../../analysis/result.js";
import type { MeshView } from "../../analysis/view.js";
import type { Sense } from "../../base/sense.js";
import type { Pixel } from "../draw/labels.js";
import type { State } from "../draw/palette.js";
import type { Fact } from "../page.js";

/** What turns a chart's values into its picture's pixels. */
export type Scales = Record<"x" | "y", { domain: [number, number]; range: [number, number] }>;

export function pixelOf(scales: Scales, values: [x: number, y: number]): Pixel {
  return [scales.x, scales.y].map(
    ({ domain, range }, axis) =>
      range[0] + ((values[axis] - domain[0]) / (domain[1] - domain[0])) * (range[1] - range[0]),
  ) as Pixel;
}

/** One stop of the slider. */
export interface Stop {
  /** The index of the curve's point. */
  step: number;
  /** On the chart of moment against curvature. */
  at: Pixel;
  title: string;
  facts: Fact[];
  /** Path data of the neutral axis. */
  axis: string;
  /** Of each element, tension positive: whole millionths, and tenths of a MPa. */
  strain: number[];
  stress: number[];
}

/** An element's failures, in order. */
export type History = [step: number, state: State][];

/** Each element's failures, in the frame space whose states the branch holds. */
export function historiesOf(branch: Branch, count: number): History[] {
  const histories = Array.from({ length: count }, (): History => []);
  for (const { element, bay, step, kind } of branch.failures) {
    if (element === undefined || bay !== branch.bay) continue;
    // What is torn stays torn.
    if (histories[element].at(-1)?.[1] !== "rupture") histories[element].push([step, kind]);
  }
  return histories;
}

export const stateAt = (history: History, step: number): State =>
  history.findLast(([from]) => from <= step)?.[1] ?? "intact";

export interface CollapseData {
  /** The sense and the element that the page opens on. */
  first: Sense;
  chosen: number;
  branches: Record<Sense, { stops: Stop[]; start: number; histories: History[] }>;
  /** `curve` is an index into `curves`, which are path data. */
  elements: { name: string; facts: Fact[]; curve: number; points: Pixel[] }[];
  curves: string[];
  /** Of the element's chart: strain in thousandths against MPa. */
  scales: Scales;
  /** The stress at the ends of the colour scale, MPa. */
  fullStress: number;
}

/** A frame's values as whole numbers, each less that of the frame before, which keeps the page small. */
export interface FrameData {
  step: number;
  /** Says which point of the curve it is. */
  caption: string;
  /** In multiples of the mesh's `unit` m, then two values for each quad: its stress and its damage, in `SHADES`. */
  changes: number[];
}

/** The steps of colour from none to the full stress, or to the full damage. */
export const SHADES = 32;

export interface MeshData extends Omit<MeshView, "frames"> {
  unit: number;
  frames: FrameData[];
}

export type HullData = BySenseAsked<MeshData>;

/** The state of the page's controls. */
export interface View {
  sense: Sense;
  step: number;
  colouring: "stress" | "state";
}
