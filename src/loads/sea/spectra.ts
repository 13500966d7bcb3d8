// Wave spectra, and their spreading over direction.
import { GRAVITY, radians } from "../../base/constants.js";
import type { SeaInput } from "../../model/schema/sea.js";

/** Each kind of period over the zero-crossing one, in a Pierson-Moskowitz sea. */
export const PERIOD_RATIO = { "zero-crossing": 1, mean: 1.086, peak: 1.408 };

/** m²·s, for a significant height of 1 m, a zero-crossing period in s and a frequency in rad/s. */
export function unitSpectrum(kind: SeaInput["spectrum"], period: number, frequency: number): number {
  if (kind === "issc") {
    const mean = (2 * Math.PI) / (PERIOD_RATIO.mean * period);
    return (0.11 / mean) * (mean / frequency) ** 5 * Math.exp(-0.44 * (mean / frequency) ** 4);
  }
  const reduced = Math.PI ** 3 / (period * frequency) ** 4;
  return ((4 * reduced) / frequency) * Math.exp(-16 * reduced);
}

export interface RegularWave {
  /** The ship's, m/s. */
  speed: number;
  heading: number;
  frequency: number;
}

/** It is negative if she overtakes the wave. */
export const encounterFrequency = ({ speed, heading, frequency }: RegularWave): number =>
  frequency - (frequency ** 2 / GRAVITY) * speed * Math.cos(radians(heading));

export const HEADING_STEP = 15;

const COSINE_POWER = { cos2: 2, cos3: 3, cos4: 4 };

/** A heading in degrees as one from 0 to 180, since port and starboard respond alike. */
export function folded(heading: number): number {
  const turned = ((heading % 360) + 360) % 360;
  return +Math.min(turned, 360 - turned).toFixed(9);
}

export interface Direction {
  heading: number;
  /** -1 where the waves come from the other side of the ship. */
  side: number;
  /** Of the sea's energy. */
  share: number;
}

/** The directions into which a sea from `heading` spreads. */
export function spreadOver(spreading: SeaInput["spreading"], heading: number): Direction[] {
  if (spreading === "none") return [{ heading: folded(heading), side: 1, share: 1 }];
  const offsets = Array.from({ length: 180 / HEADING_STEP - 1 }, (_, i) => (i + 1) * HEADING_STEP - 90);
  const weights = offsets.map((offset) => Math.cos(radians(offset)) ** COSINE_POWER[spreading]);
  const total = weights.reduce((sum, weight) => sum + weight);
  return offsets.map((offset, i) => {
    const own = folded(heading) + offset;
    return { heading: folded(own), side: own < 0 || own > 180 ? -1 : 1, share: weights[i] / total };
  });
}
