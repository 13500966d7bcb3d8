// Runs of plating from corner to corner, whatever strakes they are made of.
import { radians } from "../base/constants.js";
import type { Point } from "../model/model.js";
import { connectedPieces, leaving, type Joints, type Piece, type Vertex } from "./joints.js";
import { dot } from "./line.js";
import type { Member, PlacedStiffener, Stretch } from "./members.js";

/** A sharper knuckle than this is a corner. The margin keeps 30° itself on one side, however it rounds. */
export const KNUCKLE = radians(30.001);
/** Plating with no stiffener is cut at gentler knuckles too, down to this. Each holds it as far as its stiffness goes. */
const GENTLEST = radians(0.5);

interface Link {
  piece: Piece;
  forward: boolean;
  /** Where it begins along the chain. */
  offset: number;
}

export interface Chain {
  links: Link[];
  length: number;
  /** Absent if the chain is a ring with no corner. */
  ends?: [Vertex, Vertex];
  /** An unstiffened rounded bilge or gunwale. */
  rounded: boolean;
  stiffeners: { at: number; member: Member; stiffener: PlacedStiffener }[];
}

function roundedPieces(pieces: Piece[]): Set<Piece> {
  const runs = connectedPieces(pieces.filter(({ member }) => member.line.curvature !== 0));
  const turn = ({ member, start, end }: Piece): number => Math.abs(member.line.curvature) * (end - start);
  const bare = runs.filter((run) => run.every(({ member }) => member.stiffeners.length === 0));
  return new Set(bare.filter((run) => run.reduce((sum, piece) => sum + turn(piece), 0) > KNUCKLE).flat());
}

const turnsBy = (vertex: Vertex, angle: number): boolean =>
  -dot(leaving(vertex.pieces[0], vertex), leaving(vertex.pieces[1], vertex)) < Math.cos(angle);

function chainsBetween({ pieces, vertices }: Joints, knuckles: Set<Vertex>): Chain[] {
  const rounded = roundedPieces(pieces);
  const isCorner = (vertex: Vertex): boolean =>
    vertex.pieces.length !== 2 ||
    rounded.has(vertex.pieces[0]) !== rounded.has(vertex.pieces[1]) ||
    knuckles.has(vertex) ||
    turnsBy(vertex, KNUCKLE);
  const waiting = new Set(pieces);
  const walk = (first: Vertex, firstPiece: Piece): Chain => {
    const chain: Chain = { links: [], length: 0, ends: undefined, rounded: rounded.has(firstPiece), stiffeners: [] };
    let vertex = first;
    for (let piece: Piece | undefined = firstPiece; piece;) {
      waiting.delete(piece);
      const { member, start, end }: Piece = piece;
      const forward: boolean = piece.vertices[0] === vertex;
      for (const stiffener of member.stiffeners) {
        const { along } = stiffener;
        if (along < start || (along >= end && end < member.line.length)) continue;
        chain.stiffeners.push({ at: chain.length + (forward ? along - start : end - along), member, stiffener });
      }
      chain.links.push({ piece, forward, offset: chain.length });
      chain.length += end - start;
      vertex = piece.vertices[forward ? 1 : 0];
      piece = isCorner(vertex) ? undefined : vertex.pieces.find((next) => waiting.has(next));
    }
    chain.stiffeners.sort((a, b) => a.at - b.at);
    if (isCorner(first)) chain.ends = [first, vertex];
    return chain;
  };
  // Rings start on the centreline, so that a symmetric one is cut symmetrically.
  const others = vertices.filter((vertex) => !isCorner(vertex));
  others.sort((a, b) => Math.abs(a.point[0]) - Math.abs(b.point[0]));
  const chains: Chain[] = [];
  for (const vertex of [...vertices.filter(isCorner), ...others]) {
    for (const piece of vertex.pieces) if (waiting.has(piece)) chains.push(walk(vertex, piece));
  }
  return chains;
}

export function sectionChains(joints: Joints): Chain[] {
  const chains = chainsBetween(joints, new Set());
  const knuckles = chains
    .filter(({ stiffeners, rounded }) => stiffeners.length === 0 && !rounded)
    .flatMap(({ links, ends }) =>
      links.slice(ends ? 1 : 0).map(({ piece, forward }) => piece.vertices[forward ? 0 : 1]),
    )
    .filter((vertex) => turnsBy(vertex, GENTLEST));
  return knuckles.length === 0 ? chains : chainsBetween(joints, new Set(knuckles));
}

/** The members' stretches between two distances along a chain. A ring's distances may run past its ends. */
export function stretchesOf(chain: Chain, from: number, to: number): Stretch[] {
  const stretches: Stretch[] = [];
  for (const lap of chain.ends ? [0] : [-chain.length, 0, chain.length]) {
    for (const { piece, forward, offset } of chain.links) {
      const { member, start, end } = piece;
      const low = Math.max(0, from - lap - offset);
      const high = Math.min(end - start, to - lap - offset);
      if (high - low < 1e-7) continue;
      stretches.push(
        forward ? { member, start: start + low, end: start + high } : { member, start: end - high, end: end - low },
      );
    }
  }
  return stretches;
}

export function pointOnChain(chain: Chain, at: number): Point {
  const within = chain.ends ? at : (at + chain.length) % chain.length;
  const { piece, forward, offset } = chain.links.findLast((link) => link.offset <= within) ?? chain.links[0];
  return piece.member.line.pointAt(forward ? piece.start + within - offset : piece.end - within + offset);
}

export const longest = (stretches: Stretch[]): Stretch =>
  stretches.reduce((best, next) => (next.end - next.start > best.end - best.start + 1e-6 ? next : best));
