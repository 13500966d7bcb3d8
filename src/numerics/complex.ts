// Complex numbers, and lists of them.

export type Complex = [re: number, im: number];

export interface Phasors {
  re: number[];
  im: number[];
}

const ZEROS: number[][] = [];

/** Short lists are made far faster as plain arrays than as typed ones. A fraction first makes the engine store doubles. */
export const zeros = (count: number): number[] =>
  (ZEROS[count] ??= Array.from({ length: count }, () => 0.5).fill(0)).slice();

export function phasors(count: number): Phasors {
  return { re: zeros(count), im: zeros(count) };
}

export const magnitude = ([re, im]: Complex): number => Math.sqrt(re * re + im * im);

export function weightedSum(weights: Float64Array, { re, im }: Phasors): Complex {
  let sumRe = 0;
  let sumIm = 0;
  for (let i = 0; i < weights.length; i++) {
    sumRe += weights[i] * re[i];
    sumIm += weights[i] * im[i];
  }
  return [sumRe, sumIm];
}

/** Adds `values` times the complex factor to `target`. */
export function addTimes(target: Phasors, values: Phasors, factorRe: number, factorIm: number): void {
  const { re, im } = values;
  const { re: sumRe, im: sumIm } = target;
  for (let i = 0; i < re.length; i++) {
    sumRe[i] += factorRe * re[i] - factorIm * im[i];
    sumIm[i] += factorRe * im[i] + factorIm * re[i];
  }
}

/** As `leastSquares`, for complex columns and targets, which are overwritten. */
export function complexLeastSquares(columns: Phasors[], targets: Phasors[]): Phasors[] {
  const all = [...columns, ...targets];
  const width = all.length;
  const along = phasors(columns.length * width);
  columns.forEach((column, i) => {
    const { re, im } = column;
    let square = 0;
    for (let k = 0; k < re.length; k++) square += re[k] * re[k] + im[k] * im[k];
    for (let j = i + 1; j < width; j++) {
      const { re: otherRe, im: otherIm } = all[j];
      let shareRe = 0;
      let shareIm = 0;
      for (let k = 0; k < re.length; k++) {
        shareRe += re[k] * otherRe[k] + im[k] * otherIm[k];
        shareIm += re[k] * otherIm[k] - im[k] * otherRe[k];
      }
      along.re[i * width + j] = shareRe / square;
      along.im[i * width + j] = shareIm / square;
      addTimes(all[j], column, -shareRe / square, -shareIm / square);
    }
  });
  return targets.map((_, target) => {
    const { re, im } = phasors(columns.length);
    for (let i = columns.length - 1; i >= 0; i--) {
      const row = i * width;
      re[i] = along.re[row + columns.length + target];
      im[i] = along.im[row + columns.length + target];
      for (let j = i + 1; j < columns.length; j++) {
        re[i] -= along.re[row + j] * re[j] - along.im[row + j] * im[j];
        im[i] -= along.re[row + j] * im[j] + along.im[row + j] * re[j];
      }
    }
    return { re, im };
  });
}
