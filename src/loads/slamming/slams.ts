// How often the bottom forward leaves the water and meets it again hard, by Ochi's theory as Abrahamsen uses it.
import { GRAVITY, radians } from "../../base/constants.js";
import { remembered } from "../../base/remembered.js";
import type { SeaStateInput } from "../../model/schema/sea.js";
import { magnitude } from "../../numerics/complex.js";
import { draughtAt, inStillWater } from "../hydrostatics/still-water.js";
import type { Condition, Vessel } from "../hydrostatics/vessel.js";
import { longTerm, SECONDS_A_YEAR } from "../sea/long-term.js";
import { irregularSeas, type IrregularResponse, type UnitResponse } from "../sea/statistics.js";
import { StripTheory, type VerticalResponse } from "../waves/strip-theory.js";
import { stripsOf } from "../waves/strips.js";
import type { WaveLoads } from "../waves/wave-loads.js";
import { formFactor, keelHeight, slammingPressure, slammingScantlings, type BottomFraming } from "./bottom.js";

/** In lengths from the aft perpendicular. */
const STATIONS = [0.7, 0.75, 0.8, 0.85, 0.9, 0.95];
/** Heave and pitch alone need fewer strips than the loads do. */
const STRIPS = 20;
/** Of one cycle's exceeding the design pressure: about twice a year. */
const SLAMMING_PROBABILITY = 1e-6;

/** The least speed of re-entry that makes a slam, m/s. Model-recalled, unverified. */
export const thresholdVelocity = (length: number): number => 0.093 * Math.sqrt(GRAVITY * length);

/** From the relative motion to its velocity, in the cycles that lift a keel at `draught` out of the water. */
export function reentry({ variance, rate }: UnitResponse, draught: number): UnitResponse {
  return { variance: variance * (2 * Math.PI * rate) ** 2, rate, onset: draught ** 2 / (2 * variance) };
}

/** Equation 15, for one cycle in a sea of this significant height. */
export const slamProbability = ({ variance, onset = 0 }: UnitResponse, height: number, threshold: number): number =>
  Math.exp(-(onset + threshold ** 2 / (2 * variance)) / height ** 2);

/** Every list has a value for each station. */
export interface ConditionSlams {
  name: string;
  /** Of the keel, m. */
  draught: number[];
  /** That one cycle is a slam, over all seas, and slams in a whole year at sea in this condition. */
  probability: number[];
  perYear: number[];
  /** The design values: m/s, kPa, mm and cm³. They are 0 where slams are rarer than the design probability. */
  velocity: number[];
  pressure: number[];
  thickness: number[];
  modulus: number[];
  states: (SeaStateInput & { probability: number[]; perHour: number[] })[];
}

export interface Slamming {
  /** The stations, m forward of the aft perpendicular. */
  x: number[];
  threshold: number;
  framing: BottomFraming;
  conditions: ConditionSlams[];
}

function conditionSlams(
  vessel: Vessel,
  condition: Condition,
  waves: WaveLoads,
  given: SeaStateInput[],
  { x, threshold, framing }: Omit<Slamming, "conditions">,
): ConditionSlams {
  const { form, ship, sailing } = vessel;
  const { seaway, cases, response } = waves;
  const { speed } = seaway;
  // Relative motion has no sharp resonance, so every other frequency serves.
  const frequencies = seaway.frequencies.filter((_, i) => i % 2 === 0);
  const draughts = inStillWater(form, condition).draught;
  const known = condition === sailing ? response.full : undefined;
  const theory = known ? undefined : new StripTheory(stripsOf(form, condition, draughts, STRIPS), condition.density);
  const motions = remembered((heading): VerticalResponse[] =>
    frequencies.map(
      (frequency, i) => theory?.meet({ speed, heading, frequency }).vertical() ?? known!.at(heading)[2 * i].vertical,
    ),
  );
  const inSeas = irregularSeas({ ...seaway, frequencies });
  const sections = x.map((at) => form.sectionAt(at));
  const draught = x.map((at, i) => Math.max(0, draughtAt(draughts, form.length, at) - keelHeight(sections[i])));
  const velocities = x.map((at, i): IrregularResponse => {
    const lever = at - (form.aft + form.fore) / 2;
    const relative = inSeas((heading) =>
      motions(heading).map(({ heave, pitch }, k) => {
        const phase = (frequencies[k] ** 2 / GRAVITY) * Math.cos(radians(heading)) * lever;
        return magnitude([
          heave[0] + lever * pitch[0] - Math.cos(phase),
          heave[1] + lever * pitch[1] + Math.sin(phase),
        ]);
      }),
    );
    return (period, heading) => reentry(relative(period, heading), draught[i]);
  });
  const distributions = velocities.map((velocity) => longTerm(velocity, cases));
  const probability = distributions.map((distribution) => distribution.exceedance(threshold));
  const velocity = distributions.map((distribution, i) =>
    probability[i] < SLAMMING_PROBABILITY ? 0 : distribution.level(SLAMMING_PROBABILITY),
  );
  const pressure = velocity.map((own, i) => slammingPressure(own, formFactor(sections[i], ship.draught)));
  const scantlings = pressure.map((own) => slammingScantlings(own, framing));
  const states = given.length > 0 ? given : [{ ...distributions.at(-1)!.dominant(threshold), hours: 3 }];
  return {
    name: condition.name,
    draught,
    probability,
    perYear: probability.map((chance, i) => chance * distributions[i].rate * SECONDS_A_YEAR),
    velocity,
    pressure: pressure.map((own) => 1000 * own),
    thickness: scantlings.map(({ thickness }) => thickness),
    modulus: scantlings.map(({ modulus }) => modulus),
    states: states.map((state) => {
      const units = velocities.map((own) => own(state.period, state.heading));
      const chances = units.map((unit) => slamProbability(unit, state.height, threshold));
      return { ...state, probability: chances, perHour: chances.map((chance, i) => 3600 * chance * units[i].rate) };
    }),
  };
}

/** In every condition at sea. With no `states`, each is given the one that brings it most slams. */
export function slamming(vessel: Vessel, waves: WaveLoads, states: SeaStateInput[], framing: BottomFraming): Slamming {
  const { ship, conditions, sailing } = vessel;
  const common = {
    x: STATIONS.map((share) => share * ship.length),
    threshold: thresholdVelocity(ship.length),
    framing,
  };
  const atSea = conditions.includes(sailing) ? conditions.filter(({ harbour }) => !harbour) : [sailing];
  return { ...common, conditions: atSea.map((condition) => conditionSlams(vessel, condition, waves, states, common)) };
}
