// Gathers a study's samples, in order, into its result.
import { SENSES, type Sense } from "../../base/sense.js";
import { MOST_PAIRS, type Corrected } from "../probability/control-variate.js";
import { Regression, type Influence } from "../probability/influence.js";
import { Tally, type Statistics } from "../probability/statistics.js";
import type { Description } from "./description.js";
import type { Sample, Settings } from "./study.js";

export const CORRECTING_MODELS = ["3d", "shell"] as const;
export type CorrectingModel = (typeof CORRECTING_MODELS)[number];

export interface SenseSamples extends Statistics {
  influences: Influence[];
  /** In sample order, and null where the analysis failed. */
  values?: (number | null)[];
}

export type SampleResult = Description &
  Settings["analysis"] &
  Pick<Settings["design"], "method" | "seed"> &
  Record<Sense, SenseSamples> & {
    first: number;
    samples: number;
    failed: number;
    /** The first few. */
    failures: { sample: number; reason: string }[];
    correction?: { model: CorrectingModel; bays?: number; refine?: number; samples: number; failed: number } & Record<
      Sense,
      Corrected | null
    >;
  };

const FAILURES_LISTED = 20;
/** Failed samples are seldom typical, so the statistics of the rest are not to be trusted if there are more. */
const TOLERATED_FAILURES = 0.01;

export const isTrustworthy = ({ correction, ...study }: SampleResult): boolean =>
  [study, correction ?? study].every(({ failed, samples }) => failed <= TOLERATED_FAILURES * samples) &&
  SENSES.every((sense) => correction?.[sense] !== null);

export class Summary {
  count = 0;
  /** As many as a correction may need. */
  readonly firstSamples: Sample[] = [];
  private failed = 0;
  private readonly failures: SampleResult["failures"] = [];
  private readonly senses: Record<Sense, { tally: Tally; regression: Regression; values?: (number | null)[] }>;

  constructor(
    private readonly description: Description,
    keepValues: boolean,
  ) {
    const names = description.inputs.map(({ name }) => name);
    const fresh = (): Summary["senses"][Sense] => ({
      tally: new Tally(),
      regression: new Regression(names),
      values: keepValues ? [] : undefined,
    });
    this.senses = { hogging: fresh(), sagging: fresh() };
  }

  add(sample: Sample): void {
    if (this.count++ < MOST_PAIRS) this.firstSamples.push(sample);
    if (sample.failure !== undefined && this.failed++ < FAILURES_LISTED) {
      this.failures.push({ sample: sample.index, reason: sample.failure });
    }
    for (const sense of SENSES) {
      const { tally, regression, values } = this.senses[sense];
      const value = sample[sense];
      tally.add(value);
      values?.push(value);
      if (value !== null) regression.add(sample.inputs, value);
    }
  }

  result({ analysis, design }: Settings, first: number, planned: number): SampleResult {
    const { count, failed, failures } = this;
    const { name, inputs } = this.description;
    const assumptions = [...this.description.assumptions];
    const warnings = [...this.description.warnings];
    if (design.method !== "monte-carlo") {
      assumptions.push("Confidence bounds are those of independent samples, and are usually too wide for this method.");
    }
    if (count < planned) {
      const uneven = design.method === "latin-hypercube" ? " Part of a Latin hypercube is not evenly spread." : "";
      warnings.push(`These are ${count} of the study's ${planned} samples.${uneven}`);
    }
    if (inputs.length === 0) warnings.push("No input is random, so every sample is the same.");
    if (failed > 0) {
      warnings.push(
        `${failed} of ${count} samples gave no capacity. The statistics are of the rest, and may be biased.`,
      );
    }
    const [hogging, sagging] = SENSES.map((sense): SenseSamples => {
      const { tally, regression, values } = this.senses[sense];
      return { ...tally.statistics(), influences: regression.influences(), values };
    });
    const { method, seed } = design;
    return {
      name,
      ...analysis,
      method,
      seed,
      first,
      samples: count,
      failed,
      failures,
      inputs,
      assumptions,
      warnings,
      hogging,
      sagging,
    };
  }
}
