// Von Mises steel in plane stress, with linear isotropic hardening, at two points at once: the return mapping and
// consistent tangent of Simo and Taylor (1986; model-recalled, unverified).
//
// With p = (σx + σy)/2 and q = (σx − σy)/2, the equivalent stress is σe² = p² + 3(q² + τ²). A plastic multiplier γ
// gives the plastic strains γ(σx − σy/2, σy − σx/2, 3τ), and the equivalent one γσe. It divides the trial p by
// 1 + γK, with K = E/(2 − 2ν), and the trial q and τ by 1 + 3γG. The yield condition is k/σe = 1 − Hγ, where k is the
// yield stress so far. Its left side is concave and rising, so Newton's method from γ = 0 cannot overshoot.
import { add, both, div, mul, sub } from "../common/pairs";
import { HARDENING, MODULUS, POINTS, POISSON, YIELD } from "../../src/elements/shell/layout";
import { get, increasePair, pair, setPair, STRESS, STRESS_TANGENT } from "./memory";

const MOST_ITERATIONS = 30;
const TOLERANCE: f64 = 1e-12;

// A layer's history.
const PLASTIC_X = 0;
const PLASTIC_Y = POINTS;
const PLASTIC_SHEAR = 2 * POINTS;
export const EQUIVALENT = 3 * POINTS;

let bulk: f64 = 0;
let shear: f64 = 0;
let residual: f64 = 0;
/** Cleared when a return mapping does not converge. */
export let converged = true;

export function beginSteel(residualStress: f64): void {
  bulk = get(MODULUS) / (2 - 2 * get(POISSON));
  shear = get(MODULUS) / (2 + 2 * get(POISSON));
  residual = residualStress;
  converged = true;
}

function setTangent(i: i32, j: i32, value: v128): void {
  setPair(STRESS_TANGENT + 2 * (3 * i + j), value);
  setPair(STRESS_TANGENT + 2 * (3 * j + i), value);
}

function setStress(p: v128, q: v128, tau: v128): void {
  setPair(STRESS, add(p, q));
  setPair(STRESS + 2, sub(p, q));
  setPair(STRESS + 4, tau);
}

/** Writes the stress and its tangent, and updates the history at `history`. Returns true if either point flowed. */
export function findStress(strainX: v128, strainY: v128, shearStrain: v128, history: i32): bool {
  const one = both(1);
  const three = both(3);
  const K = both(bulk);
  const G = both(shear);
  const H = both(get(HARDENING));
  const elasticX = sub(strainX, pair(history + PLASTIC_X));
  const elasticY = sub(strainY, pair(history + PLASTIC_Y));
  const trialP = add(mul(K, add(elasticX, elasticY)), both(residual / 2));
  const trialQ = add(mul(G, sub(elasticX, elasticY)), both(residual / 2));
  const trialTau = mul(G, sub(shearStrain, pair(history + PLASTIC_SHEAR)));
  const meanPart = mul(trialP, trialP);
  const deviatorPart = mul(three, add(mul(trialQ, trialQ), mul(trialTau, trialTau)));
  const strength = add(both(get(YIELD)), mul(H, pair(history + EQUIVALENT)));
  const flows = f64x2.gt(add(meanPart, deviatorPart), mul(strength, strength));
  if (!v128.any_true(flows)) {
    setStress(trialP, trialQ, trialTau);
    setTangent(0, 0, add(K, G));
    setTangent(1, 1, add(K, G));
    setTangent(1, 0, sub(K, G));
    setTangent(2, 0, both(0));
    setTangent(2, 1, both(0));
    setTangent(2, 2, G);
    return false;
  }

  const threeG = mul(three, G);
  let gamma = both(0);
  let meanScale = one;
  let deviatorScale = one;
  let equivalent = one;
  /** −σe dσe/dγ. */
  let relief = one;
  for (let iteration = 0; ; iteration++) {
    const mean = mul(meanPart, mul(meanScale, meanScale));
    const deviator = mul(deviatorPart, mul(deviatorScale, deviatorScale));
    const squared = add(mean, deviator);
    equivalent = f64x2.sqrt(squared);
    relief = add(mul(mul(K, meanScale), mean), mul(mul(threeG, deviatorScale), deviator));
    const excess = v128.and(flows, sub(mul(equivalent, sub(one, mul(H, gamma))), strength));
    if (!v128.any_true(f64x2.gt(excess, mul(both(TOLERANCE), strength)))) break;
    if (iteration === MOST_ITERATIONS) {
      converged = false;
      break;
    }
    const slope = add(mul(strength, relief), mul(H, mul(squared, equivalent)));
    gamma = add(gamma, v128.and(flows, div(mul(excess, squared), slope)));
    meanScale = div(one, add(one, mul(K, gamma)));
    deviatorScale = div(one, add(one, mul(threeG, gamma)));
  }

  const p = mul(trialP, meanScale);
  const q = mul(trialQ, deviatorScale);
  const tau = mul(trialTau, deviatorScale);
  setStress(p, q, tau);
  const halfGamma = mul(both(0.5), gamma);
  increasePair(history + PLASTIC_X, mul(halfGamma, add(p, mul(three, q))));
  increasePair(history + PLASTIC_Y, mul(halfGamma, sub(p, mul(three, q))));
  increasePair(history + PLASTIC_SHEAR, mul(gamma, mul(three, tau)));
  increasePair(history + EQUIVALENT, mul(gamma, equivalent));

  // The tangent at a fixed γ, less n nᵀ over the yield condition's slope, where −n is the stress's rate by γ.
  const softK = mul(K, meanScale);
  const softG = mul(G, deviatorScale);
  const fromQ = mul(mul(three, softG), q);
  const nX = add(mul(softK, p), fromQ);
  const nY = sub(mul(softK, p), fromQ);
  const nShear = mul(mul(three, softG), tau);
  const hardening = div(mul(H, mul(equivalent, equivalent)), sub(one, mul(H, gamma)));
  const weight = v128.and(flows, div(both(-1), add(relief, hardening)));
  setTangent(0, 0, add(add(softK, softG), mul(weight, mul(nX, nX))));
  setTangent(1, 1, add(add(softK, softG), mul(weight, mul(nY, nY))));
  setTangent(1, 0, add(sub(softK, softG), mul(weight, mul(nX, nY))));
  setTangent(2, 0, mul(weight, mul(nX, nShear)));
  setTangent(2, 1, mul(weight, mul(nY, nShear)));
  setTangent(2, 2, add(softG, mul(weight, mul(nShear, nShear))));
  return true;
}
