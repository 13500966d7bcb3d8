// Arithmetic on pairs of numbers in double precision.

export function both(value: f64): v128 {
  return f64x2.splat(value);
}
export function pair(first: f64, second: f64): v128 {
  return f64x2.replace_lane(f64x2.splat(first), 1, second);
}
export function first(a: v128): f64 {
  return f64x2.extract_lane(a, 0);
}
export function second(a: v128): f64 {
  return f64x2.extract_lane(a, 1);
}
export function laneSum(a: v128): f64 {
  return first(a) + second(a);
}
export function add(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}
export function sub(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}
export function mul(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}
export function div(a: v128, b: v128): v128 {
  return f64x2.div(a, b);
}
/** a + b c */
export function plus(a: v128, b: v128, c: v128): v128 {
  return f64x2.add(a, f64x2.mul(b, c));
}
/** a − b c */
export function less(a: v128, b: v128, c: v128): v128 {
  return f64x2.sub(a, f64x2.mul(b, c));
}
