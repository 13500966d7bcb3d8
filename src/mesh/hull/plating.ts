// The longitudinal plating: one membrane for each strip and bay, because a softening curve belongs to one frame space.
import { isDamaged } from "../../geometry/damage.js";
import type { SectionElement } from "../../geometry/elements.js";
import { sectionOf, type Layout } from "../../geometry/layout.js";
import type { PanelCurves } from "../../materials/curves/curve.js";
import { membraneMaterial, type MembraneMaterial } from "../../materials/laws/membrane-material.js";
import type { Panel, PlatePanel } from "../../materials/panel.js";
import type { Steel } from "../../materials/steel.js";
import { ruptureStrain } from "../../materials/rupture.js";
import { thicknessLost } from "../../model/corrosion.js";
import type { Model } from "../../model/model.js";
import type { HullInput } from "../../model/schema/hull.js";
import type { Bay } from "./bays.js";
import type { ElementRef, HullBuilder } from "./builder.js";
import { lengthOf, middleOf, type Strip } from "./girth.js";

export const CROSS_DECK = "deck between hatches";

/** Among like bays the middle one has this share less steel, so that rounding does not choose which collapses. */
export const WEAKENING = 0.002;

/** The bay that is weakened, if there is one. */
export const weakenedBay = (bays: Bay[]): number | undefined =>
  bays.length >= 3 && bays.every((bay) => bay === bays[0]) ? Math.ceil(bays.length / 2) : undefined;

export interface HullCurves {
  ofPanel(panel: Panel): PanelCurves;
  ofElement(element: SectionElement): PanelCurves;
}

/** Whether a strip was built in a bay, and whether it is still there. */
export function stripIn(bay: Bay, strip: Strip, { points }: HullBuilder): { built: boolean; present: boolean } {
  if (strip.slot !== undefined)
    return { built: bay.built[strip.slot], present: bay.elements[strip.slot] !== undefined };
  return { built: bay.decked, present: bay.decked && !isDamaged(middleOf(points, strip.nodes), bay.model.damage) };
}

/** Plating that the section does not have wastes, and is as imperfect, as the plate with index `beside`. */
export function addedPlating(
  model: Model,
  beside: number,
  { thickness, material }: { thickness: number; material: string },
  [span, width]: [number, number],
): PlatePanel {
  const plate = sectionOf(model).plates[beside];
  const steel: Steel = model.materials[material];
  const net = thickness - thicknessLost(plate, model.age).plate;
  const { imperfections } = plate;
  return {
    kind: "plate",
    span,
    width,
    thickness: net,
    steel,
    imperfections,
    pressure: 0,
    freeEdge: false,
    hardCorner: false,
  };
}

/** The plate to which the deck between hatches is joined. */
export function hatchSidePlate({ strips }: HullBuilder, { slots }: Layout): number {
  const [end] = (strips.find(({ slot }) => slot === undefined) as Strip).nodes;
  return slots[strips.find(({ nodes }) => nodes.includes(end))?.slot ?? 0].member.plate;
}

function addStrip(
  builder: HullBuilder,
  bay: number,
  { nodes: [a, b] }: Strip,
  law: StripLaw,
  name: string,
): ElementRef {
  const { bars, membranes } = builder.structure;
  const ends: [number, number] = [builder.node(bay - 1, a), builder.node(bay, a)];
  const { material, area, tearsAt } = law;
  if (a === b) {
    return {
      kind: "bars",
      index: bars.push({ name, nodes: ends, area, curves: material.along, ruptureStrain: tearsAt }) - 1,
    };
  }
  const nodes: [number, number, number, number] = [...ends, builder.node(bay, b), builder.node(bay - 1, b)];
  return { kind: "membranes", index: membranes.push({ name, nodes, material, ruptureStrain: tearsAt }) - 1 };
}

interface StripLaw {
  material: MembraneMaterial;
  area: number;
  tearsAt: number;
}

/** The material thickened or thinned to give `area`, since a strip is not quite as wide as its plating. */
function lawOf(whole: MembraneMaterial, area: number, width: number, tearsAt: number): StripLaw {
  const scale = width > 0 ? area / width / (whole.thickness + whole.stiffenerThickness) : 1;
  const material = {
    ...whole,
    thickness: scale * whole.thickness,
    stiffenerThickness: scale * whole.stiffenerThickness,
  };
  return { material, area, tearsAt };
}

/**
 * A panel buckles up in one frame space and down in the next, so its curve gives one collapse's shortening spread
 * over two. Returns the curves of the one bay in which that shortening gathers, `ratio` times as short.
 */
function gathered(curves: PanelCurves, ratio: number): PanelCurves {
  const { compression, modulus, ultimateStrain, ultimateStress } = curves;
  const strain = compression.strain.map((own, i) => {
    const lasting = own - ultimateStrain + (ultimateStress - compression.stress[i]) / modulus;
    return own > ultimateStrain ? own + (ratio - 1) * lasting : own;
  });
  return { ...curves, compression: { strain, stress: compression.stress } };
}

export function addPlating(
  builder: HullBuilder,
  bays: Bay[],
  hull: HullInput,
  layout: Layout,
  curves: HullCurves,
): void {
  const { points, strips } = builder;
  const ofPanel = (panel: Panel): PanelCurves => curves.ofPanel(panel);
  const deckWidth = strips.reduce(
    (sum, { slot, nodes }) => sum + (slot === undefined ? lengthOf(points, nodes) : 0),
    0,
  );

  const weakened = weakenedBay(bays);
  const stretched = new Map<number, Map<PanelCurves, PanelCurves>>();
  const curvesOf = (element: SectionElement, bay: number): PanelCurves => {
    const own = curves.ofElement(element);
    // At an end of the model, the other half of a collapse is in the mirror image.
    const spans = bay === 1 || bay === bays.length ? 1 : 2;
    const ratio = Math.min(bays.length, (spans * element.panel.span) / builder.spacing);
    if (ratio <= 1 || !hull.warping) return own;
    const known = stretched.get(ratio) ?? new Map<PanelCurves, PanelCurves>();
    if (!known.has(own)) stretched.set(ratio, known.set(own, gathered(own, ratio)));
    return known.get(own) as PanelCurves;
  };

  const lawsIn = (bay: Bay, index: number): (StripLaw | undefined)[] =>
    strips.map((strip) => {
      const [kept, width] = [builder.kept(strip.nodes), lengthOf(points, strip.nodes)];
      if (kept === 0 || !stripIn(bay, strip, builder).present) return undefined;
      const element = bay.elements[strip.slot ?? -1];
      if (element) {
        const material = membraneMaterial(element.panel, ofPanel, curvesOf(element, index));
        return lawOf(
          material,
          (index === weakened ? 1 - WEAKENING : 1) * kept * strip.share * element.area,
          width,
          element.ruptureStrain,
        );
      }
      const hatches = hull.hatches as NonNullable<HullInput["hatches"]>;
      const panel = addedPlating(bay.model, hatchSidePlate(builder, layout), hatches, [
        hatches.stiffenerSpacing,
        deckWidth,
      ]);
      return lawOf(membraneMaterial(panel, ofPanel), width * panel.thickness, width, ruptureStrain(panel.steel));
    });

  let laws: (StripLaw | undefined)[] = [];
  for (const [index, own] of bays.entries()) {
    const bay = index + 1;
    const { plates } = sectionOf(own.model);
    // Only an end bay and the weakened one differ from a like bay before them.
    const apart = (one: number): boolean => one === 1 || one === bays.length || one === weakened;
    if (own !== bays[index - 1] || apart(bay) || apart(bay - 1)) laws = lawsIn(own, bay);
    laws.forEach((law, i) => {
      if (!law) return;
      const { slot, share, nodes } = strips[i];
      const name = slot === undefined ? CROSS_DECK : plates[layout.slots[slot].member.plate].name;
      const { kind, index: element } = addStrip(builder, bay, strips[i], law, name);
      if (slot === undefined)
        builder.additions.push({ kind, index: element, name, bay, point: middleOf(points, nodes) });
      else builder.longitudinals.push({ kind, index: element, bay, slot, share });
    });
  }
}
