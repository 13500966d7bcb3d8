// asc: --initialMemory 32
// The fibres of a plane section, each with the law of src/materials/laws/uniaxial.ts. The caller lays out the memory.
import {
  CRUSHED,
  ELONGATION,
  HEADER,
  MODULUS,
  POINT,
  POINT_SLOPE,
  POINT_STRAIN,
  POINT_STRESS,
  RUPTURE_SET,
  RUPTURE_STRAIN,
  SEGMENT,
  SHORTENING,
  STRETCHED,
  TENSION_START,
  UNIAXIAL_HISTORY,
} from "../src/materials/laws/uniaxial-layout";

function at(array: usize, i: i32): f64 {
  return load<f64>(array + ((<usize>i) << 3));
}

function put(array: usize, i: i32, value: f64): void {
  store<f64>(array + ((<usize>i) << 3), value);
}

/**
 * All arrays are byte offsets. `fibres` has all the y, then z, area and law. The three forces and the tangent's lower
 * triangle go to `sums`.
 */
export function evaluate(
  count: i32,
  fibres: usize,
  table: usize,
  committed: usize,
  trial: usize,
  stresses: usize,
  sums: usize,
  axial: f64,
  vertical: f64,
  horizontal: f64,
): void {
  let n = 0.0;
  let k = 0.0;
  let kyz = 0.0;
  // Pairs about z and y.
  let moments = f64x2.splat(0);
  let firstMoments = f64x2.splat(0);
  let secondMoments = f64x2.splat(0);
  for (let i = 0; i < count; i++) {
    const y = at(fibres, i);
    const z = at(fibres, count + i);
    const area = at(fibres, 2 * count + i);
    const law = <i32>at(fibres, 3 * count + i);
    const slot = i * UNIAXIAL_HISTORY;
    const strain = axial + vertical * z + horizontal * y;
    const modulus = at(table, law + MODULUS);
    let shortening = at(committed, slot + SHORTENING);
    let elongation = at(committed, slot + ELONGATION);
    let crushed = at(committed, slot + CRUSHED);
    let stretched = at(committed, slot + STRETCHED);
    let segment = at(committed, slot + SEGMENT);
    const elastic = strain - stretched + crushed;
    let stress = modulus * elastic;
    let tangent = modulus;
    if (elastic <= 0 && stretched - strain >= shortening) {
      shortening = stretched - strain;
      let point = law + HEADER + <i32>segment;
      while (at(table, point + POINT + POINT_STRAIN) <= shortening) point += POINT;
      segment = <f64>(point - law - HEADER);
      tangent = at(table, point + POINT_SLOPE);
      stress = -(at(table, point + POINT_STRESS) + tangent * (shortening - at(table, point + POINT_STRAIN)));
      crushed = shortening + stress / modulus;
    } else if (elastic > 0 && (strain + crushed >= elongation || elongation > at(table, law + RUPTURE_STRAIN))) {
      const loading = strain + crushed >= elongation;
      if (loading) elongation = strain + crushed;
      let point = <i32>at(table, law + TENSION_START);
      while (at(table, point + POINT + POINT_STRAIN) <= elongation) point += POINT;
      tangent = at(table, point + POINT_SLOPE);
      stress = at(table, point + POINT_STRESS) + tangent * (elongation - at(table, point + POINT_STRAIN));
      stretched =
        elongation > at(table, law + RUPTURE_STRAIN) ? at(table, law + RUPTURE_SET) : elongation - stress / modulus;
      if (!loading) {
        tangent = stress / (elongation - stretched);
        stress = tangent * elastic;
      }
    }
    put(trial, slot + SHORTENING, shortening);
    put(trial, slot + ELONGATION, elongation);
    put(trial, slot + CRUSHED, crushed);
    put(trial, slot + STRETCHED, stretched);
    put(trial, slot + SEGMENT, segment);
    put(stresses, i, stress);
    const place = f64x2.replace_lane(f64x2.splat(z), 1, y);
    const lever = f64x2.mul(f64x2.splat(tangent * area), place);
    n += stress * area;
    k += tangent * area;
    kyz += f64x2.extract_lane(lever, 1) * z;
    moments = f64x2.add(moments, f64x2.mul(f64x2.splat(stress * area), place));
    firstMoments = f64x2.add(firstMoments, lever);
    secondMoments = f64x2.add(secondMoments, f64x2.mul(lever, place));
  }
  put(sums, 0, n);
  v128.store(sums, moments, 8);
  put(sums, 3, k);
  v128.store(sums, firstMoments, 32);
  put(sums, 6, f64x2.extract_lane(secondMoments, 0));
  put(sums, 7, kyz);
  put(sums, 8, f64x2.extract_lane(secondMoments, 1));
}
