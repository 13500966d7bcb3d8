// The plating and longitudinals of a section as the local checks see them, without their whole corrosion addition.
import { MM_PER_M } from "../../base/constants.js";
import { arrangementOf, type Face } from "../../geometry/compartments.js";
import { netPlates } from "../../geometry/divide.js";
import type { DividedSection } from "../../geometry/elements.js";
import { JOINT_TOLERANCE } from "../../geometry/members.js";
import { curveCache } from "../../materials/curves/families.js";
import type { StiffenedPanel } from "../../materials/panel.js";
import type { Steel } from "../../materials/steel.js";
import type { Model, Point, Ship } from "../../model/model.js";
import { bearsCargo } from "../../rules/iacs/corrosion-additions.js";
import { keelBreadth } from "../../rules/iacs/local-scantlings.js";
import { baseline, faceTowards } from "../../rules/iacs/net-scantlings.js";
import { edgeRestraint, outstandReduction, reductionsOf, type Reductions } from "../../rules/iacs/plate-buckling.js";
import { netPressure } from "../../rules/iacs/pressures.js";
import { flattened } from "../../materials/curves/plating.js";
import { strakesOf, type Girder } from "./girder.js";

interface Member {
  name: string;
  element: number;
  /** Where the hull girder's stress is taken. */
  point: Point;
  steel: Steel;
  /** The frame spacing, mm. */
  span: number;
  /** It parts two compartments, or one from the outside. */
  tight: boolean;
  /** It is a bulk carrier's inner bottom or hopper. */
  underBulk: boolean;
}

export interface Plating extends Member {
  thickness: number;
  /** Of its bay, across the ship. */
  width: number;
  /** Of an unstiffened bilge. */
  radius?: number;
  freeEdge: boolean;
  role: "keel" | "shell" | "slope" | "boundary" | "other";
  /** kPa. */
  pressure: number;
  reductions: Reductions;
  /** The plate's own held stresses. */
  transverseStress: number;
  shearStress: number;
}

export interface Longitudinal extends Member {
  panel: StiffenedPanel;
  bulb: boolean;
  /** kPa, on the plating's other side and on its own. */
  pressures: [onPlateSide: number, onOwnSide: number];
  /** The plating that it stands on. */
  plating: Plating;
  /** The peak of a panel's curve by the rule. */
  strengthOf(panel: StiffenedPanel): number;
}

export interface Members {
  platings: Plating[];
  longitudinals: Longitudinal[];
}

const KPA_PER_MPA = 1000;
/** A bay that turns through less than this is as good as flat, as in a cambered deck, rad. */
const LEAST_TURN = 0.2;

function roleOf(
  ship: Ship,
  faces: Face[],
  tight: boolean,
  [[y0, z0], [y1, z1]]: Point[],
  base: number,
): Plating["role"] {
  const outside = faces.filter(({ compartment }) => !compartment);
  const place = { low: Math.min(z0, z1), high: Math.max(z0, z1), base };
  const nearest = y0 * y1 < 0 ? 0 : Math.min(Math.abs(y0), Math.abs(y1));
  if (!tight) return "other";
  if (outside.length > 0) {
    if (outside[0].normal[1] > 0.5 || place.low >= base + MM_PER_M * ship.depth) return "boundary";
    return outside[0].normal[1] < -0.5 && nearest < keelBreadth(ship.length) / 2 ? "keel" : "shell";
  }
  const cargo = faces.find(({ compartment }) => compartment?.kind === "hold" || compartment?.kind === "cargo-oil");
  if (cargo && cargo.normal[1] > 0.9 && bearsCargo(cargo, place)) return "shell";
  const sloped =
    cargo?.compartment?.kind === "hold" && Math.abs(cargo.normal[1]) > 0.2 && Math.abs(cargo.normal[0]) > 0.2;
  return sloped && ship.type === "bulk-carrier" ? "slope" : "boundary";
}

/** `thin` is the girder's own model and section without the whole corrosion addition. `only` picks elements. */
export function membersOf(
  girder: Girder,
  ship: Ship,
  thin: { model: Model; section: DividedSection },
  only?: Set<number>,
): Members {
  const { layout, model } = girder;
  const arrangement = arrangementOf(model, layout);
  const indices = new Map(layout.slots.map((slot, index) => [slot, index]));
  const [plates, base, curvesOf] = [netPlates(thin.model), baseline(model), curveCache("csr")];
  const strengths = new WeakMap<StiffenedPanel, number>();
  const strengthOf = (panel: StiffenedPanel): number => {
    if (!strengths.has(panel))
      strengths.set(panel, curvesOf({ ...panel, transverseStress: 0, shearStress: 0 }).ultimateStress);
    return strengths.get(panel) as number;
  };
  const [platings, longitudinals]: [Plating[], Longitudinal[]] = [[], []];
  for (const [element, slot] of girder.slots.entries()) {
    if (only && !only.has(element)) continue;
    const { panel, centroid, stiffener } = thin.section.elements[element];
    const faces = arrangement.faces[indices.get(slot) as number];
    const ends = slot.nodes.map((node) => layout.nodes[node]);
    // A compartment and its mirror image are two tanks.
    const central =
      ends.every(([y]) => Math.abs(y) <= JOINT_TOLERANCE) &&
      new Set(arrangement.spaces.faces[indices.get(slot) as number]).size > 1;
    const tight = faces[0].compartment !== faces[1].compartment || central;
    const pressureOn = (face: Face, z: number): number =>
      tight ? netPressure(ship, base, face, faces[1 - faces.indexOf(face)], z) : 0;
    const low = Math.min(ends[0][1], ends[1][1]);
    const underBulk =
      ship.type === "bulk-carrier" &&
      faces.some((face) => face.compartment?.kind === "hold" && bearsCargo(face, { low, high: low, base }));
    const { span } = panel;
    const toeAt = Math.min(slot.width, slot.stiffener?.toeAt ?? 0);
    const width = panel.kind === "plate" ? panel.width : Math.max(panel.bayWidth, 2 * toeAt, 2 * (slot.width - toeAt));
    const bulb = stiffener?.designation.startsWith("HP ") === true && !slot.stiffener?.rib;
    const own = strakesOf(slot).map((part): Plating => {
      const { plate, thickness, steel } = plates[part.member.plate];
      const { freeEdge = false, radius } = panel.kind === "plate" ? panel : {};
      // A bilge buckles as a smaller flat bay would.
      const bay = panel.kind === "plate" && radius ? flattened(panel) : { width, span: panel.span };
      const [short, long] = [Math.min(bay.width, bay.span), Math.max(bay.width, bay.span)];
      const held = panel.kind === "stiffened" && width <= panel.span;
      const restraint = held
        ? edgeRestraint(bulb ? "HP" : panel.profile.shape, panel.profile.webThickness, thickness)
        : 1;
      const reductions = reductionsOf({ long, short, thickness, steel, restraint, straightEdges: tight });
      if (freeEdge) reductions[width > panel.span ? "y" : "x"] = outstandReduction(width, panel.span, thickness, steel);
      const heights = [part.start, part.end].map((along) => part.member.line.pointAt(along));
      const z = Math.min(heights[0][1], heights[1][1]);
      return {
        element,
        span,
        tight,
        underBulk,
        name: plate.name,
        point: part.centroid,
        steel,
        thickness,
        width,
        radius: radius && width > LEAST_TURN * radius ? radius : undefined,
        freeEdge,
        role: roleOf(ship, faces, tight, heights, base),
        pressure: Math.max(...faces.map((face) => pressureOn(face, z)), KPA_PER_MPA * Math.abs(plate.pressure)),
        reductions,
        transverseStress: plate.transverseStress ?? 0,
        shearStress: Math.abs(plate.shearStress ?? 0),
      };
    });
    platings.push(...own);
    if (!stiffener || panel.kind !== "stiffened") continue;
    const face = faceTowards(faces, stiffener.direction);
    const given = KPA_PER_MPA * panel.pressure;
    const { name } = layout.plates[slot.member.plate];
    longitudinals.push({
      element,
      span,
      tight,
      underBulk,
      name: `${stiffener.designation} on ${name}`,
      point: centroid,
      steel: panel.stiffenerSteel,
      panel,
      bulb,
      pressures: [
        Math.max(given, pressureOn(faces[1 - faces.indexOf(face)], stiffener.toe[1])),
        Math.max(-given, pressureOn(face, stiffener.toe[1])),
      ],
      plating: own.find((one) => one.name === name) ?? own[0],
      strengthOf,
    });
  }
  return { platings, longitudinals };
}
