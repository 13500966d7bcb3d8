// The elastic hull girder that stresses are taken on. Units: m, MN and MPa.
import { shearCapacity, type ShearCapacity } from "../../analysis/section/shear.js";
import { MM_PER_M } from "../../base/constants.js";
import { InputError } from "../../base/errors.js";
import { elementsOf, survivingSlots } from "../../geometry/divide.js";
import type { DividedSection } from "../../geometry/elements.js";
import { layOut, type Layout } from "../../geometry/layout.js";
import { steelBlocks, stiffestModulus } from "../../geometry/blocks.js";
import { bendingProperties, type BendingProperties } from "../../geometry/properties.js";
import type { Part, Slot } from "../../geometry/slots.js";
import type { Model, Point } from "../../model/model.js";
import { baseline } from "../../rules/iacs/net-scantlings.js";

export interface Girder {
  model: Model;
  layout: Layout;
  /** Those that damage has left, one for each of the section's elements. */
  slots: Slot[];
  section: DividedSection;
  /** For each element, the lowest yield stress among its strakes. */
  platingYield: number[];
  properties: BendingProperties;
  /** From the neutral axis up to the deck, and down to the base. */
  levers: { deck: number; bottom: number };
  /** The greatest Young's modulus, which `properties` are in terms of. */
  stiffest: number;
  /** Of the stiffest material, at a point in mm, under a hogging moment of 1. Tension is positive. */
  stressAt(point: Point): number;
  axialStress: number;
  /** Absent if damage has cut the section into parts. */
  shear?: ShearCapacity;
}

/** A strake that laps over an element by less than this, mm, has no part in it. */
const SLIVER = 5;

export const strakesOf = ({ parts, width }: Slot): Part[] =>
  parts.filter(({ length }) => length > Math.min(SLIVER, width / 2 / parts.length));

export function girderOf(model: Model, layout: Layout = layOut(model)): Girder {
  const section = elementsOf(layout, model);
  const properties = bendingProperties(steelBlocks(layout, model));
  const { area, neutralAxis, centroidY, inertia, inertiaHorizontal, productOfInertia } = properties;
  const fromCentroid = ([y, z]: Point): Point => [y / MM_PER_M - centroidY, z / MM_PER_M - neutralAxis];
  const base = baseline(model) / MM_PER_M;
  const points = section.elements
    .filter((element) => element.area > 0)
    .flatMap(({ nodes }) => nodes.map((node) => fromCentroid(section.nodes[node])));
  const top = points.reduce((most, [, z]) => Math.max(most, z), 0);
  const { depth = Infinity, breadth = Infinity } = model.ship ?? {};
  // To the deck at side, or to a coaming by UR S5's reduced height.
  const deck = points.reduce(
    (most, [y, z]) => Math.max(most, z * (0.9 + (0.2 * Math.abs(y)) / breadth)),
    Math.min(top, base + depth - neutralAxis),
  );
  const slots = survivingSlots(layout, model);
  let shear: ShearCapacity | undefined;
  try {
    shear = shearCapacity(section);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return {
    model,
    layout,
    slots,
    section,
    platingYield: slots.map((slot) =>
      Math.min(...strakesOf(slot).map(({ member }) => model.materials[layout.plates[member.plate].material].yield)),
    ),
    properties,
    levers: { deck, bottom: neutralAxis - base },
    stiffest: stiffestModulus(section.elements.map(({ panel }) => panel)),
    stressAt(point) {
      const [y, z] = fromCentroid(point);
      return (inertiaHorizontal * z - productOfInertia * y) / (inertia * inertiaHorizontal - productOfInertia ** 2);
    },
    axialStress: model.loads.axialForce / area,
    shear,
  };
}
