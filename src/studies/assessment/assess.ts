// Does the hull pass, and by how much? Units: m, MN and MPa.
import type { MethodOptions } from "../../analysis/capacities.js";
import { meshOptions, type BendOptions } from "../../analysis/method.js";
import { methodNamed, type MethodName } from "../../analysis/methods.js";
import { bendingOptions } from "../../analysis/options.js";
import type { BendingResult } from "../../analysis/result.js";
import { modelCapacity, momentOf } from "../../analysis/section/capacity.js";
import { AnalysisError, InputError } from "../../base/errors.js";
import { bySense, SENSES, type Sense } from "../../base/sense.js";
import { propertiesOf, type SectionProperties } from "../../geometry/properties.js";
import type { CurveFamily } from "../../materials/curves/curve.js";
import { curveCache } from "../../materials/curves/families.js";
import type { Model } from "../../model/model.js";
import type { Factors } from "../../rules/iacs/factors.js";
import type { Additions } from "../../rules/iacs/net-scantlings.js";
import { withTeam } from "../../solver/threads/team.js";
import type { Check, Criterion } from "./check.js";
import { collapseCriteria } from "./collapse-checks.js";
import { crossChecks, marginsOf, type CrossChecks, type SenseMargins } from "./cross-checks.js";
import type { DesignLoads, SenseLoads } from "./design-moments.js";
import { girderOf, type Girder } from "./girder.js";
import type { MomentCase, ShearCase } from "./load-cases.js";
import { permissibleMoment, permissibleShear, type CriteriaUnder, type Permissible } from "./permissible.js";
import type { Accident, DamagedCapacity } from "./rule-damage.js";
import type { Bender, Damaged } from "./strength.js";
import { verdictOn } from "./verdict.js";

export interface SenseAssessment extends SenseLoads {
  /** On the rules' scantlings, and the same by the rule's own curves on the plane section. */
  ultimateMoment: number;
  ruleMethodMoment: number;
  crossChecks: CrossChecks;
  margins: SenseMargins | null;
}

export interface Assessment<Name extends MethodName = "section" | "3d"> extends Record<Sense, SenseAssessment> {
  name: string;
  model: Name;
  curves: CurveFamily;
  /** The rules, in words. */
  rules: string;
  passed: boolean;
  checks: Check[];
  permissible: Permissible;
  factors: Factors;
  /** As given, and without half the corrosion addition where the rules take that off. */
  properties: SectionProperties;
  netProperties: SectionProperties;
  /** For each plate, mm. */
  corrosionAdditions: (Additions & { name: string })[];
  damage: ({ accident: Accident; width: number; height: number } & Record<Sense, DamagedCapacity>)[];
  /** On net scantlings. Null if damage has cut the section into parts. */
  shear: { firstFailure: number; plate: string; ultimate: number } | null;
  assumptions: string[];
  warnings: string[];
}

export interface AssessmentOptions<Name extends MethodName = MethodName> extends MethodOptions<Name> {
  /** Adds checks with the moment turned by this many degrees. */
  angle?: number;
  /** Told of each point of a mesh's paths. */
  onStep?: BendOptions["onProgress"];
}

/** An assessment, with what its report draws. */
export interface Assessed {
  assessment: Assessment<MethodName>;
  girder: Girder;
  /** For each of its elements, the highest of the checks that are made there. */
  utilisations: number[];
  bending: BendingResult<string>;
  damage: Damaged[];
  design: DesignLoads;
}

/** What a side study gives, or null if the model is beyond it. The rule checks do not depend on these. */
function ifPossible<Value>(what: string, warnings: string[], study: () => Value): Value | null {
  try {
    return study();
  } catch (error) {
    if (!(error instanceof InputError || error instanceof AnalysisError)) throw error;
    warnings.push(`${what}: ${error.message}`);
    return null;
  }
}

/** The analysis model that an assessment uses. */
export const methodFor = ({ hull }: Model, asked?: MethodName): MethodName => asked ?? (hull ? "3d" : "section");

function benderOf(name: MethodName, curves: CurveFamily, options: AssessmentOptions): Bender {
  const { angle, threads, onStep, onProgress } = options;
  const method = methodNamed(name);
  let done = 0;
  return {
    curves,
    angle,
    readsHull: method.readsHull,
    async bend(model, turn) {
      const bending = { ...meshOptions(method, options), curves, angle: turn, onProgress: onStep };
      const { result } = await withTeam(threads, (team) => method.bend(model, bending, team));
      for (const _ of SENSES) onProgress?.(++done);
      return result as BendingResult<string>;
    },
  };
}

export async function assessHull(model: Model, options: AssessmentOptions = {}): Promise<Assessed> {
  const { curves } = bendingOptions(model, options);
  const method = methodFor(model, options.model);
  const [given, cache] = [girderOf(model), curveCache(curves)];
  const verdict = await verdictOn(model, given.layout, cache, benderOf(method, curves, options));
  const { basis, additions, net, strengths, result, damage, elastic, checks, utilisations, warnings } = verdict;
  const { rules, design, cases, factors } = basis;
  const underMoment = (load: MomentCase, among?: Set<number>): Criterion[] => [
    ...strengths.flatMap((strength) => collapseCriteria(load, strength, basis)),
    ...elastic.flatMap((section) => section.underMoment(load, among)),
  ];
  const underShear = (load: ShearCase): Criterion[] => elastic.flatMap((section) => section.underShear(load));

  const permissible: Permissible = {};
  for (const load of cases.moments) {
    // A tanker in full load must meet the other checks at sea too.
    const alike = [load, ...(load.fullLoad ? [{ ...load, fullLoad: false }] : [])];
    const under: CriteriaUnder = (stillWater, among) =>
      alike.flatMap((one) => underMoment({ ...one, stillWater }, among));
    const limit = permissibleMoment(under, 2 * given.properties.plasticMoment);
    permissible[load.situation] = { ...permissible[load.situation], [load.fullLoad ? "fullLoad" : load.sense]: limit };
  }
  for (const load of model.ship ? cases.shear : []) {
    const bent = cases.moments.filter(({ situation }) => situation === load.situation);
    const amidships: CriteriaUnder = (force, among) =>
      bent.flatMap((one) => underMoment({ ...one, shear: force }, among));
    permissible[load.situation]!.shear = permissibleShear(model, load, underShear, amidships);
  }

  const netGirder = girderOf(net);
  const { shear } = netGirder;
  if (!shear)
    warnings.push("There is no shear strength, and no check of shear: the damage cuts the section into parts.");
  const senses = bySense((sense): SenseAssessment => {
    const loads = design.moments[sense];
    return {
      ...loads,
      ultimateMoment: strengths[0].intact[sense],
      ruleMethodMoment: momentOf(modelCapacity(net, "csr")(sense), `the rule's method in ${sense}`),
      crossChecks: crossChecks(given, cache, sense),
      margins: ifPossible(`There are no FENCOL margins in ${sense}`, warnings, () =>
        marginsOf(given, sense, loads.stillWater.moment + loads.wave.moment),
      ),
    };
  });
  const scope = `Only the intact ultimate moments come from ${methodNamed(method).label}. All else uses the plane section.`;
  const assessment = {
    name: model.name,
    model: method,
    curves,
    rules: rules.title,
    passed: checks.every(({ passed }) => passed),
    checks,
    permissible,
    ...senses,
    factors,
    properties: propertiesOf(given.layout, model),
    netProperties: propertiesOf(netGirder.layout, net),
    corrosionAdditions: additions.map((one, i) => ({ name: given.layout.plates[i].name, ...one })),
    damage: damage.map(({ accident, width, height, ...found }) => ({
      accident,
      width,
      height,
      ...bySense((sense) => {
        const { damaged: _damaged, ...capacity } = found[sense];
        return capacity;
      }),
    })),
    shear: shear
      ? {
          firstFailure: shear.firstFailure,
          plate: netGirder.layout.plates[netGirder.section.elements[shear.governing].plate].name,
          ultimate: shear.ultimate,
        }
      : null,
    assumptions: [...verdict.assumptions, ...(method === "section" ? [] : [scope]), ...verdict.ruleAssumptions],
    warnings: [...new Set(warnings)],
  };
  return { assessment, girder: elastic[0].girder, utilisations, bending: result, damage, design };
}

/**
 * Checks a hull by the rules of its `ship.type`. A model with a `hull` block is bent in 3-D unless `model` says otherwise.
 * Throws an `AnalysisError` if a capacity cannot be found.
 */
export async function assess<Name extends MethodName = "section" | "3d">(
  model: Model,
  options: AssessmentOptions<Name> = {},
): Promise<Assessment<Name>> {
  return (await assessHull(model, options)).assessment as Assessment<Name>;
}
