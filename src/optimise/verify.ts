// The slow analyses that a design must pass in the end, and what the search can learn from them.
import { bySense, SENSES } from "../base/sense.js";
import { isUnsafe, type CurveFamily } from "../materials/curves/curve.js";
import type { Model } from "../model/model.js";
import { normalQuantile } from "../numerics/normal.js";
import { analyseReliability } from "../reliability/run/library.js";
import { assessHull, type Assessed, type AssessmentOptions } from "../studies/assessment/assess.js";
import { damageCase } from "../studies/assessment/rule-damage.js";
import type { Analysed } from "./analyst.js";
import type { Search } from "./search.js";
import { DOUBTFUL, PROBABILITY, type Allowances } from "./usages.js";

/** A check that cannot be met, with its utilisation where it has one. */
export interface Unmet {
  name: string;
  utilisation: number | null;
}

export interface Verified {
  found: Analysed;
  model: Model;
  assessed: Assessed;
  probability?: number;
  unmet: Unmet[];
  /** The most by which the search misjudged a limit that is nearly reached, as a logarithm. */
  error: number;
}

/** Limits that are used less than this do not steer the search. */
const NEARLY = 0.95;
/** The search stays this far inside a limit that it has once misjudged. */
const MARGIN = 1.0003;
/** And this much further from a warning that it did not foresee. */
const WARY = 1.25;
/** Stands for the index of a sense in which she all but never fails. */
const SURE = 9;

/** Assesses a design in full, and corrects the search's allowances by what that shows. */
export async function verify(
  search: Search,
  found: Analysed,
  model: Model,
  options: AssessmentOptions & { curves: CurveFamily },
): Promise<Verified> {
  const assessed = await assessHull(model, options);
  const { checks, warnings, damage } = assessed.assessment;
  const unmet: Unmet[] = checks.filter(({ passed }) => !passed).map(({ name, utilisation }) => ({ name, utilisation }));
  const unsafe = warnings.filter(isUnsafe);
  unmet.push(...unsafe.map((name) => ({ name, utilisation: null })));

  const before = search.allowances;
  const next: Allowances = { ...before, places: { ...before.places }, factors: {} };
  for (const one of damage) {
    const { places } = damageCase(model, model.ship!, one.accident, model.loads.heel === 0);
    const worst = SENSES.map((sense) => places.findIndex(({ centre }) => centre === one[sense].centre));
    if (one.accident === "grounding")
      next.places.grounding = [...new Set([...before.places.grounding.slice(-1), ...worst])];
  }
  const target = model.optimise?.probability;
  let [probability, error]: [number | undefined, number] = [undefined, 0];
  if (target !== undefined) {
    const result = await analyseReliability(model, { curves: options.curves, threads: options.threads, ages: [] });
    probability = result.probability ?? 1;
    if (probability > target) unmet.push({ name: PROBABILITY, utilisation: probability / target });
    const index = bySense((sense) => Math.min(SURE, result[sense].index ?? SURE));
    next.reliability = { target: -normalQuantile(target), index, moments: found.moments! };
    next.factors[PROBABILITY] = MARGIN ** 5;
  }
  const plain = (await search.analyse(found.design, next)).usages!;
  const compare = (key: string, usage: number): void => {
    const expected = found.usages!.get(key) ?? 0;
    if (Math.max(usage, expected) > NEARLY) error = Math.max(error, Math.abs(Math.log(usage / expected)));
  };
  for (const { name, utilisation, passed } of checks) {
    if (!plain.has(name) || name.includes(":")) continue;
    const missed = !passed && (found.usages!.get(name) ?? 0) <= 1;
    next.factors[name] = (utilisation / plain.get(name)!) * (missed || before.factors[name] > 1.0001 ? MARGIN : 1);
    compare(name, utilisation);
  }
  if (target !== undefined) compare(PROBABILITY, plain.get(PROBABILITY)!);
  for (const key of plain.keys())
    if (key.startsWith(DOUBTFUL))
      next.factors[key] = (before.factors[key] ?? 1) * (unsafe.length > 0 && plain.get(key)! <= 1 ? WARY : 1);
  search.allowances = next;
  return { found, model, assessed, probability, unmet, error };
}
