import { meshOptions, type Analysis } from "../../analysis/method.js";
import { METHODS } from "../../analysis/methods.js";
import { entriesOf, mapSenses, type AnyResult, type OneSense } from "../../analysis/result.js";
import type { Model } from "../../model/model.js";
import { counted } from "../../report/format.js";
import type { Fact } from "../../report/page.js";
import { modelInputs } from "../../report/pages/model.js";
import { runBlocks } from "../../report/pages/run.js";
import { withTeam } from "../../solver/threads/team.js";
import { withBendProgress } from "../bend-progress.js";
import type { AnalysisFlags } from "../flags.js";
import { EXIT, present } from "../present.js";
import { withModel } from "../with-model.js";

export type RunFlags = AnalysisFlags & OneSense;

function bend(model: Model, flags: RunFlags): Promise<Analysis> {
  const method = METHODS[flags.model];
  const { curves, angle, sense } = flags;
  const options = { ...meshOptions(method, flags), curves, angle, sense, states: flags.out !== undefined };
  return withBendProgress(sense ? 1 : 2, flags.model !== "section", (onProgress) =>
    withTeam(flags.threads, (team) => method.bend(model, { ...options, onProgress }, team)),
  );
}

function meshFacts({ hull }: AnyResult): Fact[] {
  if (!hull) return [];
  const { bays, half, elements, unknowns } = hull;
  const parts = [
    counted(bays, "frame space"),
    half && "one side",
    elements && `${elements} shells`,
    `${unknowns} unknowns`,
  ];
  return [["Mesh", parts.filter(Boolean).join(", ")]];
}

export function run(file: string, flags: RunFlags): Promise<void> {
  return withModel(file, async (model) => {
    const { result, section, curves, view, exported } = await bend(model, flags);
    const page = {
      title: `${model.name}: ultimate strength`,
      inputs: [...modelInputs(file, model, flags), ...meshFacts(result)],
      assumptions: result.assumptions,
      warnings: result.warnings,
      blocks: runBlocks({ kind: "collapse", model, section, curves, result, hull: view }),
    };
    const status = entriesOf(result).every(([, branch]) => branch.status === "complete") ? EXIT.done : EXIT.noResult;
    const branches = mapSenses(result, (branch) => ({ ...branch, states: undefined }));
    await present({ result: { ...result, ...branches }, page, sources: [file], status }, flags);
    if (flags.out === undefined || !exported) return;
    const { writeStructure } = await import("../../io/write-structure.js");
    await writeStructure(flags.out, exported, [file]);
  });
}
