// A plate's stiffeners laid out afresh at another spacing. Units: mm.
import { sectionChains } from "../geometry/chains.js";
import { joinMembers } from "../geometry/joints.js";
import { JOINT_TOLERANCE, sectionMembers } from "../geometry/members.js";
import type { Section } from "../model/model.js";

/** Part of a plate. At a corner the first stiffener stands a whole spacing off, and at a seam half of one. */
interface Stretch {
  start: number;
  end: number;
  margins: [number, number];
}

/** For each plate. */
export function stretchesOf(section: Section): Stretch[][] {
  const found = section.plates.map((): Stretch[] => []);
  for (const { links, ends } of sectionChains(joinMembers(sectionMembers(section)))) {
    links.forEach(({ piece: { member, start, end }, forward }, i) => {
      const margins = [0, links.length - 1].map((last) => (ends && i === last ? 1 : 0.5)) as [number, number];
      if (!member.mirrored)
        found[member.plate].push({ start, end, margins: forward ? margins : [margins[1], margins[0]] });
    });
  }
  return found.map((own) => own.sort((a, b) => a.start - b.start));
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
    const first = Math.round(start + (margins[0] * (end - start - (count - 1) * step)) / (margins[0] + margins[1]));
    for (let i = 0; i < count; i++) {
      const at = first + i * step;
      laid[own.reduce((a, b) => (Math.abs(b.at - at) < Math.abs(a.at - at) ? b : a)).group].push(at);
    }
  }
  return laid.every(({ length }) => length > 0) ? laid : undefined;
}
