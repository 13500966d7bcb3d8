// Builds dist/workbench.html: one page that holds its script, its worker, its style and the examples.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { build, transform } from "esbuild";
import { withConstants } from "./keep-constants.js";
import { bundledPackages, licenceText } from "./licences.js";

/** What stands in for the packages that need Node. */
const ALIASES = {
  linkedom: "./src/workbench/stand-ins/linkedom.ts",
  "iconv-lite": "./src/workbench/stand-ins/iconv-lite.ts",
  "csv-parse/sync": "csv-parse/browser/esm/sync",
  "csv-stringify/sync": "csv-stringify/browser/esm/sync",
  "read-excel-file/node": "./src/workbench/stand-ins/read-excel-file.ts",
};

async function bundled(entry, options = {}) {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    legalComments: "none",
    alias: ALIASES,
    external: ["write-excel-file/node", "stream"],
    ...options,
  });
  return { text: outputFiles[0].text, packages: bundledPackages(Object.values(metafile.outputs)) };
}

const examples = () =>
  Object.fromEntries(
    readdirSync("models")
      .filter((file) => file.endsWith(".yaml"))
      .map((file) => [file, readFileSync(`models/${file}`, "utf8")])
      .filter(([, text]) => /^section:/m.test(text)),
  );

/** Returns the packages that it bundled. */
export async function buildWorkbench() {
  const worker = await bundled("src/workbench/worker/main.ts", {
    inject: ["src/workbench/stand-ins/buffer.ts"],
    format: "esm",
    minify: false,
  });
  const { code } = await transform(withConstants(worker.text), { format: "iife", minify: true });
  const define = { WORKER_SOURCE: JSON.stringify(code), EXAMPLES: JSON.stringify(examples()) };
  const [page, style] = await Promise.all([
    bundled("src/workbench/main.tsx", { define }),
    bundled("src/workbench/style.css"),
  ]);
  const packages = [...worker.packages, ...page.packages];
  // Inside a script, an opening comment could hide its end tag.
  const script = page.text.replaceAll("<!--", "\\x3c!--");
  const hash = createHash("sha256").update(script).digest("base64");
  const policy = `default-src 'none'; script-src 'sha256-${hash}' 'wasm-unsafe-eval'; worker-src blob:; connect-src 'self'; style-src 'unsafe-inline'; img-src data:; form-action 'none'; base-uri 'none'`;
  const html = `<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>hogsag workbench</title><link rel="icon" href="data:,"><style>${style.text}</style></head>
<body><noscript>The workbench needs JavaScript.</noscript><script>${script}</script></body></html>
<!-- This file holds code under these licences.

${licenceText(packages).replaceAll("--", "- -")}
-->
`;
  writeFileSync("dist/workbench.html", html);
  return packages;
}
