// The one place where input files are read.
import { closeSync, openSync, readSync } from "node:fs";
import { InputError } from "../base/errors.js";
import { decodeText, type Warn } from "../formats/text.js";
import { LIMITS } from "../model/limits.js";
import { fileError } from "./file-error.js";

/** Reads no further than the limit, since a pipe or a device does not know its size. */
export function* readChunks(file: string, limit: number): Generator<Buffer> {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, "r");
    for (let total = 0; total <= limit;) {
      const chunk = Buffer.allocUnsafe(2 ** 16);
      const length = readSync(descriptor, chunk);
      if (length === 0) return;
      yield chunk.subarray(0, length);
      total += length;
    }
  } catch (error) {
    throw fileError(file, "read", error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
  throw new InputError({ file, message: `is over the limit of ${limit / 2 ** 20} MiB` });
}

export const readBytes = (file: string): Buffer => Buffer.concat([...readChunks(file, LIMITS.fileBytes)]);

/** Reads a text file in UTF-8, UTF-16, UTF-32 or a Windows code page. */
export async function readText(file: string, warn?: Warn): Promise<string> {
  return decodeText(readBytes(file), file, warn);
}

/** `text` with the line ends and the UTF-8 mark of the file whose bytes these are. */
export function inStyleOf(bytes: Buffer, text: string): string {
  const mark = bytes.toString("hex", 0, 3) === "efbbbf" ? "\ufeff" : "";
  return mark + (bytes.includes("\r\n") ? text.replaceAll("\n", "\r\n") : text);
}
