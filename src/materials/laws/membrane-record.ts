// What the membrane's law reads of one material: a record in a flat array, and three laws in a table.
import type { MembraneMaterial } from "./membrane-material.js";
import { UNIAXIAL_HISTORY } from "./uniaxial-layout.js";
import { peakPoint, type Envelope, type LawTable } from "./uniaxial.js";

// The components of strain and force: along the stiffeners, across them, and shear.
export const ALONG = 0;
export const ACROSS = 1;
export const SHEAR = 2;
export const COMPONENTS = 3;

// The lower triangle, by rows, of a symmetric matrix over the components.
export const ALONG_ALONG = 0;
export const ACROSS_ALONG = 1;
export const ACROSS_ACROSS = 2;
export const SHEAR_ALONG = 3;
export const SHEAR_ACROSS = 4;
export const SHEAR_SHEAR = 5;
export const TRIANGLE = 6;

export const POINT_HISTORY = COMPONENTS * UNIAXIAL_HISTORY;

// A point's record, for each component: its law, the peaks of its two curves, and the thickness that it acts on.
export const LAW = 0;
export const COMPRESSION_PEAK = 1;
export const TENSION_PEAK = 2;
export const THICKNESS = 3;
export const COMPONENT_RECORD = 4;
// Then the shape of its failure surface.
export const BIAXIAL_POWER = COMPONENTS * COMPONENT_RECORD;
export const OPPOSITION = BIAXIAL_POWER + 1;
export const POINT_RECORD = OPPOSITION + 1;

const shearEnvelopes = new WeakMap<MembraneMaterial, Envelope>();

/** Adds a material's three laws to `laws`, and returns their offsets. */
export function addMembraneLaws(laws: LawTable, material: MembraneMaterial, along?: number, across?: number): number[] {
  let shear = shearEnvelopes.get(material);
  if (!shear) {
    shear = { compression: material.shear, tension: material.shear, modulus: material.shearModulus };
    shearEnvelopes.set(material, shear);
  }
  return [laws.add(material.along, along), laws.add(material.across, across), laws.add(shear)];
}

export function pointRecord(table: Float64Array, laws: number[], material: MembraneMaterial): number[] {
  const record: number[] = [];
  laws.forEach((law, i) => {
    const thickness = material.thickness + (i === ALONG ? material.stiffenerThickness : 0);
    record.push(law, peakPoint(table, law, false), peakPoint(table, law, true), thickness);
  });
  record.push(material.biaxialPower, material.opposition);
  return record;
}
