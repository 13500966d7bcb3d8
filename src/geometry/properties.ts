// Elastic and plastic properties, from the steel's own outline and not from the elements' centroids.
import { MM_PER_M, MM2_PER_M2, MM3_PER_M3, MM4_PER_M4, N_PER_MN, NMM_PER_MNM } from "../base/constants.js";
import type { Steel } from "../materials/steel.js";
import type { Model, Point } from "../model/model.js";
import { findRoot } from "../numerics/root.js";
import { steelBlocks, stiffestModulus, type SteelBlock } from "./blocks.js";
import { layOut, type Layout } from "./layout.js";
import { dot } from "./line.js";
import { sectionWarping } from "./warping.js";

/** Of the whole section, net of corrosion, damage, openings and effectiveness. Centroid and inertias are in terms of its stiffest material. */
export interface BendingProperties {
  area: number;
  /** The centroid's height above the base. */
  neutralAxis: number;
  /** The centroid's distance from the centreline. */
  centroidY: number;
  inertia: number;
  inertiaHorizontal: number;
  productOfInertia: number;
  /** The moment over the stress that it gives the highest and the lowest plating, m³. */
  modulusDeck: number;
  modulusBottom: number;
  plasticMoment: number;
  /** The axial force that yields the whole section. */
  squashLoad: number;
}

export interface SectionProperties extends BendingProperties {
  /** St Venant's, m⁴. */
  torsionConstant: number;
  /** About the shear centre, m⁶. */
  warpingConstant: number;
  /** Its height above the base, and its distance from the centreline. */
  shearCentre: number;
  shearCentreY: number;
}

/** Area, centroid and second moments about it, with each block's area multiplied by `weight`. */
export interface AreaMoments {
  area: number;
  centroid: Point;
  yy: number;
  zz: number;
  yz: number;
}

export function areaMoments(blocks: SteelBlock[], weight: (steel: Steel) => number = () => 1): AreaMoments {
  const origin = blocks[0].centre;
  let area = 0;
  let y = 0;
  let z = 0;
  let yy = 0;
  let zz = 0;
  let yz = 0;
  for (const { centre, direction, length, thickness, steel, effectiveness } of blocks) {
    const size = effectiveness * length * thickness * weight(steel);
    const dy = centre[0] - origin[0];
    const dz = centre[1] - origin[1];
    const along = length ** 2 / 12;
    const across = thickness ** 2 / 12;
    area += size;
    y += size * dy;
    z += size * dz;
    yy += size * (dy * dy + along * direction[0] ** 2 + across * direction[1] ** 2);
    zz += size * (dz * dz + along * direction[1] ** 2 + across * direction[0] ** 2);
    yz += size * (dy * dz + (along - across) * direction[0] * direction[1]);
  }
  const centroid: Point = [origin[0] + y / area, origin[1] + z / area];
  return { area, centroid, yy: yy - (y * y) / area, zz: zz - (z * z) / area, yz: yz - (y * z) / area };
}

/** The fully plastic moment (N·mm) about a level axis, with no axial force. */
function plasticMoment(blocks: SteelBlock[]): number {
  // Each block as a band of even strength: its height, half its depth, and its yield force.
  const bands = new Float64Array(3 * blocks.length);
  let low = Infinity;
  let high = -Infinity;
  for (let at = 0; at < bands.length; at += 3) {
    const { centre, direction, length, thickness, steel, effectiveness } = blocks[at / 3];
    bands[at] = centre[1];
    bands[at + 1] = Math.sqrt((length * direction[1]) ** 2 + (thickness * direction[0]) ** 2) / 2;
    bands[at + 2] = effectiveness * length * thickness * steel.yield;
    low = Math.min(low, bands[at] - bands[at + 1]);
    high = Math.max(high, bands[at] + bands[at + 1]);
  }
  const excess = (axis: number): number => {
    let sum = 0;
    for (let at = 0; at < bands.length; at += 3) {
      const lever = bands[at] - axis;
      const half = bands[at + 1];
      sum += bands[at + 2] * (lever >= half ? 1 : lever <= -half ? -1 : lever / half);
    }
    return sum;
  };
  // The moment is least at the plastic axis, so an error in the axis enters only squared.
  const axis = findRoot(excess, low, high, 1e-7 * (high - low)) ?? low;
  let moment = 0;
  for (let at = 0; at < bands.length; at += 3) {
    const lever = Math.abs(bands[at] - axis);
    const half = bands[at + 1];
    moment += bands[at + 2] * (lever >= half ? lever : (lever ** 2 + half ** 2) / (2 * half));
  }
  return moment;
}

/** The highest of `gradient · (point - origin)` over a block's mid-line. */
function reach({ centre, direction, length }: SteelBlock, gradient: Point, origin: Point): number {
  const lever = (centre[0] - origin[0]) * gradient[0] + (centre[1] - origin[1]) * gradient[1];
  return lever + (Math.abs(dot(direction, gradient)) * length) / 2;
}

export function bendingProperties(blocks: SteelBlock[]): BendingProperties {
  const stiffest = stiffestModulus(blocks);
  const { centroid, yy, zz, yz } = areaMoments(blocks, ({ E }) => E / stiffest);
  const plating = blocks.filter((block) => block.plating);
  const furthest = (towards: Point): number => {
    const outermost = plating.reduce((most, block) => Math.max(most, reach(block, towards, centroid)), -Infinity);
    const there = plating.filter((block) => reach(block, towards, centroid) > outermost - 1e-6);
    return (outermost * stiffestModulus(there)) / stiffest;
  };
  return {
    area: areaMoments(blocks).area / MM2_PER_M2,
    neutralAxis: centroid[1] / MM_PER_M,
    centroidY: centroid[0] / MM_PER_M,
    inertia: zz / MM4_PER_M4,
    inertiaHorizontal: yy / MM4_PER_M4,
    productOfInertia: yz / MM4_PER_M4,
    modulusDeck: zz / furthest([0, 1]) / MM3_PER_M3,
    modulusBottom: zz / furthest([0, -1]) / MM3_PER_M3,
    plasticMoment: plasticMoment(blocks) / NMM_PER_MNM,
    squashLoad: areaMoments(blocks, (steel) => steel.yield).area / N_PER_MN,
  };
}

/** `blocks` spares their making, for a caller that has them. */
export function propertiesOf(layout: Layout, model: Model, blocks = steelBlocks(layout, model)): SectionProperties {
  const { torsionConstant, warpingConstant, shearCentre } = sectionWarping(layout, model, blocks);
  return {
    ...bendingProperties(blocks),
    torsionConstant: torsionConstant / MM4_PER_M4,
    warpingConstant: warpingConstant / MM3_PER_M3 ** 2,
    shearCentre: shearCentre[1] / MM_PER_M,
    shearCentreY: shearCentre[0] / MM_PER_M,
  };
}

export function sectionProperties(model: Model): SectionProperties {
  return propertiesOf(layOut(model), model);
}

/**
 * The moment (MN·m) at which a linear elastic section first yields on a mid-plane, under `axialForce` (MN).
 * `tensionSide` is the unit vector towards the side that the moment stretches.
 */
export function firstYieldMoment(blocks: SteelBlock[], tensionSide: Point, axialForce: number = 0): number {
  const { area, centroid, yy, zz, yz } = areaMoments(blocks, (steel) => steel.E);
  const [y, z] = tensionSide;
  const determinant = yy * zz - yz * yz;
  const gradient: Point = [(zz * y - yz * z) / determinant, (yy * z - yz * y) / determinant];
  const opposite: Point = [-gradient[0], -gradient[1]];
  const axial = (axialForce * N_PER_MN) / area;
  let moment = Infinity;
  for (const block of blocks) {
    const limit = block.steel.yield / block.steel.E;
    const stretched = reach(block, gradient, centroid);
    const shortened = reach(block, opposite, centroid);
    if (stretched > 0) moment = Math.min(moment, (limit - axial) / stretched);
    if (shortened > 0) moment = Math.min(moment, (limit + axial) / shortened);
  }
  return Math.max(0, moment) / NMM_PER_MNM;
}
