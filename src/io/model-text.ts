// A model file's data as text to keep and edit.
import { basename, dirname, isAbsolute, relative, resolve, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { packageFile } from "../base/package-files.js";
import { inOrder, modelYaml } from "../formats/model-yaml.js";
import { patchText } from "../input/patch.js";
import type { ModelFile } from "../model/schema/root.js";
import { relocated } from "./named-tables.js";

/** Where an editor finds the JSON Schema from `file`. Within a project the path is relative, and moves with it. */
function schemaAddress(file: string): string {
  const schema = packageFile("dist/model.schema.json");
  const within = [schema, resolve(file)].map((path) => relative(process.cwd(), path));
  if (within.some((path) => path.startsWith("..") || isAbsolute(path))) return pathToFileURL(schema).href;
  return relative(dirname(file), schema).replaceAll(sep, "/");
}

export const schemaComment = (file: string): string => `# yaml-language-server: $schema=${schemaAddress(file)}\n`;

export const isJson = (file: string): boolean => /\.json$/i.test(file);

/** JSON if the file's name says so, or else YAML with `header` and comments. */
export function modelText(data: ModelFile, file: string, header: string[]): string {
  if (isJson(file)) return `${JSON.stringify({ $schema: schemaAddress(file), ...inOrder(data) }, null, 2)}\n`;
  return schemaComment(file) + modelYaml(data, header);
}

/** `text` of the file `from`, changed to hold `changed` as the file `to`. YAML and JSON do not keep each other's layout. */
export function changedText(text: string, changed: ModelFile, from: string, to: string): string {
  const { data } = relocated(changed, from, to);
  return isJson(from) === isJson(to) ? patchText(text, data) : modelText(data, to, [`From ${basename(from)}.`]);
}
