import { expect, test } from "vitest";
import { parseModel } from "../../src/input/parse.js";
import { betweenStations, offsetSection } from "../../src/loads/hydrostatics/form.js";
import { formFactor, keelHeight, slammingPressure, slammingScantlings } from "../../src/loads/slamming/bottom.js";
import { reentry, slamProbability, thresholdVelocity } from "../../src/loads/slamming/slams.js";
import { analyseLoads } from "../../src/studies/loading/analyse-loads.js";
import { expectWithin } from "../support/close.js";

const KP_PER_CM2 = 0.0980665;

test("Ochi's probability, for a motion of 2.5 m and 2 m/s at a draught of 6 m", () => {
  const unit = reentry({ variance: 2.5 ** 2, rate: 2 / 2.5 / (2 * Math.PI) }, 6);
  expectWithin(thresholdVelocity(160), 3.684, 2e-4);
  // exp(-36/12.5 - 3.684²/8).
  expectWithin(slamProbability(unit, 1, thresholdVelocity(160)), 0.010286, 2e-4);
});

test("the pressure on Ochi's Mariner, whose c is 0.0325 where the form factor is 1.55", () => {
  const wedge = offsetSection([0, 10], [0, 15.5]);
  expectWithin(slammingPressure(5, formFactor(wedge, 9)), 2 * 0.0325 * 25 * KP_PER_CM2, 0.002);
});

test("between two stations, a raked bottom keeps its breadth and rises evenly", () => {
  const flat = (keel) => offsetSection([keel, 10], [9, 9]);
  const section = betweenStations([0, 4], [flat(1), flat(3)])(1);
  expect([keelHeight(section), formFactor(section, 6)]).toEqual([1.5, expect.closeTo(9 / 0.9, 9)]);
});

test("Abrahamsen's scantlings for 40 m of water", () => {
  const pressure = (40 * 1.025 * 9.80665) / 1000;
  const { thickness, modulus } = slammingScantlings(pressure, { spacing: 600, span: 2000, yield: 2400 * KP_PER_CM2 });
  expectWithin(thickness, 12.37, 1e-3);
  expectWithin(modulus, 400, 1e-9);
  // A strip with three hinges.
  expectWithin(thickness, 300 * Math.sqrt(pressure / (2400 * KP_PER_CM2)), 0.005);
});

test("in one sea state, the long-term figures are those of equations 15 and 16, in every condition", () => {
  const state = { height: 9, period: 8.5, heading: 180 };
  const { slamming } = analyseLoads(
    parseModel({
      ship: { length: 160, breadth: 23, depth: 13, draught: 9, blockCoefficient: 0.68 },
      loading: {
        lightship: [{ mass: 6000, from: 0, to: 160, centre: 76 }],
        conditions: [
          { name: "loaded", weights: [{ mass: 16_000, from: 20, to: 140 }] },
          { name: "ballast", weights: [{ mass: 6000, from: 20, to: 140 }] },
          { name: "alongside", harbour: true },
        ],
      },
      sea: { scatter: { rows: [9], columns: [8.5], values: [[1]] }, headings: [180], speed: 10, states: [state] },
    }),
  );
  const [loaded, ballast] = slamming.conditions;
  expect(slamming.conditions.map(({ name }) => name)).toEqual(["loaded", "ballast"]);
  for (const { probability, perYear, states } of [loaded, ballast]) {
    expectWithin(probability[5], states[0].probability[5], 1e-9);
    expectWithin(perYear[5], 8766 * states[0].perHour[5], 1e-9);
    expect(probability).toEqual(probability.toSorted((a, b) => a - b));
  }
  expect(ballast.probability[5]).toBeGreaterThan(loaded.probability[5]);
  // With σv = 2πν σr, the exponent -ln P = (d² (2πν)² + v²)/(2σv²) is linear in v².
  const rate = (2 * Math.PI * ballast.states[0].perHour[5]) / (3600 * ballast.probability[5]);
  const [lifted, start] = [(ballast.draught[5] * rate) ** 2, slamming.threshold ** 2];
  expectWithin(
    (lifted + ballast.velocity[5] ** 2) / (lifted + start),
    Math.log(1e-6) / Math.log(ballast.probability[5]),
    1e-5,
  );
});
