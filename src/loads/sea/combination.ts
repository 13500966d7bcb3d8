// Sums of several responses, added with their phases in each regular wave before the spectrum is formed.
import type { Complex } from "../../numerics/complex.js";
import { mixture, type LongTerm, type SeaCase } from "./long-term.js";
import { spectralMoments, unitResponse, type Seaway } from "./statistics.js";

export interface PhasedResponse {
  /** At each of the seaway's frequencies, for a heading from 0 to 180°. */
  values(heading: number): Complex[];
  /** -1 if it changes sign with the side from which the waves come, and otherwise 1. */
  parity: number;
}

/** Returns the long-term distribution of the sum of `parts` times any factors. Each sea comes from either side as often. */
export function combinations(
  seaway: Seaway,
  cases: SeaCase[],
  parts: PhasedResponse[],
): (factors: number[]) => LongTerm {
  const momentsOf = spectralMoments(seaway);
  const pairs = parts.flatMap((first, i) =>
    parts.slice(i).map((second, offset) => {
      const parity = first.parity * second.parity;
      const moments = momentsOf((heading) => {
        const others = second.values(heading);
        return first.values(heading).map(([re, im], k) => re * others[k][0] + im * others[k][1]);
      }, parity);
      return { i, j: i + offset, parity, inCases: cases.map(({ period, heading }) => moments(period, heading)) };
    }),
  );
  const bothSides = [...cases, ...cases].map((own) => ({
    ...own,
    share: own.share / 2,
    logShares: own.logShares.map((log) => log - Math.LN2),
  }));
  return (factors) => {
    const sums = bothSides.map(() => ({ m0: 0, m2: 0 }));
    for (const { i, j, parity, inCases } of pairs) {
      const weight = (i === j ? 1 : 2) * factors[i] * factors[j];
      if (weight === 0) continue;
      for (let k = 0; k < cases.length; k++) {
        const { m0, m2 } = inCases[k];
        sums[k].m0 += weight * m0;
        sums[k].m2 += weight * m2;
        sums[k + cases.length].m0 += parity * weight * m0;
        sums[k + cases.length].m2 += parity * weight * m2;
      }
    }
    return mixture(bothSides, sums.map(unitResponse));
  };
}
