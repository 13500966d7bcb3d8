import * as z from "zod";
import { nonNegative, quantity } from "./fields.js";

const moment = quantity("moment", "MN·m", nonNegative).optional();
/** The rules write it as a negative figure. */
const sagging = quantity("moment", "MN·m").transform(Math.abs).optional();
const bySense = z.strictObject({ hogging: moment, sagging });

export const loadsSchema = z.strictObject({
  axialForce: quantity("force", "MN").default(0).describe("MN, tension positive. Held while the moment grows."),
  shearForce: quantity("force", "MN").default(0).describe("MN, vertical. Held while the moment grows."),
  torque: quantity("moment", "MN·m").optional().describe("MN·m. A 3-D hull holds it while the moment grows."),
  heel: quantity("angle", "deg", z.number().min(-180).max(180))
    .default(0)
    .describe("Degrees. The moment stays upright, so in the ship's axes it turns by this angle."),
  stillWater: bySense.optional().describe("The largest still-water moments, MN·m. Default: the rule's guidance."),
  harbour: bySense.optional().describe("The largest still-water moments in harbour, MN·m."),
  flooded: bySense.optional().describe("A bulk carrier's largest still-water moments with a hold flooded, MN·m."),
  fullLoad: sagging.describe("A tanker's largest sagging moment in still water, in homogeneous full load, MN·m."),
  wave: bySense.optional().describe("The design wave moments, MN·m. Default: the rule's."),
});

export type LoadsInput = z.output<typeof loadsSchema>;
