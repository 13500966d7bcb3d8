// Figures for the check ship and the seas are from `waves` in bench/check-values.py, with the closed-form response.
import { describe, expect, test } from "vitest";
import { parseModel } from "../../src/input/parse.js";
import { vesselOf } from "../../src/loads/hydrostatics/vessel.js";
import { combinations } from "../../src/loads/sea/combination.js";
import { gumbelExceedance, longTerm, seaCases } from "../../src/loads/sea/long-term.js";
import * as areas from "../../src/loads/sea/sea-areas.js";
import { spreadOver, unitSpectrum } from "../../src/loads/sea/spectra.js";
import { irregularSeas } from "../../src/loads/sea/statistics.js";
import { closedFormMoment } from "../../src/loads/waves/closed-form.js";
import { longTermMoment, waveLoads } from "../../src/loads/waves/wave-loads.js";
import { evenlySpaced } from "../../src/numerics/interpolate.js";
import { nk1974 } from "../../src/rules/historic/nk-1974.js";
import { ruleWaveMoments } from "../../src/rules/iacs/hull-girder.js";
import { expectWithin } from "../support/close.js";
import { AKITA_TANKERS, CHECK_SHIP } from "./ships.js";

const sum = (list) => list.reduce((total, value) => total + value);
const quick = (sea, ship = CHECK_SHIP) => longTermMoment(parseModel({ ship, sea: { method: "closed-form", ...sea } }));

/** The check ship's moment at 1e-8, with every sea state counting alike however fast its cycles. */
function unweighted(scatter, spreading) {
  const frequencies = evenlySpaced(0.1, 2.5, 241);
  const response = irregularSeas({ frequencies, speed: 0, spectrum: "pierson-moskowitz", spreading })((heading) =>
    frequencies.map((frequency) => closedFormMoment(CHECK_SHIP, 0, heading, frequency)),
  );
  return longTerm((...sea) => ({ ...response(...sea), rate: 1 }), seaCases(scatter, evenlySpaced(0, 345, 24))).level(
    1e-8,
  );
}

test.each(["pierson-moskowitz", "issc"])("the %s spectrum has its height and period", (kind) => {
  const moment = (order) => sum(evenlySpaced(0.01, 60, 6000).map((w) => 0.01 * w ** order * unitSpectrum(kind, 9, w)));
  expectWithin(4 * Math.sqrt(moment(0)), 1, 1e-4);
  expectWithin(2 * Math.PI * Math.sqrt(moment(0) / moment(2)), 9, 0.003);
});

// One over the integral of the cosine's power from -90° to 90°.
test.each([
  ["cos2", 2 / Math.PI],
  ["cos3", 3 / 4],
  ["cos4", 8 / (3 * Math.PI)],
])("%s spreading has its published constant", (spreading, constant) => {
  const { share } = spreadOver(spreading, 90).find(({ heading }) => heading === 90);
  expectWithin(share / (Math.PI / 12), constant, 1e-3);
});

test("three hours of a head sea", () => {
  const model = parseModel({
    ship: CHECK_SHIP,
    sea: { method: "closed-form", states: [{ height: 14.5, period: 11.5 }] },
  });
  const [state] = waveLoads(vesselOf(model), model.sea).shortTerm;
  expectWithin(state.standardDeviation, 1631, 0.002);
  expectWithin(state.responsePeriod, 14.83, 0.002);
  expectWithin(state.largest, 5923, 0.002);
});

test("under way, cycles come at the frequency of encounter", () => {
  const seas = irregularSeas({ frequencies: [0.49, 0.5, 0.51], speed: 9.81, spectrum: "issc", spreading: "none" });
  const narrow = seas(() => [0, 1, 0]);
  expectWithin(narrow(10, 180).rate, 0.75 / (2 * Math.PI), 1e-9);
  expectWithin(narrow(10, 0).rate, 0.25 / (2 * Math.PI), 1e-9);
});

describe("responses that are added with their phases", () => {
  const seaway = { frequencies: evenlySpaced(0.2, 2, 91), speed: 0, spectrum: "issc", spreading: "none" };
  const cases = seaCases({ rows: [4], columns: [8], values: [[1]] }, [120]);
  const turned = (angle, parity = 1) => ({
    parity,
    values: () => seaway.frequencies.map(() => [Math.cos(angle), Math.sin(angle)]),
  });
  const level = (parts, factors) => combinations(seaway, cases, parts)(factors).level(1e-8);
  // Each part is the wave itself, whose deviation is a quarter of its significant height.
  const alone = Math.sqrt(2 * Math.log(1e8));

  test.each([0, 1, Math.PI / 2, 2.5])("follow the law of cosines at %d rad", (angle) => {
    expectWithin(level([turned(0), turned(angle)], [3, 4]), alone * Math.sqrt(25 + 24 * Math.cos(angle)), 0.005);
  });

  test("add for half of the time if one changes sign with the side of the waves", () => {
    expectWithin(level([turned(0), turned(0, -1)], [3, -4]), 7 * Math.sqrt(2 * Math.log(0.5e8)), 0.005);
  });

  test("are uncorrelated in a head sea that spreads evenly to both sides", () => {
    const [spread, ahead] = [
      { ...seaway, spreading: "cos2" },
      seaCases({ rows: [4], columns: [8], values: [[1]] }, [180]),
    ];
    const lateral = {
      parity: -1,
      values: (heading) => seaway.frequencies.map(() => [Math.sin((heading * Math.PI) / 180), 0]),
    };
    // The mean of sin² under cos² spreading is a quarter.
    expectWithin(combinations(spread, ahead, [turned(0), lateral])([1, 2]).level(1e-8), alone * Math.SQRT2, 0.005);
  });
});

describe("the North Atlantic", () => {
  test("has its total and its means", () => {
    const { rows, columns, values } = areas.NORTH_ATLANTIC;
    const total = (weight) => sum(values.flatMap((row, i) => row.map((count, j) => count * weight(i, j))));
    expectWithin(
      total(() => 1),
      1e5,
      1e-9,
    );
    expect(total((i) => rows[i]) / 1e5).toBeCloseTo(3.407, 3);
    expect(total((_, j) => columns[j]) / 1e5).toBeCloseTo(8.862, 3);
  });

  test("gives the long-term distribution, its fit and the annual maximum", () => {
    const { exceedance, weibull, annual } = quick({});
    [1375, 3064, 4870, 6663].forEach((expected, i) => expectWithin(exceedance.moment[2 * i], expected, 0.003));
    expectWithin((31_557_600 * 0.425) / annual.cycles, 12.64, 0.003);
    expectWithin(weibull.shape, 0.876, 0.003);
    expectWithin(weibull.scale, 241.6, 0.005);
    expectWithin(annual.mode, 4870, 0.003);
    expectWithin(annual.scale, 401, 0.003);
    expectWithin(annual.mean, 4870 + 0.5772 * 401, 0.003);
    expectWithin(annual.sd, 1.28255 * 401, 0.003);
    expectWithin(gumbelExceedance(annual, annual.mode), 1 - 1 / Math.E, 1e-12);
    expectWithin(unweighted(areas.NORTH_ATLANTIC, "cos2"), 6732, 0.003);
  });
});

describe("Abrahamsen's sea", () => {
  test("has his probabilities", () => {
    const above = (height) => sum(areas.VISUAL_CLASSES.map((sea) => areas.visualExceedance(sea, height)));
    expectWithin(above(0), 1, 1e-9);
    expectWithin(above(10), 0.002479, 3e-4);
    expectWithin(sum(areas.abrahamsenScatter().values.flat()), 1, 1e-6);
  });

  test.each([
    [1.1, 5.8, 1.9, 7.04],
    [2.2, 6.5, 3.13, 7.38],
    [4.9, 8.3, 5.57, 8.15],
    [7.4, 9.5, 7.5, 8.64],
    [8.5, 10.4, 8.27, 8.95],
  ])("converts %d m and %d s as his Table 2 does", (height, period, significant, zeroCrossing) => {
    expect(Math.abs(areas.significantHeight(height) - significant)).toBeLessThan(0.03);
    expect(Math.abs(areas.zeroCrossingPeriod(period) - zeroCrossing)).toBeLessThan(0.05);
  });

  test("gives the check ship's moment with his labels, and with them moved", () => {
    expectWithin(unweighted(areas.abrahamsenScatter(evenlySpaced(4, 18, 8)), "cos3"), 5410, 0.01);
    expectWithin(unweighted(areas.abrahamsenScatter(), "cos3"), 5840, 0.01);
  });
});

describe("the user's scatter diagram", () => {
  const one = (height, period) => ({ rows: [height], columns: [period], values: [[7]] });

  test("of one sea state gives Rayleigh's law", () => {
    const { moment, weibull } = quick({ scatter: one(14.5, 11.5), headings: [180] });
    expectWithin(moment, 1631 * Math.sqrt(2 * Math.log(1e8)), 0.002);
    expectWithin(weibull.shape, 2, 1e-5);
  });

  test("may be in peak periods", () => {
    const peak = 11.5 * ((5 * Math.PI) / 4) ** 0.25;
    const { moment } = quick({ scatter: one(14.5, peak), scatterPeriod: "peak", headings: [180] });
    expectWithin(moment, 1631 * Math.sqrt(2 * Math.log(1e8)), 0.002);
  });

  test("is refused if it is negative, empty or the wrong way round", () => {
    expect(() => quick({ scatter: { ...one(3, 8), values: [[-1]] } })).toThrow(/height 3, period 8 is negative/);
    expect(() => quick({ scatter: { ...one(3, 8), values: [[0]] } })).toThrow(/every occurrence is zero/);
    expect(() => quick({ scatter: one(8, 3) })).toThrow(/rows must be significant heights/);
  });
});

test.each(AKITA_TANKERS)("Akita's tanker $name takes about 1.4 times NK's moment", ({ name, ship, sea, speed }) => {
  const rule = nk1974(ship).waveMoment;
  expectWithin(longTermMoment(parseModel({ ship, sea })).moment / rule, 1.4, 0.15);
  // The closed form, evaluated apart from this code, gives 0.86 to 0.90 for the deep K and L, and 1.09 to 1.29 for the rest.
  const [least, most] = "KL".includes(name) ? [0.855, 0.905] : [1.085, 1.295];
  expect(quick({ ...sea, speed }, ship).moment / rule).toBeGreaterThan(least);
  expect(quick({ ...sea, speed }, ship).moment / rule).toBeLessThan(most);
});

test.each([
  [90, 14, 7.5, 5.8, 0.72],
  [120, 14, 9, 4.5, 0.48],
  [175, 25.4, 15.4, 9.5, 0.57],
  [300, 60, 30, 20, 1],
  [383, 59, 30, 16, 0.7],
])("a ship of %d m, from her dimensions alone, takes about the IACS sagging moment", (...sizes) => {
  const [length, breadth, depth, draught, blockCoefficient] = sizes;
  const ship = { length, breadth, depth, draught, blockCoefficient };
  expectWithin(longTermMoment(parseModel({ ship })).moment, ruleWaveMoments(ship).sagging, 0.3);
});
