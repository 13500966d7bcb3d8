// Sequential integer programming: each variable's moves are analysed one at a time, the cheapest sum of them is found,
// and that design is analysed in its turn. The moves shrink as the design settles.
import { layOut } from "../geometry/layout.js";
import type { Model } from "../model/model.js";
import { interpolate } from "../numerics/interpolate.js";
import type { Analysed } from "./analyst.js";
import type { Move, Solve } from "./programme.js";
import type { Office } from "./run/office.js";
import { DOUBTFUL, limitNamed, type Allowances, type Usages } from "./usages.js";
import type { Design, Variable } from "./variables.js";

/** How far a size may move in each round, as a logarithm. */
export const REACHES = [0.7, 0.4, 0.22, 0.12, 0.06];
/** Analyses of profiles in one round, and the fewest for one variable. */
const PROFILE_TRIALS = { inAll: 130, each: 5 };
/** A usage below this, or one that is absent, counts as this. */
const FLOOR = 0.25;
/** The share of the cost that a failure of 100% is worth. A ship's cost rises by less than that with her strength. */
const PENALTY = 2;
/** Of the cost: how near its optimum a programme is solved, for each unit of reach. */
const GAP = 0.004;
/** An accident that uses less than this of its limit is not analysed for every move. */
const REMOTE = 0.88;
/** As the sum of the logarithms of the usages that are over 1. */
const CLEAR_FAILURE = 1e-3;
/** A stiffener's spacing over its plating's thickness, in the first design. */
const FIRST_SLENDERNESS = 50;

const logOf = (usages: Usages, key: string): number => Math.log(Math.max(FLOOR, usages.get(key) ?? 0));

function excessOf({ usages }: Analysed): number {
  return usages ? [...usages.values()].reduce((sum, usage) => sum + Math.max(0, Math.log(usage)), 0) : Infinity;
}

export const passes = (one: Analysed): boolean => excessOf(one) === 0;

const meritOf = (one: Analysed): number => one.cost * (1 + PENALTY * excessOf(one));

/** One that passes beats any that fails. */
export function isBetter(one: Analysed, other: Analysed): boolean {
  if (passes(one) !== passes(other)) return passes(one);
  return passes(one) ? one.cost < other.cost * (1 - 1e-12) : excessOf(one) < excessOf(other);
}

const nearest = (values: number[], wanted: number): number =>
  values.reduce((best, value, i) => (Math.abs(value - wanted) < Math.abs(values[best] - wanted) ? i : best), 0);

/** The options of a variable that is no profile: those to analyse, and those between them to interpolate. */
function optionsNear(
  variable: Variable,
  present: number,
  reach: number,
  wide: boolean,
): { tried: number[]; between: number[] } {
  const all = [...variable.options.keys()].filter((option) => option !== present);
  if (variable.kind === "grade") return { tried: all, between: [] };
  if (variable.kind !== "thickness") {
    const step = Math.max(1, Math.round((reach * variable.options.length) / 3));
    return { tried: all.filter((option) => [1, step, 2 * step].includes(Math.abs(option - present))), between: [] };
  }
  const { options } = variable;
  const [low, high] = [-1, 1].map((side) => {
    const end = nearest(options, options[present] * Math.exp(side * reach * (side < 0 ? 0.6 : 1)));
    return Math.min(options.length - 1, Math.max(0, present + side * Math.max(2, side * (end - present))));
  });
  const within = all.filter((option) => option >= low && option <= high);
  const tried = within.filter(
    (option) => wide || [low, high].includes(option) || (option === present - 1 && present - low > 2),
  );
  return { tried, between: within.filter((option) => !tried.includes(option)) };
}

export class Search {
  readonly variables: Variable[];
  /** It has few variables, so it can afford to try more of each. */
  private readonly small: boolean;
  /** No precedents are used. They hide the folds that give way, so one such warning ends their use. */
  private exact: boolean;

  constructor(
    private readonly office: Office,
    private readonly solve: Solve,
    public allowances: Allowances,
  ) {
    this.variables = office.variables;
    this.small = this.variables.length <= 12;
    this.exact = this.small;
  }

  async analyse(design: Design, allowances: Allowances = this.allowances): Promise<Analysed> {
    const [found] = await this.office.analyse([design], allowances);
    this.exact ||= [...(found.usages ?? [])].some(([key, usage]) => key.startsWith(`${DOUBTFUL}:`) && usage > 1);
    return found;
  }

  /** It owes nothing to the model's own scantlings, so neither does the result. */
  async firstDesign(model: Model): Promise<Design> {
    const widths = layOut(model)
      .slots.map(({ bayWidth }) => bayWidth)
      .sort((a, b) => a - b);
    const thickness = Math.min(25, widths[widths.length >> 1] / FIRST_SLENDERNESS);
    const design = this.variables.map(({ kind, options }) =>
      kind === "thickness" ? nearest(options, thickness) : options.length >> 1,
    );
    for (const [variable, [option]] of await this.office.shortlists({ design, loading: 1, reach: 1 }))
      design[variable] = option;
    return design;
  }

  /** The moves from a design that has usages. */
  async movesFrom(base: Analysed, reach: number): Promise<Move[]> {
    const { design } = base;
    const profiles = this.variables.filter(({ kind }) => kind === "profile").length;
    const count = Math.max(PROFILE_TRIALS.each, Math.round(PROFILE_TRIALS.inAll / Math.max(3, profiles)));
    const lists = await this.office.shortlists({
      design,
      loading: this.allowances.loading,
      reach: Math.exp(1.5 * reach),
      count,
    });
    const near = this.variables.map((variable, i) =>
      lists.has(i)
        ? { tried: lists.get(i)!, between: [] }
        : optionsNear(variable, design[i], reach, this.small && reach < 0.25),
    );
    const usedBy = (accident: string): number =>
      Math.max(
        0,
        ...[...base.usages!].flatMap(([key, usage]) => (key.toLowerCase().includes(`after ${accident}`) ? usage : [])),
      );
    const { collision, grounding } = this.allowances.places;
    const places = {
      collision: usedBy("collision") < REMOTE ? [] : collision,
      grounding: usedBy("grounding") < REMOTE ? [] : grounding,
    };
    const trials = near.flatMap(({ tried }, variable) => tried.map((option) => ({ variable, option })));
    const designs = [design, ...trials.map(({ variable, option }) => design.with(variable, option))];
    const [anchor, ...found] = await this.office.analyse(
      designs,
      { ...this.allowances, places },
      this.exact ? undefined : design,
    );
    const moves = trials.flatMap((trial, i): Move[] => {
      const { usages, cost } = found[i];
      if (!usages) return [];
      const effects = new Map<string, number>();
      for (const key of new Set([...anchor.usages!.keys(), ...usages.keys()])) {
        const effect = logOf(usages, key) - logOf(anchor.usages!, key);
        if (effect !== 0) effects.set(key, effect);
      }
      return [{ ...trial, cost: cost - anchor.cost, effects }];
    });
    return [
      ...moves,
      ...near.flatMap(({ between }, variable) => this.interpolated(moves, variable, design[variable], between)),
    ];
  }

  private interpolated(moves: Move[], variable: number, present: number, between: number[]): Move[] {
    if (between.length === 0) return [];
    const sizes = this.variables[variable].options as number[];
    const known = [
      ...moves.filter((move) => move.variable === variable),
      { option: present, cost: 0, effects: new Map<string, number>() },
    ].sort((a, b) => a.option - b.option);
    const [options, logs] = [known.map(({ option }) => option), known.map(({ option }) => Math.log(sizes[option]))];
    const keys = [...new Set(known.flatMap(({ effects }) => [...effects.keys()]))];
    return between
      .filter((option) => option > options[0] && option < options[options.length - 1])
      .map((option) => ({
        variable,
        option,
        cost: interpolate(
          options,
          known.map(({ cost }) => cost),
          option,
        ),
        effects: new Map(
          keys.map((key) => [
            key,
            interpolate(
              logs,
              known.map(({ effects }) => effects.get(key) ?? 0),
              Math.log(sizes[option]),
            ),
          ]),
        ),
      }));
  }

  /**
   * Designs from the programme of these moves. What each shows of its errors is allowed for in the next.
   * `hope` is by how much they are first taken to be on the safe side.
   */
  async tries(base: Analysed, moves: Move[], { count, gap, hope = 0 }: Tries): Promise<Analysed[]> {
    const keys = [...new Set([...base.usages!.keys(), ...moves.flatMap(({ effects }) => [...effects.keys()])])];
    let levels = new Map(keys.map((key) => [key, logOf(base.usages!, key) - hope]));
    const found: Analysed[] = [];
    for (let best = base; found.length < count;) {
      const programme = {
        from: base.design,
        moves,
        levels,
        excluded: [base, ...found].map(({ design }) => design),
        gap: gap * base.cost,
      };
      const chosen =
        this.solve(programme) ??
        (passes(best) ? undefined : this.solve({ ...programme, penalty: PENALTY * base.cost }));
      if (!chosen || (passes(best) && chosen.reduce((sum, { cost }) => sum + cost, base.cost) >= best.cost)) break;
      const design = [...base.design];
      for (const { variable, option } of chosen) design[variable] = option;
      const next = await this.analyse(design);
      found.push(next);
      if (isBetter(next, best)) best = next;
      if (!next.usages || hope > 0) continue;
      const predicted = (key: string): number => chosen.reduce((sum, { effects }) => sum + (effects.get(key) ?? 0), 0);
      const before = levels;
      // A limit that has failed twice keeps its worst error, and a growing margin, or the tries would go round in a circle.
      levels = new Map(
        keys.map((key) => [
          key,
          Math.max(
            logOf(next.usages!, key) - predicted(key) + (passes(best) ? 0 : gap * (found.length - 1)),
            found.length > 1 && !passes(best) ? before.get(key)! : -Infinity,
          ),
        ]),
      );
    }
    return found;
  }

  /** The best design that rounds of these reaches find. A round that is still far from passing is made again. */
  async descend(start: Analysed, reaches: number[], onRound: () => void): Promise<Analysed> {
    let [present, best, repeats] = [start, start, 0];
    for (let round = 0; round < reaches.length; round++) {
      const reach = reaches[round];
      const moves = await this.movesFrom(present, reach);
      const last = round === reaches.length - 1;
      const found = await this.tries(present, moves, { count: last ? 6 : 3, gap: GAP * reach });
      if (this.small && reach < 0.25)
        found.push(...(await this.tries(present, moves, { count: 25, gap: 1e-5, hope: 0.01 })));
      const before = present;
      for (const one of found) {
        if (isBetter(one, best)) best = one;
        if (meritOf(one) < meritOf(present)) present = one;
      }
      const gain = 1 - meritOf(present) / meritOf(before);
      if (gain > reach / (last ? 25 : 2.5) && repeats++ < reaches.length) round--;
      else onRound();
    }
    return best;
  }

  /** Takes single steps down while any passes. Returns too, for each variable, the limit that the next step breaks. */
  async polish(start: Analysed): Promise<{ best: Analysed; binding: (string | undefined)[] }> {
    // A lighter design is seldom stronger, so in a large problem a step that has clearly failed is not tried again.
    const failed = new Map<string, Analysed>();
    for (let best = start; ;) {
      const { design } = best;
      const lists = await this.office.shortlists({ design, loading: this.allowances.loading, reach: 1.15, count: 3 });
      const steps = this.variables.flatMap(({ kind, options }, variable) => {
        const lighter = lists.get(variable)?.filter((option) => option < design[variable]) ?? [];
        const next = design[variable] + (kind === "spacing" ? 1 : -1);
        return (lighter.length > 0 ? lighter : next in options ? [next] : []).map((option) => ({ variable, option }));
      });
      const fresh = steps.filter((step) => !failed.has(JSON.stringify(step)));
      const designs = fresh.map(({ variable, option }) => design.with(variable, option));
      const analysed = await this.office.analyse(designs, this.allowances, this.exact ? undefined : design);
      const found = steps.map((step) => failed.get(JSON.stringify(step)) ?? analysed[fresh.indexOf(step)]);
      for (const [i, step] of steps.entries())
        if (!this.exact && excessOf(found[i]) > CLEAR_FAILURE) failed.set(JSON.stringify(step), found[i]);
      const gains = [...steps.keys()]
        .filter((i) => isBetter(found[i], best))
        .sort((a, b) => found[a].cost - found[b].cost);
      for (const i of gains) {
        found[i] = await this.analyse(best.design.with(steps[i].variable, steps[i].option));
        if (isBetter(found[i], best)) best = found[i];
      }
      if (best.design !== design) continue;
      const binding = this.variables.map((_, variable) => {
        const own = found.filter((_one, i) => steps[i].variable === variable);
        return own.length > 0 ? brokenBy(own.reduce((a, b) => (excessOf(b) < excessOf(a) ? b : a))) : undefined;
      });
      return { best, binding };
    }
  }
}

interface Tries {
  count: number;
  /** Over the cost. */
  gap: number;
  hope?: number;
}

/** The limit that a design passes furthest. */
function brokenBy({ usages, failure }: Analysed): string {
  if (!usages) return failure ?? "";
  const [key, usage] = [...usages].reduce((a, b) => (b[1] > a[1] ? b : a));
  return usage > 1 ? limitNamed(key) : "Cost";
}
