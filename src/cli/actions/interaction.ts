import { interactionBlocks } from "../../report/pages/interaction.js";
import { modelInputs } from "../../report/pages/model.js";
import { analyseInteraction, interactionRuns } from "../../studies/interaction.js";
import type { AnalysisFlags } from "../flags.js";
import { EXIT, present } from "../present.js";
import { startProgress } from "../progress.js";
import { withModel } from "../with-model.js";

export function interactionCommand(file: string, flags: AnalysisFlags & { points: number }): Promise<void> {
  return withModel(file, async (model) => {
    const { out: _out, json: _json, ...options } = flags;
    const progress = startProgress("Envelope", interactionRuns(flags.points, flags.model));
    const result = await analyseInteraction(model, { ...options, onProgress: (done) => progress.update(done) }).finally(
      () => progress.stop(),
    );
    const page = {
      title: `${model.name}: combined bending`,
      inputs: modelInputs(file, model, flags),
      assumptions: result.assumptions,
      warnings: result.warnings,
      blocks: interactionBlocks(result),
    };
    const status = result.envelope.every(({ moment }) => moment !== null) ? EXIT.done : EXIT.noResult;
    await present({ result, page, sources: [file], status }, flags);
  });
}
