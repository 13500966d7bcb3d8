// The ultimate moments that the checks rest on: intact by the chosen model, and damaged as a plane section.
import { LOOSE_PIECES, notesOn, type Notes } from "../../analysis/notes.js";
import type { BendingResult } from "../../analysis/result.js";
import { momentOf, type CurveSource } from "../../analysis/section/capacity.js";
import { bySense, SENSES, type Sense } from "../../base/sense.js";
import type { CurveFamily } from "../../materials/curves/curve.js";
import type { Model } from "../../model/model.js";
import type { Strength } from "./collapse-checks.js";
import { damageCase, worstDamage, type Accident, type WorstDamage } from "./rule-damage.js";

/** How the intact sections are bent. */
export interface Bender {
  curves: CurveFamily;
  /** Adds strengths with the moment turned by this many degrees. */
  angle?: number;
  /** It takes the whole hull, and so needs no section of another bay. */
  readsHull?: boolean;
  bend(model: Model, angle: number): Promise<BendingResult<string>> | BendingResult<string>;
}

export type Damaged = { accident: Accident; width: number; height: number } & Record<Sense, WorstDamage>;

export interface Strengths extends Notes {
  /** The vertical moment's, and then any with the moment turned. */
  strengths: Strength[];
  /** Upright and intact. */
  result: BendingResult<string>;
  damage: Damaged[];
}

/** The rule's damage has a length, so what it parts in the section is still joined to the hull. */
const HELD_BEYOND = "The rule bends all of it as one beam, which holds only while the damage is short.";

/** An axial force relieves one sense of bending, and that is not counted on. */
export const withAndWithoutForce = (model: Model): Model[] =>
  model.loads.axialForce === 0 ? [model] : [model, { ...model, loads: { ...model.loads, axialForce: 0 } }];

/** `given` are the net model's own section, and then those of its other bays. None is damaged without `residual`. */
export async function strengthsOf(
  given: Model[],
  residual: boolean,
  cache: CurveSource,
  bender: Bender,
): Promise<Strengths> {
  const [net] = given;
  const sections = given.flatMap(withAndWithoutForce);
  const { ship, loads } = net;
  const { curves, angle = 0 } = bender;
  const [assumptions, warnings] = [new Set<string>(), new Set<string>()];
  const bentOne = async (section: Model, turn: number): Promise<BendingResult<string>> => {
    const upright = { ...section, loads: { ...section.loads, heel: 0 } };
    const result = await bender.bend(upright, turn);
    result.assumptions.forEach((text) => assumptions.add(text));
    result.warnings.forEach((text) => warnings.add(text));
    return result;
  };
  const bent = async (turn: number): Promise<BendingResult<string>[]> => {
    const results = [];
    for (const section of bender.readsHull ? withAndWithoutForce(net) : sections)
      results.push(await bentOne(section, turn));
    return results;
  };
  const leastOf = (results: BendingResult<string>[]): Strength["intact"] =>
    bySense((sense) => Math.min(...results.map((result) => momentOf(result[sense], `net scantlings in ${sense}`))));
  const damagedAt = (turn: number, least: boolean): Damaged[] =>
    (ship && residual ? (["collision", "grounding"] as const) : []).map((accident) => {
      const cases = sections.map((section) => damageCase(section, ship!, accident, turn === 0));
      const found = sections.map((section, i) => worstDamage(section, cases[i], cache, { angle: turn, least }));
      const worst = bySense((sense) =>
        found.map((one) => one[sense]).reduce((a, b) => (b.ultimateMoment < a.ultimateMoment ? b : a)),
      );
      return { accident, width: cases[0].width, height: cases[0].height, ...worst };
    });
  const momentsOf = (damage: Damaged[]): Strength["damaged"] =>
    Object.fromEntries(damage.map((found) => [found.accident, bySense((sense) => found[sense].ultimateMoment)]));

  const level = await bent(0);
  const intact = leastOf([...level, ...(loads.heel === 0 ? [] : await bent(loads.heel))]);
  const damage = damagedAt(loads.heel, true);
  const strengths: Strength[] = [{ intact, damaged: momentsOf(damage) }];
  if (angle !== 0) {
    const turn = angle + loads.heel;
    strengths.push({ angle, intact: leastOf(await bent(turn)), damaged: momentsOf(damagedAt(turn, false)) });
  }
  const known = new Set([...warnings, ...notesOn(net, curves, cache).warnings]);
  for (const found of damage) {
    for (const text of [...new Set(SENSES.map((sense) => found[sense].damaged))].flatMap(
      (one) => notesOn(one, curves, cache).warnings,
    ))
      if (!known.has(text)) warnings.add(`After ${found.accident}: ${text.replace(LOOSE_PIECES, HELD_BEYOND)}`);
  }
  return { strengths, result: level[0], damage, assumptions: [...assumptions], warnings: [...warnings] };
}
