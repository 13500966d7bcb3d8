import { describe, expect, test } from "vitest";
import { sectionProperties } from "../../src/geometry/properties.js";
import { parseModel } from "../../src/input/parse.js";
import { analyseLoads } from "../../src/studies/loading/analyse-loads.js";
import { AKITA_TANKERS, akitaStresses } from "../loads/ships.js";
import { expectWithin } from "../support/close.js";
import { example } from "../support/sections.js";

describe("an open ship", () => {
  const data = example("open-hatch-ship.yaml");
  const model = parseModel(data);
  const { longTerm, torsion, stresses, warnings } = analyseLoads(model);

  test("has each part of her stress from its own load, by beam theory", () => {
    const { inertia, inertiaHorizontal, neutralAxis } = sectionProperties(model);
    for (const { y, z, horizontal, vertical } of stresses.points) {
      expect(horizontal).toBeCloseTo((longTerm.horizontal * Math.abs(y)) / inertiaHorizontal, 2);
      // The force along the ship has a small lever about the neutral axis.
      expectWithin(vertical, (longTerm.moment * Math.abs(z - neutralAxis)) / inertia, 0.03);
    }
    const amidships = torsion.direct.warpingStress[torsion.x.indexOf(90)];
    expectWithin(Math.max(...stresses.points.map(({ warping }) => warping)), amidships, 1e-4);
    expect(warnings.join()).not.toMatch(/hatch is assumed/);
  });

  test("has totals and correlations within what phases allow", () => {
    for (const { axial, vertical, horizontal, warping, total, correlation } of stresses.points) {
      expect(total).toBeLessThanOrEqual(1.001 * (axial + vertical + horizontal + warping));
      for (const value of Object.values(correlation)) expect(Math.abs(value ?? 0)).toBeLessThanOrEqual(1.001);
    }
  });

  test("twists more without her deck strips, and says that they are not known", () => {
    const bare = analyseLoads(parseModel({ ...data, torsion: undefined }));
    expect(bare.torsion.direct.twist.at(-1)).toBeGreaterThan(torsion.direct.twist.at(-1));
    expect(bare.warnings.join()).toMatch(/One hatch is assumed/);
  });

  test("says so when nothing closes her, and she twists beyond all reason", () => {
    const plates = data.section.plates.filter(({ name }) => ["bottom", "bilge", "side"].includes(name));
    const shell = { ...data, hull: undefined, section: { symmetric: true, plates }, sea: { method: "closed-form" } };
    const { warnings: found } = analyseLoads(parseModel({ ...shell, torsion: { hatches: [{ from: 0, to: 180 }] } }));
    expect(found.join()).toMatch(/twists by over 0.1 rad/);
  });

  test("has no lateral load in long-crested head seas", () => {
    const ahead = analyseLoads(parseModel({ ...data, sea: { headings: [180], spreading: "none" } }));
    expect([ahead.longTerm.horizontal, ahead.longTerm.torque]).toEqual([0, 0]);
    expect(ahead.stresses.points.every(({ correlation }) => correlation.verticalHorizontal === null)).toBe(true);
  });
});

test.each([
  [
    [
      { from: 30, to: 60 },
      { from: 50, to: 80 },
    ],
    "open-hatch-ship.yaml",
    /hatch 2 overlaps hatch 1/,
  ],
  [[{ from: 30_000, to: 60_000 }], "open-hatch-ship.yaml", /hatch 1 runs from 30000 to 60000 m, outside the hull/],
  [[{ from: 0.15, to: 0.9 }], "open-hatch-ship.yaml", /under 1 m long/],
  [[{ from: 30, to: 60 }], "double-hull-tanker.yaml", /no opening in its deck/],
])("the hatches %j of %s are refused", (hatches, file, message) => {
  expect(() =>
    analyseLoads(parseModel({ ...example(file), torsion: { hatches }, sea: { method: "closed-form" } })),
  ).toThrow(message);
});

// docs/verification.md has all twelve, and the findings that do not hold.
test("Akita's findings on his smallest tanker, a middling one and his largest", () => {
  const [small, middling, large] = [0, 5, 11].map((index) => akitaStresses(AKITA_TANKERS[index]));
  for (const { overLength, deck, keel, gunwale, bilge } of [small, middling, large]) {
    expectWithin(overLength, 6e-4, 1 / 6);
    expect(deck.total).toBeGreaterThan(deck.vertical);
    expect(keel.total).toBeLessThan(keel.vertical);
    expect(gunwale.total).toBeGreaterThan(bilge.total);
    expect(gunwale.warping).toBeLessThan(0.02 * gunwale.total);
  }
  expect(large.gunwale.horizontal).toBeGreaterThan(small.gunwale.horizontal);
  expect(large.deck.axial).toBeGreaterThan(small.deck.axial);
});
