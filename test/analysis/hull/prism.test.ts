import { describe, expect, test, vi } from "vitest";
import { analyseHull, hullAnalysis } from "../../../src/analysis/hull/bending.js";
import { analyseSection } from "../../../src/analysis/section/bending.js";
import { SENSES } from "../../../src/base/sense.js";
import { parseModel } from "../../../src/input/parse.js";
import { CURVE_FAMILIES } from "../../../src/materials/curves/curve.js";
import { Team } from "../../../src/solver/threads/team.js";
import { expectWithin } from "../../support/close.js";
import { example, withPoints, writtenOut } from "../../support/sections.js";
import { asSection, barge, inThreeD } from "./hulls.js";

const box = example("box-girder.yaml");

/** The moment on the rising part of a curve. */
function momentAt({ curvature, moment }, at) {
  const next = curvature.findIndex((value) => value >= at);
  const share = (at - curvature[next - 1]) / (curvature[next] - curvature[next - 1]);
  return moment[next - 1] + share * (moment[next] - moment[next - 1]);
}

async function expectLikeSection(data, options, tolerance = 0.001) {
  const model = parseModel(data);
  const [section, hull] = [analyseSection(model, options), await analyseHull(model, { ...options, threads: 1 })];
  for (const sense of SENSES) {
    expectWithin(hull[sense].ultimateMoment, section[sense].ultimateMoment, tolerance, sense);
    expectWithin(hull[sense].moment[1], momentAt(section[sense], hull[sense].curvature[1]), 0.002, sense);
    expect(hull[sense].moment.at(-1)).toBeLessThan(0.99 * hull[sense].ultimateMoment!);
  }
  return { section, hull };
}

describe("one bay against the section", () => {
  test.each(["energy-concentration.yaml", "bulk-carrier.yaml"])("%s", async (name) => {
    const { hull } = await expectLikeSection(example(name), { curves: "csr" });
    expect(hull.hull).toMatchObject({ bays: 1, half: true });
    expect(hull.assumptions.join()).toContain("frames are assumed");
  });

  // The mesh smooths its stiffeners' offsets, which takes up to 3% off the levers of a small box's corners.
  test.each(CURVE_FAMILIES)("the box girder with %s curves", async (curves) => {
    await expectLikeSection(box, { curves }, curves === "csr" ? 0.001 : 0.0015);
  });

  test("under an axial force", async () => {
    await expectLikeSection({ ...box, loads: { axialForce: -15 } }, { curves: "csr" });
  });

  test("with the moment turned", async () => {
    const { hull, section } = await expectLikeSection(box, { curves: "csr", angle: 35 });
    expect(hull.hull?.half).toBe(false);
    expect(hull.sagging["neutralAxis"].rotation).toBeCloseTo(section.sagging["neutralAxis"].rotation, 0);
  });

  test("a damaged tanker, whose neutral axis turns", async () => {
    const damage = [{ from: [21000, 9000], to: [24000, 24200] }];
    const { hull, section } = await expectLikeSection(
      { ...example("double-hull-tanker.yaml"), damage },
      { curves: "csr" },
    );
    for (const sense of SENSES) {
      const [rotation, expected] = [hull, section].map((result) => result[sense]["neutralAxis"].rotation);
      expect(Math.abs(expected)).toBeGreaterThan(1);
      expect(Math.abs(rotation - expected)).toBeLessThan(1);
    }
  });

  test("damage that parts the section", () => {
    const damage = [1, -1].map((side) => ({ from: [side * 5900, 2500], to: [side * 6100, 3500] }));
    expectWithin(inThreeD(barge({ damage }), "sagging"), asSection(barge({ damage }), "sagging"), 0.002);
  });
});

test("a prism of any length has the same peak, and falls more steeply the longer it is", async () => {
  const model = parseModel(box);
  let [single, steepest] = [0, Infinity];
  for (const bays of [1, 3, 9, 27]) {
    const { sagging } = await analyseHull(model, { curves: "csr", bays, threads: 1 });
    single ||= sagging.ultimateMoment!;
    expectWithin(sagging.ultimateMoment, single, 0.01, `${bays} bays`);
    const peak = sagging.moment.indexOf(sagging.ultimateMoment!);
    const fallen = momentAt(
      { curvature: sagging.moment.slice(peak).map((m) => -m), moment: sagging.curvature.slice(peak) },
      -0.9 * sagging.ultimateMoment!,
    );
    expect(fallen).toBeLessThan(steepest);
    steepest = fallen;
  }
});

test("collapse gathers in one bay while the others unload", async () => {
  const { result, mesh, steps } = await hullAnalysis(parseModel(box), {
    curves: "csr",
    bays: 5,
    threads: 1,
    states: true,
  });
  const { moment, ultimateMoment, bay, states } = result.sagging;
  const shortening = (step, within) =>
    Math.max(
      ...mesh.longitudinals
        .filter((each) => each.bay === within)
        .map(({ index }) => -steps!.sagging.at(step)!.results.membranes.strain[3 * index]),
    );
  const peak = moment.indexOf(ultimateMoment!);
  const loading = [1, 2, 3, 4, 5].filter((each) => shortening(-1, each) > shortening(peak, each));
  expect(loading).toEqual([bay]);
  expect(states).toHaveLength(moment.length);
  expect(Math.min(...states!.at(-1)!.strain)).toBeCloseTo(-shortening(-1, bay), 4);
});

describe("what a result must not depend on", () => {
  const reference = () => inThreeD(barge(), "hogging", { bays: 2 });

  test.each([0.1, 100])("assumed frames %s times as stiff", (frameStiffness) => {
    expectWithin(inThreeD(barge(), "hogging", { bays: 2, frameStiffness }), reference(), 0.001);
  });

  test("modelling one side or both", () => {
    expectWithin(inThreeD(barge(), "hogging", { bays: 2, whole: true }), reference(), 0.001);
  });

  test("the origin, or writing both sides out", () => {
    const data = barge();
    data.section.plates.pop();
    const moved = withPoints(writtenOut(data), ([y, z]) => [y + 70000, z - 9000]);
    expectWithin(inThreeD(moved, "sagging"), inThreeD(data, "sagging"), 0.001);
  });

  test("the threads", async () => {
    const model = parseModel(example("energy-concentration.yaml"));
    // It only watches, to find the team that each analysis made.
    const closed = vi.spyOn(Team.prototype, "close");
    const one = await analyseHull(model, { curves: "csr", bays: 9, threads: 1 });
    const two = await analyseHull(model, { curves: "csr", bays: 9, threads: 2 });
    const teams = [...closed.mock.contexts] as Team[];
    closed.mockRestore();
    expect(teams.map(({ threads, delegated }) => [threads, delegated > 0])).toEqual([
      [1, false],
      [2, true],
    ]);
    expect(one.sagging.status).toBe("complete");
    expect(two).toEqual(one);
  });

  test("the step, or the sense that went before", async () => {
    const model = parseModel(barge());
    const [one, finer] = [
      await analyseHull(model, { curves: "csr", threads: 1 }),
      await analyseHull(model, { curves: "csr", threads: 1, stepScale: 0.5 }),
    ];
    for (const sense of SENSES) expectWithin(finer[sense].ultimateMoment, one[sense].ultimateMoment, 0.001);
    expect(inThreeD(barge(), "sagging")).toBe(one.sagging.ultimateMoment);
  });
});

test("assumed frames leave the plating free to contract", async () => {
  const { steps, result } = await hullAnalysis(parseModel(barge()), { curves: "csr", threads: 1, states: true });
  const { stress } = steps!.hogging[result.hogging.moment.indexOf(result.hogging.ultimateMoment!)].results.membranes;
  expect(Math.max(...stress.filter((_, i) => i % 3 === 1).map(Math.abs))).toBeLessThan(3);
});

test("frames that warp let a flange collapse on its own, a little earlier", () => {
  const ratio = inThreeD(barge({ hull: { bays: 3, warping: true } }), "hogging") / inThreeD(barge(), "hogging");
  expect(ratio).toBeLessThan(0.995);
  expect(ratio).toBeGreaterThan(0.94);
});

test("a long deck crack lowers hogging and leaves sagging alone", () => {
  const cracked = barge({ cracks: [{ plate: "deck", at: 3000, length: 5000, bays: 2 }] });
  const intact = barge({ hull: { warping: true } });
  expect(inThreeD(cracked, "hogging", { bays: 2 })).toBeLessThan(0.9 * inThreeD(intact, "hogging", { bays: 2 }));
  expectWithin(inThreeD(cracked, "sagging", { bays: 2 }), inThreeD(intact, "sagging", { bays: 2 }), 0.002);
});

test("between plane frames, a corroded bay fails at its own section's moment", async () => {
  const hull = { bays: 4, warping: false, scantlings: [{ bays: 3, corrosion: 2 }] };
  const result = await analyseHull(parseModel(barge({ hull })), { curves: "csr", threads: 1 });
  for (const sense of SENSES) {
    expect(result[sense].bay).toBe(3);
    expectWithin(result[sense].ultimateMoment, asSection(barge({ corrosion: 2 }), sense), 0.005, sense);
  }
});

test("an axial force beyond the hull's strength gives no moment", async () => {
  const { sagging } = await analyseHull(parseModel({ ...box, loads: { axialForce: -100 } }), {
    sense: "sagging",
    curves: "csr",
    threads: 1,
  });
  expect(sagging).toMatchObject({
    status: "incomplete",
    ultimateMoment: null,
    reason: expect.stringContaining("cannot carry"),
  });
});

test("pressure on assumed frames gets a warning", async () => {
  const { warnings } = await analyseHull(parseModel(barge({ hull: { draught: 4000 } })), { curves: "csr", threads: 1 });
  expect(warnings.join()).toContain("Pressure is carried by assumed frames");
});
