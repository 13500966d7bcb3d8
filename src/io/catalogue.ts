import { catalogueInTable } from "../formats/catalogue.js";
import { readSheets } from "../formats/table/table.js";
import type { NamedProfile } from "../model/profile.js";
import { readBytes } from "./text.js";

export async function readCatalogue(file: string): Promise<NamedProfile[]> {
  return catalogueInTable(await readSheets(readBytes(file), file));
}
