// Profiles that a yard can buy or build. The rolled sizes are model-recalled from the usual European and Japanese ranges,
// and unverified.
import { profileArea } from "../materials/profile.js";
import { parseProfile, type NamedProfile } from "./profile.js";

/** Heights, each with its thicknesses. */
const BULB_FLATS: Record<number, number[]> = {
  60: [4, 5, 6],
  80: [5, 6, 7],
  100: [6, 7, 8],
  120: [6, 7, 8],
  140: [7, 8, 9, 10],
  160: [7, 8, 9, 11.5],
  180: [8, 9, 10, 11.5],
  200: [9, 10, 11, 12],
  220: [10, 11, 12],
  240: [10, 11, 12],
  260: [10, 11, 12, 13],
  280: [11, 12, 13],
  300: [11, 12, 13],
  320: [12, 13, 14],
  340: [12, 13, 14, 15],
  370: [13, 14, 15, 16],
  400: [14, 15, 16],
  430: [15, 17, 19, 20],
};

/** Height, flange width, and the thicknesses of web and flange. */
const ANGLES =
  "60x40x5/5 75x50x6/6 80x40x6/6 100x50x6/6 100x65x7/7 100x75x7/7 100x75x10/10 125x75x7/7 125x75x10/10 150x90x9/9 150x90x12/12 200x90x9/14 200x100x10/15 250x90x10/15 250x90x12/16 300x90x11/16 300x90x13/17 350x100x12/17 400x100x13/18 450x125x11.5/18";

const THICKNESSES = [4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 18, 20, 22, 25, 28, 30, 35, 40, 45, 50, 60, 70, 80];
const FLAT_HEIGHTS = [
  40, 50, 60, 70, 80, 90, 100, 110, 120, 130, 140, 150, 160, 180, 200, 220, 250, 280, 300, 350, 400, 450, 500, 600, 700,
  800,
];
const TEE_HEIGHTS = [
  150, 175, 200, 225, 250, 275, 300, 325, 350, 375, 400, 425, 450, 475, 500, 550, 600, 650, 700, 750, 800, 900, 1000,
];
const TEE_WEBS = [7, 8, 9, 10, 10.5, 11, 11.5, 12, 13, 14, 16, 18, 20];
const TEE_FLANGES =
  "75x10 75x12 90x12 100x12 100x15 125x15 125x18 150x16 150x20 150x25 175x25 200x25 200x30 250x30 250x40";

function tees(height: number): string[] {
  const webs = TEE_WEBS.filter((web) => height >= 15 * web && height <= 60 * web);
  return TEE_FLANGES.split(" ").flatMap((flange) => {
    const [width, thickness] = flange.split("x").map(Number);
    const suits = width >= 0.2 * height && width <= 0.6 * height;
    return webs
      .filter((web) => suits && web <= thickness && 2.5 * web >= thickness)
      .map((web) => `T ${height}x${web} + ${flange}`);
  });
}

/** The lightest first, and each once. */
export function byArea(profiles: NamedProfile[]): NamedProfile[] {
  const distinct = new Map(profiles.map((one) => [one.designation, one]));
  return [...distinct.values()].sort((a, b) => profileArea(a.profile) - profileArea(b.profile));
}

export function standardCatalogue(): NamedProfile[] {
  const names = [
    ...Object.entries(BULB_FLATS).flatMap(([height, webs]) => webs.map((web) => `HP ${height}x${web}`)),
    ...ANGLES.split(" ").map((size) => `L ${size}`),
    ...FLAT_HEIGHTS.flatMap((height) =>
      THICKNESSES.filter((web) => height >= 6 * web && height <= 20 * web).map((web) => `FB ${height}x${web}`),
    ),
    ...TEE_HEIGHTS.flatMap(tees),
  ];
  return byArea(names.map((name) => parseProfile(name) as NamedProfile));
}
