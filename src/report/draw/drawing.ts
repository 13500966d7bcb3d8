// The section as it was entered, to scale. It is drawn from the plates alone, so that a faulty one can be seen too.
import { MM_PER_M } from "../../base/constants.js";
import type { DividedSection } from "../../geometry/elements.js";
import { distance, leftOf, moved, straightCuts } from "../../geometry/line.js";
import { inOpening, JOINT_TOLERANCE, sectionMembers, type Member } from "../../geometry/members.js";
import type { Plate, Point } from "../../model/model.js";
import { counted, fixed, plain } from "../format.js";
import { markup, shortened, textWidth, type Content, type Markup } from "../markup.js";
import type { DrawingBlock } from "../page.js";
import { tableHtml } from "../table.js";
import { faultList, faultMark, faultsOf, withoutStandIns, type Fault } from "./drawing-faults.js";
import { LabelSpace, type Pixel } from "./labels.js";
import { label } from "./leaders.js";
import { BLUE, INK, MUTED, VERMILION } from "./palette.js";
import { figure, FULL_WIDTH, haloText, type Picture, type Rendered } from "./picture.js";
import { damageMarks, pathData, sheetFor, stiffenerLines, type Sheet } from "./sheet.js";

const MOST_HEIGHT = 720;
/** No drawing has room for more labels, and seeking it is slow. */
const MOST_LABELS = 150;
const SHARES_ALONG = [0.5, 0.35, 0.65, 0.2, 0.8];

export interface Outline {
  member: Member;
  /** The stretches between its openings. */
  plating: Point[][];
  stiffeners: Point[][];
}

export function outlinesOf(members: Member[], plates: Plate[]): Outline[] {
  const ends = members.flatMap(({ plate }) => [plates[plate].from, plates[plate].to]);
  const size = 2 * Math.max(...ends.map((end) => distance(end, ends[0])));
  return members.map((member) => {
    const { line } = member;
    const { stiffeners: groups, thickness } = plates[member.plate];
    // Stiffeners that dwarf the section mean points given in metres. They would hide it.
    const stiffeners = member.stiffeners
      .filter(
        ({ group, along }) => groups[group].profile.webHeight < size && !inOpening(member, along, JOINT_TOLERANCE),
      )
      .flatMap((stiffener) => stiffenerLines(stiffener, groups[stiffener.group].profile, thickness || 0));
    const stops = [0, line.length, ...member.openings.flat()].sort((a, b) => a - b);
    const plating = stops
      .slice(1)
      .flatMap((end, i) => (inOpening(member, (stops[i] + end) / 2) ? [] : [straightCuts(line, stops[i], end)]))
      .map((cuts) => cuts.map((along) => line.pointAt(along)));
    return { member, stiffeners, plating };
  });
}

function plateMark(
  { member, plating, stiffeners }: Outline,
  plate: Plate,
  faulty: boolean,
  { toPixel, scale }: Sheet,
): Markup {
  const { line } = member;
  const thickness = Math.min(7, plate.thickness * scale || 0);
  const weight = Math.max(faulty ? 3 : 1.7, thickness);
  const seams = [0, line.length].map((along) =>
    [-1, 1].map((side) => moved(line.pointAt(along), leftOf(line.tangentAt(along)), (side * (weight / 2 + 2)) / scale)),
  );
  const data = (lines: Point[][]): string => pathData(lines.map((points) => points.map(toPixel)));
  return markup`<g class="plate" fill="none"><title>${plate.name}, ${plain(plate.thickness)} mm</title>
    <path d="${data(stiffeners)}" stroke="${BLUE}" stroke-width="${Math.max(0.9, 0.6 * thickness)}"/>
    <path d="${data(plating)}" stroke="${faulty ? VERMILION : (plate.effectiveness ?? 1) < 1 ? MUTED : INK}" stroke-width="${weight}"/>
    <path d="${data(seams)}" stroke="${INK}" stroke-width="0.7"/></g>`;
}

/** Names and thicknesses where they fit, else numbers; then the stiffeners' profiles in the room that is left. */
export function plateLabels(members: Member[], plates: Plate[], space: LabelSpace, { toPixel }: Sheet): Content {
  const own = plates.map((_, index) => members.filter(({ plate }) => plate === index));
  const lengths = own.map(([{ line }]) => line.length);
  const labelled = new Set([...plates.keys()].sort((a, b) => lengths[b] - lengths[a]).slice(0, MOST_LABELS));
  const names = plates.map(({ name, thickness }, index) => {
    if (!labelled.has(index)) return undefined;
    const anchors = own[index].flatMap(({ line }) =>
      SHARES_ALONG.map((share) => toPixel(line.pointAt(share * line.length))),
    );
    const [short, thick] = [shortened(name, 28), plain(thickness)];
    const shown = markup`${short} <tspan font-weight="bold">${thick}</tspan>`;
    return (
      label(space, anchors, `${short} ${thick}`, [12, 20, 32, 48, 68, 92], shown) ??
      label(space, anchors, `#${index + 1}`, [6, 14, 26, 44, 70, 110])
    );
  });
  const profiles = plates.flatMap(({ stiffeners }, index) =>
    stiffeners.map(({ designation, profile }, group) => {
      const anchors = own[index].toReversed().flatMap((member) => {
        const placed = member.stiffeners.filter((stiffener) => stiffener.group === group);
        const some = new Set(SHARES_ALONG.flatMap((share) => placed.at(Math.floor(share * placed.length)) ?? []));
        return [...some].map(({ toe, direction }) => toPixel(moved(toe, direction, profile.webHeight)));
      });
      return (
        plates.length <= 16 &&
        label(space, anchors, designation, [9, 18], markup`<tspan fill="${BLUE}">${designation}</tspan>`)
      );
    }),
  );
  return [names, profiles];
}

export function crackMark([x, y]: Pixel, length: number, space: LabelSpace): Markup {
  return markup`<path class="crack" d="M${x - 5} ${y - 5}l10 10m0-10l-10 10" stroke="${VERMILION}" stroke-width="2"/>${label(space, [[x, y]], `crack ${plain(length)}`, [12, 24, 40])}`;
}

function neutralAxis({ elements }: DividedSection, { toPixel, frame }: Sheet, space: LabelSpace): Markup {
  const total = elements.reduce((sum, { area }) => sum + area, 0);
  const height = elements.reduce((sum, { area, centroid }) => sum + area * centroid[1], 0) / total;
  const [, y] = toPixel([0, height]);
  const line: Pixel[] = [
    [frame.left, y],
    [frame.left + frame.width, y],
  ];
  space.takeLine(line);
  const text = `NA ${fixed(height / MM_PER_M, 2)} m`;
  const box = { left: frame.left + 3, top: y - 17, width: textWidth(text, 11), height: 13 };
  space.take(box);
  return markup`<path d="${pathData([line])}" stroke="${MUTED}" stroke-width="0.8" stroke-dasharray="8 4"/><g fill="${MUTED}">${haloText(text, box, 11)}</g>`;
}

function sectionPicture(
  { model, section }: DrawingBlock,
  plates: Plate[],
  members: Member[],
  faults: Fault[],
): Picture {
  const outlines = outlinesOf(members, plates);
  const sheet = sheetFor(
    outlines.flatMap(({ plating, stiffeners }) => [...plating, ...stiffeners].flat()),
    FULL_WIDTH,
    MOST_HEIGHT,
    [70, 44],
  );
  const { toPixel, frame } = sheet;
  const space = new LabelSpace(frame);
  for (const { plating, stiffeners } of outlines)
    for (const line of [...plating, ...stiffeners]) space.takeLine(line.map(toPixel));
  const centreline: Pixel[] = [0, frame.height].map((y) => [toPixel([0, 0])[0], y]);

  const faulty = new Set(faults.map(({ warning, plate }) => (warning ? undefined : plate)));
  const marks = faults.map((fault, index) => {
    const line = members.find(({ plate }) => plate === fault.plate)?.line;
    const point = fault.point ?? line?.pointAt(line.length / 2);
    return point?.every(Number.isFinite) && faultMark(toPixel(point), index + 1, fault, space);
  });
  const cracks = model.cracks.map(({ plate, at, length }) => {
    const line = members.find((member) => plates[member.plate].name === plate)?.line;
    if (!line) return undefined;
    return crackMark(toPixel(line.pointAt(at)), length, space);
  });
  const content = markup`${sheet.rulers}
    ${model.section?.symmetric && markup`<path d="${pathData([centreline])}" stroke="${MUTED}" stroke-width="0.6" stroke-dasharray="12 3 2 3"/>`}
    ${section && neutralAxis(section, sheet, space)}
    ${outlines.map((outline) => plateMark(outline, plates[outline.member.plate], faulty.has(outline.member.plate), sheet))}
    ${damageMarks(model.damage, sheet)}${cracks}${plateLabels(members, plates, space, sheet)}${marks}`;
  return { title: `Section of ${model.name}`, width: FULL_WIDTH, height: sheet.height, content };
}

function plateTable(plates: Plate[]): Markup {
  const point = (at: Point): string => at.map(plain).join(",\u00a0");
  return tableHtml({
    title: "Plates, as built",
    columns: ["#", "Name", "From (mm)", "To (mm)", "Thickness (mm)", "Material", "Stiffeners"].map((title) => ({
      title,
    })),
    rows: plates.map(({ name, from, to, radius, thickness, material, stiffeners, effectiveness = 1 }, index) => [
      index + 1,
      effectiveness < 1 ? `${name}, ${plain(100 * effectiveness)}% effective` : name,
      point(from),
      point(to) + (radius === undefined ? "" : `; radius ${plain(radius)}`),
      plain(thickness),
      material,
      stiffeners.map(({ at, designation }) => `${at.length} × ${designation}`.replaceAll(" ", "\u00a0")).join("; "),
    ]),
  });
}

export function renderDrawing(block: DrawingBlock): Rendered {
  const { model } = block;
  if (!model.section?.plates.length) return { html: markup`` };
  const faults = faultsOf(block);
  const plates = model.section.plates.map((plate, index) =>
    withoutStandIns(
      plate,
      faults.filter((fault) => fault.plate === index),
    ),
  );
  const picture = sectionPicture(block, plates, sectionMembers(model.section), faults);
  const caption = [
    `${counted(plates.length, "plate")}${model.section.symmetric ? ", mirrored about the centreline" : ""}.`,
    block.keptPlates ? "Plates whose place could not be read are left out." : "",
    "Bold figures are thicknesses as built, in mm. The table has every plate, with or without room for a label.",
    plates.some(({ effectiveness = 1 }) => effectiveness < 1) ? "Grey plating is not fully effective." : "",
    model.damage.length > 0 ? "Steel inside a shaded rectangle is gone." : "",
  ];
  return {
    html: markup`${figure({ ...picture, title: "The section, to scale" }, caption.join(" "))}
      ${faultList(faults)}${plateTable(plates)}`,
    pictures: { section: picture },
  };
}
