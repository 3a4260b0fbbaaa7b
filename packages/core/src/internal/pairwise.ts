// The values between many tables, for the command and the benchmark. Not public API.
export { solvePairs } from "../distances/pairwise.ts";
