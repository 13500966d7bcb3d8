// The drawing's tools. A click and a typed point do the same.
import { batch, signal } from "@preact/signals";
import { distance, mirror, moved } from "../geometry/line.js";
import { JOINT_TOLERANCE } from "../geometry/members.js";
import type { Point } from "../model/model.js";
import { point, pointOrPoints } from "../model/schema/fields.js";
import { valueAt } from "../model/schema/validate.js";
import {
  addPlate,
  append,
  endPath,
  listAt,
  movePlates,
  movePoint,
  PLATES,
  pointAt,
  rounded,
  removeAt,
  removePlates,
  setAt,
  type Data,
} from "./edits.js";
import { notice } from "./file.js";
import { itemAt, memberAt } from "./pointer.js";
import { isSelected, scene, selected, selection, spaces, type Item, type Scene } from "./scene.js";
import { edit, reading, text } from "./text.js";

export const TOOLS = {
  select: {
    name: "Select",
    key: "v",
    hint: "Click to select, with Shift for several. Drag a joint or a plate to move it.",
  },
  plate: { name: "Plate", key: "p", hint: "Click or type each corner in turn. Esc ends the run." },
  arc: { name: "Arc", key: "a", hint: "Click or type its two ends, and then set its radius." },
  crack: { name: "Crack", key: "c", hint: "Click or type a point on a plate." },
  damage: { name: "Damage", key: "d", hint: "Click or type two opposite corners." },
};

export type Tool = keyof typeof TOOLS;

export const tool = signal<Tool>("select");
/** The first point of what is being drawn. */
export const anchor = signal<Point | undefined>(undefined);

export function chooseTool(next: Tool): void {
  [tool.value, anchor.value] = [next, undefined];
}

export function select(item: Item | undefined, toggle: boolean): void {
  const others = selection.value.filter(({ kind, index }) => kind !== item?.kind || index !== item.index);
  if (!toggle) selection.value = item ? [item] : [];
  else if (item) selection.value = isSelected(item.kind, item.index) ? others : [...others, item];
}

export function selectAllPlates(): void {
  selection.value = listAt(reading.value.data, PLATES).map((_, index) => ({ kind: "plate", index }));
}

/** A symmetric section is entered on one side, so a plate that is drawn on the other goes there. */
function onOwnSide(data: Data, ends: Point[]): Point[] {
  if (valueAt(data, ["section", "symmetric"]) !== true) return ends;
  const side = Math.sign(scene.value.plates.reduce((sum, { from, to }) => sum + from[0] + to[0], 0)) || 1;
  return ends.every(([y]) => y * side <= 0) ? ends.map((end) => moved([0, 0], mirror(end), 1)) : ends;
}

/** A cambered deck is entered level, and so is whatever ends on it. */
export function asWritten(data: Data, drawn: Scene, at: Point): Point {
  const cambered = drawn.members.filter(
    ({ plate, line }) => line.curvature !== 0 && listAt(data, PLATES)[drawn.inFile(plate)].radius === undefined,
  );
  const deck = memberAt({ ...drawn, members: cambered }, at, JOINT_TOLERANCE);
  const level = deck && pointAt(data, endPath(data, drawn.inFile(deck.plate), "from"));
  return level ? [at[0], level[1]] : at;
}

function addCrack(at: Point, reach: number): void {
  const member = memberAt(scene.value, at, reach);
  if (!member) return void (notice.value = "A crack must lie on a plate.");
  const { plates, inFile } = scene.value;
  const { name } = plates[member.plate];
  // A crack knows its plate by name alone.
  const plate = plates.filter((one) => one.name === name).length > 1 ? `${name} ${inFile(member.plate) + 1}` : name;
  edit((data) => {
    if (plate !== name) setAt(data, [...PLATES, inFile(member.plate), "name"], plate);
    const index = append(data, ["cracks"], { plate, at: Math.round(member.line.nearest(at)), length: 100 });
    select({ kind: "crack", index }, false);
  });
  chooseTool("select");
}

export function usePoint(at: Point, reach: number, toggle = false): void {
  const [kind, from] = [tool.value, anchor.value];
  if (kind === "select") return select(itemAt(scene.value, at, reach), toggle);
  if (kind === "crack") return batch(() => addCrack(at, reach));
  if (!from) return void (anchor.value = at);
  if (distance(from, at) <= JOINT_TOLERANCE) return void (anchor.value = undefined);
  batch(() => {
    edit((data) => {
      const [start, end] = onOwnSide(
        data,
        [from, at].map((end) => asWritten(data, scene.value, end)),
      );
      if (kind === "damage") select({ kind, index: append(data, ["damage"], { from, to: at }) }, false);
      else select({ kind: "plate", index: addPlate(data, start, end, kind === "arc") }, false);
    });
    if (kind === "damage") chooseTool("select");
    else anchor.value = at;
  });
}

/** `y, z` in mm or with units, or with @ from the last point. */
export function typedPoint(entry: string): Point | undefined {
  const bare = entry.replace("@", "").trim();
  const at = point.safeParse(bare.split(/[,;]/.test(bare) ? /\s*[,;]\s*/ : /\s+/)).data;
  return at && entry.includes("@") ? moved(anchor.value ?? [0, 0], at, 1) : at;
}

/** Plates move by `by` on the side that is entered, and damage by `asSeen`. */
export function moveSelection(data: Data, { members, inFile }: Scene, by: Point, asSeen: Point = by): void {
  const arcs = members.filter(
    ({ plate, line, mirrored }) => !mirrored && line.curvature !== 0 && isSelected("plate", inFile(plate)),
  );
  movePlates(
    data,
    selected("plate"),
    arcs.map(({ line }) => line),
    by,
  );
  for (const index of selected("damage"))
    for (const end of ["from", "to"]) movePoint(data, ["damage", index, end], asSeen);
}

/** Returns the function that moves plates from where they are now, as one step to undo. Compartments stay in their spaces. */
export function reshaper(): (change: (data: Data) => void) => void {
  const [gesture, named] = [{ from: text.value! }, spaces.value.filter(({ compartment }) => compartment !== undefined)];
  return (change) => {
    edit(change, gesture);
    const left = named.flatMap((before) => {
      const [now, other] = spaces.value.filter(({ walls }) => walls === before.walls);
      return now && !other && now.compartment !== before.compartment ? { before, now } : [];
    });
    if (left.length === 0) return;
    edit((data) => {
      change(data);
      for (const { before, now } of left) {
        const path = ["compartments", before.compartment!, "at"];
        const several = pointAt(data, path) ? [] : [pointOrPoints.parse(valueAt(data, path)).findIndex(before.holds)];
        setAt(data, [...path, ...several], rounded(now.at));
      }
    }, gesture);
  };
}

export function removeSelection(): void {
  const compartments = selected("space").flatMap((space) => spaces.value[space]?.compartment ?? []);
  batch(() => {
    edit((data) => {
      removeAt(data, ["cracks"], selected("crack"));
      removeAt(data, ["damage"], selected("damage"));
      removeAt(data, ["compartments"], compartments);
      removePlates(data, selected("plate"));
    });
    selection.value = [];
  });
}

/** Names the selected spaces as compartments of this kind. With none, the kind is left to be assumed. */
export function setCompartments(kind: unknown): void {
  const chosen = selected("space").flatMap((index) => spaces.value[index] ?? []);
  edit((data) => {
    if (kind === undefined)
      return removeAt(
        data,
        ["compartments"],
        chosen.flatMap(({ compartment }) => compartment ?? []),
      );
    for (const { compartment, at } of chosen) {
      if (compartment === undefined) append(data, ["compartments"], { kind, at: rounded(at) });
      else setAt(data, ["compartments", compartment, "kind"], kind);
    }
  });
}
