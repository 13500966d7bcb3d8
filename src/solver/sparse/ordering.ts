import { sharedFloats, sharedInts } from "../../numerics/shared-arrays.js";
import type { Job } from "../threads/rounds.js";
import type { Team } from "../threads/team.js";
import type { Graph } from "./graph.js";
import { buildLists } from "./lists.js";
import { LAST, minimumFillOrder } from "./minimum-fill.js";
import { findSeparator, IN_SEPARATOR } from "./separator.js";
import { findSupernodes, type Supernode } from "./supernodes.js";

/** A factorisation with fewer operations would not repay the time that dissection takes. */
const WORTH_DISSECTING = 5e8;
/** With this many vertices it nearly always does, so a second thread starts on it at once. */
const LIKELY_WORTH_IT = 8000;
/** Parts with fewer vertices are left to minimum fill. */
const SMALLEST_PART = 300;
const MOST_LEVELS = 24;
const ATTEMPTS = 4;

// The orders that are tried. On a long prism it is best to let minimum fill order all the separators together.
const BY_FILL = 0;
const NESTED = 1;
const SEPARATORS_TOGETHER = 2;

interface Orderings {
  graph: Graph;
  /** Each vertex's stage in the dissection, and 1 once that is known. */
  levels: Int32Array;
  dissected: Int32Array;
  orders: Int32Array[];
  operations: Float64Array;
}

/** A phase is the first of the orders to find. */
export const orderingJob: Job<Orderings> = {
  id: 2,
  start:
    ({ graph, levels, dissected, orders, operations }, _thread, waitFor) =>
    (first, task) => {
      const kind = first + task;
      const { start, weight } = graph;
      // Rows such as an end plane's master unknowns would slow every step, and belong at the end anyway.
      const dense = Math.max(40, 3 * Math.sqrt(weight.length));
      const stage = new Uint8Array(weight.length).map((_, at) => (start[at + 1] - start[at] > dense ? LAST : 0));
      if (kind === NESTED) {
        dissect(graph, stage);
        levels.set(stage);
        Atomics.store(dissected, 0, 1);
        Atomics.notify(dissected, 0);
      } else if (kind === SEPARATORS_TOGETHER) {
        waitFor(dissected, 0, 1);
        levels.forEach((level, vertex) => (stage[vertex] ||= Math.min(level, 1)));
      }
      orders[kind].set(minimumFillOrder(graph, stage));
      operations[kind] = operationsOf(findSupernodes(graph, orders[kind]));
    },
};

/** The factor's supernodes, by minimum fill or by nested dissection, whichever needs fewer operations. */
export function orderedSupernodes(graph: Graph, team: Team): Supernode[] {
  const count = graph.weight.length;
  const [orders, operations] = [[0, 1, 2].map(() => sharedInts(count)), sharedFloats(3)];
  const run = team.share(orderingJob, {
    graph,
    levels: sharedInts(count),
    dissected: sharedInts(1),
    orders,
    operations,
  });
  const atOnce = team.threads > 1 && count > LIKELY_WORTH_IT;
  run(BY_FILL, atOnce ? 3 : 1);
  if (operations[BY_FILL] < WORTH_DISSECTING) return findSupernodes(graph, orders[BY_FILL]);
  if (!atOnce) run(NESTED, 2);
  return findSupernodes(graph, orders[operations.indexOf(Math.min(...operations))]);
}

function operationsOf(supernodes: Supernode[]): number {
  return supernodes.reduce((sum, { width, depth }) => sum + ((width + depth) ** 3 - depth ** 3) / 3, 0);
}

/** Gives each separator a later stage than all that it separates. */
function dissect(whole: Graph, stage: Uint8Array): void {
  let seed = 1;
  const random = (below: number): number => (seed = (seed * 48271) % 2147483647) % below;
  const local = new Int32Array(stage.length).fill(-1);

  function subgraph(vertices: number[]): Graph {
    vertices.forEach((vertex, index) => (local[vertex] = index));
    const neighbours = buildLists(vertices.length, (add) => {
      vertices.forEach((vertex, index) => {
        for (let at = whole.start[vertex]; at < whole.start[vertex + 1]; at++) {
          if (local[whole.items[at]] >= 0) add(index, local[whole.items[at]]);
        }
      });
    });
    for (const vertex of vertices) local[vertex] = -1;
    return { ...neighbours, weight: Int32Array.from(vertices.map((vertex) => whole.weight[vertex])) };
  }

  function split(vertices: number[], level: number): void {
    if (vertices.length < SMALLEST_PART || level === 0) return;
    const side = findSeparator(subgraph(vertices), ATTEMPTS, random);
    const part = (wanted: number): number[] => vertices.filter((_, index) => side[index] === wanted);
    for (const vertex of part(IN_SEPARATOR)) stage[vertex] = level;
    split(part(0), level - 1);
    split(part(1), level - 1);
  }

  split(
    [...stage.keys()].filter((vertex) => stage[vertex] !== LAST),
    MOST_LEVELS,
  );
}
