// What a validation study is given, and what it returns.
import type { BendingResult } from "../analysis/result.js";
import { AnalysisError } from "../base/errors.js";
import type { Sense } from "../base/sense.js";
import { readDocument } from "../input/document.js";
import { varied } from "../input/vary.js";
import type { Block } from "../report/page.js";
import { mean } from "../numerics/mean.js";

/** A miss that is on record. `recorded` is our own earlier figure: a drift alarm, and no evidence of being right. */
export interface KnownMiss {
  name: string;
  /** `not reproduced` where the cause is unknown, and the reference is itself uncertain. */
  verdict: "known miss" | "not reproduced";
  recorded: number;
  /** How far the value may move from `recorded`, either way, in its own unit. */
  band: number;
}

/** One of our values beside its reference. */
export interface Row {
  quantity: string;
  source: string;
  reference: number;
  value: number;
  /** The difference allowed, over the reference, or a value that ours must not exceed. Without either it is only reported. */
  tolerance?: number;
  atMost?: number;
  known?: KnownMiss;
}

/** A statement about the results, and whether this run bears it out. */
export interface Finding {
  kind: "finding";
  text: string;
  holds: boolean;
}

export interface ValidationStudy {
  title: string;
  /** What kind of evidence it is, in a few words. */
  evidence: string;
  /** What is compared, and how far the reference can be trusted. It says nothing of the results. */
  introduction: string;
  rows: Row[];
  /** Further tables and plots, and what follows from the results. */
  details: (Block | Finding)[];
}

export interface Bench {
  /** The text of a file under `models/`. */
  read(name: string): string;
  threads?: number;
}

/** A model file's data, with some inputs set as `varied` names them. */
export function modelData(bench: Bench, name: string): (changes?: Record<string, unknown>) => unknown {
  const { data } = readDocument(bench.read(name), name);
  return (changes = {}) =>
    Object.entries(changes).reduce((changed, [input, value]) => varied(changed, input, value), data);
}

export function ultimateMoment(result: BendingResult, sense: Sense): number {
  const branch = result[sense];
  if (branch.status !== "complete")
    throw new AnalysisError(`${result.name} has no ultimate moment in ${sense}: ${branch.reason}.`);
  return branch.ultimateMoment;
}

export const paragraph = (text: string): Block => ({ kind: "text", text });

export const finding = (holds: boolean, text: string): Finding => ({ kind: "finding", text, holds });

export const isWithin = (value: number, reference: number, tolerance: number): boolean =>
  Math.abs(value - reference) <= tolerance * Math.abs(reference);

/** The coefficient of variation. */
export function scatterOf(values: number[]): number {
  const average = mean(values);
  return (
    Math.sqrt((mean(values.map((value) => (value - average) ** 2)) * values.length) / (values.length - 1)) / average
  );
}
