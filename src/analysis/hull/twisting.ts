// A 3-D hull twisted, with no moment added, until it gives way.
import { NMM_PER_MNM } from "../../base/constants.js";
import type { Model } from "../../model/model.js";
import { followPath } from "../../solver/path/follow-path.js";
import { STABLE_BRANCH } from "../../solver/path/strategies.js";
import type { Team } from "../../solver/threads/team.js";
import type { CapacitySetUp, TorqueCapacity } from "../method.js";
import { typicalYieldStrain, type CurveSource } from "../section/capacity.js";
import { prepareHull } from "./path.js";
import type { UnitTorque } from "./torque.js";

/** Radians. The ends' constraints are linear, and their loads keep their direction. */
const MOST_TWIST = 0.15;
/** A hull that has twisted this many times as far as an elastic one has given way, though its torque may creep on. */
const GIVEN_WAY = 3;
const MOST_STEPS = 300;

export function hullTorque(model: Model, source: CurveSource, setUp: CapacitySetUp, team?: Team): TorqueCapacity {
  const untwisted = { ...model, loads: { ...model.loads, torque: 0 } };
  const { mesh, system, section, torque } = prepareHull(untwisted, source, { ...setUp, twisted: true }, team);
  const sign = Math.sign(model.loads.torque || 1);
  const { loads: unit, twist } = torque as UnitTorque;
  const loads = unit.map((load) => ({ ...load, value: sign * load.value }));
  system.restart(mesh.structure.constantLoads, loads);
  // About the twist at which a tube of the section's size yields in shear.
  const yieldTwist = (4 * typicalYieldStrain(section) * mesh.bays.length * mesh.spacing) / mesh.layout.diameter;
  let [most, peaked] = [0, false];
  followPath(system, STABLE_BRANCH, {
    step: yieldTwist / 4,
    mostSteps: MOST_STEPS,
    accept({ loadFactor, travel }) {
      if (travel > MOST_TWIST) return true;
      most = Math.max(most, loadFactor);
      peaked = loadFactor < 0.95 * most || travel > GIVEN_WAY * twist * most;
      return peaked;
    },
  });
  return { torque: (sign * most) / NMM_PER_MNM, peaked };
}
