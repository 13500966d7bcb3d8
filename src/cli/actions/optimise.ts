import { readCatalogue } from "../../io/catalogue.js";
import { withLoadTables } from "../../io/load-tables.js";
import { changedText } from "../../io/model-text.js";
import { inStyleOf, readBytes } from "../../io/text.js";
import { checkWritable } from "../../io/write-file.js";
import type { ModelFile } from "../../model/schema/root.js";
import { withScantlings } from "../../optimise/changes.js";
import { optimise } from "../../optimise/optimise.js";
import type { Fact } from "../../report/page.js";
import { modelInputs } from "../../report/pages/model.js";
import { optimumBlocks } from "../../report/pages/optimise.js";
import { EXIT, present } from "../present.js";
import { startProgress } from "../progress.js";
import { withModel } from "../with-model.js";
import type { AssessFlags } from "./assess.js";
import { checkDestination, MODEL_ENDINGS, save, type SaveFlags } from "./save.js";

export type OptimiseFlags = AssessFlags & SaveFlags & { catalogue?: string };

export async function optimiseCommand(file: string, output: string, flags: OptimiseFlags): Promise<void> {
  checkDestination(output, MODEL_ENDINGS, flags);
  const { json: _json, out: _out, force, catalogue: table, ...options } = flags;
  await withModel(file, async (given, document) => {
    const bytes = readBytes(file);
    const own = table === undefined ? undefined : await readCatalogue(table);
    const chosen = own ? { ...given, optimise: { members: [], ...given.optimise, catalogue: own } } : given;
    const { model, sources: tables } = await withLoadTables(chosen, file);
    const sources = [file, ...tables, ...(table === undefined ? [] : [table])];
    await checkWritable(output, { sources, keepExisting: !force });

    const progress = startProgress("Optimising, %", 100);
    const onProgress = (share: number): void => progress.update(Math.floor(100 * share));
    const { optimised, ...result } = await optimise(model, { ...options, onProgress }).finally(() => progress.stop());
    if (optimised) {
      const data = withScantlings(document.data as ModelFile, model, optimised);
      await save(output, inStyleOf(bytes, changedText(document.text, data, file, output)), sources, flags);
      sources.push(output);
    }
    const page = {
      title: `${model.name}: optimised scantlings`,
      inputs: [
        ...modelInputs(file, model, { ...options, model: result.assessment?.model }),
        ...(table === undefined ? [] : [["Catalogue", table] as Fact]),
      ],
      assumptions: result.assumptions,
      warnings: result.warnings,
      blocks: optimumBlocks(optimised ?? model, result),
    };
    await present({ result, page, sources, status: result.passed ? EXIT.done : EXIT.criterionNotMet }, flags);
  });
}
