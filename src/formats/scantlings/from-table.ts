// A scantling table as a model file's data, checked as a model is.
import { InputError, type Problem } from "../../base/errors.js";
import { JOINT_TOLERANCE } from "../../geometry/members.js";
import { inspectModel, soundModel } from "../../input/parse.js";
import { gradeYield } from "../../model/grades.js";
import { LIMITS } from "../../model/limits.js";
import { parseProfile } from "../../model/profile.js";
import type { ModelFile } from "../../model/schema/root.js";
import type { KeyPath } from "../../model/schema/validate.js";
import { findTable, type Cell, type Sheet, type Table } from "../table/table.js";
import { Draft } from "./draft.js";
import {
  MAIN_DIMENSIONS,
  OPENING_FIELDS,
  OTHER_KEYS,
  PLATE_FIELDS,
  PROFILE_SIZES,
  STIFFENER_FIELDS,
  YIELD,
  type Field,
} from "./fields.js";
import { readParticulars } from "./particulars.js";
import { valueIn } from "./values.js";

const COLUMNS = {
  ...PLATE_FIELDS,
  ...STIFFENER_FIELDS,
  ...PROFILE_SIZES,
  ...OPENING_FIELDS,
  yield: YIELD,
  other: OTHER_KEYS,
};
const PLATES = ["section", "plates"];
const REMARKS = /^(#|no\.?|nr\.?|id|item|pos\.?|ref\.?|remarks?|notes?|comments?|description)$/i;
const MOST_MISTAKES = 30;

type Row = Record<keyof typeof COLUMNS, Cell>;

/** What the command line gives, in place of the table's. */
export interface Particulars {
  frameSpacing?: number;
  symmetric?: boolean;
  /** For those that the table does not define. */
  materials?: Record<string, { yield: number }>;
}

const fieldsOf = (fields: Record<string, Field>, row: Row): [Field, Cell][] =>
  Object.entries(fields).map(([key, field]) => [field, row[key as keyof Row]]);
const ends = (row: Row): Cell[] => [row.fromY, row.fromZ, row.toY, row.toZ];

const sameName = (a: Cell, b: Cell): boolean =>
  a.text.normalize("NFKC").toLowerCase() === b.text.normalize("NFKC").toLowerCase();

/** The material that a cell names: one that is defined, in any letter case, or else a grade. */
function steelNamed(cell: Cell, draft: Draft): string {
  const name = valueIn(cell, PLATE_FIELDS.material) as string;
  const known = Object.keys(draft.get(["materials"]) ?? {});
  const defined = known.includes(name) ? name : known.find((other) => other.toLowerCase() === name.toLowerCase());
  const stress = defined === undefined ? gradeYield(name) : undefined;
  if (stress !== undefined) {
    draft.set(["materials", name, "yield"], stress, cell);
    draft.warnings.push(cell.problem(`grade "${name}" was taken to yield at ${stress} MPa`));
  } else if (defined === undefined) {
    cell.fail(
      `"${name}" has no yield stress: add a column Yield, or above the headings: Material, ${name}, Yield, 315`,
    );
  }
  return defined ?? name;
}

/** A Yield column defines the plates' materials, and names those that have no name. */
function readYield(row: Row, draft: Draft): void {
  const stress = row.yield.number(YIELD.unit);
  if (row.material.empty) row.material = row.yield.part(`yield ${stress}`);
  draft.set(["materials", valueIn(row.material, PLATE_FIELDS.material) as string, "yield"], stress, row.yield);
}

/** Puts sizes from their own columns into the profile's name. */
function joinProfile(row: Row): void {
  const cells = fieldsOf(PROFILE_SIZES, row);
  const [height, web, width, flange] = cells.map(([{ unit }, cell]) => (cell.empty ? 0 : cell.number(unit)));
  if (height + web + width + flange === 0) return;
  if (!/^[a-z]+$/i.test(row.profile.text)) {
    row.webHeight.fail("beside sizes in columns, Profile must hold the shape alone: FB, HP, T or L");
  }
  const sizes = `${height}x${web}${width + flange > 0 ? ` + ${width}x${flange}` : ""}`;
  row.profile = Object.assign(row.profile.part(`${row.profile.text} ${sizes}`), { unit: undefined });
}

function readFields(path: KeyPath, fields: [Field, Cell][], draft: Draft): void {
  for (const [field, cell] of fields) {
    if (field.path[0] !== "material" || cell.empty) draft.read(path, field, cell);
    else draft.attempt(() => draft.set([...path, "material"], steelNamed(cell, draft), cell));
  }
}

function readPlates(rows: Row[], draft: Draft): void {
  let [index, opening]: [number, Row | undefined] = [-1, undefined];
  for (const row of rows) {
    const placed = ends(row).some((cell) => !cell.empty);
    const [first, ...filled] = Object.values<Cell>(row).filter((cell) => !cell.empty);
    if (!placed && filled.length === 0 && first === row.name) {
      draft.warnings.push(first.problem(`"${first.text}" stands alone in its row, and was taken as a title`));
      continue;
    }
    // More stiffeners on a plate follow it, with its own cells left empty or repeated.
    const repeats =
      !(row.profile.empty && row.openingWidth.empty) &&
      ends(row).every((cell, i) => opening && cell.text === ends(opening)[i].text);
    if (!opening || (placed && !repeats) || (!row.name.empty && !sameName(row.name, opening.name))) {
      [index, opening] = [index + 1, row];
      if (index === LIMITS.plates) first.fail(`there are more than ${LIMITS.plates} plates`);
      draft.set([...PLATES, index], Object.create(null), first);
      for (const [field, cell] of fieldsOf(PLATE_FIELDS, row)) {
        if (!field.optional && cell.empty) draft.mistakes.push(cell.problem(`${field.names[0]} is missing`));
      }
    }
    const path = [...PLATES, index];
    if (!row.name.empty) row.name = opening.name;
    readFields(path, fieldsOf(PLATE_FIELDS, row), draft);
    draft.readOtherKeys(path, row.other);
    const group = fieldsOf(STIFFENER_FIELDS, row);
    const groups = (draft.get([...path, "stiffeners"]) as unknown[] | undefined)?.length ?? 0;
    // A plate without stiffeners often has a count of 0.
    if (group.some(([, cell]) => !cell.empty && (cell.text !== "0" || !row.profile.empty))) {
      readFields([...path, "stiffeners", groups], group, draft);
    }
    const openings = (draft.get([...path, "openings"]) as unknown[] | undefined)?.length ?? 0;
    if (row.openingWidth.text !== "0")
      readFields([...path, "openings", openings], fieldsOf(OPENING_FIELDS, row), draft);
  }
}

function checkOtherColumns({ others, body, headings }: Table<string>, draft: Draft): void {
  const count = others.find(
    ({ text, column }) => /^(#|no\.?|nr\.?)$/i.test(text) && column > (headings.profile?.column ?? Infinity),
  );
  if (count && !headings.count)
    draft.mistakes.push(
      count.problem(`"${count.text}" may number the rows or count the stiffeners: head it Item or Count`),
    );
  for (const heading of others.filter(({ text }) => !REMARKS.test(text))) {
    const cells = body.flatMap((row) => row[heading.column] ?? []).filter((cell) => !cell.empty);
    if (cells.some(({ text }) => typeof parseProfile(text) !== "string")) {
      draft.mistakes.push(heading.problem(`the column "${heading.text}" holds stiffeners: head it Profile`));
    } else if (cells.length > 0) {
      draft.warnings.push(heading.problem(`the column "${heading.text}" is none that hogsag knows, and was left out`));
    }
  }
}

function settleParticulars(draft: Draft, { frameSpacing, symmetric }: Particulars): void {
  const { data, file, warnings } = draft;
  const { section } = data as ModelFile;
  if (frameSpacing !== undefined) data.frameSpacing = frameSpacing;
  const lacking = MAIN_DIMENSIONS.filter(({ path }) => draft.get(path) === undefined);
  if (data.ship && lacking.length > 0) {
    delete data.ship;
    const labels = lacking.map(({ names }) => names[0]).join(", ");
    warnings.push({ file, message: `the main dimensions were left out, as they lack ${labels}` });
  }
  if (!section?.plates) return;
  if (data.frameSpacing === undefined && section.plates.some((plate) => plate.frameSpacing === undefined)) {
    const message = "the frame spacing is missing: add a row or a column Frame spacing, or give --frame-spacing";
    draft.mistakes.push({ file, message });
  }
  const ys = section.plates.flatMap(({ from, to }) => [from, to] as number[][]).map(([y]) => y);
  const oneSided = ys.every((y) => y >= -JOINT_TOLERANCE) || ys.every((y) => y <= JOINT_TOLERANCE);
  const stated = symmetric ?? section.symmetric;
  if (stated === undefined && oneSided) {
    const message =
      "every plate lies on one side of y = 0, so they were mirrored; --no-symmetric keeps them as they are";
    warnings.push({ file, message });
  }
  data.section = { symmetric: stated ?? oneSided, plates: section.plates };
}

/** `notes` tells what was assumed or left out. Throws an `InputError` that names the cell of every mistake. */
export function modelInTable(sheets: Sheet[], given: Particulars = {}): { data: ModelFile; notes: Problem[] } {
  const table = findTable(sheets, COLUMNS, { mayBeEmpty: true });
  const { origin } = table.headings.fromY!;
  const draft = new Draft(origin.file);
  if (sheets.length > 1)
    draft.warnings.push({ file: origin.file, message: `only the sheet "${origin.sheet}" was read` });
  const mostRows = LIMITS.plates + LIMITS.stiffeners;
  table.body[mostRows]?.[0].fail(`the table has more than ${mostRows} rows`);
  for (const row of table.above) readParticulars(row, draft);
  if (table.rows.length === 0 && !draft.data.panel && !draft.data.ship) {
    table.headings.fromY?.fail("there are no plates under these headings");
  }
  for (const row of table.rows) {
    if (!row.yield.empty) draft.attempt(() => readYield(row, draft));
    draft.attempt(() => joinProfile(row));
  }
  for (const [name, steel] of Object.entries(given.materials ?? {}))
    if (!draft.get(["materials", name])) draft.set(["materials", name, "yield"], steel.yield, table.headings.fromY!);
  readPlates(table.rows, draft);
  checkOtherColumns(table, draft);
  if (draft.mistakes.length === 0) settleParticulars(draft, given);
  if (draft.mistakes.length > 0) {
    const more = { file: draft.file, message: `and ${draft.mistakes.length - MOST_MISTAKES} more mistakes` };
    throw new InputError(
      draft.mistakes.length > MOST_MISTAKES ? [...draft.mistakes.slice(0, MOST_MISTAKES), more] : draft.mistakes,
    );
  }

  const data = structuredClone(draft.data) as ModelFile;
  const { model, mistakes, warnings } = inspectModel(data);
  const located = (problems: Problem[]): Problem[] => problems.map((problem) => draft.locate(problem));
  soundModel({ model, mistakes: located(mistakes), warnings: [...located(warnings), ...draft.warnings] });
  return { data, notes: draft.warnings };
}
