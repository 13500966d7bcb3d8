// Meshing and ordering never yield, so another thread says that they are going on.
import { Worker } from "node:worker_threads";

const TICKER = `
const { writeSync } = require("node:fs");
const { ended, first, interval, terminal, start } = require("node:worker_threads").workerData;
for (let wait = first; Atomics.wait(ended, 0, 0, wait) === "timed-out"; wait = interval) {
  const line = "Preparing: " + Math.round((Date.now() - start) / 1000) + " s, meshing, ordering and the first step";
  writeSync(2, line + (terminal ? "\\r" : "\\n"));
}`;

/** Returns the function that ends it. Times are in ms. */
export function showPreparing(first: number, interval: number): () => void {
  const [ended, terminal] = [new Int32Array(new SharedArrayBuffer(4)), process.stderr.isTTY];
  const workerData = { ended, first, interval, terminal, start: Date.now() };
  new Worker(TICKER, { eval: true, workerData }).on("error", () => {}).unref();
  return () => {
    if (Atomics.exchange(ended, 0, 1) === 0 && terminal) process.stderr.clearLine(0);
    Atomics.notify(ended, 0);
  };
}
