// A study is a model, a way to analyse it and a design. Its sample i is the same wherever it is computed.
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import * as z from "zod";
import { meshOptions, type MeshOptions } from "../../analysis/method.js";
import { METHOD_NAMES, methodNamed } from "../../analysis/methods.js";
import { VERSION } from "../../base/version.js";
import { PHYSICS } from "../../generated/physics.js";
import { CURVE_FAMILIES } from "../../materials/curves/curve.js";
import { LIMITS } from "../../model/limits.js";
import type { Model } from "../../model/model.js";
import { normalQuantile } from "../../numerics/normal.js";
import { capacityFunction, type Capacities } from "../capacity/capacity.js";
import { designPoints } from "../probability/design.js";

const seed = z.int().nonnegative();

export const sampleNumber = z.int().min(0).max(LIMITS.samples);

export const settingsSchema = z.strictObject({
  analysis: z.strictObject({
    curves: z.enum(CURVE_FAMILIES),
    model: z.enum(METHOD_NAMES),
    bays: z.int().min(1).max(LIMITS.bays).optional(),
    refine: z.number().min(LIMITS.refine[0]).max(LIMITS.refine[1]).optional(),
    angle: z.number().min(-360).max(360),
    shortcut: z.boolean(),
  }),
  design: z.discriminatedUnion("method", [
    z.strictObject({ method: z.enum(["monte-carlo", "sobol"]), seed }),
    z.strictObject({ method: z.literal("latin-hypercube"), seed, strata: sampleNumber.min(1) }),
  ]),
});

export type Settings = z.output<typeof settingsSchema>;

/** Fills in the defaults, and leaves out what has no effect, so that it cannot make two like studies differ. */
export function analysisOf(options: Partial<Settings["analysis"]> & MeshOptions): Settings["analysis"] {
  const { curves = "physical", model = "section", angle = 0, shortcut = true } = options;
  return {
    curves,
    model,
    ...meshOptions(methodNamed(model), options),
    angle,
    shortcut: shortcut && curves === "physical" && model === "section",
  };
}

export const designOf = (method: Settings["design"]["method"], seed: number, samples: number): Settings["design"] =>
  method === "latin-hypercube" ? { method, seed, strata: samples } : { method, seed };

export interface Study extends Settings {
  model: Model;
}

/** Samples are numbered from 0, and `end` is left out. */
export interface Range {
  first: number;
  end: number;
}

export interface Sample extends Capacities {
  index: number;
  inputs: number[];
}

export const digest = (value: unknown): string => bytesToHex(sha256(utf8ToBytes(JSON.stringify(value)))).slice(0, 32);

/** Everything that a sample's value depends on, with the model as a digest. */
export interface Identity extends Settings {
  version: string;
  /** A digest of the code that computes samples. The first releases' stores have none. */
  physics?: string;
  modelDigest: string;
}

export function identityOf({ model, ...settings }: Study): Identity {
  const modelDigest = digest({ ...model, name: undefined, warnings: undefined });
  return { version: VERSION, physics: PHYSICS, modelDigest, ...settingsSchema.parse(settings) };
}

export function sampler({ model, analysis, design }: Study): (index: number) => Sample {
  const capacity = capacityFunction(model, analysis);
  const pointAt = designPoints(design, capacity.inputs.length);
  return (index) => {
    const inputs = capacity.fromNormals(pointAt(index).map(normalQuantile));
    return { index, inputs, ...capacity(inputs) };
  };
}
