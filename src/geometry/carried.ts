// The plating that a stiffener carries beyond its own share: that of a neighbour which is too light to hold any, and an
// outstand that hangs on it.
import { COEFFICIENTS } from "../materials/coefficients.js";
import { ramp } from "../numerics/interpolate.js";
import { meanBayWidth } from "./cuts.js";
import type { Carrier, Slot } from "./slots.js";

/** A slot at its place along a wall. `toe` is where its stiffener stands. */
export interface Placed {
  slot: Slot;
  from: number;
  to: number;
  toe?: number;
  /** Of its stiffener with its plating, and the radius of gyration that this gives the plating. */
  inertia: number;
  gyration: number;
  span: number;
  /** The index of its leg among the wall's. */
  leg: number;
}

/** An edge of the wall that a slot sees. It may be a stouter stiffener. */
export interface Edge {
  at: number;
  free: boolean;
  stout?: Placed;
}

const overlap = ({ from, to }: Placed, low: number, high: number): number =>
  Math.max(0, Math.min(to, high) - Math.max(from, low));

/** Rounded, so that like elements share their curves. */
const rounded = (value: number): number => Number(value.toPrecision(6));

/** `edges` are those that each of the `placed` sees, and `free` says which of the wall's own two nothing holds. */
export function carriersOf(placed: Placed[], edges: Edge[][], free: boolean[]): Map<Slot, Carrier[]> {
  const carriers = new Map<Slot, Carrier[]>();
  const carry = (slot: Slot, carrier: Carrier): unknown => carriers.set(slot, [...(carriers.get(slot) ?? []), carrier]);
  // For each stout stiffener: the widths that it takes over on either side, times the share by which it does.
  const taken = new Map<Placed, { widths: number[]; share: number; from: [Placed, number][] }>();
  const hand = (own: Placed, stout: Placed, width: number, share: number, ownShare: number): void => {
    const known = taken.get(stout) ?? { widths: [0, 0], share: 0, from: [] };
    known.widths[+(own.from > stout.from)] += share * width;
    known.share = Math.max(known.share, share);
    known.from.push([own, ownShare]);
    taken.set(stout, known);
  };

  const { from, to } = COEFFICIENTS.idleStiffener;
  placed.forEach((own, index) => {
    const weight = own.inertia > 0 ? ramp(own.span / own.gyration, from, to) : 0;
    if (weight === 0) return;
    const [first, last] = edges[index];
    if (!(first.stout ?? last.stout)) return;
    const middle = (first.at + last.at) / 2;
    for (const [side, edge] of [first, last].entries()) {
      const width = side ? overlap(own, middle, Infinity) : overlap(own, -Infinity, middle);
      const share = (weight * width) / own.slot.width;
      if (share < 1e-6 || edge.free) continue;
      if (edge.stout) hand(own, edge.stout, width, weight, share);
      else {
        const bay = { spacing: 0, bayWidth: rounded(last.at - first.at) };
        carry(own.slot, { ...bay, share: rounded(share) });
        for (let i = index + 2 * side - 1; placed[i]?.slot.strip; i += 2 * side - 1)
          carry(placed[i].slot, { ...bay, share: rounded(weight) });
      }
    }
  });

  const stiffeners = placed.filter(({ inertia }) => inertia > 0);
  for (const [side, outer] of [stiffeners[0], stiffeners.at(-1)].entries()) {
    if (!free[side] || outer?.leg !== placed[side * (placed.length - 1)].leg) continue;
    const outstand = placed.filter((one) => (side ? one.from >= outer.to : one.to <= outer.from));
    const whole = outstand.reduce((sum, { slot }) => sum + slot.width, 0);
    const part = Math.min(1, outer.slot.width / 2 / whole);
    for (const strip of outstand) hand(strip, outer, part * strip.slot.width, 1, 1);
  }

  for (const [stout, { widths, share, from: others }] of taken) {
    const toe = Math.max(stout.from, Math.min(stout.to, stout.toe as number));
    const [back, ahead] = [toe - stout.from + widths[0] / share, stout.to - toe + widths[1] / share];
    const wide = { slot: stout.slot, spacing: rounded(back + ahead), bayWidth: rounded(meanBayWidth(back, ahead)) };
    for (const [{ slot }, part] of [[stout, share] as const, ...others]) carry(slot, { ...wide, share: rounded(part) });
  }
  return carriers;
}
