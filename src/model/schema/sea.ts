// The waves that the ship meets, and how her response to them is found.
import * as z from "zod";
import { label, positive, quantity, share, sizeOfAtLeast } from "./fields.js";
import { GRID_KINDS, gridSchema } from "./grid.js";

const heading = quantity("angle", "deg", z.number().min(0).max(360));

const stateSchema = z.strictObject({
  height: quantity("length", "m", z.number().min(0.01).max(40)).describe("Significant, m."),
  period: z.number().min(2).max(30).describe("Zero-crossing, s."),
  heading: heading.default(180).describe("Degrees: 180 is a head sea."),
  hours: z.number().min(0.25).max(1000).default(3),
});

export const seaSchema = z.strictObject({
  area: z.enum(["north-atlantic", "abrahamsen"]).optional().describe("Default: north-atlantic."),
  scatter: gridSchema(GRID_KINDS.scatter).optional().describe("In place of `area`: occurrences by height and period."),
  scatterPeriod: z.enum(["zero-crossing", "mean", "peak"]).optional().describe("Default: zero-crossing."),
  spectrum: z.enum(["pierson-moskowitz", "issc"]).default("pierson-moskowitz"),
  spreading: z.enum(["none", "cos2", "cos3", "cos4"]).default("cos2"),
  headings: z.array(heading).min(1).max(72).optional().describe("Equally likely, degrees. Default: every 15."),
  speed: quantity("speed", "kn", z.number().min(0).max(50)).default(0).describe("Knots."),
  method: z.enum(["strip", "closed-form"]).optional().describe("Default: strip."),
  response: gridSchema(GRID_KINDS.response)
    .optional()
    .describe("In place of `method`: midship moment by frequency and heading, MN·m for 1 m of wave amplitude."),
  condition: label.optional().describe("The loading condition. Default: the heaviest at sea."),
  exposure: positive.min(0.001).max(1).default(0.425).describe("The share of the year at sea in that loading."),
  rollDamping: share.optional().describe("What eddies and bilge keels add, over the critical damping. Default 5%."),
  slamming: z
    .strictObject({
      spacing: sizeOfAtLeast(50).optional().describe("Of the bottom's frames or longitudinals, mm."),
      span: sizeOfAtLeast(50).optional().describe("Of those, mm."),
      yield: quantity("stress", "MPa", z.number().min(50).max(1500)).optional().describe("MPa."),
    })
    .optional()
    .describe("The bottom forward. Default: as the section's bottom."),
  states: z.array(stateSchema).max(50).default([]).describe("Sea states for short-term extremes."),
});

export type SeaInput = z.output<typeof seaSchema>;
export type SeaStateInput = z.output<typeof stateSchema>;
