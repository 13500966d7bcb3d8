// Changes to a model file's data, which may have any mistake. Units: mm.
import { distance, moved, straight, type Line } from "../geometry/line.js";
import { JOINT_TOLERANCE } from "../geometry/members.js";
import { isData } from "../input/patch.js";
import type { Point } from "../model/model.js";
import { point, size } from "../model/schema/fields.js";
import { valueAt, type KeyPath } from "../model/schema/validate.js";

export type Data = Record<string, unknown>;

export const PLATES = ["section", "plates"];
const POINTS = ["section", "points"];

export function listAt(data: unknown, path: KeyPath): Data[] {
  const value = valueAt(data, path);
  return (Array.isArray(value) ? value : isData(value) ? [value] : []).map((item: unknown) =>
    isData(item) ? item : {},
  );
}

/** With no value, the key goes, and so do the maps that this leaves empty. */
export function setAt(data: Data, path: KeyPath, value: unknown): void {
  const [key, ...rest] = path;
  if (rest.length > 0) {
    if (typeof data[key] !== "object" || data[key] === null) data[key] = typeof rest[0] === "number" ? [] : {};
    setAt(data[key] as Data, rest, value);
    if (value === undefined && !Array.isArray(data) && Object.keys(data[key] as Data).length === 0) delete data[key];
  } else if (value !== undefined) data[key] = value;
  else if (Array.isArray(data)) data[key] = null;
  else delete data[key];
}

/** Returns the new item's index. */
export function append(data: Data, path: KeyPath, item: Data): number {
  const items = [valueAt(data, path) ?? []].flat();
  setAt(data, path, [...items, item]);
  return items.length;
}

export function removeAt(data: Data, path: KeyPath, indices: number[]): void {
  if (indices.length === 0) return;
  const left = [valueAt(data, path) ?? []].flat().filter((_, i) => !indices.includes(i));
  setAt(data, path, left.length > 0 || path === PLATES ? left : undefined);
}

/** A lone row of stiffeners may stand without a list. */
export function rowPath(data: Data, plate: number, row: number): KeyPath {
  const path = [...PLATES, plate, "stiffeners"];
  return row === 0 && !Array.isArray(valueAt(data, path)) ? path : [...path, row];
}

export const nameOf = (plate: Data, index: number): string =>
  typeof plate.name === "string" || typeof plate.name === "number" ? String(plate.name) : `plate ${index + 1}`;

/** Where a plate's end is written: with the plate, or under `points`. */
export function endPath(data: Data, plate: number, end: "from" | "to"): KeyPath {
  const own = valueAt(data, [...PLATES, plate, end]);
  const named =
    (typeof own === "string" || typeof own === "number") && valueAt(data, [...POINTS, String(own)]) !== undefined;
  return named ? [...POINTS, String(own)] : [...PLATES, plate, end];
}

export const pointAt = (data: Data, path: KeyPath): Point | undefined => point.safeParse(valueAt(data, path)).data;

const ENDS = ["from", "to"] as const;

/** Each place where an end of a plate is written, once, with the point that it holds. */
function plateEnds(data: Data): { path: KeyPath; at: Point }[] {
  const paths = listAt(data, PLATES).flatMap((_, plate) => ENDS.map((end) => endPath(data, plate, end)));
  return [...new Map(paths.map((path) => [JSON.stringify(path), path])).values()].flatMap((path) => {
    const at = pointAt(data, path);
    return at ? { path, at } : [];
  });
}

/** A coordinate that does not move keeps its spelling. */
export function movePoint(data: Data, path: KeyPath, by: Point): void {
  pointAt(data, path)?.forEach(
    (value, axis) => by[axis] !== 0 && setAt(data, [...path, axis], +(value + by[axis]).toFixed(3)),
  );
}

export function moveJoint(data: Data, joint: Point, by: Point): void {
  for (const { path, at } of plateEnds(data)) if (distance(at, joint) <= JOINT_TOLERANCE) movePoint(data, path, by);
}

/** Whatever ends on these plates stays joined to them. `arcs` are those of them that are curved. */
export function movePlates(data: Data, plates: number[], arcs: Line[], by: Point): void {
  const chords = plates.map((plate) => ENDS.map((end) => pointAt(data, endPath(data, plate, end))));
  const lines = [...arcs, ...chords.flatMap(([from, to]) => (from && to ? straight(from, to) : []))];
  for (const { path, at } of plateEnds(data))
    if (lines.some((line) => distance(line.pointAt(line.nearest(at)), at) <= JOINT_TOLERANCE))
      movePoint(data, path, by);
}

/** It takes the thickness and the steel of the last plate. Returns its index. */
export function addPlate(data: Data, from?: Point, to?: Point, arc = false): number {
  const plates = listAt(data, PLATES);
  const { thickness = 12, material = Object.keys(data.materials ?? {})[0] ?? "AH32" } = plates.at(-1) ?? {};
  let number = plates.length + 1;
  while (plates.some((plate, i) => nameOf(plate, i) === `plate ${number}`)) number++;
  // A quarter of a circle.
  const radius = arc && from && to ? Math.round(distance(from, to) / Math.SQRT2) : undefined;
  return append(data, PLATES, { name: `plate ${number}`, from, to, radius, thickness, material });
}

export function removePlates(data: Data, indices: number[]): void {
  const plates = listAt(data, PLATES);
  const names = plates.map(nameOf);
  const cracks = listAt(data, ["cracks"]);
  // A plate with no name is known by its number, which is about to change.
  for (const [i, plate] of plates.entries())
    if (cracks.some((crack) => crack.plate === names[i])) plate.name ??= names[i];
  const lost = [...cracks.keys()].filter((i) => indices.some((plate) => names[plate] === String(cracks[i].plate)));
  removeAt(data, ["cracks"], lost);
  removeAt(data, PLATES, indices);
}

/** Its cracks go with it. */
export function renamePlate(data: Data, index: number, name: unknown): void {
  const plates = listAt(data, PLATES);
  const before = nameOf(plates[index], index);
  setAt(data, [...PLATES, index, "name"], name);
  if (plates.some((plate, i) => nameOf(plate, i) === before)) return;
  for (const crack of listAt(data, ["cracks"]))
    if (String(crack.plate) === before) crack.plate = nameOf(plates[index], index);
}

const USUAL_SPACING = 800;

/** Evenly along the plate, or for a further row halfway between the first row's. */
export function addStiffeners(data: Data, plate: number, profile: string): void {
  const [from, to] = ENDS.map((end) => pointAt(data, endPath(data, plate, end)));
  const length = from && to ? distance(from, to) : 2 * USUAL_SPACING;
  const path = [...PLATES, plate, "stiffeners"];
  const [earlier] = listAt(data, path);
  const spacing =
    size.safeParse(earlier?.spacing).data ?? Math.ceil(length / Math.max(2, Math.ceil(length / USUAL_SPACING)));
  if (earlier) append(data, path, { profile, first: Math.round(spacing / 2), spacing });
  else setAt(data, path, { profile, spacing });
}

export const rounded = (at: Point): Point => moved([0, 0], [Math.round(at[0]), Math.round(at[1])], 1);

/** What is typed into a field, as a file would hold it. Text that is no number is left for the model's own checks. */
export function typed(entry: string): string | number | undefined {
  const plain = entry
    .trim()
    .replace("−", "-")
    .replace(/^(-?\d+),(\d{1,2})$/, "$1.$2");
  return plain === "" ? undefined : /^[+-]?(\d+\.?\d*|\.\d+)$/.test(plain) ? Number(plain) : plain;
}
