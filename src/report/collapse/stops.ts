// The section at each stop of the slider.
import type { SectionState } from "../../analysis/result.js";
import { MM_PER_M } from "../../base/constants.js";
import type { Sense } from "../../base/sense.js";
import type { SectionElement } from "../../geometry/elements.js";
import { dot, minus, moved } from "../../geometry/line.js";
import type { Point } from "../../model/model.js";
import { pathData, type Sheet } from "../draw/sheet.js";
import { fixed, percent, withUnit } from "../format.js";
import type { CollapseBlock, Fact } from "../page.js";
import { SENSE_NAMES } from "./curves.js";
import { historiesOf, pixelOf, type CollapseData, type Scales, type Stop } from "./data.js";
import { spread } from "./embed.js";
import { namesItsBay, peakStep } from "./order.js";

const MOST_STOPS = 150;
/** Stops times elements, in one sense. It bounds the page's size. */
const MOST_VALUES = 120_000;

/** A point of the neutral axis in mm, unless the section has none. */
function pointOnAxis({ neutralAxis, strain }: SectionState, elements: SectionElement[]): Point | undefined {
  if (neutralAxis.height !== null) return [0, neutralAxis.height * MM_PER_M];
  if (neutralAxis.rotation === 0) return undefined;
  // An upright axis has no height. It lies where a straight line fitted to the strains passes through zero.
  const mean = (value: (y: number, strain: number) => number): number =>
    elements.reduce((sum, { centroid }, i) => sum + value(centroid[0], strain[i]), 0) / elements.length;
  const [middle, average] = [mean((y) => y), mean((_, strain) => strain)];
  const slope = mean((y, strain) => (y - middle) * strain) / mean((y) => (y - middle) ** 2);
  return slope ? [middle - average / slope, 0] : undefined;
}

/** Path data of the neutral axis, across the sheet's frame. */
export function axisPath(state: SectionState, elements: SectionElement[], { toPixel, frame }: Sheet): string {
  const point = pointOnAxis(state, elements);
  if (!point) return "";
  const angle = (state.neutralAxis.rotation * Math.PI) / 180;
  const [origin, direction]: Point[] = [toPixel(point), [Math.cos(angle), -Math.sin(angle)]];
  const corners: Point[] = [
    [frame.left, frame.top],
    [frame.left + frame.width, frame.top + frame.height],
  ];
  const crossings = (
    [
      [1, 0],
      [0, 1],
    ] as Point[]
  ).map((axis) =>
    corners.map((corner) => dot(minus(corner, origin), axis) / dot(direction, axis)).sort((a, b) => a - b),
  );
  const ends = [Math.max(crossings[0][0], crossings[1][0]), Math.min(crossings[0][1], crossings[1][1])];
  return ends[0] < ends[1] ? pathData([ends.map((along) => moved(origin, direction, along))]) : "";
}

function axisText({ neutralAxis: { height, rotation } }: SectionState): string {
  if (height === null) return rotation === 0 ? "none" : "upright";
  // Where a steep axis crosses the centreline says little.
  const parts = [
    Math.abs(rotation) < 60 && withUnit(height, "m"),
    Math.abs(rotation) >= 0.05 && `turned ${fixed(rotation, 1)}°`,
  ];
  return parts.filter(Boolean).join(", ");
}

export function sliderBranch(
  { result, section, hull }: CollapseBlock,
  sense: Sense,
  sheet: Sheet,
  scales: Scales,
): CollapseData["branches"][Sense] {
  const branch = result[sense];
  if (!branch) return { stops: [], start: 0, histories: [] };
  const { elements } = section;
  const { states = [], curvature, moment, ultimateMoment } = branch;
  const peak = peakStep(branch);
  const last = states.length - 1;
  const needed = [peak ?? last, branch.failures[0]?.step, ...(hull?.[sense]?.frames.map(({ step }) => step) ?? [])];
  const steps = spread(states.length, Math.min(MOST_STOPS, Math.max(12, MOST_VALUES / elements.length)), needed);
  const stops = steps.map((step): Stop => {
    const state = states[step];
    const stage =
      peak === undefined
        ? "incomplete"
        : step === peak
          ? "at the peak"
          : step < peak
            ? "before the peak"
            : "after the peak";
    const share = ultimateMoment ? ` (${percent(moment[step] / ultimateMoment, 0)})` : "";
    return {
      step,
      at: pixelOf(scales, [curvature[step], moment[step]]),
      title: `${SENSE_NAMES[sense]}, ${stage}`,
      facts: [
        ["Moment", withUnit(moment[step], "MN·m") + share],
        ["Curvature", withUnit(curvature[step], "/m")],
        ["Neutral axis", axisText(state)],
        ...(namesItsBay(result) ? [["Frame space", String(branch.bay)] as Fact] : []),
      ],
      axis: axisPath(state, elements, sheet),
      strain: state.strain.map((strain) => Math.round(strain * 1e6)),
      stress: state.stress.map((stress) => Math.round(stress * 10)),
    };
  });
  return { stops, start: Math.max(0, steps.indexOf(peak ?? last)), histories: historiesOf(branch, elements.length) };
}
