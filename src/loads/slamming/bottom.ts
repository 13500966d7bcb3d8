// Abrahamsen's slamming pressure on the bottom forward, and the scantlings that he asks for it.
import { MM_PER_M, SEA_WATER, STANDARD_GRAVITY } from "../../base/constants.js";
import { interpolate } from "../../numerics/interpolate.js";
import type { HullSection } from "../hydrostatics/form.js";

/** MPa. */
const KP_PER_CM2 = STANDARD_GRAVITY / 100;
const METRE_OF_WATER = (SEA_WATER * STANDARD_GRAVITY) / 1000;

/** kp/cm² for (1 m/s)², from Ochi's Mariner. The paper's 0.014 is two thirds of it, for a chart of head seas alone. */
const IMPACT = 0.021;

/** Between stations, a rising keel runs straight from one to the other, and takes the bottom's shape with it. */
const stationsOf = (section: HullSection): [HullSection, number][] =>
  (section.between ?? [[section, 1]]).filter(([{ keel }, weight]) => Number.isFinite(keel) && weight > 0);

export function keelHeight(section: HullSection): number {
  const stations = stationsOf(section);
  const total = stations.reduce((sum, [, weight]) => sum + weight, 0);
  return total > 0 ? stations.reduce((sum, [{ keel }, weight]) => sum + keel * weight, 0) / total : Infinity;
}

/** The form factor of equation 60: one over the slope from the keel to the side at 0.15 of the deepest draught. */
export function formFactor(section: HullSection, deepestDraught: number): number {
  const rise = 0.15 * deepestDraught;
  return stationsOf(section).reduce((sum, [own, weight]) => sum + weight * own.breadth(own.keel + rise), 0) / 2 / rise;
}

/** Equations 56 and 57, in MPa for m/s. */
export const slammingPressure = (velocity: number, factor: number): number =>
  2 * IMPACT * factor * velocity ** 2 * KP_PER_CM2;

/** mm and MPa. */
export interface BottomFraming {
  spacing: number;
  span: number;
  yield: number;
}

/** Equations 62 and 63: the plating's thickness in mm, and the frames' modulus in cm³, for a pressure in MPa. */
export function slammingScantlings(pressure: number, framing: BottomFraming): { thickness: number; modulus: number } {
  const [head, stress] = [pressure / METRE_OF_WATER, framing.yield / KP_PER_CM2];
  const [spacing, span] = [framing.spacing / MM_PER_M, framing.span / MM_PER_M];
  const [short, long] = [Math.min(spacing, span), Math.max(spacing, span)];
  const factor = interpolate(
    [0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1],
    [3.26, 3.23, 3.2, 3.14, 3.01, 2.83, 2.57],
    short / long,
  );
  return {
    // The scan has a cube root. A square one makes the factor that of a strip with three hinges.
    thickness: factor * short * Math.sqrt((2400 * head) / stress),
    modulus: (10_000 * head * spacing * span ** 2) / stress,
  };
}
