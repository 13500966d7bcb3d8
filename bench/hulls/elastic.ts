// A hull's linear answer to its held loads, for comparison with linear theory and other programs.
import { prepareHull, type HullSetUp } from "../../src/analysis/hull/path.js";
import { elasticPlastic, withPeak, type PanelCurves } from "../../src/materials/curves/curve.js";
import type { Panel } from "../../src/materials/panel.js";
import type { Model } from "../../src/model/model.js";
import type { Vector } from "../../src/numerics/vector.js";

/** The loads are scaled down by this, and the results up, so that no second-order effect is left. */
const SMALL = 1e-4;

function unbuckled({ steel }: Panel): PanelCurves {
  const curve = elasticPlastic(steel.yield, steel.E);
  return withPeak({ compression: curve, tension: curve, modulus: steel.E, mode: "yield", warnings: [] });
}

export function elasticHull(model: Model, setUp: HullSetUp = {}) {
  const { mesh, system } = prepareHull(model, unbuckled, setUp);
  const displacement = system.constantLoad.map((load) => SMALL * load);
  system.factorise();
  system.solve(displacement);
  system.evaluate(displacement, new Float64Array(system.size));
  const moved = system.nodalDisplacements();
  const { nodes, membranes } = mesh.structure;
  const plated = [...new Set(membranes.flatMap((membrane) => membrane.nodes))];
  /** Of the node nearest to a place. */
  const movementAt = (place: Vector): number[] => {
    const gaps = plated.map((node) => Math.hypot(...nodes[node].map((value, axis) => value - place[axis])));
    const node = plated[gaps.indexOf(Math.min(...gaps))];
    return [0, 1, 2].map((axis) => moved[6 * node + axis] / SMALL);
  };
  return {
    mesh,
    /** Along, across and in shear, for each membrane. */
    stress: system.results().membranes.stress.map((stress) => stress / SMALL),
    movementAt,
    riseAt: (place: Vector): number => movementAt(place)[2],
  };
}
