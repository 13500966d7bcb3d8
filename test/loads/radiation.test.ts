import { describe, expect, test } from "vitest";
import { offsetSection, shapedSection } from "../../src/loads/hydrostatics/form.js";
import { contourOf, facetsOf } from "../../src/loads/waves/contour.js";
import { radiation } from "../../src/loads/waves/radiation.js";
import { ADDED, sectionForces, tableRow, WAVE } from "../../src/loads/waves/section-forces.js";
import { evenlySpaced } from "../../src/numerics/interpolate.js";
import { expectWithin } from "../support/close.js";

const { PI } = Math;

/** Added masses and dampings over the density, solved afresh for each wave number. */
function solver(contour) {
  const [solve, facets] = [radiation(contour), facetsOf(contour)];
  return (K) => {
    const row = tableRow(facets, solve(K));
    return { added: (motion) => row[ADDED[motion]], damping: (motion) => -row[ADDED[motion] + 1] };
  };
}

describe("a half circle", () => {
  const heights = evenlySpaced(0, PI / 2, 400).map((angle) => 1 - Math.cos(angle));
  const section = offsetSection(
    heights,
    heights.map((z) => Math.sqrt(1 - (1 - z) ** 2)),
  );
  const solve = solver(contourOf(section, 1, 60));

  // Ursell's (1949) added mass in heave over the displaced mass. Model-recalled, unverified.
  test.each([
    [PI / 6, 0.632],
    [PI / 4, 0.592],
    [PI / 2, 0.673],
    [(2 * PI) / 3, 0.738],
    [(3 * PI) / 4, 0.762],
    [PI, 0.818],
    [(5 * PI) / 4, 0.859],
    [(3 * PI) / 2, 0.883],
  ])("has the classical added mass at Ka = %d", (Ka, expected) => {
    expectWithin(solve(Ka).added("heave") / (PI / 2), expected, 0.01);
  });

  test("has the classical added mass and damping at Ka = 1", () => {
    // Model-recalled, unverified.
    expectWithin(solve(1).added("heave") / (PI / 2), 0.605, 0.002);
    expectWithin(solve(1).damping("heave") / (PI / 2), 0.3963, 0.002);
  });

  test("meets the asymptotes of long and short waves", () => {
    // Ursell's: a logarithmic added mass, and 1 - 4/(3π Ka). Model-recalled, unverified.
    expectWithin(solve(1e-4).added("heave"), (4 / PI) * (-Math.log(1e-4) + 1.5 - 2 * Math.LN2 - 0.5772157), 0.002);
    expectWithin(solve(10).added("heave") / (PI / 2), 1 - 4 / (30 * PI), 0.01);
    // Under a rigid surface it sways as half of a whole cylinder.
    expectWithin(solve(1e-4).added("sway"), PI / 2, 0.002);
  });

  test("moves no water by turning about its centre, so roll about its keel is sway", () => {
    const { added } = solve(0.7);
    expectWithin(added("roll"), added("sway"), 0.002);
    expectWithin(added("swayRoll"), -added("sway"), 0.002);
  });
});

describe.each([
  ["a box", 20, 8, 1],
  ["a loaded tanker", 48, 20, 0.99],
  ["a tanker in ballast", 48, 5, 0.98],
  ["a fine bow", 4, 20, 0.6],
  ["a V section", 20, 20, 0.45],
])("%s", (_, breadth, draught, fullness) => {
  const section = shapedSection(breadth, draught, fullness);
  const [contour, fine] = [contourOf(section, draught), contourOf(section, draught, 64)];
  const scale = Math.max(breadth / 2, draught);

  test("is damped by just the energy that the force of a beam sea implies (Haskind and Newman)", () => {
    const [solve, forces] = [solver(fine), sectionForces(fine)];
    for (const motion of ["heave", "sway", "roll"]) {
      // At rows of the table, whose interpolation is tested below.
      const wavenumbers = [7, 11, 13, 15, 16].map((row) => (0.01 * 800 ** (row / 19)) / scale);
      const most = Math.max(...wavenumbers.map((K) => solve(K).damping(motion)));
      for (const K of wavenumbers) {
        const wave = forces.wave(K)(1);
        const [re, im] = [0, 1].map(
          (part) => wave[WAVE.pressure[motion] + part] + K * wave[WAVE.momentum[motion] + part],
        );
        expect(Math.abs(re * re + im * im - solve(K).damping(motion)) / most, `${motion} ${K * scale}`).toBeLessThan(
          0.005,
        );
      }
    }
  });

  test("has the added mass that its damping implies (Kramers and Kronig), past the irregular frequencies", () => {
    const solve = solver(contour);
    const step = 0.1;
    // a(K) - a(∞) is the principal value of ∫ b(k) / (k - K) dk / π. Steps in ln k that straddle K give it.
    const integral = (K) =>
      evenlySpaced(-10 + step / 2, 5 - step / 2, 150).reduce(
        (sum, at) => sum + (solve(K * Math.exp(at)).damping("heave") * step) / (1 - Math.exp(-at)),
        0,
      );
    const [low, high] = [0.3 / scale, 3 / scale];
    expectWithin(solve(high).added("heave") + (integral(low) - integral(high)) / PI, solve(low).added("heave"), 0.01);
  });

  test("is within 3% of a solution with far more panels and no table", () => {
    const [solve, forces, out] = [solver(fine), sectionForces(contour), Array(ADDED.length).fill(0)];
    for (const motion of ["heave", "sway", "roll"]) {
      const size = (K) => Math.hypot(solve(K).added(motion), solve(K).damping(motion));
      for (const K of [0.2, 0.8, 2].map((reduced) => reduced / scale)) {
        forces.added(K, out);
        expectWithin(Math.hypot(out[ADDED[motion]], out[ADDED[motion] + 1]), size(K), 0.03, motion);
      }
    }
  });
});
