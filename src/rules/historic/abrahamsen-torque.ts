// Abrahamsen's wave torque on an open ship at a probability of 1e-8, about a shear centre well below the keel.
import { STANDARD_GRAVITY } from "../../base/constants.js";
import type { Ship } from "../../model/model.js";
import { interpolate } from "../../numerics/interpolate.js";

/** The first root of cos U cosh U = 1. */
const ROOT = 4.730040745;
/** The paper rounds it to 1.02, which leaves a torque at the bow. */
const BALANCE = (Math.sin(ROOT) - Math.sinh(ROOT)) / (Math.cos(ROOT) - Math.cosh(ROOT));

/** Equations 30 and 31, in MN·m. `position` is in ship lengths from the stern. No unit is printed, and only kp·m fits. */
export function abrahamsenTorque({ length, breadth }: Ship, waterplane: number, position: number): number {
  const factor = interpolate([0.6, 0.7, 0.8, 0.9], [2.1, 3, 3.2, 5.4], waterplane);
  const U = ROOT * Math.min(1, Math.max(0, position));
  const shape = Math.sin(U) - Math.sinh(U) - BALANCE * (Math.cos(U) - Math.cosh(U));
  return (0.62 * shape * factor * length * breadth ** 3 * STANDARD_GRAVITY) / 1e6;
}
