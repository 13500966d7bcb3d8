import * as z from "zod";
import { LIMITS } from "../limits.js";
import { assessmentSchema } from "./assessment.js";
import { compartmentsSchema } from "./compartments.js";
import { bayRange, coordinate, label, metres, nonNegative, point, positive, quantity, share, size } from "./fields.js";
import { hullSchema } from "./hull.js";
import { loadingSchema } from "./loading.js";
import { loadsSchema } from "./loads.js";
import { optimiseSchema } from "./optimise.js";
import {
  corrosionSchema,
  distance,
  imperfectionsSchema,
  profileSchema,
  scantlingKeys,
  sideSchema,
  steelSchema,
  stiffenerGroupSchema,
  wastageSchema,
  years,
} from "./scantlings.js";
import { seaSchema } from "./sea.js";
import { torsionSchema } from "./torsion.js";
import { uncertaintySchema } from "./uncertainty.js";

export const SHIP_TYPES = ["tanker", "bulk-carrier", "container-ship", "other"] as const;

const shipSchema = z.strictObject({
  length: quantity("length", "m", positive.max(1000)).describe("Rule length, m."),
  breadth: metres,
  depth: metres,
  draught: metres,
  blockCoefficient: positive.max(1),
  type: z.enum(SHIP_TYPES).optional().describe("Chooses the rules."),
  notation: z.enum(["BC-A", "BC-B", "BC-C"]).optional().describe("A bulk carrier's. BC-A may sail with holds empty."),
  waterplaneCoefficient: z.number().min(0.3).max(1).optional().describe("Cw of UR S11A."),
  bowFlare: nonNegative.max(20).optional().describe("fbow of UR S11A."),
});

/** The names of points are replaced before a model is checked, so one that is left is unknown. */
const plateEnd = z.union([
  point,
  z.union([z.string(), z.number()]).transform((name, context) => {
    const message = `must be [y, z] or a name under \`points\`, not "${name}"`;
    context.issues.push({ code: "custom", message, input: name });
    return z.NEVER;
  }),
]);

const openingSchema = z.strictObject({
  at: distance.optional().describe("Its middle, along the plate from `from`, mm."),
  y: coordinate.optional().describe("In place of `at`."),
  z: coordinate.optional().describe("In place of `at`."),
  width: size.describe("Along the plate, in the section, mm."),
});

const plateSchema = z.strictObject({
  name: label.optional(),
  from: plateEnd.describe("One end of the mid-plane: [y, z] in mm, or a name under `points`."),
  to: plateEnd.describe("The other end."),
  ...scantlingKeys,
  bulge: sideSchema.optional().describe("The side that an arc bulges to. Default: away from the section's centre."),
  arrestsCracks: z.boolean().optional().describe("A running tear stops at this plate."),
  effectiveness: share.optional().describe("The share of its steel that takes hull-girder stress. Default 1."),
  camber: distance.optional().describe("Of a deck that is entered level: its crown's height above its edges, mm."),
  onPillars: z.boolean().optional().describe("It need not be joined to the rest of the section."),
  openings: z
    .union([openingSchema.transform((one) => [one]), z.array(openingSchema).max(LIMITS.flaws)])
    .optional()
    .describe("Manholes, windows and hatches. They are mirrored with the plate."),
  stiffeners: z.union([stiffenerGroupSchema, z.array(stiffenerGroupSchema).max(LIMITS.stiffeners)]).optional(),
});

const panelSchema = z.strictObject({
  spacing: size.describe("Between stiffeners, or the width of unstiffened plating, mm."),
  profile: profileSchema.optional(),
  stiffenerMaterial: label.optional().describe("Default: the plating's."),
  freeEdge: z.boolean().default(false).describe("Unstiffened plating with one long edge unsupported."),
  ...scantlingKeys,
});

const crackSchema = z.strictObject({
  plate: label,
  at: distance.describe("The crack's middle, along the plate from `from`, mm."),
  length: size,
  bays: bayRange.optional(),
});

const damageSchema = z.strictObject({ from: point, to: point, bays: bayRange.optional() });

export const modelSchema = z.strictObject({
  $schema: z.string().optional(),
  format: z.literal(1, { error: "must be 1: this release of hogsag reads no other format" }).default(1),
  name: label.default("Unnamed model"),
  ship: shipSchema.optional().describe("Main dimensions, m."),
  materials: z.record(z.string(), steelSchema).default({}),
  frameSpacing: size.optional().describe("mm"),
  imperfections: imperfectionsSchema.optional(),
  corrosion: corrosionSchema.optional(),
  wastage: wastageSchema.optional(),
  age: years.default(0).describe("Years, for `wastage`."),
  section: z
    .strictObject({
      symmetric: z.boolean().default(false).describe("Mirror the plates about y = 0."),
      points: z.record(z.string(), point).optional().describe("[y, z] by name, for the plates' ends."),
      plates: z.array(plateSchema).min(1).max(LIMITS.plates),
    })
    .optional(),
  panel: panelSchema.optional().describe("A single panel, in place of a section."),
  compartments: compartmentsSchema.optional().describe("The spaces of the section, for an assessment."),
  cracks: z.array(crackSchema).max(LIMITS.flaws).default([]).describe("Through the thickness. Never mirrored."),
  damage: z.array(damageSchema).max(LIMITS.flaws).default([]).describe("Rectangles of lost steel. Never mirrored."),
  loads: loadsSchema.prefault({}),
  hull: hullSchema.optional(),
  assessment: assessmentSchema.optional(),
  uncertainty: uncertaintySchema.optional(),
  loading: loadingSchema.optional(),
  sea: seaSchema.optional(),
  torsion: torsionSchema.optional(),
  optimise: optimiseSchema.optional(),
});

/** A model as a file holds it. */
export type ModelFile = z.input<typeof modelSchema>;
export type ModelInput = z.output<typeof modelSchema>;
export type PlateInput = z.output<typeof plateSchema>;
export type PanelInput = z.output<typeof panelSchema>;
export type StiffenerGroupInput = z.output<typeof stiffenerGroupSchema>;
