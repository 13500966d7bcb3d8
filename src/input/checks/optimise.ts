// Mistakes in a model's `optimise` block that its schema cannot see.
import type { Problem } from "../../base/errors.js";
import type { Model } from "../../model/model.js";
import { suggestion, type KeyPath } from "../../model/schema/validate.js";

/** A smaller spacing or height is taken for a slip of the unit, mm. */
const LEAST_SIZE = 20;

export function optimiseProblems({ optimise, section, materials, ship, uncertainty }: Model): Problem[] {
  if (!optimise) return [];
  if (!section) return [{ path: ["optimise"], message: "`optimise` needs a `section`" }];
  const unknown = (names: string[] | undefined, known: string[], what: string, path: KeyPath): Problem[] =>
    (names ?? [])
      .filter((name) => !known.includes(name))
      .map((name) => ({ path, message: `there is no ${what} "${name}"${suggestion(name, known)}` }));
  const [plates, steels] = [section.plates.map(({ name }) => name), Object.keys(materials)];
  const problems = optimise.members.flatMap((member, i) => {
    const path = ["optimise", "members", i];
    const small = (["spacing", "height"] as const).filter((key) => (member[key]?.[1] ?? Infinity) < LEAST_SIZE);
    const named = section.plates.filter(({ name }) => member.plates?.includes(name));
    const bare = member.spacing && named.length > 0 && named.every(({ stiffeners }) => stiffeners.length === 0);
    const bounded = member.fixed?.thickness && member.thickness;
    return [
      ...(bare
        ? [{ path: [...path, "spacing"], message: "there are no stiffeners to space: give the plate a row of them" }]
        : []),
      ...(bounded ? [{ path: [...path, "thickness"], message: "a thickness that is fixed takes no bounds" }] : []),
      ...unknown(member.plates, plates, "plate", [...path, "plates"]),
      ...unknown(member.grades, steels, "material", [...path, "grades"]),
      ...small.map((key) => ({ path: [...path, key], message: `${key} is in mm: is that in metres?` })),
    ];
  });
  if (optimise.probability !== undefined && !ship && !uncertainty)
    problems.push({
      path: ["optimise", "probability"],
      message: "a probability needs the loads of a `ship`, or those under `uncertainty`",
    });
  const { steel } = optimise.prices ?? {};
  if (typeof steel !== "object") return problems;
  const path = ["optimise", "prices", "steel"];
  const used = new Set([
    ...section.plates.flatMap((plate) => [plate, ...plate.stiffeners].map(({ material }) => material)),
    ...optimise.members.flatMap(({ grades = [] }) => grades),
  ]);
  return [
    ...problems,
    ...unknown(Object.keys(steel), steels, "material", path),
    ...[...used]
      .filter((name) => !Object.hasOwn(steel, name))
      .map((name) => ({ path, message: `"${name}" has no price` })),
  ];
}
