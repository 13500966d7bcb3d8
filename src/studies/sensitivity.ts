// What a little more steel in each plate and each group of stiffeners does for the capacity.
import { bendingOptions } from "../analysis/options.js";
import type { BendingOptions } from "../analysis/result.js";
import { momentOf, sectionCapacity, sectionCurves } from "../analysis/section/capacity.js";
import { MM2_PER_M2, STEEL_DENSITY } from "../base/constants.js";
import { SENSES, type Sense } from "../base/sense.js";
import { divideSection } from "../geometry/divide.js";
import { sectionOf } from "../geometry/layout.js";
import { curveCache } from "../materials/curves/families.js";
import type { Model, Plate } from "../model/model.js";

/** Each member is made this much thicker. */
export const THICKENING = 0.04;

export interface Sensitivity {
  plate: string;
  /** `plating`, or the stiffeners' profile. */
  part: string;
  /** The steel added, in tonnes for each metre of the ship's length. */
  addedMass: number;
  /** The gain in ultimate moment, MN·m, for each tonne added to a metre of length. */
  hogging: number;
  sagging: number;
}

export interface SensitivityResult {
  /** Of the model as it is, MN·m. */
  ultimateMoment: Record<Sense, number>;
  members: Sensitivity[];
}

function thickened(plate: Plate): { part: string; plate: Plate }[] {
  const more = 1 + THICKENING;
  const groups = plate.stiffeners.map((group, index) => {
    const { webThickness, flangeThickness } = group.profile;
    const profile = { ...group.profile, webThickness: more * webThickness, flangeThickness: more * flangeThickness };
    return {
      part: group.designation,
      plate: { ...plate, stiffeners: plate.stiffeners.with(index, { ...group, profile }) },
    };
  });
  return [{ part: "plating", plate: { ...plate, thickness: more * plate.thickness } }, ...groups];
}

/** Reruns the plane section once for each member, and ranks the members by their gain in the weaker sense. */
export function sensitivities(model: Model, options: Pick<BendingOptions, "curves" | "angle"> = {}): SensitivityResult {
  const { curves: family, angle } = bendingOptions(model, options);
  const cache = curveCache(family);
  const measure = (variant: Model): Record<Sense | "area", number> => {
    const section = divideSection(variant);
    // The differences are small, so the path's own error has to be smaller.
    const precision = { stepScale: 0.05, peakTolerance: 1e-9 };
    const capacity = sectionCapacity(section, sectionCurves(section, variant, cache), {
      angle,
      axialForce: model.loads.axialForce,
      ...precision,
    });
    const [hogging, sagging] = SENSES.map((sense) => momentOf(capacity(sense), sense));
    return { hogging, sagging, area: section.elements.reduce((sum, { steelArea }) => sum + steelArea, 0) / MM2_PER_M2 };
  };
  const base = measure(model);
  const section = sectionOf(model);
  const members = section.plates.flatMap((original, index) =>
    thickened(original).flatMap(({ part, plate }) => {
      const changed = measure({ ...model, section: { ...section, plates: section.plates.with(index, plate) } });
      const addedMass = STEEL_DENSITY * (changed.area - base.area);
      const gain = (sense: Sense): number => (changed[sense] - base[sense]) / addedMass;
      // Damage may have taken the whole member.
      return addedMass > 1e-12
        ? { plate: plate.name, part, addedMass, hogging: gain("hogging"), sagging: gain("sagging") }
        : [];
    }),
  );
  const weaker = base.hogging < base.sagging ? "hogging" : "sagging";
  members.sort((a, b) => b[weaker] - a[weaker]);
  return { ultimateMoment: { hogging: base.hogging, sagging: base.sagging }, members };
}
