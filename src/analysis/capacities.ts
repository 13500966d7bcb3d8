// Ultimate moments from any model, for analyses that need only the peaks.
import type { Sense } from "../base/sense.js";
import type { CurveFamily } from "../materials/curves/curve.js";
import { curveCache } from "../materials/curves/families.js";
import type { Model } from "../model/model.js";
import { withTeam } from "../solver/threads/team.js";
import { meshOptions, type BendOptions, type MeshOptions } from "./method.js";
import { methodNamed, type MethodName } from "./methods.js";
import { notesOn, torqueWarnings, type Notes } from "./notes.js";
import { bendingOptions } from "./options.js";
import type { Capacity } from "./result.js";

export interface MethodOptions<Name extends MethodName = MethodName> extends MeshOptions {
  /** Default `physical`. */
  curves?: CurveFamily;
  /** Default `section`. */
  model?: Name;
  threads?: number;
  /** Told the number of analyses done so far. */
  onProgress?: (done: number) => void;
}

/** The capacity of a model in one sense, with the moment turned by `angle` and by the model's heel. */
export type CapacityOf = (model: Model, sense: Sense, angle: number) => Promise<Capacity>;

export function capacitiesBy(options: MethodOptions, onStep?: BendOptions["onProgress"]): CapacityOf {
  const { curves = "physical", threads, onProgress } = options;
  const method = methodNamed(options.model);
  const cache = curveCache(curves);
  let done = 0;
  return async (model, sense, given) => {
    const { angle } = bendingOptions(model, { curves, angle: given });
    const setUp = { ...meshOptions(method, options), angle, onProgress: onStep };
    const capacity = await withTeam(threads, (team) => method.capacity(model, cache, setUp, team)(sense));
    onProgress?.(++done);
    return capacity;
  };
}

/** The assumptions and warnings that go with those capacities. */
export function capacityNotes(model: Model, options: MethodOptions & { angle?: number }): Notes {
  const method = methodNamed(options.model);
  const { curves, angle } = bendingOptions(model, options);
  if (method.ownNotes) return method.ownNotes(model, { ...meshOptions(method, options), angle });
  const { assumptions, warnings } = notesOn(model, curves);
  return { assumptions, warnings: [...(method.torqueCapacity ? [] : torqueWarnings(model)), ...warnings] };
}
