// From a model file's data to a model, with every mistake found at once.
import { InputError, type Problem } from "../base/errors.js";
import { arrangementOf } from "../geometry/compartments.js";
import { edgesOnPiece, isDamaged } from "../geometry/damage.js";
import { joinMembers } from "../geometry/joints.js";
import { layOut } from "../geometry/layout.js";
import { loadingProblems } from "../model/check-loading.js";
import type { Model } from "../model/model.js";
import { assessmentProblems } from "../model/schema/assessment.js";
import { modelSchema } from "../model/schema/root.js";
import { validate, valueAt } from "../model/schema/validate.js";
import type { Findings } from "./checks/findings.js";
import { checkGeometry } from "./checks/geometry.js";
import { hullProblems } from "./checks/hull.js";
import { optimiseProblems } from "./checks/optimise.js";
import { checkScantlings } from "./checks/scantlings.js";
import { uncertaintyProblems } from "./checks/uncertainty.js";
import { withNearestPoint, withPoints } from "./points.js";
import { resolveModel } from "./resolve.js";
import { salvage } from "./salvage.js";
import { withDrySides } from "./sides.js";

/** With mistakes, `model` is as much as could be made out: enough to draw, and no more. */
export interface Inspection extends Findings {
  model?: Model;
  /** If plates could not be made out: the index in the file of each one that `model` has. */
  keptPlates?: number[];
}

/** What the optional blocks say of the rest of the model. */
const BLOCK_CHECKS = [hullProblems, loadingProblems, assessmentProblems, uncertaintyProblems, optimiseProblems];

/** Names the plate, or else the keys, that a problem's path leads through. */
function placed(problem: Problem, data: unknown): Problem {
  const { path } = problem;
  if (!path || problem.place) return problem;
  if (path[0] === "section" && typeof path[2] === "number") {
    const name = valueAt(data, [...path.slice(0, 3), "name"]);
    const named = typeof name === "string" || typeof name === "number";
    return { ...problem, place: named ? `plate "${name}"` : `plate ${path[2] + 1}` };
  }
  const parents = path.slice(
    0,
    Math.max(
      0,
      path.findLastIndex((key) => typeof key === "string"),
    ),
  );
  const place = parents.map((key) => (typeof key === "number" ? key + 1 : key)).join(" ");
  return place ? { ...problem, place } : problem;
}

function checkDamage(model: Model): Findings {
  if (!model.section || model.damage.length === 0) return { mistakes: [], warnings: [] };
  const { slots, members } = layOut(model);
  const { pieces } = joinMembers(members);
  const idle = model.damage.flatMap((rectangle, index) =>
    pieces.some((piece) => edgesOnPiece(piece, [rectangle]).length > 0)
      ? []
      : { path: ["damage", index], message: `damage ${index + 1} touches no plating` },
  );
  const total = slots.every(({ anchor }) => isDamaged(anchor, model.damage));
  return {
    mistakes: total ? [{ path: ["damage"], message: "the damage leaves nothing of the section" }] : [],
    warnings: idle,
  };
}

function checkCompartments(model: Model): Findings {
  try {
    if (model.compartments) arrangementOf(model, layOut(model));
    return { mistakes: [], warnings: [] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { mistakes: error.problems, warnings: [] };
  }
}

export function inspectModel(file: unknown): Inspection {
  const data = withPoints(file);
  const parsed = validate(modelSchema, data);
  const { input, plates, trusted } = parsed.problems ? salvage(data, parsed.problems) : { input: parsed.value };
  const findings: Findings = { mistakes: [], warnings: [] };
  const add = ({ mistakes, warnings }: Findings): void => {
    findings.mistakes.push(...mistakes);
    findings.warnings.push(...warnings);
  };
  let model: Model | undefined;
  if (input) {
    const resolved = resolveModel(input);
    model = resolved.model;
    add({ mistakes: resolved.problems, warnings: resolved.warnings });
    add(checkScantlings(model));
    if (model.section) add(checkGeometry(model.section, model.ship, plates === undefined));
    if (!parsed.problems) add({ mistakes: BLOCK_CHECKS.flatMap((check) => check(resolved.model)), warnings: [] });
    if (!parsed.problems && findings.mistakes.length === 0) {
      const dry = withDrySides(model);
      model = dry.model;
      [{ mistakes: [], warnings: dry.warnings }, checkDamage(model), checkCompartments(model)].forEach(add);
    }
  }
  const renumbered = (problem: Problem): Problem =>
    plates && problem.path?.[0] === "section" && problem.path.length > 2
      ? { ...problem, path: problem.path.with(2, plates[Number(problem.path[2])]) }
      : problem;
  const finish = (problems: Problem[]): Problem[] => problems.map(renumbered).filter(trusted ?? Boolean);
  const unparsed = (parsed.problems ?? [])
    .map((problem) => withNearestPoint(problem, data))
    .map(({ path, message }): Problem => ({ path, message }));
  const warnings = finish(findings.warnings).map((problem) => placed(problem, data));
  const mistakes = [...unparsed, ...finish(findings.mistakes)].map((problem) => placed(problem, data));
  return { model: model && { ...model, warnings }, keptPlates: plates, mistakes, warnings };
}

/** The inspected model, or an error with its mistakes and the warnings that may explain them. */
export function soundModel({ model, mistakes, warnings }: Inspection): Model {
  if (model && mistakes.length === 0) return model;
  throw new InputError([
    ...mistakes,
    ...warnings.map((problem) => ({ ...problem, message: `warning: ${problem.message}` })),
  ]);
}

/** Checks a model given as plain data, in the form of a model file. Throws an `InputError` that lists every mistake. */
export function parseModel(data: unknown): Model {
  return soundModel(inspectModel(data));
}
