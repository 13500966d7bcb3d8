import { wasmBase64 } from "../../generated/section.js";
import { UNIAXIAL_HISTORY } from "../../materials/laws/uniaxial-layout.js";
import type { Point } from "../../model/model.js";
import { compileWasm } from "../../numerics/wasm.js";
import type { System } from "../../solver/path/system.js";
import type { Fibres } from "./fibres.js";

/** Keeps the tangent regular on a plastic plateau and across a folded section. It does not enter the forces. */
const LEAST_STIFFENING = 1e-9;

/** kernels/section.ts describes its functions. */
interface Kernel {
  memory: WebAssembly.Memory;
  recordBytes(fibres: number): number;
  prepare(count: number, ...addresses: number[]): void;
  evaluate(axial: number, vertical: number, horizontal: number): void;
  commit(): void;
}

const PAGE = 2 ** 16;

let instance: Kernel | undefined;

const sectionKernel = (): Kernel =>
  (instance ??= new WebAssembly.Instance(compileWasm(wasmBase64)).exports as unknown as Kernel);

/** The kernel's memory, with room for so many numbers. */
function memoryFor(length: number): Float64Array {
  const { memory } = sectionKernel();
  const lacking = 8 * length - memory.buffer.byteLength;
  if (lacking > 0) memory.grow(Math.ceil(lacking / PAGE));
  return new Float64Array(memory.buffer, 0, length);
}

/**
 * A plane section. The unknowns are the strain at the centroid and its gradients in z and y times the radius of
 * gyration, so all three are strains and their forces are in N. The load factor is the moment in N·mm, and the
 * displacement on which it works is the curvature in 1/mm. It lives in the kernel, until the next one is made.
 */
export class SectionSystem implements System {
  readonly size = 3;
  readonly constantLoad: Float64Array;
  readonly referenceLoad: Float64Array;
  /** The fibres' history at the last committed point, and their stresses at the last evaluation. */
  readonly committed: Float64Array;
  readonly stress: Float64Array;

  private readonly kernel = sectionKernel();
  private readonly forces: Float64Array;
  // Lower triangles, by columns.
  private readonly tangent: Float64Array;
  private readonly elastic: Float64Array;
  private readonly factor: Float64Array;

  /** `tensionSide` is the unit vector towards the side that the moment stretches. `axialForce` is in N. */
  constructor(fibres: Fibres, tensionSide: Point, axialForce: number) {
    const { count, y, z, area, law, laws, modulus, radius } = fibres;
    const [history, records] = [count * UNIAXIAL_HISTORY, this.kernel.recordBytes(count) / 8];
    const cleared = records + history + count + 28;
    const memory = memoryFor(cleared + 4 * count + laws.length).fill(0, 0, cleared);
    [y, z, area, law].forEach((values, i) => memory.set(values, cleared + i * count));
    memory.set(laws, cleared + 4 * count);
    let used = records;
    const take = (length: number): Float64Array => memory.subarray(used, (used += length));
    this.stress = take(count + 1);
    this.committed = take(history);
    this.forces = take(3);
    this.tangent = take(6);
    const results = [this.committed, this.stress, this.forces].map(({ byteOffset }) => byteOffset);
    this.kernel.prepare(count, 8 * cleared, 8 * (cleared + 4 * count), ...results, 0);
    this.factor = take(6);
    this.constantLoad = take(3);
    this.constantLoad[0] = axialForce;
    this.referenceLoad = take(3);
    this.referenceLoad.set([0, tensionSide[1] / radius, tensionSide[0] / radius]);
    const elastic = (this.elastic = take(6));
    for (let i = 0; i < count; i++) {
      const k = area[i] * modulus[i];
      elastic[0] += k;
      elastic[3] += k * z[i] * z[i];
      elastic[4] += k * y[i] * z[i];
      elastic[5] += k * y[i] * y[i];
    }
    // A folded section, or a flat one, has no stiffness about one axis.
    for (const diagonal of [3, 5]) elastic[diagonal] = Math.max(elastic[diagonal], 1e-3 * elastic[0]);
  }

  evaluate(displacement: Float64Array, internal: Float64Array): boolean {
    this.kernel.evaluate(displacement[0], displacement[1], displacement[2]);
    for (let i = 0; i < 3; i++) internal[i] = this.forces[i];
    return true;
  }

  factorise(stiffening: number = 0): number {
    const f = this.factor;
    for (let i = 0; i < 6; i++) f[i] = this.tangent[i] + (stiffening + LEAST_STIFFENING) * this.elastic[i];
    f[1] /= f[0];
    f[2] /= f[0];
    f[3] -= f[1] * f[1] * f[0];
    f[4] = (f[4] - f[1] * f[2] * f[0]) / f[3];
    f[5] -= f[2] * f[2] * f[0] + f[4] * f[4] * f[3];
    if (!Number.isFinite(f[5]) || f[5] === 0) return -1;
    return +(f[0] < 0) + +(f[3] < 0) + +(f[5] < 0);
  }

  solve(x: Float64Array): void {
    const f = this.factor;
    x[1] -= f[1] * x[0];
    x[2] = (x[2] - f[2] * x[0] - f[4] * x[1]) / f[5];
    x[1] = x[1] / f[3] - f[4] * x[2];
    x[0] = x[0] / f[0] - f[1] * x[1] - f[2] * x[2];
  }

  commit(): void {
    this.kernel.commit();
  }

  /** Every evaluation starts from the committed history, so there is nothing to undo. */
  revert(): void {}
}
