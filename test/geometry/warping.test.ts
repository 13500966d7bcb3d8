// The closed forms are those of thin-walled theory, and are model-recalled.
import { expect, test } from "vitest";
import { sectionProperties } from "../../src/geometry/properties.js";
import { parseModel } from "../../src/input/parse.js";
import { expectWithin } from "../support/close.js";
import { example, tube, withPlates, writtenOut } from "../support/sections.js";

const [b, h, t] = [40, 20, 0.02];
const propertiesOf = (plates, rest = {}, symmetric = false) =>
  sectionProperties(parseModel(withPlates(plates, rest, symmetric)));
const plate = (from, to, more = {}) => ({ from, to, thickness: 20, material: "steel", ...more });
const box = tube(40_000, 20_000, 20);

function expectChannel({ torsionConstant, warpingConstant, shearCentre, shearCentreY }) {
  expectWithin(torsionConstant, ((b + 2 * h) * t ** 3) / 3, 2e-3);
  expectWithin(shearCentre, (-3 * h ** 2) / (b + 6 * h), 2e-3);
  expectWithin(warpingConstant, (t * b ** 2 * h ** 3 * (2 * b + 3 * h)) / (12 * (b + 6 * h)), 2e-3);
  expect(shearCentreY).toBeCloseTo(0, 6);
}

test("a channel, drawn as such, or as a box that has lost its deck or has an opening in it", () => {
  expectChannel(propertiesOf(box.filter(({ name }) => name !== "deck")));
  expectChannel(propertiesOf(box, { damage: [{ from: [-19_995, 19_000], to: [19_995, 21_000] }] }));
  expectChannel(
    propertiesOf(box.map((own) => (own.name === "deck" ? { ...own, openings: { y: 0, width: 39_990 } } : own))),
  );
});

test.each([0.02, 0.015, 0.01])("a box with sides of %d m", (tw) => {
  const found = propertiesOf(box.map((own) => (own.from[0] === own.to[0] ? { ...own, thickness: 1000 * tw } : own)));
  expectWithin(found.torsionConstant, (2 * b ** 2 * h ** 2) / (b / t + h / tw), 1e-5);
  const warping = ((b * h) ** 2 / 24) * (b * t + h * tw) * ((b * tw - h * t) / (b * tw + h * t)) ** 2;
  expect(found.warpingConstant).toBeCloseTo(warping, 1);
  expectWithin(found.shearCentre, h / 2, 1e-9);
});

test("two unlike cells", () => {
  const found = propertiesOf([...box, plate([-10_000, 0], [-10_000, 20_000])]);
  const [A1, A2, d1, d2, d12] = [200, 600, 60 / t, 100 / t, 20 / t];
  expectWithin(
    found.torsionConstant,
    (4 * (A1 ** 2 * d2 + A2 ** 2 * d1 + 2 * A1 * A2 * d12)) / (d1 * d2 - d12 ** 2),
    1e-5,
  );
  // By the nodal method, evaluated apart from this code.
  expectWithin(found.shearCentreY, 17.333 - 20, 1e-3);
  expectWithin(found.warpingConstant, 4863.5, 1e-4);
});

test("a round tube with a few stiffeners, whole and slit", () => {
  const R = 2;
  const arcs = (more) => [
    plate([0, 0], [2000, 2000], { radius: 2000, ...more }),
    plate([2000, 2000], [0, 4000], { radius: 2000, ...more }),
  ];
  const stiffened = propertiesOf(arcs({ stiffeners: { profile: "FB 100x10", at: [1570] } }), {}, true);
  expectWithin(stiffened.torsionConstant, 2 * Math.PI * R ** 3 * t, 1e-3);
  const slit = propertiesOf(arcs({}), { damage: [{ from: [-3, 3900], to: [3, 4100] }] }, true);
  expectWithin(slit.torsionConstant, (2 * Math.PI * R * t ** 3) / 3, 1e-3);
  expectWithin(R - slit.shearCentre, 2 * R, 1e-3);
  expectWithin(slit.warpingConstant, ((2 * Math.PI ** 3) / 3 - 4 * Math.PI) * R ** 5 * t, 0.005);
});

test("stiffeners count as the plates that they are", () => {
  // A channel with a lip of 1 m that points inboard on each side.
  const sides = (more) => [plate([0, 0], [5000, 0]), plate([5000, 0], [5000, 6000], more)];
  const lipped = propertiesOf([...sides({}), plate([5000, 6000], [4000, 6000])], {}, true);
  const stiffened = propertiesOf(
    sides({ stiffeners: { profile: "FB 990x20", at: [6000], side: "inboard" } }),
    {},
    true,
  );
  for (const key of ["torsionConstant", "warpingConstant", "shearCentre"])
    expectWithin(stiffened[key], lipped[key], 0.005, key);
});

test("a wall of another metal counts by its moduli", () => {
  const materials = { steel: { yield: 315 }, soft: { yield: 200, E: 103_000 } };
  const found = propertiesOf(
    box.map((own) => (own.from[0] === own.to[0] ? { ...own, material: "soft" } : own)),
    { materials },
  );
  expectWithin(found.torsionConstant, (2 * b ** 2 * h ** 2) / (b / t + (2 * h) / t), 1e-5);
});

test("two loose sides bend apart, as the flanges of an I do", () => {
  const gone = (z) => ({ from: [-19_995, z - 100], to: [19_995, z + 100] });
  const found = propertiesOf(box, { damage: [gone(0), gone(20_000)] });
  expectWithin(found.warpingConstant, (2 * (b / 2) ** 2 * t * h ** 3) / 12, 0.003);
});

test("a ship's constants do not depend on her origin, or on how she is drawn", () => {
  const data = example("open-hatch-ship.yaml");
  const own = { ...data, hull: undefined, torsion: undefined, ship: undefined };
  own.section.plates = own.section.plates.filter(({ name }) => name !== "centre girder");
  const whole = writtenOut(own);
  const shift = ([y, z]) => [y, z + 7000];
  whole.section.plates = whole.section.plates
    .map((one) => ({ ...one, from: shift(one.from), to: shift(one.to) }))
    .toReversed();
  const [before, after] = [own, whole].map((each) => sectionProperties(parseModel(each)));
  expectWithin(after.torsionConstant, before.torsionConstant, 1e-4);
  expectWithin(after.warpingConstant, before.warpingConstant, 1e-4);
  expectWithin(after.shearCentre - 7, before.shearCentre, 1e-4);
});

test("a manhole leaves a cell closed, with less plating to pass the shear", () => {
  const found = propertiesOf(
    box.map((own) => (own.name === "deck" ? { ...own, openings: { y: 5000, width: 1500 } } : own)),
  );
  // Half of the frame space is left over 1.5 m of the girth.
  expectWithin(found.torsionConstant, (4 * (b * h) ** 2 * t) / (2 * (b + h) + 1.5), 1e-5);
});
