// A model as the analyses see it: checked, with defaults filled in. Units: mm, MPa, unless a field says otherwise.
// It is plain data and is never changed, so `{ ...model, age: 20 }` is a model and threads can be sent one.
import type { Problem } from "../base/errors.js";
import type { Curve } from "../materials/curves/curve.js";
import type { Imperfections } from "../materials/panel.js";
import type { Profile } from "../materials/profile.js";
import type { Steel } from "../materials/steel.js";
import type { AssessmentInput } from "./schema/assessment.js";
import type { CompartmentInput } from "./schema/compartments.js";
import type { HullInput } from "./schema/hull.js";
import type { LoadingInput } from "./schema/loading.js";
import type { LoadsInput } from "./schema/loads.js";
import type { OptimiseInput } from "./schema/optimise.js";
import type { SHIP_TYPES } from "./schema/root.js";
import type { SeaInput } from "./schema/sea.js";
import type { TorsionInput } from "./schema/torsion.js";
import type { UncertaintyInput } from "./schema/uncertainty.js";

/** `[y, z]`: from the centreline, and up from the base. */
export type Point = [number, number];

export type ShipType = (typeof SHIP_TYPES)[number];

/** Main dimensions in m. */
export interface Ship {
  length: number;
  breadth: number;
  depth: number;
  draught: number;
  blockCoefficient: number;
  type?: ShipType;
  notation?: "BC-A" | "BC-B" | "BC-C";
  waterplaneCoefficient?: number;
  bowFlare?: number;
}

export interface ByPart {
  plate: number;
  web: number;
  flange: number;
}

/** Thickness lost each year once the coating has failed, mm, and the coating's life in years. */
export interface Wastage extends ByPart {
  coatingLife: number;
}

export type Side = "up" | "down" | "inboard" | "outboard";

export interface StiffenerGroup {
  /** As built. */
  profile: Profile;
  /** The profile's name as a drawing gives it, such as `HP 320x12`. */
  designation: string;
  /** Distances along the plate from its start. */
  at: number[];
  side?: Side;
  material: string;
  /** In place of the plate's `leastLoss`. */
  leastLoss?: number;
}

/** What a plate of a section and a single panel have in common. */
export interface Scantlings {
  name: string;
  /** As built. */
  thickness: number;
  /** A key of the model's `materials`. */
  material: string;
  frameSpacing: number;
  imperfections: Imperfections;
  /** Thickness lost whatever the age. */
  corrosion: ByPart;
  wastage: Wastage;
  /** Net scantlings lose at least this, whatever the corrosion. */
  leastLoss?: number;
  pressure: number;
  /** The plating's mean stresses across the stiffeners (compression positive) and in shear. */
  transverseStress?: number;
  shearStress?: number;
  stiffeners: StiffenerGroup[];
  /** The user's own compression curve, which replaces the family's. */
  curve?: Curve;
}

export interface Plate extends Scantlings {
  from: Point;
  to: Point;
  radius?: number;
  /** The side that its arc bulges to. Default: away from the section's centre. */
  bulge?: Side;
  arrestsCracks?: boolean;
  /** The share of its area, and of its stiffeners', that takes hull-girder stress. Default 1. */
  effectiveness?: number;
  /** Where it has no plating, as distances along it. */
  openings?: [start: number, end: number][];
  /** It need not be joined to the rest of the section. */
  onPillars?: boolean;
}

export interface Section {
  symmetric: boolean;
  plates: Plate[];
}

/** First and last frame space, counted from 1. A section analysis takes the flaw as present. */
export type BayRange = [number, number];

export interface Crack {
  plate: string;
  /** The crack's middle, along the plate as entered. */
  at: number;
  length: number;
  bays?: BayRange;
}

export interface Damage {
  from: Point;
  to: Point;
  bays?: BayRange;
}

export interface Model {
  name: string;
  ship?: Ship;
  materials: Record<string, Steel>;
  /** Plates may override it. Absent only in a model with neither section nor panel. */
  frameSpacing?: number;
  /** Years, for the plates' wastage. */
  age: number;
  section?: Section;
  panel?: Scantlings & { spacing: number; radius?: number; freeEdge: boolean };
  compartments?: CompartmentInput[];
  cracks: Crack[];
  damage: Damage[];
  loads: LoadsInput;
  hull?: HullInput;
  assessment?: AssessmentInput;
  uncertainty?: UncertaintyInput;
  loading?: LoadingInput;
  sea?: SeaInput;
  torsion?: TorsionInput;
  optimise?: OptimiseInput;
  /** Likely slips found while reading. */
  warnings: Problem[];
}
