import type { Graph } from "./graph.js";
import { inversePermutation } from "./lists.js";

/** Columns of the factor that are stored with the same rows. */
export interface Supernode {
  /** In the order of their elimination. */
  vertices: number[];
  /** The later vertices that they are coupled to. */
  below: number[];
  /** Unknowns in `vertices` and in `below`. */
  width: number;
  depth: number;
  /** Zeros stored for the sake of a wider block. */
  zeros: number;
  children: Supernode[];
}

/** A block of its own costs about as much time as this many stored zeros, and as these many more for each row. */
const ZEROS_PER_BLOCK = 32;
const ZEROS_PER_ROW = 1;

/** The factor's supernodes for an elimination order, each subtree's together and children first. */
export function findSupernodes({ start, items, weight }: Graph, order: Int32Array): Supernode[] {
  const position = inversePermutation(order);
  const childrenOf = Array.from(order, (): Supernode[] => []);
  const seenBy = new Int32Array(order.length).fill(-1);
  const roots: Supernode[] = [];
  const reach = (node: Supernode, step: number, other: number): void => {
    if (position[other] <= step || seenBy[other] === step) return;
    seenBy[other] = step;
    node.below.push(other);
    node.depth += weight[other];
  };
  for (let step = 0; step < order.length; step++) {
    const vertex = order[step];
    const node: Supernode = { vertices: [vertex], below: [], width: weight[vertex], depth: 0, zeros: 0, children: [] };
    const children = childrenOf[vertex];
    if (children.length > 1) children.sort((a, b) => b.depth - a.depth);
    for (let at = start[vertex]; at < start[vertex + 1]; at++) reach(node, step, items[at]);
    for (const { below } of children) for (let i = 0; i < below.length; i++) reach(node, step, below[i]);
    let parent = -1;
    for (const other of node.below) if (parent < 0 || position[other] < position[parent]) parent = other;
    for (const child of children) adopt(node, child);
    childrenOf[vertex] = [];
    (parent < 0 ? roots : childrenOf[parent]).push(node);
  }

  const parentsFirst: Supernode[] = [];
  for (let node = roots.pop(); node; node = roots.pop()) {
    parentsFirst.push(node);
    for (const child of node.children) roots.push(child);
  }
  return parentsFirst.reverse();
}

/** Merges the child's columns into the parent where that stores few zeros. */
function adopt(parent: Supernode, child: Supernode): void {
  const added = child.width * (parent.width + parent.depth - child.depth);
  const zeros = parent.zeros + child.zeros + added;
  if (added > 0 && zeros > ZEROS_PER_BLOCK + ZEROS_PER_ROW * child.depth) {
    parent.children.push(child);
    return;
  }
  parent.vertices = child.vertices.concat(parent.vertices);
  parent.children = parent.children.concat(child.children);
  parent.width += child.width;
  parent.zeros = zeros;
}
