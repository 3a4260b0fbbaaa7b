export { type ElectionOptions, type ElectionResult, electionDistance } from "./distance.ts";
export type { Election } from "./votes.ts";
