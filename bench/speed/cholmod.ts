// CHOLMOD in a process of its own, through bench/cholmod/factorise.c.
import { spawn, spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { packageFile } from "../../src/base/package-files.js";
import type { SparsePattern } from "../../src/solver/sparse/pattern.js";
import { notInstalled } from "./measure.js";
import { scratch } from "./scratch.js";

export interface CholmodResult {
  seconds: number;
  /** Non-zeros of L, without the zeros that its supernodes store. */
  fill: number;
  operations: number;
  ordering: string;
}

export interface Cholmod {
  factorise(): Promise<CholmodResult>;
  close(): void;
}

/** Undefined if the driver cannot be compiled. */
export function startCholmod({ size, columnStart, rows }: SparsePattern, values: Float64Array): Cholmod | undefined {
  const [driver, matrix] = [scratch("factorise"), scratch("matrix")];
  const source = packageFile("bench/cholmod/factorise.c");
  if (spawnSync("cc", ["-O2", "-I/usr/include/suitesparse", source, "-lcholmod", "-o", driver]).status !== 0)
    return undefined;
  const arrays = [Int32Array.of(size, rows.length), columnStart, rows, values];
  writeFileSync(matrix, Buffer.concat(arrays.map((array) => new Uint8Array(array.slice().buffer))));
  const env = { ...process.env, OPENBLAS_NUM_THREADS: "1", OMP_THREAD_LIMIT: "1" };
  const child = spawn(driver, [matrix], { env, stdio: ["pipe", "pipe", "inherit"] });
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  return {
    async factorise() {
      child.stdin.write("\n");
      const { done, value } = await lines.next();
      if (done) throw new Error("CHOLMOD stopped");
      return JSON.parse(value);
    },
    close: () => child.stdin.end(),
  };
}

export const noCholmod = (): undefined =>
  notInstalled("CHOLMOD, or a C compiler,", "Debian: gcc, libsuitesparse-dev and libopenblas-dev");
