import { rmSync } from "node:fs";
import { loadModel } from "../../src/io/model-file.js";
import { ENERGY_CONCENTRATION } from "./hulls.js";
import { duration, figure, hogsag, hogsagWithMemory, inTurns, median, note, secondsFor, verdict } from "./measure.js";
import { plainRule } from "./plain-rule.js";
import { scratch } from "./scratch.js";

const model = await loadModel(ENERGY_CONCENTRATION);
const plainSeconds = (): number => median(Array.from({ length: 15 }, () => secondsFor(() => plainRule(model))));

/** The command's arguments, for a fresh store. */
function sample(curves: string, samples: number, threads: number): string[] {
  const store = scratch("store");
  rmSync(store, { recursive: true, force: true });
  const options = ["--curves", curves, "--samples", `${samples}`, "--threads", `${threads}`, "--out", store];
  return ["sample", ENERGY_CONCENTRATION, ...options];
}

/** Returns the memory that it took. */
function againstPlainRule(curves: string, samples: number): number {
  const before = plainSeconds();
  const { seconds, gigabytes } = hogsagWithMemory(...sample(curves, samples, 2));
  const plain = (before + plainSeconds()) / 2;
  note(`${figure(samples)} ${curves} samples on two threads ${duration(seconds)}; the plain rule ${duration(plain)}`);
  verdict(seconds / plain, "plain rules", "at most", 250);
  return gigabytes;
}

const gigabytes = againstPlainRule("csr", 100_000);
const tenth = hogsagWithMemory(...sample("csr", 10_000, 2)).gigabytes;
note(`they take ${figure(1024 * gigabytes)} MB, and a tenth of them ${figure(1024 * tenth)} MB`);
againstPlainRule("physical", 10_000);

const [one, two] = await inTurns(
  3,
  [1, 2].map((threads) => () => hogsag(...sample("csr", 50_000, threads)).seconds),
);
note(`50,000 csr samples: one thread ${duration(one)}, two ${duration(two)}`);
verdict(one / two, "times as fast", "at least", 1.8);

const [short, full] = [[], ["--no-shortcut"]].map((flags) =>
  JSON.parse(hogsag(...sample("physical", 200, 2), "--json", ...flags).stdout),
);
const errors = ["hogging", "sagging"].flatMap((sense) =>
  full[sense].values.map((value: number, i: number) => Math.abs(short[sense].values[i] / value - 1)),
);
verdict(100 * Math.max(...errors), "% between the shortcut and the full analysis, on 200 samples", "at most", 0.3);
