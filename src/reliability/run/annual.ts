// The annual probability of failure, in both senses and at several ages.
import { METHODS } from "../../analysis/methods.js";
import { InputError } from "../../base/errors.js";
import { SENSES, type Sense } from "../../base/sense.js";
import { sectionOf } from "../../geometry/layout.js";
import type { Model } from "../../model/model.js";
import { normalProbability, normalQuantile } from "../../numerics/normal.js";
import type { SenseReliability } from "../failure/limit-state.js";
import { loadTerms } from "../failure/load-terms.js";
import type { RandomInput } from "../inputs/inputs.js";
import { largestPart } from "../inputs/sites.js";
import { describe, type Description } from "../sampling/description.js";
import type { Settings } from "../sampling/study.js";
import { Pool } from "./pool.js";

export interface AgeReliability extends Record<Sense, SenseReliability> {
  age: number;
  /** Of failure in either sense, with the two taken as independent. */
  probability: number | null;
  index: number | null;
}

/** At the model's own age, and at the others. */
export type ReliabilityResult = Description &
  Settings["analysis"] &
  AgeReliability & {
    samples: number;
    seed: number;
    loads: Record<Sense, RandomInput[]>;
    ages: AgeReliability[];
  };

interface AnnualOptions {
  analysis: Settings["analysis"];
  samples: number;
  seed: number;
  threads: number;
  ages?: number[];
  progress: (done: number, total: number) => void;
}

const ROUGH_INDEX = 0.03;
/** As the standard error over the probability. */
const ROUGH_PROBABILITY = 0.2;
const SERVICE_AGES = [0, 5, 10, 15, 20, 25];

function agesOf(model: Model, asked: number[] | undefined): number[] {
  const wastes =
    sectionOf(model).plates.some(({ wastage }) => largestPart(wastage) > 0) || model.uncertainty?.wastage !== undefined;
  if (asked?.length && !wastes) {
    throw new InputError({
      path: [],
      message: "--ages needs a rate of corrosion in the model, such as `wastage: { rate: 0.1 }`",
    });
  }
  return [...new Set([model.age, ...(asked ?? (wastes ? SERVICE_AGES : []))])].sort((a, b) => a - b);
}

function inEitherSense(age: number, [hogging, sagging]: SenseReliability[]): AgeReliability {
  if (hogging.index === null || sagging.index === null)
    return { age, probability: null, index: null, hogging, sagging };
  const probability = hogging.probability + sagging.probability * (1 - hogging.probability);
  const survival = normalProbability(hogging.index) * normalProbability(sagging.index);
  const index = probability < 0.5 ? -normalQuantile(probability) : normalQuantile(survival);
  return { age, probability, index, hogging, sagging };
}

function doubtsOf(solution: SenseReliability, where: string): string[] {
  if (solution.probability === null) return [];
  const { failed, form, standardError, probability } = solution;
  return [
    failed > 0 && `${where}, ${failed} of the samples gave no capacity. They count as failures of the hull.`,
    form.error > ROUGH_INDEX &&
      `${where}, FORM settled its index only to ${form.error.toFixed(2)}, so the design point is rough. The sampled probability does not rely on it.`,
    !(standardError < ROUGH_PROBABILITY * probability) &&
      `${where}, the sampled probability is rough. Use more --samples.`,
  ].filter((text) => text !== false);
}

export async function annualReliability(model: Model, options: AnnualOptions): Promise<ReliabilityResult> {
  const { analysis, samples, seed, threads, progress } = options;
  const method = METHODS[analysis.model];
  if (method.ownNotes)
    throw new InputError(`A probability takes too many analyses for ${method.label}. Draw samples with them instead.`);
  const ages = agesOf(model, options.ages);
  const { name, inputs, assumptions, warnings } = describe(model, analysis);
  const loading = loadTerms(model, analysis.curves);
  const total = SENSES.length * ages.length;
  const pool = new Pool(Math.min(threads, total));
  let done = 0;
  const solve = async (age: number, sense: Sense): Promise<SenseReliability> => {
    const problem = { model: { ...model, age }, analysis, sense, terms: loading[sense], samples, seed };
    const solution = await pool.run("failureProbability", problem);
    progress(++done, total);
    return solution;
  };
  let byAge: AgeReliability[];
  try {
    byAge = await Promise.all(
      ages.map(async (age) => inEitherSense(age, await Promise.all(SENSES.map((sense) => solve(age, sense))))),
    );
  } finally {
    await pool.close();
  }

  const [hogging, sagging] = SENSES.map((sense) =>
    Object.values(loading[sense]).filter((term) => typeof term !== "number"),
  );
  const doubts = byAge.flatMap((entry) =>
    SENSES.flatMap((sense) => doubtsOf(entry[sense], `At ${entry.age} years in ${sense}`)),
  );
  return {
    name,
    ...analysis,
    samples,
    seed,
    ...byAge[ages.indexOf(model.age)],
    ages: byAge,
    inputs: inputs.filter((input) => input.name !== "modelError"),
    loads: { hogging, sagging },
    assumptions: [
      "The probabilities are notional: they serve to compare designs under like assumptions, and are not rates of loss.",
      ...assumptions,
      ...loading.assumptions,
    ],
    warnings: [...warnings, ...loading.warnings, ...doubts],
  };
}
