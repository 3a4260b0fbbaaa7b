import type { DenseMatrix } from "../matrix/types.ts";
import { setProduct } from "./algebra.ts";
import { withWorkspace } from "./workspace.ts";

/** A B. */
export function multiply(a: DenseMatrix, b: DenseMatrix): DenseMatrix {
  return product(a, b, false);
}

/** A B': the inner products of A's rows with B's. */
export function multiplyTransposed(a: DenseMatrix, b: DenseMatrix): DenseMatrix {
  return product(a, b, true);
}

function product(a: DenseMatrix, b: DenseMatrix, transposed: boolean): DenseMatrix {
  const [inner, columns] = transposed ? [b.columns, b.rows] : [b.rows, b.columns];
  if (inner !== a.columns) throw new RangeError(`cannot multiply ${a.columns} columns by ${inner} rows`);
  return withWorkspace((workspace) => {
    const left = workspace.upload(a);
    const right = a === b ? left : workspace.upload(b);
    return setProduct(workspace.matrix(a.rows, columns), left, right, transposed).download();
  });
}
