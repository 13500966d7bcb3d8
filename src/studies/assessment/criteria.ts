// Every criterion of an assessment, apart from how the ultimate moments are found.
import type { Model } from "../../model/model.js";
import { partialFactors, type Factors } from "../../rules/iacs/factors.js";
import { netModel, type Additions } from "../../rules/iacs/net-scantlings.js";
import { rulebookOf, type Rulebook } from "../../rules/iacs/rulebooks.js";
import type { Criterion } from "./check.js";
import { collapseCriteria, type Strength } from "./collapse-checks.js";
import { designLoads, type DesignLoads } from "./design-moments.js";
import { loadCases, type MomentCase, type ShearCase } from "./load-cases.js";
import { sectionChecks, type SectionChecks, type Shortcuts } from "./section-checks.js";
import { sectionsOf, soundSection } from "./sections.js";

/** The rules and the loads, which no scantling changes. */
export interface DesignBasis {
  rules: Rulebook;
  factors: Factors;
  whipping?: number;
  design: DesignLoads;
  cases: { moments: MomentCase[]; shear: ShearCase[] };
}

export function designBasis(model: Model): DesignBasis {
  const design = designLoads(model);
  return {
    rules: rulebookOf(model.ship),
    factors: partialFactors(model, design.emptyHold),
    whipping: model.assessment?.whipping,
    design,
    cases: loadCases(model, design),
  };
}

/** The sections whose ultimate moments count, the model's own first. `additions` are its own. */
export function netSections(model: Model, { rules }: DesignBasis, additions: Additions[]): Model[] {
  const share = rules.key === "s11" ? 0 : 0.5;
  return sectionsOf(model).map((section) => netModel(section, share, section === model ? additions : undefined));
}

/** The model's own section first. The shortcuts are for that one. */
export function elasticChecks(model: Model, { rules, factors }: DesignBasis, shortcuts: Shortcuts): SectionChecks[] {
  return [...sectionsOf(model), ...[soundSection(model) ?? []].flat()].map((section) =>
    sectionChecks(section, rules, factors.heading.value, section === model ? shortcuts : {}),
  );
}

export function elasticCriteria(section: SectionChecks, { rules, cases }: DesignBasis): Criterion[] {
  const sheared = cases.shear.filter(({ worst, share }) => rules.shear || worst.stillWater + share * worst.wave > 0);
  return [
    ...section.unloaded,
    ...cases.moments.flatMap((load) => section.underMoment(load)),
    ...sheared.flatMap((load) => section.underShear(load)),
  ];
}

export const ultimateCriteria = (strengths: Strength[], basis: DesignBasis): Criterion[] =>
  strengths.flatMap((strength) => basis.cases.moments.flatMap((load) => collapseCriteria(load, strength, basis)));
