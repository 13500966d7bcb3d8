// Shares the analyses of one problem among threads.
import { Piscina } from "piscina";
import { packageFile } from "../../base/package-files.js";
import { Analyst, type Analysed, type Problem } from "../analyst.js";
import type { Allowances } from "../usages.js";
import type { Design, Variable } from "../variables.js";

type Tasks = Pick<Analyst, "analyse" | "shortlists">;

/** Designs in one task. */
const BATCH = 4;

const chunks = <Item>(items: Item[], size: number): Item[][] =>
  Array.from({ length: Math.ceil(items.length / size) }, (_, i) => items.slice(i * size, (i + 1) * size));

export class Office {
  readonly variables: Variable[];
  private readonly own: Analyst;
  private readonly pool: Piscina | undefined;

  /** `onAnalysed` is told of each batch of designs. */
  constructor(
    problem: Problem,
    private readonly threads: number,
    private readonly onAnalysed: () => void,
  ) {
    this.own = new Analyst(problem);
    this.variables = this.own.variables;
    const filename = packageFile("dist/optimise.worker.js");
    this.pool =
      threads > 1
        ? new Piscina({ filename, minThreads: threads, maxThreads: threads, workerData: problem })
        : undefined;
  }

  async analyse(designs: Design[], allowances: Allowances, near?: Design): Promise<Analysed[]> {
    const batches = chunks(designs, BATCH).map(async (some) => {
      const found = await this.run("analyse", { designs: some, allowances, near });
      this.onAnalysed();
      return found;
    });
    return (await Promise.all(batches)).flat();
  }

  /** By the index of each profile variable. */
  async shortlists(task: Omit<Parameters<Tasks["shortlists"]>[0], "among">): Promise<Map<number, number[]>> {
    const all = [...this.variables.keys()].filter((i) => this.variables[i].kind === "profile");
    const parts = chunks(all, Math.ceil(all.length / (this.pool ? 3 * this.threads : 1)) || 1);
    const lists = (await Promise.all(parts.map((among) => this.run("shortlists", { ...task, among })))).flat();
    return new Map(all.map((index, i) => [index, lists[i]]));
  }

  async close(): Promise<void> {
    await this.pool?.destroy();
  }

  private async run<Name extends keyof Tasks>(
    name: Name,
    task: Parameters<Tasks[Name]>[0],
  ): Promise<ReturnType<Tasks[Name]>> {
    if (this.pool) return this.pool.run(task, { name });
    // Each task waits its turn, so that progress can be shown between them.
    await new Promise((resolve) => setImmediate(resolve));
    return this.own[name](task as never) as ReturnType<Tasks[Name]>;
  }
}
