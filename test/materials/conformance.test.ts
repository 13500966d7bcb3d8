// What every law must do, with the curves of every family. An entry in LAWS is enough to test one.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { CURVE_FAMILIES, stressAt } from "../../src/materials/curves/curve.js";
import { panelCurves } from "../../src/materials/curves/families.js";
import { MembraneLaw } from "../../src/materials/laws/membrane-law.js";
import { membraneMaterial, plainMaterial } from "../../src/materials/laws/membrane-material.js";
import { addMembraneLaws, POINT_HISTORY, pointRecord } from "../../src/materials/laws/membrane-record.js";
import { UNIAXIAL_HISTORY } from "../../src/materials/laws/uniaxial-layout.js";
import { LawTable, uniaxialStress } from "../../src/materials/laws/uniaxial.js";
import { steel, stiffenedPanel } from "../support/structures.js";

/**
 * Each makes a law from a panel's material. It gives each component's envelope and thickness, the size of its history,
 * and `respond`, which returns the stresses and their derivatives by the strains.
 */
const LAWS = {
  uniaxial({ along }, ruptureStrain) {
    const laws = new LawTable();
    const law = laws.add(along, ruptureStrain);
    const table = laws.toArray();
    const respond = ([strain], committed, trial) => {
      const out = { stress: NaN, tangent: NaN };
      uniaxialStress(table, law, strain, committed, trial, 0, out);
      return { stress: [out.stress], tangent: [[out.tangent]] };
    };
    return { envelopes: [along], thickness: [1], history: UNIAXIAL_HISTORY, respond };
  },

  membrane(material, ruptureStrain) {
    const laws = new LawTable();
    const offsets = addMembraneLaws(laws, material, ruptureStrain);
    const record = Float64Array.from(pointRecord(laws.toArray(), offsets, material));
    const law = new MembraneLaw(laws.toArray());
    const thickness = [material.stiffenerThickness, 0, 0].map((smeared) => material.thickness + smeared);
    const respond = (strain, committed, trial) => {
      law.strain.set(strain);
      if (!law.respond(record, 0, committed, trial, 0)) throw new Error("The return mapping did not converge");
      const entry = (i, j) => (i < j ? entry(j, i) : law.tangent[(i * (i + 1)) / 2 + j]);
      return {
        stress: thickness.map((t, i) => law.force[i] / t),
        tangent: thickness.map((t, i) => thickness.map((_, j) => entry(i, j) / t)),
      };
    };
    const shear = { compression: material.shear, tension: material.shear, modulus: material.shearModulus };
    return { envelopes: [material.along, material.across, shear], thickness, history: POINT_HISTORY, respond };
  },
};

const table = { strain: [0, 0.001, 0.002, 0.004], stress: [0, 200, 240, 120] };
const csr = (panel) => panelCurves(panel, "csr");
const MATERIALS = {
  ...Object.fromEntries(
    CURVE_FAMILIES.map((family) => [family, membraneMaterial(stiffenedPanel, (panel) => panelCurves(panel, family))]),
  ),
  tabulated: membraneMaterial(stiffenedPanel, csr, panelCurves(stiffenedPanel, "csr", table)),
  plain: plainMaterial(14, steel),
};

const YIELD_STRAIN = steel.yield / steel.E;
const strainOf = fc
  .noBias(fc.integer({ min: -40_000, max: 40_000 }))
  .map((value) => ((value + 0.37) * YIELD_STRAIN) / 1e4);
const cases = Object.keys(LAWS).flatMap((law) => Object.keys(MATERIALS).map((material) => [law, material]));

describe.each(cases)("the %s law with %s curves", (name, material) => {
  function pointOf(ruptureStrain?) {
    const law = LAWS[name](MATERIALS[material], ruptureStrain);
    const [committed, trial] = [new Float64Array(law.history), new Float64Array(law.history)];
    const respond = (strain) => law.respond(strain, committed, trial);
    const commit = (strain) => {
      const { stress } = respond(strain);
      committed.set(trial);
      return stress;
    };
    return { ...law, committed, trial, respond, commit };
  }

  const { envelopes, thickness } = pointOf();
  const alone = (component, strain) => envelopes.map((_, i) => (i === component ? strain : 0));

  /** Calls `check` before committing each strain of random paths, on which a point that `mayTear` sometimes does. */
  function onPaths(check, { mayTear = true, numRuns = 60 } = {}) {
    const paths = fc.array(fc.tuple(...envelopes.map(() => strainOf)), { minLength: 3, maxLength: 6 });
    const property = fc.property(paths, fc.boolean(), (path, cracked) => {
      const point = pointOf(mayTear && cracked ? 2 * YIELD_STRAIN : undefined);
      let last = alone(0, 0);
      for (const strain of path) {
        check(point, strain, last);
        point.commit((last = strain));
      }
    });
    fc.assert(property, { seed: 1, numRuns });
  }

  test("from rest, one stress alone follows its curve", () => {
    envelopes.forEach(({ compression, tension }, i) => {
      const [shortened, stretched] = [pointOf(), pointOf()];
      for (let strain = YIELD_STRAIN / 7; strain < 6 * YIELD_STRAIN; strain += YIELD_STRAIN / 7) {
        expect(shortened.commit(alone(i, -strain))[i]).toBeCloseTo(-stressAt(compression, strain), 6);
        expect(stretched.commit(alone(i, strain))[i]).toBeCloseTo(stressAt(tension, strain), 6);
      }
    });
  });

  test("away from kinks, the tangent is the derivative of the stress", () => {
    const STEP = 1e-5 * YIELD_STRAIN;
    let [checked, kinks] = [0, 0];
    onPaths(({ respond }, strain) => {
      const { stress, tangent } = respond(strain);
      strain.forEach((value, j) => {
        const [ahead, behind] = [STEP, -STEP].map((by) => respond(strain.with(j, value + by)).stress);
        if (stress.some((middle, i) => Math.abs(ahead[i] - 2 * middle + behind[i]) > 1e-4 * steel.E * STEP)) kinks++;
        else {
          const errors = stress.map((_, i) => Math.abs((ahead[i] - behind[i]) / (2 * STEP) - tangent[i][j]));
          expect(Math.max(...errors)).toBeLessThan(1e-4 * steel.E);
          checked++;
        }
      });
    });
    expect(kinks).toBeLessThan(0.01 * checked);
  });

  test("the same call gives the same answer whatever came between, and leaves committed history alone", () => {
    onPaths(({ respond, committed, trial }, strain) => {
      const before = [...committed];
      const first = [respond(strain), [...trial]];
      respond(strain.map((value) => -3 * value));
      trial.fill(NaN);
      expect([respond(strain), [...trial]]).toEqual(first);
      expect([...committed]).toEqual(before);
    });
  });

  test("it unloads elastically", () => {
    onPaths(
      ({ commit, respond }, strain) => {
        const stress = commit(strain);
        const halfway = respond(strain.map((value, i) => value - stress[i] / envelopes[i].modulus / 2)).stress;
        stress.forEach((value, i) => expect(halfway[i]).toBeCloseTo(value / 2, 6));
      },
      { mayTear: false },
    );
  });

  test("no stress passes the peak of its curve", () => {
    onPaths(({ respond }, strain) => {
      respond(strain).stress.forEach((stress, i) => {
        const curve = stress > 0 ? envelopes[i].tension : envelopes[i].compression;
        expect(Math.abs(stress)).toBeLessThanOrEqual((1 + 1e-9) * Math.max(...curve.stress));
      });
    });
  });

  test("no increment gives back more work than the elastic energy that it frees", () => {
    const INCREMENTS = 40;
    let dissipated = 0;
    onPaths(
      ({ commit }, to, from) => {
        let before = commit(from);
        for (let step = 1; step <= INCREMENTS; step++) {
          const stress = commit(from.map((value, i) => value + ((to[i] - value) * step) / INCREMENTS));
          // The stress at the end of the increment, on its plastic strain.
          const dissipation = stress.reduce((sum, value, i) => {
            const plastic = (to[i] - from[i]) / INCREMENTS - (value - before[i]) / envelopes[i].modulus;
            return sum + thickness[i] * value * plastic;
          }, 0);
          expect(dissipation).toBeGreaterThan(-1e-9);
          dissipated += dissipation;
          before = stress;
        }
      },
      { mayTear: false, numRuns: 20 },
    );
    expect(dissipated).toBeGreaterThan(steel.yield * YIELD_STRAIN);
  });

  test("once torn it carries no tension on any path, and closes in compression", () => {
    const tearsAt = 0.5 * YIELD_STRAIN;
    const { commit } = pointOf(tearsAt);
    expect(commit(alone(0, 0.99 * tearsAt))[0]).toBeCloseTo(stressAt(envelopes[0].tension, 0.99 * tearsAt), 6);
    expect(commit(alone(0, 2 * tearsAt))[0]).toBeCloseTo(0, 6);
    expect(commit(alone(0, -tearsAt))[0]).toBeLessThan(-0.9 * stressAt(envelopes[0].compression, tearsAt));
    for (const strain of fc.sample(fc.tuple(...envelopes.map(() => strainOf)), { seed: 2, numRuns: 50 })) {
      expect(commit(strain)[0]).toBeLessThan(1e-6);
    }
  });
});
