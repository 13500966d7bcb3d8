// The one model file that the workbench may read and write, and the tables that it names.
import { createHash } from "node:crypto";
import { accessSync, constants, existsSync } from "node:fs";
import { basename, resolve } from "node:path";
import { InputError } from "../../base/errors.js";
import { decodeText } from "../../formats/text.js";
import { readDocument } from "../../input/document.js";
import { parseModelText } from "../../input/parse-text.js";
import { fileError } from "../../io/file-error.js";
import { withLoadTables } from "../../io/load-tables.js";
import { isJson, modelText } from "../../io/model-text.js";
import { relocated } from "../../io/named-tables.js";
import { inStyleOf, readBytes } from "../../io/text.js";
import { writeOutput } from "../../io/write-file.js";
import type { ModelFile } from "../../model/schema/root.js";
import type { OnDisk, SaveRequest, Tables } from "../../workbench/protocol.js";

export class Conflict extends Error {}

const NEW_NAME = /^[^.\\/:*?"<>|\p{Cc}][^\\/:*?"<>|\p{Cc}]{0,100}\.(ya?ml|json)$/iu;

const bytesOf = (path: string): Buffer | undefined => (existsSync(path) ? readBytes(path) : undefined);
const versionOf = (bytes?: Buffer): string | null => (bytes ? createHash("sha256").update(bytes).digest("hex") : null);

export class OpenFile {
  private path: string | undefined;
  private saving: Promise<unknown> = Promise.resolve();

  constructor(path?: string) {
    this.path = path && resolve(path);
  }

  async read(): Promise<OnDisk> {
    const { path } = this;
    const bytes = path === undefined ? undefined : bytesOf(path);
    const text = bytes ? await decodeText(bytes, path!) : null;
    return { path: path ?? null, name: path ? basename(path) : null, text, version: versionOf(bytes) };
  }

  /** Saves wait for each other, so that two tabs cannot both find the file unchanged. */
  save(request: SaveRequest): Promise<OnDisk> {
    const saved = this.saving.then(() => this.write(request));
    this.saving = saved.catch(() => undefined);
    return saved;
  }

  private async write({ text, version, name = "" }: SaveRequest): Promise<OnDisk> {
    if (this.path === undefined && !NEW_NAME.test(name))
      throw new InputError("Give a file's name with no folder, that ends in .yaml or .json.");
    const path = this.path ?? resolve(name);
    if (this.path === undefined && existsSync(path))
      throw new InputError(`${name} exists already. Choose another name.`);
    const before = bytesOf(path);
    const checkUnchanged = (): void => {
      if (versionOf(bytesOf(path)) !== version) throw new Conflict(`${basename(path)} has been changed elsewhere.`);
    };
    checkUnchanged();
    try {
      // A rename would replace a file that its owner has protected.
      if (before) accessSync(path, constants.W_OK);
    } catch (error) {
      throw fileError(path, "written", error);
    }
    const own =
      isJson(path) && !/^\s*[{/]/.test(text) ? modelText(readDocument(text).data as ModelFile, path, []) : text;
    const bytes = Buffer.from(before ? inStyleOf(before, own) : own);
    await writeOutput(path, bytes, { sources: [], lastCheck: checkUnchanged });
    this.path = path;
    return { path, name: basename(path), text: own, version: versionOf(bytes) };
  }

  /** The data of a sound model's text, as the file `to` must hold it. Only the saved file can name a table. */
  async dataFor(text: string, to: string): Promise<ModelFile> {
    const from = this.path ?? resolve("model.yaml");
    parseModelText(text);
    const { data, tables } = relocated(readDocument(text).data as ModelFile, from, to);
    if (tables.length === 0) return data;
    const { text: saved } = await this.read();
    const known = saved === null ? [] : relocated(readDocument(saved, from).data as ModelFile, from, to).tables;
    const stranger = tables.find((table) => !known.includes(table));
    if (stranger)
      throw new InputError(
        `Save the model first: the table ${basename(stranger)} is read only once the file names it.`,
      );
    return data;
  }

  async tables(text: string): Promise<Tables> {
    const from = this.path ?? resolve("model.yaml");
    await this.dataFor(text, from);
    const { loading, sea } = (await withLoadTables(parseModelText(text), from)).model;
    return { loading, sea };
  }
}
