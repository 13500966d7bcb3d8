import type { Graph } from "./graph.js";
import { Heap } from "./heap.js";

/** The stage of a vertex that is left out of the search and put at the end. */
export const LAST = 255;

/** More than any vertex's fill. */
const STAGE_STEP = 1e10;

/**
 * An elimination order that always takes, from the earliest stage left, the vertex of least approximate mean fill. It
 * works on the quotient graph, where an eliminated vertex becomes a clique of its neighbours, and bounds degrees as
 * approximate minimum degree does.
 */
export function minimumFillOrder(graph: Graph, stage: Uint8Array): Int32Array {
  const count = graph.weight.length;
  /** Zero once a vertex is eliminated, merged into another or set aside. */
  const weight = graph.weight.slice();
  /** A vertex's neighbours run from its start in the graph to its end here, as they are pruned. */
  const { start } = graph;
  const [neighbours, end] = [graph.items.slice(), start.slice(1)];
  const neighboursOf = (vertex: number): Int32Array => neighbours.subarray(start[vertex], end[vertex]);
  const cliquesAt = Array.from(weight, (): number[] => []);
  const merged = Array.from(weight, (_, vertex) => [vertex]);
  /** A clique has the number of the vertex whose elimination made it. Its weight is zero once another absorbs it. */
  const cliques: number[][] = Array.from(weight, () => []);
  const cliqueWeight = new Int32Array(count);
  /** A clique's weight outside the newest clique, valid where `outsideFor` names that one. */
  const outside = new Int32Array(count);
  const outsideFor = new Int32Array(count).fill(-1);
  const inClique = new Int32Array(count).fill(-1);
  const degree = new Int32Array(count);
  const heap = new Heap(count);

  const dense = [...stage.keys()].filter((vertex) => stage[vertex] === LAST);
  for (const vertex of dense) weight[vertex] = 0;
  let remaining = weight.reduce((sum, each) => sum + each, 0);

  function rank(vertex: number, coupled: number): void {
    const fill = (degree[vertex] ** 2 - coupled ** 2) / Math.sqrt(weight[vertex]);
    heap.set(vertex, stage[vertex] * STAGE_STEP + fill + vertex / (count * 1024));
  }

  function formClique(pivot: number): number[] {
    const clique: number[] = [];
    const take = (vertex: number): void => {
      if (weight[vertex] === 0 || inClique[vertex] === pivot) return;
      inClique[vertex] = pivot;
      clique.push(vertex);
      cliqueWeight[pivot] += weight[vertex];
    };
    for (let at = start[pivot]; at < end[pivot]; at++) take(neighbours[at]);
    for (const old of cliquesAt[pivot]) {
      for (const vertex of cliques[old]) take(vertex);
      cliqueWeight[old] = 0;
      cliques[old] = [];
    }
    return (cliques[pivot] = clique);
  }

  function measureOutside(pivot: number): void {
    for (const vertex of cliques[pivot]) {
      for (const old of cliquesAt[vertex]) {
        if (outsideFor[old] !== pivot) outside[old] = cliqueWeight[old];
        outsideFor[old] = pivot;
        outside[old] -= weight[vertex];
      }
    }
  }

  /** Drops what the new clique covers from a vertex's lists, bounds its degree, and returns a hash of the lists. */
  function prune(vertex: number, pivot: number): number {
    let beyond = 0;
    let hash = 0;
    let kept = 0;
    const own = cliquesAt[vertex];
    for (const old of own) {
      if (outside[old] <= 0) continue;
      own[kept++] = old;
      beyond += outside[old];
      hash += old;
    }
    own[kept] = pivot;
    while (own.length > kept + 1) own.pop();
    kept = start[vertex];
    for (let at = kept; at < end[vertex]; at++) {
      const other = neighbours[at];
      if (weight[other] === 0 || inClique[other] === pivot) continue;
      neighbours[kept++] = other;
      beyond += weight[other];
      hash += other;
    }
    end[vertex] = kept;
    degree[vertex] = Math.min(degree[vertex], beyond);
    return hash;
  }

  function mergeTwins(pivot: number): void {
    const firstWithHash = new Map<number, number>();
    for (const vertex of cliques[pivot]) {
      const hash = prune(vertex, pivot) + 7919 * stage[vertex];
      const twin = firstWithHash.get(hash);
      if (
        twin !== undefined &&
        stage[twin] === stage[vertex] &&
        same(cliquesAt[twin], cliquesAt[vertex]) &&
        same(neighboursOf(twin), neighboursOf(vertex))
      ) {
        weight[twin] += weight[vertex];
        weight[vertex] = 0;
        for (const member of merged[vertex]) merged[twin].push(member);
        heap.remove(vertex);
      } else firstWithHash.set(hash, vertex);
    }
  }

  for (let vertex = 0; vertex < count; vertex++) {
    if (weight[vertex] === 0) continue;
    for (let at = start[vertex]; at < end[vertex]; at++) degree[vertex] += weight[neighbours[at]];
    rank(vertex, 0);
  }
  const order: number[] = [];
  while (heap.size > 0) {
    const pivot = heap.least;
    heap.remove(pivot);
    for (const member of merged[pivot]) order.push(member);
    remaining -= weight[pivot];
    weight[pivot] = 0;
    const clique = formClique(pivot);
    measureOutside(pivot);
    mergeTwins(pivot);
    for (const vertex of clique) {
      if (weight[vertex] === 0) continue;
      degree[vertex] = Math.min(degree[vertex] + cliqueWeight[pivot], remaining) - weight[vertex];
      rank(vertex, cliqueWeight[pivot] - weight[vertex]);
    }
  }
  return Int32Array.from(order.concat(dense));
}

/** Both lists keep the order in which their items came, so equal sets are equal lists. */
function same(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return a.length === b.length;
}
