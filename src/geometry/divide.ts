// Gives each slot of a layout its scantlings.
import { InputError } from "../base/errors.js";
import { remembered } from "../base/remembered.js";
import { plateOf, type Panel } from "../materials/panel.js";
import type { Profile } from "../materials/profile.js";
import type { Steel } from "../materials/steel.js";
import { criticalStrain, ruptureStrain } from "../materials/rupture.js";
import { corrodedAway, thicknessLost, thinned } from "../model/corrosion.js";
import type { Model, Plate, Point } from "../model/model.js";
import { holdsCrack, placeCracks } from "./cracks.js";
import { isDamaged } from "./damage.js";
import type { DividedSection, SectionElement } from "./elements.js";
import { layOut, sectionOf, type Layout } from "./layout.js";
import { ribProfile } from "./legs.js";
import { moved } from "./line.js";
import { ribParts, type Carrier, type Held, type Part, type Slot } from "./slots.js";
import { howHeld } from "./walls.js";

/** A plate as it stands at the model's age. */
export interface NetPlate {
  plate: Plate;
  thickness: number;
  steel: Steel;
  /** One for each group of stiffeners. */
  profiles: Profile[];
}

export function netPlates(model: Model): NetPlate[] {
  return sectionOf(model).plates.map((plate, index) => {
    const fault = corrodedAway(plate, model.age);
    if (fault)
      throw new InputError({ message: fault, place: `plate "${plate.name}"`, path: ["section", "plates", index] });
    return {
      plate,
      thickness: plate.thickness - thicknessLost(plate, model.age).plate,
      steel: model.materials[plate.material],
      profiles: plate.stiffeners.map((group) => thinned(group.profile, thicknessLost(plate, model.age, group))),
    };
  });
}

type Blend = Pick<Panel, "thickness" | "steel" | "pressure" | "transverseStress" | "shearStress">;

/** Plating of several strakes as one: thickness and pressure averaged by width, the steel and its stresses by area. */
function blended(parts: Part[], own: NetPlate, plates: NetPlate[]): Blend {
  const { thickness, steel, plate } = own;
  const { pressure, transverseStress, shearStress } = plate;
  if (parts.every(({ member }) => plates[member.plate] === own))
    return { thickness, steel, pressure, transverseStress, shearStress };
  const sum = (value: (one: NetPlate) => number): number =>
    parts.reduce((total, { member, length }) => total + length * value(plates[member.plate]), 0);
  const [width, area] = [sum(() => 1), sum((one) => one.thickness)];
  const byArea = (value: (one: NetPlate) => number | undefined): number =>
    sum((one) => one.thickness * (value(one) ?? 0)) / area;
  return {
    thickness: area / width,
    steel: { ...steel, yield: byArea((one) => one.steel.yield), E: byArea((one) => one.steel.E) },
    pressure: sum((one) => one.plate.pressure) / width,
    transverseStress: byArea((one) => one.plate.transverseStress),
    shearStress: byArea((one) => one.plate.shearStress),
  };
}

function panelOf(
  slot: Slot,
  { wall, bayWidth, freeEdge, strut, farStrut, atBilge }: Held,
  plates: NetPlate[],
  { materials }: Model,
): Panel {
  const { stiffener, strip } = slot;
  const own = plates[slot.member.plate];
  const { frameSpacing: span, imperfections, stiffeners } = own.plate;
  const { thickness, steel, pressure, transverseStress, shearStress } = blended(slot.parts, own, plates);
  if (strip) {
    const { radius, hardCorner, betweenCorners } = strip;
    return {
      kind: "plate",
      span,
      thickness,
      steel,
      imperfections,
      pressure,
      transverseStress,
      shearStress,
      wall,
      width: bayWidth,
      radius,
      freeEdge,
      hardCorner,
      betweenCorners,
      strut,
      farStrut,
      atBilge,
    };
  }
  const { rib, group = 0 } = stiffener ?? {};
  return {
    kind: "stiffened",
    span,
    thickness,
    steel,
    imperfections,
    pressure,
    transverseStress,
    shearStress,
    wall,
    spacing: slot.width,
    bayWidth,
    profile: rib ? ribProfile(rib, own.thickness, (plate) => plates[plate].thickness) : own.profiles[group],
    stiffenerSteel: rib
      ? blended(ribParts(rib), plates[rib.web[0].member.plate], plates).steel
      : materials[stiffeners[group].material],
  };
}

function withCarriers(panel: Panel, { carriers }: Held, panelIn: (slot: Slot) => Panel): Panel {
  if (carriers.length === 0) return panel;
  const carrying = ({ slot, spacing, bayWidth }: Carrier): Panel => {
    const stout = slot && panelIn(slot);
    if (stout?.kind === "stiffened") return { ...stout, spacing, bayWidth };
    return plateOf(panel, bayWidth, { hardCorner: bayWidth <= panel.span });
  };
  return { ...panel, carriers: carriers.map((one) => ({ share: one.share, panel: carrying(one) })) };
}

/** All of a slot's steel that is entered as plates. */
export const platesIn = ({ parts, stiffener }: Slot): Part[] =>
  stiffener?.rib ? [...parts, ...ribParts(stiffener.rib)] : parts;

/** Stands for an effectiveness of none in finding a centroid. */
const TRACE = 1e-12;

class AreaSums {
  area = 0;
  steelArea = 0;
  weight = 0;
  y = 0;
  z = 0;

  add(steel: number, centroid: Point, { effectiveness = 1 }: Plate): void {
    const counted = steel * (effectiveness || TRACE);
    this.steelArea += steel;
    this.area += steel * effectiveness;
    this.weight += counted;
    this.y += counted * centroid[0];
    this.z += counted * centroid[1];
  }
}

function elementOf(
  slot: Slot,
  panel: Panel,
  plates: NetPlate[],
  netShare: number,
  ruptureOf: (steel: Steel) => number,
): SectionElement {
  const { member, stiffener, nodes, width } = slot;
  const own = plates[member.plate];
  const sums = new AreaSums();
  let arrestsCracks = false;
  for (const part of platesIn(slot)) {
    const { plate, thickness } = plates[part.member.plate];
    sums.add(part.length * thickness, part.centroid, plate);
    arrestsCracks ||= plate.arrestsCracks === true;
  }
  let rupture = ruptureOf(own.steel);
  let designation = "";
  if (stiffener && panel.kind === "stiffened") {
    rupture = Math.min(rupture, ruptureOf(panel.stiffenerSteel));
    designation = stiffener.rib
      ? plates[stiffener.rib.web[0].member.plate].plate.name
      : own.plate.stiffeners[stiffener.group].designation;
    const { webHeight, webThickness, flangeWidth, flangeThickness } = panel.profile;
    const web = webHeight * webThickness;
    const flange = flangeWidth * flangeThickness;
    const out =
      web * (own.thickness + webHeight) * 0.5 + flange * (own.thickness / 2 + webHeight + flangeThickness / 2);
    if (!stiffener.rib)
      sums.add(web + flange, moved(stiffener.toe, stiffener.direction, out / (web + flange)), own.plate);
  }
  return {
    plate: member.plate,
    mirrored: member.mirrored,
    nodes,
    width,
    area: sums.area,
    steelArea: sums.steelArea,
    centroid: [sums.y / sums.weight, sums.z / sums.weight],
    stiffener: stiffener && {
      toe: stiffener.toe,
      direction: stiffener.direction,
      designation,
      plates: stiffener.rib && ribParts(stiffener.rib).map((part) => part.member.plate),
    },
    panel,
    curve: own.plate.curve,
    ruptureStrain: rupture,
    arrestsCracks,
    onPillars: own.plate.onPillars === true,
    netShare,
  };
}

/** The slots that openings and `model`'s damage leave, in the order of the elements. */
export function survivingSlots({ slots }: Layout, { damage }: Model): Slot[] {
  return slots.filter(({ anchor, open }) => !open && (damage.length === 0 || !isDamaged(anchor, damage)));
}

/** For each chain that has openings, the share of its width that they leave. */
function netShares({ slots }: Layout): Map<number, number> {
  const widthOf = (some: Slot[]): number => some.reduce((sum, { width }) => sum + width, 0);
  const chains = new Set(slots.filter(({ open }) => open).map(({ chain }) => chain));
  return new Map(
    [...chains].map((chain) => {
      const own = slots.filter((slot) => slot.chain === chain);
      return [chain, widthOf(own.filter(({ open }) => !open)) / widthOf(own)];
    }),
  );
}

/** A layout's variations share the answer, as long as they have the same damage. */
function heldIn(layout: Layout, slots: Slot[], { damage }: Model): Held[] {
  const key = JSON.stringify(damage);
  if (!layout.held.has(key)) layout.held.set(key, howHeld(layout, slots));
  return layout.held.get(key) as Held[];
}

/** `model` may differ from the layout's own in all but geometry, and may leave out any of its damage. */
export function elementsOf(layout: Layout, model: Model): DividedSection {
  const plates = netPlates(model);
  const cracks = placeCracks(layout.members, sectionOf(model).plates, model.cracks);
  const slots = survivingSlots(layout, model);
  const held = heldIn(layout, slots, model);
  const shares = netShares(layout);
  const panels: Panel[] = [];
  const ruptureOf = remembered((steel: Steel) => ruptureStrain(steel));
  const panelIn = (slot: Slot, i = slots.indexOf(slot)): Panel => panelOf(slot, held[i], plates, model);
  const elements = slots.map((slot, i) => {
    const element = elementOf(
      slot,
      (panels[held[i].type] ??= withCarriers(panelIn(slot, i), held[i], panelIn)),
      plates,
      shares.get(slot.chain) ?? 1,
      ruptureOf,
    );
    for (const placed of cracks) {
      if (!holdsCrack(platesIn(slot), placed)) continue;
      const strain = criticalStrain(plates[element.plate].steel, placed.length, layout.diameter);
      if (strain < (element.crack?.strain ?? element.ruptureStrain)) element.crack = { of: placed.crack, strain };
    }
    return element;
  });
  if (!elements.some(({ area }) => area > 0)) {
    const cause = model.damage.length > 0 ? "the damage leaves" : "the openings leave";
    throw new InputError({ message: `${cause} nothing of the section`, path: ["damage"] });
  }
  const openings = layout.slots
    .filter(({ open, chain, anchor }) => open && shares.get(chain) && !isDamaged(anchor, model.damage))
    .map(({ nodes, width, member, chain }) => ({
      nodes,
      width,
      thickness:
        plates[member.plate].thickness *
        (plates[member.plate].plate.effectiveness ?? 1) *
        (shares.get(chain) as number),
    }));
  return { nodes: layout.nodes, elements, openings };
}

export function divideSection(model: Model, angle?: number): DividedSection {
  return elementsOf(layOut(model, angle), model);
}

/** The panel of a model that holds a single one. */
export function singlePanel({ panel, materials, age }: Model): Panel {
  if (!panel) throw new InputError({ message: "the model has no `panel`", path: [] });
  const { spacing, imperfections, pressure, radius, freeEdge, stiffeners, transverseStress, shearStress } = panel;
  const lost = thicknessLost(panel, age);
  const plating = {
    span: panel.frameSpacing,
    thickness: panel.thickness - lost.plate,
    steel: materials[panel.material],
    imperfections,
    pressure,
    transverseStress,
    shearStress,
  };
  if (stiffeners.length === 0)
    return { kind: "plate", ...plating, width: spacing, radius, freeEdge, hardCorner: false };
  const [{ profile, material }] = stiffeners;
  return {
    kind: "stiffened",
    ...plating,
    spacing,
    bayWidth: spacing,
    profile: thinned(profile, lost),
    stiffenerSteel: materials[material],
  };
}
