import { expect, test } from "vitest";
import { elasticHull } from "../../../bench/hulls/elastic.js";
import { capacitiesBy } from "../../../src/analysis/capacities.js";
import { hullTorque } from "../../../src/analysis/hull/twisting.js";
import { analyseSection } from "../../../src/analysis/section/bending.js";
import { parseModel } from "../../../src/input/parse.js";
import { againstTorque } from "../../../src/studies/interaction.js";
import { expectWithin } from "../../support/close.js";
import { example, tube, withPlates } from "../../support/sections.js";
import { barge, inThreeD } from "./hulls.js";

const [B, D] = [1200, 800];
/** Too stocky to buckle. */
const stocky = (deck, rest = {}) =>
  withPlates(
    tube(B, D, 40, { material: "mild" }).map((own) => (own.name === "deck" ? { ...own, thickness: deck } : own)),
    { frameSpacing: 1000, ...rest },
  );
/** Bredt's, MN·m. */
const yieldTorque = (thickness) => (2 * B * D * thickness * 235) / Math.sqrt(3) / 1e9;

test.each([{ bays: 1 }, { bays: 3, warping: true }])(
  "a tube of %j has Bredt's shear flow, and no other stress",
  (hull) => {
    const { mesh, stress } = elasticHull(parseModel(stocky(28, { hull, loads: { torque: 2 } })));
    mesh.structure.membranes.forEach(({ material }, i) => {
      expectWithin(Math.abs(stress[3 * i + 2]) * material.thickness, 2e9 / (2 * B * D), 0.005);
      expect(Math.hypot(stress[3 * i], stress[3 * i + 1])).toBeLessThan(0.1);
    });
  },
);

test("its thinnest wall sets the ultimate torque", () => {
  const { torque, peaked } = hullTorque(parseModel(stocky(28)), "csr", {});
  expect(peaked).toBe(true);
  expectWithin(torque, yieldTorque(28), 0.005);
});

test.each([0.6, -0.9])("%d of the yield torque leaves the moment that von Mises allows", (share) => {
  const plastic = (235 * 40 * (B * D + D ** 2 / 2)) / 1e9;
  const moment = inThreeD(stocky(40, { loads: { torque: share * yieldTorque(40) } }), "sagging");
  expectWithin(moment, plastic * Math.sqrt(1 - share ** 2), 0.01);
});

test.each([{}, { warping: true }, { warping: true, bays: 3 }])(
  "a trace of torque leaves an open hull of %j as it was",
  (hull) => {
    const data = { ...example("bulk-carrier.yaml"), hull };
    expectWithin(inThreeD({ ...data, loads: { torque: 0.1 } }, "sagging"), inThreeD(data, "sagging"), 0.01);
  },
);

test("a channel has no way to carry a torque unless its ends are restrained, and then has Vlasov's stress", () => {
  const plates = tube(4000, 2000, 20).filter(({ name }) => name !== "deck");
  const channel = (hull) => parseModel(withPlates(plates, { frameSpacing: 2000, hull, loads: { torque: 0.1 } }));
  expect(() => elasticHull(channel({ bays: 2 }))).toThrow(/no closed cell.*endWarping: restrained/);
  const { mesh, stress } = elasticHull(channel({ bays: 16, endWarping: "restrained" }));
  // The bimoment is the torque times the distance from the middle, and the warping is 2.5 m² at the top of a side,
  // and less in the middle of the top strip. The warping constant is 0.187 m⁶.
  const inThird = mesh.longitudinals.filter(({ bay }) => bay === 3).map(({ index }) => stress[3 * index]);
  expectWithin(Math.max(...inThird), (0.1 * 11 * (2.5 - 2 * 0.055)) / 0.186667, 0.03);
});

test("the interaction falls from the plain moment to nothing at the ultimate torque", async () => {
  const options = { model: "3d", curves: "csr", threads: 1 };
  const { torsion } = await againstTorque(parseModel(barge()), capacitiesBy(options), options);
  expectWithin(torsion.points[0].sagging, inThreeD(barge(), "sagging"), 1e-9);
  for (const sense of ["hogging", "sagging"]) {
    const moments = torsion.points.map((point) => point[sense]);
    expect(moments).toEqual(moments.toSorted((a, b) => b - a));
    expect(moments.at(-1)).toBeLessThan(moments[0]);
  }
  expectWithin(torsion.points.at(-1).torque, 0.9 * torsion.ultimateTorque, 1e-9);
});

test("a plane section says that it ignores a torque", () => {
  const { warnings } = analyseSection(parseModel(barge({ loads: { torque: "50 MN·m" } })), { curves: "csr" });
  expect(warnings).toContainEqual(expect.stringMatching(/ignores the torque of 50 MN·m/));
});
