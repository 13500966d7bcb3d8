// Moment against curvature of a section in shells, with the plane section's beside it.
import { AnalysisError, InputError } from "../../base/errors.js";
import type { Sense } from "../../base/sense.js";
import { elementsOf } from "../../geometry/divide.js";
import { layOut, sectionOf } from "../../geometry/layout.js";
import { steelBlocks } from "../../geometry/blocks.js";
import { firstYieldMoment, propertiesOf } from "../../geometry/properties.js";
import { halved, patchesOf, QUADRATIC_REFINEMENT } from "../../mesh/shell/quadratic.js";
import { meshSection, planSection } from "../../mesh/shell/section.js";
import type { Model } from "../../model/model.js";
import type { StructureStep } from "../../solver/assembly/structure-system.js";
import { withTeam, type Team } from "../../solver/threads/team.js";
import { MM_PER_M, NMM_PER_MNM } from "../../base/constants.js";
import type { Analysis, BendOptions } from "../method.js";
import { bendingOptions, checkThreads, inEachSense } from "../options.js";
import {
  entriesOf,
  mapSenses,
  type AnyResult,
  type BendingResult,
  type Branch,
  type OneSense,
  type PlaneCurve,
} from "../result.js";
import { sectionAnalysis } from "../section/bending.js";
import { elementCurves } from "../section/capacity.js";
import { meshView } from "../view.js";
import { pathWarnings, sectionNotes } from "./notes.js";
import { bendShells, planShells } from "./path.js";
import { ShellRecorder } from "./recorder.js";

export interface ShellOptions extends Omit<BendOptions, "sense"> {
  /** Default: the machine's cores. Results do not depend on it. */
  threads?: number;
}

/** The plane section under the loads that the shells have, or why its curves refuse the model. */
function planeSection(model: Model, { curves, angle, sense }: BendOptions): Analysis | string {
  try {
    return sectionAnalysis({ ...model, loads: { ...model.loads, shearForce: 0, torque: 0 } }, { curves, angle, sense });
  } catch (error) {
    if (!(error instanceof InputError || error instanceof AnalysisError)) throw error;
    return `There is no plane section's moment to compare with: ${error.message}`;
  }
}

export function bendInShells(model: Model, given: BendOptions, team: Team): Analysis<"shell"> {
  const options = { ...given, ...bendingOptions(model, given) };
  const layout = layOut(model);
  const [section, blocks] = [elementsOf(layout, model), steelBlocks(layout, model)];
  const plateNames = sectionOf(model).plates.map(({ name }) => name);
  // Each sense has a mesh of its own, which is fine where that sense compresses it.
  const plans = inEachSense(options, (sense) => planShells(model, sense, options));

  const bent = mapSenses(plans, (plan, sense) => {
    const steps: StructureStep[] = [];
    const recorder = new ShellRecorder(section, plan);
    const path = bendShells(plan, sense, options, team, (mesh, system) => {
      const step = { displacements: system.nodalDisplacements(), results: system.results() };
      recorder.record(mesh, step);
      if (options.states) steps.push(step);
    });
    const { curvature, moment, peak } = path;
    const curve = {
      curvature,
      moment,
      failures: recorder.failures(plateNames, curvature, moment),
      ...(options.states && { states: recorder.states }),
      ...path.counts,
    };
    const branch: Branch =
      peak === undefined
        ? { status: "incomplete", ultimateMoment: null, reason: path.reason, ...curve }
        : {
            status: "complete",
            ultimateMoment: moment[peak],
            ultimateCurvature: curvature[peak],
            firstYieldMoment: firstYieldMoment(blocks, plan.side, model.loads.axialForce),
            neutralAxis: recorder.states[peak].neutralAxis,
            ...curve,
          };
    return { path, branch, steps };
  });

  const plane = planeSection(model, given);
  const paths = entriesOf(bent).map(([, { path }]) => path);
  const { mesh, unknowns } = paths.reduce((largest, next) => (next.unknowns > largest.unknowns ? next : largest));
  const notes = sectionNotes(model, mesh);
  const { half, length, stations, structure } = mesh;
  const result: AnyResult<"shell"> = {
    name: model.name,
    model: "shell",
    curves: options.curves,
    angle: options.angle,
    properties: propertiesOf(layout, model, blocks),
    hull: { bays: stations.bays, length: length / MM_PER_M, half, unknowns, elements: structure.shells.length },
    ...mapSenses(bent, ({ branch }) => branch),
    ...(typeof plane !== "string" && {
      section: mapSenses<Branch, PlaneCurve>(plane.result, ({ ultimateMoment, curvature, moment }) => ({
        ultimateMoment,
        curvature,
        moment,
      })),
    }),
    assumptions: [
      ...notes.assumptions,
      typeof plane === "string"
        ? plane
        : `The \`${options.curves}\` curves serve only the plane section that is shown for comparison.`,
    ],
    warnings: [...notes.warnings, ...entriesOf(bent).flatMap(([sense, { path }]) => pathWarnings(model, sense, path))],
  };
  // The rule's curves refuse no panel, so the report always has one to draw beside the shells' path.
  const analysis = {
    result,
    section,
    curves: typeof plane === "string" ? elementCurves(section, model, "csr") : plane.curves,
  };
  if (!options.states) return analysis;
  const exported = {
    series: mapSenses(bent, ({ path, steps }) => ({ structure: path.mesh.structure, steps })),
    decks: mapSenses(bent, ({ path: { mesh, travel } }) => {
      const refine = QUADRATIC_REFINEMENT * (options.refine ?? 1);
      const plan = halved(planSection(model, { side: mesh.side, bays: options.bays, refine }));
      return {
        structure: meshSection(plan).structure,
        patches: patchesOf(plan),
        travel,
        peak: NMM_PER_MNM * result.properties.plasticMoment,
      };
    }),
  };
  return { ...analysis, exported, view: mapSenses(bent, ({ path, steps }) => meshView(path.mesh, steps)) };
}

/** Meshes the model's section in shells, and bends it past its peak. */
export async function analyseShell<Senses extends Sense = Sense>(
  model: Model,
  options: ShellOptions & OneSense<Senses> = {},
): Promise<BendingResult<"shell", Senses>> {
  checkThreads(options.threads);
  const { result } = await withTeam(options.threads, (team) => bendInShells(model, options, team));
  return result as BendingResult<"shell", Senses>;
}
