import { modelCapacity, momentOf } from "../analysis/section/capacity.js";
import { KN_PER_MN } from "../base/constants.js";
import { parseModel } from "../input/parse.js";
import { CURVE_FAMILIES } from "../materials/curves/curve.js";
import { mean } from "../numerics/mean.js";
import { recalledRecord } from "./records.js";
import { finding, isWithin, modelData, type Bench, type ValidationStudy } from "./study.js";

export function recalledBoxes(bench: Bench): ValidationStudy {
  const { source, boxes } = recalledRecord(bench);
  const table = boxes.map(({ name, model: file, moments }) => {
    const model = parseModel(modelData(bench, `validation/${file}`)());
    return CURVE_FAMILIES.map((family) => ({
      quantity: `${name}, ${family} (kN·m)`,
      source,
      reference: mean(moments),
      value: KN_PER_MN * momentOf(modelCapacity(model, family)("sagging"), name),
    }));
  });
  return {
    title: "Box girder tests, unverified",
    evidence: "None: the tests are model-recalled",
    introduction:
      "The scantlings and moments of these tests are model-recalled, so they have no tolerance. Nishihara's moment is the mean of two tests. Their imperfections are unknown, and the defaults are used. Nothing was calibrated on them.",
    rows: table.flat(),
    details: [
      finding(
        table.every(([physical]) => isWithin(physical.value, physical.reference, 0.1)),
        "The physical curves are within 10% of both recalled moments.",
      ),
    ],
  };
}
