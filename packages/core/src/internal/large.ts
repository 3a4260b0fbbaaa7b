// Working with matrices and plans that are too large to store densely, for the other @coot packages. Not public API.
export { isLarge } from "../linear/limits.ts";
export { TiledPlan } from "../linear/tiled-plan.ts";
export { entryAt, forEachStored, storedRow } from "../matrix/sparse-entries.ts";
