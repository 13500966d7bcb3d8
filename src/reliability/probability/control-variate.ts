// The statistics of a dear model's result, from many of a cheap one's and a few pairs of both. The dear result is taken
// as a straight line in the cheap one, plus normal scatter. docs/theory/reliability.md has the method.
import { LIMITS } from "../../model/limits.js";
import { evenlySpaced, interpolate } from "../../numerics/interpolate.js";
import { normalProbability, normalQuantile } from "../../numerics/normal.js";
import { findRoot } from "../../numerics/root.js";
import { designPoints } from "./design.js";
import type { Bounds, Fractile, Statistics } from "./statistics.js";

export interface Corrected {
  mean: number;
  meanBounds: Bounds;
  cov: number;
  covBounds: Bounds;
  fractiles: Fractile[];
  /** Of the pairs. */
  correlation: number;
}

export const [FEWEST_PAIRS, MOST_PAIRS] = LIMITS.corrections;
const FRACTILES = [0.01, 0.05, 0.5];
const DRAWS = 2000;
const SHARES = 41;

/** `cheap` are the statistics of `count` results, among which are those of the `pairs`. */
export function controlVariate(
  pairs: [cheap: number, dear: number][],
  cheap: Statistics,
  count: number,
): Corrected | null {
  const { mean: centre, sd: spread, histogram } = cheap;
  const m = pairs.length;
  const sum = (term: (x: number, y: number) => number): number =>
    pairs.reduce((total, [x, y]) => total + term(x, y), 0);
  const [meanX, meanY] = [sum((x) => x) / m, sum((_, y) => y) / m];
  const [xx, xy, yy] = [
    sum((x) => (x - meanX) ** 2),
    sum((x, y) => (x - meanX) * (y - meanY)),
    sum((_, y) => (y - meanY) ** 2),
  ];
  if (m < FEWEST_PAIRS || !centre || !spread || !(xx > 1e-18 * meanX ** 2)) return null;
  const residual = Math.max(0, yy - (xy * xy) / xx);

  // The cheap result's shape, as a normal bump in each bin, scaled to a mean of 0 and a deviation of 1.
  const { edges, counts } = histogram;
  const [weights, middles] = [counts.map((own) => own / count), counts.map((_, i) => (edges[i] + edges[i + 1]) / 2)];
  const middle = middles.reduce((total, x, i) => total + weights[i] * x, 0);
  const bump = (edges[1] - edges[0]) / Math.sqrt(12);
  const width = Math.sqrt(middles.reduce((total, x, i) => total + weights[i] * (x - middle) ** 2, bump ** 2));

  // The fractiles of a result with a mean of 0 and a deviation of 1, by the share of that which follows the cheap one.
  const shares = evenlySpaced(-1, 1, SHARES);
  const tables = FRACTILES.map((probability) =>
    shares.map((share) => {
      const blur = Math.sqrt(1 - share ** 2 + ((share * bump) / width) ** 2);
      const below = (y: number): number =>
        middles.reduce(
          (total, x, i) => total + weights[i] * normalProbability((y - (share * (x - middle)) / width) / blur),
          0,
        );
      return findRoot((y) => below(y) - probability, -11, 11, 1e-4) ?? 0;
    }),
  );
  /** The mean, the COV and the fractiles. `along` is the deviation that follows the cheap result. */
  function figuresOf(mean: number, along: number, scatter: number): number[] {
    const sd = Math.hypot(along, scatter);
    return [mean, sd / mean, ...tables.map((table) => mean + sd * interpolate(shares, table, along / sd || 0))];
  }

  const best = figuresOf(meanY + (xy / xx) * (centre - meanX), (xy / xx) * spread, Math.sqrt(residual / (m - 2)));
  // Each draw is a line, a scatter and a cheap population that could have given these results.
  const pointAt = designPoints({ method: "monte-carlo", seed: 1 }, m + 2);
  const draws = Array.from({ length: DRAWS }, (_, draw) => {
    const [level, tilt, shift, stretch, ...rest] = pointAt(draw).map(normalQuantile);
    const scatter = Math.sqrt(residual / rest.reduce((total, z) => total + z * z, 0));
    const slope = xy / xx + (scatter * tilt) / Math.sqrt(xx);
    const mean =
      meanY + (scatter * level) / Math.sqrt(m) + slope * (centre + (spread * shift) / Math.sqrt(count) - meanX);
    return figuresOf(mean, slope * spread * Math.exp(stretch / Math.sqrt(count)), scatter);
  });
  const bounds = best.map((_, figure): Bounds => {
    const sorted = draws.map((one) => one[figure]).sort((a, b) => a - b);
    return [sorted[0.025 * DRAWS - 1], sorted[0.975 * DRAWS]];
  });
  return {
    mean: best[0],
    meanBounds: bounds[0],
    cov: best[1],
    covBounds: bounds[1],
    fractiles: FRACTILES.flatMap((probability, i) => {
      const own = cheap.fractiles.find((one) => one.probability === probability);
      if (!own) return [];
      // The cheap result's tail is itself only as sure as its own bounds say.
      const value = best[i + 2];
      const widened = [Math.min, Math.max].map((further, side) => {
        const end = own.bounds[side];
        return end === null ? null : further(bounds[i + 2][side]!, value + Math.abs(xy / xx) * (end - own.value));
      });
      return { probability, value, bounds: widened as Bounds };
    }),
    correlation: xy / Math.sqrt(xx * yy) || 0,
  };
}
