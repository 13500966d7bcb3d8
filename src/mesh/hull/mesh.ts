// Turns a model into a hull of bars, membranes and beams. Units: N and mm, with x along the ship.
// Frame 0 is a plane of symmetry. The last frame stays plane, and is free to move and turn.
import { InputError, type Problem } from "../../base/errors.js";
import type { Structure } from "../../elements/structure.js";
import type { Tears } from "../../geometry/cracks.js";
import { elementsOf } from "../../geometry/divide.js";
import type { SectionElement } from "../../geometry/elements.js";
import { layOut, sectionOf, withoutOpenings, type Layout } from "../../geometry/layout.js";
import { distance, moved } from "../../geometry/line.js";
import { areaAverage } from "../../materials/panel.js";
import { rangeProblems } from "../../model/hull/ranges.js";
import { LIMITS } from "../../model/limits.js";
import type { Model, Point } from "../../model/model.js";
import { hullSchema, type HullInput } from "../../model/schema/hull.js";
import { refuse } from "../refusals.js";
import { baysOf, type Bay } from "./bays.js";
import { HullBuilder, type Addition, type Longitudinal } from "./builder.js";
import { warpAlike, warpEnds } from "./end-warping.js";
import { addFrames, frameAt } from "./frames.js";
import { cheapest, girthOf, withCrossDeck } from "./girth.js";
import { heldLoads, type HeldLoads } from "./held-loads.js";
import { addPlating, CROSS_DECK, type HullCurves } from "./plating.js";

/** Longitudinal elements in the whole hull. */
const MOST_ELEMENTS = 200_000;

export interface MeshOptions {
  /** For a model that does not say. Default 1. */
  bays?: number;
  /** Of the moment, in degrees from vertical bending. */
  angle: number;
  /** Models both sides of a symmetric hull. */
  whole?: boolean;
  curves: HullCurves;
  /** Scales the stiffness of assumed frames. */
  frameStiffness?: number;
  tears?: Tears;
  /** Prepares the ends for a torque, even if the model has none. */
  twisted?: boolean;
}

export interface HullMesh extends Omit<HeldLoads, "loads"> {
  /** With its constant loads but the torque, and no reference loads. */
  structure: Structure;
  layout: Layout;
  bays: Bay[];
  spacing: number;
  /** It is the side of positive y. */
  half: boolean;
  /** The inner frames need not stay plane. */
  warping: boolean;
  /** How the ends warp under a torque. Without one they stay plane. */
  endWarping?: NonNullable<HullInput["endWarping"]>;
  /** The last frame's node, through which the axial force acts. */
  master: number;
  longitudinals: Longitudinal[];
  additions: Addition[];
  /** The names of the plates that stand on an assumed frame anywhere. */
  assumedPlates: string[];
  warnings: Problem[];
}

/** The model's frame spacing, or the commonest where every plate has its own. */
function bayLength(model: Model, elements: SectionElement[]): number {
  const areas = new Map<number, number>();
  for (const { panel, area } of elements) areas.set(panel.span, (areas.get(panel.span) ?? 0) + area);
  if (model.frameSpacing !== undefined && areas.has(model.frameSpacing)) return model.frameSpacing;
  return [...areas].reduce((most, next) => (next[1] > most[1] ? next : most))[0];
}

/** Weighted by stiffness. */
export function centroidOf(elements: (SectionElement | undefined)[]): Point {
  let [stiffness, first]: [number, Point] = [0, [0, 0]];
  for (const element of elements) {
    if (!element) continue;
    const weight = element.area * areaAverage(element.panel, "E");
    [stiffness, first] = [stiffness + weight, moved(first, element.centroid, weight)];
  }
  return moved([0, 0], first, 1 / stiffness);
}

/**
 * Plating of area A on frames L apart stands up to yield if they resist with 4σA/L. This EI gives that from a
 * cantilever of the section's whole size, with the whole area at its tip.
 */
function assumedRigidity(elements: SectionElement[], centroid: Point, spacing: number): number {
  const squash = elements.reduce((sum, { area, panel }) => sum + area * areaAverage(panel, "yield"), 0);
  const size =
    2 * elements.reduce((most, each) => Math.max(most, distance(each.centroid, centroid) + each.width / 2), 0);
  return ((4 * squash) / spacing) * (size ** 3 / 3);
}

/** Stops heave, and in a whole hull sway and roll too. The loads balance, so these supports carry nothing. */
function holdStill(builder: HullBuilder, bays: Bay[]): void {
  const { points, half, structure } = builder;
  const nodes = [...frameAt(builder, bays, 0).present].flatMap((strip) => strip.nodes);
  const [left, right] = [1, -1].map((sign) => nodes[cheapest(nodes, (node) => sign * points[node][0])]);
  const at = (point: number): number => builder.node(0, point);
  structure.supports.push({ node: at(right), freedom: "z" });
  if (!half) structure.supports.push({ node: at(right), freedom: "y" }, { node: at(left), freedom: "z" });
}

/** Like bays on assumed frames, with no load across them. */
function isPlainPrism({ cracks, damage, loads }: Model, hull: HullInput): boolean {
  const { webFrames, webs, bulkheads, crossTies, scantlings, holds, hatches, draught } = hull;
  const added = [webFrames, webs, bulkheads, crossTies, scantlings, holds].some(({ length }) => length > 0);
  const local = [...cracks, ...damage].some(({ bays }) => bays);
  return !added && !local && !hatches && draught === undefined && loads.shearForce === 0;
}

function bayCount(model: Model, hull: HullInput, given: number | undefined, slots: number): number {
  const count = hull.bays ?? given ?? 1;
  if (!(Number.isInteger(count) && count >= 1 && count <= LIMITS.bays))
    throw new InputError(`bays must be a whole number from 1 to ${LIMITS.bays}`);
  if (count * slots > MOST_ELEMENTS)
    throw new InputError(`${count} bays of ${slots} elements are too many: the limit is ${MOST_ELEMENTS} in all`);
  const problems = rangeProblems(model, count);
  if (problems.length > 0) throw new InputError(problems);
  return count;
}

export function meshHull(model: Model, options: MeshOptions): HullMesh {
  const { bays: given, angle, curves, frameStiffness = 1, tears } = options;
  const { symmetric, plates } = sectionOf(model);
  const hull = model.hull ?? hullSchema.parse({});
  refuse(model, "effectiveness", "has no place in the 3-D model, whose plating takes what its joints pass to it");
  refuse(model, "onPillars", "is beyond the 3-D model, which has no pillars");
  const endWarping = options.twisted || model.loads.torque ? (hull.endWarping ?? "free") : undefined;
  const warping = hull.warping ?? (endWarping === "restrained" || !isPlainPrism(model, hull));
  if (endWarping === "restrained" && !warping)
    throw new InputError({
      path: ["hull", "warping"],
      message: "with its ends restrained, a hull under torque must be free to warp between them",
    });
  if (warping || endWarping)
    refuse(
      model,
      "openings",
      "would cut the shear in every frame space, so the 3-D model takes them only in a plain prism with no torque",
    );
  const layout = layOut(model, angle);
  const bays = baysOf(model, hull, layout, bayCount(model, hull, given, layout.slots.length), tears);
  const whole = elementsOf(withoutOpenings(layout), { ...model, damage: [] });
  const spacing = bayLength(model, whole.elements);
  const flawless = model.cracks.length + model.damage.length + hull.frameCracks.length === 0;
  const level = hull.crossTies.every(({ from, to }) => from[0] * to[0] >= 0 || distance([-from[0], from[1]], to) <= 1);
  const half = symmetric && angle % 180 === 0 && !options.whole && !endWarping && flawless && level;
  const centroid = centroidOf(bays[bays.length - 1].elements);
  const girth = girthOf(whole, symmetric);
  const decked = hull.hatches ? withCrossDeck(girth, hull.hatches.edge) : girth;
  const builder = new HullBuilder(decked, bays.length, spacing, half, centroid);
  if (!warping) for (let frame = 1; frame < bays.length; frame++) builder.keepPlane(frame);

  addPlating(builder, bays, { ...hull, warping }, layout, curves);
  const rigidity = frameStiffness * assumedRigidity(whole.elements, centroid, spacing);
  const assumed = addFrames(builder, bays, { model, hull, layout, whole, curves, rigidity });
  holdStill(builder, bays);
  const { loads, moments, imbalance } = heldLoads(builder, bays, layout, model.loads);
  if (endWarping === "free" && !warping) warpAlike(builder);
  else if (endWarping === "free")
    warpEnds(
      builder,
      bays.some(({ forces }) => forces.some(Boolean)),
    );

  const { structure, master, longitudinals, additions, warnings } = builder;
  structure.constantLoads = loads;
  if (given !== undefined && given !== bays.length)
    warnings.push({ message: `the model gives ${bays.length} bays, so the ${given} asked for are ignored` });
  const names = [...assumed].map(({ slot }) =>
    slot === undefined ? CROSS_DECK : plates[layout.slots[slot].member.plate].name,
  );
  const assumedPlates = [...new Set(names)];
  return {
    structure,
    layout,
    bays,
    spacing,
    half,
    warping,
    endWarping,
    master,
    longitudinals,
    additions,
    moments,
    imbalance,
    assumedPlates,
    warnings,
  };
}
