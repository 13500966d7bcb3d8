// The spaces that a section's plating encloses, before any damage. Units: mm.
import type { Point } from "../model/model.js";
import { encloses } from "../numerics/polygon.js";
import { cellsOf, outlineOf } from "./cells.js";
import type { Layout } from "./layout.js";
import { distance, leftOf, minus, mirror, moved } from "./line.js";

/** A space is the index of a closed cell, or one of these. */
export const [OUTSIDE, OPEN_HOLD] = [-1, -2];

export interface Spaces {
  outlines: Point[][];
  areas: number[];
  at: (point: Point) => number;
  /** For each slot: the spaces on its left and on its right, looking from its first node. */
  faces: [number, number][];
}

/** Where the plating crosses the line through `point` along an axis, as distances from that point. */
function crossings({ nodes, slots }: Layout, point: Point, axis: number): number[] {
  const across = 1 - axis;
  const found: number[] = [];
  for (const slot of slots) {
    const [a, b] = [nodes[slot.nodes[0]], nodes[slot.nodes[1]]];
    if (a[across] > point[across] === b[across] > point[across]) continue;
    found.push(a[axis] - point[axis] + ((b[axis] - a[axis]) * (a[across] - point[across])) / (a[across] - b[across]));
  }
  return found;
}

/** Outside the closed cells, a point is in an open hold if plating lies below it and to both sides. */
function findSpaces(layout: Layout): Spaces {
  const { nodes, slots } = layout;
  const edges = slots.map((slot) => slot.nodes);
  const cells = cellsOf(nodes, edges).sort((a, b) => a.area - b.area);
  const outlines = cells.map((cell) => outlineOf(nodes, cell));
  const unenclosed = (point: Point): number => {
    const across = crossings(layout, point, 0);
    const between = across.some((y) => y < 0) && across.some((y) => y > 0);
    return between && crossings(layout, point, 1).some((z) => z < 0) ? OPEN_HOLD : OUTSIDE;
  };
  const at = (point: Point): number => {
    const cell = outlines.findIndex((outline) => encloses(outline, point));
    return cell >= 0 ? cell : unenclosed(point);
  };
  const faces: [number, number][] = [];
  edges.forEach(([a, b], slot) => {
    const run = minus(nodes[b], nodes[a]);
    // One cell, or none, lies along each side of a chain.
    const before = slots[slot - 1]?.chain === slots[slot].chain ? faces[slot - 1] : undefined;
    const on = (side: number): number => {
      if (before && before[side] >= 0) return before[side];
      const off = (0.1 - 0.2 * side) / distance(nodes[a], nodes[b]);
      return (before ? unenclosed : at)(moved(moved(nodes[a], run, 0.5), leftOf(run), off));
    };
    faces.push([on(0), on(1)]);
  });
  return { outlines, areas: cells.map(({ area }) => area), at, faces };
}

const spacesInLayout = new WeakMap<Layout, Spaces>();

export function spacesOf(layout: Layout): Spaces {
  if (!spacesInLayout.has(layout)) spacesInLayout.set(layout, findSpaces(layout));
  return spacesInLayout.get(layout) as Spaces;
}

/** A symmetric section's points stand for their mirror images too, and one on the centreline for both sides of it. */
export function withMirrorImages(points: Point[], symmetric: boolean): Point[] {
  if (!symmetric) return points;
  const own = points.map(([y, z]): Point => [Math.max(1, Math.abs(y)), z]);
  return [...own, ...own.map(mirror)];
}

/** The width of the spaces that `counts` at a height. */
export function widthAt(layout: Layout, spaces: Spaces, z: number, counts: (space: number) => boolean): number {
  const ys = crossings(layout, [0, z], 0).sort((a, b) => a - b);
  return ys.slice(1).reduce((sum, y, i) => sum + (counts(spaces.at([(ys[i] + y) / 2, z])) ? y - ys[i] : 0), 0);
}
