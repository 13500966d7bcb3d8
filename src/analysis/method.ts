// What an analysis model offers to the commands and studies. `methods.ts` lists the models.
import type { Sense } from "../base/sense.js";
import type { Structure } from "../elements/structure.js";
import type { DividedSection } from "../geometry/elements.js";
import type { CurveFamily, PanelCurves } from "../materials/curves/curve.js";
import type { Model } from "../model/model.js";
import type { StructureStep } from "../solver/assembly/structure-system.js";
import type { Team } from "../solver/threads/team.js";
import type { Notes } from "./notes.js";
import type { AnyResult, BendingOptions, BySenseAsked, OneSense, Capacity } from "./result.js";
import type { CurveChange, CurveSource } from "./section/capacity.js";
import type { MeshView } from "./view.js";

/** The options that only some models take. */
export interface MeshOptions {
  /** Frame spaces, for a model that does not say. Default 1. */
  bays?: number;
  /** Makes a shell mesh this many times as fine. Default 1. */
  refine?: number;
}

export interface BendProgress {
  sense: Sense;
  step: number;
  /** The largest in the hull, MN·m. */
  moment: number;
  /** An estimate of the share of this sense's work that is done, from a model that can make one. */
  share?: number;
}

export interface BendOptions extends BendingOptions, MeshOptions, OneSense {
  /** Told of each point as it is reached. */
  onProgress?: (progress: BendProgress) => void;
}

export interface CapacitySetUp extends MeshOptions {
  /** Taken as given: add any heel to it. */
  angle?: number;
  curvesOf?: CurveChange;
  onProgress?: BendOptions["onProgress"];
}

/** A structure under its constant loads, and then its reference loads: times a factor, or driven through a travel. */
export type Deck = { structure: Structure } & (
  { loadFactor: number } | { patches: [number, number, number, number][]; travel: number; peak: number }
);

/** Meshes and their results, each by a name that is safe for a file. */
export interface Exported {
  series: Record<string, { structure: Structure; steps: StructureStep[] }>;
  decks: Record<string, Deck>;
}

/** A result, with the elements and curves that it came from. A model with a mesh adds the rest for the option `states`. */
export interface Analysis<Name extends string = string> {
  result: AnyResult<Name>;
  section: DividedSection;
  curves: PanelCurves[];
  view?: BySenseAsked<MeshView>;
  exported?: Exported;
}

/** The largest torque that a hull was found to carry, MN·m, in the sense of the model's own. */
export interface TorqueCapacity {
  torque: number;
  /** The hull gave way under it. */
  peaked: boolean;
}

export interface Method {
  /** What the help and the reports call it. */
  label: string;
  takes: readonly (keyof MeshOptions)[];
  /** It meshes the `hull` block. Any other model takes one section for the whole length. */
  readsHull?: boolean;
  /** Moment against curvature past the peak. */
  bend(model: Model, options: BendOptions, team: Team): Analysis;
  /** Prepares the model, and returns the function that gives its ultimate moment alone in either sense. */
  capacity(model: Model, source: CurveSource, setUp: CapacitySetUp, team?: Team): (sense: Sense) => Capacity;
  /** For a model that holds `loads.torque`. */
  torqueCapacity?(model: Model, source: CurveSource, setUp: CapacitySetUp, team?: Team): TorqueCapacity;
  /** For a model that uses no curves: what it assumes and leaves out, in place of the notes on them. */
  ownNotes?(model: Model, setUp: CapacitySetUp): Notes;
  /** What it adds to the notes on a study of random samples. It throws if the model is beyond it. */
  samplingNotes?(model: Model, curves: CurveFamily, setUp: CapacitySetUp): Notes;
}

/** Those of the given options that have an effect on `method`. */
export function meshOptions({ takes }: Method, options: MeshOptions): MeshOptions {
  return Object.fromEntries(takes.filter((key) => options[key] !== undefined).map((key) => [key, options[key]]));
}
