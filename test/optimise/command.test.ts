import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { stringify } from "yaml";
import { readCatalogue } from "../../src/io/catalogue.js";
import { hogsag, scratchFile, scratchFolder } from "../support/command.js";
import { box } from "./boxes.js";

const FLAGS = ["--curves", "csr", "--threads", "1"];

test("the output is the user's file with only its scantlings changed, and passes", async () => {
  const data = box(undefined, undefined, { optimise: undefined });
  const text = `# Ours\n${stringify(data).replaceAll(/(thickness: \d+)/g, "$1 # as ordered")}`;
  const [file, folder] = [scratchFile("box.yaml", text), scratchFolder()];
  const [output, table] = [join(folder, "light.yaml"), scratchFile("stock.csv", "Profile\nFB 120x10\nHP 140x8\n")];
  const { status, stdout } = await hogsag(
    "optimise",
    file,
    output,
    ...FLAGS,
    "--catalogue",
    table,
    "--json",
    "--out",
    folder,
  );
  const result = JSON.parse(stdout);
  expect(status).toBe(0);
  expect(result.mass.after).toBeLessThan(result.mass.before);
  const light = readFileSync(output, "utf8");
  const blanked = (yaml) => yaml.replaceAll(/(thickness|profile): [^#\n]+/g, "$1");
  // The deck and the bottom share their stiffeners through an alias.
  expect(blanked(light).split("- name: deck")[0]).toBe(blanked(text).split("- name: deck")[0]);
  expect(light.match(/as ordered/g)).toHaveLength(3);
  for (const [profile] of light.matchAll(/(?<=profile: )[^,\n]+/g))
    expect(["FB 120x10", "HP 140x8"]).toContain(profile);
  expect((await hogsag("assess", output, ...FLAGS)).status).toBe(0);
  expect(readFileSync(join(folder, "report.html"), "utf8")).toContain("Lightest mass against the required moment");
});

test("the input is never overwritten, and nothing is written if nothing passes", async () => {
  const file = scratchFile(
    "box.json",
    box(undefined, undefined, { optimise: { members: [{ thickness: [6, 6], fixed: "profile" }] } }),
  );
  const same = await hogsag("optimise", file, file, "--force");
  expect([same.status, same.stderr]).toEqual([2, expect.stringContaining("would replace the input")]);
  const output = join(scratchFolder(), "none.json");
  const { status, stdout } = await hogsag("optimise", file, output, ...FLAGS);
  expect([status, existsSync(output)]).toEqual([1, false]);
  expect(stdout).toContain("Ultimate strength, sagging");
});

test("a catalogue gives its profiles by name or by size, and a bad row is named", async () => {
  const read = async (text) => (await readCatalogue(scratchFile("stock.csv", text))).map(({ profile }) => profile);
  expect(await read("Type;hw (cm);tw;bf;tf\nT;30;10,5;100;15\nFB;12;10;;\n")).toEqual(
    await read("Profile\nT 300x10.5 + 100x15\nFB 120x10\n"),
  );
  await expect(read("Profile\nFB 120x10\nZ 100\n")).rejects.toThrow(/stock.csv.*3/);
});
