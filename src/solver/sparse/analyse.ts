import { Team } from "../threads/team.js";
import { compressedGraph } from "./graph.js";
import { buildLists, inversePermutation, listAt, type Lists } from "./lists.js";
import { orderedSupernodes } from "./ordering.js";
import type { SparsePattern } from "./pattern.js";
import { schedule, type Schedule } from "./schedule.js";

/** Wider supernodes are cut, so that a packed block stays in the first-level cache. The kernels rely on this bound. */
export const MAX_WIDTH = 48;

/**
 * All that the pattern alone decides. The factor is a row of blocks, each a few columns wide and stored row by row,
 * its own columns' rows first. Rows and columns are numbered in the order of elimination.
 */
export interface Analysis {
  /** The unknown eliminated at each step. */
  readonly order: Int32Array;
  /** Each block's first column, and lastly the size. */
  readonly firstColumn: Int32Array;
  readonly rows: Lists;
  /** For each block, triples: an earlier block, and the range in `rows.items` that falls among this one's columns. */
  readonly updates: Lists;
  /** For each block, pairs: an entry of the matrix, and its place in the block. */
  readonly entries: Lists;
  /** Each column's diagonal entry in the matrix. */
  readonly diagonal: Int32Array;
  readonly tasks: Schedule;
  /** Entries stored in the factor's lower triangle, explicit zeros included. */
  readonly fill: number;
  /** Floating-point operations in a factorisation. */
  readonly operations: number;
}

export function analyse(pattern: SparsePattern, team = new Team(1)): Analysis {
  const { order, firstColumn, rows, leader } = layOutBlocks(pattern, team);
  const blocks = firstColumn.length - 1;
  const blockOf = new Int32Array(pattern.size);
  for (let block = 0; block < blocks; block++) blockOf.fill(block, firstColumn[block], firstColumn[block + 1]);

  const forEachUpdate = (source: number, visit: (target: number, from: number, to: number) => void): void => {
    const end = rows.start[source + 1];
    for (
      let from = rows.start[source] + firstColumn[source + 1] - firstColumn[source], to = from;
      to < end;
      from = to
    ) {
      const target = blockOf[rows.items[from]];
      while (to < end && rows.items[to] < firstColumn[target + 1]) to++;
      visit(target, from, to);
    }
  };

  const parent = new Int32Array(blocks).fill(-1);
  const work = new Float64Array(blocks);
  let fill = 0;
  for (let block = 0; block < blocks; block++) {
    const width = firstColumn[block + 1] - firstColumn[block];
    const end = rows.start[block + 1];
    for (let column = 0; column < width; column++) {
      const height = end - rows.start[block] - column;
      fill += height;
      work[block] += (2 * column + 1) * height;
    }
    forEachUpdate(block, (target, from, to) => {
      if (parent[block] < 0) parent[block] = Math.max(block + 1, leader[target]);
      work[target] += width * (to - from) * (2 * end - from - to + 1);
    });
  }

  // A block takes its updates in the order in which their sources are due, so that it seldom waits for one.
  const tasks = schedule(parent, work);
  const updates = buildLists(blocks, (add) => {
    tasks.first.forEach((first, task) => {
      for (let source = first; source < tasks.end[task]; source++) {
        forEachUpdate(source, (target, from, to) => {
          add(target, source);
          add(target, from);
          add(target, to);
        });
      }
    });
  });
  return {
    order,
    firstColumn,
    rows,
    updates,
    entries: placeEntries(pattern, inversePermutation(order), firstColumn, rows, blockOf),
    diagonal: order.map((unknown) => pattern.columnStart[unknown]),
    tasks,
    fill,
    operations: work.reduce((sum, each) => sum + each, 0),
  };
}

/** `leader` is the first block of each block's supernode. Subtrees hang from it, which keeps each one contiguous. */
function layOutBlocks(
  pattern: SparsePattern,
  team: Team,
): Pick<Analysis, "order" | "firstColumn" | "rows"> & { leader: number[] } {
  const { graph, members } = compressedGraph(pattern);
  const supernodes = orderedSupernodes(graph, team);
  const order = new Int32Array(pattern.size);
  const columnOf = new Int32Array(graph.weight.length);
  let column = 0;
  for (const { vertices } of supernodes) {
    for (const vertex of vertices) {
      columnOf[vertex] = column;
      for (let at = members.start[vertex]; at < members.start[vertex + 1]; at++) order[column++] = members.items[at];
    }
  }

  const firstColumn: number[] = [];
  const leader: number[] = [];
  const start = [0];
  const items: number[] = [];
  for (const { vertices, below, width } of supernodes) {
    below.sort((a, b) => columnOf[a] - columnOf[b]);
    const end = columnOf[vertices[0]] + width;
    const step = 4 * Math.ceil(width / Math.ceil(width / MAX_WIDTH) / 4);
    for (let first = end - width, block = leader.length; first < end; first += step) {
      leader.push(block);
      firstColumn.push(first);
      for (let row = first; row < end; row++) items.push(row);
      for (const vertex of below) for (let i = 0; i < graph.weight[vertex]; i++) items.push(columnOf[vertex] + i);
      start.push(items.length);
    }
  }
  firstColumn.push(pattern.size);
  return {
    order,
    leader,
    firstColumn: Int32Array.from(firstColumn),
    rows: { start: Int32Array.from(start), items: Int32Array.from(items) },
  };
}

function placeEntries(
  pattern: SparsePattern,
  position: Int32Array,
  firstColumn: Int32Array,
  rows: Lists,
  blockOf: Int32Array,
): Lists {
  const blocks = firstColumn.length - 1;
  // The place is first written with the row's number in the whole factor, then with its number in the block.
  const entries = buildLists(blocks, (add) => {
    for (let unknown = 0; unknown < pattern.size; unknown++) {
      for (let entry = pattern.columnStart[unknown]; entry < pattern.columnStart[unknown + 1]; entry++) {
        const other = position[pattern.rows[entry]];
        const column = Math.min(position[unknown], other);
        const block = blockOf[column];
        add(block, entry);
        add(block, Math.max(position[unknown], other) * MAX_WIDTH + column - firstColumn[block]);
      }
    }
  });
  const rowInBlock = new Int32Array(pattern.size);
  for (let block = 0; block < blocks; block++) {
    const width = firstColumn[block + 1] - firstColumn[block];
    const own = listAt(rows, block);
    for (let i = 0; i < own.length; i++) rowInBlock[own[i]] = i;
    for (let at = entries.start[block] + 1; at < entries.start[block + 1]; at += 2) {
      const place = entries.items[at];
      entries.items[at] = rowInBlock[Math.floor(place / MAX_WIDTH)] * width + (place % MAX_WIDTH);
    }
  }
  return entries;
}
