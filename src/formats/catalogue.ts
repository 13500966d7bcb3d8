// A table of the profiles that a yard can get: one to a row, by name or by its sizes.
import { InputError, type Problem } from "../base/errors.js";
import { parseProfile, type NamedProfile } from "../model/profile.js";
import { MOST_PROFILES } from "../model/schema/optimise.js";
import { findTable, type Cell, type ColumnSpec, type Sheet, type Unit } from "./table/table.js";

const MM: Unit = ["length", "mm"];
const length = (...names: string[]): ColumnSpec => ({ names, unit: MM, optional: true });

const COLUMNS = {
  profile: { names: ["Profile", "designation", "shape", "type"] },
  height: length("Web height", "hw"),
  web: length("Web thickness", "tw"),
  width: length("Flange width", "flange breadth", "bf"),
  flange: length("Flange thickness", "tf"),
};

const MOST_MISTAKES = 20;

function nameIn({ profile, height, web, width, flange }: Record<keyof typeof COLUMNS, Cell>): string {
  if (height.empty && web.empty) return profile.text;
  if (/\d/.test(profile.text))
    profile.fail("beside sizes in columns, Profile must hold the shape alone: FB, HP, T or L");
  const size = (first: Cell, second: Cell): string => `${first.number(MM)}x${second.number(MM)}`;
  const flanged = !(width.empty && flange.empty) && size(width, flange) !== "0x0";
  return `${profile.text} ${size(height, web)}${flanged ? ` + ${size(width, flange)}` : ""}`;
}

export function catalogueInTable(sheets: Sheet[]): NamedProfile[] {
  const { rows, body, others, headings } = findTable(sheets, COLUMNS);
  // A list with no delimiter has been split at its spaces.
  const isList =
    others.length === 0 &&
    Object.values(headings).filter(Boolean).length === 1 &&
    !rows[0].profile.origin.style.delimiter;
  const wholeRow = ({ row }: Cell): string =>
    body
      .find(([first]) => first.row === row)!
      .map(({ text }) => text)
      .join(" ")
      .trim()
      .replace(/^"(.*)"$/, "$1");
  rows[MOST_PROFILES]?.profile.fail(`there are more than ${MOST_PROFILES} profiles`);
  const mistakes: Problem[] = [];
  const profiles = rows.flatMap((row) => {
    const read = parseProfile(isList ? wholeRow(row.profile) : nameIn(row));
    if (typeof read !== "string") return read;
    mistakes.push(row.profile.problem(read));
    return [];
  });
  if (mistakes.length > 0) throw new InputError(mistakes.slice(0, MOST_MISTAKES));
  return profiles;
}
