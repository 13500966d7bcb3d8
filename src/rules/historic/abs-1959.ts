// The American Bureau of Shipping's hull-girder requirements of 1959. Results: m, MPa, and mm for plating.
import { MM_PER_M } from "../../base/constants.js";
import { unitSize } from "../../base/units.js";
import type { Ship } from "../../model/model.js";
import { interpolate } from "../../numerics/interpolate.js";

/** MPa, mm, m. */
const PSI = unitSize("stress", "psi")!;
const INCH = unitSize("length", "in")!;
const FOOT = unitSize("length", "ft")! / MM_PER_M;

/** Grabb and Schumacher's relations, in their own units: feet, inches and psi. */
export const ABS = {
  /** Their fit to the rule's table of f. */
  modulusFactor: (feet: number): number => 0.306e-3 * feet ** (5 / 3),
  hullStress: (feet: number): number => 2240 * Math.cbrt(feet),
  spacing: (feet: number): number => Math.min(feet, 760) / 40 + 20,
  /** Across the stiffeners, under a head of sea water. */
  plateStress: (head: number, spacing: number, thickness: number): number =>
    (2 / 9) * head * (spacing / thickness) ** 2,
  /** What hull and plate stresses may come to together. */
  allowed: 32_000,
};

export interface Abs1959 {
  /** The rule is for tankers of 250 to 1000 ft. */
  inRange: boolean;
  modulusDeck: number;
  modulusBottom: number;
  /** The share of the modulus that the plating must give without its longitudinals. */
  platingShare: number;
  nominalStress: number;
  spacing: number;
  sideThickness: number;
  /** Absent where the reconstruction gives none. */
  bottomThickness?: number;
}

/** In inches, for wide plating that buckles at `stress` psi. */
const montgomerieThickness = (spacing: number, stress: number): number =>
  spacing / (950 * (40_300 / stress - 1)) ** (1 / 1.75);

function absBottom(feet: number, depth: number, axis: number): number | undefined {
  const [spacing, hull] = [ABS.spacing(feet), ABS.hullStress(feet)];
  // A short ship's bottom must not buckle by Montgomerie's formula. A long one's must not yield under pressure.
  if (feet <= 400) return montgomerieThickness(spacing, 1.25 * hull);
  const left = ABS.allowed - (hull * (1 - axis)) / axis;
  if (left <= 0) return undefined;
  return Math.sqrt(ABS.plateStress(depth, spacing, 1) / left) + interpolate([530, 620], [0.03, 0.1], feet);
}

/** From Grabb and Schumacher's reconstruction (1960). */
export function abs1959({ length, breadth, depth, draught }: Ship): Abs1959 {
  const feet = length / FOOT;
  const squareInchFeet = ABS.modulusFactor(feet) * (breadth / FOOT) * (draught / FOOT + 0.055 * feet);
  const modulusDeck = squareInchFeet * (INCH / MM_PER_M) ** 2 * FOOT;
  // The neutral axis's depth below the deck, as a share of the ship's.
  const axis = interpolate([250, 530], [0.56, 0.5075], feet);
  const bottom = absBottom(feet, depth / FOOT, axis);
  return {
    inRange: feet >= 250 && feet <= 1000,
    modulusDeck,
    modulusBottom: (modulusDeck * axis) / (1 - axis),
    platingShare: interpolate([650, 1000], [0.749, 0.6], feet),
    nominalStress: ABS.hullStress(feet) * PSI,
    spacing: ABS.spacing(feet) * INCH,
    sideThickness: interpolate([0, 400, 800], [0.1, 0.6, 1], feet) * INCH,
    bottomThickness: bottom && bottom * INCH,
  };
}

/**
 * The deck that gives the plating's share of the modulus in a ship with two longitudinal bulkheads (their eq. 20), and
 * that does not buckle under the hull's stress.
 */
export function absDeckThickness(ship: Ship): number {
  const { modulusDeck, platingShare } = abs1959(ship);
  const { length, breadth, depth } = ship;
  const feet = length / FOOT;
  const forModulus = (MM_PER_M * platingShare * modulusDeck) / (depth * (breadth + (2 * depth) / 3));
  return Math.max(forModulus, INCH * montgomerieThickness(ABS.spacing(feet), ABS.hullStress(feet)));
}

/** cm³, as a clamped beam of `span` m under a head of 8 ft above the deck. */
export function absLongitudinalModulus({ length, depth }: Ship, span: number): number {
  // Sea water weighs 64 lb/ft³.
  const load = (64 / 144) * (depth / FOOT + 8) * PSI * ABS.spacing(length / FOOT) * INCH;
  return (load * (MM_PER_M * span) ** 2) / (12 * 13_500 * PSI) / 1e3;
}
