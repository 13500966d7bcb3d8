// Elastic shear flow under a vertical force, in a section of any number of cells. Units: N and mm.
// The unknown is each node's warping, so no cell has to be found, and none twists.
import { InputError } from "../base/errors.js";
import type { Point } from "../model/model.js";
import { connectedGroups } from "../numerics/groups.js";
import { Network } from "../numerics/network.js";
import { piecesOf, type DividedSection, type SectionElement } from "./elements.js";
import { distance } from "./line.js";

/** The rate at which a unit vertical shear force changes the bending stress along the ship, at any point. */
function stressRate({ nodes, elements }: DividedSection): (point: Point) => number {
  const area = elements.reduce((sum, element) => sum + element.area, 0);
  const [y0, z0] = [0, 1].map((axis) => elements.reduce((sum, one) => sum + one.area * one.centroid[axis], 0) / area);
  let [yy, zz, yz] = [0, 0, 0];
  for (const {
    area: own,
    steelArea,
    centroid,
    width,
    panel,
    nodes: [a, b],
  } of elements) {
    const [y, z] = [centroid[0] - y0, centroid[1] - z0];
    const [dy, dz] = [nodes[b][0] - nodes[a][0], nodes[b][1] - nodes[a][1]];
    const spread = (width * panel.thickness * own) / steelArea / 12;
    yy += own * y * y + spread * dy * dy + spread * panel.thickness ** 2;
    zz += own * z * z + spread * dz * dz;
    yz += own * y * z + spread * dy * dz;
  }
  return ([y, z]) => (yy * (z - z0) - yz * (y - y0)) / (yy * zz - yz * yz);
}

/** Plating that takes no part in bending passes shear only where there is no other way. */
export const LEAST_SHARE = 1e-6;

const conductanceOf = ({ panel, width, area, steelArea }: SectionElement): number =>
  (Math.max(LEAST_SHARE, area / steelArea) * panel.thickness) / width;

/** The elements that the shear force reaches: all but the decks on pillars. */
export function shearedElements(section: DividedSection): SectionElement[] {
  return section.elements.some(({ onPillars }) => onPillars) ? piecesOf(section).flat() : section.elements;
}

/** For a unit force: each element's flow from its first node to its second, averaged over its width. */
export function unitShearFlow(section: DividedSection): number[] {
  const { nodes, openings = [] } = section;
  const elements = shearedElements(section);
  const rateAt = stressRate({ nodes, elements });
  const network = new Network(nodes.length);
  const sources = new Float64Array(nodes.length);
  for (const element of elements) {
    const { width, panel, area, steelArea, centroid, stiffener } = element;
    const [a, b] = element.nodes;
    network.link(a, b, conductanceOf(element));
    const plating = (width * panel.thickness * area) / steelArea;
    const [rateA, rateB] = [rateAt(nodes[a]), rateAt(nodes[b])];
    // The rest of the element's share enters at the stiffener's toe.
    const rest = area * rateAt(centroid) - (plating * (rateA + rateB)) / 2;
    const towardsB = stiffener ? Math.min(1, distance(nodes[a], stiffener.toe) / width) : 0.5;
    sources[a] += (plating * (2 * rateA + rateB)) / 6 + rest * (1 - towardsB);
    sources[b] += (plating * (rateA + 2 * rateB)) / 6 + rest * towardsB;
  }
  // An opening counts if it is joined to plating that is sheared, perhaps through other openings.
  for (const piece of connectedGroups(openings, (one) => one.nodes)) {
    if (!piece.some((one) => one.nodes.some((node) => network.isLinked(node)))) continue;
    for (const one of piece) network.link(...one.nodes, Math.max(LEAST_SHARE, one.thickness) / one.width);
  }
  const { potential: warping, pieces } = network.solve(sources);
  if (pieces > 1)
    throw new InputError({
      path: ["damage"],
      message: "damage or an opening cuts the section into parts, so shear has no path round it",
    });
  const sheared = new Set(elements);
  return section.elements.map((element) => {
    const [a, b] = element.nodes;
    return sheared.has(element) ? conductanceOf(element) * (warping[b] - warping[a]) : 0;
  });
}
