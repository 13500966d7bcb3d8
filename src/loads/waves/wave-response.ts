// A model's response to regular waves: by strip theory, by the closed form, or from the user's table.
import { GRAVITY, KNOT } from "../../base/constants.js";
import { remembered } from "../../base/remembered.js";
import type { Grid } from "../../model/schema/grid.js";
import type { SeaInput } from "../../model/schema/sea.js";
import { magnitude, type Phasors } from "../../numerics/complex.js";
import { evenlySpaced, interpolate, logSpaced } from "../../numerics/interpolate.js";
import { tableError, tableOf } from "../hydrostatics/hull-form.js";
import { stabilityOf, type Stability } from "../hydrostatics/stability.js";
import { inStillWater } from "../hydrostatics/still-water.js";
import type { Vessel } from "../hydrostatics/vessel.js";
import { gyradiusOf, totalOf } from "../hydrostatics/weights.js";
import { folded, HEADING_STEP } from "../sea/spectra.js";
import type { Transfer } from "../sea/statistics.js";
import { closedFormMoment } from "./closed-form.js";
import { girderLoadsAt } from "./girder-loads.js";
import { StripTheory, type LateralResponse, type VerticalResponse } from "./strip-theory.js";
import { rollingOf, stripsOf, type Strip } from "./strips.js";

export interface RegularResponse {
  vertical: VerticalResponse;
  lateral: LateralResponse;
  /** The tension in each strip, kN. */
  axial: Phasors;
}

export interface Roll extends Stability {
  /** The natural period, s. */
  period: number;
  /** Beyond that of the waves that she makes, over the critical. */
  damping: number;
}

export interface StripResponse {
  strips: Strip[];
  roll: Roll;
  /** One for each frequency. */
  at: (heading: number) => RegularResponse[];
}

/** Model-recalled, unverified: usual for a ship with bilge keels. */
const USUAL_ROLL_DAMPING = 0.05;
/** With less, roll's resonance is narrower than the step between frequencies. */
const LEAST_RESOLVED_DAMPING = 0.02;

export interface WaveResponse {
  method: "strip" | "closed-form" | "table";
  /** rad/s. */
  frequencies: number[];
  /** Those at which to show it. */
  headings: number[];
  /** MN·m for 1 m of wave amplitude. */
  midship: Transfer;
  /** Everything else that strip theory gives. */
  full?: StripResponse;
  assumptions: string[];
  warnings: string[];
}

/** Covers the sea's energy, and waves down to an eighth of the ship's length. */
function frequenciesFor(length: number): number[] {
  return logSpaced(0.1, Math.max(2.5, Math.sqrt((16 * Math.PI * GRAVITY) / length)), 110);
}

function fromTable({ rows, columns, values }: Grid, { ship }: Vessel): WaveResponse {
  const path = ["sea", "response"];
  const [first, last] = [Math.max(rows[0], 0.01), rows.at(-1)!];
  const fine = logSpaced(first, last, 200).slice(1, -1);
  const frequencies = [...new Set([first, ...rows.filter((row) => row > first), ...fine])].sort((a, b) => a - b);
  const peak = Math.max(...values.map((row) => Math.max(...row)));
  const expected = Math.max(...frequenciesFor(ship.length).map((at) => closedFormMoment(ship, 0, 180, at)));
  if (peak > 10 * expected || peak < expected / 30) {
    throw tableError(
      path,
      `its peak is ${+peak.toPrecision(4)}, where a ship of this size has about ${+expected.toPrecision(2)}; it must be in MN·m for 1 m of wave amplitude`,
    );
  }
  const cutOff = [0, rows.length - 1].filter((i) => Math.max(...values[i]) > 0.25 * peak);
  return {
    method: "table",
    frequencies,
    headings: columns,
    midship(heading) {
      if (heading < columns[0] || heading > columns.at(-1)!) {
        throw tableError(
          path,
          `it has headings of ${columns[0]} to ${columns.at(-1)}°, and the sea needs ${heading}°; cover 0 to 180°, or narrow \`headings\` and \`spreading\``,
        );
      }
      const amplitudes = values.map((row) => interpolate(columns, row, heading));
      return frequencies.map((frequency) => interpolate(rows, amplitudes, frequency));
    },
    assumptions: ["The midship moment in regular waves is the model's own table, and zero beyond its frequencies."],
    warnings: cutOff.map(
      (i) =>
        `The response table stops at ${rows[i]} rad/s, where it is still over a quarter of its peak. The wave moment is too low by what lies beyond.`,
    ),
  };
}

export function waveResponse(vessel: Vessel, sea: SeaInput): WaveResponse {
  if (sea.response !== undefined) return fromTable(tableOf(sea.response, ["sea", "response"]), vessel);
  const { ship, form, sailing } = vessel;
  const [frequencies, speed] = [frequenciesFor(ship.length), sea.speed * KNOT];
  const headings = [...new Set(sea.headings?.map(folded) ?? evenlySpaced(0, 180, 180 / HEADING_STEP + 1))].sort(
    (a, b) => a - b,
  );
  const { draught } = inStillWater(form, sailing);
  const mean = (draught.aft + draught.fore) / 2;
  const given = vessel.conditions.includes(sailing);
  const loading = given
    ? `in condition "${sailing.name}", at a draught of ${mean.toFixed(2)} m`
    : `at the ship's draught of ${ship.draught} m`;
  const froude = speed / Math.sqrt(GRAVITY * ship.length);
  const warnings = [
    froude > 0.35 && `The Froude number is ${froude.toFixed(2)}. Linear wave loads are unreliable above 0.35.`,
    ship.length < 4 * ship.breadth && "The hull is under 4 breadths long, and the wave theory takes it to be slender.",
  ].filter((warning) => warning !== false);

  if (sea.method === "closed-form") {
    const volume = totalOf(sailing.weights).mass / sailing.density;
    const afloat = given
      ? { ...ship, draught: mean, blockCoefficient: volume / (ship.length * ship.breadth * mean) }
      : ship;
    return {
      method: "closed-form",
      frequencies,
      headings,
      midship: (heading) => frequencies.map((frequency) => closedFormMoment(afloat, speed, heading, frequency)),
      assumptions: [`The midship moment in regular waves is Jensen, Mansour and Olsen's closed form, ${loading}.`],
      warnings: [...warnings, "The closed form is a quick estimate, and a low one for deep, full ships."],
    };
  }
  const strips = stripsOf(form, sailing, draught);
  const stability = stabilityOf(ship, form, sailing, draught);
  const { rollDamping: damping = USUAL_ROLL_DAMPING } = sea;
  const rolling = rollingOf(strips, sailing.density, stability, damping);
  const theory = new StripTheory(strips, sailing.density);
  const at = remembered((heading) =>
    frequencies.map((frequency): RegularResponse => {
      const vertical = theory.meet({ speed, heading, frequency }).vertical();
      return { vertical, lateral: theory.lateral(rolling), axial: theory.axial(vertical) };
    }),
  );
  const midship = girderLoadsAt(strips, ship.length / 2);
  const gyradius = (gyradiusOf(sailing.weights) / ship.length).toFixed(3);
  return {
    method: "strip",
    frequencies,
    headings,
    midship: (heading) => at(heading).map(({ vertical }) => magnitude(midship.moment(vertical))),
    full: { strips, roll: { ...stability, period: rolling.period, damping }, at },
    assumptions: [
      `Wave loads are from strip theory, ${loading}.`,
      `${given ? "The weights have" : "The weights are assumed: they follow the buoyancy, with"} a radius of gyration of ${gyradius} L.`,
    ],
    warnings,
  };
}

/** What the horizontal moment and the torque rest on, and the vertical moment does not. */
export function rollNotes(
  { sailing }: Vessel,
  sea: SeaInput | undefined,
  roll: Roll,
): Pick<WaveResponse, "assumptions" | "warnings"> {
  const stated = (value: string, given: number | undefined, key: string): string =>
    given === undefined ? `${value} (assumed: give \`${key}\`)` : value;
  const height = stated(`${roll.verticalCentre.toFixed(2)} m above the base`, sailing.verticalCentre, "verticalCentre");
  const gyradius = stated(`${roll.rollGyradius.toFixed(2)} m`, sailing.rollGyradius, "rollGyradius");
  const damping = stated(`${+(100 * roll.damping).toFixed(1)}% of the critical`, sea?.rollDamping, "rollDamping");
  return {
    assumptions: [
      `Her centre of gravity is ${height}, with no free surfaces, and her radius of gyration in roll is ${gyradius}. Eddies and bilge keels damp roll by ${damping}.`,
    ],
    warnings:
      roll.damping < LEAST_RESOLVED_DAMPING
        ? [
            "Roll is so lightly damped that its resonance may fall between frequencies. The long-term torque and horizontal moment are unreliable.",
          ]
        : [],
  };
}
