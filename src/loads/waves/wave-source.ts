// A source that pulses under deep water, integrated over straight panels. With w = (z + ζ) + i (y - η) and the wave
// number K, its potential is ln r - ln r' - 2 Re F + 2πi Re exp(Kw), where F = -exp(Kw) Ei(-Kw).
import type { Phasors } from "../../numerics/complex.js";
import { EULER_GAMMA } from "../../numerics/constants.js";
import type { Contour, Facet } from "./contour.js";

/** Beyond this size of Kw, the asymptotic series is good to a millionth. */
const FAR = 14;

/** Writes F and exp(-s), each real and imaginary, for s = -Kw, whose logarithm is given. */
function waveTerms(re: number, im: number, logRe: number, logIm: number, out: Float64Array, at: number): void {
  const decay = Math.exp(-re);
  const waveRe = decay * Math.cos(im);
  const waveIm = -decay * Math.sin(im);
  const square = re * re + im * im;
  out[at + 2] = waveRe;
  out[at + 3] = waveIm;
  if (square < FAR * FAR) {
    let sumRe = EULER_GAMMA + logRe;
    let sumIm = logIm;
    let termRe = re;
    let termIm = im;
    const negligible = 1e-18 * square;
    for (let n = 1, over = 1; termRe * termRe + termIm * termIm > negligible; n++) {
      sumRe += termRe * over;
      sumIm += termIm * over;
      over = 1 / (n + 1);
      const next = (termRe * re - termIm * im) * over;
      termIm = (termRe * im + termIm * re) * over;
      termRe = next;
    }
    out[at] = waveIm * sumIm - waveRe * sumRe;
    out[at + 1] = -waveRe * sumIm - waveIm * sumRe;
    return;
  }
  const turn = Math.PI * Math.sign(im);
  let termRe = re / square;
  let termIm = -im / square;
  out[at] = turn * waveIm;
  out[at + 1] = -turn * waveRe;
  for (let n = 1; n <= FAR; n++) {
    out[at] -= termRe;
    out[at + 1] -= termIm;
    const next = (n * (termRe * re + termIm * im)) / square;
    termIm = (n * (termIm * re - termRe * im)) / square;
    termRe = next;
  }
}

/** The integrals of ln r, and of its normal derivative, over a panel, seen from a point. */
function logIntegrals({ y, z, length, normalY, normalZ }: Facet, atY: number, atZ: number): [number, number] {
  const along = (z - atZ) * normalY - (y - atY) * normalZ;
  const off = (y - atY) * normalY + (z - atZ) * normalZ;
  const [first, last] = [along - length / 2, along + length / 2];
  const angle = Math.abs(off) < 1e-12 * length ? 0 : Math.atan2(off * length, first * last + off * off);
  const part = (end: number): number => (end === 0 ? 0 : (end * Math.log(end * end + off * off)) / 2);
  return [part(last) - part(first) - length + off * angle, angle];
}

/**
 * Prepares the view of the panels from one point. The function returned writes, for each panel, the integral of the
 * source's potential to `single` and that of its normal derivative to `double`.
 */
export function sourceIntegrals(
  { y, z }: Contour,
  facets: Facet[],
  atY: number,
  atZ: number,
): (waveNumber: number, single: Phasors, double: Phasors) => void {
  const rigid = facets.map((facet) => {
    const [own, image] = [logIntegrals(facet, atY, atZ), logIntegrals(facet, atY, -atZ)];
    return { single: own[0] - image[0], double: own[1] - image[1] };
  });
  // -w, and its logarithm, at the panels' ends.
  const [down, across] = [z.map((own) => -own - atZ), y.map((own) => own - atY)];
  const logRe = down.map((depth, j) => Math.log(Math.hypot(depth, across[j])));
  const logIm = down.map((depth, j) => Math.atan2(across[j], depth));
  const terms = new Float64Array(4 * y.length);
  return (K, single, double) => {
    const logK = Math.log(K);
    for (let j = 0; j < y.length; j++) waveTerms(K * down[j], K * across[j], logK + logRe[j], logIm[j], terms, 4 * j);
    for (let j = 0, at = 0; j < facets.length; j++, at += 4) {
      const { normalY, normalZ } = facets[j];
      const changeIm = terms[at + 5] - terms[at + 1];
      const waveIm = terms[at + 7] - terms[at + 3];
      // F integrates to (F + ln w)/K.
      const integralRe = terms[at + 4] - terms[at] + logRe[j + 1] - logRe[j];
      const integralIm = changeIm + logIm[j + 1] - logIm[j];
      single.re[j] = rigid[j].single - (2 * (normalY * integralRe + normalZ * integralIm)) / K;
      single.im[j] = (2 * Math.PI * (normalY * (terms[at + 6] - terms[at + 2]) + normalZ * waveIm)) / K;
      double.re[j] = rigid[j].double - 2 * changeIm;
      double.im[j] = 2 * Math.PI * waveIm;
    }
  };
}
