// A section in shells, from one mid-span over its frames to another. One end is a plane of symmetry. The other stays
// plane, and carries the axial force and the moment.
import { N_PER_MN } from "../../base/constants.js";
import { InputError } from "../../base/errors.js";
import type { Freedom, Term } from "../../elements/structure.js";
import { layOut, sectionOf } from "../../geometry/layout.js";
import { distance, dot, minus } from "../../geometry/line.js";
import { steelBlocks, type SteelBlock } from "../../geometry/blocks.js";
import { areaMoments } from "../../geometry/properties.js";
import type { Model, Point } from "../../model/model.js";
import { connectedGroups } from "../../numerics/groups.js";
import { addFreeNode, extrude, framesOf, type Prism } from "./extrude.js";
import { facesOf } from "./faces.js";
import { patternOf, type Field } from "./fields.js";
import { addFrames } from "./frames.js";
import { isCoarse, outlineOf, type Outline, type OutlineOptions } from "./outline.js";
import { platingOf, type Vertex } from "./plating.js";
import { sizeAlong } from "./sizes.js";
import { stationsOf, type Stations } from "./stations.js";

/** Steel whose elastic stress is above this share of yield, when the section first yields, stays in tension. */
const SURELY_STRETCHED = 0.2;
/** Symmetry clamps the plating beside steel on the centreline. That may be no more than this share of the breadth. */
const MOST_CLAMPED = 0.07;
/** The end plane yields as this share of the model's length would. */
const END_COMPLIANCE = 1e-3;

export interface SectionMeshOptions {
  /** The unit vector towards the side that the moment stretches. */
  side: Point;
  bays?: number;
  refine?: number;
  /** Models both sides of a symmetric section. */
  whole?: boolean;
}

/** All of a mesh but its nodes and shells, so that its size is known before it is built. */
export interface SectionPlan {
  outline: Outline;
  stations: Stations;
  side: Point;
  /** It is one side of a symmetric section, and carries half of each load. */
  half: boolean;
  /** Of the whole section, weighted by Young's modulus. The axial force acts there. */
  centroid: Point;
  /** N, tension positive. */
  axialForce: number;
  refine: number;
}

export interface SectionMesh extends Prism, SectionPlan {
  /** The node whose displacement along the ship and two slopes are the end plane's. */
  end: number;
  /** Where along the ship the frame that holds the section is. */
  heldAt: number;
}

function tensionTest(blocks: SteelBlock[], side: Point, axialForce: number): (point: Point) => boolean {
  const { centroid, yy, zz, yz } = areaMoments(blocks, ({ E }) => E);
  const gradient: Point = [zz * side[0] - yz * side[1], yy * side[1] - yz * side[0]];
  const leverOf = (point: Point): number => dot(minus(point, centroid), gradient);
  const longest = blocks.reduce((most, { centre }) => Math.max(most, Math.abs(leverOf(centre))), 0);
  const axial = axialForce / areaMoments(blocks, (steel) => steel.yield).area;
  return (point) => axial + (Math.max(0, 1 - Math.abs(axial)) * leverOf(point)) / longest > SURELY_STRETCHED;
}

const onCentreline = ({ point }: Vertex): boolean => point[0] === 0;
const crossesCentreline = (vertex: Vertex): boolean =>
  onCentreline(vertex) && vertex.legs.some(({ to, curvature }) => !onCentreline(to) || curvature !== 0);

/** A half model would also stop steel on the centreline from twisting the plating that it stands on. */
function halfServes(model: Model, side: Point, fields: Field[]): boolean {
  if (!sectionOf(model).symmetric || model.damage.length > 0 || side[0] !== 0) return false;
  const ends = fields.map(({ legs }) => [legs[0].from, legs[legs.length - 1].to]);
  const halfBreadth = ends.flat().reduce((most, { point }) => Math.max(most, point[0]), 0);
  return (
    fields.some(({ legs }) => legs.some(({ from }) => crossesCentreline(from))) &&
    fields.every(({ width }, i) => ends[i].filter(onCentreline).length !== 1 || width <= MOST_CLAMPED * halfBreadth)
  );
}

export function planSection(model: Model, { side, bays = 1, refine = 1, whole }: SectionMeshOptions): SectionPlan {
  const plating = platingOf(model);
  const blocks = steelBlocks(layOut(model), model);
  if (plating.length === 0 || blocks.length === 0)
    throw new InputError({ message: "the damage leaves nothing of the section", path: ["damage"] });
  const pattern = patternOf(facesOf(plating));
  const half = !whole && halfServes(model, side, pattern.fields);
  const axialForce = N_PER_MN * model.loads.axialForce;
  const options: OutlineOptions = {
    refine,
    staysInTension: tensionTest(blocks, side, axialForce),
    shareAt: ([y]) => (half ? (Math.abs(y) < 1e-6 ? 0.5 : Number(y > 0)) : 1),
  };
  const spans = [...new Set(plating.map(({ strake }) => strake.span))];
  const mayBuckle = pattern.fields.filter(({ legs }) => !isCoarse(legs, options));
  const stations = stationsOf(spans, bays, sizeAlong(mayBuckle, spans) / refine);
  const { centroid } = areaMoments(blocks, ({ E }) => E);
  return { outline: outlineOf(pattern, options), stations, side, half, centroid, axialForce, refine };
}

/** The points of each connected piece, the largest first. */
export function piecesOf({ strips }: Outline): number[][] {
  const pieces = connectedGroups(strips, ({ ends }) => ends).map((own) => [
    ...new Set(own.flatMap(({ ends }) => ends)),
  ]);
  return pieces.sort((a, b) => b.length - a.length);
}

/** The last frame holds the section where it is. Every frame holds a loose piece to the largest one. Returns its x. */
function holdInPlace(
  { structure, outline, stations, nodeAt }: Prism,
  centroid: Point,
  mirrorPoints: Set<number>,
): number {
  const holds = piecesOf(outline).map((piece) => {
    const own = new Set(piece);
    const offset = ({ ends }: Outline["strips"][number]): number => Math.abs(outline.points[ends[0]][1] - centroid[1]);
    const strip = outline.strips
      .filter(({ ends, part }) => own.has(ends[0]) && part === "plating")
      .reduce((best, next) => (offset(next) < offset(best) ? next : best));
    const freedoms: Freedom[] = piece.some((point) => mirrorPoints.has(point)) ? ["z"] : ["y", "z"];
    return { point: strip.ends[0], freedoms, frames: framesOf(stations, strip.strake.span).stations };
  });
  const [main, ...loose] = holds;
  const node = nodeAt(main.point, main.frames[main.frames.length - 1]);
  for (const freedom of main.freedoms) structure.supports.push({ node, freedom });
  for (const { point, freedoms, frames } of loose) {
    for (const station of frames) {
      for (const freedom of freedoms) {
        const masters = [{ node: nodeAt(main.point, station), freedom, weight: 1 }];
        structure.ties.push({ node: nodeAt(point, station), freedom, masters });
      }
    }
  }
  return structure.nodes[node][0];
}

function addEnds(prism: Prism, { half, centroid }: SectionPlan): number {
  const { structure, outline, stations, length, nodeAt } = prism;
  const end = addFreeNode(prism, centroid, length);
  const stiffness = outline.points.map(() => 0);
  for (const { ends, thickness, share, steel } of outline.strips) {
    const area = share * thickness * distance(outline.points[ends[0]], outline.points[ends[1]]);
    for (const point of ends) stiffness[point] += (steel.E * area) / 2 / (END_COMPLIANCE * length);
  }
  const term = (node: number, freedom: Freedom, weight: number = 1): Term => ({ node, freedom, weight });
  if (half) structure.supports.push({ node: end, freedom: "rz" });
  for (const point of outline.points.keys()) {
    for (const freedom of ["x", "ry", "rz"] as const) structure.supports.push({ node: nodeAt(point, 0), freedom });
    const node = nodeAt(point, stations.x.length - 1);
    const [, y, z] = structure.nodes[node];
    structure.sliders.push({
      gap: [term(node, "x"), term(end, "x", -1), term(end, "ry", centroid[1] - z), term(end, "rz", y - centroid[0])],
      slopes: [[term(end, "ry")], [term(end, "rz")]],
      slides: [[term(node, "z", -1)], [term(node, "y")]],
      stiffness: stiffness[point],
    });
    structure.ties.push({ node, freedom: "ry", masters: [term(end, "ry")] });
    if (half) structure.supports.push({ node, freedom: "rz" });
    else structure.ties.push({ node, freedom: "rz", masters: [term(end, "rz")] });
  }
  return end;
}

/** The load factor is the whole section's moment, N·mm. */
export function meshSection(plan: SectionPlan): SectionMesh {
  const { outline, stations, side, half, centroid, axialForce } = plan;
  const prism = extrude(outline, stations);
  const { structure, nodeAt } = prism;
  const mirrorPoints = new Set(
    [...outline.pointOf].flatMap(([vertex, point]) => (half && crossesCentreline(vertex) ? point : [])),
  );
  for (const point of mirrorPoints) {
    for (const station of stations.x.keys()) {
      const atEnd = station === 0 || station === stations.x.length - 1;
      const freedoms: Freedom[] = atEnd ? ["y", "rx"] : ["y", "rx", "rz"];
      for (const freedom of freedoms) structure.supports.push({ node: nodeAt(point, station), freedom });
    }
  }
  addFrames(prism, mirrorPoints);
  const heldAt = holdInPlace(prism, centroid, mirrorPoints);
  const end = addEnds(prism, plan);
  const share = half ? 0.5 : 1;
  structure.constantLoads.push({ node: end, freedom: "x", value: share * axialForce });
  structure.referenceLoads.push(
    { node: end, freedom: "ry", value: share * side[1] },
    { node: end, freedom: "rz", value: -share * side[0] },
  );
  return { ...plan, ...prism, end, heldAt };
}
