// The scantlings as a table with a row for each plate, which takes a paste from a spreadsheet.
import type { JSX } from "preact";
import { describeProblem } from "../../base/errors.js";
import { valueAt } from "../../model/schema/validate.js";
import { append, endPath, listAt, nameOf, PLATES, removeAt, renamePlate, rowPath, setAt, type Data } from "../edits.js";
import { notice } from "../file.js";
import { isSelected } from "../scene.js";
import { edit, reading } from "../text.js";
import { select } from "../tools.js";
import { Calculator } from "../workers.js";
import { enter, Input, type Entry } from "./fields.js";

interface Column {
  title: string;
  list?: string;
  entry(data: Data, plate: number): Entry;
}

const own = (title: string, key: string, kind?: Entry["kind"], list?: string): Column => ({
  title,
  list,
  entry: (_data, plate) => ({ paths: [[...PLATES, plate, key]], kind }),
});

const PLATE_COLUMNS: Column[] = [
  {
    title: "Name",
    entry: (_data, plate) => ({
      paths: [[...PLATES, plate, "name"]],
      kind: "name",
      write: (data, name) => renamePlate(data, plate, name),
    }),
  },
  ...(["from", "to"] as const).flatMap((end) =>
    ["y", "z"].map((axis, i): Column => ({
      title: `${end === "from" ? "From" : "To"} ${axis}`,
      entry: (data, plate) => ({ paths: [[...endPath(data, plate, end), i]] }),
    })),
  ),
  own("Thickness", "thickness"),
  own("Material", "material", "name", "steels"),
];

const ROW_KEYS = {
  profile: "Profile",
  spacing: "Spacing",
  first: "First",
  count: "Count",
  at: "At",
  y: "At y",
  z: "At z",
};

function rowColumn(row: number, key: keyof typeof ROW_KEYS): Column {
  const kind = key === "profile" ? "name" : ROW_KEYS[key].startsWith("At") ? "list" : undefined;
  const write = (plate: number) => (data: Data, value: unknown) => {
    const path = [...PLATES, plate, "stiffeners"];
    const rows = listAt(data, path).length;
    if (row >= rows && value !== undefined) append(data, path, { [key]: value });
    if (row >= rows) return;
    setAt(data, [...rowPath(data, plate, row), key], value);
    if (Object.keys(listAt(data, path)[row] ?? {}).length === 0) removeAt(data, path, [row]);
  };
  return {
    title: ROW_KEYS[key] + (row > 0 ? ` ${row + 1}` : ""),
    list: key === "profile" ? "profiles" : undefined,
    entry: (data, plate) => ({ paths: [[...rowPath(data, plate, row), key]], kind, write: write(plate) }),
  };
}

/** Further rows of stiffeners go to the right, so that a pasted column has one cell for each plate. */
function columnsOf(data: Data): Column[] {
  const rows = listAt(data, PLATES).map((plate) => listAt(plate, ["stiffeners"]));
  const stiffeners = Array.from({ length: Math.max(1, ...rows.map(({ length }) => length)) }, (_, row) =>
    (Object.keys(ROW_KEYS) as (keyof typeof ROW_KEYS)[])
      .filter((key, i) => i < 4 || rows.some((some) => some[row]?.[key] !== undefined))
      .map((key) => rowColumn(row, key)),
  );
  return [...PLATE_COLUMNS, ...stiffeners.flat(), own("Radius", "radius")];
}

const reader = new Calculator();

/** A table with its headings takes the place of all the plates. */
async function pasteTable(pasted: string): Promise<void> {
  const { model, data } = reading.value;
  const frameSpacing = /^frame spacing/im.test(pasted) ? undefined : model?.frameSpacing;
  const answer = await reader.ask("read", {
    file: new File([pasted], "the pasted table"),
    frameSpacing,
    materials: model?.materials,
  });
  const { data: found, warnings = [] } = answer?.value ?? {};
  if (!found) return void (notice.value = answer?.error);
  const changes = [
    ...Object.entries(found.materials ?? {}).flatMap(([name, steel]) =>
      steel.yield === model?.materials[name]?.yield && valueAt(data, ["materials", name])
        ? []
        : { path: ["materials", name, "yield"], value: steel.yield, words: `the yield stress of ${name}` },
    ),
    ...(frameSpacing === undefined && found.frameSpacing
      ? [{ path: ["frameSpacing"], value: found.frameSpacing, words: "the frame spacing" }]
      : []),
  ];
  edit((changed) => {
    for (const { path, value } of changes) setAt(changed, path, value);
    setAt(changed, ["section"], { ...listAt(changed, ["section"])[0], ...found.section });
  });
  const told = changes.map(({ words, value }) => `It set ${words} to ${value}.`);
  notice.value = [
    ["The table has taken the place of all the plates.", ...told].join(" "),
    ...warnings.map(describeProblem),
  ].join("\n");
}

function paste(event: ClipboardEvent, columns: Column[], plate: number, column: number): void {
  const pasted = (event.clipboardData?.getData("text/plain") ?? "").replaceAll("\r", "");
  if (!/[\t\n]/.test(pasted)) return;
  event.preventDefault();
  const cells = pasted
    .replace(/\n$/, "")
    .split("\n")
    .map((line) => line.split("\t"));
  if (cells.some((row) => row.length > 4 && row.some((cell) => /^thickness|^t\b/i.test(cell))))
    return void pasteTable(pasted);
  if (cells.some((row) => column + row.length > columns.length))
    return void (notice.value = "The paste is wider than the table, so none of it was taken.");
  edit((data) =>
    cells.forEach((row, i) => {
      if (plate + i >= listAt(data, PLATES).length) append(data, PLATES, {});
      row.forEach((cell, j) => enter(data, columns[column + j].entry(data, plate + i), cell));
    }),
  );
}

/** The arrows and Enter move up and down a column. */
function onKeyDown({ key, target }: KeyboardEvent): void {
  const cell = (target as HTMLElement).closest("td");
  const listed = (target as HTMLElement).hasAttribute("list");
  const step = key === "Enter" ? 1 : listed ? 0 : ({ ArrowDown: 1, ArrowUp: -1 }[key] ?? 0);
  const row = cell?.closest("table")?.rows[cell.closest("tr")!.rowIndex + step];
  if (step !== 0) row?.cells[cell!.cellIndex]?.querySelector("input")?.focus();
}

export function Table(): JSX.Element {
  const { data } = reading.value;
  if (!data) return <p class="empty">The text cannot be read, so there is no table.</p>;
  const [plates, columns] = [listAt(data, PLATES), columnsOf(data)];
  return (
    <table class="scantlings" onKeyDown={onKeyDown}>
      <thead>
        <tr>
          {columns.map(({ title }) => (
            <th>{title}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {[...plates, {}].map((plate, index) => (
          <tr aria-selected={isSelected("plate", index)}>
            {columns.map(({ title, list, ...column }, i) => (
              <td class={column.entry(data, index).kind}>
                <Input
                  {...column.entry(data, index)}
                  {...(index === plates.length && { write: newPlate(column, index) })}
                  list={list}
                  aria-label={`${title} of ${index === plates.length ? "a new plate" : nameOf(plate, index)}`}
                  placeholder={index === plates.length && i === 0 ? "new, or paste" : undefined}
                  onFocus={() => index < plates.length && select({ kind: "plate", index }, false)}
                  onPaste={(event) => paste(event, columns, index, i)}
                />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

const newPlate =
  (column: Pick<Column, "entry">, index: number) =>
  (data: Data, value: unknown): void => {
    append(data, PLATES, {});
    enter(data, column.entry(data, index), Array.isArray(value) ? value.join(";") : String((value as string) ?? ""));
  };
