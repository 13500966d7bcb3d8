#!/usr/bin/env node
// Commands only declare themselves here. Each loads what it needs when it runs.
import { Command, CommanderError } from "commander";
import { AnalysisError, InputError } from "../base/errors.js";
import { VERSION } from "../base/version.js";
import { printable } from "../report/format.js";
import * as assess from "./commands/assess.js";
import * as check from "./commands/check.js";
import * as exportTable from "./commands/export.js";
import * as gauge from "./commands/gauge.js";
import * as importModel from "./commands/import.js";
import * as init from "./commands/init.js";
import * as interaction from "./commands/interaction.js";
import * as loads from "./commands/loads.js";
import * as merge from "./commands/merge.js";
import * as open from "./commands/open.js";
import * as optimise from "./commands/optimise.js";
import * as panel from "./commands/panel.js";
import * as reliability from "./commands/reliability.js";
import * as run from "./commands/run.js";
import * as sample from "./commands/sample.js";
import * as sensitivity from "./commands/sensitivity.js";
import * as structure from "./commands/structure.js";
import * as validate from "./commands/validate.js";
import * as worker from "./commands/worker.js";
import { EXIT } from "./present.js";

const COMMANDS = [
  run,
  open,
  check,
  panel,
  interaction,
  assess,
  optimise,
  sensitivity,
  loads,
  sample,
  merge,
  worker,
  reliability,
  structure,
  validate,
  init,
  importModel,
  exportTable,
  gauge,
];

/** A message may quote what was typed, and so a queue's URL. */
const withoutPasswords = (text: string): string => text.replace(/(rediss?:\/*).*@/gi, "$1***@");

/** Anywhere else, it would be taken for a file's name and be printed. */
function refuseMisplacedUrl(args: string[]): void {
  const isMisplaced = (arg: string, i: number): boolean =>
    /^(--(?!queu)[\w-]+=)?rediss?:\//i.test(arg) && !args[i - 1]?.startsWith("--queu");
  if (args.some(isMisplaced)) throw new InputError("A queue's URL belongs after --queue.");
}

const program = new Command("hogsag")
  .description("How much bending a ship's hull takes before it breaks, and how it breaks.")
  .version(VERSION)
  .configureOutput({ outputError: (text, write) => write(withoutPasswords(text)) })
  .exitOverride();
for (const command of COMMANDS) command.register(program);

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  refuseMisplacedUrl(process.argv);
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  } else if (error instanceof InputError || error instanceof AnalysisError) {
    process.stderr.write(`${withoutPasswords(error.message).split("\n").map(printable).join("\n")}\n`);
    process.exitCode = error instanceof InputError ? EXIT.badInput : EXIT.noResult;
  } else {
    process.stderr.write(`hogsag stopped on a fault of its own: ${String(error)}\n`);
    if (process.env.HOGSAG_DEBUG) throw error;
    process.exitCode = EXIT.noResult;
  }
}
