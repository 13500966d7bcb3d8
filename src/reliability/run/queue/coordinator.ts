// Hands a study's pieces to the workers of a queue. A job's name is its study and range, so a coordinator that is
// started again finds the jobs of the last one, and a server that has lost its jobs is simply given them again.
import { setTimeout as sleep } from "node:timers/promises";
import { Queue, type Job } from "bullmq";
import { AnalysisError } from "../../../base/errors.js";
import { VERSION } from "../../../base/version.js";
import { digest, identityOf, type Range, type Sample, type Study } from "../../sampling/study.js";
import { inOrder, pieceSize } from "../ranges.js";
import { connect, leaseKey, QUEUE_NAME, type Server } from "./connection.js";
import { readAnswer, type JobData } from "./job.js";

const JOBS_AHEAD = 512;
const POLL_INTERVAL = 50;
/** Seconds for which Redis keeps what no coordinator has come for. */
const UNCLAIMED = { age: 7 * 86_400 };
/** Workers drop the jobs of a coordinator that has been silent this long, s. */
const LEASE = 30;
/** With no job taken in this time, the user is told why that may be, ms. */
const UNSERVED = 10_000;
/** A study that ends does not wait longer than this for a server that is away, ms. */
const TIME_TO_TIDY = 3000;

export interface QueuedStudy {
  study: Study;
  /** The model as its file holds it. */
  modelData: unknown;
  inputs: number;
}

/** However it ends, it takes its jobs back. After `stop` it yields no more. */
export async function* queuedSamples(
  { study, modelData, inputs }: QueuedStudy,
  range: Range,
  server: Server,
  tell: (news: string) => void,
  stop: AbortSignal,
): AsyncGenerator<Sample[]> {
  const connection = await connect(server, tell);
  // Each answer would stay in the stream of events. The connection tells of its own troubles.
  const queue = new Queue<JobData, unknown>(QUEUE_NAME, { connection, streams: { events: { maxLen: 1 } } }).on(
    "error",
    () => {},
  );
  const identity = identityOf(study);
  const prefix = digest(identity);
  const lease = `${prefix}-${range.end}`;
  const idOf = ({ first, end }: Range): string => `${prefix}-${first}-${end}`;
  const pending = new Set<Range>();
  const unsent: Range[] = [];
  const stopped = new Promise<undefined>((resolve) => stop.addEventListener("abort", () => resolve(undefined)));
  const renew = (): Promise<unknown> => connection.set(leaseKey(lease), 1, "EX", LEASE);

  async function send(pieces: Range[]): Promise<void> {
    await renew();
    await queue.addBulk(
      pieces.map((piece) => ({
        name: "samples",
        data: { ...identity, model: modelData, lease, ...piece },
        opts: { jobId: idOf(piece), removeOnComplete: UNCLAIMED, removeOnFail: UNCLAIMED },
      })),
    );
  }

  /** The job, once it has ended. */
  async function poll(piece: Range): Promise<Job<JobData, unknown> | undefined> {
    if (unsent.length > 0) await send(unsent.splice(0));
    const job = await queue.getJob(idOf(piece));
    if (!job) await send([...pending]);
    if (!job?.finishedOn) return undefined;
    await queue.remove(idOf(piece));
    if (job.data.first === piece.first) return job;
    tell(`Redis lost the job for samples ${piece.first}:${piece.end}, so it is sent again. Is it short of memory?`);
    return undefined;
  }

  let served = false;
  async function collect(piece: Range): Promise<Sample[]> {
    while (!stop.aborted) {
      const job = await poll(piece).catch((error: Error) => {
        // A server that has just restarted may be loading its data, or not yet have the queue's scripts.
        if (connection.status !== "ready" || /^(LOADING|NOSCRIPT)/.test(error.message)) return undefined;
        throw new AnalysisError(`The queue at ${server.address} refused the study: ${error.message}`);
      });
      if (!job) {
        await sleep(POLL_INTERVAL);
        continue;
      }
      served = pending.delete(piece);
      const samples = readAnswer(job.returnvalue, piece, inputs);
      if (samples) return samples;
      const reason = job.failedReason ?? "its answer is not those samples";
      throw new AnalysisError(`A worker could not compute samples ${piece.first}:${piece.end}: ${reason}`);
    }
    return [];
  }

  async function tidy(): Promise<void> {
    await connection.del(leaseKey(lease));
    await Promise.all([...pending].map((piece) => queue.remove(idOf(piece))));
    await connection.del(queue.toKey("events"));
    await queue.close();
  }

  async function tellIfUnserved(): Promise<void> {
    if (served || (await queue.getActiveCount()) > 0) return;
    tell(
      `No worker has taken a job yet. Only one of hogsag ${VERSION}, built from the same code, serves the queue ${QUEUE_NAME}.`,
    );
  }

  const ignored = (): void => {};
  const renewal = setInterval(() => void (connection.status === "ready" && renew().catch(ignored)), (1000 * LEASE) / 6);
  const reminder = setTimeout(() => void tellIfUnserved().catch(ignored), UNSERVED);
  try {
    tell(`Samples ${range.first}:${range.end} go to the workers of ${server.address}.`);
    const batches = inOrder(range, pieceSize(study.analysis), JOBS_AHEAD, (piece) => {
      pending.add(piece);
      unsent.push(piece);
      return async () => (await Promise.race([collect(piece), stopped])) ?? [];
    });
    for await (const samples of batches) {
      if (stop.aborted) return;
      yield samples;
    }
  } finally {
    clearInterval(renewal);
    clearTimeout(reminder);
    await Promise.race([tidy().catch(ignored), sleep(TIME_TO_TIDY, undefined, { ref: false })]);
    connection.disconnect();
  }
}
