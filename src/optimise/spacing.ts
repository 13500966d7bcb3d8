// A plate's stiffeners laid out afresh at another spacing. Units: mm.
import { sectionChains } from "../geometry/chains.js";
import { joinMembers } from "../geometry/joints.js";
import { JOINT_TOLERANCE, sectionMembers } from "../geometry/members.js";
import type { Plate, Section } from "../model/model.js";

/** Part of a plate. Its first stiffener stands a whole spacing off a corner, half of one off a seam, or on the end itself. */
interface Stretch {
  start: number;
  end: number;
  margins: [number, number];
}

/** An opening's edge keeps the stiffener that it has. */
function besideOpenings(stretch: Stretch, { openings = [], stiffeners }: Plate): Stretch[] {
  const margin = (edge: number): number =>
    stiffeners.some(({ at }) => at.some((place) => Math.abs(place - edge) <= JOINT_TOLERANCE)) ? 0 : 0.5;
  const cut = ({ start, end, margins }: Stretch, [from, to]: [number, number]): Stretch[] =>
    to <= start || from >= end
      ? [{ start, end, margins }]
      : [
          { start, end: from, margins: [margins[0], margin(from)] },
          { start: to, end, margins: [margin(to), margins[1]] },
        ];
  const left = openings.reduce((some, opening) => some.flatMap((one) => cut(one, opening)), [stretch]);
  return left.filter(({ start, end }) => end - start > JOINT_TOLERANCE);
}

/** For each plate. With `central`, a stiffener stands where a plate meets its own mirror image. */
export function stretchesOf(section: Section, central: boolean): Stretch[][] {
  const found = section.plates.map((): Stretch[] => []);
  for (const { links, ends } of sectionChains(joinMembers(sectionMembers(section)))) {
    links.forEach(({ piece: { member, start, end }, forward }, i) => {
      if (member.mirrored) return;
      const corners = [0, links.length - 1].map((last) => Boolean(ends) && i === last);
      const margins = [start, end].map((along, side) => {
        if (corners[forward ? side : 1 - side]) return 1;
        return central && section.symmetric && Math.abs(member.line.pointAt(along)[0]) <= JOINT_TOLERANCE ? 0 : 0.5;
      }) as [number, number];
      found[member.plate].push(...besideOpenings({ start, end, margins }, section.plates[member.plate]));
    });
  }
  return found.map((own) => own.sort((a, b) => a.start - b.start));
}

/** The median gap between a plate's stiffeners. A lone one has its distance from the plate's start. */
export function spacingOf(groups: number[][]): number {
  const places = groups.flat().sort((a, b) => a - b);
  const gaps = places.slice(1).map((at, i) => at - places[i]);
  return Math.round(gaps.length > 0 ? gaps.sort((a, b) => a - b)[(gaps.length - 1) >> 1] : places[0]);
}

/**
 * The places of each group, evenly and at most `spacing` apart in every stretch that had a stiffener. Each goes to the
 * group whose stiffener was nearest. Undefined if that leaves a group with none.
 */
export function respaced(groups: number[][], stretches: Stretch[], spacing: number): number[][] | undefined {
  const old = groups.flatMap((places, group) => places.map((at) => ({ at, group })));
  const laid = groups.map((): number[] => []);
  for (const { start, end, margins } of stretches) {
    const own = old.filter(({ at }) => at >= start - JOINT_TOLERANCE && at <= end + JOINT_TOLERANCE);
    if (own.length === 0) continue;
    const extra = margins[0] + margins[1] - 1;
    const count = Math.max(1, Math.ceil((end - start) / spacing - extra - 1e-9));
    const step = Math.round((end - start) / (count + extra));
    const first = Math.round(
      start + (margins[0] * (end - start - (count - 1) * step)) / (margins[0] + margins[1] || 1),
    );
    for (let i = 0; i < count; i++) {
      const at = margins[1] === 0 && i === count - 1 ? Math.round(end) : first + i * step;
      laid[own.reduce((a, b) => (Math.abs(b.at - at) < Math.abs(a.at - at) ? b : a)).group].push(at);
    }
  }
  return laid.every(({ length }) => length > 0) ? laid : undefined;
}
