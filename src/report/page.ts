// What a command has to tell, as data. The terminal, the HTML page and the CSV and SVG files are all made from it.
import type { AnyResult, BySenseAsked } from "../analysis/result.js";
import type { MeshView } from "../analysis/view.js";
import type { Problem } from "../base/errors.js";
import type { DividedSection } from "../geometry/elements.js";
import type { PanelCurves } from "../materials/curves/curve.js";
import type { Damage, Model, Point } from "../model/model.js";
import type { CompartmentKind } from "../model/schema/compartments.js";
import type { Check } from "../studies/assessment/check.js";

/** A label and its value, with the unit. */
export type Fact = [label: string, value: string];

export type TableValue = string | number | null;

export interface Column {
  /** With the unit, as in `Moment (MN·m)`. */
  title: string;
  /** Decimals shown to a reader. By default, four significant figures. Files keep every digit. */
  decimals?: number;
}

export interface Series {
  name: string;
  x: number[];
  y: number[];
  /** Default `line`. The x of `bars` are the middles of equal bins. */
  style?: "line" | "dashed" | "points" | "bars";
  /** By default, the next of the report's colours. */
  colour?: string;
  /** Of `points`: a dot (0), a square, a triangle or a diamond. By default, the next of them. */
  symbol?: number;
}

export interface FactsBlock {
  kind: "facts";
  title: string;
  facts: Fact[];
}

export interface TextBlock {
  kind: "text";
  text: string;
  /** Shows it as a verdict. */
  verdict?: "pass" | "fail";
}

export interface TableBlock {
  kind: "table";
  title: string;
  columns: Column[];
  rows: TableValue[][];
  /** Also written as NAME.csv. */
  file?: string;
  /** Too long to read: it goes to the file alone. */
  fileOnly?: boolean;
}

/** Written as FILE.svg, and left out of the terminal. */
export interface ChartBlock {
  kind: "chart";
  title: string;
  file: string;
  x: { label: string; log?: boolean };
  y: { label: string; log?: boolean };
  series: Series[];
  /** Labelled points. One with only x or only y is a rule across the chart. */
  marks?: { label: string; x?: number; y?: number; colour?: string }[];
  /** One scale on both axes. */
  equalScales?: boolean;
}

/** Named values, drawn as horizontal bars. */
export interface RankingBlock {
  kind: "ranking";
  title: string;
  file: string;
  label: string;
  items: { name: string; value: number }[];
  /** A line across the bars, which those that pass it are marked for. */
  limit?: number;
  /** A table has the same figures, so the terminal leaves it out. */
  pictureOnly?: boolean;
}

/** The section to scale, with names, thicknesses and mistakes. `section` is absent if it could not be divided. */
export interface DrawingBlock {
  kind: "drawing";
  model: Model;
  section?: DividedSection;
  /** The model's warnings are marked as well. */
  mistakes: Problem[];
  /** If plates that could not be read were left out: the index in the file of each one kept. */
  keptPlates?: number[];
}

/** The curves, a slider through the branches' `states`, and the order of collapse, which alone reaches the terminal. */
export interface CollapseBlock {
  kind: "collapse";
  model: Model;
  section: DividedSection;
  /** One for each of the section's elements. Like elements share one object. */
  curves: PanelCurves[];
  result: AnyResult;
  hull?: BySenseAsked<MeshView>;
}

/** Checks in full, each with its clause and its arithmetic. */
export interface WorkingBlock {
  kind: "working";
  title: string;
  checks: Check[];
}

/** A section's elements to scale, with what is known of them. It is written as FILE.svg, and left out of the terminal. */
export interface PlanBlock {
  kind: "plan";
  title: string;
  file: string;
  caption: string;
  section: DividedSection;
  /** One for each element, which colours it. */
  utilisations?: number[];
  /** Or a value for each, which colours it on a scale between two limits. */
  field?: { values: (number | null)[]; least: number; most: number; decimals: number };
  /** Shaded by their `kind`. An open one has no outline. */
  spaces?: { kind: CompartmentKind; outline?: Point[] }[];
  /** Each stands at its point, or with `leader` beside it. */
  labels?: { text: string; at: Point; leader?: boolean }[];
  damage?: Damage[];
}

/** With `reportOnly`, the terminal leaves a block out. */
export type Block = (
  | FactsBlock
  | TextBlock
  | TableBlock
  | ChartBlock
  | RankingBlock
  | DrawingBlock
  | CollapseBlock
  | PlanBlock
  | WorkingBlock
) & { reportOnly?: boolean };

export interface Page {
  title: string;
  inputs: Fact[];
  assumptions: string[];
  warnings: string[];
  blocks: Block[];
  /** The report ends with lines to sign on. */
  signed?: boolean;
}
