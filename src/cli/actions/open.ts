import { spawn } from "node:child_process";
import { Jobs } from "../open/jobs.js";
import { OpenFile } from "../open/open-file.js";
import { serve } from "../open/server.js";
import { checkDestination, MODEL_ENDINGS } from "./save.js";

export interface OpenFlags {
  port?: number;
  browser: boolean;
}

const OPENERS: Record<string, string[]> = { darwin: ["open"], win32: ["rundll32", "url.dll,FileProtocolHandler"] };

function showInBrowser(address: string): void {
  const [command, ...args] = OPENERS[process.platform] ?? ["xdg-open"];
  spawn(command, [...args, address], { stdio: "ignore", detached: true })
    .on("error", () => process.stderr.write("No browser could be started. Open the address yourself.\n"))
    .unref();
}

export async function open(path: string | undefined, { port = 0, browser }: OpenFlags): Promise<void> {
  if (path !== undefined) checkDestination(path, MODEL_ENDINGS, {});
  const file = new OpenFile(path);
  await file.read();
  const jobs = new Jobs(file);
  const address = await serve(file, jobs, port);
  process.once("exit", () => jobs.close());
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.once(signal, () => process.exit());
  process.stdout.write(`${address}\n`);
  process.stderr.write("The workbench is at that address until you press Ctrl+C.\n");
  if (browser) showInBrowser(address);
}
