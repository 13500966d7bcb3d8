import { MOST_THREADS, triangleIndex, triangleSize } from "../../elements/kernel.js";
import { sharedFloats, sharedInts } from "../../numerics/shared-arrays.js";
import { SparseLdl } from "../sparse/ldl.js";
import { entryIndex, patternOf, type SparsePattern } from "../sparse/pattern.js";
import { Team, type RunTasks } from "../threads/team.js";
import {
  assemblyJob,
  EVALUATE_ELEMENTS,
  SUM_FORCES,
  SUM_TANGENT,
  type AssemblyData,
  type ElementGroup,
  type PlacedGroup,
} from "./assembly-job.js";
import { planSums, roomForTerms, type Sums } from "./sums.js";

/** Freedom f is the sum of `weights[k]` times unknown `unknowns[k]`, for k from `start[f]` up to `start[f + 1]`. */
export interface FreedomMap {
  start: Int32Array;
  unknowns: Int32Array;
  weights: Float64Array;
}

export interface Mesh {
  /** The number of unknowns. */
  size: number;
  freedoms: FreedomMap;
  groups: ElementGroup[];
}

/** With fewer entries of element tangents for each thread (400 membranes' worth), a worker costs more than it saves. */
const ENTRIES_PER_THREAD = 31_200;
const ELEMENTS_IN_BATCH = 64;

/** A mesh's internal forces and factorised tangent: all of a `System` but its loads. Any team gives the same bits. */
export class Assembly {
  readonly size: number;
  readonly pattern: SparsePattern;
  readonly ldl: SparseLdl;
  /** At the last evaluation. */
  readonly freedomDisplacements: Float64Array;
  private readonly map: FreedomMap;
  private readonly data: AssemblyData;
  private readonly run: RunTasks;
  private readonly virginHistory: Float64Array[];

  constructor({ size, freedoms, groups }: Mesh, team = new Team(1)) {
    this.size = size;
    this.map = freedoms;
    this.freedomDisplacements = sharedFloats(freedoms.start.length - 1);
    this.virginHistory = groups.map(({ block }) => block.committed.slice());

    let [forces, tangents] = [0, 0];
    const batches: AssemblyData["batches"] = [];
    const placed = groups.map(({ kind, block, freedoms }, group): PlacedGroup => {
      const [firstForce, firstTangent] = [forces, tangents];
      forces += block.count * block.freedoms;
      tangents += block.count * triangleSize(block.freedoms);
      for (let first = 0; first < block.count; first += ELEMENTS_IN_BATCH) {
        batches.push({ group, first, end: Math.min(block.count, first + ELEMENTS_IN_BATCH) });
      }
      return { kind, block, freedoms, firstForce, firstTangent };
    });
    team.recruit(Math.min(MOST_THREADS, tangents / ENTRIES_PER_THREAD));
    const elements = placed.flatMap((group) => termsOfElements(group, freedoms));
    this.pattern = patternOf(
      size,
      elements.map(({ unknowns }) => unknowns),
    );
    this.ldl = new SparseLdl(this.pattern, team);
    this.data = {
      groups: placed,
      batches,
      failed: sharedInts(batches.length),
      freedomDisplacements: this.freedomDisplacements,
      elementForces: sharedFloats(forces),
      elementTangents: sharedFloats(tangents),
      forceSums: planForces(size, elements),
      tangentSums: planTangent(this.pattern, elements),
      internal: sharedFloats(size),
      tangent: this.ldl.values,
      elasticTangent: sharedFloats(this.ldl.values.length),
      stiffening: sharedFloats(1),
    };
    this.run = team.share(assemblyJob, this.data);
    this.run(EVALUATE_ELEMENTS, batches.length);
    this.data.elasticTangent.set(this.sumTangent());
  }

  /** The unknown whose pivot vanished in the last factorisation, or -1. */
  get vanishedAt(): number {
    return this.ldl.vanishedAt;
  }

  /** Returns false if any element, on any thread, did not converge or gave a force that is not finite. */
  evaluate(displacement: Float64Array, internal: Float64Array): boolean {
    const { start, unknowns, weights } = this.map;
    const { freedomDisplacements, data } = this;
    for (let freedom = 0, at = 0; freedom < freedomDisplacements.length; freedom++) {
      let sum = 0;
      for (const end = start[freedom + 1]; at < end; at++) sum += weights[at] * displacement[unknowns[at]];
      freedomDisplacements[freedom] = sum;
    }
    this.run(EVALUATE_ELEMENTS, data.batches.length);
    this.run(SUM_FORCES, data.forceSums.parts);
    internal.set(data.internal);
    return !data.failed.includes(1);
  }

  /** The last evaluation's tangent plus `stiffening` times the elastic one, by the entries of the pattern. */
  sumTangent(stiffening = 0): Float64Array {
    this.data.stiffening[0] = stiffening;
    this.run(SUM_TANGENT, this.data.tangentSums.parts);
    return this.data.tangent;
  }

  factorise(stiffening = 0): number {
    this.sumTangent(stiffening);
    return this.ldl.factorise();
  }

  solve(vector: Float64Array): void {
    this.ldl.solve(vector);
  }

  commit(): void {
    for (const { block } of this.data.groups) block.committed.set(block.trial);
  }

  revert(): void {
    for (const { block } of this.data.groups) block.trial.set(block.committed);
  }

  /** Forgets all history, for another analysis of the same mesh. */
  reset(): void {
    this.data.groups.forEach(({ block }, group) => block.committed.set(this.virginHistory[group]));
    this.revert();
  }

  /** The elements' forces on each freedom at the last evaluation, held and tied freedoms included. */
  freedomForces(): Float64Array {
    const forces = new Float64Array(this.freedomDisplacements.length);
    for (const { freedoms, firstForce } of this.data.groups) {
      for (let i = 0; i < freedoms.length; i++) forces[freedoms[i]] += this.data.elementForces[firstForce + i];
    }
    return forces;
  }
}

/** An element's freedoms in terms of unknowns: term k adds `weights[k]` times `unknowns[k]` to its freedom `own[k]`. */
interface ElementTerms {
  own: number[];
  unknowns: number[];
  weights: number[];
  firstForce: number;
  firstTangent: number;
}

function termsOfElements({ block, freedoms, firstForce, firstTangent }: PlacedGroup, map: FreedomMap): ElementTerms[] {
  return Array.from({ length: block.count }, (_, element) => {
    const terms: ElementTerms = {
      own: [],
      unknowns: [],
      weights: [],
      firstForce: firstForce + element * block.freedoms,
      firstTangent: firstTangent + element * triangleSize(block.freedoms),
    };
    for (let own = 0; own < block.freedoms; own++) {
      const freedom = freedoms[element * block.freedoms + own];
      for (let at = map.start[freedom]; at < map.start[freedom + 1]; at++) {
        terms.own.push(own);
        terms.unknowns.push(map.unknowns[at]);
        terms.weights.push(map.weights[at]);
      }
    }
    return terms;
  });
}

function planForces(size: number, elements: ElementTerms[]): Sums {
  const terms = roomForTerms(elements.reduce((sum, { own }) => sum + own.length, 0));
  let at = 0;
  for (const { own, unknowns, weights, firstForce } of elements) {
    for (let k = 0; k < own.length; k++, at++) {
      terms.sources[at] = firstForce + own[k];
      terms.targets[at] = unknowns[k];
      terms.weights[at] = weights[k];
    }
  }
  return planSums(size, terms);
}

function planTangent(pattern: SparsePattern, elements: ElementTerms[]): Sums {
  const terms = roomForTerms(elements.reduce((sum, { own }) => sum + triangleSize(own.length), 0));
  let at = 0;
  for (const { own, unknowns, weights, firstTangent } of elements) {
    for (let a = 0; a < own.length; a++) {
      for (let b = 0; b <= a; b++, at++) {
        // Two terms of one unknown meet on its diagonal from both sides.
        const times = a !== b && unknowns[a] === unknowns[b] ? 2 : 1;
        terms.sources[at] = firstTangent + triangleIndex(own[a], own[b]);
        terms.targets[at] = entryIndex(pattern, unknowns[a], unknowns[b]);
        terms.weights[at] = times * weights[a] * weights[b];
      }
    }
  }
  return planSums(pattern.rows.length, terms);
}
