// Takes jobs from a queue, and computes them on the thread pool.
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { Worker, type Job } from "bullmq";
import type { Sample } from "../../sampling/study.js";
import { unpack } from "../packed.js";
import { Pool } from "../pool.js";
import { connect, leaseKey, QUEUE_NAME, refusalTeller, type Server } from "./connection.js";
import { readJob } from "./job.js";

/** A job goes back to the queue when its worker has been silent this long, ms. */
const SILENCE = 6000;
/** A job that has outlived this many workers is probably what kills them. */
const MOST_LOST_WORKERS = 20;
const UNWANTED = "its study has stopped";

/** Serves until `stop`, then finishes the jobs in hand. */
export async function serve(
  server: Server,
  threads: number,
  tell: (news: string) => void,
  stop: AbortSignal,
): Promise<void> {
  const connection = await connect(server, tell);
  const pool = new Pool(threads);
  async function compute(job: Job<unknown, Sample[]>): Promise<Sample[]> {
    const { lease, ...piece } = readJob(job.data);
    const dropUnlessWanted = async (): Promise<void> => {
      if (await connection.exists(leaseKey(lease))) return;
      job.opts.removeOnFail = true;
      throw new Error(UNWANTED);
    };
    await dropUnlessWanted();
    const samples = unpack(await pool.run("samples", piece));
    await dropUnlessWanted();
    return samples;
  }
  const worker = new Worker<unknown, Sample[]>(QUEUE_NAME, compute, {
    connection,
    // One job waits ready while the threads compute the others.
    concurrency: threads + 1,
    lockDuration: SILENCE,
    stalledInterval: SILENCE / 3,
    maxStalledCount: MOST_LOST_WORKERS,
    runRetryDelay: 1000,
  });
  // Of the other errors, the connection tells of its own, and a job whose lock was lost is computed again.
  worker.on("error", refusalTeller(server, tell));
  worker.on("failed", (_job, { message }) => message === UNWANTED || tell(`Refused a job: ${message}`));
  tell(`Serving the queue ${QUEUE_NAME} of ${server.address} on ${threads} ${threads === 1 ? "thread" : "threads"}.`);
  if (!stop.aborted) await once(stop, "abort");
  // Without the server, nothing can be handed back.
  const gone = async (): Promise<void> => {
    while (connection.status === "ready") await sleep(200, undefined, { ref: false });
  };
  await Promise.race([worker.close(), gone()]);
  await pool.close();
  connection.disconnect();
}
