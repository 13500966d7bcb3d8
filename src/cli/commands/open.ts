import type { Command } from "commander";
import type { OpenFlags } from "../actions/open.js";
import { integerIn } from "../flags.js";

export function register(program: Command): void {
  program
    .command("open")
    .description("draw a section in the browser, and watch it break")
    .argument("[model]", "a model file, YAML or JSON, which need not exist yet")
    .option("--port <n>", "the port to listen on (default: any that is free)", integerIn(0, 65_535))
    .option("--no-browser", "only print the address")
    .action(async (file: string | undefined, flags: OpenFlags) =>
      (await import("../actions/open.js")).open(file, flags),
    );
}
