// The thin-walled beam beside a 3-D hull of the same section and hatches, under a torque at their ends.
import { beamSection, deflections } from "../../src/analysis/girder/beam.js";
import { decksBetween, distortion, hatchSides } from "../../src/analysis/girder/hatches.js";
import { NMM_PER_MNM } from "../../src/base/constants.js";
import { layOut } from "../../src/geometry/layout.js";
import type { Model } from "../../src/model/model.js";
import type { Vector } from "../../src/numerics/vector.js";
import { elasticHull } from "./elastic.js";

/** The beam's figures over the 3-D hull's. Bimoment and stress are those of the first open bay. */
export function beamOverHull(model: Model): Record<"twist" | "distortion" | "bimoment" | "stress", number> {
  const { mesh, stress, movementAt } = elasticHull(model);
  const { hatches, endWarping } = model.hull!;
  const { edge, openings, thickness, endCoaming } = hatches!;
  const { spacing } = mesh;
  const hull = { from: 0, to: mesh.bays.length * spacing };
  const section = beamSection(layOut(model), model);
  const [sides] = hatchSides(section, edge[1]);
  const extents = openings.map(([first, last]) => ({ from: (first - 1) * spacing, to: last * spacing }));
  const decked = decksBetween(section, [sides], hull, extents, { thickness, endCoaming: endCoaming?.profile });
  const [beam] = deflections(
    { section, ...hull, decked, restrained: endWarping === "restrained" ? ["aft", "fore"] : [] },
    [[{ from: hull.to, to: hull.to, torque: NMM_PER_MNM * model.loads.torque }]],
  );

  const [y, z] = edge;
  const twistAt = (x: number): number => (movementAt([x, y, z])[2] - movementAt([x, -y, z])[2]) / (2 * y);
  const hatch = extents[extents.length >> 1];
  const stretch = (side: number): number => {
    const ends: Vector[] = [
      [hatch.from, -side * y, z],
      [hatch.to, side * y, z],
    ];
    const [chord, [start, end]] = [ends[1].map((value, i) => value - ends[0][i]), ends.map(movementAt)];
    return chord.reduce((sum, part, i) => sum + part * (end[i] - start[i]), 0) / Math.hypot(...chord);
  };
  const [[bay]] = openings;
  const panels = mesh.longitudinals.filter((own) => own.bay === bay && own.kind === "membranes");
  const bimoment = panels.reduce((sum, { slot, share, index }) => {
    const { area, nodes } = mesh.bays[bay - 1].elements[slot]!;
    return sum + (stress[3 * index] * area * share * (section.warping[nodes[0]] + section.warping[nodes[1]])) / 2;
  }, 0);
  const own = beam.bimoment((bay - 0.5) * spacing);
  const highest = Math.max(...panels.map(({ index }) => Math.abs(stress[3 * index])));
  return {
    twist: beam.twist(hull.to) / (twistAt(hull.to) - twistAt(0)),
    distortion: distortion(section, sides, hatch, beam) / ((stretch(1) - stretch(-1)) / 2),
    bimoment: own / bimoment,
    stress: Math.abs(own * Math.max(...section.warping)) / section.warpingConstant / highest,
  };
}
