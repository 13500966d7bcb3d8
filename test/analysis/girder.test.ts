// The closed forms are Vlasov's and Bredt's, and are model-recalled.
import { describe, expect, test } from "vitest";
import { beamOverHull } from "../../bench/hulls/torsion-model.js";
import { beamSection, deflections } from "../../src/analysis/girder/beam.js";
import { decksBetween, hatchSides } from "../../src/analysis/girder/hatches.js";
import { layOut } from "../../src/geometry/layout.js";
import { parseModel } from "../../src/input/parse.js";
import { abrahamsenTorque } from "../../src/rules/historic/abrahamsen-torque.js";
import { expectWithin } from "../support/close.js";
import { tube, withPlates } from "../support/sections.js";

const [E, G] = [206_000, 206_000 / 2.6];
const sectionOf = (plates, symmetric = false) => {
  const model = parseModel(withPlates(plates, {}, symmetric));
  return beamSection(layOut(model), model);
};
const plate = (from, to) => ({ from, to, thickness: 20, material: "steel" });
const channel = sectionOf(tube(40_000, 20_000, 20).filter(({ name }) => name !== "deck"));
const Iw = 18_666.67e18;

describe.each([0.05, 1.4354, 6])("a slender cantilever with kl = %d", (kl) => {
  // So long that its walls hardly shear, with St Venant's constant raised to suit.
  const l = 2e6;
  const k = kl / l;
  const GJ = k * k * E * Iw;
  const beam = { section: { ...channel, openConstant: GJ / G }, from: 0, to: l, decked: [], restrained: ["aft"] };
  const [atEnd, spread] = deflections(beam, [[{ from: l, to: l, torque: 1 }], [{ from: 0, to: l, torque: l }]]);

  test("follows Vlasov under a torque at its end", () => {
    expectWithin(atEnd.twist(l), (l - Math.tanh(kl) / k) / GJ, 0.002);
    expectWithin(atEnd.bimoment(0), Math.tanh(kl) / k, 0.002);
    expect(Math.abs(atEnd.bimoment(l))).toBeLessThan(1e-6 * atEnd.bimoment(0));
  });

  test("and under an even one", () => {
    const [sinh, cosh] = [Math.sinh(kl), Math.cosh(kl)];
    expectWithin(spread.twist(l), (1 + kl ** 2 / 2 - (1 + kl * sinh) / cosh) / (GJ * k * k), 0.002);
    expectWithin(spread.bimoment(0), (1 + kl * sinh - cosh) / (k * k * cosh), 0.002);
  });
});

test("a channel of 100 m has Vlasov's stress, and twists a little more as its walls shear", () => {
  const beam = { section: channel, from: 0, to: 1e5, decked: [], restrained: ["aft"] };
  const [twisted, pushed] = deflections(beam, [
    [{ from: 1e5, to: 1e5, torque: 1e11 }],
    // Through the shear centre, 7.5 m below the baseline.
    [{ from: 1e5, to: 1e5, force: 1e7, torque: 1e7 * 7500 }],
  ]);
  expectWithin((twisted.bimoment(0) * Math.max(...channel.warping)) / channel.warpingConstant, 133.9, 1e-3);
  expectWithin(twisted.twist(1e5), 1.04 * 8.668e-3, 0.03);
  expect(Math.abs(pushed.bimoment(0))).toBeLessThan(1e-5 * twisted.bimoment(0));
});

test("a channel that is decked throughout twists as Bredt's box", () => {
  const hull = { from: 0, to: 2e6 };
  const decked = decksBetween(channel, hatchSides(channel, 20_000), hull, [], { thickness: 20 });
  const [found] = deflections({ section: channel, ...hull, decked }, [[{ from: 2e6, to: 2e6, torque: 1e11 }]]);
  expectWithin(found.twist(2e6), (1e11 * 2e6) / (G * 426.67e12), 1e-3);
});

test("openings are found in any deck that has them, and in no other", () => {
  const hull = [plate([0, 0], [15_000, 0]), plate([15_000, 0], [15_000, 16_000])];
  const widths = (...more) => {
    const section = sectionOf([...hull, ...more], true);
    return hatchSides(section, 16_000).map(([a, b]) => section.nodes[b][0] - section.nodes[a][0]);
  };
  const stringer = plate([12_000, 16_000], [15_000, 16_000]);
  expect(widths(plate([0, 16_300], [15_000, 16_000]))).toEqual([]);
  expect(widths(stringer, plate([0, 9000], [15_000, 9000]))).toEqual([24_000]);
  expect(widths(plate([500, 16_000], [15_000, 16_000]))).toEqual([1000]);
  for (const z of [13_500, 16_000])
    expect(widths(stringer, { ...plate([0, z], [11_000, z]), onPillars: true })).toEqual([24_000]);
  expect(widths(stringer, plate([0, 0], [0, 16_000]), plate([0, 16_000], [1000, 16_000]))).toEqual([11_000, 11_000]);
});

test("an open barge twists as her 3-D model does", () => {
  const stiffened = (from, to) => ({
    ...plate(from, to),
    thickness: 12,
    stiffeners: { profile: "FB 100x10", spacing: 1000 },
  });
  const plates = [
    stiffened([0, 0], [6000, 0]),
    stiffened([6000, 0], [6000, 6000]),
    stiffened([4000, 6000], [6000, 6000]),
    stiffened([4000, 0], [4000, 6000]),
  ];
  const hull = {
    bays: 30,
    hatches: {
      openings: [
        [6, 14],
        [17, 25],
      ],
      edge: [4000, 6000],
      thickness: 10,
      material: "steel",
    },
    bulkheads: [0, 5, 14, 16, 25, 30].map((frames) => ({ frames, thickness: 12, material: "steel" })),
  };
  const found = beamOverHull(parseModel(withPlates(plates, { hull, loads: { torque: 10 }, frameSpacing: 2000 }, true)));
  expectWithin(found.twist, 1, 0.1);
  expectWithin(found.distortion, 1, 0.15);
  expectWithin(found.bimoment, 1, 0.1);
});

test("Abrahamsen's torque", () => {
  const at = (position) => abrahamsenTorque({ length: 160, breadth: 23 }, 0.8, position);
  // 3.2 L B³ kp·m, and the first mode of a beam with clamped ends, which is 1.588 at its middle.
  expectWithin(at(0.5), 61.09 * 0.62 * 1.588 * 1.0178, 1e-3);
  expectWithin(at(0.25), at(0.75), 1e-6);
  expect([at(0), at(1)]).toEqual([expect.closeTo(0, 9), expect.closeTo(0, 6)]);
});
