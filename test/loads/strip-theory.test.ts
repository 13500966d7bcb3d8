import { describe, expect, test } from "vitest";
import { againstPdstrip, frequencyOf, responsesOf, wigley } from "../../bench/waves/ships.js";
import { parseModel } from "../../src/input/parse.js";
import { offsetSection } from "../../src/loads/hydrostatics/form.js";
import { buoyancyOf } from "../../src/loads/hydrostatics/still-water.js";
import { blockFactor, closedFormMoment } from "../../src/loads/waves/closed-form.js";
import { girderLoadsAt } from "../../src/loads/waves/girder-loads.js";
import { ADDED, WAVE } from "../../src/loads/waves/section-forces.js";
import { StripTheory } from "../../src/loads/waves/strip-theory.js";
import { stripsOf } from "../../src/loads/waves/strips.js";
import { evenlySpaced } from "../../src/numerics/interpolate.js";
import { expectWithin } from "../support/close.js";
import { example } from "../support/sections.js";
import { BARGE, bargeData, CHECK_SHIP } from "./ships.js";

function verticalResponse(strips, density, speed, heading, frequency) {
  const response = new StripTheory(strips, density).meet({ speed, heading, frequency }).vertical();
  const moment = (x) => Math.hypot(...girderLoadsAt(strips, x).moment(response));
  return { heave: Math.hypot(...response.heave), pitch: Math.hypot(...response.pitch), moment };
}

/** A section that feels the wave at its mean depth, with an added mass that is the same at every frequency. */
const plainSection = (breadth, area, added) => ({
  breadth,
  area,
  added: (_, out) => out.fill(0).splice(ADDED.heave, 2, ...added),
  wave: (k) => () => {
    const [out, decay] = [Array(WAVE.length).fill(0), Math.exp((-k * area) / breadth)];
    out[WAVE.pressure.heave] = breadth * decay;
    out.splice(WAVE.momentum.heave, 2, ...added.map((part) => -part * decay));
    return out;
  },
});

test("the closed form", () => {
  // The factor is 0.5525² + 0.6 × 0.4475 × 1.5525. The moments here and in the next test are from bench/check-values.py.
  expectWithin(blockFactor(0.821), 0.7221, 1e-4);
  expectWithin(closedFormMoment(CHECK_SHIP, 0, 180, 0.44376), 707.5, 1e-4);
  expectWithin(closedFormMoment(CHECK_SHIP, 0, 150, 0.5), 512.8, 1e-4);
});

test("a box whose added mass is its own, with no damping, meets the closed form", () => {
  const box = { ...CHECK_SHIP, blockCoefficient: 1 };
  const area = 48.2 * 19.69;
  const forces = plainSection(48.2, area, [area, 0]);
  const strips = evenlySpaced(313 / 120, 313 - 313 / 120, 60).map((x) => ({ x, mass: 1.025 * area, forces }));
  const moment = (frequency) => verticalResponse(strips, 1.025, 0, 180, frequency).moment(313 / 2);
  expectWithin(closedFormMoment(box, 0, 180, frequencyOf(313)), 979.7, 1e-4);
  expectWithin(moment(frequencyOf(313)), 979.7, 0.002);
  expectWithin(moment(0.3), closedFormMoment(box, 0, 180, 0.3), 0.002);
});

test.each([180, 30])("under way at %d°, the load is that of the equation differentiated by hand", (heading) => {
  // Every strip has 0.8 of its mass as added mass, and all sizes fall off as 1 - X²/50² towards the ends.
  const [V, w, count, g] = [7, 0.8, 400, 9.81];
  const along = ((w * w) / g) * Math.cos((heading * Math.PI) / 180);
  const we = w - along * V;
  const X = evenlySpaced(-50 + 50 / count, 50 - 50 / count, count);
  const size = (x) => 1 - (x / 50) ** 2;
  const strips = X.map((x) => ({
    x: x + 50,
    mass: 0.4 * size(x),
    forces: plainSection(0.1 * size(x), 0.4 * size(x), [0.32 * size(x), -0.1 * size(x)]),
  }));
  const times = ([a, b], [c, d]) => [a * c - b * d, a * d + b * c];
  const sum = (list) => list.reduce(([a, b], [c, d]) => [a + c, b + d]);
  // f = inertia - a D²z + V a' Dz - g b z, for the relative motion z, a complex a, and D = i we - V d/dX.
  const load = (x, mass, z, Dz, DDz) =>
    sum([
      times([(we * we * mass - g * 0.1) * size(x), 0], z),
      times(times([(-V * 2 * x) / 2500, 0], [0.32, -0.1]), Dz),
      times([-0.32 * size(x), 0.1 * size(x)], DDz),
    ]);
  const [heave, pitch, wave] = [
    (x) => load(x, 0.4, [1, 0], [0, we], [-we * we, 0]),
    (x) => load(x, 0.4, [x, 0], [-V, we * x], [-we * we * x, -2 * V * we]),
    (x) => {
      const z = times([-Math.exp((-4 * w * w) / g), 0], [Math.cos(along * x), -Math.sin(along * x)]);
      return load(x, 0, z, times([0, w], z), times([-w * w, 0], z));
    },
  ].map((f) =>
    [() => 1, (x) => x, (x) => Math.min(x, 0)].map((arm) => sum(X.map((x) => times([arm(x) / 4, 0], f(x))))),
  );
  const minor = (p, q) => sum([times(p[0], q[1]), times([-1, 0], times(p[1], q[0]))]);
  const whole = sum([
    times(heave[2], minor(pitch, wave)),
    times(pitch[2], minor(wave, heave)),
    times(wave[2], minor(heave, pitch)),
  ]);
  const over = (value) => Math.hypot(...value) / Math.hypot(...minor(heave, pitch));
  const response = verticalResponse(strips, 1, V, heading, w);
  expectWithin(response.heave, over(minor(pitch, wave)), 0.002);
  expectWithin(response.pitch, over(minor(wave, heave)), 0.002);
  expectWithin(response.moment(50), over(whole) / 1000, 0.002);
});

describe("a loaded tanker", () => {
  const model = parseModel(example("tanker-loading.yaml"));
  const { at } = responsesOf(model, 0.05);

  test.each([0, 8])("at %d m/s has no load at her ends", (speed) => {
    for (const heading of [0, 45, 90, 135, 180]) {
      // At 9.81/8 rad/s she keeps pace with a following sea.
      for (const frequency of [0.2, 0.5, 0.8, 9.81 / 8, 2]) {
        for (const load of ["shear", "moment", "horizontal", "torque"]) {
          const within = at(speed, heading, frequency, 60)[load];
          for (const end of [0, 234])
            expect(at(speed, heading, frequency, end)[load]).toBeLessThanOrEqual(1e-9 * within);
        }
      }
    }
  });

  test.each([
    [0, 180],
    [0, 45],
    [0, 90],
    [8, 180],
    [8, 120],
    [8, 0],
  ])("at %d m/s and %d° follows a long wave, and is not loaded by it", (speed, heading) => {
    const waveLength = 1000 * 234;
    const response = at(speed, heading, frequencyOf(waveLength));
    const [along, across] = [Math.cos, Math.sin].map((part) => Math.abs(part((heading * Math.PI) / 180)));
    expectWithin(response.heave, 1, 0.005);
    expect(Math.abs((response.pitch * waveLength) / (2 * Math.PI) - along)).toBeLessThan(0.01 * Math.max(along, 0.5));
    expect(Math.abs((response.roll * waveLength) / (2 * Math.PI) - across)).toBeLessThan(0.01);
    if (speed === 0) expect(Math.abs(response.sway - across)).toBeLessThan(0.01);
    const [head, oblique] = [at(speed, 180, frequencyOf(234)), at(speed, 120, frequencyOf(117))];
    for (const load of ["moment", "axial"]) expect(response[load]).toBeLessThan(0.01 * head[load]);
    for (const load of ["horizontal", "torque"]) expect(response[load]).toBeLessThan(0.01 * oblique[load]);
  });

  test("needs no more strips", () => {
    const fine = responsesOf(model, 0.05, 240).at;
    expectWithin(at(8, 180, frequencyOf(234)).moment, fine(8, 180, frequencyOf(234)).moment, 0.01);
    for (const load of ["horizontal", "torque"])
      expectWithin(at(8, 120, frequencyOf(117))[load], fine(8, 120, frequencyOf(117))[load], 0.02);
  });
});

test("against PDSTRIP, at every speed and heading", () => {
  const { cases, stability, rolling } = againstPdstrip();
  expectWithin(stability.metacentricHeight, 2.96, 0.01);
  expectWithin((2 * Math.PI) / rolling.period, 0.369, 0.01);
  expect(cases.flatMap(({ compared }) => compared)).toHaveLength(42);
  for (const { knots, heading, compared } of cases) {
    for (const { name, peak, worst } of compared) {
      expectWithin(peak, 1, 0.05, `${name} at ${knots} knots and ${heading}°`);
      expect(worst).toBeLessThan(0.07);
    }
  }
});

// From Journée, report 0909 of Delft's Ship Hydromechanics Laboratory (1992), model III: Froude number, wave length over L,
// heave, and pitch times L/2π. docs/verification.md has the runs at higher speeds, which agree less.
test.each([
  [0, 1, 0.29, 0.57],
  [0, 1.5, 0.57, 0.57],
  [0, 2, 0.74, 0.5],
  [0.2, 1.75, 0.87, 0.69],
])("Wigley's hull at a Froude number of %d moves as in the tank in waves of %d L", (froude, ratio, heave, pitch) => {
  const found = wigley()(froude, ratio);
  expectWithin(found.heave, heave, 0.1);
  expectWithin(found.pitch, pitch, 0.15);
});

describe("a barge", () => {
  const barge = (condition) => {
    const data = bargeData();
    Object.assign(data.loading.conditions[0], condition);
    return parseModel(data);
  };
  const metacentre = BARGE.draught / 2 + BARGE.breadth ** 2 / (12 * BARGE.draught);

  test("has the stability of a box", () => {
    expectWithin(responsesOf(barge({ verticalCentre: 6 }), 0).stability.metacentricHeight, metacentre - 6, 1e-3);
  });

  test("rolls at resonance as far as her damping lets her", () => {
    const rollWith = (share) => {
      const { at, rolling } = responsesOf(barge({ verticalCentre: 7.5 }), share);
      return at(0, 90, (2 * Math.PI) / rolling.period).roll;
    };
    // The waves' own damping is the same in both, and adds to the share.
    const [light, heavy] = [1 / rollWith(0.05), 1 / rollWith(0.15)];
    const { rolling } = responsesOf(barge({ verticalCentre: 7.5 }), 0);
    const slope = (2 * Math.PI) ** 2 / (9.81 * rolling.period ** 2);
    // A long wave heels her by its slope, a little less at her depth, and resonance multiplies that by 1/(2 × share).
    const effective = 0.2 / (heavy - light) / slope;
    expect(effective).toBeGreaterThan(0.5);
    expect(effective).toBeLessThan(1);
    expectWithin(1 / rollWith(0.1), (light + heavy) / 2, 0.01);
  });

  test.each([
    [{ verticalCentre: 8.2 }, /no stability: her centre of gravity is 8.2 m .* metacentre 8.17 m/],
    [{ verticalCentre: 12.5 }, /outside the hull/],
    [{ verticalCentre: -1 }, /outside the hull/],
    [{ rollGyradius: 0.35 }, /rollGyradius must be from 2 to 20 m/],
  ])("is refused with %j", (condition, message) => {
    expect(() => responsesOf(barge(condition), 0)).toThrow(message);
  });
});

describe("against the 3-D panel method of bench/panel-method", () => {
  function responseOf(thinning) {
    const [breadth, draught] = [25 / thinning, 10 / thinning];
    const heights = evenlySpaced(0, draught, 81);
    const half = (x, z) => (breadth / 2) * (1 - (x / 100 - 1) ** 4) * (1 - (1 - z / draught) ** 8);
    const sectionAt = (x) =>
      offsetSection(
        heights,
        heights.map((z) => half(x, z)),
      );
    const form = { aft: 0, fore: 200, length: 200, depth: 2 * draught, sectionAt };
    const strips = stripsOf(form, { weights: buoyancyOf(form, 1.025, () => draught) }, { aft: draught, fore: draught });
    return (ratio, heading) => {
      const found = verticalResponse(strips, 1.025, 0, heading, frequencyOf(200 * ratio));
      return { heave: found.heave, pitch: (found.pitch * 100 * ratio) / Math.PI, moment: found.moment(100) };
    };
  }
  const [slender, ordinary] = [responseOf(25), responseOf(1)];

  // What wave_moment.py prints with the argument 25, and then with none.
  // Wave length over L, heading, heave, pitch over the wave's slope, and moment.
  test.each([
    [0.8, 180, 0.014, 0.225, 13.21],
    [1, 180, 0.196, 0.42, 12.11],
    [1, 135, 0.513, 0.471, 8.082],
    [1.5, 180, 0.557, 0.699, 7.592],
    [2, 135, 0.859, 0.642, 2.572],
  ])("a very slender hull agrees at λ/L = %d and %d°", (ratio, heading, heave, pitch, moment) => {
    const found = slender(ratio, heading);
    expect([found.heave, found.pitch]).toEqual([expect.closeTo(heave, 2), expect.closeTo(pitch, 2)]);
    expectWithin(found.moment, moment, 0.04);
  });

  test.each([
    [0.8, 180, 0.098, 0.26, 160.1],
    [1, 180, 0.22, 0.465, 171.2],
    [1, 135, 0.569, 0.524, 113.9],
    [1.5, 180, 0.574, 0.754, 138.3],
    [2, 135, 0.878, 0.68, 52.6],
  ])("an ordinary hull moves alike at λ/L = %d and %d°, and errs to a higher moment", (ratio, heading, ...panel) => {
    const found = ordinary(ratio, heading);
    expect([found.heave, found.pitch]).toEqual([expect.closeTo(panel[0], 1), expect.closeTo(panel[1], 1)]);
    expect(found.moment / panel[2]).toBeGreaterThan(0.97);
    expect(found.moment / panel[2]).toBeLessThan(1.3);
  });
});
