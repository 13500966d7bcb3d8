// The lightest, or the cheapest, scantlings that pass an assessment.
import { bendingOptions, checkOptionNames, checkThreads } from "../analysis/options.js";
import type { MethodName } from "../analysis/methods.js";
import { AnalysisError, describeProblem, InputError } from "../base/errors.js";
import { bySense, type BySense } from "../base/sense.js";
import { sectionOf } from "../geometry/layout.js";
import { isUnsafe, type CurveFamily } from "../materials/curves/curve.js";
import type { Model } from "../model/model.js";
import { defaultThreads } from "../solver/threads/count.js";
import type { Assessment, AssessmentOptions } from "../studies/assessment/assess.js";
import type { Analysed } from "./analyst.js";
import { choicesOf, type MemberChoice } from "./changes.js";
import { costOf, massOf } from "./cost.js";
import { grabbSchumacher, type HistoricDesign } from "./history.js";
import { solver } from "./programme.js";
import { Office } from "./run/office.js";
import { isBetter, passes, REACHES, Search } from "./search.js";
import { limitNamed } from "./usages.js";
import { givenDesign, withDesign } from "./variables.js";
import { verify, type Unmet, type Verified } from "./verify.js";

export interface OptimiseOptions extends Omit<AssessmentOptions, "onProgress" | "onStep"> {
  /** Told of the share of the work that is done, as far as that can be foreseen. */
  onProgress?: (share: number) => void;
}

interface BeforeAndAfter {
  before: number;
  /** Null if nothing passes. */
  after: number | null;
}

export interface Optimum {
  name: string;
  curves: CurveFamily;
  passed: boolean;
  /** t for a metre of length. */
  mass: BeforeAndAfter;
  /** By the model's prices, if it has any. */
  cost?: BeforeAndAfter;
  members: MemberChoice[];
  /** If nothing passes: what the nearest design fails. */
  unmet: Unmet[];
  /** A year, if the model has a target. */
  probability?: number;
  /** The best designs found with every design moment times `loading`. Moments are still water plus wave, MN·m. */
  byMoment: ({ loading: number; mass: number } & BySense)[];
  /** Of a tanker. */
  grabbSchumacher?: HistoricDesign;
  assessment?: Assessment<MethodName>;
  assumptions: string[];
  warnings: string[];
  /** The model with the scantlings found. */
  optimised?: Model;
}

/** Rounds of full assessment. A plane section's first one mostly agrees. */
const MOST_VERIFICATIONS = 8;
/** A search that misjudged no limit by more than this is not made again. */
const WELL_JUDGED = 0.004;
const LOADINGS = [0.9, 0.8, 1.1, 1.2];
const MOMENT_TRIES = 4;
/** The rounds that follow the descent, for progress. */
const LATER_ROUNDS = 2;

function notesOf(model: Model): string[] {
  return [
    !model.compartments &&
      "The file names no `compartments`, so no pressure was checked. The members only meet the CSR's least thickness and slenderness, and a real ship needs more.",
    "Every panel is kept within the range for which the physical curves were validated.",
    "Only the steel along the ship counts. Frames and bulkheads, fatigue, and steps in thickness between strakes are left to the designer.",
    !model.optimise?.catalogue && "The catalogue's rolled sizes are model-recalled and unverified.",
    Boolean(model.hull?.scantlings.length) && "The scantlings that `hull.scantlings` gives are kept.",
    model.optimise?.probability !== undefined &&
      "The probability is that of `hogsag reliability` on the plane section, at the model's age. The masses for each moment leave it out.",
    model.damage.length > 0 &&
      "The edges that the damage leaves must meet the limits of slenderness too, which can take much steel.",
  ].filter((note) => note !== false);
}

/** Masses for other design moments, from one set of moves about the optimum as long as those suffice. */
async function byMoment(
  search: Search,
  best: Analysed,
  massIn: (found: Analysed) => number,
): Promise<[loading: number, mass: number][]> {
  const moves = await search.movesFrom(best, 0.3);
  const targeted = search.allowances.reliability !== undefined;
  const points: [number, number][] = targeted ? [] : [[1, massIn(best)]];
  for (const loading of targeted ? [1, ...LOADINGS] : LOADINGS) {
    search.allowances = { ...search.allowances, loading, reliability: undefined };
    const base = await search.analyse(best.design);
    const found = await search.tries(base, moves, { count: MOMENT_TRIES, gap: 1e-3 });
    const nearest = found.reduce((a, b) => (isBetter(b, a) ? b : a), base);
    const ranOut = !passes(nearest) || (nearest === base && found.length === MOMENT_TRIES);
    const lightest = ranOut && nearest.usages ? await search.descend(nearest, [0.15], () => undefined) : nearest;
    if (passes(lightest)) points.push([loading, massIn(lightest)]);
  }
  return points.sort(([a], [b]) => a - b);
}

function unmetBy({ usages }: Analysed): Unmet[] {
  const failed = [...usages!].filter(([, usage]) => usage > 1).sort((a, b) => a[1] - b[1]);
  const byName = new Map(failed.map(([key, usage]) => [limitNamed(key), usage]));
  return [...byName]
    .map(([name, utilisation]) => ({ name, utilisation }))
    .sort((a, b) => b.utilisation - a.utilisation);
}

/** Takes the flags of `assess`. The result does not depend on the threads. */
export async function optimise(model: Model, options: OptimiseOptions = {}): Promise<Optimum> {
  const { curves } = bendingOptions(model, options);
  checkOptionNames(options, ["curves", "model", "bays", "refine", "angle", "threads", "onProgress"]);
  checkThreads(options.threads);
  sectionOf(model);
  const { onProgress, ...flags } = options;
  const { angle = 0, threads = defaultThreads() } = flags;
  const priced = model.optimise?.prices !== undefined;
  const failed = (unmet: Unmet[]): Optimum => ({
    name: model.name,
    curves,
    passed: false,
    mass: { before: massOf(model), after: null },
    ...(priced && { cost: { before: costOf(model), after: null } }),
    members: [],
    unmet,
    byMoment: [],
    assumptions: notesOf(model),
    warnings: [],
  });
  const standing = model.warnings.map(describeProblem).filter(isUnsafe);
  if (standing.length > 0) return failed(standing.map((name) => ({ name, utilisation: null })));

  let [rounds, batches] = [0, 0];
  // Within a round, the share creeps towards the next.
  const tell = (): void =>
    onProgress?.(Math.min(0.99, (rounds + batches / (batches + 30)) / (REACHES.length + LATER_ROUNDS)));
  const onRound = (): void => {
    [rounds, batches] = [rounds + 1, 0];
    tell();
  };
  const office = new Office({ model, curves, angle }, threads, () => (batches++, tell()));
  try {
    const { variables } = office;
    if (variables.length === 0)
      throw new InputError({ path: ["optimise"], message: "every member is fixed, so there is nothing to choose" });
    const search = new Search(office, await solver(), {
      places: { collision: [0, 1], grounding: [0] },
      factors: {},
      loading: 1,
    });
    const first = await search.firstDesign(model);
    let start = await search.analyse(first);
    // A held force may be too much for so light a section.
    if (!start.usages)
      start = await search.analyse(
        first.map((option, i) =>
          variables[i].kind === "thickness" ? (option + variables[i].options.length) >> 1 : option,
        ),
      );
    if (!start.usages) throw new AnalysisError(`No design could be analysed: ${start.failure}`);
    let found = await search.descend(start, REACHES, onRound);
    const given = givenDesign(model, variables);
    const own = given && (await search.analyse(given));
    if (own && isBetter(own, found)) found = own;

    let best: (Verified & { binding: (string | undefined)[] }) | undefined;
    let unmet: Unmet[] = [];
    for (let round = 0; round < MOST_VERIFICATIONS; round++) {
      const polished = passes(found) ? await search.polish(found) : { best: found, binding: [] };
      if (best && !isBetter(polished.best, best.found)) break;
      const verified = await verify(search, polished.best, withDesign(model, variables, polished.best.design), {
        ...flags,
        curves,
      });
      unmet = passes(found)
        ? verified.unmet
        : [...unmetBy(found), ...verified.unmet.filter(({ utilisation }) => utilisation === null)];
      if (unmet.length === 0) best = { ...verified, binding: polished.binding };
      const present = await search.analyse(polished.best.design);
      if (verified.error < WELL_JUDGED && (unmet.length === 0 || passes(present) === passes(found))) {
        if (unmet.length === 0 || !passes(found) || round > 2) break;
      }
      found = await search.descend(
        present,
        REACHES.filter((reach, i) => reach < 5 * verified.error || i === REACHES.length - 1),
        tell,
      );
    }
    onRound();
    if (!best) return failed(unmet);

    const { assessment } = best.assessed;
    const points = await byMoment(search, best.found, ({ design }) => massOf(withDesign(model, variables, design)));
    const moments = bySense((sense) => assessment[sense].stillWater.moment + assessment[sense].wave.moment);
    return {
      ...failed([]),
      passed: true,
      mass: { before: massOf(model), after: massOf(best.model) },
      ...(priced && { cost: { before: costOf(model), after: costOf(best.model) } }),
      members: choicesOf(model, best.model, variables, best.binding),
      probability: best.probability,
      byMoment: points.map(([loading, mass]) => ({ loading, mass, ...bySense((sense) => loading * moments[sense]) })),
      grabbSchumacher: model.ship?.type === "tanker" ? grabbSchumacher(best.model, model.ship) : undefined,
      assessment,
      warnings: assessment.warnings,
      optimised: best.model,
    };
  } finally {
    await office.close();
  }
}
