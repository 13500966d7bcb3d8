// A value of the model in an input. It is entered with Enter, or by leaving the field.
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { isSame } from "../../input/patch.js";
import { coordinate } from "../../model/schema/fields.js";
import { valueAt, type KeyPath } from "../../model/schema/validate.js";
import { setAt, typed, type Data } from "../edits.js";
import { edit, reading } from "../text.js";

export interface Entry {
  /** Several take one value together. */
  paths: KeyPath[];
  /** `name` stays text, and `list` holds numbers. The default is a number, which may name its unit. */
  kind?: "name" | "list";
  /** In place of writing the value at each path. */
  write?: (data: Data, value: unknown) => void;
}

function shownValue(value: unknown): string {
  if (Array.isArray(value)) return value.map(shownValue).join("; ");
  return typeof value === "string" ? value : value === null ? "" : (JSON.stringify(value) ?? "");
}

export function enter(data: Data, { paths, kind, write }: Entry, entry: string): void {
  const listed =
    kind === "list" && entry.trim() !== "" ? entry.split(/;|,\s/).flatMap((part) => typed(part) ?? []) : undefined;
  const value = kind === "name" ? entry.trim() || undefined : (listed ?? typed(entry));
  if (write) write(data, value);
  else for (const path of paths) if (value !== undefined || valueAt(data, path) !== undefined) setAt(data, path, value);
}

/** The value that all the paths have, as text. Undefined if they differ. */
function commonValue(paths: KeyPath[]): string | undefined {
  const values = paths.map((path) => valueAt(reading.value.data, path));
  return values.every((value) => isSame(value, values[0])) ? shownValue(values[0]) : undefined;
}

const mistakeAt = (paths: KeyPath[]): string | undefined =>
  reading.value.mistakes.find(({ path: own = [] }) => paths.some((path) => path.every((key, i) => own[i] === key)))
    ?.message;

interface InputProps extends Entry {
  placeholder?: string;
  /** The id of a list of suggestions. */
  list?: string;
  "aria-label"?: string;
  onPaste?: (event: ClipboardEvent) => void;
  onFocus?: () => void;
  /** By which the up and down keys change its number. */
  step?: number;
}

export function Input({ paths, kind, write, step, ...rest }: InputProps): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const [shown, mistake] = [commonValue(paths), mistakeAt(paths)];
  // Not a controlled value, which every new result would put back over what is being typed.
  const show = (value = ""): void => void Object.assign(input.current ?? {}, { value, defaultValue: value });
  const place = JSON.stringify(paths);
  useLayoutEffect(() => show(shown), [shown, place]);
  const commit = (entry: string): void => {
    if (entry === (shown ?? "")) return;
    edit((data) => enter(data, { paths, kind, write }, entry));
    show(commonValue(paths));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const sign = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    const entry = typed(input.current!.value);
    // Steps are in the field's own unit, which is mm wherever a length can name another.
    const number = typeof entry === "string" ? coordinate.safeParse(entry).data : entry;
    if (event.key === "Escape") show(shown);
    if (event.key === "Enter") commit(input.current!.value);
    if (!sign || !step || typeof number !== "number") return;
    event.preventDefault();
    commit(String(+(number + sign * step).toFixed(6)));
  };
  return (
    <input
      {...(rest as object)}
      ref={input}
      autocomplete="off"
      spellcheck={false}
      placeholder={shown === undefined ? "mixed" : rest.placeholder}
      aria-invalid={mistake !== undefined}
      title={mistake ?? shown}
      onChange={({ currentTarget }) => commit(currentTarget.value)}
      onKeyDown={onKeyDown}
    />
  );
}

export function Field({ label, ...props }: InputProps & { label: string }): JSX.Element {
  return (
    <label class="field">
      <span>{label}</span>
      <Input {...props} />
    </label>
  );
}

interface ChoiceProps {
  label: string;
  paths: KeyPath[];
  options: readonly string[];
  /** What it means to give none. */
  none: string;
  onChoose?: (value: string | undefined) => void;
}

export function Choice({ label, paths, options, none, onChoose }: ChoiceProps): JSX.Element {
  const shown = commonValue(paths);
  const choose = onChoose ?? ((value) => edit((data) => enter(data, { paths, kind: "name" }, value ?? "")));
  return (
    <label class="field">
      <span>{label}</span>
      <select
        aria-label={label}
        value={shown ?? "mixed"}
        onChange={({ currentTarget }) => choose(currentTarget.value || undefined)}
      >
        <option value="">{none}</option>
        {shown !== "" && !options.includes(shown ?? "") && <option disabled>{shown ?? "mixed"}</option>}
        {options.map((option) => (
          <option>{option}</option>
        ))}
      </select>
    </label>
  );
}

export function Tick({ label, paths }: { label: string; paths: KeyPath[] }): JSX.Element {
  const set = (checked: boolean): void =>
    edit((data) => paths.forEach((path) => setAt(data, path, checked || undefined)));
  return (
    <label class="field">
      <span>{label}</span>
      <input
        type="checkbox"
        checked={commonValue(paths) === "true"}
        onChange={({ currentTarget }) => set(currentTarget.checked)}
      />
    </label>
  );
}
