// The assumptions and warnings that a 3-D result adds to those of any bending result.
import { MM_PER_M, N_PER_MN } from "../../base/constants.js";
import { describeProblem } from "../../base/errors.js";
import type { Sense } from "../../base/sense.js";
import { sectionOf } from "../../geometry/layout.js";
import { ASSUMED_AREA } from "../../mesh/hull/frames.js";
import type { HullMesh } from "../../mesh/hull/mesh.js";
import { CROSS_DECK, weakenedBay, WEAKENING } from "../../mesh/hull/plating.js";
import type { Model } from "../../model/model.js";
import { figure, listed } from "../../base/wording.js";
import { entriesOf, type Branch, type BySenseAsked } from "../result.js";
import { FALL } from "./path.js";

export const END_WARPING = {
  free: "Under torque the ends warp freely, as in an endless hull. That leaves out the closed ends of an open ship, which help her to carry it, and the warping stress that they bring.",
  restrained:
    "Under torque the ends cannot warp. That holds only if the model is the whole length between a ship's closed ends: a shorter one is far too strong.",
};

export function hullAssumptions(model: Model, mesh: HullMesh): string[] {
  const { bays, spacing, half, assumedPlates, additions, imbalance, moments } = mesh;
  const { hull, loads, cracks, damage } = model;
  const framed = additions.some(({ frame }) => frame !== undefined);
  const unlike = sectionOf(model).plates.filter(({ frameSpacing }) => frameSpacing !== spacing);
  const pressed = hull !== undefined && (hull.draught !== undefined || hull.holds.length > 0);
  const girth = pressed
    ? `have ${100 * ASSUMED_AREA}% of the plating's area to carry pressure`
    : "leave the plating free to contract";
  const rigid = `They keep the section's shape, cannot fail, and ${girth}.`;
  const varies = loads.axialForce !== 0 || moments.some((moment) => Math.hypot(...moment) > 0);
  const weakened = weakenedBay(bays);
  const notes = [
    `${half ? "One side of a symmetric hull" : "The whole hull"} is modelled over ${bays.length} frame space${bays.length > 1 ? "s" : ""} of ${figure(spacing / MM_PER_M)} m. One end is a plane of symmetry, and the other stays plane but is free to move. Curvature is the average over that length.`,
    mesh.endWarping !== undefined && END_WARPING[mesh.endWarping],
    Boolean(loads.torque) && "First yield is that of bending, without the torque.",
    assumedPlates.length > 0 &&
      (framed
        ? `Frames are assumed wherever none is given, on ${listed(assumedPlates)}. ${rigid}`
        : `The model gives no web frames, so frames are assumed. ${rigid}`),
    bays.length > 1 &&
      (!mesh.warping
        ? "Every frame is held plane, as in a section. `hull.warping: true` lets a flange collapse on its own, which typically gives 2 to 5% less."
        : "Frames between the ends are free to warp, so a flange can collapse in one frame space before the rest of the section is used up. That can leave the moment a few percent below a plane section's."),
    weakened !== undefined &&
      `The frame spaces are alike, so number ${weakened} is thinned by ${100 * WEAKENING}% to start the collapse.`,
    unlike.length > 0 &&
      `Plates with a frame spacing of their own keep its curves: ${listed(unlike.map(({ name }) => name))}.`,
    bays.length > 1 &&
      [...cracks, ...damage].some((flaw) => !flaw.bays) &&
      "A crack or damage that gives no `bays` is in every frame space.",
    pressed &&
      `Pressure acts on the frames and, in place of the plates' own \`pressure\`, on the panels that it touches. It leaves ${figure(Math.abs(imbalance) / N_PER_MN)} MN ${imbalance > 0 ? "upward" : "downward"}, which is taken out evenly along the length, as shear flow. Bulkheads carry no pressure.`,
    varies && "The moment varies along the model, and is reported in the frame space that fails.",
    (hull?.scantlings.length ?? 0) + [...cracks, ...damage].filter((flaw) => flaw.bays).length > 0 &&
      "Properties and first yield are those of the section as entered, with all of its damage.",
  ];
  return notes.filter((note) => note !== false);
}

export function hullWarnings(mesh: HullMesh, branches: BySenseAsked<Branch>, stalled: Sense[]): string[] {
  const short = entriesOf(branches).flatMap(([sense, { ultimateMoment, moment }]) => {
    const share = (moment.at(-1) ?? 0) / (ultimateMoment ?? NaN);
    if (!(stalled.includes(sense) && share > FALL)) return [];
    return `In ${sense} the path could be followed only until the moment had fallen by ${(100 * (1 - share)).toFixed(1)}%.`;
  });
  const guessed = mesh.assumedPlates.filter((name) => name !== CROSS_DECK);
  const loaded =
    guessed.length > 0 && mesh.bays.some(({ forces }) => forces.some(Boolean))
      ? [
          `Pressure is carried by assumed frames on ${listed(guessed)}, and the moment depends on them. Give the real web frames or webs.`,
        ]
      : [];
  return [...new Set(mesh.warnings.map(describeProblem)), ...loaded, ...short];
}
