// The curves against panels and sections that were drawn at random and collapsed in shells by bench/shells/collapse.ts.
import { analyseSection } from "../analysis/section/bending.js";
import { InputError } from "../base/errors.js";
import type { Sense } from "../base/sense.js";
import { singlePanel } from "../geometry/divide.js";
import { parseModel } from "../input/parse.js";
import { MAY_BE_UNSAFE, type CurveFamily } from "../materials/curves/curve.js";
import { panelCurves } from "../materials/curves/families.js";
import { PHYSICAL_MODEL_ERROR } from "../reliability/inputs/defaults.js";
import { fixed } from "../report/format.js";
import type { TableBlock } from "../report/page.js";
import { mean } from "../numerics/mean.js";
import { linesOf } from "./records.js";
import { finding, scatterOf, ultimateMoment, type Bench, type Row, type ValidationStudy } from "./study.js";

/** `peak` is the shells', in MPa or MN·m. It is null where they passed none. */
export interface DrawnCase {
  seed: number;
  kind: string;
  model: unknown;
  sense: Sense;
  angle: number;
  peak: number | null;
}

export const drawnCases = (bench: Bench, name: string): DrawnCase[] => linesOf(bench.read(`reference/${name}.jsonl`));

/** A family's strength over the shells', and whether it warned that this may be unsafe. */
interface Judged {
  kind: string;
  ratio: number;
  warned: boolean;
}

type Strength = (one: DrawnCase, family: CurveFamily) => { strength: number; warnings: string[] };

const panelStrength: Strength = ({ model }, family) => {
  const { ultimateStress, warnings } = panelCurves(singlePanel(parseModel(model)), family);
  return { strength: ultimateStress, warnings };
};

const sectionStrength: Strength = ({ model, sense, angle }, curves) => {
  const result = analyseSection(parseModel(model), { curves, sense, angle });
  return { strength: ultimateMoment(result, sense), warnings: result.warnings };
};

/** Leaves out the cases that the shells or the family give no strength. */
function judged(cases: DrawnCase[], strengthOf: Strength, family: CurveFamily): Judged[] {
  return cases.flatMap((one) => {
    if (one.peak === null) return [];
    try {
      const { strength, warnings } = strengthOf(one, family);
      return { kind: one.kind, ratio: strength / one.peak, warned: warnings.some((w) => w.endsWith(MAY_BE_UNSAFE)) };
    } catch (error) {
      if (error instanceof InputError) return [];
      throw error;
    }
  });
}

const ratiosOf = (cases: Judged[]): number[] => cases.map(({ ratio }) => ratio);
const unwarned = (cases: Judged[]): Judged[] => cases.filter(({ warned }) => !warned);

function byKind(title: string, physical: Judged[], csr: Judged[]): TableBlock {
  const line = (name: string, own: Judged[], rule?: Judged[]): TableBlock["rows"][number] => {
    const ratios = ratiosOf(own);
    const extremes = [Math.min(...ratios), Math.max(...ratios)];
    return [name, own.length, mean(ratios), 100 * scatterOf(ratios), ...extremes, rule ? mean(ratiosOf(rule)) : null];
  };
  const ofKind = (cases: Judged[], name: string): Judged[] => cases.filter(({ kind }) => kind === name);
  const kinds = [...new Set(physical.map(({ kind }) => kind))].sort();
  return {
    kind: "table",
    title,
    columns: [
      { title: "Kind" },
      { title: "Cases", decimals: 0 },
      { title: "Mean", decimals: 3 },
      { title: "Scatter (%)", decimals: 1 },
      ...["Least", "Most", "Mean of csr"].map((name) => ({ title: name, decimals: 2 })),
    ],
    rows: [
      ...kinds.map((name) => line(name, ofKind(physical, name), ofKind(csr, name))),
      line("all that get no warning", unwarned(physical)),
    ],
  };
}

export function drawnInShells(bench: Bench): ValidationStudy {
  const drawn = { panels: drawnCases(bench, "shell-panels"), sections: drawnCases(bench, "shell-sections") };
  const [panels, rulePanels] = (["physical", "csr"] as const).map((one) => judged(drawn.panels, panelStrength, one));
  const [sections, ruleSections] = (["physical", "csr"] as const).map((family) =>
    judged(drawn.sections, sectionStrength, family),
  );
  const row = (quantity: string, value: number, limit: Pick<Row, "tolerance" | "atMost">): Row => ({
    quantity,
    source: "Shells",
    reference: limit.tolerance === undefined ? 0 : 1,
    value,
    ...limit,
  });
  const silent = (cases: Judged[]): number => unwarned(cases).filter(({ ratio }) => ratio > 1.1).length;
  const beyond = sections.filter(({ ratio }) => Math.abs(ratio - 1) > 0.05).length;
  const errors = ratiosOf(sections).map((ratio) => 1 / ratio);
  const [bias, deviation] = [mean(errors), mean(errors) * scatterOf(errors)];
  const lost = drawn.panels.length - panels.length;
  return {
    title: "Drawn panels and sections against the shell model",
    evidence: "Our own shell model, on cases that chose no coefficient",
    introduction:
      `\`bench/shells/collapse.ts\` drew ${drawn.panels.length} panels and ${drawn.sections.length} small sections, and collapsed them in shells. Their peaks are stored. ` +
      "The panels have every profile, a plate slenderness of 0.8 to 6, a column slenderness of up to 2 and spans from 1.2 spacings. Some are curved, free-edged, transversely framed or of two steels, and some carry pressure, transverse stress or shear. The sections are mostly odd on purpose. " +
      `Other seeds chose the coefficients. These cases set the limits of the warnings, so the count of unwarned ones is no independent check. ${lost} panels are left out, because the shells passed no peak or the curves refused their held loads.`,
    rows: [
      row("Panels: mean of physical over the shells", mean(ratiosOf(panels)), { tolerance: 0.02 }),
      row("Panels: its coefficient of variation (%)", 100 * scatterOf(ratiosOf(panels)), { atMost: 3.5 }),
      row("Panels over 10% too strong without a warning", silent(panels), { atMost: 0 }),
      row("Sections that passed no peak in shells", drawn.sections.filter(({ peak }) => !peak).length, { atMost: 2 }),
      row("Sections over 5% from the shells", beyond, { atMost: 5 }),
      row("Sections over 10% too strong without a warning", silent(sections), { atMost: 0 }),
    ],
    details: [
      byKind("Panels: physical over the shells", panels, rulePanels),
      byKind("Sections: physical over the shells", sections, ruleSections),
      finding(
        Math.abs(bias - PHYSICAL_MODEL_ERROR.mean) < 0.01 && Math.abs(deviation - PHYSICAL_MODEL_ERROR.sd) < 0.005,
        `The sections' moments in shells over physical's have a mean of ${fixed(bias, 2)} and a standard deviation of ${fixed(deviation, 2)}. That is the default model error of \`reliability\` with these curves.`,
      ),
    ],
  };
}
