// What holds each element. A wall is the plating from one firm corner or free edge to the next, with all its stiffeners
// and flexible folds. It is what would buckle as one plate if those gave way.
import { COEFFICIENTS } from "../materials/coefficients.js";
import type { Wall } from "../materials/panel.js";
import type { Point } from "../model/model.js";
import { carriersOf, type Edge, type Placed } from "./carried.js";
import { KNUCKLE } from "./chains.js";
import { flexibleFolds } from "./folds.js";
import type { Layout } from "./layout.js";
import { farEnd, headingOf, inertiaOf, isRounded, legsOf, slotsAlong, type Leg, type Legs, type Way } from "./legs.js";
import { dot, minus } from "./line.js";
import { typeNumbering, type Held, type Slot } from "./slots.js";

/** A stiffener is light if its radius of gyration is below this share of the span. */
const LIGHT = 1 / 45;
/** A light stiffener's wall ends at a neighbour with this many times its inertia. */
const STOUTER = 4;

/** To four figures, so that like elements share their curves. */
function rounded(value: number): number {
  if (!Number.isFinite(value)) return value;
  let scale = 1;
  while (Math.abs(value) * scale < 1000 && scale < 1e12) scale *= 10;
  return Math.abs(value) < 1e4 ? Math.round(value * scale) / scale : 10 * rounded(value / 10);
}

const atBilge = (node: number, ways: Legs["ways"]): boolean => ways.get(node)?.some(isRounded) ?? false;

/** The legs of each wall in order, each entered from the end that comes first. */
function wallsOf({ legs, ways }: Legs, flexible: Map<number, number>, { nodes }: Layout): Way[][] {
  const taken = new Set<Leg>();
  const onFrom = (first: Way): Way[] => {
    const run: Way[] = [];
    for (let last: Way | undefined = first; last && flexible.has(farEnd(last)) && !atBilge(farEnd(last), ways);) {
      const { leg, end }: Way = last;
      const back = headingOf({ leg, end: 1 - end }, nodes);
      const here = ways.get(farEnd(last)) as Way[];
      last = here.find(
        (way) => !taken.has(way.leg) && (here.length === 2 || -dot(headingOf(way, nodes), back) >= Math.cos(KNUCKLE)),
      );
      if (last) taken.add(run[run.push(last) - 1].leg);
    }
    return run;
  };
  return legs.flatMap((leg) => {
    if (taken.has(leg)) return [];
    taken.add(leg);
    const before = onFrom({ leg, end: 1 }).map((way) => ({ leg: way.leg, end: 1 - way.end }));
    return [[...before.reverse(), { leg, end: 0 }, ...onFrom({ leg, end: 0 })]];
  });
}

function placedAlong(wall: Way[], layout: Layout): Placed[] {
  const placed: Placed[] = [];
  wall.forEach((way, leg) => {
    for (const slot of slotsAlong(way)) {
      const from = placed.length > 0 ? placed[placed.length - 1].to : 0;
      const to = from + slot.width;
      const toeAt = slot.stiffener?.toeAt;
      const toe = toeAt === undefined ? undefined : way.end === 0 ? from + toeAt : to - toeAt;
      const { thickness, frameSpacing: span } = layout.plates[slot.member.plate];
      const inertia = inertiaOf(slot, layout);
      placed.push({ slot, from, to, toe, inertia, gyration: Math.sqrt(inertia / (slot.width * thickness)), span, leg });
    }
  });
  return placed;
}

/** From the buckling coefficients of EN 1993-1-5 (model-recalled, unverified), for a wall from `near` to `far`. */
function evenWidth(near: Point, far: Point, { bending }: Layout): number {
  if (!bending) return 1;
  const [own, other] = [near, far].map((point) => dot(minus(point, bending.centre), bending.side));
  const ratio = (Math.sign(own) * other + bending.shift) / (Math.abs(own) + bending.shift);
  if (!(ratio < 1)) return 1;
  const coefficient = ratio > 0 ? 8.2 / (1.05 + ratio) : 7.81 - 6.29 * ratio + 9.78 * ratio ** 2;
  // Rounded, so that like walls share their curves.
  return Math.round(200 * Math.sqrt(4 / Math.min(coefficient, 23.9))) / 200;
}

/** One end of a strip's bay. */
interface BayEnd {
  at: number;
  free: boolean;
  stiffener?: Placed;
  strut?: number;
  bilge?: boolean;
}

/** What holds a strip, from the ends of its bay. */
function stripHeld(
  own: Placed,
  ends: BayEnd[],
  placed: Placed[],
  layout: Layout,
): Omit<Held, "wall" | "carriers" | "type"> {
  const thicknessOf = ({ slot }: Placed): number => layout.plates[slot.member.plate].thickness;
  const middle = (own.from + own.to) / 2;
  const freeEdge = ends.some(({ free }) => free);
  const [nearer, further] = ends
    .filter(({ free }) => !free)
    .sort((a, b) => Math.abs(a.at - middle) - Math.abs(b.at - middle));
  const strut = nearer ? nearer.strut : rounded(thicknessOf(own) / Math.sqrt(12));
  const betweenFolds = further && (strut ?? further.strut) && !nearer.bilge && !further.bilge;
  // An outstand is no stockier than its thinnest strake.
  const inBay = freeEdge ? placed.filter((one) => one.to > ends[0].at + 1e-6 && one.from < ends[1].at - 1e-6) : [];
  const thicker = Math.max(1, ...inBay.map((one) => thicknessOf(own) / thicknessOf(one)));
  return {
    bayWidth: freeEdge ? thicker * (ends[1].at - ends[0].at) : own.slot.bayWidth,
    freeEdge,
    strut,
    farStrut: betweenFolds ? (further.strut ?? Infinity) : undefined,
    atBilge: nearer?.bilge,
  };
}

/** Calls `hold` for each of a wall's slots, and leaves it their types. */
function holdWall(
  wall: Way[],
  { ways }: Legs,
  flexible: Map<number, number>,
  layout: Layout,
  hold: (slot: Slot, held: Held) => void,
): void {
  const placed = placedAlong(wall, layout);
  const nodes = [wall[0].leg.ends[wall[0].end], ...wall.map(farEnd)];
  const bounds = [0];
  for (const { leg } of wall) bounds.push(bounds[bounds.length - 1] + leg.length);
  const isFree = (node: number): boolean => ways.get(node)?.length === 1;
  const thicknessOf = ({ slot }: Placed): number => layout.plates[slot.member.plate].thickness;
  const nearest = (index: number, step: number, wanted: (one: Placed) => boolean): Placed | undefined => {
    for (let i = index + step; placed[i]; i += step) if (wanted(placed[i])) return placed[i];
    return undefined;
  };
  const stiffened = placed.some(({ toe }) => toe !== undefined);
  const isBare = !stiffened && wall.length === 1 && !nodes.some(isFree);
  const corners = nodes.map((node) => layout.nodes[node]);

  // The wall as each stiffener sees it.
  const whole = [0, wall.length].map((end): Edge => ({ at: bounds[end], free: isFree(nodes[end]), stout: undefined }));
  const edges = placed.map((own, index) => {
    if (!(own.inertia > 0 && own.gyration < LIGHT * own.span)) return whole;
    return whole.map((edge, side): Edge => {
      const stout = nearest(index, 2 * side - 1, ({ inertia }) => inertia >= STOUTER * own.inertia);
      return stout ? { at: stout.toe as number, free: false, stout } : edge;
    });
  });
  const carriers = carriersOf(placed, edges, [whole[0].free, whole[1].free]);

  // A strip's bay ends at the next stiffener in its leg, or else with the leg.
  const bayEnd = (index: number, side: number): BayEnd => {
    const own = placed[index];
    const { slot, leg } = own;
    const next = stiffened ? nearest(index, 2 * side - 1, (one) => one.leg !== leg || one.inertia > 0) : undefined;
    if (next?.leg === leg) return { at: next.toe as number, stiffener: next, free: false };
    const [at, node] = [bounds[leg + side], nodes[leg + side]];
    const reach = COEFFICIENTS.bilgeReach * Math.sqrt((slot.strip?.radius ?? Infinity) * thicknessOf(own));
    const strut = Math.abs(at - (own.from + own.to) / 2) < reach ? flexible.get(node) : undefined;
    return { at, free: isFree(node), strut, bilge: strut !== undefined && atBilge(node, ways) };
  };

  placed.forEach((own, index) => {
    const { slot } = own;
    const middle = (own.from + own.to) / 2;
    const ends = slot.strip && [bayEnd(index, 0), bayEnd(index, 1)];
    const strip = ends && stripHeld(own, ends, placed, layout);
    const beside = ends && (ends[0].stiffener ?? ends[1].stiffener);
    const { 0: first, 1: last } = edges[beside ? placed.indexOf(beside) : index];
    // From the nearer edge that is held. Far from both, all places are alike.
    const fromLast = first.free === last.free ? last.at - middle < middle - first.at : first.free;
    const from = fromLast ? last.at - own.to : own.from - first.at;
    const to = fromLast ? last.at - own.from : own.to - first.at;
    const inner = from >= COEFFICIENTS.edgeReach * thicknessOf(own) || (beside && !strip?.strut);
    const seen: Wall = {
      width: rounded(last.at - first.at),
      freeEdges: +first.free + +last.free,
      from: inner ? Infinity : from < 1e-4 ? 0 : rounded(from + 1e-6),
      to: inner ? Infinity : rounded(to + 1e-6),
      evenWidth: isBare ? evenWidth(corners[+fromLast], corners[+!fromLast], layout) : 1,
      gyration: rounded((strip?.atBilge ? undefined : strip?.strut) ?? (beside ?? own).gyration),
      strainGradient: slot.stiffener?.strainGradient ?? 0,
    };
    hold(slot, {
      wall: seen,
      carriers: carriers.get(slot) ?? [],
      bayWidth: strip?.bayWidth ?? slot.bayWidth,
      freeEdge: strip?.freeEdge ?? false,
      strut: strip?.strut,
      farStrut: strip?.farStrut,
      atBilge: strip?.atBilge,
      type: 0,
    });
  });
}

/** For each of the `slots`, which are those that damage has left. */
export function howHeld(layout: Layout, slots: Slot[]): Held[] {
  const legs = legsOf(slots);
  const flexible = flexibleFolds(legs, layout);
  const [typeOf, found] = [typeNumbering(), new Map<Slot, Held>()];
  const hold = (slot: Slot, held: Held): void => {
    held.type = typeOf(slot, held);
    found.set(slot, held);
  };
  for (const wall of wallsOf(legs, flexible, layout)) holdWall(wall, legs, flexible, layout, hold);
  return slots.map((slot) => found.get(slot) as Held);
}
