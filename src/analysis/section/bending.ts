// Moment against curvature of a plane section, in hogging and in sagging.
import { MM_PER_M, NMM_PER_MNM } from "../../base/constants.js";
import type { Sense } from "../../base/sense.js";
import { withTears, type Tears } from "../../geometry/cracks.js";
import { elementsOf } from "../../geometry/divide.js";
import { layOut, sectionOf } from "../../geometry/layout.js";
import { steelBlocks } from "../../geometry/blocks.js";
import { firstYieldMoment, propertiesOf } from "../../geometry/properties.js";
import type { Model, Point } from "../../model/model.js";
import type { Analysis } from "../method.js";
import { curveAssumptions, earlyCollapseWarnings, modelWarnings, torqueWarnings } from "../notes.js";
import { bendingOptions, inEachSense } from "../options.js";
import {
  entriesOf,
  mapSenses,
  type AnyResult,
  type BendingOptions,
  type BendingResult,
  type Branch,
  type OneSense,
} from "../result.js";
import { joinedBranch, throughTears, type Tear } from "../tearing.js";
import { sectionCurves, typicalYieldStrain, type CurveSource } from "./capacity.js";
import { fibresOf } from "./fibres.js";
import { grillageWarnings } from "./grillage.js";
import { bendSection, STALLED, tensionSide } from "./path.js";
import { SectionRecorder } from "./recorder.js";

const HULL_IGNORED =
  "A plane section ignores the frames, openings, scantlings and pressures under `hull`. A 3-D analysis has them.";

/** `cache` must be of the options' family of curves. */
export function sectionAnalysis(
  model: Model,
  options: BendingOptions & OneSense = {},
  cache?: CurveSource,
): Analysis<"section"> {
  const { curves: family, angle, stepScale, states } = bendingOptions(model, options);
  const { axialForce } = model.loads;
  const layout = layOut(model, angle);
  const section = elementsOf(layout, model);
  const blocks = steelBlocks(layout, model);
  const curves = sectionCurves(section, model, cache ?? family);
  const whole = fibresOf(section, curves, angle % 180 === 0);
  const plateNames = sectionOf(model).plates.map(({ name }) => name);

  const bend = (side: Point, tears?: Tears): { branch: Branch; tear?: Tear } => {
    const left = tears ? withTears(section, tears) : section;
    const fibres = tears ? fibresOf(left, curves, angle % 180 === 0) : whole;
    const recorder = new SectionRecorder({ section: left, curves, fibres, plateNames }, states);
    const watch = recorder.record.bind(recorder);
    const path = bendSection(fibres, typicalYieldStrain(section), side, { axialForce, stepScale, watch });
    const curve = {
      curvature: path.points.map(({ travel }) => travel * MM_PER_M),
      moment: path.points.map(({ loadFactor }) => loadFactor / NMM_PER_MNM),
      failures: recorder.failures,
      ...(states && { states: recorder.states }),
    };
    if (path.status === "stalled")
      return { branch: { status: "incomplete", ultimateMoment: null, reason: STALLED[path.reason], ...curve } };
    const peak = path.points.indexOf(path.peak);
    const branch: Branch = {
      status: "complete",
      ultimateMoment: curve.moment[peak],
      ultimateCurvature: curve.curvature[peak],
      firstYieldMoment: firstYieldMoment(blocks, side, axialForce),
      neutralAxis: recorder.axes[peak],
      ...curve,
    };
    return { branch, tear: path.tear };
  };

  const bent = inEachSense(options, (sense) => {
    const side = tensionSide(sense, angle);
    const stages = throughTears(section.elements, { side, pulled: axialForce > 0 }, (tears) => bend(side, tears));
    return joinedBranch(sense, stages, plateNames);
  });
  const branches = mapSenses(bent, ({ branch }) => branch);
  const result: AnyResult<"section"> = {
    name: model.name,
    model: "section",
    curves: family,
    angle,
    properties: propertiesOf(layout, model, blocks),
    ...branches,
    assumptions: [
      "Plane sections stay plane, and collapse is between frames that hold.",
      ...curveAssumptions(model, family),
    ],
    warnings: [
      ...(model.hull ? [HULL_IGNORED, ...grillageWarnings(model, section, curves)] : []),
      ...torqueWarnings(model),
      ...modelWarnings(model, section, curves),
      ...(family === "physical" ? earlyCollapseWarnings(section, branches) : []),
      ...entriesOf(bent).flatMap(([, { warnings }]) => warnings),
    ],
  };
  return { result, section, curves };
}

/** Bends the model's section past its peak. */
export function analyseSection<Senses extends Sense = Sense>(
  model: Model,
  options: BendingOptions & OneSense<Senses> = {},
): BendingResult<"section" | "3d", Senses> {
  return sectionAnalysis(model, options).result as BendingResult<"section", Senses>;
}
