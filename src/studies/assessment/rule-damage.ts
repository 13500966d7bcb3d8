// The Common Structural Rules' collision and grounding extents (model-recalled, unverified), at their worst places.
import { modelCapacity, momentOf, type CapacityOptions, type CurveSource } from "../../analysis/section/capacity.js";
import { MM_PER_M } from "../../base/constants.js";
import { bySense, type Sense } from "../../base/sense.js";
import { sectionOf } from "../../geometry/layout.js";
import type { Damage, Model, Ship } from "../../model/model.js";
import { baseline } from "../../rules/iacs/net-scantlings.js";

export type Accident = "collision" | "grounding";

/** Grounding is tried at this many steps from the middle to each side. */
const GROUNDING_STEPS = 20;
/** Takes in all that lies outside the moulded lines, mm. */
const OUTSIDE = 1e6;
/** Plating at the very limit of the damage is meant to survive it, mm. */
const CLEARANCE = 1;

export interface DamageCase {
  /** Across the ship and up or down it, m. */
  width: number;
  height: number;
  /** The rectangles to try. */
  places: { damage: Damage; centre: number }[];
}

function sides(model: Model): [number, number] {
  const { plates, symmetric } = sectionOf(model);
  const ys = plates.flatMap(({ from, to }) => (symmetric ? [from[0], to[0], -from[0], -to[0]] : [from[0], to[0]]));
  return [Math.min(...ys), Math.max(...ys)];
}

/** An inner side crosses mid-depth within a tenth of the breadth from the shell. */
export function hasDoubleSide(model: Model, { breadth, depth }: Ship): boolean {
  const level = baseline(model) + 550 * depth;
  const [left, right] = sides(model);
  return sectionOf(model).plates.some(({ from, to }) => {
    const share = (level - from[1]) / (to[1] - from[1]);
    const y = from[0] + share * (to[0] - from[0]);
    const inset = Math.min(right - y, y - left) / (MM_PER_M * breadth);
    return share >= 0 && share <= 1 && inset > 0.015 && inset < 0.1;
  });
}

/** Only an `upright` hull is as strong with the damage on one side as on the other. */
export function damageCase(model: Model, ship: Ship, accident: Accident, upright = true): DamageCase {
  const base = baseline(model);
  const middle = (sides(model)[0] + sides(model)[1]) / 2;
  const half = 500 * ship.breadth;
  const mirrorsItself = sectionOf(model).symmetric && model.damage.length + model.cracks.length === 0 && upright;
  const signs = mirrorsItself ? [1] : [1, -1];
  if (accident === "collision") {
    const given = model.assessment?.collision;
    const width = given?.penetration ?? ship.breadth / 16;
    const height = given?.height ?? ship.depth * (hasDoubleSide(model, ship) ? 0.6 : 0.75);
    const places = signs.map((sign) => ({
      damage: {
        from: [
          middle + sign * (half - MM_PER_M * width + CLEARANCE),
          base + MM_PER_M * (ship.depth - height) + CLEARANCE,
        ],
        to: [sign * OUTSIDE, OUTSIDE],
      } as Damage,
      centre: (middle + sign * (half - (MM_PER_M / 2) * width)) / MM_PER_M,
    }));
    return { width, height, places };
  }
  const { width = 0.6 * ship.breadth, height = Math.min(ship.breadth / 20, 2) } = model.assessment?.grounding ?? {};
  const room = Math.max(0, half - (MM_PER_M / 2) * width);
  const offsets = signs.flatMap((sign) =>
    Array.from({ length: GROUNDING_STEPS + 1 }, (_, i) => (sign * room * i) / GROUNDING_STEPS),
  );
  const places = offsets.map((offset) => ({
    damage: {
      from: [middle + offset - (MM_PER_M / 2) * width, -OUTSIDE],
      to: [middle + offset + (MM_PER_M / 2) * width, base + MM_PER_M * height - CLEARANCE],
    } as Damage,
    centre: (middle + offset) / MM_PER_M,
  }));
  return { width, height, places };
}

/** Moments in MN·m. */
export interface DamagedCapacity {
  /** Where the damage's middle lies across the ship, m. */
  centre: number;
  /** With the neutral axis held level, as the rule has it. A turned moment changes it as it does that with a free axis. */
  ultimateMoment: number;
  freeAxisMoment: number;
}

export interface WorstDamage extends DamagedCapacity {
  damaged: Model;
}

/** The rule bends the damaged section with no shear, which could not pass between its pieces. */
export const withRuleDamage = (model: Model, damage: Damage): Model => ({
  ...model,
  damage: [...model.damage, damage],
  loads: { ...model.loads, shearForce: 0 },
});

/** With `least`, the turn never raises a moment: a heeled ship must also stand upright. */
export function worstDamage(
  model: Model,
  { places }: DamageCase,
  curves: CurveSource,
  { angle = 0, least = true } = {},
): Record<Sense, WorstDamage> {
  const momentsOf = (damaged: Model, options: CapacityOptions): ((sense: Sense) => number) => {
    const capacity = modelCapacity(damaged, curves, options);
    return (sense) => momentOf(capacity(sense), `the damaged section in ${sense}`);
  };
  const trials = places.map(({ damage, centre }) => {
    const damaged = withRuleDamage(model, damage);
    const level = momentsOf(damaged, { levelAxis: true });
    const [free, turned] = angle === 0 ? [] : [0, angle].map((each) => momentsOf(damaged, { angle: each }));
    const change = (sense: Sense): number =>
      angle === 0 ? 1 : Math.min(least ? 1 : Infinity, turned(sense) / free(sense));
    return { damaged, centre, moments: bySense((sense) => level(sense) * change(sense)) };
  });
  return bySense((sense) => {
    const { damaged, centre, moments } = trials.reduce((worst, next) =>
      next.moments[sense] < worst.moments[sense] ? next : worst,
    );
    return { damaged, centre, ultimateMoment: moments[sense], freeAxisMoment: momentsOf(damaged, { angle })(sense) };
  });
}
