import { InvalidArgumentError, type Command } from "commander";
import { LIMITS } from "../../model/limits.js";
import { integerIn, withFlags, type AnalysisFlags } from "../flags.js";

function directions(text: string): number {
  const count = integerIn(4, LIMITS.directions)(text);
  if (count % 4 !== 0) throw new InvalidArgumentError("Give a multiple of 4, so that the envelope meets both axes.");
  return count;
}

export function register(program: Command): void {
  withFlags(program.command("interaction"), ["curves", "model", "bays", "refine", "threads", "out", "json"])
    .description(
      "the envelope of vertical against horizontal ultimate moment, against axial force, and in 3-D against torque",
    )
    .argument("<model>", "a model file, YAML or JSON")
    .option("--points <n>", "directions of the moment", directions, 36)
    .action(async (file: string, flags: AnalysisFlags & { points: number }) =>
      (await import("../actions/interaction.js")).interactionCommand(file, flags),
    );
}
