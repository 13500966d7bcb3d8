// The forces by which a torque enters a 3-D hull. They are those that rigid end frames would pass to the elastic
// plating, so they do not strain the real frames, which stay free to contract and to bend under pressure.
import { InputError } from "../../base/errors.js";
import type { NodalLoad, Structure, Term } from "../../elements/structure.js";
import { leftOf, minus } from "../../geometry/line.js";
import type { HullMesh } from "../../mesh/hull/mesh.js";
import { StructureSystem } from "../../solver/assembly/structure-system.js";

/** Radians: little enough to leave the hull linear. */
const TRIAL_TWIST = 1e-8;

const ACROSS = ["y", "z"] as const;

export interface UnitTorque {
  /** For 1 N·mm. */
  loads: NodalLoad[];
  /** The elastic twist of the whole model under it, radians. */
  twist: number;
}

export function unitTorque({ structure, longitudinals, additions, master, bays, spacing }: HullMesh): UnitTorque {
  const plating = [...longitudinals, ...additions.filter(({ frame }) => frame === undefined)];
  const nodes = [...new Set(plating.flatMap(({ kind, index }) => structure[kind][index].nodes))];
  const [aft, fore] = [0, bays.length * spacing].map((x) => nodes.filter((node) => structure.nodes[node][0] === x));
  // A fore node follows the rigid frame and a support of its own, whose reaction is the force between them.
  const gauges = fore.map((_, i) => structure.nodes.length + i);
  const [, ...centre] = structure.nodes[master];
  const measured = [...aft, ...gauges].flatMap((node) => ACROSS.map((freedom) => ({ node, freedom })));
  const rigid: Structure = {
    ...structure,
    nodes: [...structure.nodes, ...fore.map((node) => structure.nodes[node])],
    supports: [...measured, ...structure.supports.filter(({ freedom }) => freedom !== "y" && freedom !== "z")],
    ties: [
      ...structure.ties.filter(({ node, freedom }) => !(fore.includes(node) && (freedom === "y" || freedom === "z"))),
      ...fore.flatMap((node, i) => {
        const [, y, z] = structure.nodes[node];
        return ACROSS.map((freedom, axis) => {
          const swing: Term = { node: master, freedom: "rx", weight: leftOf(minus([y, z], centre))[axis] };
          return {
            node,
            freedom,
            masters: [swing, ...[master, gauges[i]].map((own) => ({ node: own, freedom, weight: 1 }))],
          };
        });
      }),
    ],
    constantLoads: [],
    referenceLoads: [{ node: master, freedom: "rx", value: 1 }],
  };
  const system = new StructureSystem(rigid);
  if (system.mechanism()) {
    throw new InputError({
      path: ["loads", "torque"],
      message:
        "the hull has no closed cell to carry a torque. Model its whole length between closed ends, with `hull.endWarping: restrained`",
    });
  }
  const displacement = system.referenceLoad.slice();
  system.solve(displacement);
  const twist = displacement.reduce((sum, value, i) => sum + value * system.referenceLoad[i], 0);
  const torque = TRIAL_TWIST / twist;
  system.evaluate(
    displacement.map((value) => torque * value),
    new Float64Array(system.size),
  );
  const reactions = system.reactions(0, torque);
  const loads = [...aft, ...fore]
    .flatMap((node) => ACROSS.map((freedom) => ({ node, freedom })))
    .map((place, i) => ({ ...place, value: reactions[i] / torque }));
  return { loads, twist };
}
