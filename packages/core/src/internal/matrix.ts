// Dense and sparse linear algebra, for the other @coot packages. Not public API.
export { rowOf, selectRows, tabulate, toRows, transpose, zeros } from "../matrix/dense.ts";
export { squaredDistances } from "../matrix/distances.ts";
export { mapEntries } from "../matrix/entries.ts";
export { multiply, multiplyTransposed } from "../matrix/product.ts";
export {
  denseToSparse,
  isSparse,
  multiplySparse,
  sparseFromEntries,
  sparseToDense,
  transposeSparse,
} from "../matrix/sparse.ts";
export { argmax, dot, sum } from "../matrix/vector.ts";
