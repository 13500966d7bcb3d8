// The checks of an assessment and their warnings, without its side studies. It runs in a browser too.
import { notesOn } from "../../analysis/notes.js";
import type { CurveSource } from "../../analysis/section/capacity.js";
import type { Layout } from "../../geometry/layout.js";
import type { Model } from "../../model/model.js";
import { corrosionAdditions, type Additions } from "../../rules/iacs/net-scantlings.js";
import { checkOf, utilisationOf, worstOf, type Check, type Criterion } from "./check.js";
import {
  designBasis,
  elasticChecks,
  elasticCriteria,
  netSections,
  ultimateCriteria,
  type DesignBasis,
} from "./criteria.js";
import { ruleNotes } from "./notes.js";
import type { SectionChecks } from "./section-checks.js";
import { strengthsOf, type Bender, type Strengths } from "./strength.js";

export interface Verdict extends Strengths {
  basis: DesignBasis;
  additions: Additions[];
  /** The model with the rules' scantlings. */
  net: Model;
  elastic: SectionChecks[];
  checks: Check[];
  /** For each element of the first elastic girder, the highest of the checks that are made there. */
  utilisations: number[];
  /** Those of the loads and the rules, beside the analyses' own. */
  ruleAssumptions: string[];
}

/** Checks of the hull girder come first. A member's follow each other. */
function inOrder(criteria: Criterion[]): Criterion[] {
  const members = [...new Set([undefined, ...criteria.map(({ member }) => member)])];
  return members.flatMap((member) => criteria.filter((one) => one.member === member));
}

const damagedLast = (one: Criterion): number =>
  ["After collision", "After grounding"].findIndex((words) => one.name.startsWith(words));

/** `layout` is that of the model as it is given. */
export async function verdictOn(model: Model, layout: Layout, cache: CurveSource, bender: Bender): Promise<Verdict> {
  const basis = designBasis(model);
  const { rules, design } = basis;
  const additions = corrosionAdditions(model);
  const net = netSections(model, basis, additions);
  const found = await strengthsOf(net, rules.residual, cache, bender);
  const elastic = elasticChecks(model, basis, { additions });
  const [own, ...others] = elastic.map((section) => elasticCriteria(section, basis));
  const collapses = ultimateCriteria(found.strengths, basis).sort((a, b) => damagedLast(a) - damagedLast(b));
  const utilisations = elastic[0].girder.slots.map(() => 0);
  for (const one of own)
    if (one.element !== undefined) utilisations[one.element] = Math.max(utilisations[one.element], utilisationOf(one));
  const notes = ruleNotes(model, layout, rules, design, additions, bender.curves);
  const asGiven = notesOn(model, bender.curves, cache).warnings;
  return {
    ...found,
    basis,
    additions,
    net: net[0],
    elastic,
    checks: inOrder(worstOf([...collapses, ...own, ...others.flat()])).map(checkOf),
    utilisations,
    ruleAssumptions: [...design.assumptions, ...notes.assumptions],
    warnings: [...new Set([...found.warnings, ...asGiven, ...design.warnings, ...notes.warnings])],
  };
}
