// What a shell model assumes, and what it leaves out.
import { MM_PER_M } from "../../base/constants.js";
import { describeProblem } from "../../base/errors.js";
import type { Sense } from "../../base/sense.js";
import { divideSection } from "../../geometry/divide.js";
import { piecesOf as hullPieces } from "../../geometry/elements.js";
import { sectionOf } from "../../geometry/layout.js";
import { sectionProperties } from "../../geometry/properties.js";
import type { PanelPlan } from "../../mesh/shell/panel.js";
import { piecesOf, type SectionPlan } from "../../mesh/shell/section.js";
import type { Stations } from "../../mesh/shell/stations.js";
import type { Model } from "../../model/model.js";
import { plateAssumptions, torqueWarnings, type Notes } from "../notes.js";
import { figure, listed } from "../../base/wording.js";
import type { ShellPath } from "./path.js";

const STEEL =
  "Every plate and stiffener is meshed in shells, with the model's initial deflections, residual stress and pressure, and no load-shortening curve. The steel hardens at E/1000 and never tears.";

/** A peak beyond this many times full yield is worth a warning. */
const HARDENED = 1.005;

const kept = (notes: (string | false)[]): string[] => notes.filter((note) => note !== false);

function extent({ bays, x }: Stations): string {
  return `${bays} frame space${bays > 1 ? "s" : ""} of ${figure(x[x.length - 1] / bays / MM_PER_M)} m, from mid-span to mid-span`;
}

/** A coarser mesh than this is stiff enough to be a few per cent too strong. */
const COARSE = 0.75;

const coarseness = (refine: number): string | false =>
  refine < COARSE &&
  `A mesh that is refined by only ${refine} is too stiff, so the result may be unsafe: check it with --refine 1. A small box has been 7% too strong at 0.5, and 30% at 0.25.`;

export function sectionNotes(model: Model, { stations, half, outline, refine }: SectionPlan): Notes {
  const { plates } = sectionOf(model);
  const altered = [...stations.frames].filter(([given, { span }]) => Math.abs(span / given - 1) > 1e-3);
  const tabulated = plates.filter(({ curve }) => curve).map(({ name }) => name);
  const assumptions = [
    STEEL,
    `${half ? "One side of the section" : "The whole section"} is modelled over ${extent(stations)}. The ends stay plane. The frames keep the section's shape and cannot fail.`,
    ...plateAssumptions(model),
  ];
  const warnings = kept([
    ...model.warnings.map(describeProblem),
    coarseness(refine),
    model.cracks.length > 0 &&
      "The shell model leaves out tearing, so the cracks are ignored, and a moment that stretches them may be far too high.",
    model.hull !== undefined &&
      "The shell model ignores the frames, openings, scantlings and pressures under `hull`. A 3-D analysis has them.",
    model.loads.shearForce !== 0 && "The shell model leaves out the shear force, so the moment may be too high.",
    ...torqueWarnings(model),
    plates.some(({ shearStress }) => shearStress) &&
      "In a section of shells, `shearStress` only lowers the plating's yield stress. Buckling in shear is left out, so the moment may be too high.",
    plates.some(({ transverseStress = 0 }) => transverseStress > 0) &&
      "In a section of shells, plating under `transverseStress` is deflected in square buckles alone. A `panel` also tries one long half wave, which may be weaker.",
    tabulated.length > 0 && `The shell model ignores the \`curve\` of ${listed(tabulated)}.`,
    ...altered.map(
      ([given, { span }]) =>
        `A frame spacing of ${figure(given)} mm does not fit the model's length, and is meshed as ${figure(span)} mm.`,
    ),
    piecesOf(outline).length > 1 &&
      hullPieces(divideSection(model)).length > 1 &&
      "The section is in separate pieces, which the model holds to one plane. No shear passes between them in a ship, so the moment may be far too high.",
  ]);
  return { assumptions, warnings };
}

export function pathWarnings(model: Model, sense: Sense, { mesh, moment, peak, cutShort }: ShellPath): string[] {
  if (peak === undefined) return [];
  const overPlastic = mesh.side[0] === 0 ? moment[peak] / sectionProperties(model).plasticMoment : 0;
  return kept([
    cutShort &&
      `In ${sense} the path could be followed only until the moment had fallen by ${(100 * (1 - moment[moment.length - 1] / moment[peak])).toFixed(1)}%.`,
    overPlastic > HARDENED &&
      `In ${sense} the peak is ${(100 * (overPlastic - 1)).toFixed(1)}% above the plastic moment. That rests on hardening and on large strains without tearing.`,
  ]);
}

export function panelNotes(
  model: Model,
  { panel, stations, refine }: PanelPlan,
  overYield: number,
  singleHalfWave: boolean = false,
): Notes {
  const assumptions = kept([
    STEEL,
    `The panel is one of an endless row, modelled over ${extent(stations)}. Its supported edges stay straight, and are free to move apart.`,
    (panel.transverseStress ?? 0) > 0 &&
      `Of plating that is deflected in square buckles or in one long half wave, the weaker counts. Here that is the ${singleHalfWave ? "second" : "first"}.`,
  ]);
  const warnings = kept([
    ...model.warnings.map(describeProblem),
    coarseness(refine),
    overYield > HARDENED &&
      `The peak is ${(100 * (overYield - 1)).toFixed(1)}% above full yield, which rests on hardening.`,
    model.panel?.curve !== undefined && "The shell model ignores the panel's `curve`.",
  ]);
  return { assumptions, warnings };
}
