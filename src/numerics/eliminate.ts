/**
 * Solves a small positive definite system for several right sides, in place, by Gauss's elimination. Zeros are passed
 * over, so a narrow band costs little.
 */
export function solveInPlace(rows: Float64Array[], sides: Float64Array[]): void {
  const size = rows.length;
  const lasts = new Int32Array(size);
  for (let k = 0; k < size; k++) {
    const pivot = rows[k];
    let last = size - 1;
    while (last > k && pivot[last] === 0) last--;
    lasts[k] = last;
    for (let i = k + 1; i <= last; i++) {
      const factor = pivot[i] / pivot[k];
      if (factor === 0) continue;
      for (let j = i; j <= last; j++) rows[i][j] -= factor * pivot[j];
      for (const side of sides) side[i] -= factor * side[k];
    }
  }
  for (const side of sides) {
    for (let k = size - 1; k >= 0; k--) {
      for (let j = k + 1; j <= lasts[k]; j++) side[k] -= rows[k][j] * side[j];
      side[k] /= rows[k][k];
    }
  }
}
