// A 3-D hull bent in one direction until it is past its peak.
import { NMM_PER_MNM } from "../../base/constants.js";
import { InputError } from "../../base/errors.js";
import { membersOf } from "../../elements/structure.js";
import type { Tears } from "../../geometry/cracks.js";
import { elementsOf } from "../../geometry/divide.js";
import type { DividedSection } from "../../geometry/elements.js";
import { dot } from "../../geometry/line.js";
import { curveCache } from "../../materials/curves/families.js";
import { STATE } from "../../materials/laws/state.js";
import { cheapest } from "../../mesh/hull/girth.js";
import { endMoment } from "../../mesh/hull/held-loads.js";
import { meshHull, type HullMesh } from "../../mesh/hull/mesh.js";
import type { HullCurves } from "../../mesh/hull/plating.js";
import type { Model, Point } from "../../model/model.js";
import { StructureSystem, type Mechanism, type StructureResults } from "../../solver/assembly/structure-system.js";
import { followPath } from "../../solver/path/follow-path.js";
import type { Counts, PathFailure, PathPoint } from "../../solver/path/path.js";
import { STABLE_BRANCH } from "../../solver/path/strategies.js";
import type { Team } from "../../solver/threads/team.js";
import type { CapacitySetUp } from "../method.js";
import { elementCurves, typicalYieldStrain, type CurveSource } from "../section/capacity.js";
import { STALLED } from "../section/path.js";
import { CrackWatch, TORN_AT_REST, type Tear } from "../tearing.js";
import { HullGauge, type Plane } from "./gauge.js";
import { unitTorque, type UnitTorque } from "./torque.js";

/** The path is followed until the moment is below this share of its peak. */
export const FALL = 0.9;
/** A moment that will not fall is followed until a bay has this many times the curvature of first yield. */
const FURTHEST = 20;
/** The end's constraints are linear, and misstate the moment by half the square of its rotation, rad. */
const MOST_ROTATION = 0.2;
const MOST_STEPS = 600;

const REASONS: Record<PathFailure, string> = {
  ...STALLED,
  singular: "the hull has no stiffness against this moment",
  "constant load": "the hull cannot carry its pressures and forces, even with no moment added",
};

const UNSETTLED = "the iteration did not converge under the pressures and forces, even with no moment added";

export interface HullSetUp extends CapacitySetUp {
  /** Scales the stiffness of assumed frames. */
  frameStiffness?: number;
  /** Models both sides of a symmetric hull. */
  whole?: boolean;
  tears?: Tears;
  twisted?: boolean;
}

export interface PreparedHull {
  model: Model;
  mesh: HullMesh;
  /** With every crack and damage, whatever its bays. */
  section: DividedSection;
  curves: HullCurves;
  system: StructureSystem;
  gauge: HullGauge;
  /** If its ends are prepared for one. */
  torque?: UnitTorque;
}

function placeOf({ structure, spacing }: HullMesh, node: number): string {
  const [x, y, z] = structure.nodes[node];
  const member = membersOf(structure).find(({ nodes }) => nodes.includes(node));
  return `frame ${Math.round(x / spacing)}, ${member ? `"${member.name}" ` : ""}at [${Math.round(y)}, ${Math.round(z)}]`;
}

function looseError(mesh: HullMesh, { node, freedom, position: [, y, z] }: Mechanism): InputError {
  const motion = { x: "move along the ship", y: "move sideways", z: "move up and down" }[freedom as string] ?? "turn";
  return new InputError({
    path: ["hull"],
    point: [y, z],
    place: placeOf(mesh, node),
    message: `the hull is a mechanism here: it is free to ${motion}. Give it a web frame or a web, or see whether damage has cut it loose`,
  });
}

export function prepareHull(model: Model, source: CurveSource, setUp: HullSetUp, team?: Team): PreparedHull {
  const { bays, angle = 0, curvesOf, frameStiffness, whole, tears, twisted } = setUp;
  const cache = typeof source === "string" ? curveCache(source) : source;
  const curves: HullCurves = {
    ofPanel: cache,
    ofElement(element) {
      const [own] = elementCurves({ nodes: [], elements: [element] }, model, cache);
      return curvesOf ? curvesOf(element, own) : own;
    },
  };
  const mesh = meshHull(model, { bays, angle, whole, curves, frameStiffness, tears, twisted });
  const torque = mesh.endWarping && unitTorque(mesh);
  for (const load of torque?.loads ?? [])
    mesh.structure.constantLoads.push({ ...load, value: NMM_PER_MNM * (model.loads.torque ?? 0) * load.value });
  const system = new StructureSystem(mesh.structure, team);
  const loose = system.mechanism();
  if (loose) throw looseError(mesh, loose);
  return { model, mesh, section: elementsOf(mesh.layout, model), curves, system, gauge: new HullGauge(mesh), torque };
}

/** N·mm and 1/mm. */
export interface HullPoint {
  /** The average over the model's length. */
  curvature: number;
  /** In each bay. */
  moments: number[];
  planes: Plane[];
}

export type HullPath = {
  points: HullPoint[];
  /** Where it fails, from 1. */
  bay: number;
  counts: Counts;
  /** It ended because it could go no further. */
  stalled: boolean;
  /** It ended because a crack began to tear. Its `index` is the slot's. */
  tear?: Tear;
} & ({ peak: number; reason?: undefined } | { peak?: undefined; reason: string });

export interface HullPathOptions {
  stepScale?: number;
  /** Told of each point. Without it, the path ends as soon as the peak is sure. */
  watch?: (point: HullPoint, results: StructureResults, displacements: Float64Array, loadFactor: number) => void;
}

function yieldCurvatureOf(section: DividedSection, side: Point): number {
  const levers = section.elements.map(({ centroid }) => dot(centroid, side));
  const depth = levers.reduce((a, b) => Math.max(a, b)) - levers.reduce((a, b) => Math.min(a, b));
  return (2 * typicalYieldStrain(section)) / depth;
}

const tearsIn = ({ longitudinals }: HullMesh, results: StructureResults): number =>
  longitudinals.filter(({ kind, index }) => results[kind].state[index] & STATE.ruptured).length;

/** The bay that bends on while the others unload. Short of a peak, it is the one that is most bent. */
function failingBay(points: HullPoint[], factors: number[], side: Point): number {
  const peak = factors.indexOf(Math.max(...factors));
  const fallen = factors.findIndex((factor, i) => i > peak && factor < 0.95 * factors[peak]);
  const [before, after] = [peak === points.length - 1 ? undefined : points[peak], points.at(fallen)];
  const bend = (point: HullPoint | undefined, bay: number): number =>
    point ? dot(point.planes[bay].gradient, side) : 0;
  return after ? 1 + cheapest([...after.planes.keys()], (bay) => bend(before, bay) - bend(after, bay)) : 1;
}

export function bendHull(hull: PreparedHull, side: Point, { stepScale = 1, watch }: HullPathOptions = {}): HullPath {
  const { model, mesh, section, system, gauge } = hull;
  const length = mesh.bays.length * mesh.spacing;
  // A half model takes half the moment, so its travel is half its rotation.
  const travelPerCurvature = mesh.half ? length / 2 : length;
  const yieldCurvature = yieldCurvatureOf(section, side);
  const points: HullPoint[] = [];
  const factors: number[] = [];
  let [peakBend, share, tears, earlierTears, torn, settled] = [0, 1, 0, 0, false, false];

  const accept = (point: PathPoint, _: Float64Array, peak: PathPoint): boolean => {
    const [results, displacements] = [system.results(), system.nodalDisplacements()];
    const { loadFactor, travel } = point;
    const planes = mesh.bays.map((_bay, i) => gauge.plane(results, i + 1));
    const moments = gauge.heldMoments(displacements, model.loads.axialForce, side).map((held) => held + loadFactor);
    const reached = { curvature: travel / travelPerCurvature, moments, planes };
    const falling = loadFactor <= (factors.at(-1) ?? -1) * (1 + 1e-6);
    points.push(reached);
    factors.push(loadFactor);
    watch?.(reached, results, displacements, loadFactor);

    const bend = Math.max(reached.curvature, ...planes.map(({ gradient }) => dot(gradient, side))) / yieldCurvature;
    if (point === peak) [peakBend, earlierTears] = [bend, tears];
    tears = tearsIn(mesh, results);
    torn = tears > earlierTears;
    // Held loads may make the moment in a bay more than the end's, and its fall a smaller share.
    const most = Math.max(0, ...moments.map((moment) => moment - loadFactor));
    share = peak.loadFactor > 0 ? (loadFactor + most) / (peak.loadFactor + most) : 1;
    if (!falling) return settled && (share < FALL || bend > FURTHEST);
    // A moment that falls as plating tears may rise again to a higher peak. As for a section, the search runs to three times the
    // yield curvature, here that of the bay that is most bent.
    settled ||= bend >= 3 && (share < 0.99 || bend > 2 * peakBend);
    // So may one that falls while every bay straightens, since only a part of the section has given way.
    const mayRise = torn || bend < peakBend;
    if (share < 0.05 || (share < FALL && (!mayRise || settled))) return true;
    return settled && (!watch || bend > FURTHEST);
  };

  const cracks = new CrackWatch(
    mesh.bays.flatMap(({ elements }, i) =>
      elements.flatMap((element, index) => (element ? { element, index, bay: i + 1 } : [])),
    ),
  );
  const usage = (): number => {
    const results = system.results();
    return cracks.usage(({ index = 0, bay = 1 }) => gauge.mean(results, "strain", bay, index));
  };

  system.restart(mesh.structure.constantLoads, endMoment(mesh, side));
  const path = followPath(system, STABLE_BRANCH, {
    step: (stepScale * yieldCurvature * travelPerCurvature) / 6,
    stray: 0.015 * stepScale,
    mostSteps: Math.ceil(MOST_STEPS / Math.min(1, stepScale)),
    accept,
    ...(!cracks.idle && { usage }),
  });
  const tear = path.status === "complete" && path.atLimit ? cracks.nearest : undefined;
  const bay = (share === 1 && tear?.bay) || failingBay(points, factors, side);
  const followed = { points, bay, counts: path.counts, stalled: path.status === "stalled", tear };
  // A hull that stalls well below its peak has still shown that peak, unless a tear leaves room for a higher one.
  if (path.status === "stalled" && !(share < 0.99 && settled) && !(share < 0.95 && !torn))
    return {
      ...followed,
      reason: path.reason === "no convergence" && points.length === 0 ? UNSETTLED : REASONS[path.reason],
    };
  if (tear && points.length === 1) return { ...followed, reason: TORN_AT_REST };
  const peak = cheapest(points, ({ moments }) => -moments[bay - 1]);
  if (points[peak].curvature * length > MOST_ROTATION)
    return { ...followed, reason: "the model is so long that its end turns too far to be trusted: use fewer bays" };
  if (points[peak].moments[bay - 1] > 0) return { ...followed, peak };
  return { ...followed, reason: "the hull fails under its pressures and forces before the moment has this sense" };
}
