// A plan made from a matrix, for the other @coot packages. Not public API.
export { StoredPlan } from "../plans/plan.ts";
