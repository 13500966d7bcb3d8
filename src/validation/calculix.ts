// Panels that were meshed in full and collapsed with CalculiX, and how near a family of curves comes to them.
import { InputError } from "../base/errors.js";
import type { Sense } from "../base/sense.js";
import { singlePanel } from "../geometry/divide.js";
import { parseModel } from "../input/parse.js";
import { stressAt, type Curve, type CurveFamily, type PanelCurves } from "../materials/curves/curve.js";
import { panelCurves } from "../materials/curves/families.js";
import { areaAverage, type Panel } from "../materials/panel.js";
import type { Model } from "../model/model.js";
import { mean } from "../numerics/mean.js";
import { calculixRecord, linesOf } from "./records.js";
import { scatterOf, type Bench, type Row } from "./study.js";

export interface ReferencePanel {
  name: string;
  panel: Panel;
  result: Curve & { ultimateStress: number };
}

export function referencePanels(text: string): ReferencePanel[] {
  return linesOf<{ model: { name: string }; result: ReferencePanel["result"] }>(text).map(({ model, result }) => ({
    name: model.name,
    panel: singlePanel(parseModel(model)),
    result,
  }));
}

export interface Score {
  /** Peaks in MPa: CalculiX's, and the family's. */
  theirs: number[];
  ours: number[];
  mean: number;
  cov: number;
  /** Ours less CalculiX's stress at twice the yield strain, over its peak. Null where CalculiX did not get that far. */
  errors: (number | null)[];
  /** Their mean size. */
  afterPeak: number;
}

export function scoreOf(
  cases: ReferencePanel[],
  family: CurveFamily | ((panel: Panel) => Pick<PanelCurves, "ultimateStress" | "compression">),
): Score {
  const pairs = cases.map(({ panel, result }) => {
    const twice = (2 * areaAverage(panel, "yield")) / areaAverage(panel, "E");
    const reaches = result.strain[result.strain.length - 1] >= twice;
    try {
      const { ultimateStress, compression } = typeof family === "string" ? panelCurves(panel, family) : family(panel);
      return { result, reaches, peak: ultimateStress, error: stressAt(compression, twice) - stressAt(result, twice) };
    } catch (error) {
      // A family that finds the pressure alone too much has predicted no strength.
      if (!(error instanceof InputError)) throw error;
      return { result, reaches, peak: 0, error: -stressAt(result, twice) };
    }
  });
  const ratios = pairs.map(({ peak, result }) => peak / result.ultimateStress);
  const errors = pairs.map(({ reaches, error, result }) => (reaches ? error / result.ultimateStress : null));
  return {
    theirs: pairs.map(({ result }) => result.ultimateStress),
    ours: pairs.map(({ peak }) => peak),
    mean: mean(ratios),
    cov: scatterOf(ratios),
    errors,
    afterPeak: mean(errors.filter((error) => error !== null).map(Math.abs)),
  };
}

export interface ReferenceSection {
  model: Model;
  sense: Sense;
  result: { ultimateMoment: number; curvature: number[]; moment: number[] };
}

/** The boxes, and then the other sections. */
export function referenceSections(bench: Bench): ReferenceSection[] {
  type Result = ReferenceSection["result"] & { sense?: Sense };
  const boxes = calculixRecord(bench).boxes.map((number) => ({
    model: JSON.parse(bench.read(`reference/box-${number}.json`)) as unknown,
    result: JSON.parse(bench.read(`reference/box-${number}.result.json`)) as Result,
  }));
  return [...boxes, ...linesOf<{ model: unknown; result: Result }>(bench.read("reference/sections.jsonl"))].map(
    ({ model, result }) => ({ model: parseModel(model), sense: result.sense ?? "sagging", result }),
  );
}

/** One of the two ships' panels by its name. */
export function shipPanelRow(bench: Bench, name: string, quantity: string): Row {
  const file = "reference/ship-panels.jsonl";
  const found = referencePanels(bench.read(file)).find((one) => one.name === name);
  if (!found) throw new InputError(`models/${file} has no panel "${name}"`);
  return {
    quantity,
    source: calculixRecord(bench).source,
    reference: found.result.ultimateStress,
    value: panelCurves(found.panel, "physical").ultimateStress,
  };
}
