// From a vector of inputs to the hull's capacity, by a collapse analysis.
import { meshOptions, type MeshOptions } from "../../analysis/method.js";
import { methodNamed, METHODS, type MethodName } from "../../analysis/methods.js";
import { bendingOptions } from "../../analysis/options.js";
import { elementCurves, sectionCapacity, type CurveChange } from "../../analysis/section/capacity.js";
import type { Capacity } from "../../analysis/result.js";
import { underShear } from "../../analysis/section/shear.js";
import { AnalysisError, InputError } from "../../base/errors.js";
import { SENSES, type Sense } from "../../base/sense.js";
import { elementsOf } from "../../geometry/divide.js";
import { layOut } from "../../geometry/layout.js";
import type { CurveFamily, PanelCurves } from "../../materials/curves/curve.js";
import type { Model } from "../../model/model.js";
import { structuralInputs, valueOf, type RandomInput } from "../inputs/inputs.js";
import { modelVariation } from "../inputs/varied-model.js";
import { jointDistribution, type Correlation } from "../probability/joint.js";
import { withPanelError } from "./panel-error.js";
import { shortcutCurves } from "./shortcut.js";

export interface SamplingOptions extends MeshOptions {
  /** Default `physical`. */
  curves?: CurveFamily;
  /** Default `section`. */
  model?: MethodName;
  /** Degrees from vertical bending (0) to horizontal (90). */
  angle?: number;
  /** False computes every `physical` curve of every sample in full. */
  shortcut?: boolean;
}

/** Ultimate moments in MN·m. One is null if it was not asked for, or if `failure` says why there is none. */
export interface Capacities {
  hogging: number | null;
  sagging: number | null;
  failure?: string;
}

export interface CapacityFunction {
  /** `values` has one number for each of `inputs`. */
  (values: ArrayLike<number>, senses?: readonly Sense[]): Capacities;
  inputs: RandomInput[];
  correlations: Correlation[];
  /** The inputs' values, with their distributions and correlations, for as many independent standard normals. */
  fromNormals(this: void, normals: ArrayLike<number>): number[];
}

/** `physical` curves can fall so suddenly that a full step passes over the hull's peak, by up to 0.5%. */
const SHORTER_STEPS = 0.35;

/** `errors` has each plate's panel error. Like elements with like errors still share one object. */
function panelErrors(family: CurveFamily, errors: number[]): CurveChange {
  const moved = new Map(errors.map((error) => [error, new Map<PanelCurves, PanelCurves>()]));
  return ({ panel, plate }, curves) => {
    if (errors[plate] === 0) return curves;
    const known = moved.get(errors[plate]);
    const own = known?.get(curves) ?? withPanelError(curves, panel, family, errors[plate]);
    known?.set(curves, own);
    return own;
  };
}

/** Prepares `model`, and returns its capacity as a function of the inputs that its `uncertainty` makes random. */
export function capacityFunction(model: Model, options: SamplingOptions = {}): CapacityFunction {
  const { curves: family, angle } = bendingOptions(model, options);
  const { axialForce, shearForce } = model.loads;
  const method = methodNamed(options.model);
  // A plane section is quick enough for its layout and its curves to be worth keeping from sample to sample.
  const plane = method === METHODS.section;
  const layout = layOut(model, angle);
  const structural = structuralInputs(model, family);
  const { inputs, correlations, settings, modelError } = structural;
  if (method.ownNotes && settings.panelError.some(({ input, scale }) => input !== undefined || scale !== 0))
    throw new InputError(
      `\`panelError\` moves the curves, and ${method.label} have none: use \`physical\` curves without it`,
    );
  const vary = modelVariation(model, structural);
  const fromNormals = jointDistribution(inputs, correlations);
  const shortcut =
    family === "physical" && plane && options.shortcut !== false
      ? shortcutCurves(elementsOf(layout, vary(fromNormals(inputs.map(() => 0)))), angle)
      : undefined;

  function analysis(values: ArrayLike<number>): (sense: Sense) => Capacity {
    const varied = vary(values);
    const curvesOf = panelErrors(
      family,
      settings.panelError.map((setting) => valueOf(setting, values)),
    );
    if (!plane) return method.capacity(varied, family, { ...meshOptions(method, options), angle, curvesOf });
    const section = elementsOf(layout, varied);
    const predicted = shortcut?.(section) ?? elementCurves(section, varied, family);
    const curves = section.elements.map((element, i) => curvesOf(element, predicted[i]));
    const sheared = shearForce === 0 ? curves : underShear(section, curves, shearForce);
    return sectionCapacity(section, sheared, {
      angle,
      axialForce,
      stepScale: family === "physical" ? SHORTER_STEPS : 1,
    });
  }

  function capacities(values: ArrayLike<number>, senses: readonly Sense[] = SENSES): Capacities {
    if (values.length !== inputs.length) {
      throw new InputError(`give ${inputs.length} values, for ${inputs.map(({ name }) => name).join(", ")}`);
    }
    const result: Capacities = { hogging: null, sagging: null };
    const failures: string[] = [];
    try {
      const factor = valueOf(modelError, values);
      if (!(factor > 0)) throw new InputError(`modelError cannot be ${+factor.toPrecision(3)}`);
      const capacityIn = analysis(values);
      for (const sense of senses) {
        const capacity = capacityIn(sense);
        if (capacity.ultimateMoment === null) failures.push(`${sense}: ${capacity.reason}`);
        else if (capacity.ultimateMoment > 0) result[sense] = factor * capacity.ultimateMoment;
        else failures.push(`${sense}: the section carries no moment`);
      }
    } catch (error) {
      if (!(error instanceof InputError || error instanceof AnalysisError)) throw error;
      failures.push(`not analysed: ${error.message.replace(/\s+/g, " ")}`);
    }
    return failures.length > 0 ? { ...result, failure: failures.join("; ") } : result;
  }

  return Object.assign(capacities, { inputs, correlations, fromNormals });
}
