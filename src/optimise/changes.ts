// What the optimiser has made of each member, as a list and as the data of a model file.
import { sectionOf } from "../geometry/layout.js";
import type { Model, Plate } from "../model/model.js";
import type { ModelFile } from "../model/schema/root.js";
import { spacingOf } from "./spacing.js";
import type { Variable } from "./variables.js";

export interface MemberChoice {
  plate: string;
  /** The plate's place in the file, from 1. */
  number: number;
  part: Variable["kind"];
  /** Of a profile: which of the plate's groups of stiffeners it is, from 1. */
  group?: number;
  /** Thickness and spacing are in mm. */
  before: number | string;
  after: number | string;
  /** The check that the next lighter choice fails, or why there is no such choice. */
  binding: string;
}

/** The plating's first, if its stiffeners' differ. */
const steelsOf = (plate: Plate): string =>
  [...new Set([plate, ...plate.stiffeners].map(({ material }) => material))].join(" and ");

const AT_BOUND: Record<Variable["kind"], string> = {
  thickness: "Its least thickness allowed",
  profile: "The lightest profile allowed",
  spacing: "Its widest spacing allowed",
  grade: "The weakest steel allowed",
};

export function choicesOf(
  given: Model,
  found: Model,
  variables: Variable[],
  binding: (string | undefined)[],
): MemberChoice[] {
  const choices = variables.flatMap((variable, i) => {
    const { kind } = variable;
    const places = kind === "profile" ? variable.groups : variable.plates.map((plate) => [plate, 0]);
    return places.map(([index, group]) => {
      const [before, after] = [given, found].map((model) => {
        const plate = sectionOf(model).plates[index];
        if (kind === "profile") return plate.stiffeners[group].designation;
        return kind === "spacing"
          ? spacingOf(plate.stiffeners.map(({ at }) => at))
          : kind === "grade"
            ? steelsOf(plate)
            : plate.thickness;
      });
      const member = {
        plate: sectionOf(given).plates[index].name,
        number: index + 1,
        part: kind,
        ...(kind === "profile" && { group: group + 1 }),
      };
      return { ...member, before, after, binding: binding[i] ?? AT_BOUND[kind] };
    });
  });
  return choices.sort((a, b) => a.number - b.number);
}

/** As a series if they are evenly spaced. */
function placesIn(at: number[]): object {
  const spacing = at[1] - at[0];
  return at.length > 2 && at.every((place, i) => place === at[0] + i * spacing)
    ? { first: at[0], spacing, count: at.length }
    : { at };
}

/** The file's data that gave the model `given`, with the scantlings of `found`. */
export function withScantlings(data: ModelFile, given: Model, found: Model): ModelFile {
  const plates = data.section!.plates.map((written, index) => {
    const [before, after] = [given, found].map((model) => sectionOf(model).plates[index]);
    const groups = [written.stiffeners ?? []].flat().map((group, i) => {
      const [old, own] = [before.stiffeners[i], after.stiffeners[i]];
      const { at: _at, y: _y, z: _z, first: _first, spacing: _spacing, count: _count, ...unplaced } = group;
      const ownSteel = group.material === undefined ? own.material !== after.material : own.material !== old.material;
      return {
        ...(own.at.join() === old.at.join() ? group : { ...unplaced, ...placesIn(own.at) }),
        ...(own.designation !== old.designation && { profile: own.designation }),
        ...(ownSteel && { material: own.material }),
      };
    });
    return {
      ...written,
      ...(after.thickness !== before.thickness && { thickness: after.thickness }),
      ...(after.material !== before.material && { material: after.material }),
      ...(written.stiffeners && { stiffeners: Array.isArray(written.stiffeners) ? groups : groups[0] }),
    };
  });
  return { ...data, section: { ...data.section, plates } };
}
