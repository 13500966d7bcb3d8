// Analyses designs of one problem. Each thread has its own, and none's answers depend on what it was asked before.
import { AnalysisError, InputError } from "../base/errors.js";
import type { BySense } from "../base/sense.js";
import type { CurveFamily } from "../materials/curves/curve.js";
import { curveCache } from "../materials/curves/families.js";
import type { Panel } from "../materials/panel.js";
import type { Model } from "../model/model.js";
import { corrosionAdditions } from "../rules/iacs/net-scantlings.js";
import { designBasis } from "../studies/assessment/criteria.js";
import { costOf } from "./cost.js";
import { lightestSound, screensOf, shortlist } from "./shortlist.js";
import { usagesOf, type Allowances, type Checker, type Precedent, type Usages } from "./usages.js";
import { variablesOf, withDesign, type Design, type Variable } from "./variables.js";

export interface Problem {
  model: Model;
  curves: CurveFamily;
  angle: number;
}

export interface Analysed {
  design: Design;
  cost: number;
  /** Absent if the section has no ultimate moment. */
  usages?: Usages;
  moments?: BySense;
  failure?: string;
}

/** The cache takes panels as one if they differ by rounding alone. Rounded first, it does not matter which came first. */
function rounded<Value>(value: Value): Value {
  if (typeof value === "number")
    return (Number.isInteger(value) ? value : Math.round(value * 2 ** 24) / 2 ** 24) as Value;
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(rounded) as Value;
  const copy = { ...value };
  for (const key in copy) if (key !== "wall" && key !== "imperfections") copy[key] = rounded(copy[key]);
  return copy;
}

function steadyCache(family: CurveFamily): ReturnType<typeof curveCache> {
  const [cache, known] = [curveCache(family), new WeakMap<Panel, Panel>()];
  return (panel, table) => {
    if (!known.has(panel)) known.set(panel, rounded(panel));
    return cache(known.get(panel) as Panel, table);
  };
}

export class Analyst {
  readonly variables: Variable[];
  private readonly model: Model;
  private readonly checker: Checker;
  private last?: { key: string; precedent: Precedent };

  constructor({ model, curves, angle }: Problem) {
    const additions = corrosionAdditions(model);
    this.model = model;
    this.variables = variablesOf(model, additions);
    this.checker = {
      basis: designBasis(model),
      family: curves,
      curves: steadyCache(curves),
      angle,
      free: new Set(this.variables.flatMap(({ plates }) => plates)),
      additions: this.variables.some(({ kind }) => kind === "spacing") ? undefined : additions,
    };
  }

  /** With `near`, a design that has usages, they are analysed on its precedent unless their spacings differ. */
  analyse({ designs, allowances, near }: { designs: Design[]; allowances: Allowances; near?: Design }): Analysed[] {
    const key = JSON.stringify([near, allowances]);
    if (near && this.last?.key !== key)
      this.last = {
        key,
        precedent: usagesOf(withDesign(this.model, this.variables, near), this.checker, allowances).precedent,
      };
    return designs.map((design) => {
      const model = withDesign(this.model, this.variables, design);
      const alike = near && this.variables.every(({ kind }, i) => kind !== "spacing" || design[i] === near[i]);
      try {
        const { usages, moments } = usagesOf(model, this.checker, allowances, alike ? this.last?.precedent : undefined);
        return { design, cost: costOf(model), usages, moments };
      } catch (error) {
        if (!(error instanceof AnalysisError || error instanceof InputError)) throw error;
        return { design, cost: costOf(model), failure: error.message };
      }
    });
  }

  /** For each of the profile variables `among`. With no `count`, each has its lightest sound profile alone. */
  shortlists(task: { design: Design; among: number[]; loading: number; reach: number; count?: number }): number[][] {
    const { design, among, loading, reach, count } = task;
    const screenOf = screensOf(withDesign(this.model, this.variables, design), this.checker, loading);
    return among.map((index) => {
      const variable = this.variables[index] as Extract<Variable, { kind: "profile" }>;
      const screen = screenOf(variable);
      // Damage or an opening has taken all its stiffeners, so there is nothing to screen by.
      if (!screen) return [Math.max(0, design[index] - 1)];
      return count ? shortlist(variable, screen, design[index], reach, count) : [lightestSound(variable, screen)];
    });
  }
}
