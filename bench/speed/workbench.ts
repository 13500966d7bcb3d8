// From a key that changes the deck's thickness to the frame that shows the result, in Chromium.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { packageFile } from "../../src/base/package-files.js";
import { launch } from "../../test/report/browser.js";
import { duration, median, note, verdict } from "./measure.js";

const browser = await launch([]);
const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
await page.goto(pathToFileURL(packageFile("dist/workbench.html")).href);
const name = "double-hull-tanker.yaml";
await page
  .locator("[type=file]")
  .setInputFiles({ name, mimeType: "text/yaml", buffer: readFileSync(packageFile(`models/${name}`)) });
await page.getByLabel("Parts of the section").selectOption("deck");

const timeOfEdit = (): Promise<number[]> =>
  page.getByLabel("Thickness", { exact: true }).evaluate(async (input) => {
    const start = performance.now();
    input.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowUp" }));
    const shown = async (label: string): Promise<number> => {
      do await new Promise(requestAnimationFrame);
      while (!document.querySelector(`[aria-label=${label}][data-state=current]`));
      return performance.now() - start;
    };
    return Promise.all(["Strength", "Verdict"].map(shown));
  });

for (const [curves, most] of [
  ["csr", 100],
  ["physical", 300],
] as const) {
  await page.getByLabel("Curves").selectOption(curves);
  const times: number[][] = [];
  for (let edit = 0; edit < 15; edit++) {
    await page.waitForTimeout(400);
    times.push(await timeOfEdit());
  }
  const [figures, checks] = [0, 1].map((i) => median(times.map((both) => both[i])));
  verdict(figures, `ms for the figures and curves, ${curves}`, "at most", most);
  note(`and ${duration(checks / 1000)} for the verdict`);
}
await browser.close();
