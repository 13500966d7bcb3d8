// An element's place in the section, and which places have like scantlings.
import type { Wall } from "../materials/panel.js";
import type { Point } from "../model/model.js";
import type { StripRole } from "./cuts.js";
import { leftOf, moved } from "./line.js";
import type { Member, PlacedStiffener, Rib, Stretch } from "./members.js";

export interface Part extends Stretch {
  length: number;
  centroid: Point;
}

export interface Slot {
  /** The stiffener's member, or the one that makes up most of the strip. */
  member: Member;
  /** Slots from one corner to the next follow each other, and have one number. */
  chain: number;
  nodes: [number, number];
  parts: Part[];
  width: number;
  /** The element is lost if this point is. */
  anchor: Point;
  /** It lies in an opening, and has no element. */
  open: boolean;
  bayWidth: number;
  /** `toeAt` is measured along the plating from its first node. */
  stiffener?: PlacedStiffener & { toeAt: number; strainGradient: number };
  strip?: StripRole;
}

/**
 * A `share` of a slot's curve is that of the stiffener in `slot`, with plating as wide as `spacing`. Without `slot` it is
 * that of the plating beside a corner.
 */
export interface Carrier {
  slot?: Slot;
  spacing: number;
  bayWidth: number;
  share: number;
}

/** What holds a slot, which depends on what damage has left around it. */
export interface Held {
  wall: Wall;
  carriers: Carrier[];
  /** Of a strip's bay, which may end in a free edge. */
  bayWidth: number;
  freeEdge: boolean;
  strut?: number;
  farStrut?: number;
  atBilge?: boolean;
  /** Slots with the same number have the same scantlings. */
  type: number;
}

export function partOf({ member, start, end }: Stretch): Part {
  const { line } = member;
  const middle = (start + end) / 2;
  const half = (line.curvature * (end - start)) / 2;
  const sag = half === 0 ? 0 : (1 - Math.sin(half) / half) / line.curvature;
  return {
    member,
    start,
    end,
    length: end - start,
    centroid: sag === 0 ? line.pointAt(middle) : moved(line.pointAt(middle), leftOf(line.tangentAt(middle)), sag),
  };
}

export const ribParts = ({ web, flange }: Rib): Part[] => [...web, ...flange].map(partOf);

/** Numbers that, with its plate, settle a slot's scantlings. */
function typeKey(
  { parts, width, stiffener, strip }: Slot,
  { wall, carriers, bayWidth, freeEdge, strut = 0, farStrut = 0, atBilge }: Held,
): number[] {
  const key = stiffener
    ? [stiffener.group, Math.round(width * 1e4), Math.round(wall.strainGradient * 1e9)]
    : [
        -2 - (strip?.hardCorner ? 1 : 0) - (freeEdge ? 2 : 0) - (strip?.betweenCorners ? 4 : 0),
        strip?.radius ?? 0,
        atBilge ? -strut : strut,
        farStrut,
      ];
  key.push(Math.round(bayWidth * 1e4), wall.width, wall.from, wall.to, wall.freeEdges, wall.evenWidth, wall.gyration);
  for (const { spacing, bayWidth: bay, share, slot: stout } of carriers) {
    const { rib, group = 0 } = stout?.stiffener ?? {};
    key.push(spacing, bay, share, stout?.member.plate ?? -1, rib?.web[0].member.plate ?? group);
  }
  if (stiffener?.rib) {
    key.push(stiffener.rib.shape.charCodeAt(0), Math.round(stiffener.rib.upright * 1e6));
    for (const { member, start, end } of ribParts(stiffener.rib))
      key.push(member.plate, Math.round((end - start) * 1e4));
  }
  const { plate } = parts[0].member;
  if (parts.every(({ member }) => member.plate === plate)) {
    key.push(plate);
    return key;
  }
  const shares = new Map<number, number>();
  for (const part of parts) shares.set(part.member.plate, (shares.get(part.member.plate) ?? 0) + part.length / width);
  for (const [other, share] of [...shares].sort(([a], [b]) => a - b)) key.push(other, Math.round(share * 1e7));
  return key;
}

/** Returns a function that gives like slots the same number. */
export function typeNumbering(): (slot: Slot, held: Held) => number {
  const byPlate: { key: number[]; type: number }[][] = [];
  let count = 0;
  return (slot, held) => {
    const key = typeKey(slot, held);
    const known = (byPlate[slot.member.plate] ??= []);
    for (const other of known) {
      if (other.key.length === key.length && other.key.every((value, i) => value === key[i])) return other.type;
    }
    known.push({ key, type: count });
    return count++;
  };
}
