// The plating's shear strength against four plate girders that were tested to failure.
import { N_PER_MN, KN_PER_MN } from "../base/constants.js";
import { singlePanel } from "../geometry/divide.js";
import { parseModel } from "../input/parse.js";
import { shearStrength } from "../materials/shear-strength.js";
import { fixed } from "../report/format.js";
import { mean } from "../numerics/mean.js";
import { girderRecord } from "./records.js";
import { finding, type Bench, type Row, type ValidationStudy } from "./study.js";

export function plateGirders(bench: Bench): ValidationStudy {
  const { source, credit, girders } = girderRecord(bench);
  const rows = girders.map(({ name, depth, length, web, flange, yield: strength, E, shear }): Row => {
    const panel = { spacing: depth - flange, thickness: web, material: "web" };
    const model = parseModel({ format: 1, materials: { web: { yield: strength, E } }, frameSpacing: length, panel });
    const force = shearStrength(singlePanel(model)) * web * panel.spacing;
    return { quantity: `Girder ${name} (kN)`, source, reference: shear, value: (force * KN_PER_MN) / N_PER_MN };
  });
  const ratios = rows.map(({ value, reference }) => value / reference);
  const slenderness = girders.map(({ depth, web, yield: strength }) => (depth / web) * Math.sqrt(strength));
  return {
    title: "Plate girders in shear",
    evidence: "Independent: four laboratory tests",
    introduction: `${credit} Our figure is the shear strength that a section and the 3-D membrane give the plating, times the web's area. It takes the web's edges as hinged. It counts nothing for the flanges, which clamp a girder's web, anchor its tension field and carry shear as a frame.`,
    rows,
    details: [
      finding(
        Math.max(...ratios) < 1 &&
          ratios.indexOf(Math.min(...ratios)) === slenderness.indexOf(Math.max(...slenderness)),
        `It is on the safe side of every test, at ${fixed(mean(ratios), 2)} on average, and most of all for the most slender web.`,
      ),
    ],
  };
}
