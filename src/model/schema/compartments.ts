// The spaces of a section, which set its corrosion additions and its pressures.
import * as z from "zod";
import { LIMITS } from "../limits.js";
import { coordinate, label, pointOrPoints, positive } from "./fields.js";

export const COMPARTMENT_KINDS = ["ballast", "cargo-oil", "hold", "fuel", "fresh-water", "void", "dry"] as const;

const compartmentSchema = z.strictObject({
  name: label.optional(),
  kind: z.enum(COMPARTMENT_KINDS),
  at: pointOrPoints.describe("[y, z] of a point in the space, or one for each of several joined spaces, mm."),
  density: positive.max(25).optional().describe("Of what it holds, t/m³. A tank takes at least 1.025."),
  level: coordinate.optional().describe("The height of a hold's cargo, or of a tank's top, above the base, mm."),
  heated: z.boolean().optional().describe("Its cargo is heated, which speeds the corrosion of the ballast side."),
});

export const compartmentsSchema = z.array(compartmentSchema).min(1).max(LIMITS.flaws);

export type CompartmentInput = z.output<typeof compartmentSchema>;
export type CompartmentKind = CompartmentInput["kind"];
