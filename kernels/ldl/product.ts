import { int, multiplyAdd, packed, rowAddress, spareRow, subtract, targetColumns } from "./layout";

/**
 * Packs `count` rows of `depth` numbers, each times its pivot, as strips of four: strip by strip, the four rows'
 * first numbers, then their second, and so on. Rows that the last strip lacks are zero.
 */
export function packRows(source: usize, stride: usize, count: usize, depth: usize, pivots: usize): void {
  const bytes = depth << 3;
  for (let row: usize = 0; row < ((count + 3) & ~3); row += 2) {
    let to = packed + (row & ~3) * bytes + ((row & 3) << 3);
    const upper = source + min(row, count - 1) * stride;
    const lower = source + min(row + 1, count - 1) * stride;
    const keep = i64x2(row < count ? -1 : 0, row + 1 < count ? -1 : 0);
    for (let at: usize = 0; at < bytes; at += 8, to += 32) {
      const pair = v128.load64_lane(lower + at, v128.load64_zero(upper + at), 1);
      v128.store(to, v128.and(keep, f64x2.mul(pair, v128.load64_splat(pivots + at))));
    }
  }
}

function subtractPair(at: usize, pair: v128): void {
  v128.store(at, f64x2.sub(v128.load(at), pair));
}

function subtractApart(row: usize, first: usize, second: usize, pair: v128): void {
  subtract(row + first, f64x2.extract_lane(pair, 0));
  subtract(row + second, f64x2.extract_lane(pair, 1));
}

function subtractColumns(
  t0: usize,
  t1: usize,
  t2: usize,
  t3: usize,
  column: usize,
  s0: v128,
  s1: v128,
  s2: v128,
  s3: v128,
): void {
  const first = int(targetColumns, column);
  const second = int(targetColumns, column + 1);
  if (second === first + 8) {
    subtractPair(t0 + first, s0);
    subtractPair(t1 + first, s1);
    subtractPair(t2 + first, s2);
    subtractPair(t3 + first, s3);
  } else {
    subtractApart(t0, first, second, s0);
    subtractApart(t1, first, second, s1);
    subtractApart(t2, first, second, s2);
    subtractApart(t3, first, second, s3);
  }
}

/**
 * Multiplies `height` rows of `depth` numbers by the `count` packed rows, four by four in registers, and subtracts the
 * products on and below the diagonal from the block being built. `rowList` numbers the rows, `rowAddress` finds them in
 * that block, and `targetColumns` holds each packed row's byte offset there.
 */
export function subtractProduct(
  source: usize,
  stride: usize,
  rowList: usize,
  height: usize,
  count: usize,
  depth: usize,
): void {
  const bytes = depth << 3;
  for (let row: usize = 0; row < height; row += 4) {
    const a0 = source + row * stride;
    let a1 = a0,
      a2 = a0,
      a3 = a0;
    const t0 = int(rowAddress, int(rowList, row));
    let t1 = spareRow,
      t2 = spareRow,
      t3 = spareRow;
    if (row + 1 < height) {
      a1 = a0 + stride;
      t1 = int(rowAddress, int(rowList, row + 1));
    }
    if (row + 2 < height) {
      a2 = a1 + stride;
      t2 = int(rowAddress, int(rowList, row + 2));
    }
    if (row + 3 < height) {
      a3 = a2 + stride;
      t3 = int(rowAddress, int(rowList, row + 3));
    }
    const columns = min(count, row + 4);
    let b = packed;
    let column: usize = 0;
    for (; column + 2 < columns; column += 4) {
      let left0 = f64x2.splat(0),
        left1 = left0,
        left2 = left0,
        left3 = left0;
      let right0 = left0,
        right1 = left0,
        right2 = left0,
        right3 = left0;
      let a: v128, left: v128, right: v128;
      const next = b + 4 * bytes;
      // Spelt out four times, to share the loop's own arithmetic. The exits keep V8 from loading ahead and spilling.
      for (let rest = depth, at: usize = 0; ; at += 32, b += 128) {
        const p0 = a0 + at,
          p1 = a1 + at,
          p2 = a2 + at,
          p3 = a3 + at;
        left = v128.load(b);
        right = v128.load(b, 16);
        left0 = multiplyAdd(left0, (a = v128.load64_splat(p0)), left);
        right0 = multiplyAdd(right0, a, right);
        left1 = multiplyAdd(left1, (a = v128.load64_splat(p1)), left);
        right1 = multiplyAdd(right1, a, right);
        left2 = multiplyAdd(left2, (a = v128.load64_splat(p2)), left);
        right2 = multiplyAdd(right2, a, right);
        left3 = multiplyAdd(left3, (a = v128.load64_splat(p3)), left);
        right3 = multiplyAdd(right3, a, right);
        if (rest === 1) break;
        left = v128.load(b, 32);
        right = v128.load(b, 48);
        left0 = multiplyAdd(left0, (a = v128.load64_splat(p0, 8)), left);
        right0 = multiplyAdd(right0, a, right);
        left1 = multiplyAdd(left1, (a = v128.load64_splat(p1, 8)), left);
        right1 = multiplyAdd(right1, a, right);
        left2 = multiplyAdd(left2, (a = v128.load64_splat(p2, 8)), left);
        right2 = multiplyAdd(right2, a, right);
        left3 = multiplyAdd(left3, (a = v128.load64_splat(p3, 8)), left);
        right3 = multiplyAdd(right3, a, right);
        if (rest === 2) break;
        left = v128.load(b, 64);
        right = v128.load(b, 80);
        left0 = multiplyAdd(left0, (a = v128.load64_splat(p0, 16)), left);
        right0 = multiplyAdd(right0, a, right);
        left1 = multiplyAdd(left1, (a = v128.load64_splat(p1, 16)), left);
        right1 = multiplyAdd(right1, a, right);
        left2 = multiplyAdd(left2, (a = v128.load64_splat(p2, 16)), left);
        right2 = multiplyAdd(right2, a, right);
        left3 = multiplyAdd(left3, (a = v128.load64_splat(p3, 16)), left);
        right3 = multiplyAdd(right3, a, right);
        if (rest === 3) break;
        left = v128.load(b, 96);
        right = v128.load(b, 112);
        left0 = multiplyAdd(left0, (a = v128.load64_splat(p0, 24)), left);
        right0 = multiplyAdd(right0, a, right);
        left1 = multiplyAdd(left1, (a = v128.load64_splat(p1, 24)), left);
        right1 = multiplyAdd(right1, a, right);
        left2 = multiplyAdd(left2, (a = v128.load64_splat(p2, 24)), left);
        right2 = multiplyAdd(right2, a, right);
        left3 = multiplyAdd(left3, (a = v128.load64_splat(p3, 24)), left);
        right3 = multiplyAdd(right3, a, right);
        if ((rest -= 4) === 0) break;
      }
      b = next;
      inline.always(subtractColumns(t0, t1, t2, t3, column, left0, left1, left2, left3));
      inline.always(subtractColumns(t0, t1, t2, t3, column + 2, right0, right1, right2, right3));
    }
    if (column < columns) {
      let sum0 = f64x2.splat(0),
        sum1 = sum0,
        sum2 = sum0,
        sum3 = sum0;
      for (let at: usize = 0; at < bytes; at += 8, b += 32) {
        const pair = v128.load(b);
        sum0 = multiplyAdd(sum0, v128.load64_splat(a0 + at), pair);
        sum1 = multiplyAdd(sum1, v128.load64_splat(a1 + at), pair);
        sum2 = multiplyAdd(sum2, v128.load64_splat(a2 + at), pair);
        sum3 = multiplyAdd(sum3, v128.load64_splat(a3 + at), pair);
      }
      inline.always(subtractColumns(t0, t1, t2, t3, column, sum0, sum1, sum2, sum3));
    }
  }
}
