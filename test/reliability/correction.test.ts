import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { normalQuantile } from "../../src/numerics/normal.js";
import { controlVariate } from "../../src/reliability/probability/control-variate.js";
import { randomStream } from "../../src/reliability/probability/random.js";
import { Tally } from "../../src/reliability/probability/statistics.js";
import { hogsag, scratchFile, scratchFolder } from "../support/command.js";
import { startHogsag, stockyBox, stockyMoment, storedSamples, until } from "./support.js";

test("the corrected bounds hold the truth 95 times in 100, and are far closer than the few samples' own", () => {
  // The dear result is 20 + 0.7 x with a scatter of 1.5, for x of mean 100 and deviation 8.
  const sd = Math.hypot(0.7 * 8, 1.5);
  const truth = [90, sd / 90, 90 + normalQuantile(0.05) * sd];
  const [trials, held] = [60, [0, 0, 0]];
  let width = 0;
  for (let trial = 0; trial < trials; trial++) {
    const [random, tally] = [randomStream("control", trial), new Tally()];
    const cheap = Array.from({ length: 400 }, () => 100 + 8 * normalQuantile(random()));
    for (const x of cheap) tally.add(x);
    const pairs = cheap.slice(0, 8).map((x) => [x, 20 + 0.7 * x + 1.5 * normalQuantile(random())]);
    const { meanBounds, covBounds, fractiles } = controlVariate(pairs, tally.statistics(), cheap.length);
    [meanBounds, covBounds, fractiles[1].bounds].forEach(
      ([low, high], i) => (held[i] += Number(low <= truth[i] && truth[i] <= high)),
    );
    width += (meanBounds[1] - meanBounds[0]) / trials;
  }
  // Fewer than 53 of 60 would come about once in a hundred times.
  for (const count of held) expect(count).toBeGreaterThanOrEqual(53);
  expect(width).toBeLessThan((0.4 * 2 * 2.365 * sd) / Math.sqrt(8));
});

test("shell samples of a stocky box follow its plastic moment, and correct the section's", async () => {
  const uncertainty = { defaults: false, yield: { material: "flange", distribution: "normal", mean: 300, sd: 20 } };
  const [file, folder] = [scratchFile("box.json", stockyBox({ uncertainty })), scratchFolder()];
  const flags = ["--refine", "0.5", "--out", folder, "--json"];
  const { status, stdout, stderr } = await hogsag(
    "sample",
    file,
    "--samples",
    "300",
    "--correct-with",
    "shell",
    "--corrections",
    "5",
    ...flags,
  );
  expect(status, stderr).toBe(0);
  const { correction, warnings } = JSON.parse(stdout);
  expect(correction.refine).toBe(0.5);
  expect(warnings).toContainEqual(expect.stringMatching(/^In the correction: A mesh that is refined by only 0.5/));
  expect((await hogsag("merge", folder)).stderr).toContain("these figures are not corrected");
  // The shells harden a little.
  expect(correction.hogging.mean / stockyMoment()).toBeGreaterThan(0.98);
  expect(correction.hogging.mean / stockyMoment()).toBeLessThan(1.15);
  expect(correction.hogging.correlation).toBeGreaterThan(0.95);
  const again = await hogsag(
    "sample",
    file,
    "--samples",
    "5",
    "--model",
    "shell",
    ...flags.with(3, join(folder, "shell")),
  );
  expect(again.stderr).toContain("already has 5 of the 5");
});

test("a correction that cannot be made ends with status 3", async () => {
  // The rule's curves ignore the bow, so the section's samples are all alike.
  const uncertainty = { defaults: false, column: { distribution: "lognormal", cov: 0.5 } };
  const flags = ["--curves", "csr", "--samples", "5", "--correct-with", "3d", "--corrections", "5", "--json"];
  const { status, stdout } = await hogsag("sample", scratchFile("box.json", stockyBox({ uncertainty })), ...flags);
  expect(status).toBe(3);
  expect(JSON.parse(stdout).correction).toMatchObject({ hogging: null, sagging: null });
});

const STUDY = ["sample", "models/box-girder.yaml", "--curves", "csr", "--out"];

test("a store of other physics is neither extended nor merged with ours", async () => {
  const [ours, theirs] = [scratchFolder(), scratchFolder()];
  for (const folder of [ours, theirs]) await hogsag(...STUDY, folder, "--samples", "2");
  const manifest = JSON.parse(readFileSync(join(theirs, "study.json"), "utf8"));
  writeFileSync(
    join(theirs, "study.json"),
    JSON.stringify({ ...manifest, identity: { ...manifest.identity, physics: "other" } }),
  );
  for (const args of [
    [...STUDY, theirs],
    ["merge", ours, theirs],
  ])
    expect(await hogsag(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining("the solver's code") });
});

test("a run whose lock is deleted stops, and one that is stopped frees its store", async () => {
  const folder = scratchFolder();
  const running = async () => {
    const [before, run] = [storedSamples(folder), startHogsag([...STUDY, folder, "--samples", "1000000"])];
    await until(() => storedSamples(folder) > before);
    return run;
  };
  const first = await running();
  rmSync(join(folder, "study.lock"));
  expect([await first.status, first.stderr]).toEqual([2, expect.stringContaining("has been deleted")]);
  expect(await (await running()).kill("SIGTERM")).toBe(143);
  expect(() => readFileSync(join(folder, "study.lock"))).toThrow(/ENOENT/);
});
