// A section's elements to scale: coloured by utilisation or another value, or with its compartments or its damage.
import type { SectionElement } from "../../geometry/elements.js";
import type { Point } from "../../model/model.js";
import type { CompartmentKind } from "../../model/schema/compartments.js";
import { fixed } from "../format.js";
import { markup, shortened, textWidth, type Markup } from "../markup.js";
import type { PlanBlock } from "../page.js";
import { LabelSpace, type Pixel } from "./labels.js";
import { label } from "./leaders.js";
import { BLUE, GREEN, INK, ORANGE, PURPLE, SKY, stressColour, VERMILION } from "./palette.js";
import { figure, FONT_SIZE, FULL_WIDTH, HALF_WIDTH, haloText, legend, type Picture, type Rendered } from "./picture.js";
import { damageMarks, pathData, sheetFor, stiffenerLines } from "./sheet.js";

const GREY = "#aab2bb";

/** They differ in weight as well as in hue, so that a failure shows in black and white. */
export const BANDS = [
  { most: 0.6, name: "Up to 0.6", colour: GREY, weight: 1.5 },
  { most: 0.8, name: "To 0.8", colour: SKY, weight: 2 },
  { most: 0.9, name: "To 0.9", colour: BLUE, weight: 2.5 },
  { most: 1, name: "To 1", colour: ORANGE, weight: 3 },
  { most: Infinity, name: "Over 1: fails", colour: VERMILION, weight: 5 },
];

const STEPS = 6;

/** Equal steps: red for a value's size, or from red to blue if it has a sign. */
function bandsOf({ least, most, decimals }: NonNullable<PlanBlock["field"]>): typeof BANDS {
  const limit = (step: number): number => least + ((most - least) * step) / STEPS;
  return Array.from({ length: STEPS }, (_, step) => {
    const share = least < 0 ? 1 - (2 * step) / (STEPS - 1) : -step / (STEPS - 1);
    return {
      most: step === STEPS - 1 ? Infinity : limit(step + 1),
      name: `${fixed(limit(step), decimals)} to ${fixed(limit(step + 1), decimals)}`,
      colour: stressColour(share),
      weight: 1.8 + 2.2 * Math.abs(share),
    };
  });
}

export const SHADES: Record<CompartmentKind, string> = {
  ballast: SKY,
  "cargo-oil": ORANGE,
  hold: ORANGE,
  fuel: PURPLE,
  "fresh-water": GREEN,
  void: GREY,
  dry: GREY,
};

export function linesOf({ nodes: ends, stiffener, panel }: SectionElement, nodes: Point[]): Point[][] {
  const plating = ends.map((node) => nodes[node]);
  return [
    plating,
    ...(stiffener && panel.kind === "stiffened" ? stiffenerLines(stiffener, panel.profile, panel.thickness) : []),
  ];
}

/** Each element is its plating's line, and then its stiffener's. */
export function elementMarks(elements: Pixel[][][], colour: string, weight: number): Markup {
  return markup`<g fill="none" stroke="${colour}"><path d="${pathData(elements.map(([plating]) => plating))}" stroke-width="${weight}"/>
    <path d="${pathData(elements.flatMap((lines) => lines.slice(1)))}" stroke-width="${0.6 * weight}"/></g>`;
}

function planPicture(block: PlanBlock, width: number): Picture {
  const { title, section, utilisations, field, spaces = [], labels = [], damage = [] } = block;
  const lines = section.elements.map((element) => linesOf(element, section.nodes));
  const sheet = sheetFor(lines.flat(2), width, 0.62 * width, width < FULL_WIDTH ? [16, 16] : [70, 34]);
  const pixels = lines.map((own) => own.map((line) => line.map(sheet.toPixel)));
  const room = new LabelSpace(sheet.frame);
  for (const line of pixels.flat()) room.takeLine(line);

  const shading = spaces.map(
    ({ kind, outline }) =>
      outline &&
      markup`<path d="${pathData([outline.map(sheet.toPixel)])}z" fill="${SHADES[kind]}" fill-opacity="0.22"/>`,
  );
  const stroked = (indices: number[], colour: string, weight: number): Markup =>
    elementMarks(
      indices.map((i) => pixels[i]),
      colour,
      weight,
    );
  const [values, bands] = field ? [field.values, bandsOf(field)] : [utilisations, utilisations ? BANDS : []];
  const bandOf = (i: number): number => bands.findIndex(({ most }) => (values?.[i] ?? NaN) <= most);
  const inBand = (band: number): number[] => [...lines.keys()].filter((i) => bandOf(i) === band);
  const steel = [
    inBand(-1).length > 0 && stroked(inBand(-1), INK, field ? 0.5 : 1.3),
    bands.map(({ colour, weight }, band) => stroked(inBand(band), colour, weight)),
  ];
  const texts = labels.map(({ text: whole, at, leader }) => {
    const [text, [x, y]] = [shortened(whole, 32), sheet.toPixel(at)];
    const [wide, high] = [textWidth(text, FONT_SIZE) + 4, FONT_SIZE + 1];
    const box = { left: x - wide / 2, top: y - high / 2, width: wide, height: high };
    if (leader || room.clash(box) > 0) return label(room, [[x, y]], text, [10, 18, 30, 46, 68]);
    room.take(box);
    return haloText(text, box);
  });
  const key = legend(
    bands.map(({ name, colour }) => ({ name, colour, style: "line" })),
    sheet.frame.left,
    width,
  );
  const content = markup`${key.content}<g transform="translate(0 ${key.height})">${sheet.rulers}${shading}${steel}${damageMarks(damage, sheet)}${texts}</g>`;
  return { title, width, height: sheet.height + key.height, content };
}

export function renderPlan(block: PlanBlock, paired: boolean): Rendered {
  const whole = planPicture(block, FULL_WIDTH);
  return {
    html: figure(paired ? planPicture(block, HALF_WIDTH) : whole, block.caption),
    pictures: { [block.file]: whole },
  };
}
