// A box with few enough choices to try them all.
import { parseModel } from "../../src/input/parse.js";
import { assess } from "../../src/studies/assessment/assess.js";

export const PROFILES = ["FB 100x10", "FB 140x12", "T 150x8 + 75x12"];

export function box([bottom, side, deck] = [16, 12, 14], [flanges, sides] = ["FB 140x12", "FB 100x10"], rest = {}) {
  const plate = (name, from, to, thickness, stiffeners) => ({
    name,
    from,
    to,
    thickness,
    material: "steel",
    stiffeners,
  });
  const across = { profile: flanges, first: 0, spacing: 500, count: 3 };
  return {
    format: 1,
    name: "Box",
    materials: { steel: { yield: 315 }, strong: { yield: 460 } },
    frameSpacing: 1500,
    loads: { stillWater: { hogging: 12, sagging: 9 }, wave: { hogging: 12, sagging: 12 } },
    assessment: { corrosionAddition: 0 },
    section: {
      symmetric: true,
      plates: [
        plate("bottom", [0, 0], [1500, 0], bottom, across),
        plate("side", [1500, 0], [1500, 2000], side, { profile: sides, at: [500, 1000, 1500] }),
        plate("deck", [0, 2000], [1500, 2000], deck, across),
      ],
    },
    optimise: { catalogue: PROFILES },
    ...rest,
  };
}

/** t/m of `box`, by hand. */
export function boxMass([bottom, side, deck], [flanges, sides]) {
  const area = (profile) => [1000, 1680, 2100][PROFILES.indexOf(profile)];
  return 7.85e-6 * (3000 * (bottom + deck) + 4000 * side + 10 * area(flanges) + 6 * area(sides));
}

export const passes = async (data, options = {}) =>
  (await assess(parseModel(data), { curves: "csr", ...options })).passed;
