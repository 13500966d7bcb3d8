// Compiles each AssemblyScript entry kernels/NAME.ts to src/generated/NAME.ts, which exports the module as base64.
// A line `// asc: FLAGS` in an entry adds compiler flags.
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";

const FLAGS = ["-O3", "--noAssert", "--runtime", "stub", "--use", "abort=", "--enable", "simd"];

const modified = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

async function compile(entry) {
  const { default: asc } = await import("assemblyscript/asc");
  const extra = /^\/\/ asc: (.+)$/m.exec(readFileSync(entry, "utf8"))?.[1].split(/\s+/) ?? [];
  let binary;
  const { error } = await asc.main([entry, "--outFile", "kernel.wasm", ...FLAGS, ...extra], {
    stderr: process.stderr,
    writeFile: (_name, contents) => void (binary = contents),
  });
  if (error) throw new Error(`${entry}: ${error.message}`);
  return Buffer.from(binary).toString("base64");
}

export async function buildKernels() {
  mkdirSync("src/generated", { recursive: true });
  const sources = readdirSync("kernels", { recursive: true, encoding: "utf8" }).map((name) => `kernels/${name}`);
  const newest = Math.max(
    ...[...sources, "src/elements/shell/layout.ts", "src/materials/laws/uniaxial-layout.ts"].map(modified),
  );
  for (const name of readdirSync("kernels").filter((file) => file.endsWith(".ts"))) {
    const target = `src/generated/${name}`;
    if (modified(target) > newest) continue;
    writeFileSync(target, `export const wasmBase64: string = "${await compile(`kernels/${name}`)}";\n`);
  }
}
