// The one place where output files are written.
import { randomUUID } from "node:crypto";
import type { BigIntStats } from "node:fs";
import { mkdir, open, realpath, rename, rm, stat } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { InputError } from "../base/errors.js";
import { fileError } from "./file-error.js";

export interface WriteOptions {
  /** The files that were read. None is written over, under any name or through any link. */
  sources: string[];
  /** Refuse a file that exists, and name `--force` as the way to replace it. */
  keepExisting?: boolean;
  /** Called just before the file is replaced. It may throw to leave the file as it is. */
  lastCheck?: () => void;
}

const statOf = (file: string): Promise<BigIntStats | undefined> => stat(file, { bigint: true }).catch(() => undefined);

/** Where a name leads. Renaming over a link would replace the link, and `new/../file` leads nowhere until `new` is made. */
const targetOf = (file: string): Promise<string> =>
  realpath(file)
    .catch(() => realpath(resolve(file)))
    .catch(() => resolve(file));

/** Throws if `file` must not be written. Call it before long work, or before the first of several files. */
export async function checkWritable(file: string, { sources, keepExisting }: WriteOptions): Promise<void> {
  const refuse = (message: string): never => {
    throw new InputError({ file, message });
  };
  const existing = await statOf(await targetOf(file));
  if (!existing) return;
  if (!existing.isFile())
    refuse(`cannot be written: it is a ${existing.isDirectory() ? "folder" : "device or a pipe"}`);
  for (const source of sources) {
    const input = await statOf(source);
    if (input?.dev === existing.dev && input.ino === existing.ino) {
      refuse(`would replace the input ${source}; write somewhere else`);
    }
  }
  if (keepExisting) refuse("exists already; choose another name, or add --force to replace it");
}

/** Writes the whole file or leaves what was there, and creates its folders. Long content may come in pieces. */
export async function writeOutput(
  file: string,
  content: string | Uint8Array | Iterable<string>,
  options: WriteOptions,
): Promise<void> {
  await checkWritable(file, options);
  const target = await targetOf(file);
  const draft = join(dirname(target), `.hogsag-${randomUUID()}.tmp`);
  try {
    await mkdir(dirname(target), { recursive: true });
    const handle = await open(draft, "wx", Number((await statOf(target))?.mode ?? 0o666));
    try {
      const pieces = typeof content === "string" || content instanceof Uint8Array ? [content] : content;
      for (const piece of pieces) await handle.writeFile(piece);
      await handle.datasync();
    } finally {
      await handle.close();
    }
    options.lastCheck?.();
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw error instanceof Error && "code" in error ? fileError(file, "written", error) : error;
  }
}
