// Values against two axes: offsets, sectional areas, a response or a scatter diagram.
import * as z from "zod";

export interface Grid {
  rows: number[];
  columns: number[];
  /** One list for each row. */
  values: number[][];
}

/** What a grid's axes and values are called in messages, and what they may be. */
export interface GridKind {
  rows: Axis;
  columns: Axis;
  value: string;
}

interface Axis {
  name: string;
  fewest: number;
  range: [number, number];
}

const STATIONS: Axis = { name: "station", fewest: 2, range: [-100, 1100] };

export const GRID_KINDS = {
  offsets: { rows: STATIONS, columns: { name: "waterline", fewest: 2, range: [0, 200] }, value: "half-breadth" },
  areas: { rows: STATIONS, columns: { name: "draught", fewest: 1, range: [0, 200] }, value: "area" },
  response: {
    rows: { name: "frequency", fewest: 5, range: [0, 20] },
    columns: { name: "heading", fewest: 1, range: [0, 180] },
    value: "amplitude",
  },
  scatter: {
    rows: { name: "wave height", fewest: 1, range: [0.01, 40] },
    columns: { name: "period", fewest: 1, range: [0.4, 40] },
    value: "occurrence",
  },
} satisfies Record<string, GridKind>;

/** The keys of a model that may name a file, relative to the model's own. */
export const FILE_KEYS = [
  ["loading", "offsets"],
  ["loading", "areas"],
  ["sea", "response"],
  ["sea", "scatter"],
  ["optimise", "catalogue"],
] as const;

const MOST_LABELS = 1000;
const LARGEST_VALUE = 1e15;

/** A fault in a label has only a row or only a column. */
export interface GridFault {
  row?: number;
  column?: number;
  message: string;
}

function axisFaults(labels: number[], { name, fewest, range }: Axis, key: "row" | "column"): GridFault[] {
  if (labels.length < fewest || labels.length > MOST_LABELS) {
    return [{ message: `needs ${fewest} to ${MOST_LABELS} ${key}s, one for each ${name}, not ${labels.length}` }];
  }
  return labels.flatMap((label, i) => {
    if (labels.indexOf(label) < i) return { [key]: i, message: `the ${name} ${label} is given twice` };
    if (label >= range[0] && label <= range[1]) return [];
    return { [key]: i, message: `a ${name} must be from ${range[0]} to ${range[1]}, not ${label}` };
  });
}

export function gridFaults({ rows, columns, values }: Grid, kind: GridKind): GridFault[] {
  const faults = [...axisFaults(rows, kind.rows, "row"), ...axisFaults(columns, kind.columns, "column")];
  if (faults.length > 0) return faults.slice(0, 10);
  if (values.length !== rows.length || values.some((row) => row.length !== columns.length)) {
    return [{ message: `needs ${rows.length} lists of ${columns.length} values: a list for each ${kind.rows.name}` }];
  }
  values.forEach((list, row) =>
    list.forEach((value, column) => {
      if ((value >= 0 && value <= LARGEST_VALUE) || faults.length >= 10) return;
      const where = `${kind.rows.name} ${rows[row]}, ${kind.columns.name} ${columns[column]}`;
      const fault = value < 0 ? "negative" : "too large";
      faults.push({ row, column, message: `the ${kind.value} at ${where} is ${fault} (${value})` });
    }),
  );
  return values.some((row) => row.some((value) => value !== 0)) ? faults : [{ message: `every ${kind.value} is zero` }];
}

/** The same grid with both axes rising. */
export function inOrder({ rows, columns, values }: Grid): Grid {
  const order = (labels: number[]): number[] => labels.map((_, i) => i).sort((a, b) => labels[a] - labels[b]);
  const [down, across] = [order(rows), order(columns)];
  return {
    rows: down.map((i) => rows[i]),
    columns: across.map((j) => columns[j]),
    values: down.map((i) => across.map((j) => values[i][j])),
  };
}

const numbers = z.array(z.number());

/** A table in the model itself, or in the file that it names until that has been read. */
export type GridSource = Grid | string;

export function gridSchema(kind: GridKind): z.ZodType<GridSource, GridSource> {
  return z
    .union([z.string().min(1), z.strictObject({ rows: numbers, columns: numbers, values: z.array(numbers) })])
    .transform((source, context) => {
      if (typeof source === "string") return source;
      const faults = gridFaults(source, kind);
      for (const { message } of faults) context.issues.push({ code: "custom", message, input: source });
      return faults.length > 0 ? z.NEVER : inOrder(source);
    });
}
