// The vectors that turn with a node, by Rodrigues's formula: R v = v + A θ×v + B θ×(θ×v).
// A = sin|θ|/|θ| and B = (1 − cos|θ|)/|θ|² are taken as functions of s = θ·θ. Two nodes are worked on at once.
import { add, mul, sub } from "../common/pairs";
import { AXES, DIRECTORS, DISPLACEMENT, FREEDOMS, NODES } from "../../src/elements/shell/layout";
import {
  DIRECTOR,
  FIELDS,
  get,
  increase,
  pair,
  RODRIGUES,
  set,
  setPair,
  STIFFNESS,
  TURN_FORCES,
  TURN_RATES,
  TURNED_ACROSS,
  TURNED_ALONG,
  VECTOR_BY_NODE,
} from "./memory";

// A and B, each followed by its first and second derivatives.
const A = RODRIGUES;
const B = RODRIGUES + 3 * NODES;
const FIRST = NODES;
const SECOND = 2 * NODES;
/** Below this s, the closed forms lose digits and the series are exact to rounding. */
const SERIES_BELOW: f64 = 0.01;

function rotationOf(node: i32, axis: i32): f64 {
  return get(DISPLACEMENT + 6 * node + 3 + axis);
}

function atRest(field: i32, node: i32, axis: i32): f64 {
  return field === DIRECTOR ? get(DIRECTORS + axis * NODES + node) : get(AXES + 3 * (field - TURNED_ALONG) + axis);
}

/** The derivative of a turned field by one component of the rotation vector: a vector by node. */
export function turnRate(field: i32, about: i32): i32 {
  return TURN_RATES + (3 * (field - DIRECTOR) + about) * VECTOR_BY_NODE;
}

function findFactors(node: i32): void {
  const x = rotationOf(node, 0);
  const y = rotationOf(node, 1);
  const z = rotationOf(node, 2);
  const s = x * x + y * y + z * z;
  if (s < SERIES_BELOW) {
    set(A + node, 1 + s * (-1.0 / 6 + s * (1.0 / 120 + s * (-1.0 / 5040 + s * (1.0 / 362880)))));
    set(A + FIRST + node, -1.0 / 6 + s * (1.0 / 60 + s * (-1.0 / 1680 + s * (1.0 / 90720))));
    set(A + SECOND + node, 1.0 / 60 + s * (-1.0 / 840 + s * (1.0 / 30240)));
    set(B + node, 0.5 + s * (-1.0 / 24 + s * (1.0 / 720 + s * (-1.0 / 40320 + s * (1.0 / 3628800)))));
    set(B + FIRST + node, -1.0 / 24 + s * (1.0 / 360 + s * (-1.0 / 13440 + s * (1.0 / 907200))));
    set(B + SECOND + node, 1.0 / 360 + s * (-1.0 / 6720 + s * (1.0 / 302400)));
    return;
  }
  const angle = Math.sqrt(s);
  const cosine = Math.cos(angle);
  const a = Math.sin(angle) / angle;
  const aRate = (cosine - a) / (2 * s);
  const b = (1 - cosine) / s;
  const bRate = (a / 2 - b) / s;
  set(A + node, a);
  set(A + FIRST + node, aRate);
  set(A + SECOND + node, -(a / 2 + 3 * aRate) / (2 * s));
  set(B + node, b);
  set(B + FIRST + node, bRate);
  set(B + SECOND + node, (aRate / 2 - 2 * bRate) / s);
}

/** Component i of R v and of its three derivatives, where i, j and k are in cyclic order. */
function turnComponent(
  field: i32,
  node: i32,
  i: i32,
  j: i32,
  k: i32,
  thetaI: v128,
  thetaJ: v128,
  thetaK: v128,
  vI: v128,
  vJ: v128,
  vK: v128,
): void {
  const a = pair(A + node);
  const b = pair(B + node);
  const s = add(mul(thetaI, thetaI), add(mul(thetaJ, thetaJ), mul(thetaK, thetaK)));
  const along = add(mul(thetaI, vI), add(mul(thetaJ, vJ), mul(thetaK, vK)));
  const once = sub(mul(thetaJ, vK), mul(thetaK, vJ));
  const twice = sub(mul(along, thetaI), mul(s, vI));
  const at = i * NODES + node;
  setPair(FIELDS + field * VECTOR_BY_NODE + at, add(vI, add(mul(a, once), mul(b, twice))));
  const byS = sub(add(mul(pair(A + FIRST + node), once), mul(pair(B + FIRST + node), twice)), mul(b, vI));
  const radial = add(byS, byS);
  const bTheta = mul(b, thetaI);
  setPair(turnRate(field, i) + at, add(add(mul(radial, thetaI), mul(bTheta, vI)), mul(b, along)));
  setPair(turnRate(field, j) + at, add(add(mul(radial, thetaJ), mul(bTheta, vJ)), mul(a, vK)));
  setPair(turnRate(field, k) + at, sub(add(mul(radial, thetaK), mul(bTheta, vK)), mul(a, vJ)));
}

/** Finds the turned fields and their derivatives. */
export function turnFields(): void {
  for (let node = 0; node < NODES; node++) findFactors(node);
  for (let node = 0; node < NODES; node += 2) {
    const x = f64x2(rotationOf(node, 0), rotationOf(node + 1, 0));
    const y = f64x2(rotationOf(node, 1), rotationOf(node + 1, 1));
    const z = f64x2(rotationOf(node, 2), rotationOf(node + 1, 2));
    for (let field = DIRECTOR; field <= TURNED_ACROSS; field++) {
      const vX = f64x2(atRest(field, node, 0), atRest(field, node + 1, 0));
      const vY = f64x2(atRest(field, node, 1), atRest(field, node + 1, 1));
      const vZ = f64x2(atRest(field, node, 2), atRest(field, node + 1, 2));
      turnComponent(field, node, 0, 1, 2, x, y, z, vX, vY, vZ);
      turnComponent(field, node, 1, 2, 0, y, z, x, vY, vZ, vX);
      turnComponent(field, node, 2, 0, 1, z, x, y, vZ, vX, vY);
    }
  }
}

/** Σ v_i f_j over the turned fields, where v is the vector at rest and f the energy's derivative by it. */
function dyad(node: i32, i: i32, j: i32): f64 {
  const force = TURN_FORCES + j * NODES + node;
  return (
    atRest(DIRECTOR, node, i) * get(force) +
    atRest(TURNED_ALONG, node, i) * get(force + VECTOR_BY_NODE) +
    atRest(TURNED_ACROSS, node, i) * get(force + 2 * VECTOR_BY_NODE)
  );
}

function addAtNode(node: i32, i: i32, j: i32, value: f64): void {
  increase(STIFFNESS + ((3 + i) * NODES + node) * FREEDOMS + (3 + j) * NODES + node, value);
}

/**
 * Adds the second derivative of Σ f·Rv by θ to the stiffness. That sum is a constant plus A θ·m + B θ·Qθ/2, with
 * m = Σ v×f and Q = Σ (v fᵀ + f vᵀ − 2 v·f I).
 */
export function addTurningStiffness(node: i32): void {
  const x = rotationOf(node, 0);
  const y = rotationOf(node, 1);
  const z = rotationOf(node, 2);
  const xx = dyad(node, 0, 0);
  const xy = dyad(node, 0, 1);
  const xz = dyad(node, 0, 2);
  const yx = dyad(node, 1, 0);
  const yy = dyad(node, 1, 1);
  const yz = dyad(node, 1, 2);
  const zx = dyad(node, 2, 0);
  const zy = dyad(node, 2, 1);
  const zz = dyad(node, 2, 2);
  const qxx = -2 * (yy + zz);
  const qyy = -2 * (xx + zz);
  const qzz = -2 * (xx + yy);
  const qx = qxx * x + (xy + yx) * y + (xz + zx) * z;
  const qy = (xy + yx) * x + qyy * y + (yz + zy) * z;
  const qz = (xz + zx) * x + (yz + zy) * y + qzz * z;
  const linear = x * (yz - zy) + y * (zx - xz) + z * (xy - yx);
  const quadratic = (x * qx + y * qy + z * qz) / 2;
  const aRate = 2 * get(A + FIRST + node);
  const bRate = 2 * get(B + FIRST + node);
  const b = get(B + node);
  const diagonal = aRate * linear + bRate * quadratic;
  // The rest is θ wᵀ + w θᵀ.
  const radial = 2 * (get(A + SECOND + node) * linear + get(B + SECOND + node) * quadratic);
  const wx = aRate * (yz - zy) + bRate * qx + radial * x;
  const wy = aRate * (zx - xz) + bRate * qy + radial * y;
  const wz = aRate * (xy - yx) + bRate * qz + radial * z;
  addAtNode(node, 0, 0, 2 * x * wx + b * qxx + diagonal);
  addAtNode(node, 1, 1, 2 * y * wy + b * qyy + diagonal);
  addAtNode(node, 2, 2, 2 * z * wz + b * qzz + diagonal);
  addAtNode(node, 1, 0, x * wy + y * wx + b * (xy + yx));
  addAtNode(node, 2, 0, x * wz + z * wx + b * (xz + zx));
  addAtNode(node, 2, 1, y * wz + z * wy + b * (yz + zy));
}
