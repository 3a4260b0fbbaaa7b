// The steps of the search, for the experiments, which fit its weights and share one search among methods. Not published.

export { adaptWith } from "../adapt.ts";
export { type Regime, regimeOf } from "../classes.ts";
export { clusteredGroupings, seededGroupings } from "./groupings.ts";
export { type Candidate, findCandidates, judge } from "./matching.ts";
export { type Calibration, calibrate, conclude, SIGNALS } from "./posterior.ts";
export { describeSource, searchClasses } from "./search.ts";
export { embed } from "./space.ts";
export { TERMS, type Term } from "./terms.ts";
export { prepareTrial, propose, type Trial } from "./trial.ts";
