// A condition's initial stability, with no free surfaces. Lengths are in m.
import { InputError } from "../../base/errors.js";
import type { Ship } from "../../model/model.js";
import { sliceHull, type HullForm } from "./form.js";
import { draughtAt, type Draughts, type Loading } from "./still-water.js";

const SLICES = 200;
const LAYERS = 40;

/** What is assumed where a condition does not say, in depths and breadths. They are model-recalled and unverified. */
const USUAL = { verticalCentre: 0.55, leastMetacentricHeight: 0.07, rollGyradius: 0.35 };

export interface Stability {
  /** Above the base. */
  centreOfBuoyancy: number;
  verticalCentre: number;
  metacentricHeight: number;
  rollGyradius: number;
}

function buoyancyAndMetacentre(form: HullForm, draughts: Draughts): [number, number] {
  let [volume, moment, inertia] = [0, 0, 0];
  for (const { x, section } of sliceHull(form, SLICES)) {
    const waterline = draughtAt(draughts, form.length, x);
    const top = Math.min(form.depth, waterline);
    const area = section.area(top);
    if (!(area > 0)) continue;
    volume += area;
    // By parts, the area's moment is its top's, less the integral of the area below each height.
    const layer = (top - section.keel) / LAYERS;
    moment += area * top;
    for (let i = 0; i < LAYERS; i++) moment -= layer * section.area(section.keel + (i + 0.5) * layer);
    if (waterline <= form.depth) inertia += section.breadth(top) ** 3 / 12;
  }
  return [moment / volume, (moment + inertia) / volume];
}

/** Throws an `InputError` if she would not float upright. */
export function stabilityOf(ship: Ship, form: HullForm, loading: Loading, draughts: Draughts): Stability {
  const [centreOfBuoyancy, metacentre] = buoyancyAndMetacentre(form, draughts);
  // A container ship is loaded as high as her stability allows.
  const highest = ship.type === "container-ship" ? ship.depth : USUAL.verticalCentre * ship.depth;
  const usual = Math.min(highest, metacentre - USUAL.leastMetacentricHeight * ship.breadth);
  const { verticalCentre = usual, rollGyradius = USUAL.rollGyradius * ship.breadth } = loading;
  if (verticalCentre >= metacentre) {
    throw new InputError({
      path: [...(loading.path ?? ["loading"]), "verticalCentre"],
      place: `condition "${loading.name}"`,
      message: `the ship has no stability: her centre of gravity is ${verticalCentre} m above the base, and her metacentre ${metacentre.toFixed(2)} m`,
    });
  }
  return { centreOfBuoyancy, verticalCentre, metacentricHeight: metacentre - verticalCentre, rollGyradius };
}
