// Progress of a long run, on standard error.
import { createRequire } from "node:module";
import type { SingleBar } from "cli-progress";

/** A run shorter than this shows nothing, ms. */
const QUIET_ON_TERMINAL = 1000;
/** A log gets a plain line this often instead of a bar, ms. */
const LOG_INTERVAL = 1000 * (Number(process.env.HOGSAG_PROGRESS_SECONDS) || 15);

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
  let due = start + (stream.isTTY ? QUIET_ON_TERMINAL : LOG_INTERVAL);
  let bar: SingleBar | undefined;
  return {
    update(done, note = "") {
      if (Date.now() < due) return;
      due = Date.now() + (stream.isTTY ? 100 : LOG_INTERVAL);
      const state = { done, note, left: timeLeft(Date.now() - start, done / (total ?? NaN)) };
      if (stream.isTTY) (bar ??= startBar(label, total, state, stream)).update(done, state);
      else stream.write(`${label}: ${done}${total === undefined ? "" : ` of ${total}`}${note && `, ${note}`}\n`);
    },
    stop() {
      bar?.stop();
    },
  };
}
