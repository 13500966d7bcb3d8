// The ship as strip theory sees her. Units: m, t, s.
import { GRAVITY } from "../../base/constants.js";
import { zeros } from "../../numerics/complex.js";
import { findRoot } from "../../numerics/root.js";
import { sliceHull, type HullForm } from "../hydrostatics/form.js";
import type { Stability } from "../hydrostatics/stability.js";
import { draughtAt, type Draughts, type Loading } from "../hydrostatics/still-water.js";
import { intensities } from "../hydrostatics/weights.js";
import { contourOf } from "./contour.js";
import { ADDED, DRY, sectionForces, type SectionForces } from "./section-forces.js";

const STRIPS = 60;

/** Strips are of one length, and follow one another from the stern. */
export interface Strip {
  /** The middle. */
  x: number;
  /** t/m. */
  mass: number;
  forces: SectionForces;
}

export function stripsOf(form: HullForm, { weights }: Loading, draughts: Draughts, count = STRIPS): Strip[] {
  const slices = sliceHull(form, count);
  const masses = intensities(weights, [form.aft, ...slices.map(({ to }) => to)]);
  const solved = new Map<string, SectionForces>();
  return slices.map(({ x, section }, i) => {
    const waterline = Math.min(form.depth, draughtAt(draughts, form.length, x));
    const [area, draught] = [section.area(waterline), waterline - section.keel];
    if (!(area > 0 && draught > 0)) return { x, mass: masses[i], forces: DRY };
    // Roll is a small difference of large moments, so only sections that are truly alike may share a solution.
    const key = [section.breadth(waterline), draught, area, waterline].map((size) => size.toPrecision(5)).join();
    const forces = solved.get(key) ?? sectionForces(contourOf(section, waterline));
    solved.set(key, forces);
    return { x, mass: masses[i], forces };
  });
}

export const spacingOf = (strips: Strip[]): number => strips[1].x - strips[0].x;

export interface Rolling extends Pick<Stability, "verticalCentre" | "rollGyradius"> {
  /** The natural period, s. */
  period: number;
  /** What eddies and bilge keels add to the waves' damping on each strip: kN·m/m for 1 rad/s. */
  damping: number[];
}

/** `share` is the added damping over the critical. It is spread as the square of the sections' areas. */
export function rollingOf(strips: Strip[], density: number, stability: Stability, share: number): Rolling {
  const { verticalCentre: height, rollGyradius, metacentricHeight } = stability;
  const mass = strips.reduce((sum, strip) => sum + strip.mass, 0);
  const stiffness = GRAVITY * mass * metacentricHeight;
  const added = zeros(ADDED.length);
  /** About the axis that takes no sideways force. */
  const inertiaAt = (frequency: number): number => {
    let [sway, coupled, roll] = [mass, -mass * height, mass * (height ** 2 + rollGyradius ** 2)];
    for (const { forces } of strips) {
      forces.added(frequency ** 2 / GRAVITY, added);
      sway += density * added[ADDED.sway];
      coupled += density * added[ADDED.swayRoll];
      roll += density * added[ADDED.roll];
    }
    return roll - coupled ** 2 / sway;
  };
  const dry = Math.sqrt(stiffness / (mass * rollGyradius ** 2));
  const frequency =
    findRoot((trial) => trial ** 2 * inertiaAt(trial) - stiffness, dry / 100, 2 * dry, 1e-6 * dry) ?? dry;
  const weights = strips.map(({ forces }) => forces.area ** 2);
  const total = weights.reduce((sum, weight) => sum + weight);
  return {
    verticalCentre: height,
    rollGyradius,
    period: (2 * Math.PI) / frequency,
    damping: weights.map((weight) => (share * 2 * stiffness * weight) / (frequency * total)),
  };
}
