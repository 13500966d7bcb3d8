// What `hogsag optimise` may change, and what it minimises.
import * as z from "zod";
import { LIMITS } from "../limits.js";
import { label, nonNegative, positive, size } from "./fields.js";
import { profileSchema } from "./scantlings.js";

export const MOST_PROFILES = 5000;
export const SHAPES = ["FB", "HP", "L", "T"] as const;

const range = z.tuple([size, size]).refine(([least, most]) => least <= most, "must give the least, then the most");

/** `true` is both. */
const parts = z.union([z.boolean(), z.enum(["thickness", "profile"])]).transform((given) => ({
  thickness: given === true || given === "thickness",
  profile: given === true || given === "profile",
}));

const memberSchema = z.strictObject({
  plates: z
    .union([label.transform((name) => [name]), z.array(label).min(1).max(LIMITS.plates)])
    .optional()
    .describe("Names of the section's plates. Default: all."),
  fixed: parts.optional().describe("Keeps their `thickness`, their stiffeners' `profile`, or with `true` both."),
  linked: parts.optional().describe("Gives them all one `thickness`, one `profile`, or with `true` both."),
  thickness: range.optional().describe("The least and the most, mm."),
  height: range.optional().describe("Of their stiffeners: the least and the most, mm."),
  shapes: z.array(z.enum(SHAPES)).min(1).optional().describe("The kinds of profile that they may have."),
  spacing: range.optional().describe("Frees the spacing of their stiffeners, between these, mm."),
  grades: z.array(label).min(1).max(20).optional().describe("Frees their steel, among these keys of `materials`."),
});

export const optimiseSchema = z.strictObject({
  members: z
    .array(memberSchema)
    .max(LIMITS.plates)
    .default([])
    .describe("Where two entries give one key, the later wins."),
  catalogue: z
    .union([z.string().min(1), z.array(profileSchema).min(1).max(MOST_PROFILES)])
    .optional()
    .describe("The profiles to choose from: a list, or the name of a CSV or xlsx file."),
  prices: z
    .strictObject({
      steel: z
        .union([positive, z.record(label, positive)])
        .describe("For a tonne: one price, or one for each material."),
      welding: nonNegative.default(0).describe("For a metre of web that is welded to plating or to a flange."),
    })
    .optional()
    .describe("Minimises the cost in place of the mass."),
  probability: z
    .number()
    .min(1e-12)
    .max(0.1)
    .optional()
    .describe("The most that the annual probability of collapse may be."),
});

export type OptimiseInput = z.output<typeof optimiseSchema>;
export type MemberInput = z.output<typeof memberSchema>;
