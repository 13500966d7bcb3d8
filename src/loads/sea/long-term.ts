// A response's extremes over a life at sea, in its own unit.
import { AnalysisError } from "../../base/errors.js";
import type { Grid } from "../../model/schema/grid.js";
import type { SeaStateInput } from "../../model/schema/sea.js";
import { EULER_GAMMA } from "../../numerics/constants.js";
import { mean } from "../../numerics/mean.js";
import { folded } from "./spectra.js";
import type { IrregularResponse, UnitResponse } from "./statistics.js";

export const SECONDS_A_YEAR = 31_557_600;

/** The probability of exceedance of a design load. */
export const DESIGN_PROBABILITY = 1e-8;

/** The probabilities of exceedance at which the distribution is reported and fitted. */
export const DECADES = [1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, DESIGN_PROBABILITY];

export interface LongTerm {
  /** Cycles a second at sea. */
  rate: number;
  /** The amplitude that one cycle exceeds with this probability: 0 if fewer cycles than that have any. */
  level(probability: number): number;
  /** The probability that one cycle exceeds an amplitude. */
  exceedance(level: number): number;
  /** The sea state and heading that exceed an amplitude most often. */
  dominant(level: number): Omit<SeaStateInput, "hours">;
}

/** A period and a heading from 0 to 180°, with the heights that it comes with, the highest first. */
export interface SeaCase {
  period: number;
  heading: number;
  heights: number[];
  /** The logarithm of each height's share of the time at sea. */
  logShares: number[];
  share: number;
}

/** Headings are equally likely. */
export function seaCases({ rows, columns, values }: Grid, headings: number[]): SeaCase[] {
  const total = values.flat().reduce((sum, value) => sum + value) * headings.length;
  const sides = headings.map(folded);
  return [...new Set(sides)].flatMap((heading) => {
    const repeats = sides.filter((side) => side === heading).length;
    return columns.flatMap((period, j) => {
      const met = [...rows.keys()].filter((i) => values[i][j] > 0 && rows[i] > 0).sort((a, b) => rows[b] - rows[a]);
      const shares = met.map((i) => (repeats * values[i][j]) / total);
      const share = shares.reduce((sum, own) => sum + own, 0);
      return share > 0
        ? { period, heading, heights: met.map((i) => rows[i]), logShares: shares.map(Math.log), share }
        : [];
    });
  });
}

/** Sea states that are rarer than the probability sought by this factor's logarithm are passed over. */
const NEGLIGIBLE = 16;
/** The search starts from so many of each case's highest seas. */
const FIRST_GUESSES = 3;

/** `units` has the response in each of the `cases`. Each sea state counts by the cycles that it brings. */
export function mixture(cases: SeaCase[], units: UnitResponse[]): LongTerm {
  const rate = cases.reduce((sum, { share }, i) => sum + share * units[i].rate, 0);
  const logRates = units.map((unit) => Math.log(unit.rate / rate));
  const active = [...units.keys()].filter((i) => units[i].rate > 0);
  /** The probability of exceeding the root of `square`, and its fall with that, from states above the `floor`. */
  const tail = (square: number, floor: number): [number, number] => {
    let sum = 0;
    let slope = 0;
    for (const i of active) {
      const { heights, logShares } = cases[i];
      const { variance, onset = 0 } = units[i];
      const fall = 1 / (2 * variance);
      for (let j = 0; j < heights.length; j++) {
        const over = 1 / (heights[j] * heights[j]);
        const exponent = logRates[i] - (onset + square * fall) * over;
        if (exponent < floor) break;
        if (exponent + logShares[j] < floor) continue;
        const part = Math.exp(exponent + logShares[j]);
        sum += part;
        slope += part * over * fall;
      }
    }
    return [sum, slope];
  };
  const logChance = (i: number, j: number, level: number): number =>
    logRates[i] +
    cases[i].logShares[j] -
    ((units[i].onset ?? 0) + (level * level) / (2 * units[i].variance)) / cases[i].heights[j] ** 2;
  return {
    rate,
    level(probability) {
      const target = Math.log(probability);
      // The logarithm is convex in the level's square, so Newton's method rises to the root from that of any one state.
      let square = 0;
      for (const i of active) {
        const { heights, logShares } = cases[i];
        const { variance, onset = 0 } = units[i];
        for (let j = 0; j < Math.min(heights.length, FIRST_GUESSES); j++) {
          const own = 2 * variance * (heights[j] * heights[j] * (logRates[i] + logShares[j] - target) - onset);
          if (own > square) square = own;
        }
      }
      for (let pass = 0; pass < 100; pass++) {
        const [sum, slope] = tail(square, target - NEGLIGIBLE);
        if (sum <= probability) return Math.sqrt(square);
        const step = ((Math.log(sum) - target) * sum) / slope;
        square += step;
        if (step <= 1e-3 * square) return Math.sqrt(square);
      }
      throw new AnalysisError("The long-term distribution could not be solved.");
    },
    exceedance: (level) => tail(level * level, -Infinity)[0],
    dominant(level) {
      const states = active.flatMap((i) =>
        cases[i].heights.map((height, j) => ({ i, height, chance: logChance(i, j, level) })),
      );
      const { i, height } = states.reduce((a, b) => (b.chance > a.chance ? b : a));
      return { height, period: cases[i].period, heading: cases[i].heading };
    },
  };
}

export const longTerm = (response: IrregularResponse, cases: SeaCase[]): LongTerm =>
  mixture(
    cases,
    cases.map(({ period, heading }) => response(period, heading)),
  );

/** One cycle exceeds x with the probability exp(-(x / scale)^shape). */
export interface Weibull {
  shape: number;
  scale: number;
}

/** By least squares of ln(-ln Q) on ln x, through the levels at `DECADES`. */
export function fitWeibull(levels: number[]): Weibull {
  const [x, y] = [levels.map(Math.log), DECADES.map((probability) => Math.log(-Math.log(probability)))];
  const [meanX, meanY] = [mean(x), mean(y)];
  const shape = mean(x.map((at, i) => (at - meanX) * (y[i] - meanY))) / mean(x.map((at) => (at - meanX) ** 2));
  return { shape, scale: Math.exp(meanX - meanY / shape) };
}

/** The year's largest stays below x with the probability exp(-exp(-(x - mode) / scale)). */
export interface AnnualMaximum {
  mode: number;
  scale: number;
  mean: number;
  sd: number;
  cycles: number;
}

/** `rate` is in cycles a second, and `exposure` is the share of the year for which it lasts. */
export function annualMaximum(weibull: Weibull, rate: number, exposure: number): AnnualMaximum {
  const cycles = rate * SECONDS_A_YEAR * exposure;
  const mode = weibull.scale * Math.log(cycles) ** (1 / weibull.shape);
  const scale = mode / (weibull.shape * Math.log(cycles));
  return { mode, scale, mean: mode + EULER_GAMMA * scale, sd: (Math.PI / Math.sqrt(6)) * scale, cycles };
}

/** The probability that the year's largest is over `level`. */
export function gumbelExceedance({ mode, scale }: AnnualMaximum, level: number): number {
  return -Math.expm1(-Math.exp((mode - level) / scale));
}
