// One round of the COOT barycenter, for the paper's co-clustering. Not public API.
export { alignTable } from "../barycenter/coot.ts";
export { refit } from "../barycenter/means.ts";
