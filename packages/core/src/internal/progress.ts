// The types of progress callbacks, for the other @coot packages. Not public API.
export type { DescentProgress, OnIteration, Progress } from "../status.ts";
