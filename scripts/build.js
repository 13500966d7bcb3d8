// Builds dist/: the command, the library, *.worker.ts for threads *.client.ts for the report's pages, and the workbench.
import { execFileSync } from "node:child_process";
import { appendFileSync, chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { build } from "esbuild";
import { buildKernels } from "./build-kernels.js";
import { buildPhysicsDigest } from "./build-physics.js";
import { buildWorkbench } from "./build-workbench.js";
import { keepConstants } from "./keep-constants.js";
import { bundledPackages, licenceText } from "./licences.js";

const entries = (files) => Object.fromEntries(files.map((file) => [basename(file, ".ts"), file]));
const sources = (ending) =>
  readdirSync("src", { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(ending))
    .map((file) => `src/${file}`);

/** Returns the packages that it bundled. */
async function buildForNode() {
  const { dependencies, peerDependencies } = JSON.parse(readFileSync("package.json", "utf8"));
  const { metafile } = await build({
    entryPoints: entries(["src/cli/hogsag.ts", "src/index.ts", ...sources(".worker.ts")]),
    outdir: "dist",
    bundle: true,
    splitting: true,
    metafile: true,
    plugins: [keepConstants],
    format: "esm",
    platform: "node",
    target: "node20.19",
    // Users install zod for our types alone: bundled, it loads several times as fast.
    external: Object.keys({ ...dependencies, ...peerDependencies }).filter((name) => name !== "zod"),
    banner: {
      js: 'import { createRequire as __require_from } from "node:module"; const require = __require_from(import.meta.url);',
    },
  });
  chmodSync("dist/hogsag.js", 0o755);
  return bundledPackages(Object.values(metafile.outputs));
}

/** These files travel without the package, in reports and web pages, so each carries its own licences. */
async function buildForBrowsers(options) {
  const { metafile } = await build({ outdir: "dist", bundle: true, metafile: true, platform: "browser", ...options });
  for (const [file, output] of Object.entries(metafile.outputs)) {
    const text = licenceText(bundledPackages([output]));
    if (text)
      appendFileSync(file, `/*! This file holds code under these licences.\n\n${text.replaceAll("*/", "* /")}\n*/\n`);
  }
  return bundledPackages(Object.values(metafile.outputs));
}

async function buildJsonSchema() {
  const entryPoints = ["src/model/schema/json-schema.ts"];
  const { outputFiles } = await build({ entryPoints, bundle: true, format: "esm", write: false });
  const { jsonSchema } = await import(
    `data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString("base64")}`
  );
  writeFileSync("dist/model.schema.json", `${JSON.stringify(jsonSchema(), null, 2)}\n`);
}

await buildKernels();
await buildPhysicsDigest();
rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");
const [bundled] = await Promise.all([
  Promise.all([
    buildForNode(),
    buildWorkbench(),
    buildForBrowsers({ entryPoints: ["src/section.ts"], format: "esm", plugins: [keepConstants] }),
    buildForBrowsers({ entryPoints: entries(sources(".client.ts")), format: "iife", minify: true }),
  ]),
  buildJsonSchema(),
]);
if (!process.argv.includes("--no-types")) {
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc"], { stdio: "inherit" });
}
// Written last, so set-up.js takes it as the mark of a finished build. The kernels hold AssemblyScript's library.
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", `${licenceText([...bundled.flat(), "node_modules/assemblyscript"])}\n`);
