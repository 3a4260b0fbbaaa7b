// The steps of the search, for the command that fits its weights. Not published.

export { type Regime, regimeOf } from "../classes.ts";
export { GEOMETRY_TERMS, prepareTrial, TERMS, type Trial } from "./evidence.ts";
export { clusteredGroupings, seededGroupings } from "./groupings.ts";
export { type Candidate, findCandidates, judge } from "./matching.ts";
export { type Calibration, calibrate, conclude, SIGNALS } from "./posterior.ts";
export { describeSource } from "./search.ts";
export { embed } from "./space.ts";
export type { Weights } from "./weights.ts";
