// Working with matrices and plans that are too large to store densely, for the other @coot packages. Not public API.
export { isLarge } from "../matrix/limits.ts";
export { entryAt, forEachStored, storedRow } from "../matrix/sparse-entries.ts";
export { TiledPlan } from "../plans/tiled.ts";
