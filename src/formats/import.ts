// A model file's data from a scantling table or an OCX file, with what had to be assumed.
import { describeProblem, type Problem } from "../base/errors.js";
import type { ModelFile } from "../model/schema/root.js";
import { sectionInOcx, type CutOptions } from "./ocx/section.js";
import { modelInTable, type Particulars } from "./scantlings/from-table.js";
import type { Sheet } from "./table/table.js";

export const OCX_ENDINGS = /\.(3docx|ocx|xml)$/i;

/** `header` goes at the top of the model file. */
export interface Imported {
  data: ModelFile;
  header: string[];
  warnings: Problem[];
}

const withoutFolder = (file: string): string => file.replace(/^.*[\\/]/, "");

/** `guesses` are those that were made to read the file. */
export function importTable(sheets: Sheet[], guesses: Problem[], file: string, given: Particulars): Imported {
  const { data, notes } = modelInTable(sheets, given);
  const warnings = [...guesses, ...notes];
  const told = warnings.map((warning) => describeProblem({ ...warning, file: undefined }));
  return { data, warnings, header: [`Imported from ${withoutFolder(file)}.`, ...told] };
}

export function importOcx(chunks: Iterable<Uint8Array>, file: string, options: CutOptions): Imported {
  const { data, x, doubts } = sectionInOcx(chunks, file, options);
  return {
    data,
    warnings: doubts.messages(false).map((message) => ({ file, message })),
    header: [`Cut from ${withoutFolder(file)} at x = ${x} m, on the moulded lines.`, ...doubts.messages(true)],
  };
}
