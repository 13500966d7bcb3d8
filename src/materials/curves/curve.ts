/**
 * Average stress (MPa) against average strain, both as magnitudes. It starts at (0, 0), its strains rise strictly,
 * it is straight between points and level after the last, and it is nowhere steeper than the modulus.
 */
export interface Curve {
  strain: number[];
  stress: number[];
}

export type CurveFamily = "physical" | "csr" | "dnv" | "dnv-mean";

export const CURVE_FAMILIES: readonly CurveFamily[] = ["physical", "csr", "dnv", "dnv-mean"];

/** How one panel answers to being shortened and stretched. */
export interface PanelCurves {
  compression: Curve;
  /** Without rupture, which belongs to an element's place and not to its scantlings. */
  tension: Curve;
  /** The slope of unloading, MPa. */
  modulus: number;
  /** The peak of `compression`, and the strain at which it is first reached. */
  ultimateStress: number;
  ultimateStrain: number;
  /** What governs the peak, in a few lower-case words such as `tripping` or `yield`. */
  mode: string;
  warnings: string[];
}

export function stressAt(curve: Curve, at: number): number {
  let next = 1;
  while (next < curve.strain.length && curve.strain[next] < at) next++;
  return stressBefore(curve, next, at);
}

/** `next` is the first point that is not short of `at`. */
function stressBefore({ strain, stress }: Curve, next: number, at: number): number {
  if (next === strain.length) return stress[next - 1];
  const share = (at - strain[next - 1]) / (strain[next] - strain[next - 1]);
  return stress[next - 1] + share * (stress[next] - stress[next - 1]);
}

export function elasticPlastic(yieldStress: number, modulus: number): Curve {
  return { strain: [0, yieldStress / modulus], stress: [0, yieldStress] };
}

function peakOf(stress: number[]): number {
  let peak = 0;
  for (let i = 1; i < stress.length; i++) if (stress[i] > stress[peak]) peak = i;
  return peak;
}

/** Completes a pair of curves with their peak. */
export function withPeak(curves: Omit<PanelCurves, "ultimateStress" | "ultimateStrain">): PanelCurves {
  const { compression, tension, modulus, mode, warnings } = curves;
  const { strain, stress } = compression;
  const peak = peakOf(stress);
  return { compression, tension, modulus, mode, warnings, ultimateStress: stress[peak], ultimateStrain: strain[peak] };
}

/** The curve with stress and strain both times `factor`, which keeps its elastic slope. */
export function scaledCurve({ strain, stress }: Curve, factor: number): Curve {
  return { strain: strain.map((value) => value * factor), stress: stress.map((value) => value * factor) };
}

/** Combines curves strain by strain, at all of their points. */
export function combined(curves: Curve[], stressOf: (stresses: number[]) => number): Curve {
  const [strain, stress]: number[][] = [[], []];
  const [next, stresses] = [curves.map(() => 1), curves.map(() => 0)];
  for (let [at, before] = [0, -1]; at < Infinity;) {
    let following = Infinity;
    for (let i = 0; i < curves.length; i++) {
      stresses[i] = stressBefore(curves[i], next[i], at);
      const own = curves[i].strain;
      if (next[i] < own.length && own[next[i]] <= at) next[i]++;
      if (next[i] < own.length && own[next[i]] < following) following = own[next[i]];
    }
    if (at > before * (1 + 1e-6)) {
      strain.push(at);
      stress.push(stressOf(stresses));
    }
    before = at;
    at = following;
  }
  return { strain, stress };
}

/** The strain at which a curve first reaches its greatest stress. */
export const peakStrain = ({ strain, stress }: Curve): number => strain[peakOf(stress)];

/** Ends every warning that a strength may be too high. */
export const MAY_BE_UNSAFE = "so its strength may be unsafe: check it with --model shell";

/** Every warning that a strength may be too high has this word. */
export const isUnsafe = (warning: string): boolean => /\bunsafe\b/.test(warning);
