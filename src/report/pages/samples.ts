import { METHODS } from "../../analysis/methods.js";
import { SENSES, type Sense } from "../../base/sense.js";
import { evenlySpaced } from "../../numerics/interpolate.js";
import { normalProbability } from "../../numerics/normal.js";
import type { RandomInput } from "../../reliability/inputs/inputs.js";
import type { Corrected } from "../../reliability/probability/control-variate.js";
import { normalMap } from "../../reliability/probability/distributions.js";
import type { Bounds } from "../../reliability/probability/statistics.js";
import { isTrustworthy, type SampleResult, type SenseSamples } from "../../reliability/sampling/summary.js";
import { percent, significant } from "../format.js";
import type { Block, Fact, Page, Series, TableBlock, TableValue } from "../page.js";

const INFLUENCES_SHOWN = 10;

export function inputsTable(title: string, inputs: RandomInput[]): TableBlock {
  return {
    kind: "table",
    title,
    columns: ["Input", "Distribution", "Mean", "SD", "Unit", "Source"].map((title) => ({ title })),
    rows: inputs.map(({ name, distribution, mean, sd, min, max, unit, default: isDefault }) => {
      const cuts = `${min === undefined ? "" : ` from ${min}`}${max === undefined ? "" : ` to ${max}`}`;
      return [name, distribution + cuts, mean, sd, unit, isDefault ? "default" : "model"];
    }),
  };
}

function statisticsTable(sense: Sense, samples: SenseSamples | Corrected): TableBlock {
  const row = (label: string, value: number | null, bounds: Bounds = [null, null]): TableValue[] => [
    label,
    value,
    ...bounds,
  ];
  return {
    kind: "table",
    title: `Ultimate moment in ${sense}`,
    file: `statistics-${sense}`,
    columns: ["Statistic", "Value", "95% bound, lower", "95% bound, upper"].map((title) => ({ title })),
    rows: [
      row("Mean (MN·m)", samples.mean, samples.meanBounds),
      row("COV", samples.cov, samples.covBounds),
      ...("min" in samples ? [row("Least (MN·m)", samples.min)] : []),
      ...samples.fractiles.map(({ probability, value, bounds }) =>
        row(`${100 * probability}% fractile (MN·m)`, value, bounds),
      ),
      "max" in samples
        ? row("Greatest (MN·m)", samples.max)
        : row("Correlation of the two models", samples.correlation),
    ],
  };
}

function histogramBlocks(sense: Sense, { histogram: { edges, counts }, fit }: SenseSamples): Block[] {
  if (counts.length < 2) return [];
  const width = edges[1] - edges[0];
  const series: Series[] = [
    { name: "Samples", x: counts.map((_, i) => edges[i] + width / 2), y: counts, style: "bars" },
  ];
  if (fit) {
    const { toNormal } = normalMap(fit);
    const total = counts.reduce((sum, count) => sum + count, 0);
    const below = (moment: number): number => total * normalProbability(toNormal(moment));
    const x = evenlySpaced(edges[0], edges[counts.length], 80);
    series.push({
      name: `Fitted ${fit.distribution}`,
      x,
      y: x.map((at) => below(at + width / 2) - below(at - width / 2)),
    });
  }
  const axes = { x: { label: "Ultimate moment (MN·m)" }, y: { label: "Samples" } };
  return [{ kind: "chart", title: `Samples in ${sense}`, file: `histogram-${sense}`, ...axes, series }];
}

function fitBlocks(sense: Sense, { fit }: SenseSamples): Block[] {
  if (!fit) return [];
  const error = `Its cumulative probability is off by ${significant(fit.distance, 2)} at most.`;
  return [
    { kind: "text", text: `Best fit in ${sense}: ${fit.distribution}, with the samples' mean and COV. ${error}` },
  ];
}

function influenceBlocks(sense: Sense, { influences }: SenseSamples): Block[] {
  if (influences.length === 0) return [];
  const explained = influences.reduce((sum, { share }) => sum + share, 0);
  return [
    {
      kind: "ranking",
      title: `What matters most in ${sense} (a linear fit, which explains ${percent(explained)} of the variance)`,
      file: `influences-${sense}`,
      label: "Share of the variance (%)",
      items: influences
        .slice(0, INFLUENCES_SHOWN)
        .map(({ input, share }) => ({ name: input, value: Math.round(1000 * share) / 10 })),
    },
  ];
}

function failureBlocks(result: SampleResult): Block[] {
  if (result.failed === 0 && isTrustworthy(result)) return [];
  const table: Block = {
    kind: "table",
    title: result.failures.length < result.failed ? "The first samples that failed" : "Samples that failed",
    columns: [{ title: "Sample", decimals: 0 }, { title: "Reason" }],
    rows: result.failures.map(({ sample, reason }) => [sample, reason]),
  };
  if (isTrustworthy(result)) return [table];
  return [table, { kind: "text", verdict: "fail", text: "Too many samples failed for the statistics to be trusted." }];
}

function correctionBlocks({ correction }: SampleResult): Block[] {
  return SENSES.flatMap((sense) => {
    if (!correction?.[sense]) return [];
    const mesh = (correction.refine ?? 1) === 1 ? "" : `, refined by ${correction.refine}`;
    const title = `In ${sense}, corrected by ${correction.samples} samples of ${METHODS[correction.model].label}${mesh}`;
    return { ...statisticsTable(sense, correction[sense]), title, file: `corrected-${sense}` };
  });
}

export function samplesPage(result: SampleResult, facts: Fact[]): Page {
  const { name, first, samples, method, seed, failed, inputs, assumptions, warnings } = result;
  return {
    title: `${name}: capacity samples`,
    inputs: [
      ...facts,
      ["Samples", `${samples} (numbers ${first} to ${first + samples - 1}), of which ${failed} failed`],
      ["Method", `${method}, seed ${seed}`],
    ],
    assumptions,
    warnings,
    blocks: [
      ...correctionBlocks(result),
      ...[statisticsTable, histogramBlocks, fitBlocks, influenceBlocks].flatMap((blocks) =>
        SENSES.flatMap((sense) => blocks(sense, result[sense])),
      ),
      ...failureBlocks(result),
      inputsTable("Random inputs", inputs),
    ],
  };
}
