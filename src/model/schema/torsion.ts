// The hatches along the whole ship, for her torsion as a beam.
import * as z from "zod";
import { quantity, sizeOfAtLeast } from "./fields.js";
import { profileSchema } from "./scantlings.js";

const MOST_HATCHES = 60;

const position = quantity("length", "m");

export const torsionSchema = z.strictObject({
  hatches: z
    .array(z.strictObject({ from: position, to: position }))
    .min(1)
    .max(MOST_HATCHES)
    .describe("The ends of each opening, m forward of the aft perpendicular. The rest is decked."),
  thickness: sizeOfAtLeast(1).optional().describe("Of the deck between and beyond the hatches, mm."),
  endCoaming: profileSchema.optional().describe("A beam across each end of an opening."),
});

export type TorsionInput = z.output<typeof torsionSchema>;
