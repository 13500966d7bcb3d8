// What is told of a study besides its samples. A store keeps it, so that stores can be merged without the model.
import * as z from "zod";
import { meshOptions } from "../../analysis/method.js";
import { METHODS } from "../../analysis/methods.js";
import { notesOn, torqueWarnings } from "../../analysis/notes.js";
import { bendingOptions } from "../../analysis/options.js";
import type { Model } from "../../model/model.js";
import { capacityFunction } from "../capacity/capacity.js";
import { structuralInputs } from "../inputs/inputs.js";
import { FAMILY_NAMES } from "../probability/distributions.js";
import { jointDistribution } from "../probability/joint.js";
import type { Settings } from "./study.js";

export const descriptionSchema = z.object({
  name: z.string(),
  inputs: z.array(
    z.object({
      name: z.string(),
      distribution: z.enum(FAMILY_NAMES),
      mean: z.number(),
      sd: z.number(),
      min: z.number().optional(),
      max: z.number().optional(),
      unit: z.string(),
      default: z.boolean(),
    }),
  ),
  assumptions: z.array(z.string()),
  warnings: z.array(z.string()),
});

export type Description = z.output<typeof descriptionSchema>;

/** Also finds, before any thread starts, what would keep the model from being sampled. */
export function describe(model: Model, analysis: Settings["analysis"]): Description {
  const { curves, angle } = bendingOptions(model, analysis);
  const { inputs, correlations } = structuralInputs(model, curves);
  jointDistribution(inputs, correlations);
  const method = METHODS[analysis.model];
  const setUp = { ...meshOptions(method, analysis), angle };
  if (method.ownNotes) capacityFunction(model, analysis);
  const { assumptions, warnings } = method.ownNotes?.(model, setUp) ?? notesOn(model, curves);
  if (inputs.some((input) => input.default)) {
    assumptions.push(
      "Inputs marked as defaults have assumed or model-recalled, unverified distributions. The model's `uncertainty` block replaces them.",
    );
  }
  assumptions.push(
    correlations.length > 0
      ? "The inputs are independent, but for the correlations that the model gives."
      : "The inputs are independent of each other.",
  );
  if (analysis.shortcut) {
    assumptions.push(
      "The curves of the panels that matter least are interpolated between computed ones. --no-shortcut computes them all.",
    );
  }
  const own = method.samplingNotes?.(model, curves, setUp);
  assumptions.push(...(own?.assumptions ?? []));
  warnings.push(...(own?.warnings ?? []), ...(method.torqueCapacity ? [] : torqueWarnings(model)));
  return { name: model.name, inputs, assumptions, warnings: [...new Set(warnings)] };
}
