// A hull's structure while it is being meshed: its nodes are made on demand, each with the constraints of its place.
import type { Problem } from "../../base/errors.js";
import { emptyStructure, type Structure, type Term } from "../../elements/structure.js";
import { distance, leftOf, minus } from "../../geometry/line.js";
import type { Steel } from "../../materials/steel.js";
import type { Point } from "../../model/model.js";
import type { Edge } from "../../geometry/cells.js";
import type { Girth, Strip } from "./girth.js";

export type Parents = [point: number, weight: number][];

/** One of the structure's elements. */
export interface ElementRef {
  kind: "bars" | "membranes" | "beams";
  index: number;
}

/** An element of the section, or its part on one side of the centreline, in one bay. */
export interface Longitudinal extends ElementRef {
  bay: number;
  slot: number;
  share: number;
}

/** An element that the section does not have. One that lies in a frame counts in the bay that ends there. */
export interface Addition extends ElementRef {
  name: string;
  bay: number;
  frame?: number;
  point: Point;
  steel?: Steel;
}

export class HullBuilder {
  readonly structure: Structure = emptyStructure();
  /** The girth's points, then those inside webs. */
  readonly points: Point[];
  readonly plating: Point[];
  readonly strips: Strip[];
  /** The node that the last frame follows. */
  readonly master: number;
  readonly bays: number;
  readonly spacing: number;
  readonly half: boolean;
  readonly centroid: Point;
  readonly longitudinals: Longitudinal[] = [];
  readonly additions: Addition[] = [];
  readonly warnings: Problem[] = [];

  private readonly parents = new Map<number, Parents>();
  private readonly planes = new Map<number, number>();
  private readonly made: Map<number, number>[];

  constructor(girth: Girth, bays: number, spacing: number, half: boolean, centroid: Point) {
    this.points = [...girth.points];
    this.plating = girth.plating;
    this.strips = girth.strips;
    this.bays = bays;
    this.spacing = spacing;
    this.half = half;
    this.centroid = centroid;
    this.made = Array.from({ length: bays + 1 }, () => new Map<number, number>());
    this.master = this.keepPlane(bays);
  }

  /** Returns the node whose x, ry and rz the frame will follow. Call it before the frame has nodes. */
  keepPlane(frame: number): number {
    const node = this.freeNode(frame, this.centroid);
    if (this.half) this.structure.supports.push({ node, freedom: "rz" });
    this.planes.set(frame, node);
    return node;
  }

  /** A node for unknowns that belong to no element. */
  freeNode(frame: number, [y, z]: Point): number {
    return this.structure.nodes.push([frame * this.spacing, y, z]) - 1;
  }

  /** A point inside a web. Nothing holds it along the ship, so that way it follows its `parents`. */
  innerPoint(point: Point, parents: Parents): number {
    this.parents.set(this.points.length, parents);
    return this.points.push(point) - 1;
  }

  node(frame: number, point: number): number {
    const known = this.made[frame].get(point);
    if (known !== undefined) return known;
    const { supports, ties } = this.structure;
    const [y, z] = this.points[point];
    const node = this.freeNode(frame, [y, z]);
    this.made[frame].set(point, node);
    const parents = this.parents.get(point);
    if (parents) {
      const masters = parents.map(([parent, weight]): Term => ({
        node: this.node(frame, parent),
        freedom: "x",
        weight,
      }));
      ties.push({ node, freedom: "x", masters });
    } else if (frame === 0) {
      supports.push({ node, freedom: "x" });
    } else if (this.planes.has(frame)) {
      const plane = this.planes.get(frame) as number;
      const masters: Term[] = [
        { node: plane, freedom: "x", weight: 1 },
        { node: plane, freedom: "ry", weight: z - this.centroid[1] },
        { node: plane, freedom: "rz", weight: this.centroid[0] - y },
      ];
      ties.push({ node, freedom: "x", masters });
    }
    if (this.half && y === 0) supports.push({ node, freedom: "y" }, { node, freedom: "rx" });
    return node;
  }

  /** The nodes that have been made on a frame's plating, by their points. */
  platingNodes(frame: number): [point: number, node: number][] {
    return [...this.made[frame]].filter(([point]) => !this.parents.has(point));
  }

  /** Records an element that lies in a frame. */
  note({ kind, index }: ElementRef, name: string, frame: number, point: Point, steel: Steel): void {
    this.additions.push({ kind, index, name, bay: Math.max(1, frame), frame, point, steel });
  }

  /** How much of what lies between two points is in the model: a half model shares its centreline. */
  kept([a, b]: Edge): number {
    if (!this.half) return 1;
    const side = this.points[a][0] + this.points[b][0];
    return side > 0 ? 1 : side === 0 ? 0.5 : 0;
  }

  /** Members in the two end frames are shared with the hull beyond. */
  frameShare(frame: number): number {
    return frame === 0 || frame === this.bays ? 0.5 : 1;
  }

  /** The second end's movement along `direction`, less the first's. */
  relative(frame: number, edge: Edge, direction: Point, factor: number): Term[] {
    const terms: Term[] = [];
    for (let end = 0; end < 2; end++) {
      const node = this.node(frame, edge[end]);
      const weight = (2 * end - 1) * factor;
      terms.push(
        { node, freedom: "y", weight: weight * direction[0] },
        { node, freedom: "z", weight: weight * direction[1] },
      );
    }
    return terms;
  }

  /** An edge's rotation in its frame's plane, from y towards z, times `factor`. */
  rotation(frame: number, edge: Edge, factor: number): Term[] {
    const [from, to] = edge.map((point) => this.points[point]);
    return this.relative(frame, edge, leftOf(minus(to, from)), factor / distance(from, to) ** 2);
  }
}
