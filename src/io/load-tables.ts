// Reads the tables that a model names under `loading`, `sea` and `optimise`, from CSV or xlsx.
import { dirname, isAbsolute, join } from "node:path";
import { InputError } from "../base/errors.js";
import type { Cell, Grid as CellGrid, Sheet, Unit } from "../formats/table/table.js";
import type { Model, Ship } from "../model/model.js";
import { GRID_KINDS, gridFaults, inOrder, type Grid, type GridSource } from "../model/schema/grid.js";
import type { SeaInput } from "../model/schema/sea.js";
import { readBytes } from "./text.js";

type Kind = keyof typeof GRID_KINDS;

const METRES: Unit = ["length", "m"];

/** Units that a cell may name and be converted from, or that it may only repeat. */
const UNITS: Record<Kind, Record<"rows" | "columns" | "values", Unit | RegExp>> = {
  offsets: { rows: METRES, columns: METRES, values: METRES },
  areas: { rows: METRES, columns: METRES, values: /^m[2²]$/ },
  response: { rows: /^rad\/s$/, columns: ["angle", "deg"], values: /^$/ },
  scatter: { rows: METRES, columns: /^s(ec)?$/, values: /^%$/ },
};

const CLASS = /^(\d[\d.,]*)\s*(?:[-–—]|to)\s*(\d[\d.,]*\s*[a-z]{0,3})$/i;
const OPEN_CLASS = /^(?:[<>≤≥]=?|over|under|above|below)\s*\d|^\d[\d.,]*\s*[a-z]?\s*\+$/i;

const isLabel = (cell: Cell): boolean =>
  cell.numeric || cell.value instanceof Date || CLASS.test(cell.text) || OPEN_CLASS.test(cell.text);

const PERPENDICULAR = /^([af])\.?p\.?$/i;
const WATERLINE = /^(?:(?:w\.?l\.?)\s*(\d.*)|(\d.*?)\s*w\.?l\.?|b\.?l\.?|base(?:line)?)$/i;

const isHull = (kind: Kind): boolean => kind === "offsets" || kind === "areas";

const labelTest =
  (kind: Kind) =>
  (cell: Cell): boolean =>
    isLabel(cell) || (isHull(kind) && (PERPENDICULAR.test(cell.text) || WATERLINE.test(cell.text)));

/** Reads AP, FP and WL 2 as places in m. Labels that can only be the lines' numbers are refused. */
function hullLabels({ rows, columns }: CellGrid, { length, draught }: Ship): Pick<Grid, "rows" | "columns"> {
  const end = ({ text }: Cell): string | undefined => PERPENDICULAR.exec(text)?.[1].toUpperCase();
  const stations = rows.map(({ label }) => (end(label) ? (end(label) === "A" ? 0 : length) : label.number(METRES)));
  const fore = rows.find(({ label }) => end(label) === "F")?.label;
  if (stations.length > 2 && !stations.some((x) => x >= length / 2 && x !== length))
    fore?.fail("the stations seem to be numbered; label each with its distance from AP, in m");
  const heights = columns.map((cell) => {
    const match = WATERLINE.exec(cell.text);
    return (match ? cell.part(match[1] ?? match[2] ?? "0") : cell).number(METRES);
  });
  if (Math.max(...heights) < draught)
    columns
      .findLast(({ text }) => WATERLINE.test(text))
      ?.fail(
        `the waterlines end below her draught of ${draught} m, and seem to be numbered; label each with its height, in m`,
      );
  return { rows: stations, columns: heights };
}

/** A blank is no hull, which cannot be so between stations that have some. */
function refuseHoles({ rows }: CellGrid, grid: Grid): void {
  grid.columns.forEach((_, column) => {
    const filled = grid.rows.filter((_x, row) => grid.values[row][column] > 0);
    const [aft, fore] = [Math.min(...filled), Math.max(...filled)];
    const hole = rows.find(({ cells }, row) => cells[column].empty && grid.rows[row] > aft && grid.rows[row] < fore);
    hole?.cells[column].fail("this blank would be a hole in her side; write its figure, or 0 if there is no hull here");
  });
}

function numberIn(cell: Cell, unit: Unit | RegExp): number {
  if (Array.isArray(unit)) return cell.number(unit);
  const { plain, unit: named } = cell.spelling();
  return unit.test(named) ? Number(plain) : cell.number();
}

/** A scatter diagram may label a class by its limits, as in `3-4`. */
function labelIn(cell: Cell, unit: Unit | RegExp, kind: Kind): number {
  const limits = kind === "scatter" ? CLASS.exec(cell.text) : null;
  if (OPEN_CLASS.test(cell.text)) {
    cell.fail(`"${cell.text}" is an open class; give the one value that stands for it`);
  }
  if (!limits) return numberIn(cell, unit);
  const upper = cell.part(limits[2]);
  return (numberIn(cell.part(`${limits[1]} ${upper.spelling().unit}`), unit) + numberIn(upper, unit)) / 2;
}

/** Refuses a table whose corner says that it holds something other than what will be read. */
function checkCorner(corner: Cell, kind: Kind, sea?: SeaInput): void {
  const says = (words: string): boolean => new RegExp(`(?<![a-z])(${words})(?![a-z])`, "i").test(corner.text);
  if (says("mm|cm|ft|feet")) corner.fail(`"${corner.text}": give lengths in m, or put the unit in each cell`);
  if (kind === "response" && says("hz|period|periods")) {
    corner.fail(`"${corner.text}": the rows must be wave frequencies in rad/s`);
  }
  const period = says("tp|peak") ? "peak" : says("t1|tm|tm01|mean") && !says("tz|zero") ? "mean" : undefined;
  if (kind === "scatter" && period && sea?.scatterPeriod === undefined) {
    corner.fail(`"${corner.text}" suggests ${period} periods; say which they are with \`scatterPeriod\` under \`sea\``);
  }
}

const TOTAL = /^(sum|som|tot|all|gesamt|mean|Σ|∑)/i;

/** A label that cannot be read would otherwise lose its row or column, or make values into labels. */
function checkNothingLost(sheets: Sheet[], { corner, columns, rows }: CellGrid, kind: Kind): void {
  const labels = labelTest(kind);
  const sheet = sheets.find(([[first]]) => first.origin === corner.origin)!;
  const at = sheet.findIndex(([first]) => first.row === corner.row);
  const [header, above, { rows: down, columns: across }] = [sheet[at], sheet[at - 1], GRID_KINDS[kind]];
  const refuse = (cell: Cell, name: string): never =>
    cell.fail(`${cell.empty ? "a blank" : `"${cell.text}"`} stands where a ${name} belongs`);
  if (
    above &&
    columns.every(({ column }) => above[column] && labels(above[column])) &&
    !/[\\/]|^x/i.test(corner.text)
  ) {
    refuse(corner, down.name);
  }
  // Stations are often numbered in a column before their positions.
  const numbered = isHull(kind) && /^(x|dist|pos)/i.test(corner.text);
  for (const row of sheet.slice(at + 1)) {
    const below = row[0].row > rows.at(-1)!.label.row;
    if (below && row.some((cell) => TOTAL.test(cell.text))) continue;
    for (const cell of row.filter(({ numeric }) => numeric)) {
      const heading = header[cell.column] ?? cell.part("");
      if (cell.column < corner.column) {
        if (!numbered) refuse(corner, across.name);
      } else if (below) refuse(row[corner.column], down.name);
      else if (cell.column > corner.column && !labels(heading) && !TOTAL.test(heading.text)) {
        cell.fail(`no ${across.name} heads this column`);
      }
    }
  }
}

async function readGrid(file: string, kind: Kind, { ship, sea }: Model): Promise<Grid> {
  const { findGrid, readSheets } = await import("../formats/table/table.js");
  const [names, units] = [GRID_KINDS[kind], UNITS[kind]];
  const sheets = await readSheets(readBytes(file), file);
  const found = findGrid(sheets, labelTest(kind));
  if (!found) {
    const layout = `a first row with a number for each ${names.columns.name}, and a first column with one for each ${names.rows.name}`;
    throw new InputError({ file, message: `holds no table with ${layout}; the corner between them takes a name` });
  }
  checkNothingLost(sheets, found, kind);
  checkCorner(found.corner, kind, sea);
  // A blank is no hull, or no such sea. In a response it is a value that has been lost.
  const valueIn = (cell: Cell): number => (cell.empty && kind !== "response" ? 0 : numberIn(cell, units.values));
  const axes =
    isHull(kind) && ship
      ? hullLabels(found, ship)
      : {
          rows: found.rows.map(({ label }) => labelIn(label, units.rows, kind)),
          columns: found.columns.map((cell) => labelIn(cell, units.columns, kind)),
        };
  const grid = { ...axes, values: found.rows.map(({ cells }) => cells.map(valueIn)) };
  const problems = gridFaults(grid, names).map(({ row, column, message }) => {
    if (row === undefined) return column === undefined ? { file, message } : found.columns[column].problem(message);
    return (column === undefined ? found.rows[row].label : found.rows[row].cells[column]).problem(message);
  });
  if (problems.length > 0) throw new InputError(problems);
  if (isHull(kind)) refuseHoles(found, grid);
  return inOrder(grid);
}

/**
 * The model with the tables that it names read into it, and the files that they came from.
 * A table's name is relative to the folder of `modelFile`.
 */
export async function withLoadTables(model: Model, modelFile: string): Promise<{ model: Model; sources: string[] }> {
  const sources: string[] = [];
  const located = (source: string): string =>
    sources[sources.push(isAbsolute(source) ? source : join(dirname(modelFile), source.replaceAll("\\", "/"))) - 1];
  const read = async (kind: Kind, source?: GridSource): Promise<Grid | undefined> =>
    typeof source === "string" ? readGrid(located(source), kind, model) : source;
  const loading = model.loading && {
    ...model.loading,
    offsets: await read("offsets", model.loading.offsets),
    areas: await read("areas", model.loading.areas),
  };
  const sea = model.sea && {
    ...model.sea,
    scatter: await read("scatter", model.sea.scatter),
    response: await read("response", model.sea.response),
  };
  const { catalogue } = model.optimise ?? {};
  const optimise =
    typeof catalogue === "string"
      ? { ...model.optimise!, catalogue: await (await import("./catalogue.js")).readCatalogue(located(catalogue)) }
      : model.optimise;
  return { model: { ...model, loading, sea, optimise }, sources };
}
