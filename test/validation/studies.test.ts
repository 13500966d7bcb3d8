// Every study runs once. Its verdicts, docs/validation.md and the README's figures are all held to that run.
import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { runEveryStudy, validationFiles } from "../../scripts/validation-files.js";
import { packageFile } from "../../src/base/package-files.js";
import { divideSection } from "../../src/geometry/divide.js";
import { loadModel } from "../../src/io/model-file.js";
import { referencePanels } from "../../src/validation/calculix.js";
import { STUDY_NAMES } from "../../src/validation/names.js";
import { faultsOf, findingsOf, meets, verdictOf } from "../../src/validation/verdict.js";
import { hogsag, scratchFolder } from "../support/command.js";
import { firstDifference } from "./same-figures.js";

const read = (file) => readFileSync(packageFile(file), "utf8");

let run;
beforeAll(async () => void (run = await runEveryStudy(1)), 600_000);

const rowsOf = (study, pattern) => run[study].rows.filter(({ quantity }) => pattern.test(quantity));

/** The verdict of the rows that each pattern matches, and their number. Every other row must be met. */
const EXPECTED = {
  accident: { findings: 4, rows: [[/^csr|1 mm lost|sea pressure|bottom panel/, "reported", 17]] },
  paper: { findings: 4, rows: [[/^Moment lost to 1 mm of corrosion/, "not reproduced", 2]] },
  berkeley: {
    findings: 3,
    rows: [
      [/deck panel/, "reported", 3],
      [/^(?!.*(deck panel|MPa match))/, "not reproduced", 5],
    ],
  },
  panels: {
    findings: 1,
    rows: [[/wider ranges: mean of peak|without a stiffener: mean error/, "known miss", 2]],
  },
  boxes: { findings: 0, rows: [[/box-7|Open hold/, "known miss", 2]] },
  shells: { findings: 0, rows: [[/box-7/, "known miss", 1]] },
  drawn: { findings: 1, rows: [[/coefficient of variation|over 5% from/, "known miss", 2]] },
  ships: {
    findings: 2,
    rows: [
      [/Berkeley/, "reported", 4],
      [/collision.yaml, sagging/, "known miss", 1],
    ],
  },
  girders: { findings: 1, rows: [[/^Girder/, "reported", 4]] },
  solver: { findings: 0, rows: [] },
  recalled: { findings: 1, rows: [[/^Nishihara|^Reckling/, "reported", 8]] },
};

describe.each(STUDY_NAMES)("the study %s", (name) => {
  const { rows, findings } = EXPECTED[name];

  test("gives every row its expected verdict", () => {
    const expected = ({ quantity }) => rows.find(([pattern]) => pattern.test(quantity))?.[1] ?? "met";
    const verdicts = (judge) => run[name].rows.map((row) => `${row.quantity}: ${judge(row)}`);
    expect(run[name].rows.length).toBeGreaterThan(3);
    expect(verdicts(verdictOf)).toEqual(verdicts(expected));
    for (const [pattern, , count] of rows) expect(rowsOf(name, pattern)).toHaveLength(count);
  });

  test("bears out its findings", () => {
    expect(faultsOf(run[name])).toEqual([]);
    expect(findingsOf(run[name])).toHaveLength(findings);
  });
});

test("a known miss has a narrow band, which stays clear of its tolerance", () => {
  const misses = STUDY_NAMES.flatMap((name) => run[name].rows).filter(({ known }) => known);
  expect(misses).toHaveLength(15);
  for (const row of misses) {
    const { recorded, band } = row.known;
    expect(band / recorded, row.quantity).toBeLessThan(0.02);
    expect(
      [-band, band].map((shift) => meets({ ...row, value: recorded + shift })),
      row.quantity,
    ).toEqual([false, false]);
  }
});

test.each([
  ["tanker-as-built", "energy-concentration.yaml"],
  ["berkeley", "validation/berkeley-box.yaml"],
])("CalculiX's case %s is a panel of %s", async (name, file) => {
  const sizes = ({ span, spacing, thickness, profile, steel, imperfections }) => ({
    span,
    spacing,
    thickness,
    profile,
    steel,
    imperfections,
  });
  const { elements } = divideSection(await loadModel(packageFile(`models/${file}`)));
  const { panel } = referencePanels(read("models/reference/ship-panels.jsonl")).find((one) => one.name === name);
  expect(elements.map((element) => sizes(element.panel))).toContainEqual(sizes(panel));
});

const known = { name: "", verdict: "known miss", recorded: 110, band: 1 };

test.each([
  [106, { tolerance: 0.07 }, "met"],
  [106, { tolerance: 0.05 }, "missed"],
  [94, { tolerance: 0.05 }, "missed"],
  [106, { atMost: 105 }, "missed"],
  [NaN, { atMost: 105 }, "missed"],
  [106, {}, "reported"],
  [110.5, { tolerance: 0.05, known }, "known miss"],
  [111.5, { tolerance: 0.05, known }, "drifted"],
  [108.5, { tolerance: 0.05, known }, "drifted"],
  [110, { tolerance: 0.2, known }, "drifted"],
  [NaN, { tolerance: 0.05, known }, "drifted"],
])("%d against 100, with %j, is %s", (value, rule, verdict) => {
  expect(verdictOf({ quantity: "", source: "", reference: 100, value, ...rule })).toBe(verdict);
});

describe("the command", () => {
  /** Runs a copy of the package in which one file under models/ has been edited. */
  function validateEdited(study, file, from, to) {
    const copy = scratchFolder();
    for (const part of ["package.json", "dist", "models"])
      cpSync(packageFile(part), join(copy, part), { recursive: true });
    symlinkSync(packageFile("node_modules"), join(copy, "node_modules"));
    expect(read(`models/${file}`)).toContain(from);
    writeFileSync(join(copy, "models", file), read(`models/${file}`).replace(from, to));
    const args = [join(copy, "dist/hogsag.js"), "validate", "--only", study, "--out", join(copy, "out")];
    const { status, stdout } = spawnSync(process.execPath, args, { encoding: "utf8" });
    return { status, stdout, result: JSON.parse(readFileSync(join(copy, "out/result.json"), "utf8")) };
  }

  test("ends with 0 on the known misses, and shows them as misses", async () => {
    const { status, stdout } = await hogsag("validate", "--only", "paper", "berkeley");
    expect(status).toBe(0);
    expect(stdout.match(/MISSED, not reproduced/g)).toHaveLength(7);
    expect(stdout).toContain("25 of 32 tolerances are met");
    expect(stdout).not.toContain("PASS");
  });

  test("keeps a known miss as a miss in its JSON", async () => {
    const { status, stdout } = await hogsag("validate", "--only", "paper", "--json");
    const { passed, allMet, cases } = JSON.parse(stdout);
    expect({ status, passed, allMet }).toEqual({ status: 0, passed: true, allMet: false });
    const miss = { study: "paper", reference: 7.5, verdict: "not reproduced" };
    expect(cases.filter(({ met }) => met === false)).toMatchObject([miss, miss]);
  });

  test("ends with 1 on a new miss", () => {
    const { status, stdout, result } = validateEdited("boxes", "reference/box-1.json", '"yield": 235', '"yield": 315');
    expect([status, result.passed]).toEqual([1, false]);
    expect(stdout).toContain("FAIL  5 of 8 tolerances are met. Missed: physical, box-1, sagging");
  });

  test.each([
    ["up", "yield: 280"],
    ["down", "yield: 272"],
  ])("ends with 1 when a known miss drifts %s", (_, steel) => {
    const edit = ["plating: { yield: 275.8", `plating: { ${steel}`];
    const { status, stdout, result } = validateEdited("berkeley", "validation/berkeley-box.yaml", ...edit);
    expect([status, result.passed]).toEqual([1, false]);
    expect(stdout).toContain("Drifted from its record: Stiffener-induced over plate-induced strength");
  });

  test("ends with 1 when a finding is not borne out", () => {
    const { status, stdout, result } = validateEdited("recalled", "reference/recalled-boxes.json", "249.4", "200");
    expect([status, result.passed, result.allMet]).toEqual([1, false, true]);
    expect(stdout).toContain("Not borne out: The physical curves are within 10% of both");
  });
});

describe("the docs", () => {
  test("the validation page and its plots are those of this run", async () => {
    for (const [file, text] of Object.entries(await validationFiles(run))) {
      expect(firstDifference(read(file), text), `${file} is stale. Run \`npm run docs:validation\``).toBeUndefined();
    }
  });

  test.each([
    ["| 16708 | 0.931 |\n| ----: |", "| 16709  | 0.930 | | --: |", true],
    ["9.999 at 55%, M338,1.5", "10.00 at 56%, M337.99,1.5", true],
    ["0.931", "0.933", false],
    ["16708", "16710", false],
    ["53 of 56", "54 of 56", false],
    ["1.5 met", "1.5 MISSED", false],
    ["1.5", "-1.5", false],
    ["1.5 ", "1.5 2.5", false],
  ])("%j and %j differ only by rounding: %s", (stored, fresh, alike) => {
    expect(firstDifference(stored, fresh) === undefined).toBe(alike);
  });

  test("the README's figures are those of this run, and it names every miss", () => {
    const section = /## How good it is\n([^]*?)\n## /.exec(read("README.md"))[1].replace(/\s+/g, " ");
    const ratios = (rows) => rows.map(({ value, reference }) => value / reference);
    const range = (values, show) => `${show(Math.min(...values))} to ${show(Math.max(...values))}`;
    const [twoPlaces, thousands] = [(value) => value.toFixed(2), (value) => value.toLocaleString("en")];
    const above = (ratio) => `${(100 * (ratio - 1)).toFixed(0)}% above`;
    const [accident] = rowsOf("accident", /^physical, section, as built \(/);
    const moments = rowsOf("paper", /ultimate moment/);
    const [heldOut, scatter] = rowsOf("panels", /19 held-out panels:/);
    const [corrosion] = rowsOf("paper", /corrosion/);
    const [berkeley] = rowsOf("berkeley", /^Standard/);
    const [wide] = rowsOf("panels", /wider ranges: mean of peak/);
    const [plates] = rowsOf("panels", /without a stiffener: mean error/);
    const [shellPanels, shellScatter] = run.shells.rows;
    const [inShells] = run.ships.rows;
    const [drawn, drawnScatter] = run.drawn.rows;
    const [beyond] = rowsOf("drawn", /over 5% from/);
    const figures = [
      "collapse in 1980",
      `| ${thousands(accident.reference)} MN·m | ${twoPlaces(ratios([accident])[0])}, and ${twoPlaces(ratios([inShells])[0])} in shells |`,
      `| ${range(
        moments.map(({ reference }) => reference),
        thousands,
      )} MN·m | ${range(ratios(moments), twoPlaces)} |`,
      `${/\d+/.exec(heldOut.quantity)[0]} stiffened panels`,
      `| ${twoPlaces(heldOut.value)}, with a scatter of ${scatter.value.toFixed(1)}% |`,
      `| ${range(ratios(rowsOf("ships", /yaml/)), twoPlaces)} |`,
      `${/\d+/.exec(shellPanels.quantity)[0]} panels`,
      `| ${twoPlaces(shellPanels.value)}, with a scatter of ${shellScatter.value.toFixed(1)}% |`,
      `average ${twoPlaces(drawn.value)} of the shells' peaks, but scatter by ${drawnScatter.value.toFixed(1)}% where our aim is ${drawnScatter.atMost}%`,
      `${beyond.value} of 100 such sections are over 5% off`,
      `are ${(100 * (1 - wide.value)).toFixed(1)}% too weak`,
      `${plates.value.toFixed(1)}% of the peak, where ${plates.atMost}% is allowed`,
      `from ${range(ratios(run.boxes.rows), (ratio) => ratio.toFixed(3))}`,
      `gives ${ratios(rowsOf("shells", /box-7/))[0].toFixed(3)}`,
      `1 mm takes ${corrosion.value.toFixed(1)}% off the moment, and ${corrosion.reference}% in the paper`,
      `was ${above(berkeley.reference)} this test`,
      `as built is only ${above(berkeley.value)} our weakened one`,
    ];
    for (const figure of figures) expect(section).toContain(figure);
    expect(figures.reduce((rest, figure) => rest.replace(figure, ""), section)).not.toMatch(/\d/);

    const misses = new Set(STUDY_NAMES.flatMap((name) => run[name].rows).flatMap((row) => row.known?.name ?? []));
    expect(section.match(/ - \*\*/g)).toHaveLength(misses.size);
  });
});
