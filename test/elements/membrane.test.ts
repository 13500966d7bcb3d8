import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cases } from "../../bench/calculix/cases.js";
import { emptyStructure } from "../../src/elements/structure.js";
import { stressAt } from "../../src/materials/curves/curve.js";
import { curveCache } from "../../src/materials/curves/families.js";
import { MembraneLaw } from "../../src/materials/laws/membrane-law.js";
import { membraneMaterial, plainMaterial } from "../../src/materials/laws/membrane-material.js";
import { addMembraneLaws, POINT_HISTORY, pointRecord } from "../../src/materials/laws/membrane-record.js";
import { STATE } from "../../src/materials/laws/state.js";
import { UNIAXIAL_HISTORY } from "../../src/materials/laws/uniaxial-layout.js";
import { LawTable, uniaxialStress } from "../../src/materials/laws/uniaxial.js";
import { STABLE_BRANCH } from "../../src/solver/path/strategies.js";
import { hold, trace, underConstantLoads } from "../../src/validation/classical-models.js";
import { expectWithin } from "../support/close.js";
import { panelMaterial, steel } from "../support/structures.js";

const yieldStrain = steel.yield / steel.E;
const smeared = panelMaterial.thickness + panelMaterial.stiffenerThickness;
const highest = ({ stress }) => Math.max(...stress);

/** A function that takes one point of a material to a strain, commits, and returns its stresses. */
function pointOf(material, ruptureStrain?) {
  const laws = new LawTable();
  const offsets = addMembraneLaws(laws, material, ruptureStrain);
  const table = laws.toArray();
  const record = Float64Array.from(pointRecord(table, offsets, material));
  const law = new MembraneLaw(table);
  const [committed, trial] = [new Float64Array(POINT_HISTORY), new Float64Array(POINT_HISTORY)];
  return (strain) => {
    law.strain.set(strain);
    expect(law.respond(record, 0, committed, trial, 0)).toBe(true);
    committed.set(trial);
    const stress = [...law.force].map(
      (force, i) => force / (material.thickness + (i ? 0 : material.stiffenerThickness)),
    );
    return { stress, state: law.state };
  };
}

/** The largest share of a strength that the stresses use: of one alone, or of a direct stress together with shear. */
function usage([along, across, shear], material = panelMaterial) {
  const share = (stress, { compression, tension }) => stress / highest(stress < 0 ? compression : tension);
  return (
    Math.max(share(along, material.along) ** 2, share(across, material.across) ** 2) +
    (shear / highest(material.shear)) ** 2
  );
}

const strainOf = fc.integer({ min: -4000, max: 4000 }).map((value) => (value * yieldStrain) / 1000);

describe("the membrane's law", () => {
  test("under one stress alone it is the uniaxial law, on any path", () => {
    const property = fc.property(fc.array(strainOf, { maxLength: 12 }), fc.boolean(), (path, cracked) => {
      const tears = cracked ? 2 * yieldStrain : undefined;
      const laws = new LawTable();
      const law = laws.add(panelMaterial.along, tears);
      const [history, out] = [new Float64Array(UNIAXIAL_HISTORY), { stress: 0, tangent: 0 }];
      const point = pointOf(panelMaterial, tears);
      for (const strain of path) {
        uniaxialStress(laws.toArray(), law, strain, history.slice(), history, 0, out);
        expect(point([strain, 0, 0]).stress[0]).toBeCloseTo(out.stress, 6);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  test("no path takes it outside the ellipse of shear with either direct stress", () => {
    const property = fc.property(
      fc.array(fc.tuple(strainOf, strainOf, strainOf), { maxLength: 8 }),
      fc.boolean(),
      (path, cracked) => {
        const point = pointOf(panelMaterial, cracked ? 30 * yieldStrain : undefined);
        for (const strain of path) expect(usage(point(strain).stress)).toBeLessThan(1 + 1e-8);
      },
    );
    fc.assert(property, { seed: 2, numRuns: 1000 });
  });

  test("plain steel in tension and shear flows on von Mises's ellipse, in the direction of its normal", () => {
    const point = pointOf(plainMaterial(10, steel));
    let stress;
    for (let i = 1; i <= 200; i++) ({ stress } = point([0.1 * i * yieldStrain, 0, 0.2 * i * yieldStrain]));
    expectWithin(Math.hypot(stress[0], Math.sqrt(3) * stress[2]), steel.yield, 1e-9);
    expectWithin((3 * stress[2]) / stress[0], 2, 1e-4);
  });

  test("in equal and opposite direct strains it yields as in pure shear", () => {
    const { stress } = pointOf(plainMaterial(10, steel))([-3 * yieldStrain, 3 * yieldStrain, 0]);
    expectWithin(stress[1], steel.yield / Math.sqrt(3), 1e-9);
    expectWithin(stress[0], -stress[1], 1e-9);
  });

  test("a torn point carries no tension, and closes in compression", () => {
    const point = pointOf(panelMaterial, 0.5 * yieldStrain);
    const torn = point([2 * yieldStrain, 0, 0]);
    expect(torn.state).toBe(STATE.ruptured);
    expect(torn.stress[0]).toBeCloseTo(0);
    expect(point([0.3 * yieldStrain, 0, 0]).stress[0]).toBeCloseTo(0);
    expectWithin(
      point([-0.5 * yieldStrain, 0, 0]).stress[0],
      -stressAt(panelMaterial.along.compression, 0.5 * yieldStrain),
      1e-9,
    );
  });
});

/** One panel, free to contract, under stresses along and across it and in shear. */
function loadedPanel(growing, constant = [0, 0, 0], material = panelMaterial) {
  const [length, width] = [3200, 800];
  const structure = emptyStructure();
  structure.nodes.push([0, 0, 0], [length, 0, 0], [length, width, 0], [0, width, 0]);
  structure.membranes.push({ nodes: [0, 1, 2, 3], material });
  hold(structure, [0, 1, 2, 3], "z");
  hold(structure, [0, 3], "x");
  hold(structure, [0], "y");
  const term = (node, freedom, weight = 1) => ({ node, freedom, weight });
  structure.ties.push({ node: 2, freedom: "x", masters: [term(1, "x")] });
  structure.ties.push({ node: 2, freedom: "y", masters: [term(1, "y"), term(3, "y")] });
  const loadsOf = ([along, across, shear]) => [
    { node: 1, freedom: "x", value: along * (material.thickness + material.stiffenerThickness) * width },
    { node: 3, freedom: "y", value: across * material.thickness * length },
    { node: 1, freedom: "y", value: shear * material.thickness * width },
  ];
  return { ...structure, referenceLoads: loadsOf(growing), constantLoads: loadsOf(constant) };
}

const pastPeak = (structure) =>
  trace(
    structure,
    STABLE_BRANCH,
    { step: 0.2 * yieldStrain * smeared * 800 * 3200 },
    (point, peak) => point.loadFactor < 0.8 * peak.loadFactor,
  );

describe("the membrane", () => {
  test("free to contract, it follows its panel's curve exactly", () => {
    const { points, peak } = pastPeak(loadedPanel([-1, 0, 0]));
    const curve = panelMaterial.along.compression;
    for (const { travel, loadFactor } of points.slice(1))
      expectWithin(loadFactor, stressAt(curve, travel / (smeared * 800 * 3200)), 1e-5);
    expectWithin(peak.loadFactor, highest(curve), 2e-4);
  });

  test("held shear brings its peak down to the ellipse", () => {
    const { peak } = pastPeak(loadedPanel([-1, 0, 0], [0, 0, 90]));
    expectWithin(peak.loadFactor, highest(panelMaterial.along.compression) * Math.sqrt(1 - usage([0, 0, 90])), 0.01);
  });

  test.each([0.05, 0.2, 0.5])("tension across, at %d of yield, weakens plain steel as von Mises says", (share) => {
    const { peak } = trace(
      loadedPanel([-1, 0, 0], [0, share * steel.yield, 0], plainMaterial(14, steel)),
      STABLE_BRANCH,
      { step: 0.2 * yieldStrain * 14 * 800 * 3200 },
      ({ travel }) => travel > 3 * yieldStrain * 14 * 800 * 3200,
    );
    expectWithin(peak.loadFactor, (Math.sqrt(1 - 0.75 * share ** 2) - share / 2) * steel.yield, 0.015);
  });

  test.each(cases("biaxial").map((one) => [one.name, one]))("%s has CalculiX's strength", (_, { panel, result }) => {
    const material = membraneMaterial({ ...panel, transverseStress: 0 }, curveCache("physical"));
    const { peak } = pastPeak(loadedPanel([-1, 0, 0], [0, -Number(panel.transverseStress), 0], material));
    expectWithin(peak.loadFactor, result.ultimateStress, 0.05);
  });

  test("its stiffeners carry nothing across, and do not contract", () => {
    const [, across] = underConstantLoads(loadedPanel([0, 0, 0], [1, 0, 0]), STABLE_BRANCH).results().membranes.strain;
    expectWithin(across, -steel.poisson / steel.E, 1e-4);
    const strain = underConstantLoads(loadedPanel([0, 0, 0], [0, 1, 0]), STABLE_BRANCH).results().membranes.strain;
    const plating = panelMaterial.thickness / smeared;
    expectWithin(strain[0], (-steel.poisson * plating) / steel.E, 1e-4);
    expectWithin(strain[1], (1 - steel.poisson ** 2 * (1 - plating)) / steel.E, 1e-4);
  });

  test.each([1, 10, 100])("one element %d times as long as deep bends without locking", (aspect) => {
    const [depth, force] = [100, 0.01];
    const structure = emptyStructure();
    structure.nodes.push([0, 0, 0], [aspect * depth, 0, 0], [aspect * depth, depth, 0], [0, depth, 0]);
    structure.membranes.push({ nodes: [0, 1, 2, 3], material: plainMaterial(1, steel) });
    hold(structure, [0, 1, 2, 3], "z");
    hold(structure, [0, 3], "x", "y");
    structure.constantLoads.push({ node: 1, freedom: "x", value: force }, { node: 2, freedom: "x", value: -force });
    const curvature = (force * depth) / ((steel.E * depth ** 3) / 12);
    expectWithin(
      underConstantLoads(structure, STABLE_BRANCH).nodalDisplacements()[7],
      (curvature * (aspect * depth) ** 2) / 2,
      1e-4,
    );
  });
});
