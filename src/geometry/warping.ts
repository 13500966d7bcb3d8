// Torsion of a thin-walled section of any number of cells. Units: mm. Twist is from y towards z, and a unit rate of it
// moves each point along the ship by its warping. Constants are in terms of the stiffest material.
import { shearModulus } from "../materials/steel.js";
import { thicknessLost } from "../model/corrosion.js";
import type { Model, Point } from "../model/model.js";
import { connectedGroups } from "../numerics/groups.js";
import { Network } from "../numerics/network.js";
import type { SteelBlock } from "./blocks.js";
import { isDamaged } from "./damage.js";
import { sectionOf, type Layout } from "./layout.js";
import { cross, dot, minus } from "./line.js";
import { LEAST_SHARE } from "./shear-flow.js";

/** Plating from one node to another. */
export interface ShearWall {
  nodes: [number, number];
  /** Its thickness over its width. */
  conductance: number;
  /** Twice the area that it sweeps about the origin. */
  swept: number;
}

export const straightWall = (points: Point[], nodes: [number, number], thickness: number): ShearWall => ({
  nodes,
  conductance: thickness / Math.hypot(...minus(points[nodes[1]], points[nodes[0]])),
  swept: cross(points[nodes[0]], points[nodes[1]]),
});

/** The shear flow in a wall, over the shear modulus, at a unit rate of twist. */
const flowIn = ({ nodes, conductance, swept }: ShearWall, warping: ArrayLike<number>): number =>
  conductance * (warping[nodes[1]] - warping[nodes[0]] + swept);

/** St Venant's warping about the origin, at which the flows balance at each node. `piece` tells apart loose pieces. */
export function freeWarping(nodes: number, walls: ShearWall[]): { warping: Float64Array; piece: Int32Array } {
  const network = new Network(nodes);
  const sources = new Float64Array(nodes);
  for (const { nodes: ends, conductance, swept } of walls) {
    network.link(ends[0], ends[1], conductance);
    sources[ends[0]] += conductance * swept;
    sources[ends[1]] -= conductance * swept;
  }
  const { potential, piece } = network.solve(sources);
  return { warping: potential, piece };
}

export interface SectionWarping {
  torsionConstant: number;
  /** Its part that is each plate's own, which is all that a section with no closed cell has. */
  openConstant: number;
  warpingConstant: number;
  shearCentre: Point;
  walls: ShearWall[];
  /** At each node, about the shear centre, mm². It brings no axial force or bending moment. */
  warping: Float64Array;
}

/** The blocks of one slot follow each other. */
function wallsOf(nodes: Point[], blocks: SteelBlock[], modulus: number): { walls: ShearWall[]; wallOf: number[] } {
  const walls: ShearWall[] = [];
  const wallOf: number[] = [];
  for (let i = 0; i < blocks.length;) {
    const { slot, thickness: typical } = blocks[i];
    const start = nodes[slot.nodes[0]];
    const chord = minus(nodes[slot.nodes[1]], start);
    let swept = cross(start, chord);
    let flexibility = 0;
    let missing = slot.width;
    for (; i < blocks.length && blocks[i].slot === slot; i++) {
      wallOf.push(walls.length);
      const { wall, centre, direction, length, thickness, steel, effectiveness } = blocks[i];
      if (!wall) continue;
      swept += Math.sign(dot(direction, chord)) * length * cross(minus(centre, start), direction);
      flexibility += (length * modulus) / (effectiveness * thickness * shearModulus(steel));
      missing -= length;
    }
    if (missing > 1e-3) flexibility += missing / (LEAST_SHARE * typical);
    walls.push({ nodes: slot.nodes, conductance: 1 / flexibility, swept });
  }
  return { walls, wallOf };
}

/** A hole is taken to be as long as it is wide, so shear passes in what it leaves of the frame space. A hatch leaves none. */
function wallsPastOpenings({ slots, nodes }: Layout, model: Model): ShearWall[] {
  const open = slots.filter((slot) => slot.open && !isDamaged(slot.anchor, model.damage));
  return connectedGroups(open, (slot) => slot.nodes).flatMap((hole) => {
    const width = hole.reduce((sum, slot) => sum + slot.width, 0);
    return hole.flatMap((slot) => {
      const plate = sectionOf(model).plates[slot.member.plate];
      const left = (plate.effectiveness ?? 1) * (1 - width / plate.frameSpacing);
      return left > 0
        ? straightWall(nodes, slot.nodes, left * (plate.thickness - thicknessLost(plate, model.age).plate))
        : [];
    });
  });
}

/** The warping at a block's centre. Along a stiffener there is no shear. */
function warpingAt({ centre, slot, wall }: SteelBlock, nodes: Point[], warping: Float64Array): number {
  const start = nodes[slot.nodes[0]];
  const end = nodes[slot.nodes[1]];
  const foot = wall ? centre : (slot.stiffener?.toe ?? centre);
  const chord = minus(end, start);
  const share = dot(minus(foot, start), chord) / dot(chord, chord) || 0;
  const sheared = warping[slot.nodes[1]] - warping[slot.nodes[0]] + cross(start, end);
  return warping[slot.nodes[0]] - cross(start, foot) + share * sheared - cross(foot, centre);
}

export function sectionWarping(layout: Layout, model: Model, blocks: SteelBlock[]): SectionWarping {
  const { nodes } = layout;
  const stiffest = blocks.reduce((most, block) => (block.steel.E > most.steel.E ? block : most)).steel;
  const modulus = shearModulus(stiffest);
  const { walls, wallOf } = wallsOf(nodes, blocks, modulus);
  walls.push(...wallsPastOpenings(layout, model));
  const { warping, piece } = freeWarping(nodes.length, walls);
  const values = blocks.map((block) => warpingAt(block, nodes, warping));
  const areas = blocks.map((one) => (one.effectiveness * one.length * one.thickness * one.steel.E) / stiffest.E);

  // No shear passes between loose pieces, so each has its own mean of y, z and warping.
  const means = new Map<number, Float64Array>();
  const meanOf = blocks.map(({ slot, centre }, i) => {
    const own = piece[slot.nodes[0]];
    let sums = means.get(own);
    if (!sums) means.set(own, (sums = new Float64Array(4)));
    sums[0] += areas[i] * centre[0];
    sums[1] += areas[i] * centre[1];
    sums[2] += areas[i] * values[i];
    sums[3] += areas[i];
    return sums;
  });
  for (const sums of means.values()) for (let k = 0; k < 3; k++) sums[k] /= sums[3];

  let [yy, zz, yz, wy, wz, ww, openConstant] = [0, 0, 0, 0, 0, 0, 0];
  for (let i = 0; i < blocks.length; i++) {
    const { centre, direction, length, thickness, steel, effectiveness, wall, slot } = blocks[i];
    const area = areas[i];
    const y = centre[0] - meanOf[i][0];
    const z = centre[1] - meanOf[i][1];
    const w = values[i] - meanOf[i][2];
    const dy = direction[0];
    const dz = direction[1];
    const forward = dot(direction, minus(nodes[slot.nodes[1]], nodes[slot.nodes[0]])) < 0 ? -1 : 1;
    const own = walls[wallOf[i]];
    const strain = wall ? (forward * flowIn(own, warping)) / (own.conductance * slot.width) : 0;
    const dw = strain - cross(centre, direction);
    // Across its thickness, a plate warps as its distance along itself from the pole.
    const across = thickness ** 2 / 12;
    const along = length ** 2 / 12;
    const dn = -dot(centre, direction);
    yy += area * (y * y + along * dy * dy + across * dz * dz);
    zz += area * (z * z + along * dz * dz + across * dy * dy);
    yz += area * (y * z + (along - across) * dy * dz);
    wy += area * (w * y + along * dw * dy - across * dn * dz);
    wz += area * (w * z + along * dw * dz + across * dn * dy);
    ww += area * (w * w + along * dw * dw + across * dn * dn);
    openConstant += (effectiveness * length * thickness * thickness ** 2 * shearModulus(steel)) / (3 * modulus);
  }
  // Moving the pole takes the plane that fits it out of the warping.
  const determinant = yy * zz - yz * yz;
  const [byY, byZ] = [(wy * zz - wz * yz) / determinant, (wz * yy - wy * yz) / determinant];
  const closedConstant = walls.reduce((sum, wall) => sum + flowIn(wall, warping) ** 2 / wall.conductance, 0);
  return {
    torsionConstant: closedConstant + openConstant,
    openConstant,
    warpingConstant: Math.max(0, ww - byY * wy - byZ * wz),
    shearCentre: [0 - byZ, byY],
    walls,
    warping: warping.map((value, node) => {
      const mean = means.get(piece[node]);
      return mean ? value - mean[2] - byY * (nodes[node][0] - mean[0]) - byZ * (nodes[node][1] - mean[1]) : 0;
    }),
  };
}
