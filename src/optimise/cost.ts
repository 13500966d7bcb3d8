// The mass and the cost of a metre of hull, as built.
import { MM2_PER_M2, STEEL_DENSITY } from "../base/constants.js";
import { sectionOf } from "../geometry/layout.js";
import { inOpening, JOINT_TOLERANCE, sectionMembers } from "../geometry/members.js";
import { profileArea } from "../materials/profile.js";
import type { Model } from "../model/model.js";

/** Tonnes of each material, and metres of web that are welded to plating or to a flange. */
function quantitiesOf(model: Model): { masses: Map<string, number>; welds: number } {
  const section = sectionOf(model);
  const masses = new Map<string, number>();
  const add = (material: string, area: number): void =>
    void masses.set(material, (masses.get(material) ?? 0) + (STEEL_DENSITY * area) / MM2_PER_M2);
  let welds = 0;
  for (const member of sectionMembers(section)) {
    const { thickness, material, stiffeners } = section.plates[member.plate];
    const { length } = member.line;
    const open = member.openings.reduce((sum, [start, end]) => sum + Math.min(length, end) - Math.max(0, start), 0);
    add(material, thickness * (length - open));
    for (const { group, along } of member.stiffeners) {
      if (inOpening(member, along, JOINT_TOLERANCE)) continue;
      const { profile, material: own } = stiffeners[group];
      add(own, profileArea(profile));
      welds += profile.shape === "T" ? 2 : 1;
    }
  }
  return { masses, welds };
}

export const massOf = (model: Model): number =>
  [...quantitiesOf(model).masses.values()].reduce((sum, mass) => sum + mass);

/** What is minimised: by the model's prices, or else its mass. */
export function costOf(model: Model): number {
  const { steel, welding } = model.optimise?.prices ?? { steel: 1, welding: 0 };
  const { masses, welds } = quantitiesOf(model);
  return [...masses].reduce(
    (sum, [name, mass]) => sum + mass * (typeof steel === "number" ? steel : steel[name]),
    welding * welds,
  );
}
