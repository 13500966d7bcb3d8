// The compiled kernels/ldl.ts. It multiplies and adds in one instruction, which WebAssembly has in its relaxed SIMD.
import { setFlagsFromString } from "node:v8";
import { wasmBase64 } from "../../generated/ldl.js";
import { compileWasm } from "../../numerics/wasm.js";

let compiled: WebAssembly.Module | undefined;

function compile(): WebAssembly.Module {
  try {
    return compileWasm(wasmBase64);
  } catch (error) {
    if (!(error instanceof WebAssembly.CompileError)) throw error;
  }
  // Node 20 has it behind a flag. A module keeps the features that it was compiled with, so the flag is put back.
  setFlagsFromString("--experimental-wasm-relaxed-simd");
  try {
    return compileWasm(wasmBase64);
  } finally {
    setFlagsFromString("--no-experimental-wasm-relaxed-simd");
  }
}

export const ldlModule = (): WebAssembly.Module => (compiled ??= compile());
