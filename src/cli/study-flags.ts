// What the commands for random studies share.
import { Option } from "commander";
import { InputError } from "../base/errors.js";
import { integerIn, type AnalysisFlags } from "./flags.js";

export interface StudyFlags extends AnalysisFlags {
  samples: number;
  seed: number;
  shortcut: boolean;
}

export const seedOption = (): Option =>
  new Option("--seed <n>", "the same seed gives the same samples")
    .argParser(integerIn(0, Number.MAX_SAFE_INTEGER))
    .default(1);

export const shortcutOption = (): Option =>
  new Option("--no-shortcut", "compute every physical curve of every sample in full");

export const queueOption = (description: string): Option =>
  new Option("--queue <url>", `${description}, as redis://host:port`);

export const queuePassword = (): string | undefined => process.env.HOGSAG_REDIS_PASSWORD || undefined;

/** For the import of the queue's code, whose packages are optional. */
export function explainMissingPackages(error: NodeJS.ErrnoException): never {
  if (error.code !== "ERR_MODULE_NOT_FOUND") throw error;
  throw new InputError(
    "A queue needs two more packages: npm install bullmq ioredis (with -g if hogsag is installed globally)",
  );
}

export const tell = (news: string): void => void process.stderr.write(`${news}\n`);
