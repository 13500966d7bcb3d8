// Under a torque, plane ends would hold the warping of a short model, and make it far too strong. These let them warp.
import type { Term } from "../../elements/structure.js";
import { leftOf, minus } from "../../geometry/line.js";
import { freeWarping, straightWall } from "../../geometry/warping.js";
import type { Point } from "../../model/model.js";
import { leastSquares } from "../../numerics/least-squares.js";
import type { HullBuilder } from "./builder.js";

/** A membrane of an end bay, by its two nodes on the end frame. */
interface EndStrip {
  nodes: [number, number];
  thickness: number;
  /** Its EA. */
  stiffness: number;
}

function stripsAt({ structure, spacing }: HullBuilder, frame: number, places: Point[]): EndStrip[] {
  return structure.membranes.flatMap(({ nodes, material }): EndStrip[] => {
    const [a, b, ...rest] = nodes.filter((node) => structure.nodes[node][0] === frame * spacing);
    if (b === undefined || rest.length > 0) return [];
    const { thickness, stiffenerThickness, shearModulus, along } = material;
    const width = Math.hypot(places[b][0] - places[a][0], places[b][1] - places[a][1]);
    return [
      {
        nodes: [a, b],
        thickness: thickness * shearModulus,
        stiffness: (thickness + stiffenerThickness) * width * along.modulus,
      },
    ];
  });
}

/** Adds terms to how nodes move along the ship, in place of any support. */
function follow({ structure }: HullBuilder, terms: Map<number, Term>): void {
  structure.supports = structure.supports.filter(({ node, freedom }) => freedom !== "x" || !terms.has(node));
  const ties = new Map(structure.ties.filter(({ freedom }) => freedom === "x").map((tie) => [tie.node, tie]));
  for (const [node, term] of terms) {
    const tie = ties.get(node);
    if (tie) tie.masters.push(term);
    else if (term.node !== node) structure.ties.push({ node, freedom: "x", masters: [term] });
  }
}

const placesOf = ({ structure }: HullBuilder): Point[] => structure.nodes.map(([, y, z]) => [y, z]);

/**
 * Gives the last frame the first one's shape. Free warping would otherwise let the two lean apart with no shear.
 * It may also stretch evenly across and up, which makes good what linear ties miss of its rotations.
 */
function repeatShape(builder: HullBuilder): void {
  const { structure, points, centroid, master, bays } = builder;
  const stretch = builder.freeNode(bays, centroid);
  const first = new Map(builder.platingNodes(0));
  for (const [point, node] of builder.platingNodes(bays)) {
    const [twin, lever] = [first.get(point), minus(points[point], centroid)];
    if (twin === undefined) continue;
    (["y", "z"] as const).forEach((freedom, axis) => {
      const masters: Term[] = [
        { node: twin, freedom, weight: 1 },
        { node: master, freedom, weight: 1 },
        { node: master, freedom: "rx", weight: leftOf(lever)[axis] },
        { node: stretch, freedom, weight: lever[axis] / builder.spacing },
      ];
      structure.ties.push({ node, freedom, masters });
    });
  }
}

/** Every frame warps as the first does, in any shape, as in an endless prism. */
export function warpAlike(builder: HullBuilder): void {
  const terms = new Map<number, Term>();
  for (let frame = 1; frame <= builder.bays; frame++) {
    for (const [point, node] of builder.platingNodes(frame))
      terms.set(node, { node: builder.node(0, point), freedom: "x", weight: 1 });
  }
  for (const [, node] of builder.platingNodes(0)) terms.set(node, { node, freedom: "x", weight: 1 });
  follow(builder, terms);
  repeatShape(builder);
  // A shape that is a plane is a rigid motion, which these springs stop.
  const places = placesOf(builder);
  const strips = stripsAt(builder, 0, places);
  for (const axis of [undefined, 0, 1]) {
    const lever = (node: number): number => (axis === undefined ? 1 : places[node][axis] - builder.centroid[axis]);
    const shares = strips.flatMap(({ nodes, stiffness }) =>
      nodes.map((node) => ({ node, force: stiffness * lever(node) })),
    );
    const size = shares.reduce((sum, { node, force }) => sum + force * lever(node), 0);
    builder.structure.springs.push({
      terms: shares.map(({ node, force }) => ({ node, freedom: "x", weight: force / size })),
      stiffness: size / builder.spacing,
    });
  }
}

/** Each end warps in St Venant's shape by an amount of its own, and so takes no bimoment. */
export function warpEnds(builder: HullBuilder, pressed: boolean): void {
  const places = placesOf(builder);
  for (const frame of [0, builder.bays]) {
    const strips = stripsAt(builder, frame, places);
    const walls = strips.map(({ nodes, thickness }) => straightWall(places, nodes, thickness));
    const { warping } = freeWarping(places.length, walls);
    // At two Gauss points of each strip. Less its plane, the shape takes no axial force or bending moment.
    const sampled = (valueAt: (node: number) => number): Float64Array =>
      new Float64Array(
        strips.flatMap(({ nodes: [a, b], stiffness }) =>
          [-1, 1].map(
            (side) =>
              Math.sqrt(stiffness) * (valueAt(a) + valueAt(b) + (side * (valueAt(b) - valueAt(a))) / Math.sqrt(3)),
          ),
        ),
      );
    const plane = [() => 1, (node: number) => places[node][0], (node: number) => places[node][1]];
    const [factors] = leastSquares(plane.map(sampled), [sampled((node) => warping[node])]);
    const nodes = [...new Set(strips.flatMap((strip) => strip.nodes))];
    const shape = nodes.map((node) => plane.reduce((rest, part, i) => rest - factors[i] * part(node), warping[node]));
    const largest = Math.max(...shape.map(Math.abs));
    const area =
      Math.max(
        ...nodes.map((node) =>
          Math.hypot(places[node][0] - builder.centroid[0], places[node][1] - builder.centroid[1]),
        ),
      ) ** 2;
    // A square tube does not warp.
    if (largest < 1e-6 * area) continue;
    const amount = builder.freeNode(frame, builder.centroid);
    follow(
      builder,
      new Map(nodes.map((node, i) => [node, { node: amount, freedom: "x", weight: shape[i] / largest }])),
    );
  }
  // Pressure may bend the two ends of a longer model differently. Its frames are then enough to keep its shape.
  if (!pressed || builder.bays <= 2) repeatShape(builder);
}
