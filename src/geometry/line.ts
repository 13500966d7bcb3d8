// A plate's mid-plane in the section: a straight line or an arc, measured along its length.
import type { Point } from "../model/model.js";

export interface Line {
  length: number;
  /** Signed: positive where the line turns left. Zero if straight. */
  curvature: number;
  pointAt(along: number): Point;
  /** The unit direction of travel. */
  tangentAt(along: number): Point;
  /** The distance along the line of its nearest point to `point`. */
  nearest(point: Point): number;
}

export const distance = (a: Point, b: Point): number => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);
export const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1];
export const cross = (a: Point, b: Point): number => a[0] * b[1] - a[1] * b[0];
export const minus = (a: Point, b: Point): Point => [a[0] - b[0], a[1] - b[1]];
export const moved = (point: Point, direction: Point, by: number): Point => [
  point[0] + by * direction[0],
  point[1] + by * direction[1],
];
export const leftOf = (direction: Point): Point => [-direction[1], direction[0]];
export const mirror = (point: Point): Point => [-point[0], point[1]];

const clamp = (value: number, most: number): number => Math.min(most, Math.max(0, value));

export function straight(from: Point, to: Point): Line {
  const length = distance(from, to);
  const tangent: Point = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
  return {
    length,
    curvature: 0,
    pointAt: (along) => moved(from, tangent, along),
    tangentAt: () => tangent,
    nearest: (point) => clamp(dot(minus(point, from), tangent), length),
  };
}

/** The shorter arc between two points that bulges away from `inside`. */
export function arc(from: Point, to: Point, radius: number, inside: Point): Line {
  const chord = straight(from, to);
  const left = leftOf(chord.tangentAt(0));
  const turn = dot(minus(inside, from), left) >= 0 ? 1 : -1;
  const half = Math.asin(Math.min(1, chord.length / 2 / radius));
  const centre = moved(chord.pointAt(chord.length / 2), left, turn * radius * Math.cos(half));
  const crown = moved([0, 0], left, -turn);
  const forward = chord.tangentAt(0);
  const radial = (along: number): Point => {
    const angle = along / radius - half;
    return moved(moved([0, 0], crown, Math.cos(angle)), forward, Math.sin(angle));
  };
  return {
    length: 2 * half * radius,
    curvature: turn / radius,
    pointAt: (along) => moved(centre, radial(along), radius),
    tangentAt: (along) => moved([0, 0], leftOf(radial(along)), turn),
    nearest: (point) => {
      const offset = minus(point, centre);
      return radius * clamp(Math.atan2(dot(offset, forward), dot(offset, crown)) + half, 2 * half);
    },
  };
}

/** Cuts the stretch from `start` to `end` into pieces that are as good as straight. */
export function straightCuts(line: Line, start: number, end: number): number[] {
  const count = Math.max(1, Math.ceil((Math.abs(line.curvature * (end - start)) * 180) / Math.PI / 2));
  const cuts = [start];
  for (let i = 1; i <= count; i++) cuts.push(start + ((end - start) * i) / count);
  return cuts;
}
