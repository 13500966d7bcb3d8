// Budgets for the solver's effort, which stand in for timings. They are limits that we have set, about a tenth above what
// is needed, and say nothing of whether a result is right.
import { expect, test } from "vitest";
import { prepareHull } from "../../src/analysis/hull/path.js";
import { sectionCurves, typicalYieldStrain } from "../../src/analysis/section/capacity.js";
import { fibresOf } from "../../src/analysis/section/fibres.js";
import { bendSection, tensionSide } from "../../src/analysis/section/path.js";
import { packageFile } from "../../src/base/package-files.js";
import { SENSES } from "../../src/base/sense.js";
import { divideSection } from "../../src/geometry/divide.js";
import { parseModel } from "../../src/input/parse.js";
import { hogsag } from "../support/command.js";
import { example } from "../support/sections.js";

test.each([
  ["csr", "its peaks", {}, 155],
  ["physical", "its peaks", {}, 200],
  ["csr", "its whole curves", { watch() {} }, 370],
  ["physical", "its whole curves", { watch() {} }, 390],
])("Energy Concentration's section with %s curves, for %s", (family, _, options, most) => {
  const model = parseModel(example("energy-concentration.yaml"));
  const section = divideSection(model, 0);
  const fibres = fibresOf(section, sectionCurves(section, model, family), true);
  const paths = SENSES.map((sense) => bendSection(fibres, typicalYieldStrain(section), tensionSide(sense, 0), options));
  expect(paths.map(({ status }) => status)).toEqual(["complete", "complete"]);
  expect(paths[0].counts.iterations + paths[1].counts.iterations).toBeLessThanOrEqual(most);
});

test.each([
  ["energy-concentration.yaml --bays 9", 245, 112],
  ["tanker-bulkhead.yaml", 260, 96],
  ["tanker-collision.yaml --sense sagging", 156, 64],
])("%s in 3-D", async (words, mostIterations, mostFactorisations) => {
  const [file, ...flags] = words.split(" ");
  const { status, stdout } = await hogsag("run", packageFile(`models/${file}`), "--model", "3d", "--json", ...flags);
  expect(status).toBe(0);
  const result = JSON.parse(stdout);
  const total = (count) => SENSES.reduce((sum, sense) => sum + (sense in result ? result[sense][count] : 0), 0);
  expect(total("iterations")).toBeLessThanOrEqual(mostIterations);
  expect(total("factorisations")).toBeLessThanOrEqual(mostFactorisations);
});

test("the large hold's factorisation takes at most a tenth more operations than CHOLMOD's 2.53 GFLOP", () => {
  const { system } = prepareHull(parseModel(example("tanker-collision.yaml")), "csr", {});
  expect(system.size).toBeGreaterThan(30_000);
  expect(system.assembly.ldl.analysis.operations).toBeLessThan(1.1 * 2.53e9);
});
