import { describe, expect, test } from "vitest";
import { parseModel } from "../../src/input/parse.js";
import { withScantlings } from "../../src/optimise/changes.js";
import { optimise } from "../../src/optimise/optimise.js";
import { respaced } from "../../src/optimise/spacing.js";
import { startingPoint } from "../../src/optimise/starting-point.js";
import { analyseReliability } from "../../src/reliability/run/library.js";
import { absDeckThickness, absLongitudinalModulus } from "../../src/rules/historic/abs-1959.js";
import { assess } from "../../src/studies/assessment/assess.js";
import { example } from "../support/sections.js";
import { box, boxMass, passes, PROFILES } from "./boxes.js";

const run = (data, options = {}) => optimise(parseModel(data), { curves: "csr", threads: 1, ...options });
const withBlock = (block, rest = {}) =>
  box(undefined, undefined, { optimise: { catalogue: PROFILES, ...block }, ...rest });
const written = (data, { optimised }) => withScantlings(data, parseModel(data), optimised);
const after = ({ members }, plate, part) => members.find((one) => one.plate === plate && one.part === part)?.after;

describe("a box", () => {
  test("is within 0.5% of the lightest of all its designs that pass", async () => {
    // From 9 mm and these profiles on, no limit of proportion binds, so `assess` alone says what passes.
    const members = [{ thickness: [9, 13] }, { plates: ["bottom", "deck"], linked: "profile" }];
    const result = await run(withBlock({ members }));
    const sizes = Array.from({ length: 9 }, (_, i) => 9 + i / 2);
    const designs = sizes
      .flatMap((bottom) => sizes.flatMap((side) => sizes.map((deck) => [bottom, side, deck])))
      .flatMap((plates) => PROFILES.flatMap((flanges) => PROFILES.map((sides) => [plates, [flanges, sides]])));
    const found = [
      ["bottom", "side", "deck"].map((plate) => after(result, plate, "thickness")),
      ["deck", "side"].map((plate) => after(result, plate, "profile")),
    ];
    expect(result.mass.after).toBeCloseTo(boxMass(...found), 9);
    expect(await passes(box(...found))).toBe(true);
    const lighter = designs.filter((design) => boxMass(...design) < result.mass.after / 1.005);
    expect(lighter.length).toBeGreaterThan(20);
    // More plating is stronger, so only those that half a millimetre would take out of the set need be tried.
    const heaviest = lighter.filter((design) => boxMass(...design) + 7.85e-6 * 2000 > result.mass.after / 1.005);
    for (const design of heaviest) expect(await passes(box(...design)), JSON.stringify(design)).toBe(false);
  });

  test("ends the same from a heavy start on two threads as from one that fails", async () => {
    const light = box([7, 7, 7], ["FB 100x10", "FB 100x10"]);
    const [fromLight, fromHeavy] = [await run(light), await run(box([25, 25, 25]), { threads: 2 })];
    expect(await passes(light)).toBe(false);
    expect(fromHeavy.optimised).toEqual(fromLight.optimised);
    expect(fromLight.assumptions.join()).toContain("no pressure was checked");
    expect(fromLight.warnings).toEqual([]);
    const masses = fromLight.byMoment.map(({ mass }) => mass);
    expect(masses).toEqual(masses.toSorted((a, b) => a - b));
    expect(masses.at(-1)).toBeGreaterThan(1.1 * masses[0]);
  });

  test("with next to no load is held by the least thickness and the slenderness", async () => {
    const loads = { stillWater: { hogging: 0.1, sagging: 0.1 }, wave: { hogging: 0.1, sagging: 0.1 } };
    const { members } = await run(box(undefined, undefined, { loads }));
    // 500 mm over 100, times the root of 315 over 235, is 5.8 mm.
    for (const { after: size, binding } of members.filter(({ part }) => part === "thickness")) {
      expect(size).toBeGreaterThanOrEqual(6);
      expect(binding).toMatch(/Slenderness|Least thickness|range/);
    }
  });

  test("keeps what is fixed, links what is linked, and stays within bounds", async () => {
    const members = [
      { plates: "side", fixed: true },
      { plates: ["deck", "bottom"], linked: true, thickness: [14.2, 20], shapes: ["T"] },
    ];
    const data = withBlock({ members });
    const [bottom, side, deck] = written(data, await run(data)).section.plates;
    expect(side).toEqual(data.section.plates[1]);
    for (const plate of [bottom, deck])
      expect(plate).toMatchObject({ thickness: 14.5, stiffeners: { profile: PROFILES[2] } });
  });

  test("takes the stronger steel only if it is cheap, and wider spacing if welding is dear", async () => {
    const members = [{ grades: ["steel", "strong"], spacing: [350, 750], linked: true }];
    const cases = [
      { steel: { steel: 1000, strong: 1001 } },
      { steel: { steel: 1000, strong: 3000 }, welding: 500 },
    ].map((prices) => withBlock({ members, prices }));
    const [cheap, dear] = [await run(cases[0]), await run(cases[1])];
    expect([cheap, dear].map((result) => after(result, "deck", "grade"))).toEqual(["strong", "steel"]);
    expect(after(dear, "deck", "spacing")).toBeGreaterThan(after(cheap, "deck", "spacing"));
    expect(dear.cost.before).toBeCloseTo(1000 * boxMass([16, 12, 14], ["FB 140x12", "FB 100x10"]) + 500 * 16, 6);
    for (const [i, result] of [cheap, dear].entries())
      expect(parseModel(written(cases[i], result)).section).toEqual(result.optimised.section);
  });

  test("may keep a stiffener on the centreline and on a hatch's edge, and none stands in the hatch", async () => {
    const members = [
      { fixed: "thickness" },
      { plates: ["deck", "bottom"], spacing: [500, 560] },
      { plates: "side", fixed: true },
    ];
    const data = withBlock(
      { members },
      { loads: { stillWater: { hogging: 2, sagging: 2 }, wave: { hogging: 2, sagging: 2 } } },
    );
    Object.assign(data.section.plates[2], {
      openings: { y: 0, width: 800 },
      stiffeners: { profile: "FB 140x12", at: [400, 700, 1000] },
    });
    const { plates } = (await run(data)).optimised.section;
    expect(plates.map(({ stiffeners }) => stiffeners[0].at)).toEqual([
      [0, 500, 1000],
      [500, 1000, 1500],
      [400, 950],
    ]);
  });

  test("meets a target probability of collapse that the rules alone miss", async () => {
    const ship = { length: 30, breadth: 3, depth: 2, draught: 1, blockCoefficient: 1 };
    const probabilityOf = async ({ optimised }) =>
      (await analyseReliability(optimised, { curves: "csr", threads: 1, ages: [] })).probability;
    const members = [{ linked: "thickness", fixed: "profile" }];
    const plain = await run(withBlock({ members }, { ship }));
    const target = (await probabilityOf(plain)) / 30;
    const safer = await run(withBlock({ members, probability: target }, { ship }));
    expect(safer.mass.after).toBeGreaterThan(plain.mass.after);
    expect(await probabilityOf(safer)).toBeLessThanOrEqual(target);
    expect(safer.probability).toBeGreaterThan(target / 30);
  });

  test("that cannot pass within its bounds names the checks", async () => {
    const result = await run(withBlock({ members: [{ thickness: [7, 7.5] }] }));
    expect(result).toMatchObject({ passed: false, mass: { after: null } });
    expect(result.optimised).toBeUndefined();
    expect(result.unmet.map(({ name }) => name)).toContain("Ultimate strength, hogging");
  });

  test.each([
    [{ members: [{ fixed: true }] }, /every member is fixed/],
    [{ members: [{ thickness: [10.1, 10.4] }] }, /no thickness in half millimetres/],
    [{ members: [{ shapes: ["HP"] }] }, /no profile of the catalogue/],
    [{ members: [{ plates: "dekc" }] }, /no plate "dekc".*deck/],
    [{ members: [{ spacing: [0.4, 0.8] }] }, /in metres/],
    [{ members: [{ linked: true }, { plates: "deck", fixed: "thickness" }] }, /fixed, and also linked/],
    [{ members: [{ grades: ["strong"] }], prices: { steel: { steel: 1 } } }, /"strong" has no price/],
  ])("refuses %j", async (block, message) => {
    await expect(async () => run(withBlock(block))).rejects.toThrow(message);
  });
});

test("stiffeners stand a whole spacing from a corner, and half of one from a seam", () => {
  const stretch = (margins) => [{ start: 0, end: 3000, margins }];
  expect(respaced([[1500]], stretch([1, 1]), 800)).toEqual([[750, 1500, 2250]]);
  expect(respaced([[1000], [2000]], stretch([0.5, 0.5]), 800)).toEqual([
    [375, 1125],
    [1875, 2625],
  ]);
});

test.each([
  ["single-hull-tanker", 100],
  ["double-hull-tanker", 100],
  ["bulk-carrier", 200],
  ["container-ship", 280],
  ["box", 240],
])("a %s of %d m from init passes her assessment", async (kind, length) => {
  const { checks } = await assess(parseModel(startingPoint(kind, { length })), { curves: "csr" });
  expect(checks.filter(({ passed }) => !passed)).toEqual([]);
});

test("Grabb and Schumacher's standard ship of 550 ft", () => {
  const [length, breadth, depth, draught] = [550, 73, 550 / 13, 30.25].map((feet) => 0.3048 * feet);
  const ship = { length, breadth, depth, draught, blockCoefficient: 0.75 };
  // Their eq. 20 gives 0.971 in for the whole modulus, of which the plating has 0.749. Montgomerie asks for 0.606 in.
  expect(absDeckThickness(ship) / 25.4).toBeCloseTo(0.749 * 0.971, 2);
  // Their eqs. 40 and 41, with k1 = 45.7 / 13500, a head of 50.3 ft, a spacing of 33.75 in and a span of 10 ft.
  const cubicInches = (45.7 / 13_500) * 1.4 * 50.31 * (33.75 / 12) * 10 ** 2;
  expect(absLongitudinalModulus(ship, 3.048) / 2.54 ** 3 / cubicInches).toBeCloseTo(1, 2);
});

test("a cambered deck needs about the thickness of a flat one, and not a bilge's", async () => {
  const demandWith = async (camber) => {
    const data = example("product-tanker.yaml");
    data.section.plates.find(({ name }) => name === "deck").camber = camber;
    const { checks } = await assess(parseModel(data), { curves: "csr" });
    return checks.find(({ name }) => name === "Thickness under pressure: deck").demand;
  };
  expect((await demandWith(400)) / (await demandWith(undefined))).toBeCloseTo(1, 0);
});
