import type { Method } from "../method.js";
import { sectionAnalysis } from "./bending.js";
import { modelCapacity } from "./capacity.js";

export const PLANE_SECTION: Method = {
  label: "plane section",
  takes: [],
  bend: (model, options) => sectionAnalysis(model, options),
  capacity: (model, source, { angle, curvesOf }) => modelCapacity(model, source, { angle, curvesOf }),
};
