import { AnalysisError } from "../../base/errors.js";
import { MAX_WIDTH, type Analysis } from "./analyse.js";
import { ldlModule } from "./ldl-module.js";

/** The exports of kernels/ldl.ts. */
export interface Kernels {
  bind(table: number, workSpace: number, maxWidth: number): void;
  loadBlock(block: number): void;
  applyUpdate(block: number, update: number): void;
  finishBlock(block: number): void;
  factoriseBlocks(first: number, end: number): void;
  forward(first: number, end: number): void;
  backward(first: number, end: number): void;
}

/** A matrix and its factor in shared WebAssembly memory. Sending it to another thread copies none of the arrays. */
export interface FactorMemory {
  readonly module: WebAssembly.Module;
  readonly memory: WebAssembly.Memory;
  /** Each thread's byte address. */
  readonly workSpaces: number[];
  readonly updateStart: Int32Array;
  readonly updates: Int32Array;
  readonly values: Float64Array;
  /** D, in the order of elimination. Zero where a pivot vanished. */
  readonly pivots: Float64Array;
  /** The right-hand side, then the solution. */
  readonly vector: Float64Array;
}

const PAGE = 65536;
const MAX_PAGES = 65536;
const CACHE_LINE = 64;

export function allocateFactor(analysis: Analysis, threads: number): FactorMemory {
  const { order, firstColumn, rows, updates, entries, diagonal } = analysis;
  const size = order.length;
  const blockStart = new Int32Array(firstColumn.length - 1);
  let stored = 0;
  for (let block = 0; block < blockStart.length; block++) {
    blockStart[block] = stored;
    stored += (firstColumn[block + 1] - firstColumn[block]) * (rows.start[block + 1] - rows.start[block]);
  }

  // The table of addresses comes first, in the order that kernels/ldl/layout.ts reads it.
  const ints = [
    firstColumn,
    rows.start,
    rows.items,
    updates.start,
    updates.items,
    entries.start,
    entries.items,
    blockStart,
    diagonal,
    order,
  ];
  const floats = {
    values: entries.items.length / 2,
    factor: stored,
    pivots: size,
    vector: size,
    solution: size,
    products: rows.items.length,
  };
  let bytes = CACHE_LINE;
  const reserve = (length: number): number => {
    const address = bytes;
    bytes += CACHE_LINE * Math.ceil(length / CACHE_LINE);
    return address;
  };
  const intsAt = ints.map((array) => reserve(array.byteLength));
  const floatsAt = Object.values(floats).map((length) => reserve(8 * length));
  const workSpaces = Array.from({ length: threads }, () => reserve(8 * MAX_WIDTH * (MAX_WIDTH + 2) + 4 * size));

  const pages = Math.ceil(bytes / PAGE);
  if (pages > MAX_PAGES) {
    throw new AnalysisError(
      `The factor of ${size} unknowns needs ${(bytes / 2 ** 30).toFixed(1)} GB, and the solver can address 4 GB. Use fewer bays or a coarser mesh.`,
    );
  }
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages, shared: true });
  const { buffer } = memory;
  new Uint32Array(buffer).set([...intsAt, ...floatsAt]);
  const copies = ints.map((array, i) => new Int32Array(buffer, intsAt[i], array.length));
  copies.forEach((copy, i) => copy.set(ints[i]));
  const view = (name: keyof typeof floats): Float64Array =>
    new Float64Array(buffer, floatsAt[Object.keys(floats).indexOf(name)], floats[name]);
  return {
    module: ldlModule(),
    memory,
    workSpaces,
    updateStart: copies[ints.indexOf(updates.start)],
    updates: copies[ints.indexOf(updates.items)],
    values: view("values"),
    pivots: view("pivots"),
    vector: view("vector"),
  };
}

export function kernelsFor({ module, memory, workSpaces }: FactorMemory, thread: number): Kernels {
  const kernels = new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as Kernels;
  kernels.bind(0, workSpaces[thread], MAX_WIDTH);
  return kernels;
}
