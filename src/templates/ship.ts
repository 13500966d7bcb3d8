// A ship's midship section from its main dimensions, with deck and bottom sized for the rule moments.
import { MM_PER_M } from "../base/constants.js";
import { InputError } from "../base/errors.js";
import { sectionProperties } from "../geometry/properties.js";
import { parseModel } from "../input/parse.js";
import type { Model, Ship } from "../model/model.js";
import type { ModelFile } from "../model/schema/root.js";
import { USUAL_FLARE, usualWaterplane } from "../rules/iacs/container-ships.js";
import { materialFactor, minimumInertia, minimumModulus } from "../rules/iacs/hull-girder.js";
import { ARRANGEMENTS, roundTo, type Role } from "./arrangements.js";
import type { Dimensions, ShipKind } from "./kinds.js";
import { sizedPlate, type Framing } from "./sizing.js";

/** A usual length in m, usual ratios, and the web frames' spacing over the longitudinals' in a ship of 300 m. */
const USUAL = {
  "single-hull-tanker": { length: 240, breadths: 6.2, depths: 12.2, draught: 0.76, block: 0.82, frames: 5.6 },
  "double-hull-tanker": { length: 240, breadths: 5.7, depths: 11.2, draught: 0.7, block: 0.83, frames: 5.6 },
  "bulk-carrier": { length: 220, breadths: 6.4, depths: 11.5, draught: 0.72, block: 0.86, frames: 3.6 },
  "container-ship": { length: 280, breadths: 7, depths: 12, draught: 0.58, block: 0.66, frames: 3.8 },
};

/** The sizes and proportions that the arrangements suit. */
export const SHIP_RANGES = {
  length: [60, 420],
  breadth: [10, 80],
  depth: [5, 40],
  "length over breadth": [4, 10],
  "length over depth": [7, 17],
  "breadth over depth": [1.2, 3],
  "draught over depth": [0.2, 1],
  "block coefficient": [0.45, 1],
} as const;

/** Section modulus and inertia over the least that the rules allow. */
const RESERVE = 1.15;
const THICKEST = 100;

export function checkRange(what: string, value: number, [least, most]: readonly [number, number]): void {
  if (value >= least && value <= most) return;
  const unit = /over|coefficient/.test(what) ? "" : " m";
  throw new InputError(`The ${what} must be from ${least} to ${most}${unit}, not ${+value.toPrecision(4)}.`);
}

function mainDimensions(kind: ShipKind, given: Dimensions): Ship {
  const usual = USUAL[kind];
  const tenths = (value: number): number => +value.toFixed(1);
  const implied = (given.breadth ?? NaN) * usual.breadths || (given.depth ?? NaN) * usual.depths;
  const length = given.length ?? tenths(implied || usual.length);
  const breadth = given.breadth ?? tenths(Math.max(SHIP_RANGES.breadth[0], length / usual.breadths));
  const depth = given.depth ?? tenths(Math.max(SHIP_RANGES.depth[0], length / usual.depths));
  const draught = given.draught ?? tenths(usual.draught * depth);
  const blockCoefficient = given.blockCoefficient ?? usual.block;
  const values: Record<keyof typeof SHIP_RANGES, number> = {
    length,
    breadth,
    depth,
    "length over breadth": length / breadth,
    "length over depth": length / depth,
    "breadth over depth": breadth / depth,
    "draught over depth": draught / depth,
    "block coefficient": blockCoefficient,
  };
  for (const [what, range] of Object.entries(SHIP_RANGES)) checkRange(what, values[what as keyof typeof values], range);
  const type = kind === "single-hull-tanker" || kind === "double-hull-tanker" ? "tanker" : kind;
  const bow = { waterplaneCoefficient: usualWaterplane(blockCoefficient), bowFlare: USUAL_FLARE };
  return { length, breadth, depth, draught, blockCoefficient, type, ...(type === "container-ship" && bow) };
}

function steelFor(role: Role, kind: ShipKind, length: number): { name: string; yield: number } {
  if (length < 130) return { name: "mild", yield: 235 };
  if (role === "deck" && kind === "container-ship" && length >= 250) return { name: "ht40", yield: 390 };
  if (role === "deck" && !kind.endsWith("tanker")) return { name: "ht36", yield: 355 };
  return { name: "ht32", yield: 315 };
}

/** What each part of the girder is asked for, over what it has. */
export type Shortfall = Record<"deck" | "bottom" | "wall", number>;

/** `shortfallOf` is asked once the section has the modulus and inertia that it needs. */
export function shipModel(kind: ShipKind, given: Dimensions, shortfallOf?: (model: Model) => Shortfall): ModelFile {
  const ship = mainDimensions(kind, given);
  const { length } = ship;
  const spacing = roundTo(Math.min(900, 520 + 1.35 * length), 10);
  const frames = 3 + ((USUAL[kind].frames - 3) * Math.min(length, 330)) / 300;
  const depth = Math.round(MM_PER_M * ship.depth);
  const framing: Framing = { length, depth, spacing, frameSpacing: roundTo(frames * spacing, 50) };
  const strakes = ARRANGEMENTS[kind](Math.round(500 * ship.breadth), depth);
  const steels = strakes.map(({ role }) => steelFor(role, kind, length));
  const needed = (role: Role): number =>
    RESERVE * minimumModulus(ship, materialFactor(steelFor(role, kind, length).yield));

  const girder = { deck: 8, bottom: 8, wall: 0, web: 0 };
  while (Math.max(...Object.values(girder)) <= THICKEST) {
    const plates = strakes.map((strake, i) => sizedPlate(strake, strakes, framing, steels[i], girder[strake.role]));
    const data: ModelFile = {
      format: 1,
      name: `${kind[0].toUpperCase()}${kind.slice(1).replace(/-(?!hull)/, " ")}, ${length} m`,
      ship,
      materials: Object.fromEntries(steels.map((steel) => [steel.name, { yield: steel.yield }])),
      frameSpacing: framing.frameSpacing,
      section: { symmetric: true, plates },
    };
    const model = parseModel(data);
    const { modulusDeck, modulusBottom, inertia } = sectionProperties(model);
    const tooFlexible = (RESERVE * minimumInertia(ship)) / inertia;
    const lacking = { deck: needed("deck") / modulusDeck, bottom: needed("bottom") / modulusBottom };
    if (Math.max(lacking.deck, lacking.bottom, tooFlexible) <= 1) {
      const short = Object.entries(shortfallOf?.(model) ?? {}).filter(([, factor]) => factor > 1) as [Role, number][];
      if (short.length === 0) return data;
      for (const [part, factor] of short) {
        // The walls help a flange that can be no thicker.
        const role = girder[part] < THICKEST ? part : "wall";
        const thinnest = Math.min(
          ...plates.flatMap(({ thickness }, i) => (strakes[i].role === role ? Number(thickness) : [])),
        );
        girder[role] = Math.min(
          role === "wall" ? Infinity : THICKEST,
          thinnest + Math.max(0.5, (role === part ? 1 : 4) * (factor - 1) * thinnest),
        );
      }
      continue;
    }
    for (const role of ["deck", "bottom"] as const) {
      const factor = Math.max(lacking[role], tooFlexible);
      if (factor > 1) girder[role] += Math.max(0.5, 0.6 * (factor - 1) * girder[role]);
    }
    // Plating is tapered, so the walls under a heavy deck grow with it.
    girder.wall = Math.max(girder.wall, girder.deck / 4);
  }
  throw new InputError(
    `A depth of ${ship.depth} m is too little for this ship: it would need plating over ${THICKEST} mm thick.`,
  );
}
