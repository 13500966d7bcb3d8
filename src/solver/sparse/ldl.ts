import { sharedInts } from "../../numerics/shared-arrays.js";
import { Team, type RunTasks } from "../threads/team.js";
import { analyse, type Analysis } from "./analyse.js";
import { allocateFactor, type FactorMemory } from "./factor-memory.js";
import { FACTORISE, ldlJob, SOLVE } from "./ldl-job.js";
import type { SparsePattern } from "./pattern.js";

/**
 * LDLᵀ of a sparse symmetric matrix, which may be indefinite. The order of elimination is fixed by the pattern, and no
 * rows are exchanged, so a zero diagonal (a Lagrange multiplier's) may be reported as a vanished pivot.
 */
export class SparseLdl {
  /** The matrix: one number for each entry of the pattern. Factorising leaves it as it is. */
  readonly values: Float64Array;
  /** The first unknown whose pivot vanished in the last factorisation, or -1. It moves in the mechanism. */
  vanishedAt = -1;
  readonly analysis: Analysis;
  private readonly factor: FactorMemory;
  private readonly progress: Int32Array;
  private readonly run: RunTasks;

  constructor(pattern: SparsePattern, team = new Team(1)) {
    this.analysis = analyse(pattern, team);
    this.factor = allocateFactor(this.analysis, team.threads);
    const { tasks } = this.analysis;
    this.progress = sharedInts(tasks.first.length);
    this.run = team.share(ldlJob, { factor: this.factor, tasks, progress: this.progress });
    this.values = this.factor.values;
  }

  /** Returns the number of negative pivots, which is that of negative eigenvalues, or -1 if a pivot vanished. */
  factorise(): number {
    this.run(FACTORISE, this.progress.fill(0).length);
    const { pivots } = this.factor;
    const vanished = pivots.indexOf(0);
    this.vanishedAt = vanished < 0 ? -1 : this.analysis.order[vanished];
    if (vanished >= 0) return -1;
    let negative = 0;
    for (let i = 0; i < pivots.length; i++) if (pivots[i] < 0) negative++;
    return negative;
  }

  /** Replaces `vector` by the last factor's solution for it. */
  solve(vector: Float64Array): void {
    this.factor.vector.set(vector);
    this.run(SOLVE, 2 * this.progress.fill(0).length);
    vector.set(this.factor.vector);
  }
}
