export { cocluster } from "./cocluster.ts";
export {
  clusteringAccuracy,
  coclusteringError,
  normalizedMutualInformation,
  purityCoclusteringError,
} from "./scores.ts";
export { type Simulated, type SimulatedName, type SimulateOptions, simulateBlocks } from "./simulate.ts";
export type { Coclustering, CoclusterOptions, CoclusterResult } from "./types.ts";
