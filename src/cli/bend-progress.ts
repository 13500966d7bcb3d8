import type { BendProgress } from "../analysis/method.js";
import { SENSES } from "../base/sense.js";
import { withUnit } from "../report/format.js";
import { showPreparing } from "./preparing.js";
import { paceOf, startProgress, type Progress } from "./progress.js";

/** Shows paths in `senses` senses as they are followed: as a bar where the model can tell how far it has come. */
export async function withBendProgress<Result>(
  senses: number,
  meshed: boolean,
  work: (onProgress: (progress: BendProgress) => void) => Promise<Result>,
): Promise<Result> {
  let progress: Progress | undefined;
  const [quiet, interval] = paceOf(process.stderr);
  const prepared = meshed ? showPreparing(quiet, Math.max(1000, interval)) : undefined;
  try {
    return await work(({ sense, step, moment, share }) => {
      if (step > 0) prepared?.();
      progress ??= share === undefined ? startProgress("Step") : startProgress("Collapse", 100);
      const note = `${sense}, ${withUnit(step === 0 ? 0 : moment, "MN·m")}`;
      const before = senses > 1 ? SENSES.indexOf(sense) : 0;
      if (share === undefined) progress.update(step, note);
      else progress.update(Math.round((100 * (before + share)) / senses), `step ${step}, ${note}`);
    });
  } finally {
    prepared?.();
    progress?.stop();
  }
}
