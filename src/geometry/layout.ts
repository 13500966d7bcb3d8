// Shares the plating out among elements, as the IACS Common Structural Rules do (Pt 1 Ch 5 App 2).
// One layout serves every variation of a model's thicknesses and steels.
import { N_PER_MN, radians } from "../base/constants.js";
import { InputError } from "../base/errors.js";
import { COEFFICIENTS } from "../materials/coefficients.js";
import type { Model, Plate, Point, Section } from "../model/model.js";
import { longest, pointOnChain, sectionChains, stretchesOf } from "./chains.js";
import { cutsOf } from "./cuts.js";
import { joinMembers, type Vertex } from "./joints.js";
import { distance, dot } from "./line.js";
import {
  inOpening,
  JOINT_TOLERANCE,
  sectionCentre,
  sectionMembers,
  type Member,
  type PlacedStiffener,
} from "./members.js";
import { withoutRibs } from "./ribs.js";
import { partOf, type Held, type Slot } from "./slots.js";

/** Bare plating is cut into strips no wider than the section's diameter over this. */
const STRIPS_ACROSS = 40;

export interface Layout {
  nodes: Point[];
  slots: Slot[];
  members: Member[];
  /** The nodes at which chains of plating end. */
  corners: Set<number>;
  /** The largest distance across the section. */
  diameter: number;
  /** As they were when it was laid out. Their proportions decide what holds what. */
  plates: Plate[];
  /** The direction of bending, if it is known. At collapse the neutral axis lies `shift` beyond the centre. */
  bending?: { side: Point; centre: Point; shift: number };
  /** What holds the slots that are left, for each damage that has been asked about. */
  held: Map<string, Held[]>;
}

export function sectionOf({ section }: Model): Section {
  if (!section) throw new InputError({ message: "the model has no `section`", path: [] });
  return section;
}

/** One over the lever for the outermost plating, and falling to nothing for plating through the centre. */
function strainGradient({ toe, direction }: PlacedStiffener, centre: Point, points: Point[]): number {
  const origin = dot(centre, direction);
  const lever = origin - dot(toe, direction);
  if (!(Math.abs(lever) > JOINT_TOLERANCE)) return 0;
  let reach = Math.abs(lever);
  for (let i = 0; i < points.length; i++) {
    const own = lever > 0 ? origin - dot(points[i], direction) : dot(points[i], direction) - origin;
    if (own > reach) reach = own;
  }
  return lever / (reach * reach);
}

function diameterOf(points: Point[]): number {
  let diameter = 0;
  for (let i = 0; i < points.length; i++)
    for (let j = 0; j < i; j++) diameter = Math.max(diameter, distance(points[i], points[j]));
  return diameter;
}

function bendingOf(model: Model, angle: number, members: Member[], ends: Point[], centre: Point): Layout["bending"] {
  const { plates } = sectionOf(model);
  const side: Point = [Math.sin(radians(angle)), Math.cos(radians(angle))];
  const levers = ends.map((point) => dot(point, side));
  const depth = levers.reduce((a, b) => Math.max(a, b)) - levers.reduce((a, b) => Math.min(a, b));
  const squash = members.reduce(
    (sum, { plate, line }) =>
      sum + line.length * plates[plate].thickness * model.materials[plates[plate].material].yield,
    0,
  );
  const pushed = Math.max(0, -N_PER_MN * model.loads.axialForce) / squash;
  return {
    side,
    centre,
    shift: depth * (COEFFICIENTS.axisShiftByBuckling + COEFFICIENTS.axisShiftBySquashLoad * pushed),
  };
}

/** Given the `angle` of the moment, in degrees from vertical bending, a bare wall gains from the gradient across it. */
export function layOut(model: Model, angle?: number): Layout {
  const members = sectionMembers(sectionOf(model));
  const centre = sectionCentre(sectionOf(model));
  const ends: Point[] = [];
  for (const { line } of members) ends.push(line.pointAt(0), line.pointAt(line.length));
  const diameter = diameterOf(ends);
  const widest = diameter / STRIPS_ACROSS;
  const nodes: Point[] = [];
  const corners = new Map<Vertex, number>();
  const cornerNode = (vertex: Vertex): number => {
    if (!corners.has(vertex)) corners.set(vertex, nodes.push(vertex.point) - 1);
    return corners.get(vertex) as number;
  };
  const slots: Slot[] = [];
  const { plates } = sectionOf(model);
  for (const [number, chain] of sectionChains(withoutRibs(joinMembers(members), plates, model)).entries()) {
    const cuts = cutsOf(chain, plates, model.damage, widest);
    const starts = cuts.map(({ from }, i) =>
      i === 0 && chain.ends ? cornerNode(chain.ends[0]) : nodes.push(pointOnChain(chain, from)) - 1,
    );
    starts.push(chain.ends ? cornerNode(chain.ends[1]) : starts[0]);
    cuts.forEach(({ from, to, bayWidth, member, stiffener, toe = 0, strip }, i) => {
      const parts = stretchesOf(chain, from, to).map(partOf);
      const main = longest(parts);
      slots.push({
        member: member ?? main.member,
        chain: number,
        nodes: [starts[i], starts[i + 1]],
        parts,
        width: to - from,
        anchor: stiffener?.toe ?? pointOnChain(chain, (from + to) / 2),
        open: inOpening(main.member, (main.start + main.end) / 2),
        bayWidth,
        stiffener: stiffener && {
          // Spelt out, since spreading is slow.
          group: stiffener.group,
          index: stiffener.index,
          along: stiffener.along,
          toe: stiffener.toe,
          direction: stiffener.direction,
          rib: stiffener.rib,
          toeAt: toe - from,
          strainGradient: strainGradient(stiffener, centre, ends),
        },
        strip,
      });
    });
  }
  const bending = angle === undefined ? undefined : bendingOf(model, angle, members, ends, centre);
  return { bending, nodes, slots, members, corners: new Set(corners.values()), diameter, plates, held: new Map() };
}

/** The same slots, with plating in the openings. */
export function withoutOpenings(layout: Layout): Layout {
  const { slots } = layout;
  return slots.some(({ open }) => open)
    ? { ...layout, slots: slots.map((slot) => ({ ...slot, open: false })), held: new Map() }
    : layout;
}
