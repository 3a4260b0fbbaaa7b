import { rowOf, tabulate, transpose } from "./dense.ts";
import type { DenseMatrix } from "./types.ts";
import { dot } from "./vector.ts";

/** A B. */
export function multiply(a: DenseMatrix, b: DenseMatrix): DenseMatrix {
  return multiplyTransposed(a, transpose(b));
}

/** A B': the inner products of A's rows with B's. */
export function multiplyTransposed(a: DenseMatrix, b: DenseMatrix): DenseMatrix {
  return tabulate(a.rows, b.rows, (i, j) => dot(rowOf(a, i), rowOf(b, j)));
}
