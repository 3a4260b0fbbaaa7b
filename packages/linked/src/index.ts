// What `adapt` and `integrate` share. Not public API.

export { tally } from "./accuracy.ts";
export * from "./algebra.ts";
export { alignLinked } from "./align.ts";
export { removeBatches } from "./groups.ts";
export { type Knowledge, type KnowledgeOptions, linksByName, readKnowledge } from "./knowledge.ts";
export { MOST_COLUMNS } from "./landmarks.ts";
export { type Both, both, endOf, OTHER, type Pair, type TableKey } from "./pairs.ts";
export { type FeatureMatching, matchColumns } from "./plans.ts";
export type { HeldOutKnowledge, LinkedAlignment, LinkedProblem, LinkedResult } from "./types.ts";
export { tame } from "./wild.ts";
