// What the drawing shows of the text, as far as that can be made out, and what is selected in it.
import { computed, signal } from "@preact/signals";
import { layOut } from "../geometry/layout.js";
import { mirror } from "../geometry/line.js";
import { sectionMembers, type Member } from "../geometry/members.js";
import { arrangementOf, pointIn } from "../geometry/compartments.js";
import type { Model, Plate, Point } from "../model/model.js";
import { COMPARTMENT_KINDS, type CompartmentKind } from "../model/schema/compartments.js";
import { pointOrPoints } from "../model/schema/fields.js";
import { faultsOf, withoutStandIns, type Fault } from "../report/draw/drawing-faults.js";
import { outlinesOf, type Outline } from "../report/draw/drawing.js";
import { listAt } from "./edits.js";
import { reading } from "./text.js";

/** `index` is in the file's list of that kind. A space's is in the scene's. */
export interface Item {
  kind: "plate" | "space" | "crack" | "damage";
  index: number;
}

export const selection = signal<Item[]>([]);

export const isSelected = (kind: Item["kind"], index: number): boolean =>
  selection.value.some((item) => item.kind === kind && item.index === index);

export const selected = (kind: Item["kind"]): number[] =>
  selection.value.filter((item) => item.kind === kind).map(({ index }) => index);

export interface Scene {
  model?: Model;
  plates: Plate[];
  members: Member[];
  outlines: Outline[];
  faults: Fault[];
  /** The index in the file of a plate that is drawn. */
  inFile: (plate: number) => number;
}

export const scene = computed((): Scene => {
  const { model, mistakes, keptPlates } = reading.value;
  const inFile = (plate: number): number => keptPlates?.[plate] ?? plate;
  if (!model?.section?.plates.length) return { plates: [], members: [], outlines: [], faults: [], inFile };
  const members = sectionMembers(model.section);
  const faults = faultsOf({ model, mistakes, keptPlates });
  const plates = model.section.plates.map((plate, index) =>
    withoutStandIns(
      plate,
      faults.filter((fault) => fault.plate === index),
    ),
  );
  return { model, plates, members, outlines: outlinesOf(members, plates), faults, inFile };
});

/** A space of the section, with its mirror image. */
export interface Space {
  /** A point inside it. */
  at: Point;
  outlines: Point[][];
  holds: (point: Point) => boolean;
  /** The plates round it, by which it is known once they have moved. */
  walls: string;
}

/** They are found from the plates alone, so that a compartment with a mistake can still be selected. */
const bareSpaces = computed((): Space[] => {
  const { model, mistakes } = reading.value;
  if (!model?.section || mistakes.some(({ path = [] }) => path.length === 0 || path[0] === "section")) return [];
  const bare = { ...model, damage: [], compartments: undefined };
  const layout = layOut(bare);
  const arrangement = arrangementOf(bare, layout);
  const { at: spaceAt, outlines } = arrangement.spaces;
  const { symmetric } = model.section;
  return arrangement.compartments.flatMap(({ spaces: [own] }): Space[] => {
    const at = pointIn(arrangement, layout, own);
    const both = [...new Set([own, symmetric ? spaceAt(mirror(at)) : own])];
    if (both.length > 1 && at[0] < 0) return [];
    const holds = (point: Point): boolean => both.includes(spaceAt(point));
    const walls = layout.slots.flatMap(({ member }, slot) =>
      arrangement.spaces.faces[slot].includes(own) ? member.plate : [],
    );
    return [
      {
        at,
        holds,
        walls: [...new Set(walls)].sort((a, b) => a - b).join(),
        outlines: both.filter((space) => space >= 0).map((space) => outlines[space]),
      },
    ];
  });
});

/** With the index and the kind of each one's entry under `compartments`, if it has one. */
export const spaces = computed((): (Space & { compartment?: number; kind?: CompartmentKind })[] => {
  const entries = listAt(reading.value.data, ["compartments"]);
  const points = entries.map(({ at }) => pointOrPoints.safeParse(at).data ?? []);
  return bareSpaces.value.map((space) => {
    const compartment = points.findIndex((own) => own.some(space.holds));
    if (compartment < 0) return space;
    return { ...space, compartment, kind: COMPARTMENT_KINDS.find((kind) => kind === entries[compartment].kind) };
  });
});
