// What a 3-D model adds to its section. Bays count from 1, and frames from 0, so bay n ends at frame n.
import * as z from "zod";
import { SEA_WATER } from "../../base/constants.js";
import { LIMITS } from "../limits.js";
import { bayRange, coordinate, label, point, pointOrPoints, positive, size } from "./fields.js";
import { corrosionSchema, profileSchema } from "./scantlings.js";

const listOf = <Entry extends z.ZodType>(entry: Entry): z.ZodDefault<z.ZodArray<Entry>> =>
  z.array(entry).max(LIMITS.flaws).default([]);

const frame = z.number().int().min(0).max(LIMITS.bays);

const frameRange = z
  .union([frame, z.tuple([frame, frame])])
  .transform((frames): [number, number] => (typeof frames === "number" ? [frames, frames] : frames))
  .refine(([first, last]) => first <= last, "must give the first frame, then the last");

const plateNames = z
  .union([label.transform((name) => [name]), z.array(label).min(1).max(LIMITS.plates)])
  .describe("Names of the section's plates.");

const transverseKeys = {
  name: label.optional(),
  material: label.describe("A key of `materials`."),
  frames: frameRange.optional().describe("One frame, or the first and the last, counted from 0. Default: all."),
  every: z.number().int().min(1).default(1).describe("2 takes every second frame, from the first."),
};

const platingKeys = {
  thickness: size.describe("As built, mm."),
  stiffenerSpacing: size.default(800).describe("Sets the buckling strength, mm."),
};

const webFrameSchema = z.strictObject({
  ...transverseKeys,
  plates: plateNames,
  profile: profileSchema,
  count: positive.max(100).default(1).describe("How many like frames it stands for in each bay."),
});

const webSchema = z.strictObject({ ...transverseKeys, ...platingKeys, from: point, to: point });

const bulkheadSchema = z.strictObject({ ...transverseKeys, ...platingKeys, frames: frameRange });

const crossTieSchema = z.strictObject({ ...transverseKeys, from: point, to: point, profile: profileSchema });

const hatchesSchema = z.strictObject({
  openings: z.array(bayRange).min(1).max(LIMITS.bays).describe("The bays of each opening."),
  edge: point.describe("[y, z] where the deck between the openings meets the section, mm."),
  ...platingKeys,
  material: transverseKeys.material,
  endCoaming: profileSchema.optional().describe("A beam across each end of an opening."),
});

const scantlingsSchema = z.strictObject({
  bays: bayRange,
  plates: plateNames.optional().describe("Default: all."),
  thickness: size.optional(),
  material: label.optional().describe("Of the plating."),
  profile: profileSchema.optional().describe("Replaces every stiffener's."),
  corrosion: corrosionSchema.optional(),
  absent: z.boolean().default(false).describe("The plates are not there in these bays."),
});

const frameCrackSchema = z.strictObject({ frame, at: point, length: size });

const holdSchema = z.strictObject({
  name: label.optional(),
  bays: bayRange.optional().describe("Default: all."),
  at: pointOrPoints.describe("[y, z] of a point in the space, or one for each of several spaces, mm."),
  level: coordinate.describe("The height of the surface above the base, mm."),
  density: positive.max(25).default(SEA_WATER).describe("t/m³"),
  lateralRatio: z.number().min(0).max(1).default(1).describe("Horizontal over vertical pressure: 1 in a liquid."),
});

export const hullSchema = z.strictObject({
  bays: z.number().int().min(1).max(LIMITS.bays).optional().describe("The number of frame spaces."),
  webFrames: listOf(webFrameSchema).describe("Beams along named plates."),
  webs: listOf(webSchema).describe("Floors and other webs: plating in each closed cell inside a rectangle."),
  bulkheads: listOf(bulkheadSchema).describe("Plating in every closed cell."),
  crossTies: listOf(crossTieSchema).describe("Struts between two points of the section."),
  hatches: hatchesSchema.optional().describe("For a section drawn through a hatch: the deck between the openings."),
  assumedFrames: z.boolean().default(true).describe("Hold the shape of plating that is given no frame or web."),
  warping: z.boolean().optional().describe("Lets the inner frames warp. Default: true, but for a plain prism."),
  endWarping: z.enum(["free", "restrained"]).optional().describe("Of the two ends, under a torque. Default: free."),
  scantlings: listOf(scantlingsSchema).describe("Changes to the section over a range of bays."),
  frameCracks: listOf(frameCrackSchema).describe("Cracks in web frames, webs and cross ties. Never mirrored."),
  draught: coordinate.optional().describe("The sea's height above the base, mm."),
  holds: listOf(holdSchema).describe("Cargo and ballast."),
});

export type HullInput = z.output<typeof hullSchema>;
