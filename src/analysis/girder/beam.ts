// The hull as a thin-walled beam in torsion and horizontal bending. Units: N, mm and MPa.
// Its sections keep their shape. They move sideways, rise and twist, and move along the ship in three shapes, each by
// an amount of its own: y, z, and the open section's warping. So the walls shear, and a deck is just one more wall.
import { steelBlocks } from "../../geometry/blocks.js";
import type { Layout } from "../../geometry/layout.js";
import { areaMoments } from "../../geometry/properties.js";
import { sectionWarping, type SectionWarping, type ShearWall } from "../../geometry/warping.js";
import { shearModulus } from "../../materials/steel.js";
import type { Model, Point } from "../../model/model.js";
import { solveInPlace } from "../../numerics/eliminate.js";
import { locate } from "../../numerics/interpolate.js";

/** A station's unknowns: the three shapes' amounts, then the motion of the origin, and the twist. */
const [BY_Y, BY_Z, WARP, SWAY, RISE, TWIST, FREEDOMS] = [0, 1, 2, 3, 4, 5, 6];
const ELEMENTS = 120;

export interface BeamSection extends SectionWarping {
  nodes: Point[];
  /** Of the stiffest material. */
  E: number;
  G: number;
  inertias: { yy: number; zz: number; yz: number };
}

export function beamSection(layout: Layout, model: Model): BeamSection {
  const blocks = steelBlocks(layout, model);
  const { steel } = blocks.reduce((most, block) => (block.steel.E > most.steel.E ? block : most));
  const inertias = areaMoments(blocks, ({ E }) => E / steel.E);
  return {
    ...sectionWarping(layout, model, blocks),
    nodes: layout.nodes,
    E: steel.E,
    G: shearModulus(steel),
    inertias,
  };
}

/** A length over which these walls close the section. */
export interface Decked {
  from: number;
  to: number;
  walls: ShearWall[];
}

/** Spread evenly from `from` to `to`, or at one place: a sideways force on the baseline, and a torque. */
export interface BeamLoad {
  from: number;
  to: number;
  force?: number;
  torque?: number;
}

export interface Deflection {
  /** Radians, from the aft end. */
  twist(x: number): number;
  /** The integral of the stress along the ship times the warping. */
  bimoment(x: number): number;
  /** A node's movement along the ship, and across it. */
  movement(x: number, node: number): Point;
}

const matrixOf = (entry: (i: number, j: number) => number): number[][] =>
  Array.from({ length: FREEDOMS }, (_row, i) => Array.from({ length: FREEDOMS }, (_column, j) => entry(i, j)));

/** Against the three amounts and the rates of the other three. */
function shearStiffness({ nodes, warping, G, openConstant }: BeamSection, walls: ShearWall[]): number[][] {
  const slips = walls.map(({ nodes: [a, b], swept }) => {
    const [dy, dz] = [nodes[b][0] - nodes[a][0], nodes[b][1] - nodes[a][1]];
    return [dy, dz, warping[b] - warping[a], dy, dz, swept];
  });
  return matrixOf(
    (i, j) =>
      G *
      walls.reduce(
        (sum, { conductance }, k) => sum + conductance * slips[k][i] * slips[k][j],
        i === TWIST && j === TWIST ? openConstant : 0,
      ),
  );
}

function stationsOf(from: number, to: number, decked: Decked[]): number[] {
  const ends = [from, to, ...decked.flatMap((own) => [own.from, own.to])].sort((a, b) => a - b);
  const stations = [from];
  for (const end of ends) {
    const start = stations[stations.length - 1];
    const count = end - start > 1e-6 * (to - from) ? Math.ceil((ELEMENTS * (end - start)) / (to - from) - 1e-9) : 0;
    for (let i = 1; i <= count; i++) stations.push(start + ((end - start) * i) / count);
  }
  return stations;
}

export interface Beam {
  section: BeamSection;
  from: number;
  to: number;
  decked: Decked[];
  /** The ends that cannot warp. The aft end is held still, and carries whatever the loads leave over. */
  restrained?: ("aft" | "fore")[];
}

/** One deflection for each case of loads. Elements are linear, with their shear taken at the middle. */
export function deflections({ section, from, to, decked, restrained = [] }: Beam, cases: BeamLoad[][]): Deflection[] {
  const { E, inertias, warpingConstant, nodes, warping, walls } = section;
  const x = stationsOf(from, to, decked);
  const size = FREEDOMS * x.length;
  const direct = [
    [inertias.yy, inertias.yz, 0],
    [inertias.yz, inertias.zz, 0],
    // A section that does not warp still needs an equation for the amount.
    [0, 0, warpingConstant + 1e-12 * inertias.yy ** 1.5],
  ];
  const shears = new Map(
    [undefined, ...decked].map((own) => [own, shearStiffness(section, [...walls, ...(own?.walls ?? [])])]),
  );
  const elements = x.slice(1).map((end, e) => {
    const [length, middle] = [end - x[e], (end + x[e]) / 2];
    const shear = shears.get(decked.find((own) => own.from < middle && middle < own.to)) as number[][];
    /** For each freedom of both ends: its part in the shear's measure, and in its own rate. */
    const rate = (k: number): number => (k < FREEDOMS ? -1 : 1) / length;
    const part = (k: number): number => (k % FREEDOMS < SWAY ? 0.5 : rate(k));
    return Array.from({ length: 2 * FREEDOMS }, (_row, k) =>
      Float64Array.from({ length: 2 * FREEDOMS }, (_column, l) => {
        const [i, j] = [k % FREEDOMS, l % FREEDOMS];
        return length * (shear[i][j] * part(k) * part(l) + E * (direct[i]?.[j] ?? 0) * rate(k) * rate(l));
      }),
    );
  });
  const rows = Array.from({ length: size }, () => new Float64Array(size));
  elements.forEach((stiffness, e) =>
    stiffness.forEach((row, k) => row.forEach((value, l) => (rows[FREEDOMS * e + k][FREEDOMS * e + l] += value))),
  );

  const sides = cases.map((loads) => {
    const side = new Float64Array(size);
    for (const { from: start, to: end, force = 0, torque = 0 } of loads) {
      const add = (at: number, weight: number): void => {
        const { index, share } = locate(x, at);
        for (const [station, own] of [
          [index, 1 - share],
          [index + 1, share],
        ]) {
          side[FREEDOMS * station + SWAY] += weight * own * force;
          side[FREEDOMS * station + TWIST] += weight * own * torque;
        }
      };
      const cuts = [start, ...x.filter((at) => at > start && at < end), end];
      cuts.slice(1).forEach((cut, i) => add((cut + cuts[i]) / 2, end > start ? (cut - cuts[i]) / (end - start) : 1));
    }
    return side;
  });
  const held = [
    BY_Y,
    BY_Z,
    SWAY,
    RISE,
    TWIST,
    ...restrained.map((end) => WARP + (end === "aft" ? 0 : size - FREEDOMS)),
  ];
  for (const freedom of held) {
    rows[freedom].fill(0);
    for (const list of [...rows, ...sides]) list[freedom] = 0;
    rows[freedom][freedom] = 1;
  }
  solveInPlace(rows, sides);

  return sides.map((solution) => {
    const valueAt = (at: number, freedom: number): number => {
      const { index, share } = locate(x, at);
      return (1 - share) * solution[FREEDOMS * index + freedom] + share * solution[FREEDOMS * (index + 1) + freedom];
    };
    return {
      twist: (at) => valueAt(at, TWIST),
      bimoment(at) {
        const { index, share } = locate(x, at);
        const [aft, fore] = [WARP, FREEDOMS + WARP].map((k) =>
          elements[index][k].reduce((sum, value, l) => sum + value * solution[FREEDOMS * index + l], 0),
        );
        return share * fore - (1 - share) * aft;
      },
      movement(at, node) {
        const [y, z] = nodes[node];
        const along = y * valueAt(at, BY_Y) + z * valueAt(at, BY_Z) + warping[node] * valueAt(at, WARP);
        return [along, valueAt(at, SWAY) - z * valueAt(at, TWIST)];
      },
    };
  });
}
