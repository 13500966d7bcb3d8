import { parseModel } from "../input/parse.js";
import type { Model } from "../model/model.js";
import type { ModelFile } from "../model/schema/root.js";
import { boxModel } from "./box.js";
import type { Dimensions, TemplateKind } from "./kinds.js";
import { shipModel, type Shortfall } from "./ship.js";

/** Makes a large box's plating about 100 mm thick. */
const STOUTEST = 6;

/** A model file's data with plausible scantlings. Dimensions are in m; those left out take the kind's proportions. */
export function templateModel(
  kind: TemplateKind,
  dimensions: Dimensions = {},
  shortfallOf?: (model: Model) => Shortfall,
): ModelFile {
  if (kind !== "box") return shipModel(kind, dimensions, shortfallOf);
  for (let stouter = 1; ;) {
    const data = boxModel(dimensions, stouter);
    const short = data.ship && shortfallOf ? Math.max(...Object.values(shortfallOf(parseModel(data)))) : 0;
    if (short <= 1 || stouter === STOUTEST) return data;
    stouter = Math.min(STOUTEST, stouter * Math.max(1.03, short ** 0.8));
  }
}
