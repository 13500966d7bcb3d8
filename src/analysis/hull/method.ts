import type { Method } from "../method.js";
import { bendInThreeD } from "./bending.js";
import { hullCapacity } from "./capacity.js";
import { hullAssumptions } from "./notes.js";
import { prepareHull } from "./path.js";
import { hullTorque } from "./twisting.js";

export const HULL: Method = {
  label: "3-D finite elements",
  takes: ["bays"],
  readsHull: true,
  bend: bendInThreeD,
  capacity: hullCapacity,
  torqueCapacity: hullTorque,
  samplingNotes: (model, curves, setUp) => ({
    assumptions: [
      ...hullAssumptions(model, prepareHull(model, curves, setUp).mesh),
      "An input has one value along the whole length. Frames and bulkheads vary only with the section's steels.",
    ],
    warnings: model.hull?.scantlings.length
      ? ["The thicknesses, profiles and corrosion that `hull.scantlings` gives are not random."]
      : [],
  }),
};
