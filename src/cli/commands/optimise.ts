import type { Command } from "commander";
import type { OptimiseFlags } from "../actions/optimise.js";
import { ANALYSIS_FLAGS, withFlags, withModelChosen } from "../flags.js";

export function register(program: Command): void {
  const command = program
    .command("optimise")
    .description("write the lightest scantlings that pass `assess` with the same flags")
    .argument("<model>", "a model file, YAML or JSON")
    .argument("<output>", "the model file to write")
    .option("--catalogue <table>", "a CSV or xlsx file of the profiles to choose from")
    .option("--force", "replace the output if it exists");
  withFlags(command, ANALYSIS_FLAGS).action(async (file: string, output: string) =>
    (await import("../actions/optimise.js")).optimiseCommand(file, output, withModelChosen<OptimiseFlags>(command)),
  );
}
