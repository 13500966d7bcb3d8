import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { box, inShells } from "../analysis/shell/boxes.js";
import { startHogsag, until } from "../reliability/support.js";
import { hogsag, scratchFile, scratchFolder } from "../support/command.js";

const json = async (...args) => {
  const { status, stdout, stderr } = await hogsag(...args, "--json");
  return { status, stderr, result: stdout && JSON.parse(stdout) };
};
const COARSE = ["--model", "shell", "--refine", "0.5"];

test.each(["section", "3d", "shell"])(
  "--sense leaves the other sense out of a %s run, and of its files",
  async (model) => {
    const [file, out] = [scratchFile("box.json", box()), scratchFolder()];
    const both = await json("run", file, "--model", model);
    const one = await json("run", file, "--model", model, "--sense", "sagging", "--out", out);
    expect(one.status).toBe(0);
    expect(one.result.sagging).toEqual(both.result.sagging);
    expect(one.result).not.toHaveProperty("hogging");
    expect(readdirSync(out).filter((name) => name.includes("hogging"))).toEqual([]);
    expect(readdirSync(out)).toContain("sagging.csv");
  },
);

test("run gives the plane section's moment beside the shells'", async () => {
  const file = scratchFile("box.json", box());
  const [shell, plane] = [
    await json("run", file, ...COARSE, "--curves", "csr"),
    await json("run", file, "--curves", "csr"),
  ];
  expect(shell.result.section.sagging.ultimateMoment).toBe(plane.result.sagging.ultimateMoment);
  expect(shell.result.sagging.ultimateMoment).toBe(inShells(box(), "sagging", { refine: 0.5 }));
});

test("assess takes its capacity from the shells, and repeats their warnings", async () => {
  const loads = { stillWater: { hogging: 0.2, sagging: 0.2 }, wave: { hogging: 0.3, sagging: 0.3 }, shearForce: 0.01 };
  const { status, result } = await json("assess", scratchFile("box.json", box({ loads })), ...COARSE);
  expect(status).toBe(0);
  expect(result.sagging.ultimateMoment).toBe(inShells(box(), "sagging", { refine: 0.5 }));
  expect(result.warnings).toContainEqual(expect.stringContaining("leaves out the shear force"));
});

test("a path without a peak ends with status 3, and a mesh that is too large with 2", async () => {
  const crushed = await json(
    "run",
    scratchFile("box.json", box({ loads: { axialForce: -8 } })),
    ...COARSE,
    "--sense",
    "hogging",
  );
  expect([crushed.status, crushed.result.hogging.ultimateMoment]).toEqual([3, null]);
  const large = await json("run", scratchFile("box.json", box()), "--model", "shell", "--refine", "8", "--bays", "500");
  expect([large.status, large.stderr]).toEqual([2, expect.stringMatching(/box\.json.*too large: \d+ elements/)]);
});

test("panel gives the shells' curve, with the families beside it", async () => {
  const panel = { spacing: 600, thickness: 12, profile: "FB 120x12", material: "steel" };
  const file = scratchFile("panel.json", { materials: { steel: { yield: 315 } }, frameSpacing: 1800, panel });
  const { result } = await json("panel", file, "--model", "shell");
  expect(Math.max(...result.stress)).toBe(result.ultimateStress);
  expect(result.strain.at(-1)).toBeGreaterThan((2.5 * 315) / 206000);
  expect(Object.keys(result.families)).toEqual(["shell", "physical", "csr", "dnv", "dnv-mean"]);
  expect(result.mode).toBe(result.families.physical.mode);
});

test("a run says that it is meshing before it has a first step to show", async () => {
  const args = ["run", "models/energy-concentration.yaml", "--model", "shell", "--sense", "sagging"];
  const run = startHogsag(args, { HOGSAG_PROGRESS_SECONDS: "0.2" });
  await until(() => run.stderr.includes("Preparing: "));
  expect(run.stderr).not.toContain("step 1");
});
