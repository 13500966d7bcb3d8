import { describeProblem, type Problem } from "../../base/errors.js";
import { elementsOf } from "../../geometry/divide.js";
import { layOut } from "../../geometry/layout.js";
import { propertiesOf } from "../../geometry/properties.js";
import { soundModel } from "../../input/parse.js";
import { inspectModelFile } from "../../io/model-file.js";
import { counted } from "../../report/format.js";
import type { Block, Page } from "../../report/page.js";
import { modelInputs, propertiesBlock } from "../../report/pages/model.js";
import type { OutputFlags } from "../flags.js";
import { present, saveReport } from "../present.js";

/** `origin` is for commands that have just written the model: what they read, and what they have to say of it. */
export async function check(
  file: string,
  flags: OutputFlags,
  origin?: { sources: string[]; warnings: Problem[] },
): Promise<void> {
  const inspection = await inspectModelFile(file);
  const { model: drawn, mistakes, keptPlates } = inspection;
  const warnings = [...(origin?.warnings ?? []), ...inspection.warnings].map(describeProblem);
  const sources = [file, ...(origin?.sources ?? [])];
  const pageOf = (blocks: Block[]): Page => ({
    title: `${drawn?.name ?? file}: model check`,
    inputs: drawn ? modelInputs(file, drawn) : [["Model file", file]],
    assumptions: [],
    warnings,
    blocks,
  });
  if (mistakes.length > 0) {
    const blocks: Block[] = [
      { kind: "text", verdict: "fail", text: `The model has ${counted(mistakes.length, "mistake")}.` },
      drawn?.section
        ? { kind: "drawing", model: drawn, mistakes, keptPlates }
        : {
            kind: "table",
            title: "Mistakes",
            columns: [{ title: "Line" }, { title: "Place" }, { title: "Mistake" }],
            rows: mistakes.map(({ line, place, message }) => [line ?? null, place ?? "", message]),
          },
    ];
    await saveReport(
      { result: { mistakes: mistakes.map(describeProblem), warnings }, page: pageOf(blocks), sources },
      flags,
    );
  }

  const model = soundModel(inspection);
  const blocks: Block[] = [];
  let [properties, summary]: [ReturnType<typeof propertiesOf> | null, string] = [null, ""];
  if (model.section) {
    const layout = layOut(model);
    const section = elementsOf(layout, model);
    const stiffeners = section.elements.filter(({ stiffener }) => stiffener).length;
    properties = propertiesOf(layout, model);
    summary = ` The whole section has ${counted(stiffeners, "stiffener")} and ${counted(section.elements.length, "element")}.`;
    blocks.push({ kind: "drawing", model, section, mistakes: [] }, propertiesBlock(properties));
  }
  const page = pageOf([{ kind: "text", verdict: "pass", text: `The model has no mistakes.${summary}` }, ...blocks]);
  await present({ result: { name: model.name, properties, warnings }, page, sources }, flags);
}
