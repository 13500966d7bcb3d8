// What every load calculation starts from: the ship's form, and her loading conditions as lists of weights.
import { SEA_WATER } from "../../base/constants.js";
import { InputError } from "../../base/errors.js";
import { loadingProblems } from "../../model/check-loading.js";
import type { Model, Ship } from "../../model/model.js";
import type { ConditionInput, LoadingInput } from "../../model/schema/loading.js";
import type { HullForm } from "./form.js";
import { hullForm, type FormSummary } from "./hull-form.js";
import { stabilityOf } from "./stability.js";
import { buoyancyOf, inStillWater, type Loading } from "./still-water.js";
import { totalOf, usualWeights } from "./weights.js";

export interface Condition extends Loading {
  harbour: boolean;
  /** The condition that it follows in a sequence. */
  after?: string;
  /** The mass in each tank, t. */
  contents: Map<string, number>;
}

export interface Vessel {
  ship: Ship;
  form: HullForm;
  summary: FormSummary;
  conditions: Condition[];
  /** The one in which she meets the waves: among `conditions`, or else a usual one at the ship's draught. */
  sailing: Condition;
  warnings: string[];
}

function conditionsOf(loading: LoadingInput): Condition[] {
  const { lightship, tanks, conditions } = loading;
  const known = new Map<string | undefined, ConditionInput>();
  return conditions.map((own, index) => {
    const before = known.get(own.after);
    const { name, after, harbour = before?.harbour, density = before?.density, weights = before?.weights } = own;
    const contents = { ...before?.contents, ...own.contents };
    const { verticalCentre = (before ?? loading).verticalCentre, rollGyradius = (before ?? loading).rollGyradius } =
      own;
    known.set(name, { name, harbour, density, weights, contents, verticalCentre, rollGyradius });
    const filled = Object.entries(contents).map(([tank, content]) => {
      const { capacity = 0, from, to, centre } = tanks[tank];
      return { tank, from, to, centre, mass: "share" in content ? content.share * capacity : content.mass };
    });
    return {
      name,
      path: ["loading", "conditions", index],
      after,
      contents: new Map(filled.map(({ tank, mass }) => [tank, mass])),
      harbour: harbour ?? false,
      density: density ?? SEA_WATER,
      weights: [...lightship, ...filled, ...(weights ?? [])],
      verticalCentre,
      rollGyradius,
    };
  });
}

function shipOf({ ship }: Model): Ship {
  if (!ship) throw new InputError({ path: [], message: "loads need the main dimensions: give the model a `ship`" });
  const refuse = (key: string, message: string): InputError =>
    new InputError({ path: ["ship", key], place: "ship", message });
  if (ship.draught >= ship.depth) {
    throw refuse("draught", `she cannot float at a draught of ${ship.draught} m with a depth of ${ship.depth} m`);
  }
  if (ship.length < 10) throw refuse("length", `loads need a length of at least 10 m, not ${ship.length}`);
  if (ship.length < 2 * Math.max(ship.breadth, ship.depth)) {
    throw refuse("length", "loads need a hull at least twice as long as it is broad or deep; `ship` is in m");
  }
  if (ship.blockCoefficient < 0.3) {
    throw refuse("blockCoefficient", `loads need a block coefficient of at least 0.3, not ${ship.blockCoefficient}`);
  }
  return ship;
}

export function vesselOf(model: Model): Vessel {
  const ship = shipOf(model);
  const { form, summary } = hullForm(ship, model.loading);
  // Only now are the ends of a hull known whose offsets are in a file.
  const problems = loadingProblems(model);
  if (problems.length > 0) throw new InputError(problems);

  const conditions = model.loading ? conditionsOf(model.loading) : [];
  for (const condition of conditions.filter(({ verticalCentre }) => verticalCentre !== undefined))
    stabilityOf(ship, form, condition, inStillWater(form, condition).draught);
  const named = conditions.find(({ name }) => name === model.sea?.condition);
  if (named?.harbour) {
    throw new InputError({
      path: ["sea", "condition"],
      place: "sea",
      message: `"${named.name}" is a harbour condition, which meets no waves`,
    });
  }
  const atSea = conditions.filter(({ harbour }) => !harbour);
  const [heaviest] = atSea.sort((a, b) => totalOf(b.weights).mass - totalOf(a.weights).mass);
  const usual = (): Condition => {
    const buoyancy = buoyancyOf(form, SEA_WATER, () => ship.draught);
    return {
      name: "design draught",
      harbour: false,
      contents: new Map(),
      density: SEA_WATER,
      weights: usualWeights(buoyancy, ship.length),
      verticalCentre: model.loading?.verticalCentre,
      rollGyradius: model.loading?.rollGyradius,
    };
  };
  const warnings: string[] = [];
  if (Math.abs(summary.blockCoefficient / ship.blockCoefficient - 1) > 0.02) {
    warnings.push(
      `The ${summary.source} give a block coefficient of ${summary.blockCoefficient.toFixed(3)}, and \`ship\` says ${ship.blockCoefficient}. The rule formulas use the latter.`,
    );
  }
  if (conditions.length === 0 && model.loading && model.loading.lightship.length > 0) {
    warnings.push("The lightship weights are not used, because `loading` has no `conditions`.");
  }
  return { ship, form, summary, conditions, sailing: named ?? heaviest ?? usual(), warnings };
}
