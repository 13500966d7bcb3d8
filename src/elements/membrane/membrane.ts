// The four-node membrane. Three vectors turn with it, each a weighted sum of the nodes' positions: the images x and y
// of its two material axes, and its hourglass mode h. Its generalised strains are
//
//   ε_along = |x| − 1,   ε_across = |y| − 1,   γ = x·y,   κ_along = b₁ h·x,   κ_across = b₂ h·x + b₃ h·y
//
// less their values at rest, so any rigid motion, flat or warped, strains nothing. With B their derivative by the
// displacements, and N and D the section's forces and tangent (section.ts),
//
//   p = A Bᵀ N,   ∂p/∂u = A (Bᵀ D B + Σ Nₖ ∂²εₖ/∂u²).
//
// The hourglass weights are those of Flanagan and Belytschko (1981; model-recalled, unverified).
import type { MembraneMaterial } from "../../materials/laws/membrane-material.js";
import {
  ACROSS,
  addMembraneLaws,
  ALONG,
  COMPONENT_RECORD,
  COMPONENTS,
  pointRecord,
  SHEAR,
  THICKNESS,
} from "../../materials/laws/membrane-record.js";
import { LawTable } from "../../materials/laws/uniaxial.js";
import { cross, inner, norm, unit, weightedSum, type Vector } from "../../numerics/vector.js";
import { blockState, triangleIndex, type ElementBlock, type Kernel } from "../kernel.js";
import type { Member } from "../kind.js";
import {
  ACROSS_ROW,
  ALONG_ROW,
  BENDING_ACROSS,
  BENDING_ALONG,
  GENERALISED,
  MEMBRANE_LIMITS,
  MembraneSection,
  poissonRecord,
  SECTION_HISTORY,
  SECTION_RECORD,
  type MembraneLimits,
} from "./section.js";

export interface Membrane extends Member {
  /** In order round its edge, with the stiffeners running from the first to the second. A triangle repeats a node. */
  nodes: [number, number, number, number];
  /** Elements of like scantlings should share one object. */
  material: MembraneMaterial;
  /** The tensile strain along the stiffeners at which it tears. Default: never. */
  ruptureStrain?: number;
  /** The same across them. */
  ruptureStrainAcross?: number;
}

export interface MembraneBlock extends ElementBlock {
  table: Float64Array;
  records: Float64Array;
  limits: MembraneLimits;
}

const CORNERS = 4;
const FREEDOMS = 3 * CORNERS;

// A membrane's output: its mean strains and stresses, and its state.
const OUTPUT_STRAIN = 0;
const OUTPUT_STRESS = COMPONENTS;
const OUTPUT_STATE = 2 * COMPONENTS;
const OUTPUT = OUTPUT_STATE + 1;

// A record: x, y and h at rest, the nodes' weights in each, the area, b₁ to b₃, and the section's record.
const X = 0;
const Y = 3;
const H = 6;
const VECTORS = 9;
const X_WEIGHTS = VECTORS;
const Y_WEIGHTS = X_WEIGHTS + CORNERS;
const H_WEIGHTS = Y_WEIGHTS + CORNERS;
const AREA = H_WEIGHTS + CORNERS;
const B1 = AREA + 1;
const B2 = B1 + 1;
const B3 = B2 + 1;
const SECTION = B3 + 1;
const RECORD = SECTION + SECTION_RECORD;

// The bilinear shape functions' derivatives at the centre.
const BY_XI = [-0.25, 0.25, 0.25, -0.25];
const BY_ETA = [-0.25, -0.25, 0.25, 0.25];
const BY_BOTH = [0.25, -0.25, 0.25, -0.25];

/** Half of each of a membrane's two midlines. The first runs along its stiffeners. */
export function midlines(corners: Vector[]): [Vector, Vector] {
  return [weightedSum(corners, BY_XI), weightedSum(corners, BY_ETA)];
}

function geometryRecord(corners: Vector[]): number[] {
  const [a, b] = midlines(corners);
  const along = unit(a);
  const across = unit(cross(cross(a, b), a));
  const [length, skew, width] = [norm(a), inner(b, along), inner(b, across)];
  const byX = BY_XI.map((weight) => weight / length);
  const byY = BY_ETA.map((weight, i) => (weight - skew * byX[i]) / width);
  // No linear field excites the hourglass mode.
  const taper = weightedSum(corners, BY_BOTH);
  const hourglass = BY_BOTH.map((weight, i) => weight - inner(taper, along) * byX[i] - inner(taper, across) * byY[i]);
  const warp = weightedSum(corners, hourglass);
  const bending = [1 / length, skew / inner(b, b), width / inner(b, b)];
  return [...along, ...across, ...warp, ...byX, ...byY, ...hourglass, 4 * length * width, ...bending];
}

export function membraneBlock(
  nodes: Vector[],
  membranes: Membrane[],
  limits: MembraneLimits = MEMBRANE_LIMITS,
): MembraneBlock {
  const laws = new LawTable();
  const offsets = membranes.map((each) =>
    addMembraneLaws(laws, each.material, each.ruptureStrain, each.ruptureStrainAcross),
  );
  const table = laws.toArray();
  const count = membranes.length;
  const records = new Float64Array(RECORD * count);
  membranes.forEach(({ nodes: corners, material }, i) => {
    records.set(geometryRecord(corners.map((node) => nodes[node])), RECORD * i);
    records.set([...pointRecord(table, offsets[i], material), ...poissonRecord(material)], RECORD * i + SECTION);
  });
  const state = blockState(SECTION_HISTORY * count, OUTPUT * count);
  return { count, freedoms: FREEDOMS, table, records, limits, ...state };
}

/** Each entry of the first node, then the three of the other nodes that it balances. The node's own come last. */
const BALANCES = Uint8Array.from(
  Array.from({ length: FREEDOMS }, (_, i) => FREEDOMS - 1 - i).flatMap((row) =>
    [0, 1, 2].flatMap((axis) => (axis > row ? [] : [0, 3, 6, 9].map((first) => triangleIndex(row, first + axis)))),
  ),
);

function balanceFirstNode(tangent: Float64Array): void {
  for (let at = 0; at < BALANCES.length; at += CORNERS)
    tangent[BALANCES[at]] = -(tangent[BALANCES[at + 1]] + tangent[BALANCES[at + 2]] + tangent[BALANCES[at + 3]]);
}

export function membraneKernel({ table, records, limits, committed, trial, output }: MembraneBlock): Kernel {
  const section = new MembraneSection(table, limits);
  const { strain, force: resultant, tangent: stiffness } = section;
  /** x, y and h, and the lengths of the first two. */
  const vectors = new Float64Array(VECTORS);
  const stretch = new Float64Array(2);
  /** Bᵀ, with a row for each freedom but the first node's. A rigid shift strains nothing, which gives those. */
  const gradient = new Float64Array(FREEDOMS * GENERALISED);

  function findStrains(record: number, displacement: Float64Array): void {
    // The changes of x·x, y·y, x·y, h·x and h·y, written so that small strains keep their digits.
    let xx = 0;
    let yy = 0;
    let xy = 0;
    let hx = 0;
    let hy = 0;
    for (let axis = 0; axis < 3; axis++) {
      let dx = 0;
      let dy = 0;
      let dh = 0;
      for (let node = 1; node < CORNERS; node++) {
        const relative = displacement[3 * node + axis] - displacement[axis];
        dx += records[record + X_WEIGHTS + node] * relative;
        dy += records[record + Y_WEIGHTS + node] * relative;
        dh += records[record + H_WEIGHTS + node] * relative;
      }
      const x0 = records[record + X + axis];
      const y0 = records[record + Y + axis];
      const h0 = records[record + H + axis];
      vectors[X + axis] = x0 + dx;
      vectors[Y + axis] = y0 + dy;
      vectors[H + axis] = h0 + dh;
      xx += dx * (2 * x0 + dx);
      yy += dy * (2 * y0 + dy);
      xy += dx * (y0 + dy) + x0 * dy;
      hx += dh * (x0 + dx) + h0 * dx;
      hy += dh * (y0 + dy) + h0 * dy;
    }
    stretch[ALONG] = Math.sqrt(1 + xx);
    stretch[ACROSS] = Math.sqrt(1 + yy);
    strain[ALONG] = xx / (1 + stretch[ALONG]);
    strain[ACROSS] = yy / (1 + stretch[ACROSS]);
    strain[SHEAR] = xy;
    strain[BENDING_ALONG] = records[record + B1] * hx;
    strain[BENDING_ACROSS] = records[record + B2] * hx + records[record + B3] * hy;
  }

  /** Writes p, and finds Bᵀ. */
  function findForces(record: number, force: Float64Array): void {
    const area = records[record + AREA];
    const b1 = records[record + B1];
    const b2 = records[record + B2];
    const b3 = records[record + B3];
    const perAlong = 1 / stretch[ALONG];
    const perAcross = 1 / stretch[ACROSS];
    for (let axis = 0; axis < 3; axis++) {
      const x = vectors[X + axis];
      const y = vectors[Y + axis];
      const h = vectors[H + axis];
      let sum = 0;
      for (let node = 1; node < CORNERS; node++) {
        const row = (3 * node + axis) * GENERALISED;
        const wx = records[record + X_WEIGHTS + node];
        const wy = records[record + Y_WEIGHTS + node];
        const wh = records[record + H_WEIGHTS + node];
        const along = (gradient[row + ALONG] = wx * x * perAlong);
        const across = (gradient[row + ACROSS] = wy * y * perAcross);
        const shear = (gradient[row + SHEAR] = wx * y + wy * x);
        const bendingAlong = (gradient[row + BENDING_ALONG] = b1 * (wh * x + wx * h));
        const bendingAcross = (gradient[row + BENDING_ACROSS] = b2 * (wh * x + wx * h) + b3 * (wh * y + wy * h));
        const ofMeans = along * resultant[ALONG] + across * resultant[ACROSS] + shear * resultant[SHEAR];
        sum += force[3 * node + axis] =
          area * (ofMeans + bendingAlong * resultant[BENDING_ALONG] + bendingAcross * resultant[BENDING_ACROSS]);
      }
      force[axis] = -sum;
    }
  }

  function findMaterialStiffness(record: number, tangent: Float64Array): void {
    const area = records[record + AREA];
    // A length's second derivative is (I − n nᵀ) / length. Its second part has the form of a material stiffness.
    stiffness[ALONG_ROW + ALONG] -= resultant[ALONG] / stretch[ALONG];
    stiffness[ACROSS_ROW + ACROSS] -= resultant[ACROSS] / stretch[ACROSS];
    for (let row = 3; row < FREEDOMS; row++) {
      const own = row * GENERALISED;
      const b0 = area * gradient[own];
      const b1 = area * gradient[own + 1];
      const b2 = area * gradient[own + 2];
      const b3 = area * gradient[own + 3];
      const b4 = area * gradient[own + 4];
      // This row of A Bᵀ D.
      const p0 = b0 * stiffness[0] + b1 * stiffness[1] + b2 * stiffness[2] + b3 * stiffness[3] + b4 * stiffness[4];
      const p1 = b0 * stiffness[1] + b1 * stiffness[6] + b2 * stiffness[7] + b3 * stiffness[8] + b4 * stiffness[9];
      const p2 = b0 * stiffness[2] + b1 * stiffness[7] + b2 * stiffness[12] + b3 * stiffness[13] + b4 * stiffness[14];
      const p3 = b0 * stiffness[3] + b1 * stiffness[8] + b2 * stiffness[13] + b3 * stiffness[18] + b4 * stiffness[19];
      const p4 = b0 * stiffness[4] + b1 * stiffness[9] + b2 * stiffness[14] + b3 * stiffness[19] + b4 * stiffness[24];
      for (let at = 3 * GENERALISED, entry = triangleIndex(row, 3); at <= own; at += GENERALISED) {
        tangent[entry++] =
          p0 * gradient[at] +
          p1 * gradient[at + 1] +
          p2 * gradient[at + 2] +
          p3 * gradient[at + 3] +
          p4 * gradient[at + 4];
      }
    }
  }

  /** What is left of A Σ Nₖ ∂²εₖ/∂u² is the same along each axis. */
  function addGeometricStiffness(record: number, tangent: Float64Array): void {
    const area = records[record + AREA];
    // The forces that work on x·x / 2, y·y / 2, x·y, h·x and h·y.
    const xx = resultant[ALONG] / stretch[ALONG];
    const yy = resultant[ACROSS] / stretch[ACROSS];
    const xy = resultant[SHEAR];
    const hx = records[record + B1] * resultant[BENDING_ALONG] + records[record + B2] * resultant[BENDING_ACROSS];
    const hy = records[record + B3] * resultant[BENDING_ACROSS];
    for (let i = 1; i < CORNERS; i++) {
      const wx = records[record + X_WEIGHTS + i];
      const wy = records[record + Y_WEIGHTS + i];
      const wh = records[record + H_WEIGHTS + i];
      const onX = xx * wx + xy * wy + hx * wh;
      const onY = yy * wy + xy * wx + hy * wh;
      const onH = hx * wx + hy * wy;
      // The rows of the node's three freedoms. Each is one entry longer than the last.
      const rowX = triangleIndex(3 * i, 0);
      const rowY = rowX + 3 * i + 1;
      const rowZ = rowY + 3 * i + 2;
      for (let j = 1; j <= i; j++) {
        const geometric =
          area *
          (onX * records[record + X_WEIGHTS + j] +
            onY * records[record + Y_WEIGHTS + j] +
            onH * records[record + H_WEIGHTS + j]);
        tangent[rowX + 3 * j] += geometric;
        tangent[rowY + 3 * j + 1] += geometric;
        tangent[rowZ + 3 * j + 2] += geometric;
      }
    }
  }

  return (element, displacement, force, tangent) => {
    const record = RECORD * element;
    findStrains(record, displacement);
    if (!section.respond(records, record + SECTION, committed, trial, SECTION_HISTORY * element)) return false;
    findForces(record, force);
    findMaterialStiffness(record, tangent);
    addGeometricStiffness(record, tangent);
    balanceFirstNode(tangent);

    const first = OUTPUT * element;
    for (let i = 0; i < COMPONENTS; i++) {
      output[first + OUTPUT_STRAIN + i] = strain[i];
      output[first + OUTPUT_STRESS + i] = resultant[i] / records[record + SECTION + i * COMPONENT_RECORD + THICKNESS];
    }
    output[first + OUTPUT_STATE] = section.state;
    return true;
  };
}
