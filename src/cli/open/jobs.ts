// The workbench's long analyses. Each is the command itself, in a process and a temporary folder of its own.
import { spawn, type ChildProcess } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { packageFile } from "../../base/package-files.js";
import { SENSES, type Sense } from "../../base/sense.js";
import type { ModelFile } from "../../model/schema/root.js";
import type { Optimum } from "../../optimise/optimise.js";
import { counted, significant } from "../../report/format.js";
import type { JobRequest, JobStatus } from "../../workbench/protocol.js";
import { EXIT } from "../present.js";
import type { OpenFile } from "./open-file.js";

const [MODEL, OPTIMUM] = ["workbench.json", "optimum.json"];
const PROGRESS = /^(Step|Collapse|Sampling|Optimising, %|Preparing): (\d+)(?: of (\d+)| s)?(?:, (.*))?$/;

const ARGUMENTS: Record<JobRequest["kind"], (count: string) => string[]> = {
  "3d": (count) => ["run", MODEL, "--model", "3d", "--bays", count],
  shell: (count) => ["run", MODEL, "--model", "shell", "--bays", count],
  sample: (count) => ["sample", MODEL, "--samples", count],
  optimise: () => ["optimise", MODEL, OPTIMUM],
};

type Result = Pick<Optimum, "mass" | "warnings"> & Record<Sense, { ultimateMoment?: number | null; mean?: number }>;

function summaryOf(kind: JobRequest["kind"], result: Result): string {
  const { mass, warnings } = result;
  const moments = (): string =>
    SENSES.map((sense) => `${sense} ${significant(result[sense].ultimateMoment ?? result[sense].mean)}`).join(", ");
  const figures =
    kind === "optimise"
      ? `From ${significant(mass.before)} to ${significant(mass.after)} t/m`
      : `${kind === "sample" ? "Means" : "Peaks"}: ${moments()} MN·m`;
  return warnings.length > 0 ? `${figures}, with ${counted(warnings.length, "warning")}` : figures;
}

export class Jobs {
  private readonly all = new Map<string, { status: JobStatus; child: ChildProcess; folder: string }>();
  private root: string | undefined;
  private started = 0;

  constructor(private readonly file: OpenFile) {}

  async start({ kind, text, curves, count = 1 }: JobRequest): Promise<JobStatus> {
    const id = String(++this.started);
    const folder = join((this.root ??= mkdtempSync(join(tmpdir(), "hogsag-"))), id);
    const data = await this.file.dataFor(text, join(folder, MODEL));
    mkdirSync(folder);
    writeFileSync(join(folder, MODEL), JSON.stringify(data));
    const args = [packageFile("dist/hogsag.js"), ...ARGUMENTS[kind](String(count)), "--curves", curves, "--out", "out"];
    const env = { ...process.env, HOGSAG_PROGRESS_SECONDS: "0.3" };
    const child = spawn(process.execPath, args, { cwd: folder, env, stdio: ["ignore", "ignore", "pipe"] });
    const status: JobStatus = { id, kind, state: "running", note: "Starting", hasReport: false };
    const said: string[] = [];
    createInterface(child.stderr).on("line", (line) => {
      const [, label, done, total, note] = PROGRESS.exec(line) ?? [];
      if (!label) said.push(line.replace(/^workbench\.json(:\d+)?: /, ""));
      else if (status.state === "running")
        Object.assign(status, { share: total && Number(done) / Number(total), note: note ?? "Running" });
    });
    child.on("error", ({ message }) => said.push(message));
    child.on("close", (code) => {
      if (status.state !== "running") return;
      const read = (name: string): unknown => JSON.parse(readFileSync(join(folder, name), "utf8"));
      status.hasReport = existsSync(join(folder, "out", "report.html"));
      status.state = code === EXIT.done ? "done" : "failed";
      if (code === EXIT.done) status.note = summaryOf(kind, read("out/result.json") as Result);
      else if (status.hasReport)
        status.note = code === EXIT.criterionNotMet ? "Nothing passes" : "No trustworthy result";
      else status.note = said.slice(0, 5).join(" ") || "It was stopped, perhaps for lack of memory";
      if (code === EXIT.done && kind === "optimise") status.section = (read(OPTIMUM) as ModelFile).section;
    });
    this.all.set(id, { status, child, folder });
    return status;
  }

  statuses(): JobStatus[] {
    return [...this.all.values()].map(({ status }) => status);
  }

  cancel(id: string): void {
    const job = this.all.get(id);
    if (job?.status.state !== "running") return;
    Object.assign(job.status, { state: "cancelled", note: "Cancelled" });
    job.child.kill("SIGKILL");
  }

  report(id: string): Buffer | undefined {
    const job = this.all.get(id);
    return job?.status.hasReport ? readFileSync(join(job.folder, "out", "report.html")) : undefined;
  }

  close(): void {
    for (const id of this.all.keys()) this.cancel(id);
    if (this.root) rmSync(this.root, { recursive: true, force: true, maxRetries: 3 });
  }
}
