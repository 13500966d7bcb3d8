// The water's forces on a metre of hull, over its density. Lengths are in m, and roll is about the base.
import { remembered } from "../../base/remembered.js";
import { zeros } from "../../numerics/complex.js";
import { logSpaced } from "../../numerics/interpolate.js";
import { areaOf, facetsOf, type Contour, type Facet } from "./contour.js";
import { NORMAL, radiation, type Potentials } from "./radiation.js";

/** Places in a list of added masses. Each is complex: the real part, then minus the damping over the frequency. */
export const ADDED = { heave: 0, sway: 2, swayRoll: 4, roll: 6, length: 8 } as const;

/** Places in a list of a wave's forces. Each is complex. */
export const WAVE = {
  /** Of the undisturbed pressure, over g. */
  pressure: { heave: 0, sway: 2, roll: 4 },
  /** The momentum of the diffracted flow, over iω. */
  momentum: { heave: 6, sway: 8, roll: 10 },
  /** The undisturbed pressure on the section's own area, over g. */
  thrust: 12,
  length: 14,
} as const;

export interface SectionForces {
  breadth: number;
  area: number;
  /** The area times the height of its metacentre above the base. */
  metacentricMoment: number;
  /** Writes the added masses for motion whose frequency has this wave number. */
  added(waveNumber: number, out: number[]): void;
  /** For a wave of unit amplitude that crests on the centreline. `across` is the sine of its heading. */
  wave(waveNumber: number): (across: number) => number[];
}

const NO_WAVE = zeros(WAVE.length);

export const DRY: SectionForces = {
  breadth: 0,
  area: 0,
  metacentricMoment: 0,
  added: (_, out) => void out.fill(0),
  wave: () => () => NO_WAVE,
};

/** The wave number times the larger of half-breadth and draught, at which solutions are tabulated. */
const TABULATED = logSpaced(0.01, 8, 20);
const LOG_STEP = Math.log(TABULATED[1] / TABULATED[0]);

const MOTIONS = ["heave", "sway", "roll"] as const;

/** The added masses, and then each panel's three potentials. */
export function tableRow(facets: Facet[], potentials: Potentials): number[] {
  const row = zeros(ADDED.length + 6 * facets.length);
  facets.forEach((facet, j) => {
    const add = (at: number, motion: keyof Potentials, force: keyof Potentials, share: number = 1): void => {
      const weight = -2 * share * facet.length * facet[NORMAL[force]];
      row[at] += weight * potentials[motion].re[j];
      row[at + 1] += weight * potentials[motion].im[j];
    };
    MOTIONS.forEach((motion, m) => {
      add(ADDED[motion], motion, motion);
      row[ADDED.length + 6 * j + 2 * m] = potentials[motion].re[j];
      row[ADDED.length + 6 * j + 2 * m + 1] = potentials[motion].im[j];
    });
    add(ADDED.swayRoll, "sway", "roll", 0.5);
    add(ADDED.swayRoll, "roll", "sway", 0.5);
  });
  return row;
}

/** Fills `out` from the cubics through the four rows nearest to the fractional index `at`, level beyond the ends. */
function interpolateRows(rows: number[][], at: number, out: number[]): void {
  const first = Math.max(0, Math.min(rows.length - 4, Math.floor(at) - 1));
  const t = Math.max(0, Math.min(3, at - first));
  const outer = ((t - 1) * (t - 2)) / 6;
  const inner = (t * (t - 3)) / 2;
  const a = rows[first];
  const b = rows[first + 1];
  const c = rows[first + 2];
  const d = rows[first + 3];
  for (let i = 0; i < out.length; i++)
    out[i] = outer * (d[i] * t - a[i] * (t - 3)) + inner * (b[i] * (t - 2) - c[i] * (t - 1));
}

/** By Haskind's relation, the diffracted flow's momentum follows from the potentials of the section's own motions. */
function waveForces({ y, z }: Contour, facets: Facet[], row: number[], k: number): (across: number) => number[] {
  const decay = z.map((height) => Math.exp(k * height));
  const { pressure, momentum, thrust } = WAVE;
  return remembered((across) => {
    let lastCos = decay[0];
    let lastSin = 0;
    let [heave, sway, roll] = [0, 0, 0];
    const out = zeros(WAVE.length);
    for (let j = 0, at = ADDED.length; j < facets.length; j++, at += 6) {
      const { length, normalY, normalZ, normalRoll } = facets[j];
      const phase = k * across * y[j + 1];
      const cos = decay[j + 1] * Math.cos(phase);
      const sin = decay[j + 1] * Math.sin(phase);
      // The integral of exp(k z + i k y sin β) over the panel and its mirror image, in its even and odd parts.
      const rateRe = k * normalY;
      const rateIm = -k * across * normalZ;
      const square = rateRe * rateRe + rateIm * rateIm;
      const level = square * length * length < 1e-14;
      const over = 2 / square;
      const even = level ? length * (cos + lastCos) : ((cos - lastCos) * rateRe + (sin - lastSin) * rateIm) * over;
      const odd = level ? length * (sin + lastSin) : ((sin - lastSin) * rateRe - (cos - lastCos) * rateIm) * over;
      heave -= even * normalZ;
      sway += odd * normalY;
      roll += odd * normalRoll - (length * length * (sin - lastSin)) / 6;
      const evenFlow = even * normalZ - across * odd * normalY;
      const oddFlow = odd * normalZ + across * even * normalY;
      out[momentum.heave] += row[at] * evenFlow;
      out[momentum.heave + 1] += row[at + 1] * evenFlow;
      out[momentum.sway] += row[at + 3] * oddFlow;
      out[momentum.sway + 1] -= row[at + 2] * oddFlow;
      out[momentum.roll] += row[at + 5] * oddFlow;
      out[momentum.roll + 1] -= row[at + 4] * oddFlow;
      lastCos = cos;
      lastSin = sin;
    }
    out[pressure.heave] = heave;
    out[pressure.sway + 1] = sway;
    out[pressure.roll + 1] = roll;
    // By Gauss's theorem, from the pressures on the hull and on the waterline.
    const onWaterline = across === 0 ? 2 * y[facets.length] : (2 * lastSin) / (k * across);
    out[thrust] = (onWaterline - heave) / k;
    return out;
  });
}

export function sectionForces(contour: Contour): SectionForces {
  const facets = facetsOf(contour);
  const scale = Math.max(...contour.y, -contour.z[0]);
  const solve = radiation(contour);
  const rows = TABULATED.map((reduced) => tableRow(facets, solve(reduced / scale)));
  const placeOf = (waveNumber: number): number => Math.log((waveNumber * scale) / TABULATED[0]) / LOG_STEP;
  return {
    breadth: 2 * contour.y[facets.length],
    area: areaOf(facets),
    metacentricMoment: facets.reduce(
      (sum, { y, length, normalZ, normalRoll }) => sum - 2 * length * (y * normalRoll + (length ** 2 * normalZ) / 12),
      0,
    ),
    added(waveNumber, out) {
      const at = placeOf(waveNumber);
      interpolateRows(rows, at, out);
      // Beyond the table, the damping falls as that of a wall-sided section in sway does.
      const beyond = at - (rows.length - 1);
      if (beyond > 0) for (let i = 1; i < ADDED.length; i += 2) out[i] *= Math.exp(-2 * LOG_STEP * beyond);
    },
    wave: remembered((waveNumber) => {
      const row = zeros(rows[0].length);
      interpolateRows(rows, placeOf(waveNumber), row);
      return waveForces(contour, facets, row, waveNumber);
    }),
  };
}
