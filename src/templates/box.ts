// A stiffened box girder of any size, from a test specimen to a barge.
import { MM_PER_M } from "../base/constants.js";
import { InputError } from "../base/errors.js";
import type { Point } from "../model/model.js";
import type { ModelFile } from "../model/schema/root.js";
import { roundTo } from "./arrangements.js";
import type { Dimensions } from "./kinds.js";
import { checkRange } from "./ship.js";
import type { PlateFile } from "./sizing.js";

const twoFigures = (value: number): number => +value.toPrecision(2);

/** With a `length` it is a barge, and gets the `ship` that rule loads need. Its plating is `stouter` times the usual. */
export function boxModel(given: Dimensions, stouter = 1): ModelFile {
  const { length } = given;
  const breadth = given.breadth ?? twoFigures(given.depth ? 2 * given.depth : length ? length / 5 : 4);
  const depth = given.depth ?? +(breadth / 2).toPrecision(6);
  checkRange("breadth", breadth, [0.4, 80]);
  checkRange("depth", depth, [0.3, 40]);
  checkRange("breadth over depth", breadth / depth, [0.25, 10]);
  const { draught = twoFigures(0.7 * depth), blockCoefficient = 1 } = given;
  if (length !== undefined) {
    checkRange("length", length, [breadth, 500]);
    checkRange("draught over depth", draught / depth, [0.05, 1]);
  } else if ((given.draught ?? given.blockCoefficient) !== undefined) {
    throw new InputError("A box with a draught or a block coefficient needs a length too.");
  }

  const [half, height] = [Math.round((MM_PER_M / 2) * breadth), Math.round(MM_PER_M * depth)];
  const widest = Math.min(800, half / 2, height / 2, 150 + (half + height) / 10);
  const wall = (name: string, from: Point, to: Point, slenderness: number): PlateFile => {
    const level = from[1] === to[1];
    const width = level ? half : height;
    const bays = Math.ceil(width / widest);
    const spacing = +(width / bays).toFixed(1);
    const thickness = Math.max(2.5, roundTo((stouter * widest) / slenderness, 0.5));
    const bar = Math.max(3, roundTo((stouter * widest) / 42, 0.5));
    const profile = `FB ${roundTo(widest / 3.6, 5)}x${bar}`;
    const stiffeners = { profile, first: level ? 0 : spacing, spacing, count: level ? bays : bays - 1 };
    return { name, from, to, thickness, material: "steel", stiffeners };
  };
  return {
    format: 1,
    name: `Box girder, ${breadth} m by ${depth} m`,
    ...(length !== undefined && { ship: { length, breadth, depth, draught, blockCoefficient, type: "other" } }),
    materials: { steel: { yield: 315 } },
    frameSpacing: roundTo(3 * widest, 10),
    section: {
      symmetric: true,
      plates: [
        wall("bottom", [0, 0], [half, 0], 45),
        wall("side", [half, 0], [half, height], 56),
        wall("deck", [0, height], [half, height], 50),
      ],
    },
  };
}
