// Where a model's mistakes and likely slips lie in its drawing.
import type { Problem } from "../../base/errors.js";
import { distance, moved } from "../../geometry/line.js";
import type { Plate } from "../../model/model.js";
import { markup, prose, type Markup } from "../markup.js";
import type { DrawingBlock } from "../page.js";
import { boxesAround, type LabelSpace, type Pixel } from "./labels.js";
import { INK, ORANGE, VERMILION } from "./palette.js";
import { pathData } from "./sheet.js";

export interface Fault extends Problem {
  warning: boolean;
  /** The index of its plate among those that are drawn. */
  plate?: number;
}

/** The mistakes, then the warnings that have a place in the section. */
export function faultsOf({ model, mistakes, keptPlates }: Omit<DrawingBlock, "kind">): Fault[] {
  return [...new Set([...mistakes, ...model.warnings])]
    .map((problem): Fault => {
      const [key, , inFile] = problem.path ?? [];
      const plate = key === "section" && typeof inFile === "number" ? (keptPlates?.indexOf(inFile) ?? inFile) : -1;
      return { ...problem, warning: model.warnings.includes(problem), plate: plate < 0 ? undefined : plate };
    })
    .filter(({ warning, point, plate }) => !warning || point !== undefined || plate !== undefined);
}

/** A value that could not be read has a stand-in, which must not be shown as the user's own. */
export function withoutStandIns(plate: Plate, faults: Fault[]): Plate {
  const unread = (...keys: (string | number)[]): boolean =>
    faults.some(({ warning, path = [] }) => !warning && keys.every((key) => path.slice(3).includes(key)));
  const lone = plate.stiffeners.length === 1;
  return {
    ...plate,
    thickness: unread("thickness") ? NaN : plate.thickness,
    stiffeners: plate.stiffeners.map((group, index) =>
      unread("profile", ...(lone ? [] : [index])) ? { ...group, designation: "?" } : group,
    ),
  };
}

/** A ring, and the fault's number beside it: round for a mistake and square for a warning. */
export function faultMark([x, y]: Pixel, number: number, { warning }: Fault, space: LabelSpace): Markup {
  space.take({ left: x - 10, top: y - 10, width: 20, height: 20 });
  const box = space.best(boxesAround([x, y], 20, 20, [14, 26, 40]));
  space.take(box);
  const [left, top] = [box.left + 10, box.top + 10];
  const rim = moved([x, y], [left - x, top - y], 10 / distance([x, y], [left, top]));
  const colour = warning ? ORANGE : VERMILION;
  return markup`<g class="${warning ? "slip" : "mistake"}" stroke="${colour}" stroke-width="2">
    <circle cx="${x}" cy="${y}" r="10" fill="none"/><path d="${pathData([[rim, [left, top]]])}"/>
    <rect x="${left - 9}" y="${top - 9}" width="18" height="18" rx="${warning ? 1 : 9}" fill="${colour}"/>
    <text x="${left}" y="${top + 4}" text-anchor="middle" font-weight="bold" fill="${warning ? INK : "white"}" stroke="none">${number}</text></g>`;
}

export function faultList(faults: Fault[]): Markup {
  const items = faults.map(({ line, place, message, warning }) => {
    const where = [warning ? "Warning" : "Mistake", line === undefined ? "" : `line ${line}`, place].filter(Boolean);
    return markup`<li><b>${where.join(", ")}:</b> ${prose(message)}</li>`;
  });
  return markup`${items.length > 0 && markup`<ol class="faults">${items}</ol>`}`;
}
