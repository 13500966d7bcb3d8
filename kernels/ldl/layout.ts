// Byte addresses of the arrays that src/solver/sparse/factor-memory.ts lays out and describes.
export let firstColumn: usize = 0;
export let rowStart: usize = 0;
export let rows: usize = 0;
export let updateStart: usize = 0;
export let updates: usize = 0;
export let entryStart: usize = 0;
export let entries: usize = 0;
export let blockStart: usize = 0;
export let diagonal: usize = 0;
export let order: usize = 0;
export let values: usize = 0;
export let factor: usize = 0;
export let pivots: usize = 0;
export let vector: usize = 0;
export let solution: usize = 0;
export let products: usize = 0;

// This thread's own work space.
export let packed: usize = 0;
export let targetColumns: usize = 0;
export let spareRow: usize = 0;
export let rowAddress: usize = 0;

/** `table` holds the shared arrays' addresses in the order above. */
export function bind(table: usize, workSpace: usize, maxWidth: usize): void {
  firstColumn = int(table, 0);
  rowStart = int(table, 1);
  rows = int(table, 2);
  updateStart = int(table, 3);
  updates = int(table, 4);
  entryStart = int(table, 5);
  entries = int(table, 6);
  blockStart = int(table, 7);
  diagonal = int(table, 8);
  order = int(table, 9);
  values = int(table, 10);
  factor = int(table, 11);
  pivots = int(table, 12);
  vector = int(table, 13);
  solution = int(table, 14);
  products = int(table, 15);
  packed = workSpace;
  targetColumns = packed + 8 * maxWidth * maxWidth;
  spareRow = targetColumns + 8 * maxWidth;
  rowAddress = spareRow + 8 * maxWidth;
}

export function int(array: usize, index: usize): usize {
  return load<u32>(array + (index << 2));
}

export function float(array: usize, index: usize): f64 {
  return load<f64>(array + (index << 3));
}

export function widthOf(block: usize): usize {
  return int(firstColumn, block + 1) - int(firstColumn, block);
}

export function addressOf(block: usize): usize {
  return factor + (int(blockStart, block) << 3);
}

export function subtract(at: usize, amount: f64): void {
  store<f64>(at, load<f64>(at) - amount);
}

export function multiplyAdd(sum: v128, a: v128, b: v128): v128 {
  return f64x2.relaxed_madd(a, b, sum);
}
