// Mistakes in a model's `optimise` block that its schema cannot see.
import type { Problem } from "../../base/errors.js";
import type { Model } from "../../model/model.js";
import { suggestion, type KeyPath } from "../../model/schema/validate.js";

/** A smaller spacing or height is taken for a slip of the unit, mm. */
const LEAST_SIZE = 20;

export function optimiseProblems({ optimise, section, materials }: Model): Problem[] {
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
    return [
      ...unknown(member.plates, plates, "plate", [...path, "plates"]),
      ...unknown(member.grades, steels, "material", [...path, "grades"]),
      ...small.map((key) => ({ path: [...path, key], message: `${key} is in mm: is that in metres?` })),
    ];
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
