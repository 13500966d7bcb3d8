import { readdirSync } from "node:fs";
import { basename } from "node:path";
import { InputError } from "../../base/errors.js";
import { packageFile } from "../../base/package-files.js";
import { readDocument } from "../../input/document.js";
import { inspectModel } from "../../input/parse.js";
import { isJson, modelText, schemaComment } from "../../io/model-text.js";
import { readText } from "../../io/text.js";
import type { ModelFile } from "../../model/schema/root.js";
import type { Dimensions, TemplateKind } from "../../templates/kinds.js";
import { check } from "./check.js";
import { checkDestination, MODEL_ENDINGS, save, type SaveFlags } from "./save.js";

export interface InitFlags extends SaveFlags, Dimensions {
  example?: string;
  type?: TemplateKind;
}

/** The text of each model that comes with the package. Other kinds of file lie beside them. */
async function examples(): Promise<Map<string, string>> {
  const found = new Map<string, string>();
  for (const name of readdirSync(packageFile("models")).filter((file) => file.endsWith(".yaml"))) {
    const text = await readText(packageFile(`models/${name}`));
    if (inspectModel(readDocument(text).data).mistakes.length === 0) found.set(basename(name, ".yaml"), text);
  }
  return found;
}

async function fromExample(name: string, file: string): Promise<string> {
  const known = await examples();
  const text = known.get(basename(name.toLowerCase(), ".yaml"));
  if (!text) throw new InputError(`There is no example "${name}". Choose one of ${[...known.keys()].join(", ")}.`);
  if (isJson(file)) return modelText(readDocument(text).data as ModelFile, file, []);
  return schemaComment(file) + text;
}

async function generated(flags: InitFlags, file: string): Promise<string> {
  const { startingNote, startingPoint } = await import("../../optimise/starting-point.js");
  const { type = "box" } = flags;
  return modelText(startingPoint(type, flags), file, startingNote(type));
}

export async function init(file: string, flags: InitFlags): Promise<void> {
  checkDestination(file, MODEL_ENDINGS, flags);
  await save(
    file,
    flags.example === undefined ? await generated(flags, file) : await fromExample(flags.example, file),
    [],
    flags,
  );
  await check(file, flags);
}
