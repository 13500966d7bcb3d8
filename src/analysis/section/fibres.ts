// The points at which a plane section's strain is sampled.
import type { DividedSection, SectionElement } from "../../geometry/elements.js";
import type { PanelCurves } from "../../materials/curves/curve.js";
import { LawTable } from "../../materials/laws/uniaxial.js";
import type { Point } from "../../model/model.js";
import type { Tear } from "../tearing.js";

/** A stiffener's plating that is wider than the section's radius of gyration over this is sampled at two points. */
const ONE_POINT_WIDTHS = 6;

export interface Fibres {
  count: number;
  /** From `centroid`, over `radius`. */
  y: number[];
  z: number[];
  area: number[];
  law: number[];
  laws: Float64Array;
  modulus: number[];
  /** Element e has the fibres from `first[e]` to `last[e]`. Mirror images share theirs in a half model. */
  first: number[];
  last: number[];
  /** The elastic centroid and the polar radius of gyration, mm. */
  centroid: Point;
  radius: number;
  /** The elements that hold a crack. */
  cracked: Tear[];
}

/** A layout's variations come one after another, and share the answer. */
let latest: { nodes: Point[]; twins: number[] } | undefined;

/** For each element, the one that would be its mirror image. */
function twinsOf({ nodes, elements }: DividedSection): number[] {
  if (latest?.nodes === nodes && latest.twins.length === elements.length) return latest.twins;
  const key = ({ nodes: ends }: SectionElement, sign: number): number => {
    const y = nodes[ends[0]][0] + nodes[ends[1]][0];
    const z = nodes[ends[0]][1] + nodes[ends[1]][1];
    return sign * Math.round(Math.abs(y) + 0.137) * Math.sign(y) * 2 ** 26 + Math.round(z + 0.137);
  };
  const places = new Map<number, number>();
  elements.forEach((element, index) => places.set(key(element, 1), index));
  latest = { nodes, twins: elements.map((element) => places.get(key(element, -1)) ?? -1) };
  return latest.twins;
}

function isSymmetric({ elements }: DividedSection, curves: PanelCurves[], twins: number[]): boolean {
  return elements.every(({ area, centroid, ruptureStrain }, index) => {
    const twin = twins[index];
    if (twin < 0 || twins[twin] !== index) return false;
    const other = elements[twin];
    // What stands on the centreline counts as symmetric, whichever way its stiffener points.
    const offset =
      twin === index ? 0 : Math.abs(centroid[0] + other.centroid[0]) + Math.abs(centroid[1] - other.centroid[1]);
    return (
      curves[twin] === curves[index] &&
      other.ruptureStrain === ruptureStrain &&
      offset < 1e-4 &&
      Math.abs(other.area - area) <= 1e-9 * area
    );
  });
}

/** With `vertical` bending alone, a symmetric section is folded into half as many fibres. */
export function fibresOf(section: DividedSection, curves: PanelCurves[], vertical: boolean): Fibres {
  const { nodes, elements } = section;
  const candidates = vertical ? twinsOf(section) : undefined;
  const twins = candidates && isSymmetric(section, curves, candidates) ? candidates : undefined;
  const [originY, originZ] = elements[0].centroid;
  let [stiffness, firstY, firstZ, second] = [0, 0, 0, 0];
  for (let index = 0; index < elements.length; index++) {
    const { area, centroid } = elements[index];
    const weight = area * curves[index].modulus;
    const dy = centroid[0] - originY;
    const dz = centroid[1] - originZ;
    stiffness += weight;
    firstY += weight * dy;
    firstZ += weight * dz;
    second += weight * (dy * dy + dz * dz);
  }
  const radius =
    Math.sqrt(second / stiffness - (firstY / stiffness) ** 2 - (firstZ / stiffness) ** 2) || elements[0].width;
  const centroid: Point = [originY + firstY / stiffness, originZ + firstZ / stiffness];

  const [y, z, area, modulus, law, first, last]: number[][] = [[], [], [], [], [], [], []];
  const table = new LawTable();
  const cracked: Tear[] = [];
  let count = 0;
  for (let index = 0; index < elements.length; index++) {
    const element = elements[index];
    if (element.crack) cracked.push({ element, index });
    const twin = twins ? twins[index] : index;
    if (twin < index) {
      first[index] = first[twin];
      last[index] = last[twin];
      continue;
    }
    const points = element.stiffener && element.width * ONE_POINT_WIDTHS > radius ? 2 : 1;
    // Gauss points that keep the plating's own inertia.
    const spread = points === 1 ? 0 : Math.sqrt((element.width * element.panel.thickness) / element.steelArea / 12);
    const from = nodes[element.nodes[0]];
    const to = nodes[element.nodes[1]];
    const offset = table.add(curves[index], element.ruptureStrain);
    first[index] = count;
    last[index] = count + points - 1;
    for (let side = -1; count <= last[index]; side += 2, count++) {
      y[count] = twins ? 0 : (element.centroid[0] + side * spread * (to[0] - from[0]) - centroid[0]) / radius;
      z[count] = (element.centroid[1] + side * spread * (to[1] - from[1]) - centroid[1]) / radius;
      area[count] = (element.area * (twin === index ? 1 : 2)) / points;
      modulus[count] = curves[index].modulus;
      law[count] = offset;
    }
  }
  return { cracked, count, y, z, area, law, laws: table.toArray(), modulus, first, last, centroid, radius };
}
