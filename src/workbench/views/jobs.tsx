// The analyses that take too long for the page, and run in the process of `hogsag open`.
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { complain } from "../file.js";
import { JOB_KINDS, type JobRequest, type JobStatus } from "../protocol.js";
import { curves } from "../results.js";
import { addressOf, hasServer, request } from "../server.js";
import { edit, soundModel, text } from "../text.js";
import { Dialog, submitted } from "./dialog.js";

const KINDS: Record<JobRequest["kind"], { name: string; about: string; count?: [label: string, usual: number] }> = {
  "3d": {
    name: "3-D",
    about: "Bends a finite-element hull. A file with a hull block has its own length.",
    count: ["Frame spaces", 3],
  },
  shell: {
    name: "Shells",
    about: "Checks the curves against a full shell analysis. A ship takes many minutes.",
    count: ["Frame spaces", 1],
  },
  sample: {
    name: "Samples",
    about: "Draws the uncertain inputs, and finds the scatter of the capacity.",
    count: ["Samples", 1000],
  },
  optimise: {
    name: "Optimise",
    about: "Finds the lightest scantlings that pass. You can then take them or leave them.",
  },
};

/** Between looks at the jobs that are running, ms. */
const POLL = 400;

const jobs = signal<JobStatus[]>([]);
const asking = signal<JobRequest["kind"] | undefined>(undefined);
/** What each job was started on, by its id. */
const started = new Map<string, JobRequest>();

let timer: ReturnType<typeof setTimeout> | undefined;

async function refresh(method = "GET", path = "jobs"): Promise<void> {
  try {
    jobs.value = await request<JobStatus[]>(method, path);
  } catch (error) {
    jobs.value = jobs.value.map((job) =>
      job.state === "running" ? { ...job, state: "failed", note: "No answer" } : job,
    );
    complain(error as Error);
  }
  clearTimeout(timer);
  if (jobs.value.some(({ state }) => state === "running")) timer = setTimeout(() => void refresh(), POLL);
}

async function start(kind: JobRequest["kind"], count?: string): Promise<void> {
  const job = { kind, text: text.value!, curves: curves.value, count: count === undefined ? undefined : Number(count) };
  asking.value = undefined;
  started.set((await request<JobStatus>("POST", "jobs", job)).id, job);
  await refresh();
}

function Job({ job: { id, kind, state, share, note, hasReport, section } }: { job: JobStatus }): JSX.Element {
  const own = started.get(id);
  const current = own?.text === text.value && own.curves === curves.value;
  return (
    <li class={state}>
      <b>{KINDS[kind].name}</b>
      {state === "running" && <progress value={share} aria-label="Progress" />}
      {state === "running" && (
        <button class="link" onClick={() => void refresh("DELETE", `jobs/${id}`)}>
          Cancel
        </button>
      )}
      {hasReport && (
        <a href={addressOf(`reports/${id}`)} target="_blank">
          Open the report
        </a>
      )}
      {section && current && (
        <button class="link" onClick={() => edit((data) => (data.section = section))}>
          Take these scantlings
        </button>
      )}
      <span class={current ? undefined : "muted"}>
        {current || state === "cancelled"
          ? note
          : `Of an earlier edit${section ? ": undo back to it to take them" : ""}. ${note}`}
      </span>
    </li>
  );
}

export function Jobs(): JSX.Element | null {
  useEffect(() => void (hasServer && refresh()), []);
  if (!hasServer) return null;
  const kind = asking.value;
  const count = kind && KINDS[kind].count;
  return (
    <section class="jobs" aria-label="Longer analyses">
      <ul>
        {jobs.value.toReversed().map((job) => (
          <Job key={job.id} job={job} />
        ))}
      </ul>
      <div class="bar">
        Run
        {JOB_KINDS.map((one) => (
          <button disabled={!soundModel.value?.section} onClick={() => (asking.value = one)}>
            {KINDS[one].name}
          </button>
        ))}
      </div>
      {kind && (
        <Dialog title={KINDS[kind].name} onClose={() => (asking.value = undefined)}>
          <form onSubmit={submitted((entries) => void start(kind, entries.count).catch(complain))}>
            <p>{KINDS[kind].about}</p>
            {count && (
              <label>
                {count[0]}{" "}
                <input name="count" type="number" min="1" defaultValue={String(count[1])} required autofocus />
              </label>
            )}
            <button class="primary" autofocus>
              Start
            </button>
          </form>
        </Dialog>
      )}
    </section>
  );
}
