// How much of each limit a section uses: the checks of `assess` on a plane section, and the optimiser's own.
import { EARLY, SLIGHT_SHARE } from "../analysis/notes.js";
import { momentOf, sectionCapacity, sectionCurves, type CurveSource } from "../analysis/section/capacity.js";
import { MM_PER_M } from "../base/constants.js";
import { bySense, SENSES, type BySense } from "../base/sense.js";
import { elementsOf } from "../geometry/divide.js";
import type { DividedSection } from "../geometry/elements.js";
import { layOut, type Layout } from "../geometry/layout.js";
import { isUnsafe, type CurveFamily, type PanelCurves } from "../materials/curves/curve.js";
import { excessesOf } from "../materials/curves/physical/range.js";
import type { Model, Ship } from "../model/model.js";
import { normalProbability, normalQuantile } from "../numerics/normal.js";
import { corrosionAdditions, netModel, type Additions } from "../rules/iacs/net-scantlings.js";
import { utilisationOf, type Criterion } from "../studies/assessment/check.js";
import type { Strength } from "../studies/assessment/collapse-checks.js";
import {
  elasticChecks,
  elasticCriteria,
  netSections,
  ultimateCriteria,
  type DesignBasis,
} from "../studies/assessment/criteria.js";
import { proportionsOf } from "../studies/assessment/local-checks.js";
import { membersOf, type Members } from "../studies/assessment/members.js";
import { damageCase, withRuleDamage, type Accident } from "../studies/assessment/rule-damage.js";
import type { SectionChecks } from "../studies/assessment/section-checks.js";
import { withAndWithoutForce } from "../studies/assessment/strength.js";

/** By a key that names the same limit in every design. It is in words up to its first tab. */
export type Usages = Map<string, number>;

export const limitNamed = (key: string): string => key.split("\t")[0];

export const PROBABILITY = "Probability of collapse";
export const DOUBTFUL = "Doubtful curves";
/** The rise of the reliability index with the logarithm of the capacity. It only steers the search. */
const INDEX_SLOPE = 7;
/** The usage of a limit that is either met or not. */
const BROKEN = 1.2;

/** What the slow analyses have shown, and the quick ones must allow for. */
export interface Allowances {
  /** The places of each accident to try, as indices. One with none is left out. */
  places: Record<Accident, number[]>;
  /** On the usages of these keys. */
  factors: Record<string, number>;
  /** The index that is wanted, and those that a section with these ultimate moments had. */
  reliability?: { target: number; index: BySense; moments: BySense };
  /** On every design moment. */
  loading: number;
}

/**
 * What the analysis of one design lends to those that differ from it by one size. It halves their time, and misses only
 * how that size changes the hold of corners and folds.
 */
export interface Precedent {
  /** In the order in which they were needed. */
  layouts: Layout[];
  /** The elements that govern some local check. */
  governing: Set<number>;
}

export interface Checker {
  basis: DesignBasis;
  family: CurveFamily;
  curves: CurveSource;
  angle: number;
  /** The plates that have anything to choose. */
  free: Set<number>;
  additions?: Additions[];
}

/** For the least scantlings of a section that is no ship's. */
const NO_SHIP: Ship = { length: 0, breadth: Infinity, depth: Infinity, draught: 0, blockCoefficient: 1 };

/** A section that is laid out, with its elastic checks. Its members are there even if it has no compartments. */
export interface Examined {
  net: Model[];
  layout: Layout;
  additions: Additions[];
  basis: DesignBasis;
  elastic: SectionChecks[];
  members: Members;
  ship: Ship;
}

export function examine(model: Model, checker: Checker, loading: number, precedent?: Precedent): Examined {
  const { cases } = checker.basis;
  const moments = cases.moments.map((load) => ({
    ...load,
    stillWater: loading * load.stillWater,
    wave: loading * load.wave,
  }));
  const basis = { ...checker.basis, cases: { ...cases, moments } };
  const additions = checker.additions ?? corrosionAdditions(model);
  const net = netSections(model, basis, additions);
  const [layout, only] = [precedent?.layouts[0] ?? layOut(net[0], 0), precedent?.governing];
  const elastic = elasticChecks(model, basis, { additions, layout, only });
  const { ship = NO_SHIP } = model;
  let { members } = elastic[0];
  if (!model.compartments) {
    const thin = netModel(model, 1, additions);
    members = membersOf(elastic[0].girder, ship, { model: thin, section: elementsOf(layout, thin) }, only);
    if (!model.ship) members.platings = members.platings.map((one) => ({ ...one, role: "other" }));
  }
  return { net, layout, additions, basis, elastic, members, ship };
}

/** A profile's name is left out, since it changes. */
function keyOf({ name, member, element, formula }: Criterion, { girder: { slots, layout } }: SectionChecks): string {
  if (element === undefined) return name;
  const { member: owner, stiffener } = slots[element];
  const plate = layout.plates[owner.plate].name;
  if (member === undefined) return `${name}\t${plate}`;
  const what = name.slice(0, name.length - member.length);
  return member.endsWith(` on ${plate}`)
    ? `${what}longitudinals of ${plate}\t${stiffener?.group} ${formula[1]}`
    : `${what}${member}`;
}

interface Bent {
  section: DividedSection;
  curves: PanelCurves[];
  moments: BySense;
  curvatures: BySense;
}

function bend(model: Model, section: DividedSection, source: CurveSource, angle: number, levelAxis: boolean): Bent {
  const curves = sectionCurves(section, model, source);
  const capacity = sectionCapacity(section, curves, { angle, levelAxis, axialForce: model.loads.axialForce });
  const found = bySense(capacity);
  return {
    section,
    curves,
    moments: bySense((sense) => momentOf(found[sense], sense)),
    curvatures: bySense((sense) =>
      found[sense].ultimateMoment === null ? 0 : found[sense].ultimateCurvature / MM_PER_M,
    ),
  };
}

const shareOf = ({ elements }: DividedSection, counts: (element: number) => boolean): number =>
  elements.reduce((sum, { area }, i) => sum + (counts(i) ? area : 0), 0) /
  elements.reduce((sum, { area }) => sum + area, 0);

/** About the share of the steel that collapses early enough for a warning. */
function earlyShare({ section, curves, curvatures }: Bent, neutralAxis: number): number {
  return Math.max(
    ...SENSES.map((sense) =>
      shareOf(section, (i) => {
        const lever = (sense === "sagging" ? 1 : -1) * (section.elements[i].centroid[1] - MM_PER_M * neutralAxis);
        return curves[i].mode !== "yield" && EARLY.curvature * curvatures[sense] * lever > curves[i].ultimateStrain;
      }),
    ),
  );
}

function probabilityUsage({ target, index, moments }: NonNullable<Allowances["reliability"]>, now: BySense): number {
  const chances = SENSES.map((sense) =>
    normalProbability(-index[sense] - INDEX_SLOPE * Math.log(now[sense] / moments[sense])),
  );
  return Math.exp((target + normalQuantile(Math.min(0.999, Math.max(1e-300, chances[0] + chances[1])))) / INDEX_SLOPE);
}

/** Throws an `AnalysisError` if the section has no ultimate moment. */
export function usagesOf(
  model: Model,
  checker: Checker,
  allowances: Allowances,
  precedent?: Precedent,
): { usages: Usages; moments: BySense; precedent: Precedent } {
  const { net, layout, additions, basis, elastic, members, ship } = examine(
    model,
    checker,
    allowances.loading,
    precedent,
  );
  const usages: Usages = new Map();
  const governing = new Map<string, number>();
  const use = (key: string, usage: number, element?: number): void => {
    const allowed = usage * (allowances.factors[key] ?? 1);
    if (!(allowed > (usages.get(key) ?? 0))) return;
    usages.set(key, allowed);
    if (element !== undefined) governing.set(key, element);
  };
  const [own] = elastic;
  const isFree = (element: number): boolean => checker.free.has(own.girder.slots[element].member.plate);
  for (const section of elastic)
    for (const one of elasticCriteria(section, basis))
      use(keyOf(one, section), utilisationOf(one), section === own && one.member ? one.element : undefined);
  if (!model.compartments)
    for (const one of proportionsOf(members, ship))
      if (isFree(one.element!)) use(keyOf(one, own), utilisationOf(one), one.element);

  const sections = net.flatMap(withAndWithoutForce);
  const least = (found: Bent[]): BySense => bySense((sense) => Math.min(...found.map(({ moments }) => moments[sense])));
  const layouts = [layout];
  const divided = (section: Model, angle: number): DividedSection => {
    layouts.push(precedent?.layouts[layouts.length] ?? layOut(section, angle));
    return elementsOf(layouts[layouts.length - 1], section);
  };
  const at = (angle: number): Bent[] =>
    sections.map((section, i) =>
      bend(
        section,
        i === 0 && angle === 0 ? elementsOf(layout, section) : divided(section, angle),
        checker.curves,
        angle,
        false,
      ),
    );
  const { heel } = model.loads;
  const upright = at(0);
  const damaged: Strength["damaged"] = {};
  for (const accident of ["collision", "grounding"] as const) {
    if (!model.ship || !basis.rules.residual || allowances.places[accident].length === 0) continue;
    const found = sections.flatMap((section) => {
      const { places } = damageCase(section, ship, accident, heel === 0);
      const tried = places.filter((_, i) => allowances.places[accident].includes(i));
      return tried
        .map(({ damage }) => withRuleDamage(section, damage))
        .map((one) => bend(one, divided(one, 0), checker.curves, 0, true));
    });
    damaged[accident] = least(found);
    for (const { section, curves } of found) {
      const doubtful = (i: number): boolean => curves[i].warnings.some(isUnsafe);
      const beyond = section.elements.map(({ panel }, i) =>
        doubtful(i) ? Math.max(...excessesOf(panel).map(([usage]) => usage)) : 0,
      );
      const worst = Math.max(...beyond.map((usage, i) => (doubtful(i) && usage <= 1 ? BROKEN : usage)));
      use(`${DOUBTFUL} after ${accident}`, Math.min(worst, shareOf(section, doubtful) / SLIGHT_SHARE));
    }
  }
  const strengths: Strength[] = [{ intact: least([...upright, ...(heel === 0 ? [] : at(heel))]), damaged }];
  if (checker.angle !== 0) strengths.push({ angle: checker.angle, intact: least(at(checker.angle + heel)), damaged });
  for (const one of ultimateCriteria(strengths, basis)) use(one.name, utilisationOf(one));

  const [{ section, curves }] = upright;
  for (const { elements } of [section, elementsOf(layout, netModel(model, 0, additions))]) {
    const seen = new Set();
    elements.forEach(({ panel, plate }, i) => {
      if (seen.has(panel) || !isFree(i)) return;
      seen.add(panel);
      const [name, group] = [layout.plates[plate].name, own.girder.slots[i].stiffener?.group];
      for (const [usage, what] of excessesOf(panel))
        if (usage > 0.3) use(`The curves' range: ${name} (${what})\t${group}`, usage);
      const other = curves[i].warnings.find((warning) => isUnsafe(warning) && !warning.includes("validated"));
      if (other) use(`${DOUBTFUL}: ${name}, where ${other.split(",")[0]}\t${group}`, BROKEN);
    });
  }
  if (checker.family === "physical")
    use(
      `${DOUBTFUL}: much steel collapses long before the peak`,
      earlyShare(upright[0], own.girder.properties.neutralAxis) / EARLY.steel,
    );
  if (allowances.reliability) use(PROBABILITY, probabilityUsage(allowances.reliability, upright[0].moments));
  return {
    usages,
    moments: upright[0].moments,
    precedent: { layouts, governing: new Set(governing.values()) },
  };
}
