// Mistakes under `loading`, `sea` and `torsion` that their schemas cannot see.
import type { Problem } from "../base/errors.js";
import type { Model, Ship } from "./model.js";
import type { ConditionInput, LoadingInput } from "./schema/loading.js";
import type { TorsionInput } from "./schema/torsion.js";
import { suggestion, type KeyPath } from "./schema/validate.js";

const SLACK = 1e-9;

/** The hull's aft and fore ends, m. Unknown while they are in a file that has not been read. */
function hullEnds({ offsets, areas }: LoadingInput, ship: Ship): [number, number] | undefined {
  const table = offsets ?? areas;
  if (typeof table === "string") return undefined;
  return table ? [table.rows[0], table.rows.at(-1)!] : [0, ship.length];
}

function extentFault(
  { from, to, centre }: { from: number; to: number; centre?: number },
  ends?: [number, number],
): string | undefined {
  if (to - from < 0.001) return `must have \`to\` forward of \`from\`, but runs from ${from} to ${to} m`;
  if (ends && (from < ends[0] - SLACK || to > ends[1] + SLACK)) {
    return `runs from ${from} to ${to} m, outside the hull, which runs from ${ends[0]} to ${ends[1]} m`;
  }
  if (centre !== undefined && Math.abs(centre - (from + to) / 2) > (to - from) / 6 + SLACK) {
    return `has its centre at ${centre} m, outside the middle third of ${from} to ${to} m; shorten it, or split it in two`;
  }
  return undefined;
}

function contentProblems({ name, contents }: ConditionInput, { tanks }: LoadingInput, path: KeyPath): Problem[] {
  return Object.entries(contents).flatMap(([tank, content]) => {
    const problem = (message: string): Problem => ({
      path: [...path, "contents", tank],
      place: `condition "${name}"`,
      message,
    });
    if (!Object.hasOwn(tanks, tank)) {
      return problem(`"${tank}" is not under \`tanks\`${suggestion(tank, Object.keys(tanks))}`);
    }
    const { capacity } = tanks[tank];
    if (capacity === undefined)
      return "share" in content ? problem(`"${tank}" needs a capacity to take a share of`) : [];
    const mass = "share" in content ? content.share * capacity : content.mass;
    return mass > capacity ? problem(`"${tank}" holds ${capacity} t, not ${+mass.toFixed(1)}`) : [];
  });
}

function weightProblems(loading: LoadingInput, ship: Ship): Problem[] {
  const ends = hullEnds(loading, ship);
  const listed = (weights: LoadingInput["lightship"], path: KeyPath, place: string): Problem[] =>
    weights.flatMap((weight, i) => {
      const fault = extentFault(weight, ends);
      const name = weight.name === undefined ? `weight ${i + 1}` : `"${weight.name}"`;
      return fault ? { path: [...path, i], place, message: `${name} ${fault}` } : [];
    });
  const tanks = Object.entries(loading.tanks).flatMap(([name, tank]) => {
    const fault = extentFault(tank, ends);
    return fault ? { path: ["loading", "tanks", name], place: "tanks", message: `"${name}" ${fault}` } : [];
  });
  const names = loading.conditions.map(({ name }) => name);
  const conditions = loading.conditions.flatMap((condition, i) => {
    const { name, after, weights = [] } = condition;
    const [path, place, earlier] = [["loading", "conditions", i], `condition "${name}"`, names.slice(0, i)];
    const problems = [...listed(weights, [...path, "weights"], place), ...contentProblems(condition, loading, path)];
    if (earlier.includes(name)) problems.push({ path, place, message: "an earlier condition has the same name" });
    if (after !== undefined && !earlier.includes(after)) {
      const message = `no earlier condition is named "${after}"${suggestion(after, earlier)}`;
      problems.push({ path: [...path, "after"], place, message });
    }
    return problems;
  });
  return [...listed(loading.lightship, ["loading", "lightship"], "lightship"), ...tanks, ...conditions];
}

function rollProblems(loading: LoadingInput, { breadth, depth }: Ship): Problem[] {
  const [least, most] = [0.1 * breadth, Math.max(breadth, depth)].map((size) => +size.toFixed(2));
  return [loading, ...loading.conditions].flatMap((entry, i) => {
    const { verticalCentre, rollGyradius } = entry;
    const problem = (key: string, message: string): Problem => ({
      path: ["loading", ...(i > 0 ? ["conditions", i - 1] : []), key],
      place: "name" in entry ? `condition "${entry.name}"` : "loading",
      message: `${key} ${message}`,
    });
    return [
      verticalCentre !== undefined &&
        !(verticalCentre > 0 && verticalCentre <= depth) &&
        problem(
          "verticalCentre",
          `is ${verticalCentre} m, outside the hull, which runs from the base up to ${depth} m`,
        ),
      rollGyradius !== undefined &&
        !(rollGyradius >= least && rollGyradius <= most) &&
        problem("rollGyradius", `must be from ${least} to ${most} m for a ship of this breadth, not ${rollGyradius}`),
    ].filter((found) => found !== false);
  });
}

function alternatives(block: string, given: Record<string, unknown> | undefined, keys: string[]): Problem[] {
  const [first, second] = keys.filter((key) => given?.[key] !== undefined);
  return second ? [{ path: [block, second], message: `give \`${first}\` or \`${second}\`, not both` }] : [];
}

function hatchProblems({ hatches }: TorsionInput, { length }: Ship): Problem[] {
  return hatches.flatMap((hatch, i) => {
    const overlapped = hatches.findIndex(({ from, to }, j) => j < i && from < hatch.to && to > hatch.from);
    const fault =
      extentFault(hatch, [0, length]) ??
      (hatch.to - hatch.from < 1
        ? "is under 1 m long: give its ends in m"
        : overlapped >= 0 && `overlaps hatch ${overlapped + 1}`);
    return fault ? { path: ["torsion", "hatches", i], place: "torsion", message: `hatch ${i + 1} ${fault}` } : [];
  });
}

export function loadingProblems({ ship, loading, sea, torsion }: Model): Problem[] {
  if (!ship) {
    const block = loading ? "loading" : sea ? "sea" : torsion && "torsion";
    return block ? [{ path: [block], message: `\`${block}\` needs the main dimensions under \`ship\`` }] : [];
  }
  const problems = [
    ...alternatives("loading", loading, ["offsets", "areas", "centreOfBuoyancy"]),
    ...alternatives("sea", sea, ["area", "scatter"]),
    ...alternatives("sea", sea, ["method", "response"]),
    ...(loading ? [...weightProblems(loading, ship), ...rollProblems(loading, ship)] : []),
    ...(torsion ? hatchProblems(torsion, ship) : []),
  ];
  const names = loading?.conditions.map(({ name }) => name) ?? [];
  if (sea?.condition !== undefined && !names.includes(sea.condition)) {
    const message = `no loading condition is named "${sea.condition}"${suggestion(sea.condition, names)}`;
    problems.push({ path: ["sea", "condition"], message });
  }
  if (sea?.scatterPeriod !== undefined && sea.scatter === undefined) {
    problems.push({ path: ["sea", "scatterPeriod"], message: "scatterPeriod needs a `scatter` diagram" });
  }
  if ((loading?.dnv1958?.tankLength ?? 0) > ship.length) {
    problems.push({ path: ["loading", "dnv1958", "tankLength"], message: "tankLength is longer than the ship" });
  }
  // A trochoid of height L/π has a cusp, and real waves break at L/7.
  if ((loading?.staticWave?.height ?? 0) > ship.length / 7) {
    const message = "height must be at most a seventh of the ship's length, at which a wave breaks";
    problems.push({ path: ["loading", "staticWave", "height"], message });
  }
  return problems;
}
