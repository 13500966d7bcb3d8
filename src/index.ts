// The library. What is exported here is kept working in every later release.
export { assess, type Assessment, type AssessmentOptions } from "./studies/assessment/assess.js";
export { analyseHull, type HullOptions } from "./analysis/hull/bending.js";
export { analyseShell, type ShellOptions } from "./analysis/shell/bending.js";
export { analyseShellPanel, type ShellPanelOptions, type ShellPanelResult } from "./analysis/shell/panel.js";
export { analyseStructure, type StructureOptions, type StructureResult } from "./analysis/structure/structure.js";
export type { StructureFile } from "./mesh/general/schema.js";
export { loadModel } from "./io/model-file.js";
export { analyseLoads, type LoadsOptions, type LoadsResult } from "./studies/loading/analyse-loads.js";
export {
  capacityFunction,
  type Capacities,
  type CapacityFunction,
  type SamplingOptions,
} from "./reliability/capacity/capacity.js";
export type { RandomInput } from "./reliability/inputs/inputs.js";
export { analyseInteraction, type InteractionOptions, type InteractionResult } from "./studies/interaction.js";
export {
  analyseReliability,
  drawSamples,
  type ReliabilityOptions,
  type SampleOptions,
} from "./reliability/run/library.js";
export { optimise, type OptimiseOptions, type Optimum } from "./optimise/optimise.js";
export type { ReliabilityResult } from "./reliability/run/annual.js";
export type { SampleResult } from "./reliability/sampling/summary.js";
export * from "./section.js";
