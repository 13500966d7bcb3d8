// A copy of a model with its random inputs at given values.
import { InputError } from "../../base/errors.js";
import { sectionOf } from "../../geometry/layout.js";
import type { Steel } from "../../materials/steel.js";
import type { ByPart, Model, Plate, StiffenerGroup } from "../../model/model.js";
import { PROPERTIES, type Property } from "../../model/schema/uncertainty.js";
import { valueOf, type StructuralInputs } from "./inputs.js";
import { largestPart, sitesOf } from "./sites.js";

const POSITIVE: Property[] = ["yield", "E", "ctod", "thickness"];

/** The open interval in which a property's value lies. */
function boundsOf(property: Property): { above: number; below: number } {
  const above = property === "panelError" ? -Infinity : POSITIVE.includes(property) ? 0 : -Number.MIN_VALUE;
  return { above, below: property === "residualStress" ? 1 : Infinity };
}

/** The parts keep their proportions, and are alike if the model gives none. */
function withLargest<Loss extends ByPart>(loss: Loss, value: number): Loss {
  const largest = largestPart(loss);
  if (value === largest) return loss;
  const part = (own: number): number => (largest > 0 ? (own / largest) * value : value);
  return { ...loss, plate: part(loss.plate), web: part(loss.web), flange: part(loss.flange) };
}

/** Every field, the optional ones too. A sample's plates are spelt out, since spreading takes a tenth of its time. */
type InFull<Fields> = Fields & Record<keyof Fields, unknown>;

function thickened(group: StiffenerGroup, factor: number, material: string): InFull<StiffenerGroup> {
  const { designation, at, side, leastLoss } = group;
  const { shape, webHeight, webThickness, flangeWidth, flangeThickness } = group.profile;
  const profile = {
    shape,
    webHeight,
    webThickness: webThickness * factor,
    flangeWidth,
    flangeThickness: flangeThickness * factor,
  };
  return { profile, designation, at, side, material, leastLoss };
}

/** A steel that varies from plate to plate becomes several, each set by one of its sites. */
function splitSteels(model: Model, { settings }: StructuralInputs) {
  const sites = sitesOf(model, "yield");
  const keys = sites.map(({ material }, i) =>
    JSON.stringify([material, settings.yield[i], settings.E[i], settings.ctod[i]]),
  );
  const steels = new Map<string, { material: string; site: number }>();
  const names = sectionOf(model).plates.map(() => new Map<string, string>());
  sites.forEach(({ plate, material }, site) => {
    const whole = sites.every((other, i) => other.material !== material || keys[i] === keys[site]);
    const name = whole ? material : keys[site];
    steels.set(name, { material, site });
    names[plate].set(material, name);
  });
  return { steels, nameOf: (plate: number, material: string): string => names[plate].get(material) ?? material };
}

/** The returned function throws an `InputError` for a value that its property cannot have. */
export function modelVariation(model: Model, structural: StructuralInputs): (values: ArrayLike<number>) => Model {
  const section = sectionOf(model);
  const { steels, nameOf } = splitSteels(model, structural);
  return (values) => {
    const at = {} as Record<Property, number[]>;
    for (const property of PROPERTIES) {
      const { above, below } = boundsOf(property);
      const own: number[] = (at[property] = []);
      for (const setting of structural.settings[property]) {
        const value = valueOf(setting, values);
        if (!(value > above && value < below)) throw new InputError(`${property} cannot be ${+value.toPrecision(3)}`);
        own.push(value);
      }
    }
    const materials: Record<string, Steel> = { ...model.materials };
    for (const [name, { material, site }] of steels) {
      const { poisson } = model.materials[material];
      materials[name] = { yield: at.yield[site], E: at.E[site], poisson, ctod: at.ctod[site] };
    }
    const plates = section.plates.map((plate, i): InFull<Plate> => {
      const factor = at.thickness[i] / plate.thickness;
      return {
        name: plate.name,
        from: plate.from,
        to: plate.to,
        radius: plate.radius,
        bulge: plate.bulge,
        arrestsCracks: plate.arrestsCracks,
        effectiveness: plate.effectiveness,
        openings: plate.openings,
        onPillars: plate.onPillars,
        frameSpacing: plate.frameSpacing,
        pressure: plate.pressure,
        transverseStress: plate.transverseStress,
        shearStress: plate.shearStress,
        curve: plate.curve,
        leastLoss: plate.leastLoss,
        thickness: at.thickness[i],
        material: nameOf(i, plate.material),
        imperfections: {
          column: at.column[i],
          plate: at.plate[i],
          tilt: at.tilt[i],
          residualStress: at.residualStress[i],
        },
        corrosion: withLargest(plate.corrosion, at.corrosion[i]),
        wastage: withLargest(plate.wastage, at.wastage[i]),
        stiffeners: plate.stiffeners.map((group) => thickened(group, factor, nameOf(i, group.material))),
      };
    });
    const cracks = model.cracks.map((crack, i) => ({ ...crack, length: at.crackLength[i] }));
    return { ...model, materials, section: { ...section, plates }, cracks };
  };
}
