// The steps of the search, for the experiments, which fit its weights and share one search among methods. Not published.
export { adaptWith } from "../adapt.ts";
export { type Candidate, findCandidates, judge } from "./matching.ts";
export { findPopulations } from "./populations.ts";
export { conclude, SIGNALS } from "./posterior.ts";
export { leadOverLuck, setScene, trialsOf } from "./scene.ts";
export { searchClasses } from "./search.ts";
export { describeSource, type Source } from "./source.ts";
export { embed } from "./space.ts";
export { TERMS, type Term } from "./terms.ts";
export type { Trial } from "./trial.ts";
