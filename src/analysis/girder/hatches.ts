// The openings in a section's deck, and the decks that close them between and beyond the hatches. Units: mm.
import { distance } from "../../geometry/line.js";
import { JOINT_TOLERANCE } from "../../geometry/members.js";
import { straightWall } from "../../geometry/warping.js";
import { withPlating, type Profile } from "../../materials/profile.js";
import type { Point } from "../../model/model.js";
import { connectedGroups } from "../../numerics/groups.js";
import type { BeamSection, Decked, Deflection } from "./beam.js";

/** Plating above this share of the deck's height covers what is below it. */
const UPPER_PART = 0.8;

/** The nodes on the two sides of an opening. */
export type HatchSides = [number, number];

/** `height` is the deck's at the side. */
export function hatchSides({ nodes, walls: all }: BeamSection, height: number): HatchSides[] {
  // A deck or a girder on pillars closes nothing, and holds no deck strip.
  const walls = connectedGroups(all, (wall) => wall.nodes).reduce((a, b) => (b.length > a.length ? b : a));
  const plated = [...new Set(walls.flatMap((wall) => wall.nodes))];
  const deck = Math.min(height, Math.max(...plated.map((node) => nodes[node][1])));
  const covers = walls
    .map((wall) => wall.nodes.map((node) => nodes[node]))
    .filter(([a, b]) => Math.max(a[1], b[1]) >= UPPER_PART * deck)
    .map(([a, b]) => [Math.min(a[0], b[0]), Math.max(a[0], b[0])])
    .sort((a, b) => a[0] - b[0]);
  const nearest = (point: Point): number =>
    plated.reduce((best, node) => (distance(nodes[node], point) < distance(nodes[best], point) ? node : best));
  const found: HatchSides[] = [];
  let covered = covers[0][1];
  for (const [start, end] of covers) {
    if (start - covered > JOINT_TOLERANCE) found.push([nearest([covered, deck]), nearest([start, deck])]);
    covered = Math.max(covered, end);
  }
  return found;
}

export interface Deck {
  thickness: number;
  endCoaming?: Profile;
}

/** Of a plate with the shear stiffness of a strip `length` long, which also bends between the hatches' sides. */
function equivalentThickness(
  { thickness, endCoaming }: Deck,
  length: number,
  span: number,
  shearRatio: number,
): number {
  // A coaming is pulled at its foot, so it curls, and only a part of it works as the strip's flange.
  const own = endCoaming && withPlating(endCoaming, 0, 0);
  const flange = own ? own.area / (1 + (own.area * own.centroid ** 2) / own.inertia) : 0;
  const inertia = (thickness * length ** 3) / 12 + (flange * length ** 2) / 2;
  return 1 / (1 / thickness + (shearRatio * length * span ** 2) / (12 * inertia));
}

export interface Extent {
  from: number;
  to: number;
}

/** Everything from `from` to `to` that is no hatch. */
export function decksBetween(
  section: BeamSection,
  sides: HatchSides[],
  hull: Extent,
  hatches: Extent[],
  deck: Deck,
): Decked[] {
  const { nodes, E, G } = section;
  const ends = [hull.from, ...hatches.flatMap(({ from, to }) => [from, to]), hull.to].sort((a, b) => a - b);
  return ends.flatMap((from, i) => {
    const to = ends[i + 1];
    if (i % 2 === 1 || to === from) return [];
    const thicknessOver = ([a, b]: HatchSides): number =>
      equivalentThickness(deck, to - from, distance(nodes[a], nodes[b]), G / E);
    return { from, to, walls: sides.map((own) => straightWall(nodes, own, thicknessOver(own))) };
  });
}

/** By how much one of a hatch's diagonals grows, and the other shrinks. */
export function distortion(
  { nodes }: BeamSection,
  [a, b]: HatchSides,
  { from, to }: Extent,
  deflection: Deflection,
): number {
  const [length, breadth] = [to - from, nodes[b][0] - nodes[a][0]];
  const stretch = (aft: number, fore: number, across: number): number => {
    const [start, end] = [deflection.movement(from, aft), deflection.movement(to, fore)];
    return (length * (end[0] - start[0]) + across * (end[1] - start[1])) / Math.hypot(length, breadth);
  };
  return (stretch(a, b, breadth) - stretch(b, a, -breadth)) / 2;
}
