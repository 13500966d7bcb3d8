import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import { join } from "node:path";
import { createServer as createTlsServer } from "node:tls";
import { Queue, Worker } from "bullmq";
import { Redis } from "ioredis";
import { describe, expect, it, onTestFinished } from "vitest";
import { parseModel } from "../../src/input/parse.js";
import { leaseKey, QUEUE_NAME } from "../../src/reliability/run/queue/connection.js";
import { readAnswer } from "../../src/reliability/run/queue/job.js";
import { identityOf } from "../../src/reliability/sampling/study.js";
import { hogsag, scratchFolder } from "../support/command.js";
import { start, startHogsag, stockyBox, storedSamples, until } from "./support.js";

const PASSWORD = "tell@nobody";
const STUDY = ["sample", "models/box-girder.yaml", "--curves", "csr", "--samples", "6000", "--seed", "3", "--json"];

async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

/** It saves nothing, so a restart loses every job. */
async function startRedis(port: number, requirepass = PASSWORD) {
  const settings = { port, bind: "127.0.0.1", requirepass, save: "", dir: scratchFolder() };
  const server = start(
    "redis-server",
    Object.entries(settings).flatMap(([key, value]) => [`--${key}`, String(value)]),
  );
  await Promise.race([
    until(() => server.stdout.includes("Ready to accept")),
    server.status.then(() => Promise.reject(new Error(server.stdout))),
  ]);
  return server;
}

async function redis() {
  const port = await freePort();
  const server = await startRedis(port);
  const connection = new Redis({ host: "127.0.0.1", port, password: PASSWORD, maxRetriesPerRequest: null }).on(
    "error",
    () => {},
  );
  const queue = new Queue(QUEUE_NAME, { connection }).on("error", () => {});
  onTestFinished(() => connection.disconnect());
  const bare = `redis://127.0.0.1:${port}`;
  return { port, server, queue, connection, bare, url: bare.replace("//", `//:${encodeURIComponent(PASSWORD)}@`) };
}

describe("a study on a queue", () => {
  it("survives a killed worker, a killed coordinator and a restarted server, and equals the local run", async () => {
    const { port, server, queue, url, bare } = await redis();
    const [queued, local] = [scratchFolder(), scratchFolder()];
    const coordinate = () => startHogsag([...STUDY, "--queue", url, "--out", queued]);
    const work = () => startHogsag(["worker", "--queue", bare, "--threads", "1"], { HOGSAG_REDIS_PASSWORD: PASSWORD });
    const progress = () => ((before) => until(() => storedSamples(queued) > before))(storedSamples(queued));

    const [coordinator, worker] = [coordinate(), work()];
    await progress();
    await coordinator.kill();
    void worker.kill("SIGSTOP");
    const second = coordinate();
    await until(() => second.stderr.includes("go to the workers"));

    await server.kill();
    await until(() => second.stderr.includes("Lost the queue"));
    await startRedis(port);
    await until(async () => (await queue.getWaitingCount()) > 0);
    void worker.kill("SIGCONT");
    await until(async () => (await queue.getActiveCount()) > 0);

    await worker.kill();
    expect(await queue.getActiveCount()).toBeGreaterThan(0);
    const last = work();
    expect(await second.status, second.stderr).toBe(0);
    expect(await last.kill("SIGTERM")).toBe(0);

    expect(second.stdout).toBe((await hogsag(...STUDY, "--out", local)).stdout);
    const read = (folder: string, file: string) => readFileSync(join(folder, file), "utf8");
    expect(read(queued, "samples.csv")).toBe(read(local, "samples.csv"));
    const logs = [coordinator, second, worker, last].flatMap(({ stdout, stderr }) => [stdout, stderr]);
    const files = ["study.json", "result.json", "report.html"].map((file) => read(queued, file));
    expect([...logs, ...files].join()).not.toMatch(/tell(@|%40)nobody/);
  });

  it("has its jobs checked by the worker, which carries on", async () => {
    const { queue, url, connection } = await redis();
    await connection.set(leaseKey("ours"), 1);
    const model = stockyBox();
    const sound = {
      ...identityOf({
        model: parseModel(model),
        analysis: { curves: "csr", model: "section", angle: 0, shortcut: false },
        design: { method: "monte-carlo", seed: 1 },
      }),
      model,
      lease: "ours",
      first: 5,
      end: 7,
    };
    const cases = [
      ["text", /not a hogsag job/],
      [{ ...sound, version: "0.0.0" }, /for hogsag 0.0.0/],
      [{ ...sound, end: 1e6 }, /not a piece/],
      [{ ...sound, model: { ...model, frameSpacing: -1 } }, /frameSpacing/],
      [{ ...sound, model: { ...model, frameSpacing: 900 } }, /not the one/],
    ] as const;
    const jobs = await queue.addBulk(
      [...cases.map(([data]) => data), sound].map((data) => ({ name: "samples", data })),
    );
    startHogsag(["worker", "--queue", url, "--threads", "1"]);
    await until(async () => (await queue.getJobCountByTypes("completed", "failed")) === jobs.length);
    const ended = await Promise.all(jobs.map(({ id }) => queue.getJob(id!)));
    for (const [i, [, reason]] of cases.entries()) expect(ended[i]!.failedReason).toMatch(reason);
    const answer = ended.at(-1)!.returnvalue;
    expect(readAnswer(answer, sound, 4)).toHaveLength(2);
    expect(readAnswer(answer, { first: 6, end: 8 }, 4)).toBeUndefined();
  });

  it("is left alone by a worker of the first release, sends an evicted job again, and leaves almost nothing", async () => {
    const { queue, url, connection } = await redis();
    const taken = [];
    const old = new Worker("hogsag", async (job) => taken.push(job.id), { connection }).on("error", () => {});
    const coordinator = startHogsag([...STUDY.with(5, "1000"), "--queue", url]);
    await until(async () => (await queue.getWaitingCount()) === 4);
    // The worker gets to the last job while the coordinator still waits for the first.
    void coordinator.kill("SIGSTOP");
    await connection.del(queue.toKey((await queue.getWaiting()).find(({ data }) => data.first === 750).id));
    const worker = startHogsag(["worker", "--queue", url, "--threads", "1"]);
    await until(() => worker.stderr.includes("lost its data"));
    void coordinator.kill("SIGCONT");
    expect(await coordinator.status, coordinator.stderr).toBe(0);
    expect(coordinator.stderr).toContain("sent again");
    expect([JSON.parse(coordinator.stdout).samples, taken]).toEqual([1000, []]);
    const sizes = await Promise.all(
      (await connection.keys(`bull:${QUEUE_NAME}:*`)).map((key) => connection.memory("USAGE", key)),
    );
    expect(sizes.reduce((a, b) => a + b, 0)).toBeLessThan(2000);
    await old.close(true);
  });

  it("takes its jobs back and frees its store when it is stopped, and a dead study's jobs are dropped", async () => {
    const { queue, url, connection } = await redis();
    const folder = scratchFolder();
    const waiting = async () => {
      const coordinator = startHogsag([...STUDY, "--queue", url, "--out", folder]);
      await until(async () => (await queue.getWaitingCount()) > 0);
      return coordinator;
    };
    expect(await (await waiting()).kill("SIGTERM")).toBe(143);
    expect([await queue.getWaitingCount(), existsSync(join(folder, "study.lock"))]).toEqual([0, false]);

    await (await waiting()).kill();
    const [lease] = await connection.keys(leaseKey("*"));
    expect(await connection.ttl(lease)).toBeGreaterThan(0);
    await connection.del(lease);
    startHogsag(["worker", "--queue", url, "--threads", "1"]);
    await until(async () => (await queue.getJobCountByTypes("waiting", "active")) === 0);
    expect(await queue.getJobCountByTypes("completed", "failed")).toBe(0);
  });

  it("names a missing permission, and a password that a restart has changed", async () => {
    const { port, server, url, bare, connection } = await redis();
    await connection.acl("SETUSER", "narrow", "on", ">word", "~other:*", "+@all");
    const narrow = startHogsag(["worker", "--queue", bare.replace("//", "//narrow:word@"), "--threads", "1"]);
    await until(() => /refuses this process.*(NOPERM|can't access)/.test(narrow.stderr));
    const coordinator = startHogsag([...STUDY, "--queue", url]);
    await until(() => coordinator.stderr.includes("go to the workers"));
    await server.kill();
    await startRedis(port, "another");
    await until(() => /WRONGPASS|NOAUTH/.test(coordinator.stderr));
  });

  it("gives the server's name in the TLS handshake", async () => {
    const names = [];
    const SNICallback = (name, answer) => answer(new Error(`no certificate for ${names.push(name)}`));
    const server = createTlsServer({ SNICallback }).listen(0, "localhost");
    onTestFinished(() => void server.close());
    await once(server, "listening");
    await hogsag("worker", "--queue", `rediss://localhost:${(server.address() as AddressInfo).port}`);
    expect(names[0]).toBe("localhost");
  });

  it("stops at once on a wrong password, URL or flag, or a server that is down, and shows no password", async () => {
    const { server, bare } = await redis();
    const wrong = bare.replace("//", "//me:secret@");
    const expectRefusal = async (message: RegExp, ...args: string[]) => {
      const { status, stderr } = await hogsag(...args);
      expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
      expect(stderr).not.toContain("secret");
    };
    await expectRefusal(/WRONGPASS/, ...STUDY, "--queue", wrong);
    await expectRefusal(/must be a URL/, "worker", "--queue", `${wrong}/first`);
    await expectRefusal(/belongs after --queue/, "sample", wrong);
    await expectRefusal(/belongs after --queue/, ...STUDY, `--out=${wrong}`);
    await expectRefusal(/unknown option/, ...STUDY, `--queu=${wrong}`);
    await server.kill();
    await expectRefusal(/ECONNREFUSED/, "worker", "--queue", wrong);
  });
});
