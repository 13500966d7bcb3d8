// Moment against curvature of a 3-D hull, in hogging and in sagging.
import { MM_PER_M, NMM_PER_MNM } from "../../base/constants.js";
import type { Sense } from "../../base/sense.js";
import type { Tears } from "../../geometry/cracks.js";
import { survivingSlots } from "../../geometry/divide.js";
import { sectionOf } from "../../geometry/layout.js";
import { steelBlocks } from "../../geometry/blocks.js";
import { firstYieldMoment, propertiesOf } from "../../geometry/properties.js";
import { endMoment } from "../../mesh/hull/held-loads.js";
import type { HullMesh } from "../../mesh/hull/mesh.js";
import type { Model } from "../../model/model.js";
import type { StructureStep } from "../../solver/assembly/structure-system.js";
import { withTeam, type Team } from "../../solver/threads/team.js";
import type { Analysis, BendOptions } from "../method.js";
import { curveAssumptions, earlyCollapseWarnings, frameTearWarnings, modelWarnings } from "../notes.js";
import { bendingOptions, checkThreads, inEachSense } from "../options.js";
import {
  entriesOf,
  mapSenses,
  type AnyResult,
  type BendingOptions,
  type BendingResult,
  type Branch,
  type BySenseAsked,
  type NeutralAxis,
  type OneSense,
} from "../result.js";
import { tensionSide } from "../section/path.js";
import { neutralAxisOf } from "../section/recorder.js";
import { joinedBranch, throughTears, type Tear } from "../tearing.js";
import { chosenSteps, meshView } from "../view.js";
import { FailureLog } from "./failures.js";
import { hullAssumptions, hullWarnings } from "./notes.js";
import { bendHull, prepareHull, type HullPoint, type PreparedHull } from "./path.js";

export interface HullOptions extends Omit<BendOptions, "sense" | "refine"> {
  /** Default: the machine's cores. Results do not depend on it. */
  threads?: number;
}

/** `steps` come with the option `states`. */
export interface HullAnalysis extends Analysis<"3d"> {
  mesh: HullMesh;
  steps?: BySenseAsked<StructureStep[]>;
}

interface Bent {
  branch: Branch;
  steps: StructureStep[];
  stalled: boolean;
  tear?: Tear;
}

function axisIn({ planes }: HullPoint, bay: number): NeutralAxis {
  const { strain, gradient, origin } = planes[bay - 1];
  const bent = Math.hypot(...gradient) > 1e-12 * Math.abs(strain) + 1e-18;
  return bent
    ? neutralAxisOf(strain, gradient, origin)
    : { height: strain === 0 ? origin[1] / MM_PER_M : null, rotation: 0 };
}

function bend(hull: PreparedHull, sense: Sense, options: Required<BendingOptions> & BendOptions): Bent {
  const { model, mesh, gauge } = hull;
  const { angle, stepScale, states: keep, onProgress } = options;
  const side = tensionSide(sense, angle);
  const surviving = new Map(survivingSlots(mesh.layout, model).map((slot, index) => [slot, index]));
  const indices = mesh.layout.slots.map((slot) => surviving.get(slot));
  const log = new FailureLog(hull, indices);
  const all: StructureStep[] = [];
  let step = 0;
  const path = bendHull(hull, side, {
    stepScale,
    watch({ moments }, results, displacements) {
      log.record(results);
      if (keep) all.push({ displacements, results });
      onProgress?.({ sense, step: step++, moment: Math.max(...moments) / NMM_PER_MNM });
    },
  });

  const { bay, counts, stalled } = path;
  // Held loads may bend the failing bay the other way at first. The curve starts once they no longer do.
  const first = Math.max(
    0,
    path.points.findIndex(({ moments }) => moments[bay - 1] >= 0),
  );
  const [points, steps] = [path.points.slice(first), all.slice(first)];
  const slots = [...indices.keys()].filter((slot) => indices[slot] !== undefined);
  const states = steps.map(({ results }, i) => ({
    strain: slots.map((slot) => gauge.mean(results, "strain", bay, slot)),
    stress: slots.map((slot) => gauge.mean(results, "stress", bay, slot)),
    neutralAxis: axisIn(points[i], bay),
  }));
  const curve = {
    curvature: points.map(({ curvature }) => curvature * MM_PER_M),
    moment: points.map(({ moments }) => moments[bay - 1] / NMM_PER_MNM + 0),
    failures: log.failures(path.points, first),
    ...(keep && { states }),
    bay,
    ...counts,
  };
  if (path.peak === undefined)
    return { branch: { status: "incomplete", ultimateMoment: null, reason: path.reason, ...curve }, steps, stalled };
  const branch: Branch = {
    status: "complete",
    ultimateMoment: curve.moment[path.peak - first],
    ultimateCurvature: curve.curvature[path.peak - first],
    firstYieldMoment: firstYieldMoment(steelBlocks(mesh.layout, model), side, model.loads.axialForce),
    neutralAxis: axisIn(path.points[path.peak], bay),
    ...curve,
  };
  return { branch, steps, stalled, tear: path.tear && { ...path.tear, index: indices[path.tear.index ?? 0] } };
}

export function bendInThreeD(model: Model, given: BendOptions, team: Team): HullAnalysis {
  const options = { ...given, ...bendingOptions(model, given) };
  const prepared = (tears?: Tears): PreparedHull =>
    prepareHull(model, options.curves, { bays: options.bays, angle: options.angle, tears }, team);
  const hull = prepared();
  const { mesh, section, system } = hull;
  const plateNames = sectionOf(model).plates.map(({ name }) => name);
  const bent = inEachSense(options, (sense) => {
    const loads = { side: tensionSide(sense, options.angle), pulled: model.loads.axialForce > 0 };
    const stages = throughTears(section.elements, loads, (tears) =>
      bend(tears ? prepared(tears) : hull, sense, options),
    );
    const { branch, from, warnings } = joinedBranch(sense, stages, plateNames);
    const steps = options.states ? from.map(([stage, step]) => stages[stage].steps[step]) : [];
    return { branch, steps, warnings, stalled: stages[stages.length - 1].stalled };
  });
  const branches = mapSenses(bent, ({ branch }) => branch);
  const elements = [...new Set(mesh.bays)].flatMap((bay) => bay.elements.filter((element) => element !== undefined));
  const curvesOf = (each: typeof elements): Analysis["curves"] => each.map((element) => hull.curves.ofElement(element));
  const stalled = entriesOf(bent).flatMap(([sense, one]) => (one.stalled ? sense : []));
  const result: AnyResult<"3d"> = {
    name: model.name,
    model: "3d",
    curves: options.curves,
    angle: options.angle,
    properties: propertiesOf(mesh.layout, model),
    hull: {
      bays: mesh.bays.length,
      length: (mesh.bays.length * mesh.spacing) / MM_PER_M,
      half: mesh.half,
      unknowns: system.size,
    },
    ...branches,
    assumptions: [...hullAssumptions(model, mesh), ...curveAssumptions(model, options.curves)],
    warnings: [
      ...modelWarnings(model, { ...section, elements }, curvesOf(elements)),
      ...(options.curves === "physical" ? earlyCollapseWarnings(section, branches) : []),
      ...hullWarnings(mesh, branches, stalled),
      ...entriesOf(bent).flatMap(([, { warnings }]) => warnings),
      ...frameTearWarnings(branches),
    ],
  };
  const analysis = { result, section, curves: curvesOf(section.elements), mesh };
  if (!options.states) return analysis;
  const steps = mapSenses(bent, (one) => one.steps);
  // The deck carries the held loads and, on its end, the first curve's highest moment.
  const [[sense, { moment }]] = entriesOf(branches);
  const structure = { ...mesh.structure, referenceLoads: endMoment(mesh, tensionSide(sense, options.angle)) };
  const exported = {
    series: mapSenses(steps, (own) => ({ structure, steps: own })),
    decks: { mesh: { structure, loadFactor: NMM_PER_MNM * Math.max(0, ...moment) } },
  };
  const view = mapSenses(bent, (one) => meshView(mesh, one.steps, chosenSteps(one.branch)));
  return { ...analysis, steps, exported, view };
}

/** The result, with the mesh, elements and curves that it came from. */
export async function hullAnalysis(model: Model, options: HullOptions & OneSense = {}): Promise<HullAnalysis> {
  checkThreads(options.threads);
  return withTeam(options.threads, (team) => bendInThreeD(model, options, team));
}

/** Bends a 3-D model of the hull past its peak. */
export async function analyseHull<Senses extends Sense = Sense>(
  model: Model,
  options: HullOptions & OneSense<Senses> = {},
): Promise<BendingResult<"section" | "3d", Senses>> {
  return (await hullAnalysis(model, options)).result as BendingResult<"3d", Senses>;
}
