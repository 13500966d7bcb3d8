import fc from "fast-check";
import { EigenvalueDecomposition, Matrix, solve } from "ml-matrix";
import { describe, expect, test } from "vitest";
import { analyse } from "../../../src/solver/sparse/analyse.js";
import { SparseLdl } from "../../../src/solver/sparse/ldl.js";
import { entryIndex, patternOf } from "../../../src/solver/sparse/pattern.js";
import { withTeam } from "../../../src/solver/threads/team.js";
import { denseMatrix, forEachEntry, indefiniteValues, randomNumbers, tubePattern } from "./matrices.js";

function expectAgreesWithDense(pattern, values, tolerance = 1e-12) {
  const dense = denseMatrix(pattern, values);
  const ldl = new SparseLdl(pattern);
  ldl.values.set(values);
  const eigenvalues = new EigenvalueDecomposition(dense, { assumeSymmetric: true }).realEigenvalues;
  expect(ldl.factorise()).toBe(eigenvalues.filter((value) => value < 0).length);
  const vector = Float64Array.from({ length: pattern.size }, randomNumbers(7));
  const expected = solve(dense, Matrix.columnVector([...vector]));
  ldl.solve(vector);
  expect(
    Matrix.columnVector([...vector])
      .sub(expected)
      .norm(),
  ).toBeLessThan(tolerance * expected.norm());
  expect(ldl.values).toEqual(values);
}

/** Springs between unknowns; -1 is the ground. */
function springs(size, pairs) {
  const pattern = patternOf(size, pairs);
  const ldl = new SparseLdl(pattern);
  pairs.forEach(([a, b], i) => {
    const stiffness = 1e6 * Math.sqrt(i + 2);
    ldl.values[entryIndex(pattern, b, b)] += stiffness;
    if (a < 0) return;
    ldl.values[entryIndex(pattern, a, a)] += stiffness;
    ldl.values[entryIndex(pattern, a, b)] -= stiffness;
  });
  return ldl;
}

describe("solution and negative pivots agree with ml-matrix", () => {
  test("on random patterns, connected or not", () => {
    const cliques = fc.array(fc.array(fc.integer({ min: -1, max: 59 }), { maxLength: 9 }), {
      maxLength: 40,
      size: "max",
    });
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 60 }), cliques, fc.nat(), (size, all, seed) => {
        const pattern = patternOf(
          size,
          all.map((clique) => clique.map((unknown) => unknown % size)),
        );
        expectAgreesWithDense(pattern, indefiniteValues(pattern, randomNumbers(seed)));
      }),
      { seed: 1, numRuns: 120 },
    );
  });

  test.each([1, 2, 3, 4, 5, 47, 48, 49, 50, 51, 101])("on a full matrix of size %i", (size) => {
    const pattern = patternOf(size, [Array.from({ length: size }, (_, i) => i)]);
    expectAgreesWithDense(pattern, indefiniteValues(pattern, randomNumbers(size)));
  });

  test("on a tube with master unknowns", () => {
    const pattern = tubePattern({ around: 45, along: 4, perNode: 1, masters: 3 });
    expectAgreesWithDense(pattern, indefiniteValues(pattern, randomNumbers(1)));
  });

  test("where the diagonal does not dominate", () => {
    const pattern = tubePattern({ around: 8, along: 6 });
    expectAgreesWithDense(pattern, Float64Array.from(pattern.rows, randomNumbers(2)), 1e-8);
  });
});

test("a dissected matrix leaves no residual, also when it is factorised again with other values", () => {
  const pattern = tubePattern({ around: 60, along: 40, perNode: 6, masters: 3 });
  const ldl = new SparseLdl(pattern);
  expect(ldl.analysis.operations).toBeGreaterThan(5e8);
  for (const seed of [1, 2]) {
    const random = randomNumbers(seed);
    ldl.values.set(indefiniteValues(pattern, random));
    ldl.factorise();
    const residual = Float64Array.from({ length: pattern.size }, random);
    const solution = residual.slice();
    ldl.solve(solution);
    forEachEntry(pattern, (entry, row, column) => {
      residual[row] -= ldl.values[entry] * solution[column];
      if (row !== column) residual[column] -= ldl.values[entry] * solution[row];
    });
    expect(Math.hypot(...residual)).toBeLessThan(1e-12);
  }
});

describe("a vanished pivot", () => {
  const held = [
    [-1, 0],
    [0, 1],
    [1, 5],
    [5, 6],
  ];
  const loose = [
    [2, 3],
    [3, 4],
    [4, 2],
  ];

  test("names an unknown of the part that is loose", () => {
    const ldl = springs(7, [...held, ...loose]);
    expect(ldl.factorise()).toBe(-1);
    expect([2, 3, 4]).toContain(ldl.vanishedAt);
  });

  test("names an unknown that nothing touches", () => {
    const ldl = springs(8, [...held, ...loose, [1, 2]]);
    expect(ldl.factorise()).toBe(-1);
    expect(ldl.vanishedAt).toBe(7);
  });

  test.each([NaN, Infinity])("is reported for an entry of %f, and leaves no trace in the next factor", (bad) => {
    const ldl = springs(7, [...held, ...loose, [1, 2]]);
    const sound = ldl.values.slice();
    for (const entry of sound.keys()) {
      ldl.values[entry] = bad;
      expect(ldl.factorise()).toBe(-1);
      ldl.values.set(sound);
      expect(ldl.factorise()).toBe(0);
      expect(ldl.vanishedAt).toBe(-1);
    }
  });
});

test("a structure with no unknowns factorises", () => {
  expect(new SparseLdl(patternOf(0, [])).factorise()).toBe(0);
});

test("an entry or unknown outside the pattern is refused", () => {
  expect(() => entryIndex(patternOf(3, [[0, 1]]), 0, 2)).toThrow("not in the pattern");
  expect(() => patternOf(3, [[0, 3]])).toThrow("outside");
});

test("the fill stays below the leading term for nested dissection of a square grid, 31/4 n² log₂ n", () => {
  const [side, perNode] = [60, 3];
  const pattern = tubePattern({ around: side, along: side, perNode, masters: 3 });
  expect(analyse(pattern).fill).toBeLessThan((31 / 4) * (side * perNode) ** 2 * Math.log2(side));
});

test("two threads, which try the orders at once, find the order that one does", async () => {
  const pattern = tubePattern({ around: 90, along: 95, perNode: 3, masters: 3 });
  const shared = await withTeam(2, (team) => {
    team.recruit(2);
    return analyse(pattern, team);
  });
  expect(shared.operations).toBeGreaterThan(5e8);
  expect([...shared.order]).toEqual([...analyse(pattern).order]);
});
