// What every page says of the model and how it was analysed.
import { METHODS, type MethodName } from "../../analysis/methods.js";
import type { SectionProperties } from "../../geometry/properties.js";
import type { Model } from "../../model/model.js";
import { counted, plain, withUnit } from "../format.js";
import type { Fact, FactsBlock } from "../page.js";

export interface HowAnalysed {
  curves?: string;
  model?: MethodName;
  angle?: number;
  refine?: number;
}

export function modelInputs(file: string, model: Model, method: HowAnalysed = {}): Fact[] {
  const { axialForce, shearForce, torque = 0, heel } = model.loads;
  const facts: (Fact | false)[] = [
    ["Model file", file],
    method.model !== undefined && ["Analysis", METHODS[method.model].label],
    method.curves !== undefined && ["Curves", method.curves],
    method.model === "shell" && (method.refine ?? 1) !== 1 && ["Mesh refined by", plain(method.refine)],
    Boolean(method.angle) && ["Moment's angle", `${plain(method.angle)}°`],
    heel !== 0 && ["Heel", `${plain(heel)}°`],
    axialForce !== 0 && ["Axial force", `${plain(axialForce)} MN`],
    shearForce !== 0 && ["Shear force", `${plain(shearForce)} MN`],
    torque !== 0 && ["Torque", `${plain(torque)} MN·m`],
    model.age > 0 && ["Age", `${plain(model.age)} years`],
    model.cracks.length > 0 && ["Cracks", counted(model.cracks.length, "crack")],
    model.damage.length > 0 && ["Damage", counted(model.damage.length, "rectangle")],
  ];
  return facts.filter((fact) => fact !== false);
}

export function propertiesBlock(properties: SectionProperties): FactsBlock {
  const { area, neutralAxis, centroidY, inertia, inertiaHorizontal, productOfInertia } = properties;
  const skew = Math.abs(productOfInertia) > 1e-3 * Math.sqrt(inertia * inertiaHorizontal);
  const asymmetry: Fact[] = [
    ["Centroid from the centreline", withUnit(centroidY, "m", 3)],
    ["Product of inertia", withUnit(productOfInertia, "m⁴")],
  ];
  return {
    kind: "facts",
    title: "Section properties",
    facts: [
      ["Area", withUnit(area, "m²")],
      ["Neutral axis above the base", withUnit(neutralAxis, "m", 3)],
      ["Inertia", withUnit(inertia, "m⁴")],
      ["Horizontal inertia", withUnit(inertiaHorizontal, "m⁴")],
      ...(skew ? asymmetry : []),
      ["Modulus at the highest plating", withUnit(properties.modulusDeck, "m³")],
      ["Modulus at the lowest plating", withUnit(properties.modulusBottom, "m³")],
      ["Plastic moment", withUnit(properties.plasticMoment, "MN·m")],
      ["Torsion constant", withUnit(properties.torsionConstant, "m⁴")],
      ["Warping constant", withUnit(properties.warpingConstant, "m⁶")],
      ["Shear centre above the base", withUnit(properties.shearCentre, "m", 3)],
      ...(Math.abs(properties.shearCentreY) > 0.005
        ? [["Shear centre from the centreline", withUnit(properties.shearCentreY, "m", 3)] satisfies Fact]
        : []),
    ],
  };
}
