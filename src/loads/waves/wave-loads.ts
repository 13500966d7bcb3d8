// A model's wave loads over its life at sea. Theory is linear, so one figure serves hogging and sagging. MN, m.
import { GRAVITY, KNOT } from "../../base/constants.js";
import { AnalysisError } from "../../base/errors.js";
import type { Model } from "../../model/model.js";
import type { Grid } from "../../model/schema/grid.js";
import { seaSchema, type SeaInput } from "../../model/schema/sea.js";
import { evenlySpaced } from "../../numerics/interpolate.js";
import { tableError, tableOf } from "../hydrostatics/hull-form.js";
import { vesselOf, type Vessel } from "../hydrostatics/vessel.js";
import { abrahamsenScatter, NORTH_ATLANTIC } from "../sea/sea-areas.js";
import { HEADING_STEP, PERIOD_RATIO } from "../sea/spectra.js";
import {
  annualMaximum,
  DECADES,
  DESIGN_PROBABILITY,
  fitWeibull,
  longTerm,
  seaCases,
  type AnnualMaximum,
  type SeaCase,
  type Weibull,
} from "../sea/long-term.js";
import { irregularSeas, shortTerm, type Seaway, type ShortTerm, type Transfer } from "../sea/statistics.js";
import { waveResponse, type WaveResponse } from "./wave-response.js";

const ALL_HEADINGS = evenlySpaced(0, 360 - HEADING_STEP, 360 / HEADING_STEP);

export interface LongTermMoment {
  /** Amidships, exceeded by one cycle in 10⁸. */
  moment: number;
  /** The moments that one cycle exceeds with these probabilities. */
  exceedance: { probability: number[]; moment: number[] };
  weibull: Weibull;
  annual: AnnualMaximum;
}

export interface WaveLoads {
  response: WaveResponse;
  longTerm: LongTermMoment;
  /** The model's sea states, or else three hours of the one that does most to the long-term moment. */
  shortTerm: ShortTerm[];
  seaway: Seaway;
  cases: SeaCase[];
  /** The amplitude of any other response that one cycle in 10⁸ exceeds, in the same seas. */
  designValue(transfer: Transfer): number;
  assumptions: string[];
  warnings: string[];
}

/** Waves break long before a sea state is this steep. */
const STEEPEST = 0.2;

function checkSteepness({ rows, columns, values }: Grid): void {
  let [steep, total] = [0, 0];
  values.forEach((row, i) =>
    row.forEach((count, j) => {
      total += count;
      if ((2 * Math.PI * rows[i]) / (GRAVITY * columns[j] ** 2) > STEEPEST) steep += count;
    }),
  );
  if (steep < 0.05 * total) return;
  throw tableError(
    ["sea", "scatter"],
    `${Math.round((100 * steep) / total)}% of its seas are steeper than water can stand; the rows must be significant heights in m, and the columns periods in s`,
  );
}

function scatterOf(sea: SeaInput): { scatter: Grid; name: string } {
  if (sea.scatter !== undefined) {
    const table = tableOf(sea.scatter, ["sea", "scatter"]);
    checkSteepness(table);
    const kind = sea.scatterPeriod ?? "zero-crossing";
    return {
      scatter: { ...table, columns: table.columns.map((period) => period / PERIOD_RATIO[kind]) },
      name: `the model's own scatter diagram, of ${kind} periods`,
    };
  }
  return sea.area === "abrahamsen"
    ? { scatter: abrahamsenScatter(), name: "Abrahamsen's North Atlantic" }
    : { scatter: NORTH_ATLANTIC, name: "the North Atlantic of IACS Recommendation 34 (2001)" };
}

function seaAssumptions(sea: SeaInput, area: string): string[] {
  const spectrum = sea.spectrum === "issc" ? "ISSC" : "Pierson-Moskowitz";
  const crests = sea.spreading === "none" ? "long crests" : `${sea.spreading.replace("cos", "cos^")} spreading`;
  const headings = sea.headings ? `headings of ${sea.headings.join(", ")}°` : "all headings";
  return [
    `The sea is ${area}, with the ${spectrum} spectrum and ${crests}.`,
    `The ship makes ${+sea.speed.toFixed(2)} knots in every sea, at ${headings} equally often, for ${+(100 * sea.exposure).toFixed(1)}% of the year.`,
    "The direct wave moment is linear: the same in hogging and sagging, with no slamming, whipping or springing.",
  ];
}

export function waveLoads(vessel: Vessel, sea: SeaInput = seaSchema.parse({})): WaveLoads {
  const { scatter, name } = scatterOf(sea);
  const response = waveResponse(vessel, sea);
  const seaway = { ...sea, frequencies: response.frequencies, speed: sea.speed * KNOT };
  const inSeas = irregularSeas(seaway);
  const cases = seaCases(scatter, sea.headings ?? ALL_HEADINGS);
  const midship = inSeas(response.midship);
  const distribution = longTerm(midship, cases);
  const levels = DECADES.map((probability) => distribution.level(probability));
  const moment = levels.at(-1)!;
  if (!(levels[0] > 1e-9)) {
    throw new AnalysisError("The ship has no wave moment in these seas and headings, so there is nothing to fit.");
  }
  const weibull = fitWeibull(levels);
  const states = sea.states.length > 0 ? sea.states : [{ ...distribution.dominant(moment), hours: 3 }];
  return {
    response,
    longTerm: {
      moment,
      exceedance: { probability: DECADES, moment: levels },
      weibull,
      annual: annualMaximum(weibull, distribution.rate, sea.exposure),
    },
    shortTerm: states.map((state) => shortTerm(midship, state)),
    seaway,
    cases,
    designValue: (transfer) => longTerm(inSeas(transfer), cases).level(DESIGN_PROBABILITY),
    assumptions: [...response.assumptions, ...seaAssumptions(sea, name)],
    warnings: response.warnings,
  };
}

/** The midship wave moment of a model with a `ship`. Any tables that it names must have been read. */
export function longTermMoment(model: Model): LongTermMoment & { assumptions: string[]; warnings: string[] } {
  const vessel = vesselOf(model);
  const { longTerm: found, assumptions, warnings } = waveLoads(vessel, model.sea);
  return { ...found, assumptions, warnings: [...vessel.warnings, ...warnings] };
}
