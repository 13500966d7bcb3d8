import { VERSION } from "../../base/version.js";
import { checksumOf } from "../../io/checksum.js";
import { withLoadTables } from "../../io/load-tables.js";
import type { Page } from "../../report/page.js";
import { assessmentBlocks } from "../../report/pages/assess.js";
import { modelInputs } from "../../report/pages/model.js";
import { assessHull, methodFor } from "../../studies/assessment/assess.js";
import { withBendProgress } from "../bend-progress.js";
import type { AnalysisFlags } from "../flags.js";
import { EXIT, present } from "../present.js";
import { withModel } from "../with-model.js";

/** Without `model`, the file chooses. */
export type AssessFlags = Omit<AnalysisFlags, "model"> & Partial<Pick<AnalysisFlags, "model">>;

/** The date in the user's own time zone, as 2026-12-31. */
const today = (): string => new Date(Date.now() - 60_000 * new Date().getTimezoneOffset()).toISOString().slice(0, 10);

export function assessCommand(file: string, flags: AssessFlags): Promise<void> {
  return withModel(file, async (given) => {
    const { model, sources } = await withLoadTables(given, file);
    const checksums = [file, ...sources].map(
      (source) => [`SHA-256 of ${source}`, checksumOf(source)] as [string, string],
    );
    const assessed = await withBendProgress(2, methodFor(model, flags.model) !== "section", (onStep) =>
      assessHull(model, { ...flags, onStep }),
    );
    const result = assessed.assessment;
    const page: Page = {
      title: `${model.name}: assessment`,
      inputs: [
        ...modelInputs(file, model, { ...flags, model: result.model }),
        ["Rules", result.rules],
        ["Made", `${today()}, by hogsag ${VERSION}`],
        ...checksums,
      ],
      assumptions: result.assumptions,
      warnings: result.warnings,
      blocks: assessmentBlocks(model, assessed),
      signed: true,
    };
    await present(
      { result, page, sources: [file, ...sources], status: result.passed ? EXIT.done : EXIT.criterionNotMet },
      flags,
    );
  });
}
