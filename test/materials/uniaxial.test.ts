import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { elasticPlastic } from "../../src/materials/curves/curve.js";
import { SectionSystem } from "../../src/analysis/section/system.js";
import {
  CRUSHED,
  ELONGATION,
  SHORTENING,
  STRETCHED,
  UNIAXIAL_HISTORY,
} from "../../src/materials/laws/uniaxial-layout.js";
import { LawTable, uniaxialStress } from "../../src/materials/laws/uniaxial.js";
import { criticalStrain, ruptureStrain } from "../../src/materials/rupture.js";

const envelope = {
  modulus: 200000,
  compression: { strain: [0, 0.001, 0.003], stress: [0, 200, 100] },
  tension: elasticPlastic(300, 200000),
};

/** The stress at each strain in turn, committing each. */
function stresses(strains, rupture?) {
  const table = new LawTable();
  const law = table.add(envelope, rupture);
  const [committed, trial] = [new Float64Array(UNIAXIAL_HISTORY), new Float64Array(UNIAXIAL_HISTORY)];
  const out = { stress: 0, tangent: 0 };
  return strains.map((strain) => {
    uniaxialStress(table.toArray(), law, strain, committed, trial, 0, out);
    committed.set(trial);
    return Math.round(out.stress * 1e6) / 1e6 + 0;
  });
}

describe("the law with history", () => {
  it("follows its curves, and stays level after their last points", () => {
    expect(stresses([-0.0005, -0.002, -0.01])).toEqual([-100, -150, -100]);
    expect(stresses([0.001, 0.01])).toEqual([200, 300]);
  });

  it("unloads elastically from a collapsed state, and reloads to where it left the curve", () => {
    expect(stresses([-0.002, -0.0015, -0.001, -0.002, -0.003])).toEqual([-150, -50, 50, -150, -100]);
  });

  it("buckles from the length to which it was stretched", () => {
    expect(stresses([0.0035, 0.002, 0.001, 0])).toEqual([300, 0, -200, -150]);
  });

  it("carries no tension once torn, but closes in compression", () => {
    expect(stresses([0.001, 0.004, 0.0005, -0.0005, 0.0008], 0.001)).toEqual([200, 0, 0, -100, 0]);
  });
});

describe("rupture", () => {
  const steel = (ctod) => ({ yield: 315, E: 206000, poisson: 0.3, ctod });

  it.each([100, 300, 3000])(
    "opens the tips of a crack of %d mm to the steel's CTOD, by Dugdale's formula",
    (length) => {
      const stress = 206000 * criticalStrain(steel(0.1), length);
      const opening = ((8 * 315 * length) / 2 / (Math.PI * 206000)) * Math.log(1 / Math.cos((Math.PI * stress) / 630));
      expect(opening).toBeCloseTo(0.1, 9);
    },
  );

  it("tears a long crack where its stress intensity is √(σy δ E)", () => {
    const intensity = 206000 * criticalStrain(steel(0.25), 8000) * Math.sqrt(Math.PI * 4000);
    expect(intensity / Math.sqrt(315 * 0.25 * 206000)).toBeCloseTo(1, 2);
  });

  it("tears one of 50 mm at about the yield strain, as the FENCOL paper says, and shorter ones well beyond it", () => {
    expect(criticalStrain(steel(0.25), 50) / (315 / 206000)).toBeCloseTo(1, 1);
    expect(criticalStrain(steel(0.25), 5)).toBeGreaterThan((10 * 315) / 206000);
  });

  it("parts the rest of a plate that is mostly crack, however tough it is", () => {
    expect(206000 * criticalStrain(steel(100), 800, 1000)).toBeLessThan(0.25 * 315);
  });

  it.each([0.05, 0.25, 1, undefined])("lets intact steel of toughness %s last to the paper's 5 to 10%%", (ctod) => {
    expect(ruptureStrain(steel(ctod))).toBeGreaterThanOrEqual(0.05);
    expect(ruptureStrain(steel(ctod))).toBeLessThanOrEqual(0.1);
  });
});

it("the plane section's kernel has the same law, through any cycles of strain", () => {
  const compression = { strain: [0, 1e-3, 2e-3, 6e-3], stress: [0, 200, 250, 90] };
  const tension = { strain: [0, 1.5e-3, 5e-3], stress: [0, 300, 330] };
  const table = new LawTable();
  const law = table.add({ compression, tension, modulus: 2e5 }, 8e-3);
  const laws = table.toArray();
  const fibres = { count: 1, y: [0], z: [0], area: [1], modulus: [2e5], law: [law], laws, radius: 1 };
  const property = fc.property(fc.array(fc.integer({ min: -120, max: 120 }), { maxLength: 12 }), (strains) => {
    const [system, history, forces] = [
      new SectionSystem(fibres, [0, 1], 0),
      new Float64Array(UNIAXIAL_HISTORY),
      new Float64Array(3),
    ];
    for (const strain of strains.map((value) => value * 1e-4)) {
      const out = { stress: 0, tangent: 0 };
      uniaxialStress(laws, law, strain, history.slice(), history, 0, out);
      // A trial that is not committed must leave no trace.
      system.evaluate(Float64Array.of(-1.7 * strain, 0, 0), forces);
      system.evaluate(Float64Array.of(strain, 0, 0), forces);
      system.commit();
      // The two order their arithmetic differently, so they agree to rounding.
      expect(forces[0]).toBeCloseTo(out.stress, 9);
      for (const entry of [SHORTENING, ELONGATION, CRUSHED, STRETCHED])
        expect(system.committed[entry]).toBeCloseTo(history[entry], 14);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
