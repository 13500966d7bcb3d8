import { Piscina } from "piscina";
import { packageFile } from "../../base/package-files.js";
import type { Range, Sample, Study } from "../sampling/study.js";
import { unpack } from "./packed.js";
import { inOrder, pieceSize } from "./ranges.js";
import type * as worker from "./study.worker.js";

type Tasks = typeof worker;

export class Pool {
  private readonly piscina: Piscina;

  constructor(threads: number) {
    this.piscina = new Piscina({
      filename: packageFile("dist/study.worker.js"),
      minThreads: threads,
      maxThreads: threads,
      // Left to itself, each thread's heap goes on growing through a long study. A young generation smaller than this
      // would make V8 take a sample's curves for long-lived, and collecting them would take a fifth of the time.
      resourceLimits: { maxYoungGenerationSizeMb: 48, maxOldGenerationSizeMb: 1024 },
    });
  }

  run<Name extends keyof Tasks>(name: Name, task: Parameters<Tasks[Name]>[0]): Promise<ReturnType<Tasks[Name]>> {
    const result = this.piscina.run(task, { name });
    // Whoever waits for it hears of a failure. A task abandoned after another's failure has nobody to tell.
    result.catch(() => {});
    return result;
  }

  close(): Promise<void> {
    return this.piscina.destroy();
  }
}

const PIECES_PER_THREAD = 8;

export async function* localSamples(study: Study, range: Range, threads: number): AsyncGenerator<Sample[]> {
  const count = range.end - range.first;
  const size = Math.min(pieceSize(study.analysis), Math.ceil(count / (PIECES_PER_THREAD * threads)));
  const pool = new Pool(Math.min(threads, count));
  try {
    yield* inOrder(range, size, PIECES_PER_THREAD * threads, (piece) => {
      const samples = pool.run("samples", { study, ...piece });
      return async () => unpack(await samples);
    });
  } finally {
    await pool.close();
  }
}
