import { PassThrough } from "node:stream";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { startProgress } from "../../src/cli/progress.js";
import { fixed, percent, plain, significant, withUnit } from "../../src/report/format.js";
import type { Block } from "../../src/report/page.js";
import { terminalText } from "../../src/report/terminal.js";

const shown = (blocks: Block[], width = Infinity) =>
  terminalText({ title: "Title", inputs: [], assumptions: [], warnings: [], blocks }, width);

describe("numbers", () => {
  test.each([
    [17940.6, "17941"],
    [3.14, "3.140"],
    [9.99996, "10.00"],
    [-0.0012345678, "-0.001235"],
    [1.5234e-4, "1.523e-4"],
    [2.5e12, "2.500e12"],
    [-0, "0"],
    [Infinity, "∞"],
    [NaN, "–"],
    [null, "–"],
  ])("%s is %s", (value, text) => expect(significant(value)).toBe(text));

  test("have no negative zero, no rounding noise and no unit without a value", () => {
    expect([fixed(-0.0004, 2), plain(0.1 + 0.2), percent(0.0523), withUnit(null, "m")]).toEqual([
      "0.00",
      "0.3",
      "5.2%",
      "–",
    ]);
  });
});

describe("the terminal", () => {
  test("aligns text on the left and numbers on the right, whatever the script", () => {
    const columns = [{ title: "Plate" }, { title: "n" }, { title: "Margin", decimals: 2 }];
    const rows = [
      ["甲板", 12, 1.5],
      ["bottom", 3, null],
    ];
    expect(
      shown([{ kind: "table", title: "Plates", columns, rows }])
        .split("\n")
        .slice(2),
    ).toEqual([
      "Plates",
      "  Plate    n  Margin",
      "  ------  --  ------",
      "  甲板    12    1.50",
      "  bottom   3       –",
      "",
    ]);
  });

  test("obeys no control character in a name, wherever the name stands", () => {
    const name = "a\x1b[2J\x9b\x07\r\u202eb";
    const blocks: Block[] = [
      { kind: "facts", title: name, facts: [[name, name]] },
      { kind: "text", text: name },
      { kind: "table", title: name, columns: [{ title: name }], rows: [[name]] },
      { kind: "ranking", title: name, file: "r", label: name, items: [{ name, value: 1 }] },
    ];
    const text = terminalText({ title: name, inputs: [[name, name]], assumptions: [name], warnings: [name], blocks });
    expect(text.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\p{Cf}]/u);
    expect(text.match(/\[2J/g)).toHaveLength(15);
  });

  test("folds sentences to a terminal's width, but not in a pipe", () => {
    const text = "the deck buckles first ".repeat(8).trim();
    const lines = shown([{ kind: "text", verdict: "fail", text }], 50).split("\n");
    expect(Math.max(...lines.map(({ length }) => length))).toBeLessThanOrEqual(50);
    expect(lines.join(" ").replace(/ +/g, " ")).toContain(`FAIL ${text}`);
    expect(shown([{ kind: "text", text }])).toContain(text);
  });
});

describe("progress", () => {
  function written(isTTY: boolean, seconds: number) {
    vi.useFakeTimers();
    vi.stubEnv("HOGSAG_PROGRESS_SECONDS", "");
    onTestFinished(() => void vi.useRealTimers().unstubAllEnvs());
    const stream = Object.assign(new PassThrough(), { isTTY, columns: 80 });
    const progress = startProgress("Sampling", 100, stream as unknown as NodeJS.WriteStream);
    for (let done = 1; done <= 100; done++) {
      // The clock moves but no timer fires, as in a loop that never yields.
      vi.setSystemTime(Date.now() + 10 * seconds);
      progress.update(done);
    }
    progress.stop();
    return String(stream.read() ?? "");
  }

  test("is silent in a short run", () => expect([written(true, 0.5), written(false, 2)]).toEqual(["", ""]));
  test("is a bar on a terminal", () => expect(written(true, 30)).toMatch(/Sampling \[=+-+\] 50\/100, 15 s left/));
  test("is a few plain lines in a log", () =>
    expect(written(false, 50)).toBe([6, 36, 66, 96].map((done) => `Sampling: ${done} of 100\n`).join("")));
});
