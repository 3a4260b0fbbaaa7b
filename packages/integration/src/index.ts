export { integrate } from "./integrate.ts";
export type { IntegrateOptions, IntegrateResult } from "./types.ts";
