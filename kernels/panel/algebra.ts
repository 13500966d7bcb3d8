// Small dense symmetric systems, in fixed memory. A matrix keeps its upper triangle, in rows of SIZE entries.
// Rows are worked on in pairs of entries, so the one before the diagonal and the one after the last may hold anything.
import { laneSum } from "../common/pairs";

export const SIZE = 24;

export function get(array: usize, i: i32): f64 {
  return load<f64>(array + ((<usize>i) << 3));
}

export function set(array: usize, i: i32, value: f64): void {
  store<f64>(array + ((<usize>i) << 3), value);
}

export function increase(array: usize, i: i32, value: f64): void {
  set(array, i, get(array, i) + value);
}

export function entry(i: i32, j: i32): i32 {
  return i < j ? i * SIZE + j : j * SIZE + i;
}

// Loops, since memory.copy and memory.fill call out of WebAssembly. An odd count is rounded up.
export function copy(to: usize, from: usize, count: i32): void {
  for (let at: usize = 0; at < (<usize>count) << 3; at += 16) v128.store(to + at, v128.load(from + at));
}

export function clear(array: usize, count: i32): void {
  for (let at: usize = 0; at < (<usize>count) << 3; at += 16) v128.store(array + at, f64x2.splat(0));
}

export function dot(a: usize, b: usize, count: i32): f64 {
  let sum = f64x2.splat(0);
  for (let at: usize = 0; at < (<usize>(count & ~1)) << 3; at += 16)
    sum = f64x2.add(sum, f64x2.mul(v128.load(a + at), v128.load(b + at)));
  const odd = count & 1 ? get(a, count - 1) * get(b, count - 1) : 0;
  return laneSum(sum) + odd;
}

/** Adds `factor` times `from` to `to`, over the pairs of entries that cover `first` to `count`. */
export function addScaled(to: usize, from: usize, factor: f64, first: i32, count: i32): void {
  const scale = f64x2.splat(factor);
  for (let offset = (<usize>(first & ~1)) << 3; offset < (<usize>count) << 3; offset += 16) {
    v128.store(to + offset, f64x2.add(v128.load(to + offset), f64x2.mul(scale, v128.load(from + offset))));
  }
}

function rowOf(matrix: usize, i: i32): usize {
  return matrix + <usize>i * SIZE * 8;
}

const inverses = memory.data(SIZE * 8, 16);

/**
 * UᵀD⁻¹U in place. Pivots are made positive, so that a Newton step leads away from an unstable state and not to it.
 * Returns whether they all were.
 */
export function factorise(matrix: usize, count: i32): bool {
  let stable = true;
  for (let k = 0; k < count; k++) set(inverses, k, get(matrix, k * SIZE + k));
  for (let k = 0; k < count; k++) {
    const row = rowOf(matrix, k);
    const pivot = get(row, k);
    if (pivot < 0) stable = false;
    const inverse = 1 / (abs(pivot) + 1e-7 * abs(get(inverses, k)) + 1e-30);
    set(inverses, k, inverse);
    set(row, k, 0);
    for (let i = k + 1; i < count; i++) {
      const value = get(row, i);
      if (value !== 0) inline.always(addScaled(rowOf(matrix, i), row, -value * inverse, i, count));
    }
  }
  return stable;
}

/** Solves with the matrix that was factorised last. */
export function substitute(matrix: usize, vector: usize, count: i32): void {
  for (let k = 0; k < count; k++) {
    inline.always(addScaled(vector, rowOf(matrix, k), -get(vector, k) * get(inverses, k), k + 1, count));
  }
  for (let k = count - 1; k >= 0; k--) {
    const row = rowOf(matrix, k);
    let sum = get(vector, k);
    for (let j = count - 1; j > k; j--) sum -= get(row, j) * get(vector, j);
    set(vector, k, sum * get(inverses, k));
  }
}
