// The assumptions and warnings that go with a bending result, whichever model gave it.
import { describeProblem } from "../base/errors.js";
import { figure, listed } from "../base/wording.js";
import { divideSection } from "../geometry/divide.js";
import { piecesOf, type DividedSection, type SectionElement } from "../geometry/elements.js";
import { sectionOf } from "../geometry/layout.js";
import { MAY_BE_UNSAFE, type CurveFamily, type PanelCurves } from "../materials/curves/curve.js";
import type { Model, Plate } from "../model/model.js";
import { entriesOf, type Branch, type BySenseAsked } from "./result.js";
import { elementCurves, type CurveSource } from "./section/capacity.js";

export interface Notes {
  assumptions: string[];
  warnings: string[];
}

const FAMILY_NOTES: Record<CurveFamily, string> = {
  physical: "Panel curves are best estimates, with the model's imperfections, residual stress and pressure.",
  csr: "Panel curves are the IACS Common Structural Rules', which ignore imperfections and pressure. Their torsional Euler stress and part of their plate curve are model-recalled and unverified.",
  dnv: "Panel curves peak at the characteristic strength of DnV Classification Note 30.1, a model-recalled and unverified reconstruction.",
  "dnv-mean":
    "Panel curves peak at the mean strength of DnV Classification Note 30.1, a model-recalled and unverified reconstruction.",
};

export function plateAssumptions({ section }: Model): string[] {
  const count = (has: (plate: Plate) => unknown): number => section?.plates.filter(has).length ?? 0;
  const partly = count(({ effectiveness = 1 }) => effectiveness < 1);
  return [
    partly > 0 &&
      `The \`effectiveness\` of ${partly} of the plates is below 1. Only that share of their steel counts, at the hull's full strain.`,
    count(({ openings }) => openings?.length) > 0 &&
      "An opening is taken to run the whole frame space, and to leave the plating beside it a free edge.",
  ].filter((note) => note !== false);
}

export function curveAssumptions(model: Model, family: CurveFamily): string[] {
  const cracks =
    "A crack starts to tear when the strip-yield model opens its tips to the steel's CTOD (model-recalled, unverified). It then runs until it meets a plate with `arrestsCracks`.";
  return [FAMILY_NOTES[family], ...(model.cracks.length > 0 ? [cracks] : []), ...plateAssumptions(model)];
}

/** Steel with less than this share of the section's area cannot make its moment unsafe. */
export const SLIGHT_SHARE = 0.03;

const areaOf = (elements: SectionElement[]): number => elements.reduce((sum, { area }) => sum + area, 0);

function panelWarnings(model: Model, elements: SectionElement[], curves: PanelCurves[]): string[] {
  const concerned = new Map<string, SectionElement[]>();
  for (const [index, { warnings }] of curves.entries())
    for (const warning of warnings) concerned.set(warning, [...(concerned.get(warning) ?? []), elements[index]]);
  const doubtful = elements.filter((_, i) => curves[i].warnings.some((warning) => warning.endsWith(MAY_BE_UNSAFE)));
  const slight = areaOf(doubtful) < SLIGHT_SHARE * areaOf(elements);
  return [...concerned].flatMap(([warning, own]) => {
    const names = new Set(own.map(({ plate }) => sectionOf(model).plates[plate].name));
    return slight && warning.endsWith(MAY_BE_UNSAFE)
      ? []
      : `${names.size > 1 ? "plates" : "plate"} ${listed(names)}: ${warning}`;
  });
}

export const LOOSE_PIECES =
  "The analysis bends all of it as one beam, but no shear passes between the pieces, so the moment may be far too high and unsafe.";

function pieceWarnings(model: Model, section: DividedSection): string[] {
  if (model.damage.length === 0 && !sectionOf(model).plates.some(({ openings }) => openings)) return [];
  const areas = piecesOf(section).map(areaOf);
  const loose = (areas.reduce((a, b) => a + b) - Math.max(...areas)) / areaOf(section.elements);
  return loose < SLIGHT_SHARE / 3
    ? []
    : [
        `${model.damage.length > 0 ? "The damage" : "An opening"} cuts ${figure(100 * loose)}% of the steel loose from the rest. ${LOOSE_PIECES}`,
      ];
}

const PLATING_KEYS = ["pressure", "transverseStress", "shearStress", "frameSpacing", "imperfections"] as const;

/** A longitudinal that is entered as plates has the loads, span and imperfections of the plating that it stands on. */
function ribWarnings(model: Model, { elements }: DividedSection): string[] {
  const { plates } = sectionOf(model);
  const withRibs = elements.filter(({ stiffener }) => stiffener?.plates);
  return PLATING_KEYS.flatMap((key) => {
    const differs = (own: number, base: number): boolean =>
      !!plates[own][key] && JSON.stringify(plates[own][key]) !== JSON.stringify(plates[base][key]);
    const ribs = withRibs.flatMap(
      ({ plate, stiffener }) => stiffener?.plates?.filter((own) => differs(own, plate)) ?? [],
    );
    const names = ribs.map((plate) => plates[plate].name);
    return names.length === 0
      ? []
      : `${listed(names)}: it is taken as a stiffener, so its own \`${key}\` is not used, ${MAY_BE_UNSAFE}`;
  });
}

/** The model's own warnings, and its panels', each once with the plates that it concerns. */
export function modelWarnings(model: Model, section: DividedSection, curves: PanelCurves[]): string[] {
  return [
    ...model.warnings.map(describeProblem),
    ...pieceWarnings(model, section),
    ...ribWarnings(model, section),
    ...panelWarnings(model, section.elements, curves),
  ];
}

/** For any analysis but a 3-D one. */
export function torqueWarnings({ loads }: Model): string[] {
  return !loads.torque
    ? []
    : [
        `The analysis ignores the torque of ${figure(loads.torque)} MN·m, so its moment may be too high. Only a 3-D analysis holds a torque.`,
      ];
}

/** Drawn sections have been over 10% too strong if this share of the steel collapsed by this share of the peak's curvature. */
export const EARLY = { steel: 0.1, curvature: 1 / 3 };

/** The physical curves are less sure long after their peaks. */
export function earlyCollapseWarnings({ elements }: DividedSection, branches: BySenseAsked<Branch>): string[] {
  return entriesOf(branches).flatMap(([sense, branch]) => {
    if (branch.status !== "complete") return [];
    const early = branch.failures.filter(
      ({ kind, mode, curvature }) =>
        kind === "collapse" && mode !== "yield" && curvature < EARLY.curvature * branch.ultimateCurvature,
    );
    const collapsed = new Set(early.flatMap(({ element = -1 }) => elements[element] ?? []));
    if (areaOf([...collapsed]) < EARLY.steel * areaOf(elements)) return [];
    return `In ${sense}, the hull's peak comes long after the collapse of ${listed(early.map(({ member }) => member))}, ${MAY_BE_UNSAFE}`;
  });
}

/** A tear in a frame is not followed into the plating. */
export function frameTearWarnings(branches: BySenseAsked<Branch>): string[] {
  return entriesOf(branches).flatMap(([sense, branch]) => {
    const tear = branch.failures.find(({ kind, frame }) => kind === "rupture" && frame !== undefined);
    if (
      !tear ||
      branch.status !== "complete" ||
      tear.moment > 0.99 * branch.ultimateMoment ||
      tear.curvature > branch.ultimateCurvature
    )
      return [];
    return `In ${sense}, "${tear.member}" starts to tear at ${figure(tear.moment)} MN·m. If the tear runs on into the plating, that is the capacity.`;
  });
}

/** The notes for an analysis that does not keep the section's curves. */
export function notesOn(model: Model, family: CurveFamily, source: CurveSource = family): Notes {
  const section = divideSection(model);
  return {
    assumptions: curveAssumptions(model, family),
    warnings: modelWarnings(model, section, elementCurves(section, model, source)),
  };
}
