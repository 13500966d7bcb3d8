// The layout of src/: which folder may import which. docs/architecture.md gives each folder's job.
import { readdirSync, readFileSync } from "node:fs";
import { builtinModules } from "node:module";
import { posix } from "node:path";
import { describe, expect, test } from "vitest";

const GEOMETRY = ["geometry", "model", "materials"];
const INPUT = ["input", ...GEOMETRY];
const SOLVER = ["solver", "elements", "materials"];
const ANALYSIS = ["mesh", ...GEOMETRY, ...SOLVER];
const STUDIES = ["analysis", "rules", "loads", "input", ...ANALYSIS];
const EVERY_ROW_ABOVE = "every row above";

/** Besides these, every folder below them may import `base` and `numerics`. Type imports count. */
const LAYERS = {
  base: [],
  numerics: [],
  materials: [],
  elements: ["materials"],
  solver: ["elements", "materials"],
  model: ["materials"],
  geometry: ["model", "materials"],
  input: GEOMETRY,
  mesh: ["elements", ...GEOMETRY],
  rules: GEOMETRY,
  loads: ["model"],
  templates: ["rules", ...INPUT],
  analysis: ANALYSIS,
  studies: STUDIES,
  reliability: STUDIES,
  optimise: ["studies", "reliability", "templates", ...STUDIES],
  formats: [...INPUT, ...SOLVER],
  report: EVERY_ROW_ABOVE,
  workbench: EVERY_ROW_ABOVE,
  validation: EVERY_ROW_ABOVE,
  io: EVERY_ROW_ABOVE,
  cli: EVERY_ROW_ABOVE,
  "index.ts": EVERY_ROW_ABOVE,
};

/** The only places that may import Node's own modules. */
const USES_NODE = [
  "base/package-files.ts",
  "solver/sparse/ldl-module.ts",
  "solver/threads/",
  "reliability/run/",
  "optimise/run/",
  "report/html.ts",
  "report/collapse/embed.ts",
  "io/",
  "cli/",
];

const ROWS = Object.keys(LAYERS);
/** The library's two entry files stand together on top. */
const rowOf = (file) => (file === "section.ts" ? "index.ts" : file.split("/")[0]);

/** Static, dynamic and type imports, and re-exports. The formatter keeps them in these forms. */
const IMPORT = /^(?:import|export)\s(?:[^;"]*\sfrom\s)?"([^"]+)"|\b(?:import|require)\(\s*"([^"]+)"/gm;
const importsOf = (text) => [...text.matchAll(IMPORT)].map((match) => match[1] ?? match[2]);

function mayImport(from, to) {
  const above = ROWS.slice(0, ROWS.indexOf(from));
  const listed = LAYERS[from] === EVERY_ROW_ABOVE ? above : ["base", "numerics", ...LAYERS[from]];
  return from === to || (above.includes(to) && listed.includes(to));
}

/** `sources` has each file's text by its path under src/. */
function faultsIn(sources) {
  const faults = [];
  const graph = new Map();
  for (const [file, text] of Object.entries(sources)) {
    graph.set(file, []);
    if (!ROWS.includes(rowOf(file))) faults.push(`${file} is in no layer`);
    else
      for (const name of importsOf(text)) {
        const target = posix.join(posix.dirname(file), name).replace(/\.js$/, ".ts");
        if (name.startsWith("node:") || builtinModules.includes(name)) {
          if (!USES_NODE.some((place) => file.startsWith(place))) faults.push(`${file} uses ${name}`);
        } else if (/^hogsag(\/|$)/.test(name)) faults.push(`${file} imports ${name}`);
        else if (name.startsWith(".") && !target.startsWith("generated/") && target !== "../package.json") {
          if (!mayImport(rowOf(file), rowOf(target))) faults.push(`${file} imports ${target}`);
          graph.get(file).push(target);
        }
      }
  }
  const cleared = new Set();
  const visit = (file, trail) => {
    if (trail.includes(file)) faults.push(`cycle: ${[...trail.slice(trail.indexOf(file)), file].join(" → ")}`);
    else if (!cleared.has(file)) {
      for (const next of graph.get(file) ?? []) visit(next, [...trail, file]);
      cleared.add(file);
    }
  };
  for (const file of graph.keys()) visit(file, []);
  return faults;
}

test("imports run one way, with no cycle, and Node stays in its places", () => {
  const files = readdirSync("src", { recursive: true, encoding: "utf8" })
    .map((file) => file.replaceAll("\\", "/"))
    .filter((file) => /\.tsx?$/.test(file) && !file.startsWith("generated/"));
  expect(new Set(files.map(rowOf))).toEqual(new Set(ROWS));
  expect(
    faultsIn(Object.fromEntries(files.map((file) => [file.replace(/x$/, ""), readFileSync(`src/${file}`, "utf8")]))),
  ).toEqual([]);
});

describe("the check finds", () => {
  test.each([
    'import { a } from "../solver/a.js";',
    'import type { A } from "../solver/a.js";',
    'import {\n  type A,\n} from "../solver/a.js";',
    'import "../solver/a.js";',
    'export * from "../solver/a.js";',
    'export type { A } from "../solver/a.js";',
    'const a = await import("../solver/a.js");',
    'type A = typeof import("../solver/a.js");',
  ])("an import that runs back up: %s", (text) => {
    expect(faultsIn({ "elements/b.ts": text })).toEqual(["elements/b.ts imports solver/a.ts"]);
  });

  test("an import from a row above that is not listed", () => {
    expect(faultsIn({ "loads/b.ts": 'import "../rules/a.js";' })).toEqual(["loads/b.ts imports rules/a.ts"]);
  });

  test("a cycle of types within one folder", () => {
    const sources = { "io/a.ts": 'import type { B } from "./b.js";', "io/b.ts": 'import type { A } from "./a.js";' };
    expect(faultsIn(sources)).toEqual(["cycle: io/a.ts → io/b.ts → io/a.ts"]);
  });

  test.each(["node:os", "os"])("%s outside its places", (name) => {
    expect(faultsIn({ "analysis/a.ts": `import "${name}";` })).toEqual([`analysis/a.ts uses ${name}`]);
  });

  test("a folder that is not in the table", () => {
    expect(faultsIn({ "helpers/a.ts": "" })).toEqual(["helpers/a.ts is in no layer"]);
  });
});
