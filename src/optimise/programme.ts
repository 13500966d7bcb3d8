// The cheapest set of changes to a design, by an integer programme in which their effects add up.
import type { Highs } from "highs";
import type { Design } from "./variables.js";

/** One variable's move to another option, and what it alone does to the cost and to each usage's logarithm. */
export interface Move {
  variable: number;
  option: number;
  cost: number;
  effects: Map<string, number>;
}

export interface Programme {
  from: Design;
  moves: Move[];
  /** The logarithm of each usage with no move. */
  levels: Map<string, number>;
  /** Designs that have been tried. */
  excluded: Design[];
  /** How far from the optimum the solver may stop, in the unit of the costs. */
  gap: number;
  /** The cost of a logarithm's being over zero by 1. Without it, none may be. */
  penalty?: number;
}

export type Solve = (programme: Programme) => Move[] | undefined;

const NEGLIGIBLE = 2e-5;
/** The costs are scaled so that the gap is 1. What is switched off takes half of the time and finds little. */
const OPTIONS = {
  output_flag: false,
  mip_rel_gap: 0,
  mip_abs_gap: 1,
  mip_max_nodes: 60,
  mip_allow_restart: false,
  mip_pscost_minreliable: 0,
  mip_detect_symmetry: false,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_root_reduced_cost: false,
  mip_heuristic_run_feasibility_jump: false,
};

const term = (factor: number, name: string): string =>
  `${factor < 0 ? "-" : "+"} ${Math.abs(factor).toPrecision(7)} ${name}`;

/** In the LP file format. Undefined if no set of moves could meet some limit. */
function textOf({ from, moves, levels, excluded, gap, penalty }: Programme): string | undefined {
  const ofVariable = from.map((_, variable) => [...moves.keys()].filter((i) => moves[i].variable === variable));
  const rows = ofVariable.flatMap((own) => (own.length > 1 ? `${own.map((i) => `+ x${i}`).join(" ")} <= 1` : []));
  const slacks: string[] = [];
  for (const [key, level] of levels) {
    const effects = moves.map(({ effects: own }) => own.get(key) ?? 0);
    const reach = (pick: (...values: number[]) => number): number =>
      ofVariable.reduce((sum, own) => sum + pick(0, ...own.map((i) => effects[i])), level);
    if (reach(Math.max) <= 0) continue;
    if (penalty === undefined && reach(Math.min) > 0) return undefined;
    const terms = effects.flatMap((effect, i) => (Math.abs(effect) > NEGLIGIBLE ? term(1000 * effect, `x${i}`) : []));
    if (penalty !== undefined) terms.push(`- s${slacks.push(term(penalty / gap / 1000, `s${slacks.length}`)) - 1}`);
    if (terms.length > 0) rows.push(`${terms.join(" ")} <= ${(-1000 * level).toPrecision(7)}`);
  }
  for (const design of excluded) {
    const made = moves.map(({ variable, option }) => design[variable] === option);
    const count = design.filter((option, i) => option !== from[i]).length;
    if (made.filter(Boolean).length === count)
      rows.push(`${made.map((is, i) => `${is ? "+" : "-"} x${i}`).join(" ")} <= ${count - 1}`);
  }
  const objective = [...moves.map(({ cost }, i) => term(cost / gap, `x${i}`)), ...slacks].join("\n ");
  const limits = rows.map((row, i) => ` r${i}: ${row}`).join("\n");
  return `Minimize\n cost: ${objective}\nSubject To\n${limits}\nBinary\n${moves.map((_, i) => ` x${i}`).join("\n")}\nEnd\n`;
}

/** No limit is one of time, so the answer is the same on any machine. */
export async function solver(): Promise<Solve> {
  // Its types describe the CommonJS build, in which the loader is one level down.
  const load = (await import("highs")).default as unknown as () => Promise<Highs>;
  const highs = await load();
  return (programme) => {
    const text = programme.moves.length > 0 ? textOf(programme) : undefined;
    if (text === undefined) return undefined;
    const { ObjectiveValue, Columns, Status } = highs.solve(text, OPTIONS);
    if (Status === "Infeasible" || !Number.isFinite(ObjectiveValue)) return undefined;
    return programme.moves.filter((_, i) => ((Columns[`x${i}`] as { Primal?: number }).Primal ?? 0) > 0.5);
  };
}
