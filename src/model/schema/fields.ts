// The kinds of value that model files are made of.
import * as z from "zod";
import { MM_PER_M } from "../../base/constants.js";
import { readQuantity, type Dimension } from "../../base/units.js";
import { LIMITS } from "../limits.js";

export type Quantity = z.ZodType<number, number | string>;

/** A bare number in `unit`, or text that names its own unit. `range` bounds the converted value. */
export function quantity(dimension: Dimension, unit: string, range: z.ZodNumber = z.number()): Quantity {
  return z
    .union([z.number(), z.string()], {
      error: ({ input }) => (input === undefined ? undefined : `must be a number in ${unit}, or text with a unit`),
    })
    .transform((value, context) => {
      const read = typeof value === "number" ? value : readQuantity(value, dimension, unit);
      if (typeof read === "number") return read;
      context.issues.push({ code: "custom", message: read, input: value });
      return z.NEVER;
    })
    .pipe(range);
}

/** Nothing in a ship lies further than this from its origin, mm. */
const FURTHEST = 1e7;

export const positive = z.number().positive();
export const nonNegative = z.number().nonnegative();
export const coordinate = quantity("length", "mm", z.number().min(-FURTHEST).max(FURTHEST));
export const size = quantity("length", "mm", positive.max(FURTHEST));
/** In mm, in a block where other lengths are in m. */
export const sizeOfAtLeast = (least: number): Quantity =>
  size.refine((value) => value >= least, `must be at least ${least} mm: is that in metres?`);
export const metres = quantity("length", "m", positive.max(FURTHEST / MM_PER_M));
export const point = z.tuple([coordinate, coordinate]);
export const pointOrPoints = z.union([point.transform((one) => [one]), z.array(point).min(1).max(LIMITS.flaws)]);

/** The number in a text such as "98%", as a share. */
export function percentage(value: number | string): number | undefined {
  const match = /^\s*(\d+\.?\d*)\s*%\s*$/.exec(String(value));
  return match ? Number(match[1]) / 100 : undefined;
}

export const share = z.union([z.number(), z.string()]).transform((value, context) => {
  const read = percentage(value) ?? (String(value).trim() === "" ? NaN : Number(value));
  if (read >= 0 && read <= 1) return read;
  const message = `must be from 0 to 1, or a percentage such as "40%", not ${value}`;
  context.issues.push({ code: "custom", message, input: value });
  return z.NEVER;
});

/** A name. YAML reads `name: 101` as a number, which is no mistake of the user's. */
export const label = z.union([z.string(), z.number()]).transform(String).pipe(z.string().min(1).max(200));

const bay = z.number().int().min(1);

/** One frame space, or the first and last of a run, counted from 1. */
export const bayRange = z
  .union([bay, z.tuple([bay, bay])])
  .transform((bays): [number, number] => (typeof bays === "number" ? [bays, bays] : bays))
  .refine(([first, last]) => first <= last, "must give the first frame space, then the last");
