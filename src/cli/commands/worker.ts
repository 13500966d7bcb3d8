import type { Command } from "commander";
import { withFlags } from "../flags.js";
import { explainMissingPackages, queueOption, queuePassword, tell } from "../study-flags.js";

export function register(program: Command): void {
  const command = program
    .command("worker")
    .description("compute the samples that `sample --queue` hands out, until stopped")
    .addOption(queueOption("the Redis server to take jobs from").makeOptionMandatory());
  withFlags(command, ["threads"]).action(async (flags: { queue: string; threads: number }) => {
    const { serverAt } = await import("../../reliability/run/queue/connection.js").catch(explainMissingPackages);
    const { serve } = await import("../../reliability/run/queue/serve.js").catch(explainMissingPackages);
    const stop = new AbortController();
    // A second signal ends the process at once.
    for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => stop.abort());
    await serve(serverAt(flags.queue, queuePassword()), flags.threads, tell, stop.signal);
    // If the server was away, BullMQ's own connection is still waiting for it.
    process.exit();
  });
}
