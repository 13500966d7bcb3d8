// Timing and printing, for every row.
import { spawnSync } from "node:child_process";
import { packageFile } from "../../src/base/package-files.js";

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

export function secondsFor(work: () => unknown): number {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

/** The median times of short jobs, once they are warm. They take turns. */
export function warmSeconds(...jobs: (() => unknown)[]): Promise<number[]> {
  const meanFor = (work: () => unknown, milliseconds: number): number => {
    const start = performance.now();
    let count = 0;
    for (; performance.now() < start + milliseconds; count++) work();
    return (performance.now() - start) / 1000 / count;
  };
  for (const work of jobs) meanFor(work, 2000);
  return inTurns(
    21,
    jobs.map((work) => () => meanFor(work, 200)),
  );
}

/** The median of what each job returns. They take turns, so that a slow spell of the machine slows all alike. */
export async function inTurns(rounds: number, jobs: (() => number | Promise<number>)[]): Promise<number[]> {
  const samples = jobs.map((): number[] => []);
  for (let round = 0; round < rounds; round++) for (const [i, job] of jobs.entries()) samples[i].push(await job());
  return samples.map(median);
}

/** Runs Node to its end. Extra certificates would add to every start-up, and flatter a ratio to `node -e 0`. */
export function node(...args: string[]): { seconds: number; stdout: string } {
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { env, encoding: "utf8", maxBuffer: 2 ** 30 });
  if (status !== 0) throw new Error(`node ${args.join(" ")} ended with status ${status}\n${stderr}`);
  return { seconds: (performance.now() - start) / 1000, stdout };
}

export const hogsag = (...args: string[]): ReturnType<typeof node> => node(packageFile("dist/hogsag.js"), ...args);

const PRINT_MEMORY = 'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';

/** `result` is the first line that it prints. */
export function hogsagWithMemory(...args: string[]): { seconds: number; result: string; gigabytes: number } {
  const { seconds, stdout } = node("--import", PRINT_MEMORY, packageFile("dist/hogsag.js"), ...args);
  const lines = stdout.trim().split("\n");
  return { seconds, result: lines[0], gigabytes: Number(lines.at(-1)) / 2 ** 20 };
}

export const figure = (value: number): string => Number(value.toPrecision(3)).toLocaleString("en");

export const duration = (seconds: number): string =>
  seconds < 1 ? `${figure(seconds * 1000)} ms` : `${figure(seconds)} s`;

export function note(text: string): void {
  console.log(`  ${text}`);
}

/** Prints a figure beside its target. */
export function verdict(value: number, unit: string, bound: "at least" | "at most", target: number): void {
  const holds = bound === "at least" ? value >= target : value <= target;
  note(`${holds ? "holds" : "SHORT"}: ${figure(value)} ${unit} (target: ${bound} ${figure(target)})`);
}

export function notInstalled(baseline: string, remedy: string): undefined {
  note(`NO BASELINE: ${baseline} is not installed (${remedy})`);
}
