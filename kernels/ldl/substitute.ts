import { laneSum } from "../common/pairs";
import {
  addressOf,
  firstColumn,
  float,
  int,
  multiplyAdd,
  order,
  pivots,
  products,
  rows,
  rowStart,
  solution,
  subtract,
  updates,
  updateStart,
  vector,
  widthOf,
} from "./layout";

function dot(a: usize, b: usize, bytes: usize): f64 {
  let sum = f64x2.splat(0);
  let at: usize = 0;
  for (; at + 8 < bytes; at += 16) sum = multiplyAdd(sum, v128.load(a + at), v128.load(b + at));
  return at < bytes ? laneSum(sum) + load<f64>(a + at) * load<f64>(b + at) : laneSum(sum);
}

function subtractMultiple(x: usize, row: usize, bytes: usize, factor: f64): void {
  const pair = f64x2.splat(-factor);
  let at: usize = 0;
  for (; at + 8 < bytes; at += 16) v128.store(x + at, multiplyAdd(v128.load(x + at), pair, v128.load(row + at)));
  if (at < bytes) subtract(x + at, factor * load<f64>(row + at));
}

/**
 * Solves L y = vector for the blocks' columns. A block leaves its rows' products for later blocks to collect, so no
 * two threads add to one number.
 */
export function forward(firstBlock: usize, endBlock: usize): void {
  const rowList = rows;
  const sums = products;
  const y = solution;
  for (let block = firstBlock; block < endBlock; block++) {
    const first = int(firstColumn, block);
    const width = widthOf(block);
    const stride = width << 3;
    const x = y + (first << 3);
    for (let i: usize = 0; i < width; i++) store<f64>(x + (i << 3), float(vector, int(order, first + i)));
    for (let update = int(updateStart, block), last = int(updateStart, block + 1); update < last; update += 3) {
      for (let row = int(updates, update + 1), end = int(updates, update + 2); row < end; row++) {
        subtract(y + (int(rowList, row) << 3), float(sums, row));
      }
    }
    let a = addressOf(block);
    for (let at: usize = 0; at < stride; at += 8, a += stride) subtract(x + at, dot(a, x, at));

    let row = int(rowStart, block) + width;
    const end = int(rowStart, block + 1);
    for (; row + 4 <= end; row += 4, a += 4 * stride) {
      const a1 = a + stride,
        a2 = a1 + stride,
        a3 = a2 + stride;
      let sum0 = f64x2.splat(0),
        sum1 = sum0,
        sum2 = sum0,
        sum3 = sum0;
      let at: usize = 0;
      for (; at + 8 < stride; at += 16) {
        const pair = v128.load(x + at);
        sum0 = multiplyAdd(sum0, pair, v128.load(a + at));
        sum1 = multiplyAdd(sum1, pair, v128.load(a1 + at));
        sum2 = multiplyAdd(sum2, pair, v128.load(a2 + at));
        sum3 = multiplyAdd(sum3, pair, v128.load(a3 + at));
      }
      if (at < stride) {
        const single = v128.load64_zero(x + at);
        sum0 = multiplyAdd(sum0, single, v128.load64_zero(a + at));
        sum1 = multiplyAdd(sum1, single, v128.load64_zero(a1 + at));
        sum2 = multiplyAdd(sum2, single, v128.load64_zero(a2 + at));
        sum3 = multiplyAdd(sum3, single, v128.load64_zero(a3 + at));
      }
      const to = sums + (row << 3);
      store<f64>(to, laneSum(sum0));
      store<f64>(to, laneSum(sum1), 8);
      store<f64>(to, laneSum(sum2), 16);
      store<f64>(to, laneSum(sum3), 24);
    }
    for (; row < end; row++, a += stride) store<f64>(sums + (row << 3), dot(a, x, stride));
  }
}

/** Solves D Lᵀ x = y for the blocks' columns, last first, and writes x to the vector. It reads L steadily backwards. */
export function backward(firstBlock: usize, endBlock: usize): void {
  const rowList = rows;
  const y = solution;
  for (let block = endBlock; block-- > firstBlock;) {
    const first = int(firstColumn, block);
    const width = widthOf(block);
    const stride = width << 3;
    const x = y + (first << 3);
    for (let i: usize = 0; i < width; i++) store<f64>(x + (i << 3), float(x, i) / float(pivots, first + i));

    const top = int(rowStart, block) + width;
    let row = int(rowStart, block + 1);
    let a = addressOf(block) + (row - top + width) * stride;
    while (row >= top + 4) {
      row -= 4;
      a -= 4 * stride;
      const a1 = a + stride,
        a2 = a1 + stride,
        a3 = a2 + stride;
      const x0 = v128.load64_splat(y + (int(rowList, row) << 3));
      const x1 = v128.load64_splat(y + (int(rowList, row + 1) << 3));
      const x2 = v128.load64_splat(y + (int(rowList, row + 2) << 3));
      const x3 = v128.load64_splat(y + (int(rowList, row + 3) << 3));
      let at = stride;
      while (at > 8) {
        at -= 16;
        const upper = multiplyAdd(f64x2.mul(x0, v128.load(a + at)), x1, v128.load(a1 + at));
        const lower = multiplyAdd(f64x2.mul(x2, v128.load(a2 + at)), x3, v128.load(a3 + at));
        v128.store(x + at, f64x2.sub(v128.load(x + at), f64x2.add(upper, lower)));
      }
      if (at > 0) {
        const upper = multiplyAdd(f64x2.mul(x0, v128.load64_zero(a)), x1, v128.load64_zero(a1));
        const lower = multiplyAdd(f64x2.mul(x2, v128.load64_zero(a2)), x3, v128.load64_zero(a3));
        subtract(x, f64x2.extract_lane(f64x2.add(upper, lower), 0));
      }
    }
    while (row > top) {
      a -= stride;
      subtractMultiple(x, a, stride, float(y, int(rowList, --row)));
    }
    for (let i = width; i-- > 0;) {
      a -= stride;
      subtractMultiple(x, a, i << 3, float(x, i));
      store<f64>(vector + (int(order, first + i) << 3), float(x, i));
    }
  }
}
