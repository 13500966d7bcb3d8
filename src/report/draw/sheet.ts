// A section to scale: what the drawing of a model and the views of its collapse have in common.
import { MM_PER_M } from "../../base/constants.js";
import { leftOf, moved } from "../../geometry/line.js";
import type { Profile } from "../../materials/profile.js";
import type { Damage, Point } from "../../model/model.js";
import { plain } from "../format.js";
import { markup, type Markup } from "../markup.js";
import type { Box, Pixel } from "./labels.js";
import { MUTED, PURPLE } from "./palette.js";

/** Room for the rulers, px. */
const RULER = { left: 46, bottom: 34 };

export interface Sheet {
  width: number;
  height: number;
  /** The part inside the rulers. */
  frame: Box;
  /** Pixels to a mm. */
  scale: number;
  toPixel: (point: Point) => Pixel;
  rulers: Markup;
}

/** The least of 1, 2 and 5 times a power of ten that is no less than `least`. */
export function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((digit) => digit * power >= least) ?? 10);
}

/** Multiples of a round step between two lengths. */
function roundValues(low: number, high: number, leastStep: number): number[] {
  const step = roundStep(leastStep);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, i) => (first + i) * step);
}

/** The point in the middle of a sheet's frame, and the pixels to a mm. */
export interface Viewpoint {
  centre: Point;
  scale: number;
}

/** Fits the points, with `pad` pixels round them, into a sheet of this size. `depth` is their own height, mm. */
export function fitted(points: Point[], width: number, height: number, pad: Pixel): Viewpoint & { depth: number } {
  const finite = points.filter((point) => point.every(Number.isFinite));
  const [[left, right], [bottom, top]] = [0, 1].map((axis) =>
    [Math.min, Math.max].map((pick) => finite.reduce((end, point) => pick(end, point[axis]), finite[0]?.[axis] ?? 0)),
  );
  const room = [width - RULER.left - 2 * pad[0], height - RULER.bottom - 2 * pad[1]];
  const scale = Math.min(room[0] / (right - left || 1), room[1] / (top - bottom || 1));
  return { centre: [(left + right) / 2, (bottom + top) / 2], scale, depth: top - bottom };
}

/** Fits the points into `width` and no more than `mostHeight`. */
export function sheetFor(points: Point[], width: number, mostHeight: number, pad: Pixel): Sheet {
  const view = fitted(points, width, mostHeight, pad);
  return sheetAt(view, width, Math.ceil(view.depth * view.scale) + 2 * pad[1] + RULER.bottom, pad[1] - 6);
}

/** The upright ruler leaves `margin` pixels bare at each end. */
export function sheetAt({ centre, scale }: Viewpoint, width: number, height: number, margin: number): Sheet {
  const frame = { left: RULER.left, top: 0, width: width - RULER.left, height: height - RULER.bottom };
  const middle = frame.left + frame.width / 2;
  const toPixel = ([y, z]: Point): Pixel => [
    middle + (y - centre[0]) * scale,
    frame.height / 2 + (centre[1] - z) * scale,
  ];

  const metres = (mm: number): string => plain(mm / MM_PER_M).replace("-", "−");
  const [reach, rise] = [(frame.width / 2 - 14) / scale, (frame.height / 2 - margin) / scale];
  const across = roundValues(centre[0] - reach, centre[0] + reach, 50 / scale).map((y) => {
    const [x] = toPixel([y, 0]);
    return markup`<path d="M${x} ${frame.height}v4" stroke="${MUTED}"/><text x="${x}" y="${frame.height + 16}" text-anchor="middle">${metres(y)}</text>`;
  });
  const up = roundValues(centre[1] - rise, centre[1] + rise, 36 / scale).map((z) => {
    const [, y] = toPixel([0, z]);
    return markup`<path d="M${frame.left} ${y}h-4" stroke="${MUTED}"/><text x="${frame.left - 7}" y="${y + 4}" text-anchor="end">${metres(z)}</text>`;
  });
  const rulers = markup`<g fill="${MUTED}" font-size="11">
    <path d="M${frame.left} 0V${frame.height}H${width}" fill="none" stroke="#b8c0c8"/>${across}${up}
    <text x="${middle}" y="${frame.height + 31}" text-anchor="middle">y (m)</text>
    <text transform="translate(10 ${frame.height / 2}) rotate(-90)" text-anchor="middle">z (m)</text></g>`;
  return { width, height, frame, scale, toPixel, rulers };
}

/** The mid-lines of a stiffener's web and flange. `toe` is on the mid-plane of plating this thick. */
export function stiffenerLines(
  { toe, direction }: { toe: Point; direction: Point },
  profile: Profile,
  thickness: number,
): Point[][] {
  const { shape, webHeight, flangeWidth, flangeThickness } = profile;
  const top = moved(toe, direction, thickness / 2 + webHeight + flangeThickness / 2);
  if (flangeWidth === 0) return [[toe, top]];
  const across = leftOf(direction);
  if (shape === "T")
    return [
      [toe, top],
      [moved(top, across, -flangeWidth / 2), moved(top, across, flangeWidth / 2)],
    ];
  // A model does not say which way an angle faces. It is drawn facing down, or else outboard.
  const facing = Math.abs(across[1]) > 0.5 ? -across[1] : across[0] * toe[0];
  return [[toe, top, moved(top, across, facing < 0 ? -flangeWidth : flangeWidth)]];
}

/** SVG path data. Lines that could not be placed are left out. */
export function pathData(lines: Pixel[][]): string {
  return lines
    .filter((line) => line.length > 0 && line.flat().every(Number.isFinite))
    .map((line) => `M${line.map((pixel) => pixel.map((value) => Math.round(value * 10) / 10).join(" ")).join("L")}`)
    .join("");
}

/** The rectangles of damage, cut to the sheet. */
export function damageMarks(damage: Damage[], { frame, toPixel }: Sheet): Markup[] {
  return damage.map(({ from, to }) => {
    const corners = [from, to].map(toPixel);
    const [left, right] = corners.map(([x]) => Math.min(Math.max(x, frame.left), frame.left + frame.width - 1));
    const [top, bottom] = corners.map(([, y]) => Math.min(Math.max(y, 1), frame.height));
    return markup`<path class="damage" d="M${left} ${top}H${right}V${bottom}H${left}z" fill="${PURPLE}" fill-opacity="0.18" stroke="${PURPLE}" stroke-dasharray="4 3"><title>Damage</title></path>`;
  });
}
