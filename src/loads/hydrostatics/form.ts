// The hull's form, as sections along the ship. Lengths are in m: x forward from the aft perpendicular, and a
// draught up from the base.
import { interpolate, locate } from "../../numerics/interpolate.js";

export interface HullSection {
  /** The height of its lowest point. */
  keel: number;
  /** Immersed, m². */
  area(draught: number): number;
  /** At the waterline, from side to side. */
  breadth(draught: number): number;
  /** For one between two stations, whose keels may differ: those stations, each with its weight. */
  between?: [section: HullSection, weight: number][];
}

export interface HullForm {
  aft: number;
  fore: number;
  /** Between perpendiculars. */
  length: number;
  /** Of the deck, above which there is no buoyancy. */
  depth: number;
  sectionAt(x: number): HullSection;
}

export interface Slice {
  from: number;
  to: number;
  /** The middle, where the section is taken. */
  x: number;
  section: HullSection;
}

export function sliceHull(form: HullForm, count: number): Slice[] {
  const at = (i: number): number => form.aft + ((form.fore - form.aft) * i) / count;
  return Array.from({ length: count }, (_, i) => {
    const x = at(i + 0.5);
    return { from: at(i), to: at(i + 1), x, section: form.sectionAt(x) };
  });
}

/** The immersed volume in m³, and its centre, for a waterline at any height along the ship. */
export function immersion(
  slices: Slice[],
  depth: number,
  draughtAt: (x: number, index: number) => number,
): { volume: number; centre: number } {
  let [volume, moment] = [0, 0];
  slices.forEach(({ from, to, x, section }, i) => {
    const part = section.area(Math.min(depth, draughtAt(x, i))) * (to - from);
    volume += part;
    moment += part * x;
  });
  return { volume, centre: moment / volume };
}

/** A section that fills `fullness` of its breadth times `design`, the draught above which its sides are upright. */
export function shapedSection(breadth: number, design: number, fullness: number): HullSection {
  // A full section rounds off towards the keel. A fine one is hollow.
  const full = fullness >= 0.5;
  const power = full ? fullness / Math.max(1e-9, 1 - fullness) : 1 / Math.max(1e-9, fullness) - 1;
  const height = (draught: number): number => Math.min(1, Math.max(0, draught / design));
  return {
    keel: 0,
    breadth: (draught) => breadth * (full ? 1 - (1 - height(draught)) ** power : height(draught) ** power),
    area(draught) {
      const h = height(draught);
      const shaped = full ? h - (1 - (1 - h) ** (power + 1)) / (power + 1) : h ** (power + 1) / (power + 1);
      return breadth * (design * shaped + Math.max(0, draught - design));
    },
  };
}

const keelOf = (heights: number[], sizes: number[]): number =>
  sizes.some((size) => size > 0) ? heights[Math.max(0, sizes.findIndex((size) => size > 0) - 1)] : Infinity;

/** Straight lines between half-breadths at rising waterlines, and upright sides above the last. */
export function offsetSection(waterlines: number[], halfBreadths: number[]): HullSection {
  const areas = [0];
  for (let i = 1; i < waterlines.length; i++) {
    areas.push(areas[i - 1] + (halfBreadths[i - 1] + halfBreadths[i]) * (waterlines[i] - waterlines[i - 1]));
  }
  const breadth = (draught: number): number =>
    draught < waterlines[0] ? 0 : 2 * interpolate(waterlines, halfBreadths, draught);
  return {
    keel: keelOf(waterlines, halfBreadths),
    breadth,
    area(draught) {
      if (draught <= waterlines[0]) return 0;
      const { index, share } = locate(waterlines, draught);
      const below = share === 1 ? index + 1 : index;
      return areas[below] + (halfBreadths[below] + breadth(draught) / 2) * (draught - waterlines[below]);
    },
  };
}

/** From a Bonjean curve: areas at rising draughts, of which the first is zero. The breadth is its slope. */
export function bonjeanSection(draughts: number[], areas: number[]): HullSection {
  const middles = draughts.slice(1).map((draught, i) => (draught + draughts[i]) / 2);
  const slopes = draughts.slice(1).map((draught, i) => (areas[i + 1] - areas[i]) / (draught - draughts[i]));
  return {
    keel: keelOf(draughts, areas),
    breadth: (draught) => interpolate(middles, slopes, draught),
    area: (draught) => interpolate(draughts, areas, draught) + slopes.at(-1)! * Math.max(0, draught - draughts.at(-1)!),
  };
}

/** Straight lines between the sections at rising stations. */
export function betweenStations(stations: number[], sections: HullSection[]): HullForm["sectionAt"] {
  return (x) => {
    const { index, share } = locate(stations, x);
    const [aft, fore] = [sections[index], sections[index + 1]];
    return {
      keel: Math.min(aft.keel, fore.keel),
      between: [
        [aft, 1 - share],
        [fore, share],
      ],
      area: (draught) => (1 - share) * aft.area(draught) + share * fore.area(draught),
      breadth: (draught) => (1 - share) * aft.breadth(draught) + share * fore.breadth(draught),
    };
  };
}
