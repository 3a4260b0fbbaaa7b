// Dense and sparse linear algebra, for the other @coot packages. Not public API.
export { squaredDistances } from "../kernels/distances.ts";
export { multiply, multiplyTransposed } from "../kernels/product.ts";
export { multiplySparse } from "../kernels/sparse-product.ts";
export { rowOf, selectRows, tabulate, toRows, transpose, zeros } from "../matrix/dense.ts";
export { mapEntries } from "../matrix/entries.ts";
export {
  denseToSparse,
  isSparse,
  sparseFromEntries,
  sparseToDense,
  transposeSparse,
} from "../matrix/sparse.ts";
export type { Matrix } from "../matrix/types.ts";
export { argmax, dot, sum } from "../matrix/vector.ts";
