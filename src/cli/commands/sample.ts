import { InvalidArgumentError, Option, type Command } from "commander";
import { LIMITS } from "../../model/limits.js";
import { ANALYSIS_FLAGS, integerIn, withFlags } from "../flags.js";
import { queueOption, seedOption, shortcutOption } from "../study-flags.js";

function range(text: string): { first: number; end: number } {
  const [, first, end] = /^(\d+):(\d+)$/.exec(text)?.map(Number) ?? [];
  if (!(first < end)) throw new InvalidArgumentError("Give FIRST:END, such as 0:5000. The sample END is left out.");
  return { first, end };
}

export function register(program: Command): void {
  const command = program
    .command("sample")
    .description("random samples of the ultimate moment; with --out, kept in a store that can be resumed")
    .argument("<model>", "a model file, YAML or JSON")
    .option("--samples <n>", "samples in the whole study", integerIn(1, LIMITS.samples), 1000)
    .addOption(seedOption())
    .addOption(
      new Option("--method <name>", "how the samples are spread")
        .choices(["monte-carlo", "latin-hypercube", "sobol"])
        .default("monte-carlo"),
    )
    .option("--range <first:end>", "compute only these samples, numbered from 0 and without the last", range)
    .addOption(
      new Option("--correct-with <kind>", "correct the section's statistics by a few samples of this model").choices([
        "3d",
        "shell",
      ]),
    )
    .option("--corrections <n>", "how many such samples (default: 12)", integerIn(...LIMITS.corrections))
    .addOption(queueOption("hand the samples to the workers of this Redis server"))
    .addOption(shortcutOption());
  withFlags(command, ANALYSIS_FLAGS).action(async (file, flags) => {
    const { sample } = await import("../actions/studies.js");
    await sample(file, flags);
  });
}
