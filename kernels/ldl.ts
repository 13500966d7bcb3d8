// asc: --enable threads,relaxed-simd --importMemory --sharedMemory --maximumMemory 65536 --noExportMemory --disableWarning 112
// Left-looking supernodal LDLᵀ. Every thread has an instance of its own over one shared memory.
export { bind } from "./ldl/layout";
export { applyUpdate, factoriseBlocks, finishBlock, loadBlock } from "./ldl/factorise";
export { backward, forward } from "./ldl/substitute";
