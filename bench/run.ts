// `npm run bench` runs every row, and `npm run bench -- section command` the rows named. docs/speed.md has the method.
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { cpus } from "node:os";
import { build } from "esbuild";
import { keepConstants } from "../scripts/keep-constants.js";
import { packageFile } from "../src/base/package-files.js";

const ROWS: Record<string, string> = {
  section: "Energy Concentration, both senses, warm",
  samples: "hogsag sample on Energy Concentration, whole process",
  command: "hogsag run on the double-hull tanker, physical, whole process",
  assess: "hogsag assess on the product tanker, csr, whole process",
  loads: "hogsag loads on the tanker with six conditions, whole process",
  optimise: "hogsag optimise on the double-hull tanker, on two threads, whole process",
  workbench: "A changed thickness of the double-hull tanker, in the workbench",
  ocx: "hogsag import on a generated OCX ship, whole process",
  factorisation: "Numeric factorisation of the hold's tangent",
  assembly: "Assembly of the hold on two threads",
  hold: "The hold past its peak in sagging, against CHOLMOD's factorisation of it",
  threads: "hogsag run --model 3d on two threads, whole process",
  scaling: "Ten times the size",
  box: "A reference box, as a plane section and in shells",
  panel: "Reference panels in shells, whole process",
  ship: "Half of Energy Concentration in shells, hogging, whole process",
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(ROWS);
const unknown = chosen.find((name) => !Object.hasOwn(ROWS, name));
if (unknown !== undefined) {
  console.error(`There is no row "${unknown}". The rows are: ${Object.keys(ROWS).join(", ")}.`);
  process.exit(2);
}

// Bundled as the product is, since tsx's own transform slows closures. Each row has a process to itself.
const folder = packageFile("dist/bench");
await build({
  entryPoints: chosen.map((name) => packageFile(`bench/speed/${name}.ts`)),
  outdir: folder,
  bundle: true,
  format: "esm",
  platform: "node",
  packages: "external",
  plugins: [keepConstants],
});
console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}`);
for (const name of chosen) {
  console.log(`\n${name}: ${ROWS[name]}`);
  const { status } = spawnSync(process.execPath, ["--expose-gc", `${folder}/${name}.js`], { stdio: "inherit" });
  if (status !== 0) process.exitCode = 1;
}
rmSync(folder, { recursive: true });
