import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { packageFile } from "../../src/base/package-files.js";
import { scratchFolder } from "../support/command.js";

/** Starts `hogsag open` in a folder of its own, on ship.yaml if there is a `text` for it. */
export async function opened(text?: string) {
  const folder = scratchFolder();
  const file = join(folder, "ship.yaml");
  if (text !== undefined) writeFileSync(file, text);
  const args = [packageFile("dist/hogsag.js"), "open", ...(text === undefined ? [] : ["ship.yaml"]), "--no-browser"];
  const child = spawn(process.execPath, args, { cwd: folder });
  onTestFinished(() => void child.kill());
  const [printed] = await once(child.stdout, "data");
  return { folder, file, address: new URL(String(printed).trim()) };
}

/** The test fails if the page asks another host for anything, or throws. */
export async function visit(browser, address) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  const faults = [];
  page.on(
    "request",
    (request) =>
      /^(blob|data|file):/.test(request.url()) ||
      new URL(request.url()).host === address.host ||
      faults.push(request.url()),
  );
  page.on("pageerror", (error) => faults.push(error.message));
  page.on(
    "console",
    (message) => message.type() === "error" && !message.text().includes("409") && faults.push(message.text()),
  );
  page.setDefaultTimeout(20_000);
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(address.href);
  const settled = () =>
    page.waitForFunction(() => document.querySelector("[data-state]") && !document.querySelector("[data-state=stale]"));
  return {
    page,
    press: (name) => page.getByRole("button", { name, exact: true }).last().click(),
    field: (label) => page.getByLabel(label, { exact: true }),
    enter: async (label, value) => {
      await page.getByLabel(label, { exact: true }).fill(String(value));
      await page.keyboard.press("Enter");
    },
    figure: async (label) => {
      await settled();
      return Number(await page.locator("tr", { hasText: label }).locator("td").first().textContent());
    },
    verdict: async () => {
      await settled();
      return page.getByLabel("Verdict").textContent();
    },
    save: async () => {
      await page.keyboard.press("Control+s");
      await page.getByText("Saved", { exact: true }).waitFor();
    },
  };
}
