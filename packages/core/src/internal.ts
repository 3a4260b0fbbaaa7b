/**
 * Helpers for the other @coot packages, which depend on this exact version. Not public API: any release may change them.
 * @module
 */
export { describe } from "./input/error.ts";
export { readLabelList } from "./input/labels.ts";
export { checkMagnitude } from "./input/magnitude.ts";
export { checkNonNegative, checkShape, entryError, readDenseOrSparse, readMatrix } from "./input/matrix.ts";
export {
  checkOptions,
  readCallback,
  readChoice,
  readInteger,
  readNonNegative,
  readPositive,
} from "./input/options.ts";
export { readWeights } from "./input/weights.ts";
export { rowOf, selectRows, tabulate, toRows, transpose, zeros } from "./matrix/dense.ts";
export { squaredDistances } from "./matrix/distances.ts";
export { mapEntries } from "./matrix/entries.ts";
export { multiply, multiplyTransposed } from "./matrix/product.ts";
export {
  denseToSparse,
  isSparse,
  multiplySparse,
  sparseFromEntries,
  sparseToDense,
  transposeSparse,
} from "./matrix/sparse.ts";
export { argmax, dot, sum } from "./matrix/vector.ts";
export { StoredPlan } from "./plan.ts";
export { createRandom, type Random } from "./random.ts";
export type { DescentProgress, OnIteration, Progress } from "./status.ts";
