// What lies under the pointer, and where it snaps to. `reach` is in mm.
import { distance } from "../geometry/line.js";
import type { Member } from "../geometry/members.js";
import type { Point } from "../model/model.js";
import { roundStep } from "../report/draw/sheet.js";
import { rounded } from "./edits.js";
import { spaces, type Item, type Scene } from "./scene.js";

const gapTo = ({ line }: Member, at: Point): number => distance(line.pointAt(line.nearest(at)), at);

function nearest<Value>(values: Value[], gapOf: (value: Value) => number, reach: number): Value | undefined {
  const gaps = values.map((value) => gapOf(value) || 0);
  const least = gaps.reduce((a, b) => Math.min(a, b), reach);
  return values[gaps.indexOf(least)];
}

export const memberAt = ({ members }: Scene, at: Point, reach: number): Member | undefined =>
  nearest(
    members.filter(({ line }) => line.length > 0),
    (member) => gapTo(member, at),
    reach,
  );

export interface Joint {
  at: Point;
  member: Member;
  end: "from" | "to";
}

export const jointsOf = (members: Member[]): Joint[] =>
  members
    .filter(({ line }) => line.length > 0)
    .flatMap((member): Joint[] => [
      { member, end: "from", at: member.line.pointAt(0) },
      { member, end: "to", at: member.line.pointAt(member.line.length) },
    ]);

export const jointAt = ({ members }: Scene, at: Point, reach: number): Joint | undefined =>
  nearest(jointsOf(members), (joint) => distance(joint.at, at), reach);

/** Where each crack is, if its plate is known. */
export const crackPoints = ({ model, members, plates }: Scene): (Point | undefined)[] =>
  (model?.cracks ?? []).map(({ plate, at }) =>
    members.find((member) => plates[member.plate].name === plate)?.line.pointAt(at),
  );

export const inBox = (at: Point, from: Point, to: Point): boolean =>
  at.every((value, axis) => (value - from[axis]) * (value - to[axis]) <= 0);

export function itemAt(scene: Scene, at: Point, reach: number): Item | undefined {
  const member = memberAt(scene, at, reach);
  const found: Item[] = [
    { kind: "crack", index: crackPoints(scene).findIndex((crack) => crack && distance(crack, at) < reach) },
    { kind: "plate", index: member ? scene.inFile(member.plate) : -1 },
    { kind: "damage", index: scene.model?.damage.findIndex(({ from, to }) => inBox(at, from, to)) ?? -1 },
    { kind: "space", index: spaces.value.findIndex(({ holds }) => holds(at)) },
  ];
  return found.find(({ index }) => index >= 0);
}

/** A round length that is a little less than the reach. */
export const gridStep = (reach: number): number => Math.max(1, roundStep(reach / 2));

/** To a joint; or else in line with one, with the axes or with the grid, and on to a plate if one is near. */
export function snapped(members: Member[], at: Point, reach: number, others: Point[] = []): Point {
  const joints = [...jointsOf(members).map((joint) => joint.at), ...others];
  const joint = nearest(joints, (one) => distance(one, at), reach);
  if (joint) return rounded(joint);
  const step = gridStep(reach);
  const lined = at.map((value, axis) => {
    const lines = [0, ...joints.map((one) => one[axis])];
    return nearest(lines, (line) => Math.abs(line - value), reach / 1.5) ?? step * Math.round(value / step);
  }) as Point;
  const member = nearest(
    members.filter(({ line }) => line.length > 0),
    (one) => gapTo(one, at),
    reach,
  );
  return rounded(member ? member.line.pointAt(member.line.nearest(lined)) : lined);
}
