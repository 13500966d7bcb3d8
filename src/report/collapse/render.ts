// A run's part of the page. Its curves, peaks and tables stand without a script, which adds the slider.
import { entriesOf, type Branch } from "../../analysis/result.js";
import { SENSES, type Sense } from "../../base/sense.js";
import type { DividedSection } from "../../geometry/elements.js";
import { areaAverage } from "../../materials/panel.js";
import type { Point } from "../../model/model.js";
import { chartPicture } from "../draw/chart.js";
import { INK, MUTED, ORANGE, STATES, stressColour, type State } from "../draw/palette.js";
import { HALF_WIDTH, inlineSvg, type Picture, type Rendered } from "../draw/picture.js";
import { damageMarks, pathData, sheetFor, stiffenerLines, type Sheet } from "../draw/sheet.js";
import { fixed, withUnit } from "../format.js";
import { markup, type Content, type Markup } from "../markup.js";
import type { CollapseBlock } from "../page.js";
import { tableHtml } from "../table.js";
import { choice, colourRamp } from "./controls.js";
import { momentChart, SENSE_NAMES } from "./curves.js";
import { historiesOf, stateAt, type CollapseData, type Scales } from "./data.js";
import { curvePath, elementChart, elementFacts } from "./elements.js";
import { embedded, largestSize } from "./embed.js";
import { hullHtml } from "./hull.js";
import { collapseOrder, namesItsBay, peakStep } from "./order.js";
import { axisPath, sliderBranch } from "./stops.js";

const WIDTH = 620;

/** Each element's plating and stiffener. */
function outlinesOf({ nodes, elements }: DividedSection): Point[][][] {
  return elements.map(({ nodes: [from, to], stiffener, panel }) =>
    stiffener && panel.kind === "stiffened"
      ? [[nodes[from], stiffener.toe, nodes[to]], ...stiffenerLines(stiffener, panel.profile, panel.thickness)]
      : [[nodes[from], nodes[to]]],
  );
}

const drawn = (outline: Point[][], { toPixel }: Sheet): string => pathData(outline.map((line) => line.map(toPixel)));
const AXIS_STYLE = markup`stroke="${INK}" stroke-width="1.2" stroke-dasharray="8 4"`;
const AXIS_KEY = markup`<span><i style="border-top:1.5px dashed ${INK}"></i>Neutral axis</span>`;

function stateKey({ result }: CollapseBlock): Content {
  const torn = entriesOf(result).some(([, { failures }]) => failures.some(({ kind }) => kind === "rupture"));
  const states = Object.values(STATES).filter((state) => torn || state !== STATES.rupture);
  return [
    states.map(
      ({ name, colour, weight }) =>
        markup`<span><i style="height:${weight + 1}px;background:${colour}"></i>${name}</span>`,
    ),
    AXIS_KEY,
  ];
}

/** The section by state at the peak of a branch, or at the end of an incomplete one. */
function peakFigure(
  { model, section, result }: CollapseBlock,
  outlines: Point[][][],
  [sense, branch]: [Sense, Branch],
): Content {
  const step = peakStep(branch) ?? branch.moment.length - 1;
  const state = branch.states?.[step];
  if (!state) return undefined;
  const sheet = sheetFor(outlines.flat(2), HALF_WIDTH, 360, [12, 12]);
  const { bay } = branch;
  const histories = historiesOf(branch, outlines.length);
  const paths = (Object.keys(STATES) as State[]).map((name) => {
    const lines = outlines.filter((_, index) => stateAt(histories[index], step) === name).flat();
    return markup`<path d="${drawn(lines, sheet)}" stroke="${STATES[name].colour}" stroke-width="${0.7 * STATES[name].weight}"/>`;
  });
  const title = `${SENSE_NAMES[sense]}: ${branch.status === "complete" ? withUnit(branch.ultimateMoment, "MN·m") : "the last point reached, not a peak"}`;
  const content = markup`${sheet.rulers}${damageMarks(model.damage, sheet)}<g fill="none">${paths}<path d="${axisPath(state, section.elements, sheet)}" ${AXIS_STYLE}/></g>`;
  return markup`<div><h3>${title}${namesItsBay(result) && `, frame space ${bay}`}</h3>${inlineSvg({ ...sheet, title, content })}</div>`;
}

/** A click on a row moves the slider there. */
function orderHtml(branch: Branch, sense: Sense): Markup {
  const table = collapseOrder(branch, sense);
  return tableHtml(
    table,
    table.firsts.map(
      ({ step, element }) => markup` tabindex="0" data-sense="${sense}" data-step="${step}" data-element="${element}"`,
    ),
  );
}

function collapseData(
  block: CollapseBlock,
  outlines: Point[][][],
  sheet: Sheet,
  scales: Record<"moment" | "element", Scales>,
  fullStress: number,
): CollapseData {
  const { model, section, curves, result } = block;
  const paths = new Map<string, number>();
  const elements = section.elements.map((element, index) => {
    const path = curvePath(curves[index], element.crack?.strain ?? element.ruptureStrain, scales.element);
    if (!paths.has(path)) paths.set(path, paths.size);
    return {
      name: model.section?.plates[element.plate].name ?? "",
      facts: elementFacts(element, curves[index]),
      curve: paths.get(path) ?? 0,
      points: outlines[index].flat().map((point) => sheet.toPixel(point).map(Math.round) as Point),
    };
  });
  const [hogging, sagging] = SENSES.map((sense) => sliderBranch(block, sense, sheet, scales.moment));
  const [[first, { failures }]] = entriesOf(result)
    .filter(([, { states }]) => states?.length)
    .sort(([, a], [, b]) => (a.ultimateMoment ?? Infinity) - (b.ultimateMoment ?? Infinity));
  const buckled = failures.find(({ kind, mode }) => kind === "collapse" && mode !== "yield") ?? failures.at(0);
  return {
    first,
    chosen: buckled?.element ?? 0,
    branches: { hogging, sagging },
    elements,
    curves: [...paths.keys()],
    scales: scales.element,
    fullStress,
  };
}

/** The slider and the section beneath it, and the panel beside them. */
function explorer(
  block: CollapseBlock,
  outlines: Point[][][],
  moment: Scales,
  fullStress: number,
): [main: Markup, aside: Markup] {
  const { model, section, result } = block;
  const strains = entriesOf(result)
    .flatMap(([, branch]) => branch.states ?? [])
    .map(({ strain }) => largestSize(strain));
  const chart = elementChart(section.elements, largestSize(strains), fullStress);
  const sheet = sheetFor(outlines.flat(2), WIDTH, 460, [14, 14]);
  const picture: Picture = {
    ...sheet,
    title: "The section along the curve",
    content: markup`${sheet.rulers}${damageMarks(model.damage, sheet)}<g fill="none" stroke-linejoin="round">
      <path id="chosen" stroke="${INK}" stroke-opacity="0.25" stroke-width="11" stroke-linecap="round"/>
      <g id="elements">${outlines.map((outline) => markup`<path d="${drawn(outline, sheet)}"/>`)}</g>
      <path id="neutral-axis" ${AXIS_STYLE}/><circle id="ring" r="13" stroke="${INK}" stroke-width="1.5"/></g>`,
  };
  const ramp = colourRamp([-1, -0.5, 0, 0.5, 1].map(stressColour));
  const main = markup`<div class="scripted" hidden><div class="controls">
    ${choice(
      "sense",
      "Sense of bending",
      SENSES.map((sense) => [sense, SENSE_NAMES[sense]]),
    )}
    <input id="step" type="range" min="0" aria-label="Point of the curve">
    ${choice("colouring", "Colour by", [
      ["stress", "Stress"],
      ["state", "State"],
    ])}</div>
    <div id="section" tabindex="0" aria-label="The section. Arrow keys choose an element.">${inlineSvg(picture)}</div>
    <p class="key" id="stress-key">Compression ${fixed(fullStress, 0)}${ramp}<span>${fixed(fullStress, 0)} MPa tension</span>${AXIS_KEY}</p>
    <p class="key" id="state-key">${stateKey(block)}</p></div>`;
  const overlay = markup`<g fill="none"><path id="element-curve" stroke="${MUTED}" stroke-width="1.2"/>
    <path id="element-trace" stroke="${ORANGE}" stroke-width="2.5"/><circle id="element-point" r="4.5" fill="${INK}"/></g>`;
  const aside = markup`<aside class="scripted" hidden><h3 id="stop-title"></h3><dl id="stop-facts"></dl>
    <h3 id="element-title"></h3><dl id="element-facts"></dl>${inlineSvg(chart, overlay)}
    <p class="note">The ringed element's own curve, and in colour its path so far${result.model === "shell" && " in shells"}. <span class="screen">Click the section to choose another.</span></p>
    ${embedded("collapse-data", collapseData(block, outlines, sheet, { moment, element: chart.scales }, fullStress))}</aside>`;
  return [main, aside];
}

export function renderCollapse(block: CollapseBlock): Rendered {
  const { section, result, hull } = block;
  const chart = momentChart(result);
  const picture = chartPicture(chart, WIDTH, 340);
  const outlines = outlinesOf(section);
  const states = entriesOf(result).flatMap(([, branch]) => branch.states ?? []);
  const fullStress = Math.ceil(
    largestSize([
      ...section.elements.map(({ panel }) => areaAverage(panel, "yield")),
      ...states.map(({ stress }) => largestSize(stress)),
    ]) - 1e-6,
  );
  const [main, aside] = states.length > 0 ? explorer(block, outlines, picture.scales, fullStress) : [];
  const cursor = markup`<circle id="cursor" r="8" fill="${ORANGE}" fill-opacity="0.45" stroke="${INK}" visibility="hidden"/>`;
  const html = markup`<figure><h2>${chart.title}</h2><div class="explorer"><div>
    <div id="curves">${inlineSvg(picture, cursor)}</div>${main}</div>${aside}</div></figure>
    ${main && hull && hullHtml(hull, result, fullStress)}
    ${main && markup`<figure><h2>The section at the peak</h2><div class="pair">${entriesOf(result).map((entry) => peakFigure(block, outlines, entry))}</div><p class="key">${stateKey(block)}</p></figure>`}
    <div class="flow">${entriesOf(result).map(([sense, branch]) => orderHtml(branch, sense))}</div>`;
  const scripts = main ? ["collapse.client.js", ...(hull ? ["hull.client.js"] : [])] : [];
  return { html, pictures: { [chart.file]: chartPicture(chart) }, scripts };
}
