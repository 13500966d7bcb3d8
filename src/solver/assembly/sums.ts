import { sharedFloats, sharedInts } from "../../numerics/shared-arrays.js";

/**
 * A fixed recipe that adds weighted sources into targets. It is cut into parts, each with a range of targets to itself,
 * so that threads can take a part each and every sum keeps its order.
 */
export interface Sums {
  readonly parts: number;
  readonly targetsInPart: number;
  /** Part p's terms of weight one begin at `start[2p]`, and its other terms at `start[2p + 1]`. */
  readonly start: Int32Array;
  /** Pairs: a source and its target. */
  readonly terms: Int32Array;
  /** Of the other terms only; part p's begin at `weightStart[p]`. */
  readonly weights: Float64Array;
  readonly weightStart: Int32Array;
}

const PART_BITS = 12;
const TARGETS_IN_PART = 2 ** PART_BITS;

/** Term k adds `weights[k]` times source `sources[k]` to target `targets[k]`. */
export interface Terms {
  sources: Int32Array;
  targets: Int32Array;
  weights: Float64Array;
}

export const roomForTerms = (count: number): Terms => ({
  sources: new Int32Array(count),
  targets: new Int32Array(count),
  weights: new Float64Array(count),
});

const runOf = (target: number, weight: number): number => 2 * (target >> PART_BITS) + (weight === 1 ? 0 : 1);

export function planSums(size: number, given: Terms): Sums {
  const { sources, targets } = given;
  const parts = Math.ceil(size / TARGETS_IN_PART);
  const start = new Int32Array(2 * parts + 1);
  for (let k = 0; k < targets.length; k++) start[runOf(targets[k], given.weights[k]) + 1]++;
  const weightStart = new Int32Array(parts + 1);
  for (let part = 0; part < parts; part++) weightStart[part + 1] = weightStart[part] + start[2 * part + 2];
  for (let run = 0; run < 2 * parts; run++) start[run + 1] += start[run];

  const terms = sharedInts(2 * targets.length);
  const weights = sharedFloats(weightStart[parts]);
  const next = start.slice();
  for (let k = 0; k < targets.length; k++) {
    const run = runOf(targets[k], given.weights[k]);
    const term = next[run]++;
    terms[2 * term] = sources[k];
    terms[2 * term + 1] = targets[k];
    if (run & 1) weights[weightStart[run >> 1] + term - start[run]] = given.weights[k];
  }
  return { parts, targetsInPart: TARGETS_IN_PART, start, terms, weights, weightStart };
}

/** Sets one part's targets to their sums, plus `scale` times `base` where that is given. */
export function sumPart(
  { targetsInPart, start, terms, weights, weightStart }: Sums,
  part: number,
  sources: Float64Array,
  targets: Float64Array,
  base?: Float64Array,
  scale = 0,
): void {
  const end = Math.min(targets.length, (part + 1) * targetsInPart);
  if (base && scale !== 0) for (let i = part * targetsInPart; i < end; i++) targets[i] = scale * base[i];
  else for (let i = part * targetsInPart; i < end; i++) targets[i] = 0;
  let at = 2 * start[2 * part];
  for (const last = 2 * start[2 * part + 1]; at < last; at += 2) targets[terms[at + 1]] += sources[terms[at]];
  for (let weight = weightStart[part], last = weightStart[part + 1]; weight < last; weight++, at += 2) {
    targets[terms[at + 1]] += weights[weight] * sources[terms[at]];
  }
}
