// The drawing's layers as SVG, from the report's own parts.
import { signal } from "@preact/signals";
import type { Branch } from "../analysis/result.js";
import type { Point } from "../model/model.js";
import { historiesOf } from "../report/collapse/data.js";
import { peakStep } from "../report/collapse/order.js";
import { faultMark } from "../report/draw/drawing-faults.js";
import { crackMark, plateLabels } from "../report/draw/drawing.js";
import { LabelSpace } from "../report/draw/labels.js";
import { BLUE, INK, MUTED, SERIES_COLOURS, STATES, stressColour, VERMILION } from "../report/draw/palette.js";
import { BANDS, elementMarks, SHADES } from "../report/draw/plan.js";
import { damageMarks, pathData, type Sheet } from "../report/draw/sheet.js";
import { fixed, plain } from "../report/format.js";
import { markup, type Markup } from "../report/markup.js";
import { crackPoints } from "./pointer.js";
import { bent, judged, pinned, stage } from "./results.js";
import { isSelected, scene, spaces } from "./scene.js";

export const COLOURINGS = {
  plain: "Plain",
  thickness: "Thickness",
  steel: "Steel",
  utilisation: "Utilisation",
  order: "Order of collapse",
  stress: "Stress",
};

export const colouring = signal<keyof typeof COLOURINGS>("thickness");

/** Elements or plates of one colour. */
export interface Band {
  name: string;
  colour: string;
  weight: number;
  lines: Point[][][];
}

const SELECTED = "#ffd54a";
/** From light to dark, so that it reads without its hues. */
const RISING = ["#7fc8e8", "#3f9fd0", "#0f72b0", "#3b4c9c", "#63247f", "#3a0b3f"];

export const stepOf = (branch: Branch): number =>
  Math.min(stage.value.step ?? peakStep(branch) ?? Infinity, branch.moment.length - 1);

function plateBands(by: "thickness" | "steel"): Band[] {
  const { outlines, plates } = scene.value;
  const sizes = [...new Set(plates.map(({ thickness }) => thickness))].sort((a, b) => a - b);
  const count = Math.min(RISING.length, sizes.length);
  const bandOf = (size: number): number =>
    Math.floor((count * sizes.findIndex((one) => Object.is(one, size))) / sizes.length);
  const steels = [...new Set(plates.flatMap((plate) => [plate, ...plate.stiffeners].map(({ material }) => material)))];
  const bands = Array.from({ length: by === "steel" ? steels.length : count }, (_, band): Band => {
    if (by === "steel")
      return { name: steels[band], colour: SERIES_COLOURS[band % SERIES_COLOURS.length], weight: 2.5, lines: [] };
    const own = sizes.filter((size) => bandOf(size) === band);
    const name = `${[...new Set([own[0], own.at(-1)])].map(plain).join("–")}${band === count - 1 ? " mm" : ""}`;
    const shade = count === 1 ? 2 : Math.round((band * (RISING.length - 1)) / (count - 1));
    return { name, colour: RISING[shade], weight: 2.2 + 0.3 * shade, lines: [] };
  });
  for (const { member, plating, stiffeners } of outlines) {
    const { thickness, material, stiffeners: rows } = plates[member.plate];
    const { lines } = bands[by === "steel" ? steels.indexOf(material) : bandOf(thickness)];
    lines.push(...plating.map((line) => [line]));
    if (stiffeners.length > 0)
      (by === "steel" ? bands[steels.indexOf(rows[0].material)].lines : lines).push([[], ...stiffeners]);
  }
  return bands;
}

const sorted = (kinds: Omit<Band, "lines">[], elements: Point[][][], bandOf: (element: number) => number): Band[] =>
  kinds.map((kind, band) => ({ ...kind, lines: elements.filter((_, i) => bandOf(i) === band) }));

function collapseBands(by: "order" | "stress"): Band[] {
  const { result, elements = [] } = bent.value.value ?? {};
  const branch = result?.[stage.value.sense];
  if (!branch?.states?.length) return [];
  const step = stepOf(branch);
  if (by === "stress") {
    const full = branch.states.reduce((most, { stress }) => stress.reduce((a, b) => Math.max(a, Math.abs(b)), most), 1);
    const shares = [-1, -0.75, -0.5, -0.25, 0, 0.25, 0.5, 0.75, 1];
    const kinds = shares.map((share) => ({
      name: fixed(share * full, 0) + (share === 1 ? " MPa" : ""),
      colour: stressColour(share),
      weight: 2 + 1.5 * Math.abs(share),
    }));
    return sorted(kinds, elements, (i) => Math.round((4 * branch.states![step].stress[i]) / full) + 4);
  }
  const failures = historiesOf(branch, elements.length).map((history) => history.filter(([from]) => from <= step));
  const [first, peak] = [branch.failures.find(({ kind }) => kind === "collapse")?.step, peakStep(branch) ?? Infinity];
  const kinds = [
    STATES.intact,
    STATES.yield,
    { name: "Collapsed first", colour: "#7a1f00", weight: 4.5 },
    { ...STATES.collapse, name: "By the peak" },
    { name: "After it", colour: "#f2b27a", weight: 2.5 },
    STATES.rupture,
  ];
  return sorted(kinds, elements, (i) => {
    const [from, state] = failures[i].at(-1) ?? [0, "intact"];
    return state === "collapse"
      ? from === first
        ? 2
        : from <= peak
          ? 3
          : 4
      : { intact: 0, yield: 1, rupture: 5 }[state];
  });
}

/** With `stale`, they are of an earlier edit. */
export function colourBands(): { bands: Band[]; stale: boolean } {
  const by = colouring.value;
  if (by === "plain") return { bands: [], stale: false };
  if (by === "thickness" || by === "steel") return { bands: plateBands(by), stale: false };
  if (by !== "utilisation") return { bands: collapseBands(by), stale: bent.value.state === "stale" };
  const { value, state } = judged.value;
  const bandOf = (i: number): number => BANDS.findIndex(({ most }) => value!.utilisations[i] <= most);
  return { bands: value ? sorted(BANDS, value.elements, bandOf) : [], stale: state === "stale" };
}

export function sectionLayers(sheet: Sheet, { bands, stale }: ReturnType<typeof colourBands>): Markup {
  const { model, outlines, faults, inFile } = scene.value;
  const { toPixel, frame } = sheet;
  const data = (lines: Point[][]): string => pathData(lines.map((line) => line.map(toPixel)));
  const inPixels = (elements: Point[][][]) => elements.map((lines) => lines.map((line) => line.map(toPixel)));
  const stroke = (lines: Point[][], colour: string, width: number): Markup =>
    markup`<path d="${data(lines)}" fill="none" stroke="${colour}" stroke-width="${width}" stroke-linecap="round"/>`;
  const plating = (wanted: (plate: number) => boolean): Point[][] =>
    outlines.filter(({ member }) => wanted(member.plate)).flatMap((outline) => outline.plating);
  const shading = spaces.value.map(({ outlines: own, kind, compartment, at }, index) => {
    const chosen = isSelected("space", index);
    if (compartment === undefined && !chosen) return undefined;
    const [[x, y], fill] = [toPixel(at), chosen ? SELECTED : SHADES[kind ?? "void"]];
    return markup`<g fill="${fill}" fill-opacity="${chosen ? 0.4 : 0.16}"><path d="${data(own)}"/>${own.length === 0 && markup`<circle cx="${x}" cy="${y}" r="30"/>`}</g>`;
  });
  const [left, top] = toPixel([0, 0]);
  const coloured = bands.length > 0 && !stale;
  return markup`<path d="M${left} 0V${frame.height}M${frame.left} ${top}h${frame.width}" stroke="${MUTED}" stroke-width="0.6" stroke-dasharray="12 3 2 3"/>
    ${shading}${pinned.value && markup`<g opacity="0.3">${elementMarks(inPixels(pinned.value.elements), MUTED, 1)}</g>`}
    ${stroke(
      plating((plate) => isSelected("plate", inFile(plate))),
      SELECTED,
      11,
    )}
    ${
      !coloured && [
        stroke(
          outlines.flatMap(({ stiffeners }) => stiffeners),
          BLUE,
          1.1,
        ),
        stroke(
          plating(() => true),
          INK,
          2,
        ),
      ]
    }
    <g opacity="${stale ? 0.25 : 1}">${bands.map(({ lines, colour, weight }) => elementMarks(inPixels(lines), colour, weight))}</g>
    ${stroke(
      plating((plate) => faults.some((fault) => !fault.warning && fault.plate === plate)),
      VERMILION,
      3.5,
    )}
    ${damageMarks(model?.damage ?? [], sheet).map((mark, i) => markup`<g stroke-width="${isSelected("damage", i) ? 3 : 1}">${mark}</g>`)}
    ${crackPoints(scene.value).map((at, i) => at && isSelected("crack", i) && stroke([[at, at]], SELECTED, 22))}`;
}

/** The marks of the mistakes and the cracks, and with `named` the plates' names, which take longer to place. */
export function labelLayer(sheet: Sheet, named: boolean): Markup {
  const { model, members, plates, outlines, faults } = scene.value;
  const space = new LabelSpace(sheet.frame);
  for (const { plating, stiffeners } of named ? outlines : [])
    for (const line of [...plating, ...stiffeners]) space.takeLine(line.map(sheet.toPixel));
  const marks = faults.map((fault, index) => {
    const line = members.find(({ plate }) => plate === fault.plate)?.line;
    const at = fault.point ?? line?.pointAt(line.length / 2);
    return at?.every(Number.isFinite) && faultMark(sheet.toPixel(at), index + 1, fault, space);
  });
  const cracks = crackPoints(scene.value).map(
    (at, i) => at && crackMark(sheet.toPixel(at), model!.cracks[i].length, space),
  );
  return markup`${named && plateLabels(members, plates, space, sheet)}${cracks}${marks}`;
}
