// What a load-shortening curve is computed from. Units: mm and MPa. Thicknesses are net of corrosion.
import { InputError } from "../base/errors.js";
import { profileArea, withPlating, type Profile } from "./profile.js";
import { slenderness, type Steel } from "./steel.js";

export interface Imperfections {
  /** The stiffener's bow over the span. */
  column: number;
  /** The plating's initial deflection over β²t. */
  plate: number;
  /** The sideways lean of the stiffener's top over the span. */
  tilt: number;
  /** Welding compression in the plating over its yield stress. */
  residualStress: number;
}

interface Plating {
  /** The frame spacing: the length along the ship over which strain is averaged. */
  span: number;
  thickness: number;
  steel: Steel;
  imperfections: Imperfections;
  /** Lateral, positive on the unstiffened side. */
  pressure: number;
  /** The plating's mean stresses across the stiffeners (compression positive) and in shear, held while it is shortened. */
  transverseStress?: number;
  shearStress?: number;
  /** Absent for a panel on its own, which is one of an endless row and is shortened evenly. */
  wall?: Wall;
  /** Each `share` of its curve is that of a support, itself or a stouter one, with all the plating that hangs on it. */
  carriers?: { share: number; panel: Panel }[];
}

/** The rule's hard corner reaches this many thicknesses into wide plating. */
export const CORNER_REACH = 20;

/** Where an element stands in a section: in plating that runs from one firm support or free edge to the next. */
export interface Wall {
  width: number;
  /** How many of its two edges nothing holds. */
  freeEdges: number;
  /** The element's plating, as distances from the nearer edge that is held. Both are infinite beyond that edge's reach. */
  from: number;
  to: number;
  /** The width that would buckle at the same strain if it were shortened evenly, over its own. 1 unless it is bare. */
  evenWidth: number;
  /** The square root of the inertia that stiffeners or folds give it there, over the plating's area. */
  gyration: number;
  /**
   * The share of the plating's strain that is lost for each mm up a web, when the hull bends with this plating as its
   * flange. Negative where the stiffener points away from the section's centre.
   */
  strainGradient: number;
}

/** One longitudinal with its share of the plating. */
export interface StiffenedPanel extends Plating {
  kind: "stiffened";
  /** The width of plating that the stiffener carries. */
  spacing: number;
  /** The width between supports that sets the plating's slenderness. It is `spacing` where stiffeners are even. */
  bayWidth: number;
  profile: Profile;
  stiffenerSteel: Steel;
}

/** Plating between two longitudinal supports. Wider than its span, it is transversely framed. */
export interface PlatePanel extends Plating {
  kind: "plate";
  /** Of the whole bay, along the girth. */
  width: number;
  /** Of a bilge or a rounded gunwale. Absent for flat plating. */
  radius?: number;
  /** One long edge is unsupported, as in a girder's flange or beside damage. */
  freeEdge: boolean;
  /** The rule counts this part of the bay as a hard corner, which does not buckle. */
  hardCorner: boolean;
  /** The bay runs from corner to corner, with no stiffener at either side. */
  betweenCorners?: boolean;
  /** The fold that holds it is flexible, or nothing does. It is then part of a strut with this radius of gyration. */
  strut?: number;
  /** The same for the bay's other edge, where either is flexible. It is infinite if that edge is firm. */
  farStrut?: number;
  /** The nearer fold is where a rounded bilge or gunwale begins. */
  atBilge?: boolean;
}

export type Panel = StiffenedPanel | PlatePanel;

/** A property of the steel, averaged over the panel's area. */
export function areaAverage(panel: Panel, property: "yield" | "E"): number {
  if (panel.kind === "plate") return panel.steel[property];
  const plating = panel.spacing * panel.thickness;
  const stiffener = profileArea(panel.profile);
  return (panel.steel[property] * plating + panel.stiffenerSteel[property] * stiffener) / (plating + stiffener);
}

/** The stress along it at which plating yields under its held stresses, by von Mises. `sense` is -1 for tension. */
export function platingYield({ steel, transverseStress = 0, shearStress = 0 }: Panel, sense: 1 | -1): number {
  if (transverseStress === 0 && shearStress === 0) return steel.yield;
  const spare = Math.max(0, steel.yield ** 2 - 0.75 * transverseStress ** 2 - 3 * shearStress ** 2);
  return (sense * transverseStress) / 2 + Math.sqrt(spare);
}

/** The mean stress at which all its steel has yielded. */
export function squashStress(panel: Panel, sense: 1 | -1 = 1): number {
  const plating = platingYield(panel, sense);
  if (plating === panel.steel.yield) return areaAverage(panel, "yield");
  return areaAverage({ ...panel, steel: { ...panel.steel, yield: plating } }, "yield");
}

/** Refuses held stresses that yield the plating before it is shortened. */
export function checkHeldStresses(
  { steel, transverseStress = 0, shearStress = 0 }: Pick<Panel, "steel" | "transverseStress" | "shearStress">,
  place: (string | number)[] = [],
): void {
  const path = [...place, transverseStress === 0 ? "shearStress" : "transverseStress"];
  if (transverseStress ** 2 + 3 * shearStress ** 2 >= steel.yield ** 2)
    throw new InputError({
      path,
      message: "the held stresses alone yield the plating: lower them, or check their unit",
    });
}

/** The plating between two stiffeners, turned so that it is shortened across them. It has no other load. */
export function turnedPlating(panel: Panel): PlatePanel {
  const { span: width, thickness, steel, imperfections } = panel;
  const { hardCorner = false, betweenCorners }: Partial<PlatePanel> = panel.kind === "plate" ? panel : {};
  const span = bayWidthOf(panel);
  return {
    kind: "plate",
    span,
    width,
    thickness,
    steel,
    imperfections,
    pressure: 0,
    freeEdge: false,
    hardCorner,
    betweenCorners,
  };
}

/** The plating's share of the panel's area. */
export function platingShare(panel: Panel): number {
  return panel.kind === "plate" ? 1 : 1 / (1 + profileArea(panel.profile) / (panel.spacing * panel.thickness));
}

/** The root of the yield stress over Euler's, with the whole width of plating. */
export function columnSlenderness({ spacing, thickness, profile, span, steel }: StiffenedPanel): number {
  const { area, inertia } = withPlating(profile, spacing, thickness);
  return slenderness(span, Math.PI * Math.sqrt(inertia / area), steel);
}

export const bayWidthOf = (panel: Panel): number => (panel.kind === "plate" ? panel.width : panel.bayWidth);

/** A flat bay of a panel's plating, with its loads and without its place in a wall. */
export function plateOf(
  { span, thickness, steel, imperfections, pressure, transverseStress, shearStress }: Panel,
  width: number,
  { freeEdge = false, hardCorner = false, betweenCorners }: Partial<PlatePanel> = {},
): PlatePanel {
  return {
    kind: "plate",
    span,
    thickness,
    steel,
    imperfections,
    pressure,
    transverseStress,
    shearStress,
    width,
    freeEdge,
    hardCorner,
    betweenCorners,
  };
}
