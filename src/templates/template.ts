import type { Model } from "../model/model.js";
import type { ModelFile } from "../model/schema/root.js";
import { boxModel } from "./box.js";
import type { Dimensions, TemplateKind } from "./kinds.js";
import { shipModel, type Shortfall } from "./ship.js";

/** A model file's data with plausible scantlings. Dimensions are in m; those left out take the kind's proportions. */
export function templateModel(
  kind: TemplateKind,
  dimensions: Dimensions = {},
  shortfallOf?: (model: Model) => Shortfall,
): ModelFile {
  return kind === "box" ? boxModel(dimensions) : shipModel(kind, dimensions, shortfallOf);
}
