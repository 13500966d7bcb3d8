// From the generalised strains to their forces and tangent: 2 by 2 Gauss points in the plane, and Simpson's rule on five
// through the thickness, which is exact both for elastic bending and for the fully plastic moment.
//
// A point's strain is the mean plus the hourglass modes' share, each with its own Poisson contraction and no shear, as
// in pure bending. Curvatures follow the same pattern.
import { add, both, laneSum, mul, sub } from "../common/pairs";
import {
  ACROSS,
  ALONG,
  AREA,
  DRILL,
  DRILL_STIFFNESS,
  EDGE_SHEAR,
  ELASTIC,
  FAILED,
  HISTORY,
  HOURGLASS_ACROSS,
  HOURGLASS_ALONG,
  HOURGLASS_RATES,
  LAYERS,
  MODES,
  NODES,
  OUTPUT,
  OUTPUT_PLASTIC_STRAIN,
  OUTPUT_STRESS,
  PLASTIC,
  POINTS,
  POISSON,
  RESIDUAL_STRESS,
  SHEAR,
  SHEAR_STIFFNESS,
  THICKNESS,
} from "../../src/elements/shell/layout";
import {
  clear,
  dot4,
  get,
  increasePair,
  pair,
  POINT_FORCE,
  POINT_STRAIN,
  POINT_TANGENT,
  RESULTANT,
  SCRATCH,
  SECTION_TANGENT,
  set,
  setPair,
  STRAIN,
  STRESS,
  STRESS_TANGENT,
} from "./memory";
import { beginSteel, converged, EQUIVALENT, findStress } from "./steel";

const LAYER_HISTORY = 4 * POINTS;
const SIMPSON = memory.data<f64>([1.0 / 12, 4.0 / 12, 2.0 / 12, 4.0 / 12, 1.0 / 12]);

function pointTangent(i: i32, j: i32): i32 {
  return POINT_TANGENT + (6 * i + j) * POINTS;
}

/** `part` is 0 for the membrane and 1 for bending. */
function findPointStrains(part: i32): void {
  const modes = STRAIN + part * MODES;
  const poisson = both(get(POISSON));
  for (let point = 0; point < POINTS; point += 2) {
    const along = mul(pair(HOURGLASS_RATES + point), both(get(modes + HOURGLASS_ALONG)));
    const across = mul(pair(HOURGLASS_RATES + POINTS + point), both(get(modes + HOURGLASS_ACROSS)));
    const at = POINT_STRAIN + 3 * part * POINTS + point;
    setPair(at, add(both(get(modes + ALONG)), sub(along, mul(poisson, across))));
    setPair(at + POINTS, add(both(get(modes + ACROSS)), sub(across, mul(poisson, along))));
    setPair(at + 2 * POINTS, both(get(modes + SHEAR)));
  }
}

function strainAt(component: i32, point: i32, height: v128): v128 {
  const at = POINT_STRAIN + component * POINTS + point;
  return add(pair(at), mul(height, pair(at + 3 * POINTS)));
}

function stressLayer(layer: i32, point: i32, height: f64): bool {
  const z = both(height);
  const history = HISTORY + layer * LAYER_HISTORY + point;
  return findStress(strainAt(0, point, z), strainAt(1, point, z), strainAt(2, point, z), history);
}

/** Adds the last stress to a pair of points, for a layer of `depth` at `height`. */
function addLayer(point: i32, height: f64, depth: f64): void {
  const first = both(depth);
  const second = both(depth * height);
  const third = both(depth * height * height);
  for (let i = 0; i < 3; i++) {
    increasePair(POINT_FORCE + i * POINTS + point, mul(first, pair(STRESS + 2 * i)));
    increasePair(POINT_FORCE + (3 + i) * POINTS + point, mul(second, pair(STRESS + 2 * i)));
    for (let j = 0; j < 3; j++) {
      const modulus = pair(STRESS_TANGENT + 2 * (3 * i + j));
      increasePair(pointTangent(i, j) + point, mul(first, modulus));
      increasePair(pointTangent(3 + i, j) + point, mul(second, modulus));
      increasePair(pointTangent(3 + i, 3 + j) + point, mul(third, modulus));
    }
  }
}

/** Returns true if any layer has yielded. */
function integrateThickness(point: i32, hasYielded: bool): bool {
  const thickness = get(THICKNESS);
  if (!hasYielded) {
    // Elastic surfaces mean an elastic core. The stress is then linear, and the two surfaces give its integrals.
    const tried = !stressLayer(0, point, -thickness / 2);
    if (tried) addSurface(point, -thickness / 2);
    if (tried && !stressLayer(LAYERS - 1, point, thickness / 2)) {
      addSurface(point, thickness / 2);
      return false;
    }
    for (let at = point; at < LAYERS * LAYER_HISTORY; at += POINTS) setPair(HISTORY + at, both(0));
    for (let at = point; at < (6 + 36) * POINTS; at += POINTS) setPair(POINT_FORCE + at, both(0));
  }
  for (let layer = 0; layer < LAYERS; layer++) {
    const height = thickness * (<f64>layer / (LAYERS - 1) - 0.5);
    stressLayer(layer, point, height);
    addLayer(point, height, thickness * load<f64>(SIMPSON + (layer << 3)));
  }
  return true;
}

/** A surface's half of an elastic section. Its stress has a third of its height as lever. */
function addSurface(point: i32, height: f64): void {
  const depth = both(Math.abs(height));
  const lever = both(height / 3);
  for (let i = 0; i < 3; i++) {
    const force = mul(depth, pair(STRESS + 2 * i));
    increasePair(POINT_FORCE + i * POINTS + point, force);
    increasePair(POINT_FORCE + (3 + i) * POINTS + point, mul(lever, force));
    for (let j = 0; j < 3; j++) {
      const stiffness = mul(depth, pair(STRESS_TANGENT + 2 * (3 * i + j)));
      increasePair(pointTangent(i, j) + point, stiffness);
      increasePair(pointTangent(3 + i, 3 + j) + point, mul(both((height * height) / 3), stiffness));
    }
  }
}

/** Of three arrays by point, `stride` apart: the share that works on one mode, for a pair of points. */
function onMode(mode: i32, first: i32, stride: i32, point: i32): v128 {
  if (mode <= SHEAR) return pair(first + mode * stride + point);
  const own = mode - HOURGLASS_ALONG;
  const contraction = mul(both(get(POISSON)), pair(first + (1 - own) * stride + point));
  return mul(pair(HOURGLASS_RATES + own * POINTS + point), sub(pair(first + own * stride + point), contraction));
}

function integrateArea(mode: i32, first: i32, stride: i32): f64 {
  return (get(AREA) / POINTS) * laneSum(add(onMode(mode, first, stride, 0), onMode(mode, first, stride, 2)));
}

/** One block of the section's tangent, and its mirror image. Each part is 0 for the membrane and 1 for bending. */
function findTangentBlock(rowPart: i32, columnPart: i32): void {
  for (let j = 0; j < MODES; j++) {
    for (let i = 0; i < 3; i++) {
      const row = pointTangent(3 * rowPart + i, 3 * columnPart);
      setPair(SCRATCH + i * POINTS, onMode(j, row, POINTS, 0));
      setPair(SCRATCH + i * POINTS + 2, onMode(j, row, POINTS, 2));
    }
    // Each block is symmetric in itself.
    for (let i = j; i < MODES; i++) {
      const value = integrateArea(i, SCRATCH, POINTS);
      setSymmetric(rowPart * MODES + i, columnPart * MODES + j, value);
      setSymmetric(rowPart * MODES + j, columnPart * MODES + i, value);
    }
  }
}

function setSymmetric(i: i32, j: i32, value: f64): void {
  set(SECTION_TANGENT + 2 * MODES * i + j, value);
  set(SECTION_TANGENT + 2 * MODES * j + i, value);
}

function largestPlasticStrain(): f64 {
  let most = both(0);
  for (let at = HISTORY + EQUIVALENT; at < HISTORY + LAYERS * LAYER_HISTORY; at += LAYER_HISTORY) {
    most = f64x2.pmax(most, f64x2.pmax(pair(at), pair(at + 2)));
  }
  return Math.max(f64x2.extract_lane(most, 0), f64x2.extract_lane(most, 1));
}

/** Finds the resultants, the section's tangent and the output. Transverse shear and drilling stay elastic. */
export function respond(residualShare: f64, hasYielded: bool): i32 {
  beginSteel(residualShare * get(RESIDUAL_STRESS));
  findPointStrains(0);
  findPointStrains(1);
  clear(POINT_FORCE, (6 + 36) * POINTS);
  const firstPair = integrateThickness(0, hasYielded);
  const yielded = integrateThickness(2, hasYielded) || firstPair;
  if (!converged) return FAILED;

  for (let mode = 0; mode < MODES; mode++) {
    set(RESULTANT + mode, integrateArea(mode, POINT_FORCE, POINTS));
    set(RESULTANT + MODES + mode, integrateArea(mode, POINT_FORCE + 3 * POINTS, POINTS));
  }
  findTangentBlock(0, 0);
  findTangentBlock(1, 0);
  findTangentBlock(1, 1);
  for (let i = 0; i < NODES; i++) {
    set(RESULTANT + EDGE_SHEAR + i, dot4(SHEAR_STIFFNESS + i * NODES, STRAIN + EDGE_SHEAR));
    set(RESULTANT + DRILL + i, get(DRILL_STIFFNESS) * get(STRAIN + DRILL + i));
  }

  for (let i = ALONG; i <= SHEAR; i++) {
    set(OUTPUT + i, get(STRAIN + i));
    set(OUTPUT + OUTPUT_STRESS + i, get(RESULTANT + i) / (get(AREA) * get(THICKNESS)));
  }
  set(OUTPUT + OUTPUT_PLASTIC_STRAIN, yielded ? largestPlasticStrain() : 0);
  return yielded ? PLASTIC : ELASTIC;
}
