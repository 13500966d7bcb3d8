// The hull's form and what it carries. Lengths are in m, forward from the aft perpendicular, and masses in t.
import * as z from "zod";
import { label, metres, nonNegative, percentage, positive, quantity } from "./fields.js";
import { GRID_KINDS, gridSchema } from "./grid.js";

const MOST_WEIGHTS = 1000;
const MOST_CONDITIONS = 200;

const position = quantity("length", "m");
const mass = quantity("mass", "t", nonNegative.max(1e8));

const extent = {
  from: position.describe("The aft end, m forward of the aft perpendicular."),
  to: position.describe("The fore end, m."),
  centre: position.optional().describe("The centre of gravity, m. Default: the middle."),
};

const weights = z.array(z.strictObject({ name: label.optional(), mass, ...extent })).max(MOST_WEIGHTS);

const tankSchema = z.strictObject({
  ...extent,
  capacity: mass.optional().describe("t"),
  hold: z.boolean().optional().describe("A bulk carrier's hold, which may flood. Default: its name has the word."),
  cargoDensity: positive.max(25).optional().describe("Of a hold's cargo, t/m³. Default 3, as for ore."),
  permeability: nonNegative.max(1).optional().describe("Of a hold's cargo. Default 0.3."),
});

/** A mass, or a share of the tank's capacity. */
const content = z.union([z.number(), z.string()]).transform((value, context): { mass: number } | { share: number } => {
  const share = percentage(value);
  if (share !== undefined) return { share };
  const read = mass.safeParse(value);
  if (read.success) return { mass: read.data };
  const message = `must be a mass of 0 t or more, or a share of the capacity such as "98%", not ${value}`;
  context.issues.push({ code: "custom", message, input: value });
  return z.NEVER;
});

const rollKeys = {
  verticalCentre: position.optional().describe("The centre of gravity above the base, m."),
  rollGyradius: metres.optional().describe("The radius of gyration in roll, about the centre of gravity, m."),
};

const conditionSchema = z.strictObject({
  name: label,
  after: label.optional().describe("An earlier condition. What this one does not give stays as it was there."),
  harbour: z.boolean().optional().describe("The ship meets no waves in this condition."),
  density: z.number().min(0.95).max(1.3).optional().describe("Of the water, t/m³. Default 1.025."),
  contents: z.record(z.string(), content).default({}).describe("By tank: t, or a share of its capacity such as 98%."),
  weights: weights.optional().describe("Anything else on board."),
  ...rollKeys,
});

export const loadingSchema = z.strictObject({
  offsets: gridSchema(GRID_KINDS.offsets).optional().describe("Half-breadths by station and waterline, m."),
  areas: gridSchema(GRID_KINDS.areas).optional().describe("Sectional areas by station and draught, m²."),
  centreOfBuoyancy: metres.optional().describe("For a generated form: m forward of the aft perpendicular."),
  lightship: weights.default([]).describe("On board in every condition."),
  tanks: z
    .record(z.string(), tankSchema)
    .refine((tanks) => Object.keys(tanks).length <= MOST_WEIGHTS, `must have at most ${MOST_WEIGHTS} entries`)
    .default({})
    .describe("Tanks and holds, by name."),
  conditions: z.array(conditionSchema).max(MOST_CONDITIONS).default([]),
  ...rollKeys,
  staticWave: z
    .strictObject({
      height: metres.optional().describe("m. Default: a twentieth of the length."),
      shape: z.enum(["trochoid", "sinusoid"]).optional(),
      smith: z.boolean().optional().describe("Let the wave's pressure decay with depth. Default true."),
    })
    .optional(),
  dnv1958: z
    .strictObject({
      tankLength: metres.describe("The effective length of the cargo tanks, m."),
      engineRoomWeight: positive.max(20).optional().describe("Per cent of the displacement. Default 2.7."),
    })
    .optional()
    .describe("What DNV's rule of 1958 needs for its still-water moment."),
});

export type LoadingInput = z.output<typeof loadingSchema>;
export type ConditionInput = z.output<typeof conditionSchema>;
