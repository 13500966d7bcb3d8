// The plates of the whole section, mirrored and placed, with their stiffeners.
import type { Profile } from "../materials/profile.js";
import type { Plate, Point, Section, Side } from "../model/model.js";
import { arc, distance, dot, leftOf, minus, mirror, moved, straight, type Line } from "./line.js";

/** Plates this near each other are joined, mm. */
export const JOINT_TOLERANCE = 3;

/** A stretch of one member, with `start` below `end`. */
export interface Stretch {
  member: Member;
  start: number;
  end: number;
}

/** A longitudinal that is entered as plates. */
export interface Rib {
  shape: Profile["shape"];
  /** The cosine of its lean. */
  upright: number;
  web: Stretch[];
  flange: Stretch[];
}

export interface PlacedStiffener {
  /** Indices in the plate's `stiffeners`, and in that group's `at`, unless it is a rib. */
  group: number;
  index: number;
  along: number;
  toe: Point;
  /** The web's unit direction. */
  direction: Point;
  rib?: Rib;
}

/** A plate or its mirror image. */
export interface Member {
  plate: number;
  mirrored: boolean;
  line: Line;
  stiffeners: PlacedStiffener[];
  openings: NonNullable<Plate["openings"]>;
}

/** A stiffener on an opening's edge is not in it, and so needs a `margin`. */
export const inOpening = ({ openings }: Member, along: number, margin: number = 0): boolean =>
  openings.some(([start, end]) => along > start + margin && along < end - margin);

export type Course = Pick<Plate, "from" | "to" | "radius" | "bulge">;

/** The centroid of the plates' chords, whatever their thickness. */
export function sectionCentre({ plates, symmetric }: { plates: Course[]; symmetric: boolean }): Point {
  let [girth, y, z] = [0, 0, 0];
  for (const plate of plates) {
    const length = distance(plate.from, plate.to) * (symmetric && !onCentreline(plate) ? 2 : 1);
    girth += length;
    y += (length * (plate.from[0] + plate.to[0])) / 2;
    z += (length * (plate.from[1] + plate.to[1])) / 2;
  }
  return [symmetric ? 0 : y / girth, z / girth];
}

function onCentreline({ from, to, radius }: Course): boolean {
  return radius === undefined && Math.max(Math.abs(from[0]), Math.abs(to[0])) <= JOINT_TOLERANCE / 2;
}

export function plateLine(course: Course, centre: Point): Line {
  const { from, to, radius, bulge } = course;
  if (radius === undefined) return straight(from, to);
  if (!bulge) return arc(from, to, radius, centre);
  return arc(from, to, radius, moved(from, leftOf(minus(to, from)), -sideSign(course, bulge, [0, 0], centre)));
}

/** 1 for the left of the plate's chord, -1 for its right, and 0 if `side` points along it. */
export function sideSign(plate: Course, side: Side | undefined, toe: Point, centre: Point): number {
  const left = leftOf(moved([0, 0], minus(plate.to, plate.from), 1 / distance(plate.from, plate.to)));
  if (side === undefined) {
    const offset = dot(minus(centre, plate.from), left);
    // A plate through the centre has no side towards it.
    if (Math.abs(offset) > JOINT_TOLERANCE) return Math.sign(offset);
    return Math.abs(left[1]) > 1e-3 ? Math.sign(left[1]) : Math.sign(left[0]);
  }
  const y = Math.abs(toe[0]) > JOINT_TOLERANCE ? toe[0] : plate.from[0] + plate.to[0];
  const outboard = y < -JOINT_TOLERANCE ? -left[0] : left[0];
  const towards = side === "up" ? left[1] : side === "down" ? -left[1] : side === "outboard" ? outboard : -outboard;
  return Math.abs(towards) < 1e-3 ? 0 : Math.sign(towards);
}

/** The plainest word for the left of a chord (`sign` 1) or its right (-1), at a point of it. */
export function sideNamed(course: Course, toe: Point, sign: number): Side | undefined {
  const [y, z] = minus(course.to, course.from);
  const sides: Side[] = Math.abs(y) > Math.abs(z) ? ["up", "down"] : ["inboard", "outboard"];
  return sides.find((side) => sideSign(course, side, toe, toe) === sign);
}

function placeStiffeners(plate: Plate, line: Line, centre: Point): PlacedStiffener[] {
  const placed: PlacedStiffener[] = [];
  plate.stiffeners.forEach(({ at, side }, group) =>
    at.forEach((given, index) => {
      const along = Math.min(given, line.length);
      const toe = line.pointAt(along);
      const direction = moved([0, 0], leftOf(line.tangentAt(along)), sideSign(plate, side, toe, centre) || 1);
      placed.push({ group, index, along, toe, direction });
    }),
  );
  return placed;
}

export function sectionMembers(section: Section): Member[] {
  const centre = sectionCentre(section);
  return section.plates.flatMap((plate, index): Member[] => {
    const line = plateLine(plate, centre);
    const { openings = [] } = plate;
    const given = { plate: index, mirrored: false, line, stiffeners: placeStiffeners(plate, line, centre), openings };
    if (!section.symmetric || onCentreline(plate)) return [given];
    const images = given.stiffeners
      .filter(({ toe, direction }) => Math.abs(toe[0]) > JOINT_TOLERANCE / 2 || Math.abs(direction[0]) > 0.25)
      .map(({ group, index, along, toe, direction }) => ({
        group,
        index,
        along,
        toe: mirror(toe),
        direction: mirror(direction),
      }));
    const image = plateLine(
      { from: mirror(plate.from), to: mirror(plate.to), radius: plate.radius, bulge: plate.bulge },
      centre,
    );
    return [given, { plate: index, mirrored: true, line: image, stiffeners: images, openings }];
  });
}
