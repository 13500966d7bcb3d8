// Progress of a long run, on standard error.
import { createRequire } from "node:module";
import type { SingleBar } from "cli-progress";

/** How long a run shows nothing, and then how often it shows more, ms. A log gets plain lines instead of a bar. */
export function paceOf({ isTTY }: NodeJS.WriteStream): [quiet: number, interval: number] {
  const asked = 1000 * Number(process.env.HOGSAG_PROGRESS_SECONDS);
  return isTTY ? [1000, 100] : [asked || 3000, asked || 15_000];
}

export interface Progress {
  /** Cheap enough to call at every step. `note` follows the count, as in `hogging, 9120 MN·m`. */
  update(done: number, note?: string): void;
  /** Clears the bar. Call it in a `finally`. */
  stop(): void;
}

interface BarState {
  done: number;
  note: string;
  left: string;
}

/** From the pace of the whole run: cli-progress's own estimate fails when work arrives in batches. */
function timeLeft(elapsed: number, share: number): string {
  const seconds = Math.ceil(((elapsed / 1000) * (1 - share)) / share);
  if (!Number.isFinite(seconds)) return "";
  return seconds < 120 ? `, ${seconds} s left` : `, ${Math.round(seconds / 60)} min left`;
}

function startBar(label: string, total: number | undefined, state: BarState, stream: NodeJS.WriteStream): SingleBar {
  // Not import(): an analysis on this thread never yields to the event loop.
  const { SingleBar } = createRequire(import.meta.url)("cli-progress") as typeof import("cli-progress");
  const count = total === undefined ? "{value}" : "[{bar}] {value}/{total}{left}";
  const bar = new SingleBar({
    stream,
    format: `${label} ${count} {note}`,
    barsize: 24,
    clearOnComplete: true,
    // Cut long lines, and leave the terminal's modes alone so that an interrupted run has nothing to restore.
    linewrap: true,
  });
  bar.start(total ?? Number.MAX_SAFE_INTEGER, state.done, state);
  return bar;
}

/** Leave `total` out where the number of steps is not known ahead. */
export function startProgress(label: string, total?: number, stream: NodeJS.WriteStream = process.stderr): Progress {
  const start = Date.now();
  const [quiet, interval] = paceOf(stream);
  let [due, last] = [start + quiet, { done: 0, note: "" }];
  let bar: SingleBar | undefined;
  function update(done: number, note = ""): void {
    last = { done, note };
    if (Date.now() < due) return;
    due = Date.now() + interval;
    const state = { done, note, left: timeLeft(Date.now() - start, done / (total ?? NaN)) };
    if (stream.isTTY) (bar ??= startBar(label, total, state, stream)).update(done, state);
    else stream.write(`${label}: ${done}${total === undefined ? "" : ` of ${total}`}${note && `, ${note}`}\n`);
  }
  // Work on other threads may give no news for minutes.
  const timer = setInterval(() => update(last.done, last.note), 1000).unref();
  return {
    update,
    stop() {
      clearInterval(timer);
      bar?.stop();
    },
  };
}
