// From a linear response in regular waves to its extremes in a sea state, whose peaks follow Rayleigh's law.
// Results are in the response's own unit.
import { remembered } from "../../base/remembered.js";
import type { SeaInput, SeaStateInput } from "../../model/schema/sea.js";
import { encounterFrequency, spreadOver, unitSpectrum } from "./spectra.js";

export interface Seaway extends Pick<SeaInput, "spectrum" | "spreading"> {
  /** Rising, rad/s. */
  frequencies: number[];
  /** m/s. */
  speed: number;
}

/** The amplitude for 1 m of wave amplitude at each of the seaway's frequencies, for a heading from 0 to 180°. */
export type Transfer = (heading: number) => number[];

/** The response's variance for a significant height of 1 m, and its cycles a second. */
export interface UnitResponse {
  variance: number;
  rate: number;
  /** For a response that only some cycles have, such as a slam: their share is exp(-onset/Hs²). */
  onset?: number;
}

export type IrregularResponse = (period: number, heading: number) => UnitResponse;

/** A spectrum's area, and its second moment in the frequency of encounter. */
export interface SpectralMoments {
  m0: number;
  m2: number;
}

export const unitResponse = ({ m0, m2 }: SpectralMoments): UnitResponse => ({
  variance: Math.max(0, m0),
  rate: m0 > 0 && m2 > 0 ? Math.sqrt(m2 / m0) / (2 * Math.PI) : 0,
});

/**
 * Returns the function that prepares the product of two responses, in phase, for seas of any period and main heading.
 * Its `parity` is -1 if it changes sign with the side from which the waves come.
 */
export function spectralMoments(
  seaway: Seaway,
): (product: Transfer, parity?: number) => (period: number, heading: number) => SpectralMoments {
  const { frequencies, speed, spectrum, spreading } = seaway;
  const energies = remembered((period) =>
    frequencies.map((frequency, i) => {
      const band = ((frequencies[i + 1] ?? frequency) - (frequencies[i - 1] ?? frequency)) / 2;
      return band * unitSpectrum(spectrum, period, frequency);
    }),
  );
  const encounters = remembered((heading) =>
    frequencies.map((frequency) => encounterFrequency({ speed, heading, frequency })),
  );
  const directions = remembered((heading) => spreadOver(spreading, heading));
  return (product, parity = 1) => {
    const longCrested = remembered((heading) => {
      const [values, met] = [product(heading), encounters(heading)];
      return remembered((period) => {
        const energy = energies(period);
        let [m0, m2] = [0, 0];
        for (let i = 0; i < energy.length; i++) {
          const part = values[i] * energy[i];
          m0 += part;
          m2 += part * met[i] * met[i];
        }
        return { m0, m2 };
      });
    });
    return (period, main) => {
      let [m0, m2] = [0, 0];
      for (const { heading, side, share } of directions(main)) {
        const moments = longCrested(heading)(period);
        const weight = side < 0 ? parity * share : share;
        m0 += weight * moments.m0;
        m2 += weight * moments.m2;
      }
      return { m0, m2 };
    };
  };
}

/** Returns the function that prepares any response for seas of any period and main heading. */
export function irregularSeas(seaway: Seaway): (transfer: Transfer) => IrregularResponse {
  const momentsOf = spectralMoments(seaway);
  return (transfer) => {
    const moments = momentsOf((heading) => transfer(heading).map((amplitude) => amplitude * amplitude));
    return (period, heading) => unitResponse(moments(period, heading));
  };
}

export interface ShortTerm extends SeaStateInput {
  standardDeviation: number;
  /** The response's mean period, s. */
  responsePeriod: number;
  /** The most probable largest amplitude in the state's duration. */
  largest: number;
}

export function shortTerm(response: IrregularResponse, state: SeaStateInput): ShortTerm {
  const { variance, rate } = response(state.period, state.heading);
  const standardDeviation = state.height * Math.sqrt(variance);
  const largest = standardDeviation * Math.sqrt(2 * Math.log(Math.max(1, rate * 3600 * state.hours)));
  return { ...state, standardDeviation, responsePeriod: rate > 0 ? 1 / rate : 0, largest };
}
