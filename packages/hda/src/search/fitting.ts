// The steps of the search, for the command that fits its weights. Not published.
export { GEOMETRY_TERMS, prepareTrial, TERMS, type Trial } from "./evidence.ts";
export { clusteredGroupings, seededGroupings } from "./groupings.ts";
export { type Candidate, findCandidates, judge } from "./matching.ts";
export { conclude, SIGNALS } from "./posterior.ts";
export { describeSource } from "./search.ts";
export { embed } from "./space.ts";
export { type Regime, regimeOf, type Weights } from "./weights.ts";
