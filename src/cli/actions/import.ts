import { InputError } from "../../base/errors.js";
import { importOcx, importTable, OCX_ENDINGS, type Imported } from "../../formats/import.js";
import type { CutOptions } from "../../formats/ocx/section.js";
import { modelText } from "../../io/model-text.js";
import { relocated } from "../../io/named-tables.js";
import { readChunks } from "../../io/text.js";
import { LIMITS } from "../../model/limits.js";
import { check } from "./check.js";
import { checkDestination, MODEL_ENDINGS, save, withEnding, type SaveFlags } from "./save.js";
import { chosenSheets } from "./sheets.js";

export type ImportFlags = SaveFlags & CutOptions & { sheet?: string };

async function fromTable(table: string, flags: ImportFlags): Promise<Imported> {
  if (flags.at !== undefined)
    throw new InputError({ file: table, message: "--at is for an OCX file, whose name ends in .3docx or .xml" });
  const { sheets, guesses } = await chosenSheets(table, flags.sheet);
  return importTable(sheets, guesses, table, flags);
}

export async function importModel(source: string, named: string | undefined, flags: ImportFlags): Promise<void> {
  const file = named ?? withEnding(source, ".yaml");
  checkDestination(file, MODEL_ENDINGS, flags);
  const {
    data: read,
    header,
    warnings,
  } = OCX_ENDINGS.test(source)
    ? importOcx(readChunks(source, LIMITS.ocxBytes), source, flags)
    : await fromTable(source, flags);
  const { data, tables } = relocated(read, source, file);
  await save(file, modelText(data, file, header), [source, ...tables], flags);
  await check(file, flags, { sources: [source, ...tables], warnings });
}
