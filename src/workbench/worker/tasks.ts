// What the page's workers compute.
import type { AnyResult } from "../../analysis/result.js";
import { sectionAnalysis } from "../../analysis/section/bending.js";
import type { Problem } from "../../base/errors.js";
import { modelYaml } from "../../formats/model-yaml.js";
import type { DividedSection } from "../../geometry/elements.js";
import { layOut } from "../../geometry/layout.js";
import type { CurveFamily } from "../../materials/curves/curve.js";
import { curveCache } from "../../materials/curves/families.js";
import type { Model, Point } from "../../model/model.js";
import type { ModelFile } from "../../model/schema/root.js";
import { massOf } from "../../optimise/cost.js";
import { startingNote, startingPoint } from "../../optimise/starting-point.js";
import { linesOf } from "../../report/draw/plan.js";
import type { Check } from "../../studies/assessment/check.js";
import { verdictOn } from "../../studies/assessment/verdict.js";
import type { Dimensions, TemplateKind } from "../../templates/kinds.js";

export interface Question {
  model: Model;
  curves: CurveFamily;
}

/** Each element's plating, and then its stiffener. */
type Elements = Point[][][];

export interface Bent {
  result: AnyResult;
  /** t/m, as built. */
  mass: number;
  elements: Elements;
}

export interface Judged {
  rules: string;
  checks: Check[];
  warnings: string[];
  elements: Elements;
  utilisations: number[];
}

/** An edit changes few panels, so their curves are kept for this many analyses. */
const CACHE_LIFE = 200;

let kept: { family: CurveFamily; cache: ReturnType<typeof curveCache>; uses: number } | undefined;

function cacheOf(family: CurveFamily): ReturnType<typeof curveCache> {
  if (kept?.family !== family || ++kept.uses > CACHE_LIFE) kept = { family, cache: curveCache(family), uses: 0 };
  return kept.cache;
}

const elementLines = ({ elements, nodes }: DividedSection): Elements => elements.map((one) => linesOf(one, nodes));

export const TASKS = {
  bend({ model, curves }: Question): Bent {
    const { result, section } = sectionAnalysis(model, { curves, states: true }, cacheOf(curves));
    return { result, mass: massOf(model), elements: elementLines(section) };
  },

  async judge({ model, curves }: Question): Promise<Judged> {
    const cache = cacheOf(curves);
    const { basis, checks, warnings, elastic, utilisations } = await verdictOn(model, layOut(model), cache, {
      curves,
      bend: (section, angle) => sectionAnalysis(section, { curves, angle }, cache).result as never,
    });
    return {
      rules: basis.rules.title,
      checks,
      warnings,
      utilisations,
      elements: elementLines(elastic[0].girder.section),
    };
  },

  template: ({ kind, dimensions }: { kind: TemplateKind; dimensions: Dimensions }): string =>
    modelYaml(startingPoint(kind, dimensions), startingNote(kind)),

  /** A model, a scantling table or an OCX file. A model's `data` is left to the page. */
  async read({
    file,
    at,
    frameSpacing,
    materials,
  }: Dropped): Promise<{ text: string; data?: ModelFile; warnings: Problem[] }> {
    const [bytes, warnings] = [Buffer.from(await file.arrayBuffer()), [] as Problem[]];
    const warn = (warning: Problem): void => void warnings.push(warning);
    if (/\.(ya?ml|json)$/i.test(file.name))
      return { text: await (await import("../../formats/text.js")).decodeText(bytes, file.name, warn), warnings };
    const { importOcx, importTable, OCX_ENDINGS } = await import("../../formats/import.js");
    const { readSheets } = await import("../../formats/table/table.js");
    const pieces = Array.from({ length: Math.ceil(bytes.length / 2 ** 16) }, (_, i) =>
      bytes.subarray(i * 2 ** 16, (i + 1) * 2 ** 16),
    );
    const found = OCX_ENDINGS.test(file.name)
      ? importOcx(pieces, file.name, { at, frameSpacing })
      : importTable(await readSheets(bytes, file.name, warn), warnings, file.name, { frameSpacing, materials });
    return { text: modelYaml(found.data, found.header), data: found.data, warnings: found.warnings };
  },
};

export interface Dropped {
  file: File;
  /** Where an OCX file is cut, m. */
  at?: number;
  /** In place of the file's own. */
  frameSpacing?: number;
  /** Those that a table need not define. */
  materials?: Model["materials"];
}
