// A study of the plane section, corrected by its first few samples in a 3-D or shell model.
import type { MeshOptions } from "../../analysis/method.js";
import { METHODS } from "../../analysis/methods.js";
import { InputError } from "../../base/errors.js";
import { bySense, SENSES } from "../../base/sense.js";
import { controlVariate, FEWEST_PAIRS } from "../probability/control-variate.js";
import { analysisOf, type Sample, type Study } from "./study.js";
import type { CorrectingModel, SampleResult } from "./summary.js";

const USUAL_CORRECTIONS = 12;

export interface CorrectionOptions extends MeshOptions {
  correctWith?: CorrectingModel;
  corrections?: number;
}

/** The same inputs in the other model, and how many of them. */
export function correctingStudy(
  study: Study,
  samples: number,
  options: CorrectionOptions,
): { study: Study; count: number } | undefined {
  const { correctWith, corrections: count = USUAL_CORRECTIONS, bays, refine } = options;
  if (correctWith === undefined && options.corrections !== undefined)
    throw new InputError("Corrections need a model to correct with.");
  if (correctWith === undefined) return undefined;
  if (study.analysis.model !== "section") throw new InputError("Only samples of the plane section can be corrected.");
  if (count > samples) throw new InputError(`${count} corrections need at least as many samples.`);
  return { study: { ...study, analysis: analysisOf({ ...study.analysis, bays, refine, model: correctWith }) }, count };
}

/** `first` are the section's own first samples, and `other` has the values of the same ones. */
export function withCorrection(result: SampleResult, first: Sample[], other: SampleResult): SampleResult {
  const { label } = METHODS[other.model];
  const senses = bySense((sense) => {
    const pairs = other[sense].values!.flatMap((dear, i): [number, number][] =>
      dear && first[i][sense] ? [[first[i][sense], dear]] : [],
    );
    return controlVariate(pairs, result[sense], result.samples - result[sense].failed);
  });
  const inOther = (key: "assumptions" | "warnings"): string[] =>
    other[key].filter((note) => !result[key].includes(note)).map((note) => `In the correction: ${note}`);
  const lacking = SENSES.filter((sense) => !senses[sense]).map(
    (sense) =>
      `There is no correction in ${sense}: it needs ${FEWEST_PAIRS} samples with a moment from both models, and the section's moments must differ. The other figures are the section's own.`,
  );
  return {
    ...result,
    correction: {
      model: other.model as CorrectingModel,
      bays: other.bays,
      refine: other.refine,
      samples: other.samples,
      failed: other.failed,
      ...senses,
    },
    assumptions: [
      ...result.assumptions,
      `The corrected figures take the moment of ${label} as a straight line in the section's, with normal scatter. They cannot know of a mode that none of its ${other.samples} samples shows.`,
      ...inOther("assumptions"),
    ],
    warnings: [...result.warnings, ...inOther("warnings"), ...lacking],
  };
}
