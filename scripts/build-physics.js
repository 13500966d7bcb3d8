// Writes src/generated/physics.ts: a digest of all the code that a sample's value depends on, kernels included.
// Comments and layout do not change it.
import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import { build } from "esbuild";

export async function buildPhysicsDigest() {
  const { outputFiles } = await build({
    stdin: { contents: 'export { sampler } from "./src/reliability/sampling/study.ts";', resolveDir: "." },
    bundle: true,
    minifyWhitespace: true,
    minifySyntax: true,
    write: false,
    format: "esm",
    platform: "node",
    packages: "external",
    external: ["*/generated/physics.js", "*/package.json"],
  });
  const digest = createHash("sha256").update(outputFiles[0].contents).digest("hex").slice(0, 16);
  writeFileSync("src/generated/physics.ts", `export const PHYSICS: string = "${digest}";\n`);
}
