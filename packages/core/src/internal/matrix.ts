// Dense and sparse linear algebra, for the other @coot packages. Not public API.
export { multiply, multiplySparse, multiplyTransposed, squaredDistances } from "../kernels/products.ts";
export { mapEntries, rowOf, selectRows, tabulate, toRows, transpose, zeros } from "../matrix/dense.ts";
export {
  denseToSparse,
  isSparse,
  selectSparse,
  sparseFromEntries,
  sparseToDense,
  transposeSparse,
} from "../matrix/sparse.ts";
export type { Matrix } from "../matrix/types.ts";
export { argmax, dot, sum } from "../matrix/vector.ts";
