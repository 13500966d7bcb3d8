// Samples and reliability for programs, with the commands' defaults.
import * as z from "zod";
import { InputError } from "../../base/errors.js";
import { LIMITS } from "../../model/limits.js";
import type { Model } from "../../model/model.js";
import { validate } from "../../model/schema/validate.js";
import { defaultThreads } from "../../solver/threads/count.js";
import { FEWEST_PAIRS, MOST_PAIRS } from "../probability/control-variate.js";
import { correctingStudy, withCorrection } from "../sampling/correction.js";
import { describe } from "../sampling/description.js";
import { analysisOf, designOf, identityOf, settingsSchema, type Study } from "../sampling/study.js";
import { CORRECTING_MODELS, Summary, type SampleResult } from "../sampling/summary.js";
import { annualReliability, type ReliabilityResult } from "./annual.js";
import { localSamples } from "./pool.js";

const shared = {
  ...settingsSchema.shape.analysis.partial().shape,
  seed: z.int().nonnegative().default(1),
  threads: z.int().min(1).max(LIMITS.threads).default(defaultThreads),
  onProgress: z.custom<(done: number, total: number) => void>((value) => typeof value === "function").optional(),
};

const sampleOptions = z.strictObject({
  ...shared,
  samples: z.int().min(1).max(LIMITS.samplesInMemory).default(1000),
  correctWith: z.enum(CORRECTING_MODELS).optional(),
  corrections: z.int().min(FEWEST_PAIRS).max(MOST_PAIRS).optional(),
  method: z.enum(["monte-carlo", "latin-hypercube", "sobol"]).default("monte-carlo"),
});

const reliabilityOptions = z.strictObject({
  ...shared,
  samples: z.int().min(10).max(1_000_000).default(200),
  ages: z.array(z.number().min(0).max(100)).optional(),
});

export type SampleOptions = z.input<typeof sampleOptions>;
export type ReliabilityOptions = z.input<typeof reliabilityOptions>;

function checked<Schema extends z.ZodType>(schema: Schema, options: unknown): z.output<Schema> {
  const parsed = validate(schema, options);
  if (parsed.problems) throw new InputError(parsed.problems.map(({ message }) => ({ place: "options", message })));
  return parsed.value;
}

/** Draws samples of the ultimate moment on worker threads. */
export async function drawSamples(model: Model, options: SampleOptions = {}): Promise<SampleResult> {
  const { samples, seed, method, threads, onProgress, ...analysis } = checked(sampleOptions, options);
  const study = { model, analysis: analysisOf(analysis), design: designOf(method, seed, samples) };
  const correcting = correctingStudy(study, samples, analysis);
  const [total, summaries] = [
    samples + (correcting?.count ?? 0),
    [study, ...(correcting ? [correcting.study] : [])].map((one) => new Summary(describe(model, one.analysis), true)),
  ];
  const draw = async (own: Study, summary: Summary, end: number): Promise<SampleResult> => {
    for await (const batch of localSamples(own, { first: 0, end }, threads)) {
      for (const sample of batch) summary.add(sample);
      onProgress?.(
        summaries.reduce((sum, { count }) => sum + count, 0),
        total,
      );
    }
    return summary.result(identityOf(own), 0, end);
  };
  const result = await draw(study, summaries[0], samples);
  if (!correcting) return result;
  return withCorrection(
    result,
    summaries[0].firstSamples,
    await draw(correcting.study, summaries[1], correcting.count),
  );
}

/** The annual probability of collapse. */
export async function analyseReliability(model: Model, options: ReliabilityOptions = {}): Promise<ReliabilityResult> {
  const { samples, seed, ages, threads, onProgress = () => {}, ...analysis } = checked(reliabilityOptions, options);
  return annualReliability(model, {
    analysis: analysisOf(analysis),
    samples,
    seed,
    ages,
    threads,
    progress: onProgress,
  });
}
