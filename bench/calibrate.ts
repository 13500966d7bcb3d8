// npx tsx bench/calibrate.ts
//
// What each fitted coefficient of the physical curves does to the cases that it was chosen on, a fifth below its value
// and a quarter above. Each misfit is over that of the chosen values.
import { modelCapacity } from "../src/analysis/section/capacity.js";
import { InputError } from "../src/base/errors.js";
import { singlePanel } from "../src/geometry/divide.js";
import { parseModel } from "../src/input/parse.js";
import { validationBench } from "../src/io/validation-bench.js";
import { COEFFICIENTS, type Coefficients } from "../src/materials/coefficients.js";
import { stressAt } from "../src/materials/curves/curve.js";
import { curveCache } from "../src/materials/curves/families.js";
import { physicalCurves } from "../src/materials/curves/physical/index.js";
import { areaAverage, type Panel } from "../src/materials/panel.js";
import { referenceSections } from "../src/validation/calculix.js";
import { drawnCases, type DrawnCase } from "../src/validation/drawn.js";
import { mean } from "../src/numerics/mean.js";
import { cases } from "./calculix/cases.js";

const ON_PANELS = [
  "longFolding",
  "wideFolding",
  "outstandFolding",
  "kinkOnset",
  "kinkRate",
  "transverseFolding",
  "foldLength",
  "gatheringFall",
  "trippingRestraint",
  "corrugation",
  "collapseDeflection",
  "flatBarRipple",
  "cylinderStrength",
  "shallowLoss",
  "shallowArc",
] as const;
const ON_SECTIONS = ["cornerRestraint", "bareRestraint", "wallDuctility"] as const;

/** CalculiX's cases weigh this many times as much as the shell model's. */
const CALCULIX = 4;

/** Grows as the square of a small error, and in proportion to a large one. Unsafe errors weigh more. */
const penalty = (error: number): number => (Math.hypot(error, 0.05) - 0.05) * (error > 0 ? 1.3 : 1);

const twiceYield = (panel: Panel): number => (2 * areaAverage(panel, "yield")) / areaAverage(panel, "E");

const bench = validationBench();
const panels = [
  ...cases("panels").map(({ panel, result }) => ({
    panel,
    weight: CALCULIX,
    peak: result.ultimateStress,
    late: Math.max(...result.strain) >= twiceYield(panel) ? stressAt(result, twiceYield(panel)) : undefined,
  })),
  ...(drawnCases(bench, "shell-calibration-panels") as (DrawnCase & { stresses?: number[][] })[]).flatMap(
    ({ model, peak, stresses }) =>
      peak
        ? { panel: singlePanel(parseModel(model)), weight: 1, peak, late: stresses?.find(([at]) => at === 2)?.[1] }
        : [],
  ),
];
const sections = [
  ...referenceSections(bench).map(({ model, sense, result }) => ({
    model,
    sense,
    angle: 0,
    weight: CALCULIX,
    peak: result.ultimateMoment,
  })),
  ...drawnCases(bench, "shell-calibration-sections").flatMap((one) =>
    one.peak ? { ...one, peak: one.peak, model: parseModel(one.model), weight: 1 } : [],
  ),
];

function panelMisfit(coefficients: Coefficients): number[] {
  return panels.flatMap(({ panel, weight, peak, late }) => {
    try {
      const { ultimateStress, compression } = physicalCurves(panel, coefficients);
      const after = late === undefined ? 0 : (stressAt(compression, twiceYield(panel)) - late) / peak;
      return weight * (penalty(Math.log(ultimateStress / peak)) + penalty(after) / 4);
    } catch (error) {
      if (error instanceof InputError) return [];
      throw error;
    }
  });
}

function sectionMisfit(coefficients: Coefficients): number[] {
  return sections.map(({ model, sense, angle, weight, peak }) => {
    const { ultimateMoment } = modelCapacity(model, curveCache("physical", coefficients), { angle })(sense);
    return weight * penalty((ultimateMoment ?? NaN) / peak - 1);
  });
}

for (const [names, misfit] of [
  [ON_PANELS, panelMisfit],
  [ON_SECTIONS, sectionMisfit],
] as const) {
  const chosen = mean(misfit(COEFFICIENTS));
  const rows = names.map((name) => {
    const [lower, higher] = [0.8, 1.25].map((factor) =>
      (mean(misfit({ ...COEFFICIENTS, [name]: factor * COEFFICIENTS[name] })) / chosen).toFixed(3),
    );
    return { name, value: COEFFICIENTS[name], "misfit if lower": lower, "misfit if higher": higher };
  });
  console.table(rows);
}
