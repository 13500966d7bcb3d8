import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
import { parse } from "yaml";
import { ocxShip } from "../../bench/ocx/ship.js";
import { packageFile } from "../../src/base/package-files.js";
import { launch } from "../report/browser.js";
import { hogsag, scratchFolder } from "../support/command.js";
import { opened, visit } from "./support.js";

const LOADS = "loads: { stillWater: { hogging: 15, sagging: 15 }, wave: { hogging: 15, sagging: 15 } }\n";
const BOX = readFileSync(packageFile("models/box-girder.yaml"), "utf8") + LOADS;
const [HOGGING, SAGGING, MASS] = ["Ultimate hogging", "Ultimate sagging", "Mass"];

let browser;
beforeAll(async () => void (browser = await launch([])));
afterAll(() => browser.close());

const json = async (...args) => JSON.parse((await hogsag(...args, "--json")).stdout);
const platesIn = (file) => parse(readFileSync(file, "utf8")).section.plates;
const toFour = (value) => Number(value.toPrecision(4));

/** Where a point of the section is on the screen, from the rulers' marks for 0 and 1 m. */
async function screenOf(page) {
  const mark = async (label, which) => {
    const { x, y, width, height } = await page
      .locator(".sheet > svg > g text")
      .getByText(label, { exact: true })
      [which]()
      .boundingBox();
    return [x + width / 2, y + height / 2];
  };
  const [[left], [right], [, base]] = [await mark("0", "first"), await mark("1", "first"), await mark("0", "last")];
  return (y, z) => [left + (y * (right - left)) / 1000, base - (z * (right - left)) / 1000];
}

test("a box that is drawn from nothing has the moment that the command finds in its file", async () => {
  const { address, folder } = await opened();
  const { page, press, enter, figure, verdict } = await visit(browser, address);
  await press("A blank sheet");
  const at = await screenOf(page);
  // A little off, for the grid and the other corners to catch.
  for (const [y, z] of [
    [10, -10],
    [2010, 20],
    [1970, 1490],
    [-20, 1530],
  ])
    await page.mouse.click(...at(y, z));
  for (const key of ["Escape", "Escape", "Control+a"]) await page.keyboard.press(key);
  await press("Add a row of stiffeners");
  await enter("Profile", "HP 160x8");
  await enter("Thickness", "14");
  expect(await verdict()).toContain("No verdict");
  await press("Save");
  await enter("File name", "box");
  await page.getByText("Saved", { exact: true }).waitFor();

  const file = join(folder, "box.yaml");
  expect(platesIn(file).map(({ to, thickness, stiffeners }) => [to, thickness, stiffeners.profile])).toEqual(
    [
      [2000, 0],
      [2000, 1500],
      [0, 1500],
    ].map((to) => [to, 14, "HP 160x8"]),
  );
  const { hogging, sagging } = await json("run", file);
  expect([await figure(HOGGING), await figure(SAGGING)]).toEqual(
    [hogging, sagging].map((one) => toFour(one.ultimateMoment)),
  );
});

test("the keyboard alone draws plates and an arc, names a tank, and adds a crack and damage", async () => {
  const { address, file } = await opened(
    "format: 1\nmaterials: { steel: { yield: 315, ctod: 0.3 } }\nship: { length: 30, breadth: 4, depth: 1.5, draught: 1, blockCoefficient: 1 }\nframeSpacing: 2000\nsection:\n  symmetric: true\n  plates: []\n",
  );
  const { page, field, save, figure } = await visit(browser, address);
  const use = async (key, ...points) => {
    await field("The section").focus();
    await page.keyboard.press(key);
    for (const point of points) await page.keyboard.type(`${point}\n`);
  };
  await use("p", "0, 0", "1.5 m, 0");
  await use("a", "1500 0", "@500, 500");
  await use("p", "2000, 500", "@0, 1000", "0, 1500");
  await use("c", "1000, 1500");
  await use("d", "1900, 800", "2100, 1000");
  await field("Parts of the section").focus();
  await page.keyboard.type("space");
  await field("Kind").focus();
  await page.keyboard.type("b");
  await save();
  const saved = parse(readFileSync(file, "utf8"));
  expect(saved).toMatchObject({
    compartments: [{ kind: "ballast" }],
    cracks: [{ plate: "plate 4", at: 1000 }],
    damage: [{ from: [1900, 800], to: [2100, 1000] }],
  });
  expect(saved.section.plates[1]).toMatchObject({ to: [2000, 500], radius: 500 });
  expect(await figure(HOGGING)).toBe(toFour((await json("run", file)).hogging.ultimateMoment));
});

test("the drawing, the table and the text edit one model, and a save changes nothing else", async () => {
  const { address, file } = await opened(BOX);
  const { page, press, field, enter, figure, verdict, save } = await visit(browser, address);
  const before = await figure(MASS);
  await press("Pin to compare");
  await enter("Thickness of deck", "12,5");
  expect(await figure(MASS)).toBeCloseTo(before - 7.85e-6 * 3600 * 1.5, 3);
  await save();
  expect(readFileSync(file, "utf8")).toBe(BOX.replace("thickness: 14", "thickness: 12.5"));
  const { checks } = await json("assess", file);
  expect(await verdict()).toContain(Math.max(...checks.map(({ utilisation }) => utilisation)).toFixed(3));

  const at = await screenOf(page);
  await page.mouse.move(...at(-900, 2100));
  await page.mouse.down();
  await page.mouse.move(...at(-890, 2300), { steps: 4 });
  await page.mouse.up();
  expect([await field("To z of side").inputValue(), await field("From z of deck").inputValue()]).toEqual([
    "2300",
    "2300",
  ]);
  await page.keyboard.press("Control+z");
  await page.getByText("Saved", { exact: true }).waitFor();

  const paste = (label, text) =>
    field(label).evaluate((input, content) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", content);
      input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, cancelable: true }));
    }, text);
  await paste("Thickness of bottom", "20\tAH32\r\n10,5\tsteel\r\n");
  await save();
  expect(platesIn(file).map(({ thickness, material }) => `${thickness} ${material}`)).toEqual([
    "20 AH32",
    "10.5 steel",
    "12.5 steel",
  ]);
  await paste(
    "Name of a new plate",
    "Name\tFrom y\tFrom z\tTo y\tTo z\tThickness\tMaterial\nb\t0\t0\t900\t0\t10\tsteel\ns\t900\t0\t900\t900\t10\tsteel\n",
  );
  await field("Name of s").waitFor();
  expect(await figure(MASS)).toBeCloseTo(7.85e-6 * 3600 * 10, 4);
  await press("Undo");

  await page.getByRole("tab", { name: "Text" }).click();
  await page.getByText("thickness: 20").click();
  await page.keyboard.press("End");
  await page.keyboard.type(" kg");
  expect(await verdict()).toContain("1 mistake");
  expect(await page.locator(".figures").count()).toBe(0);
  await page.locator(".cm-lintRange-error").first().waitFor();
  await page.locator(".sheet .mistake").waitFor();
});

test("a bulkhead that is drawn to a cambered deck stays joined to it, and a tank stays in its space", async () => {
  const ship = "ship: { length: 30, breadth: 3.6, depth: 2.1, draught: 1, blockCoefficient: 1 }\n";
  const { address, file } = await opened(BOX.replace("thickness: 14", "thickness: 14\n      camber: 100") + ship);
  const { page, field, save } = await visit(browser, address);
  await field("The section").focus();
  await page.keyboard.type("p900, 0\n900, 2175\n");
  await field("Parts of the section").selectOption("space at 1.4, 1.1 m");
  await field("Kind").selectOption("ballast");
  for (const [plate, key, count] of [
    ["deck", "ArrowUp", 1],
    ["plate 4", "ArrowRight", 5],
  ]) {
    await field("Parts of the section").selectOption(plate);
    for (let i = 0; i < count; i++) await field("The section").press(`Shift+${key}`);
  }
  await save();
  expect(platesIn(file)[3].to).toEqual([1400, 2200]);
  expect(parse(readFileSync(file, "utf8")).compartments[0].at[0]).toBeGreaterThan(1400);
});

test("unsaved work survives a reload, and is never saved over a change made outside", async () => {
  const { address, file } = await opened(BOX);
  const { page, press, field, enter } = await visit(browser, address);
  await enter("Thickness of side", 9);
  const outside = `${BOX}# checked\n`;
  writeFileSync(file, outside);
  await page.keyboard.press("Control+s");
  await page.getByText("changed elsewhere").waitFor();
  await page.reload();
  await page.getByText("changed elsewhere").waitFor();
  expect(await field("Thickness of side").inputValue()).toBe("9");
  expect(readFileSync(file, "utf8")).toBe(outside);
  await press("Take the file as it is");
  expect(await field("Thickness of side").inputValue()).toBe("12");
});

test("names stay text, and long analyses run, report and can be cancelled", async () => {
  const name = "<img src=x onerror=alert(1)></script>";
  const { address } = await opened(
    `${BOX.replace("name: deck", `name: "${name}"`)}optimise: { catalogue: [FB 140x12] }\n`,
  );
  const { page, press, field, figure } = await visit(browser, address);
  await page.locator(".sheet text", { hasText: "<img src=x" }).waitFor();
  for (const colouring of ["steel", "utilisation", "order", "stress"])
    await page.getByLabel("Colour").selectOption(colouring);
  await field("Step through the collapse").fill("3");
  expect(await page.locator("img").count()).toBe(0);

  await page.getByLabel("Curves").selectOption("csr");
  for (const button of ["Shells", "Start", "Cancel"]) await press(button);
  await page.getByText("Cancelled").waitFor();
  for (const button of ["Optimise", "Start"]) await press(button);
  const [report] = await Promise.all([page.waitForEvent("popup"), page.getByText("Open the report").click()]);
  await report.getByText("These scantlings pass").waitFor();
  const lightest = Number(/to ([\d.]+) t\/m/.exec(await page.locator(".jobs .done").textContent())[1]);
  await press("Take these scantlings");
  expect(await figure(MASS)).toBe(lightest);
  await page.getByText("Of an earlier edit").waitFor();
});

test("the static page works from a file, and starts from a ship's type, a workbook or an OCX file", async () => {
  const { page, press, enter, figure, verdict } = await visit(
    browser,
    pathToFileURL(packageFile("dist/workbench.html")),
  );
  await enter("Length (m)", 100);
  await page.getByLabel("Curves").selectOption("csr");
  expect(await verdict()).toContain("Passes");
  const folder = scratchFolder();
  const table = join(folder, "box.xlsx");
  await hogsag("export", packageFile("models/box-girder.yaml"), table);
  writeFileSync(join(folder, "ship.3docx"), ocxShip());
  for (const [i, source] of [table, join(folder, "ship.3docx")].entries()) {
    await press("Start from…");
    await page.locator("[type=file]").setInputFiles(source);
    await page.locator("dialog").waitFor({ state: "detached" });
    const { properties } = await json("import", source, join(folder, `${i}.yaml`));
    expect(await figure("Inertia")).toBe(toFour(properties.inertia));
  }
});
