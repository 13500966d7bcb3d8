// A worker that answers one question at a time.
import type { Answer } from "./worker/main.js";
import type { TASKS } from "./worker/tasks.js";

/** The worker's script, which the build puts here. */
declare const WORKER_SOURCE: string;

type Tasks = typeof TASKS;
export type AnswerTo<Name extends keyof Tasks> = Answer<Awaited<ReturnType<Tasks[Name]>>>;

/** Work that nobody waits for any more is stopped once it has run this long, ms. A new worker starts cold. */
const PATIENCE = 3000;

const address = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));

export class Calculator {
  private worker: Worker | undefined;
  private running: { since: number; settle: (answer?: Answer<unknown>) => void } | undefined;
  private waiting: { message: unknown; settle: (answer?: Answer<unknown>) => void } | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  /** Gives nothing if a later question has taken this one's place. */
  ask<Name extends keyof Tasks>(name: Name, input: Parameters<Tasks[Name]>[0]): Promise<AnswerTo<Name> | undefined> {
    return new Promise((settle) => {
      this.waiting?.settle();
      this.waiting = { message: [name, input], settle: settle as () => void };
      if (!this.running) this.next();
      else this.timer ??= setTimeout(() => this.abandon(), this.running.since + PATIENCE - Date.now());
    });
  }

  private abandon(answer?: Answer<unknown>): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.next(answer);
  }

  private next(answer?: Answer<unknown>): void {
    clearTimeout(this.timer);
    this.running?.settle(answer);
    const { waiting } = this;
    [this.running, this.waiting, this.timer] = [
      waiting && { since: Date.now(), settle: waiting.settle },
      undefined,
      undefined,
    ];
    if (!waiting) return;
    this.worker ??= Object.assign(new Worker(address), {
      onmessage: ({ data }: MessageEvent<Answer<unknown>>) => this.next(data),
      onerror: () => this.abandon({ error: "The analysis stopped, perhaps for lack of memory." }),
    });
    this.worker.postMessage(waiting.message);
  }
}
