// The section's steel as rectangles.
import type { Steel } from "../materials/steel.js";
import type { Model, Point } from "../model/model.js";
import { netPlates, platesIn, survivingSlots } from "./divide.js";
import type { Layout } from "./layout.js";
import { leftOf, moved, straightCuts } from "./line.js";
import type { Slot } from "./slots.js";

/** A rectangle of steel, `length` along the unit vector `direction`. In mm. */
export interface SteelBlock {
  centre: Point;
  direction: Point;
  length: number;
  thickness: number;
  steel: Steel;
  plating: boolean;
  slot: Slot;
  /** It runs from one of its slot's nodes towards the other. The rest stand on the stiffener's toe. */
  wall: boolean;
  /** The share of it that takes hull-girder stress, which is never none. */
  effectiveness: number;
}

export function steelBlocks(layout: Layout, model: Model): SteelBlock[] {
  const plates = netPlates(model);
  const blocks: SteelBlock[] = [];
  for (const slot of survivingSlots(layout, model)) {
    const { stiffener, member } = slot;
    for (const part of platesIn(slot)) {
      const { start, end } = part;
      const { line, plate } = part.member;
      const wall = slot.parts.includes(part);
      const { thickness, steel } = plates[plate];
      const { effectiveness = 1 } = plates[plate].plate;
      const cuts = straightCuts(line, start, end);
      for (let i = 1; i < cuts.length; i++) {
        const middle = (cuts[i - 1] + cuts[i]) / 2;
        const length = cuts[i] - cuts[i - 1];
        blocks.push({
          centre: line.pointAt(middle),
          direction: line.tangentAt(middle),
          length,
          thickness,
          steel,
          plating: true,
          slot,
          wall,
          effectiveness,
        });
      }
    }
    if (!stiffener || stiffener.rib) continue;
    const { plate, thickness, profiles } = plates[member.plate];
    const group = plate.stiffeners[stiffener.group];
    const steel = model.materials[group.material];
    const { shape, webHeight, webThickness, flangeWidth, flangeThickness } = profiles[stiffener.group];
    const { toe, direction } = stiffener;
    const { effectiveness = 1 } = plate;
    const web = moved(toe, direction, (thickness + webHeight) / 2);
    blocks.push({
      centre: web,
      direction,
      length: webHeight,
      thickness: webThickness,
      steel,
      plating: false,
      slot,
      wall: false,
      effectiveness,
    });
    if (shape === "FB") continue;
    // A file does not say which way an angle's flange points, so it is centred on the web.
    const centre = moved(web, direction, (webHeight + flangeThickness) / 2);
    blocks.push({
      centre,
      direction: leftOf(direction),
      length: flangeWidth,
      thickness: flangeThickness,
      steel,
      plating: false,
      slot,
      wall: false,
      effectiveness,
    });
  }
  return blocks.filter(({ effectiveness }) => effectiveness > 0);
}

export const stiffestModulus = (blocks: { steel: Steel }[]): number =>
  blocks.reduce((most, { steel }) => Math.max(most, steel.E), 0);
