// Flags that several commands share.
import { InvalidArgumentError, Option, type Command } from "commander";
import type { MeshOptions } from "../analysis/method.js";
import { METHOD_NAMES, METHODS, type MethodName } from "../analysis/methods.js";
import { SENSES } from "../base/sense.js";
import { CURVE_FAMILIES, type CurveFamily } from "../materials/curves/curve.js";
import { LIMITS } from "../model/limits.js";
import { defaultThreads } from "../solver/threads/count.js";

/** A parser for a flag's number. */
export function numberIn(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = text.trim() === "" ? NaN : Number(text);
    if (!(value >= least && value <= most)) throw new InvalidArgumentError(`Give a number from ${least} to ${most}.`);
    return value;
  };
}

/** A parser for a flag's whole number. */
export function integerIn(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = numberIn(least, most)(text);
    if (!Number.isInteger(value)) throw new InvalidArgumentError("Give a whole number.");
    return value;
  };
}

export interface OutputFlags {
  json?: boolean;
  out?: string;
}

export interface AnalysisFlags extends OutputFlags, MeshOptions {
  curves: CurveFamily;
  model: MethodName;
  angle: number;
  threads: number;
}

const OPTIONS = {
  curves: () =>
    new Option("--curves <family>", "the panels' load-shortening curves").choices(CURVE_FAMILIES).default("physical"),
  model: () =>
    new Option("--model <kind>", METHOD_NAMES.map((name) => METHODS[name].label).join(", "))
      .choices(METHOD_NAMES)
      .default("section"),
  bays: () =>
    new Option(
      "--bays <n>",
      "frame spaces in a shell model, or a 3-D one whose file does not say (default: 1)",
    ).argParser(integerIn(1, LIMITS.bays)),
  refine: () =>
    new Option("--refine <factor>", "make a shell mesh this many times as fine (default: 1)").argParser(
      numberIn(...LIMITS.refine),
    ),
  sense: () => new Option("--sense <sense>", "bend in this sense alone").choices(SENSES),
  angle: () =>
    new Option("--angle <deg>", "turn the moment from vertical bending (0) to horizontal (90)")
      .argParser(numberIn(-360, 360))
      .default(0),
  threads: () =>
    new Option("--threads <n>", "threads to use; results do not depend on it")
      .argParser(integerIn(1, LIMITS.threads))
      .default(defaultThreads(), "the machine's cores"),
  out: () => new Option("--out <dir>", "write the report and the tables there"),
  json: () => new Option("--json", "print one JSON document, and nothing else"),
};

export type Flag = keyof typeof OPTIONS;

export const ANALYSIS_FLAGS: Flag[] = ["curves", "model", "bays", "refine", "angle", "threads", "out", "json"];

function warnOfIdleFlags(command: Command): void {
  const flags = command.opts<AnalysisFlags & { correctWith?: MethodName }>();
  const offered = command.options.find(({ long }) => long === "--model")?.argChoices ?? [];
  for (const flag of new Set(METHOD_NAMES.flatMap((name) => METHODS[name].takes))) {
    const takers = METHOD_NAMES.filter((name) => offered.includes(name) && METHODS[name].takes.includes(flag));
    if (flags[flag] === undefined || takers.includes(flags.correctWith ?? flags.model)) continue;
    const correcting = command.options.some(({ long }) => long === "--correct-with") ? " or --correct-with" : "";
    process.stderr.write(`--${flag} has no effect without --model${correcting} ${takers.join(" or ")}\n`);
  }
}

export function withFlags(command: Command, flags: Flag[]): Command {
  for (const flag of flags) command.addOption(OPTIONS[flag]());
  return flags.includes("bays") ? command.hook("preAction", () => warnOfIdleFlags(command)) : command;
}

/** A command's flags, with no `model` unless the user gave it, so that the file can choose. */
export function withModelChosen<Flags extends object>(command: Command): Flags {
  const flags = command.opts<Flags>();
  return command.getOptionValueSource("model") === "default" ? { ...flags, model: undefined } : flags;
}
