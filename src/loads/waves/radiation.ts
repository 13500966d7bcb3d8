// A section that heaves, sways and rolls on deep water, by Green's theorem on panels of constant potential.
import { addTimes, complexLeastSquares, phasors, type Phasors } from "../../numerics/complex.js";
import { facetsOf, type Contour, type Facet } from "./contour.js";
import { sourceIntegrals } from "./wave-source.js";

/** Where the theorem is also applied on the waterplane inside the hull, which removes the irregular frequencies. */
const INSIDE = [0.15, 0.5, 0.8];

/** Each panel's potential on the side of positive y, for a unit velocity. Roll is about the base. */
export type Potentials = Record<"heave" | "sway" | "roll", Phasors>;

export const NORMAL = { heave: "normalZ", sway: "normalY", roll: "normalRoll" } as const satisfies Record<
  keyof Potentials,
  keyof Facet
>;

/** Heave is alike on both sides, and the other two are opposite. */
const FAMILIES = [
  { parity: 1, motions: ["heave"] },
  { parity: -1, motions: ["sway", "roll"] },
] as const;

/** Returns the solution for a wave number ω²/g, in 1/m. */
export function radiation(contour: Contour): (waveNumber: number) => Potentials {
  const facets = facetsOf(contour);
  const count = facets.length;
  const points = [...facets, ...INSIDE.map((share) => ({ y: share * contour.y[count], z: 0 }))];
  const views = points.map(({ y, z }) => [y, -y].map((side) => sourceIntegrals(contour, facets, side, z)));
  const widest = Math.max(...contour.y);
  const [single, double, mirroredSingle, mirroredDouble] = Array.from({ length: 4 }, () => phasors(count));
  const systems = FAMILIES.map(({ parity, motions }) => ({
    parity,
    columns: facets.map(() => phasors(points.length)),
    singles: facets.map(() => phasors(points.length)),
    normals: motions.map((motion) => facets.map((facet) => facet[NORMAL[motion]])),
  }));

  return (waveNumber) => {
    // The first irregular frequency is beyond a wave number of π over the breadth.
    const inside = Math.min(1, (waveNumber * widest) ** 2);
    views.forEach(([own, mirrored], row) => {
      own(waveNumber, single, double);
      mirrored(waveNumber, mirroredSingle, mirroredDouble);
      const weight = row < count ? 1 : inside;
      for (const { parity, columns, singles } of systems) {
        for (let j = 0; j < count; j++) {
          columns[j].re[row] = weight * (double.re[j] + parity * mirroredDouble.re[j]) + (j === row ? Math.PI : 0);
          columns[j].im[row] = weight * (double.im[j] + parity * mirroredDouble.im[j]);
          singles[j].re[row] = weight * (single.re[j] + parity * mirroredSingle.re[j]);
          singles[j].im[row] = weight * (single.im[j] + parity * mirroredSingle.im[j]);
        }
      }
    });
    const [heave, sway, roll] = systems.flatMap(({ columns, singles, normals }) => {
      const targets = normals.map((normal) => {
        const target = phasors(points.length);
        singles.forEach((column, j) => addTimes(target, column, normal[j], 0));
        return target;
      });
      return complexLeastSquares(columns, targets);
    });
    return { heave, sway, roll };
  };
}
