import type { Command } from "commander";
import { ANALYSIS_FLAGS, withFlags, withModelChosen } from "../flags.js";

export function register(program: Command): void {
  withFlags(program.command("assess"), ANALYSIS_FLAGS)
    .description("check a hull by the rules of its type, in 3-D if it has a `hull` block")
    .argument("<model>", "a model file, YAML or JSON")
    .action(async (file: string, _flags: object, command: Command) =>
      (await import("../actions/assess.js")).assessCommand(file, withModelChosen(command)),
    );
}
