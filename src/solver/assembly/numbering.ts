// From a structure's freedoms (six a node, then the links') to the unknowns that supports and ties leave.
import { InputError } from "../../base/errors.js";
import { LINK_KINDS, MEMBER_KINDS } from "../../elements/kinds.js";
import { FREEDOMS, type NodalFreedom, type Structure, type Term } from "../../elements/structure.js";
import type { FreedomMap } from "./assembly.js";

export interface Numbering {
  /** The freedom that each unknown is. */
  freedomOf: number[];
  free: FreedomMap;
  /** How each freedom would follow the supports if they moved. Its "unknowns" are indices of supports. */
  held: FreedomMap;
}

export const freedomIndex = ({ node, freedom }: NodalFreedom): number => 6 * node + FREEDOMS.indexOf(freedom);

export const freedomAt = (index: number): NodalFreedom => ({
  node: Math.floor(index / 6),
  freedom: FREEDOMS[index % 6],
});

/** The terms of each spring or other link, in the order of their freedoms. */
const linkTerms = (structure: Structure): Term[][] =>
  LINK_KINDS.flatMap((kind) => structure[kind.name].flatMap((link) => kind.terms(link)));

function existingFreedoms(structure: Structure): Uint8Array {
  const { nodes, ties } = structure;
  const exists = new Uint8Array(6 * nodes.length);
  for (const { name, freedomsPerNode } of MEMBER_KINDS) {
    for (const member of structure[name])
      for (const node of member.nodes) exists.fill(1, 6 * node, 6 * node + freedomsPerNode);
  }
  for (const terms of linkTerms(structure)) for (const term of terms) exists[freedomIndex(term)] = 1;
  for (const tie of ties) for (const term of [tie, ...tie.masters]) exists[freedomIndex(term)] = 1;
  return exists;
}

/** A freedom with no combination stands for itself. `numberOf` is -1 for a freedom that is left out. */
function freedomMap(combinations: (Map<number, number> | undefined)[], numberOf: Int32Array): FreedomMap {
  const [start, unknowns, weights]: number[][] = [[0], [], []];
  const add = (weight: number, freedom: number): void => {
    if (numberOf[freedom] < 0 || weight === 0) return;
    unknowns.push(numberOf[freedom]);
    weights.push(weight);
  };
  for (let own = 0; own < combinations.length; own++) {
    if (combinations[own]) combinations[own]?.forEach(add);
    else add(1, own);
    start.push(unknowns.length);
  }
  return { start: new Int32Array(start), unknowns: new Int32Array(unknowns), weights: new Float64Array(weights) };
}

export function numberFreedoms(structure: Structure): Numbering {
  const exists = existingFreedoms(structure);
  const refuse = (index: number, why: string): never => {
    const { node, freedom } = freedomAt(index);
    throw new InputError(`Freedom ${freedom} of the node at (${structure.nodes[node].join(", ")}) mm ${why}`);
  };
  const supportAt = new Map(structure.supports.map((support, i) => [freedomIndex(support), i]));
  const mastersOf = new Map<number, Term[]>();
  for (const tie of structure.ties) {
    const index = freedomIndex(tie);
    if (mastersOf.has(index)) refuse(index, "is tied twice");
    if (supportAt.has(index)) refuse(index, "is both tied and supported");
    mastersOf.set(index, tie.masters);
  }
  for (const load of [...structure.constantLoads, ...structure.referenceLoads]) {
    const index = freedomIndex(load);
    if (load.value !== 0 && !exists[index] && !supportAt.has(index)) refuse(index, "is loaded, but nothing resists it");
  }

  const resolved = new Map<number, Map<number, number>>();
  const open = new Set<number>();
  const combine = (terms: Term[]): Map<number, number> => {
    const sum = new Map<number, number>();
    for (const term of terms) {
      const add = (weight: number, root: number): unknown => sum.set(root, (sum.get(root) ?? 0) + term.weight * weight);
      const index = freedomIndex(term);
      const combination = resolve(index);
      if (combination) combination.forEach(add);
      else add(1, index);
    }
    return sum;
  };
  const resolve = (index: number): Map<number, number> | undefined => {
    const masters = mastersOf.get(index);
    if (!masters) return undefined;
    let combination = resolved.get(index);
    if (combination) return combination;
    if (open.has(index)) refuse(index, "is tied to itself, through a ring of ties");
    open.add(index);
    resolved.set(index, (combination = combine(masters)));
    return combination;
  };

  const combinations: (Map<number, number> | undefined)[] = [];
  const freedomOf: number[] = [];
  const [unknownAt, heldAt] = [0, 1].map(() => new Int32Array(exists.length).fill(-1));
  for (const [index, support] of supportAt) heldAt[index] = support;
  for (let index = 0; index < exists.length; index++) {
    combinations.push(resolve(index));
    if (exists[index] && !combinations[index] && heldAt[index] < 0) unknownAt[index] = freedomOf.push(index) - 1;
  }
  for (const terms of linkTerms(structure)) combinations.push(combine(terms));
  return { freedomOf, free: freedomMap(combinations, unknownAt), held: freedomMap(combinations, heldAt) };
}

/** Passes forces on freedoms to the `size` unknowns that those freedoms follow. */
export function gatherForces(
  { start, unknowns, weights }: FreedomMap,
  forces: Float64Array,
  size: number,
): Float64Array {
  const gathered = new Float64Array(size);
  for (let freedom = 0; freedom < forces.length; freedom++) {
    for (let at = start[freedom]; at < start[freedom + 1]; at++)
      gathered[unknowns[at]] += weights[at] * forces[freedom];
  }
  return gathered;
}
