import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { analyseHull } from "../../../src/analysis/hull/bending.js";
import { prepareHull } from "../../../src/analysis/hull/path.js";
import { parseModel } from "../../../src/input/parse.js";
import { meshPolygon } from "../../../src/numerics/polygon.js";
import { expectWithin } from "../../support/close.js";
import { hogsag, scratchFile } from "../../support/command.js";
import { example } from "../../support/sections.js";
import { barge, floors, inThreeD, rings } from "./hulls.js";

const framed = (hull = {}) => barge({ hull: { bays: 4, webs: [floors], webFrames: [rings()], ...hull } });
const meshOf = (data, setUp = {}) => prepareHull(parseModel(data), "csr", setUp).mesh;
const areaOf = (points) =>
  points.reduce((sum, [y, z], i) => sum + (points.at(i - 1)[0] * z - points.at(i - 1)[1] * y) / 2, 0);

test("a star-shaped cell is covered once, by elements that are all the right way round", () => {
  const radii = fc.array(fc.integer({ min: 4, max: 12 }), { minLength: 4, maxLength: 30 });
  const property = fc.property(radii, (sizes) => {
    const outline = sizes.map((size, i): [number, number] => [
      size * Math.cos((2 * Math.PI * i) / sizes.length),
      size * Math.sin((2 * Math.PI * i) / sizes.length),
    ]);
    const { inner, quads } = meshPolygon(outline, [...outline.keys()], 2)!;
    const points = [...outline, ...inner.map(({ point }) => point)];
    const areas = quads.map((quad) => areaOf(quad.map((node) => points[node])));
    expect(Math.min(...areas)).toBeGreaterThan(0);
    expectWithin(
      areas.reduce((a, b) => a + b),
      areaOf(outline),
      1e-9,
    );
  });
  fc.assert(property, { seed: 4, numRuns: 60 });
});

test("bulkheads and floors fill their cells, in their own frames", () => {
  const bulkheads = [{ frames: 2, thickness: 10, material: "steel" }];
  const { structure, additions } = meshOf(barge({ hull: { bays: 4, bulkheads, webs: [{ ...floors, every: 2 }] } }));
  const filled = (name, frame) =>
    additions
      .filter((each) => each.name === name && each.frame === frame)
      .reduce(
        (sum, { index }) =>
          sum + areaOf(structure.membranes[index].nodes.map((node) => structure.nodes[node].slice(1))),
        0,
      );
  expectWithin(filled("bulkhead", 2) + filled("floor", 2), 6000 * 6000, 0.03);
  expect([0, 1, 2, 3, 4].map((frame) => filled("floor", frame) > 0)).toEqual([true, false, true, false, true]);
  expect(filled("bulkhead", 1)).toBe(0);
});

test("the deck between hatches closes the hold for a bulkhead, and has a coaming at each end", () => {
  const { additions, warnings } = meshOf(example("open-hatch-ship.yaml"));
  const where = (name, key) => [...new Set(additions.filter((each) => each.name === name).map((each) => each[key]))];
  expect(where("deck between hatches", "bay")).toEqual([5, 6]);
  expect(where("hatch-end coaming", "frame")).toEqual([4, 6]);
  expect(warnings).toEqual([]);
  const data = example("open-hatch-ship.yaml");
  delete data.hull.hatches;
  expect(meshOf(data).warnings[0].message).toContain("less than half");
});

test("one side and both sides agree, with floors, frames, cross ties and pressure", () => {
  const crossTies = [{ from: [-6000, 3000], to: [6000, 3000], profile: "T 400x12 + 400x16", material: "steel" }];
  const data = framed({ bays: 2, crossTies, draught: 4500 });
  expect(meshOf(data).half).toBe(true);
  expectWithin(inThreeD(data, "hogging", { whole: true }), inThreeD(data, "hogging"), 0.005);
});

test("the sea on an empty hold lowers the hogging moment, and more as the draught grows", () => {
  const hold = {
    bays: 3,
    webs: [{ ...floors, thickness: 9 }],
    bulkheads: [{ frames: 3, thickness: 10, material: "steel" }],
  };
  const [dry, light, deep] = [undefined, 4000, 5800].map((draught) =>
    inThreeD(framed({ ...hold, draught }), "hogging"),
  );
  expect(light).toBeLessThan(0.995 * dry);
  expect(deep).toBeLessThan(0.995 * light);
});

test("weak frames let the deck buckle over several bays, at a moment that the section cannot show", () => {
  const weak = inThreeD(framed({ bays: 3, webFrames: [rings("T 300x10 + 100x12")] }), "sagging");
  expect(weak).toBeLessThan(0.8 * inThreeD(framed({ bays: 3 }), "sagging"));
});

test("a cracked floor gives way under the sea's pressure, and lowers the moment", () => {
  const loaded = { bays: 2, draught: 5800 };
  const frameCracks = [{ frame: 1, at: [5500, 400], length: 1500 }];
  expect(inThreeD(framed({ ...loaded, frameCracks }), "hogging")).toBeLessThan(
    0.97 * inThreeD(framed(loaded), "hogging"),
  );
});

test("a crack in a web frame makes the nearest beam tear before it yields", () => {
  const hull = { bays: 1 };
  const cracked = meshOf(framed({ ...hull, frameCracks: [{ frame: 1, at: [6000, 1000], length: 450 }] }));
  const weakened = cracked.additions.filter(
    ({ kind, index }) => cracked.structure[kind][index].ruptureStrain! < 315 / 206000,
  );
  expect(weakened).toMatchObject([{ name: "web frame on side", frame: 1 }]);
  expect(Math.hypot(weakened[0].point[0] - 6000, weakened[0].point[1] - 1000)).toBeLessThan(400);
});

describe("mistakes", () => {
  const tie = { profile: "FB 200x20", material: "steel" };
  test.each([
    [{ webFrames: [{ ...rings(), plates: "dek" }] }, 'there is no plate "dek"; did you mean "deck"?'],
    [{ webs: [{ ...floors, material: "steal" }] }, 'there is no material "steal"'],
    [{ bulkheads: [{ frames: 5, thickness: 10, material: "steel" }] }, "frame 5 is beyond the model's last, 4"],
    [{ scantlings: [{ bays: [2, 6], thickness: 9 }] }, "bay 6 is beyond"],
    [{ scantlings: [{ bays: 2, corrosion: 15 }] }, "leaves nothing"],
    [{ scantlings: [{ bays: 2, absent: true }] }, "nothing is left of bay 2"],
    [{ draught: 4.5 }, "bare numbers are mm"],
    [{ draught: 9000 }, "above the deck"],
    [{ holds: [{ at: [9000, 3000], level: 4000 }] }, "outside the hull"],
    [{ webs: [{ ...floors, to: [3000, 750] }] }, "no closed cell"],
    [{ crossTies: [{ ...tie, from: [3000, 3000], to: [6000, 3000] }] }, "[3000, 3000] is not on any plate"],
    [{ frameCracks: [{ frame: 1, at: [1000, 3000], length: 100 }] }, "frame 1 has no web frame, web or cross tie at"],
    [{ hatches: { openings: [1], edge: [3000, 6000], thickness: 10, material: "steel" } }, "there is no opening here"],
  ])("%j", (hull, message) => {
    expect(() => meshOf(framed(hull))).toThrow(message);
  });

  test("a crack beyond the bays that were asked for", () => {
    expect(() => meshOf(barge({ cracks: [{ plate: "deck", at: 900, length: 50, bays: 3 }] }), { bays: 2 })).toThrow(
      "bay 3 is beyond",
    );
  });

  test("plating with no frame is reported by its place", async () => {
    const data = framed({ assumedFrames: false, webFrames: [{ ...rings(), plates: "side" }] });
    const { status, stderr } = await hogsag("run", scratchFile("barge.json", data), "--model", "3d", "--curves", "csr");
    expect(status).toBe(2);
    expect(stderr).toMatch(/frame \d, "deck" at \[\d+, 59\d\d\]: the hull is a mechanism here/);
  });
});

test("sound web frames are not said to fail when the collapsing plating drags them along the ship", async () => {
  const cracks = [{ plate: "deck", at: 3000, length: 2000, bays: 1 }];
  const { hogging } = await analyseHull(parseModel({ ...framed({ bays: 2 }), cracks }), { curves: "csr", threads: 1 });
  expect(hogging.failures.some(({ kind }) => kind === "rupture")).toBe(true);
  expect(
    hogging.failures.filter(({ member, mode }) => member.startsWith("web frame") && mode.includes("shear")),
  ).toEqual([]);
});
