import type { DenseMatrix } from "@coot/core";
import { multiplyTransposed, tabulate, toRows } from "@coot/core/internal/matrix";
import { EigenvalueDecomposition, type Matrix, SingularValueDecomposition } from "ml-matrix";

/** The eigenvalues of a symmetric matrix, largest first, and the eigenvectors as columns. */
export function symmetricEigen(matrix: DenseMatrix): { values: number[]; vectors: DenseMatrix } {
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(toRows(matrix), {
    assumeSymmetric: true,
  });
  return { values: realEigenvalues.toReversed(), vectors: toDense(eigenvectorMatrix.flipRows()) };
}

/** U V' for a square matrix U diag(σ) V': the orthogonal matrix nearest to it. */
export function nearestOrthogonal(matrix: DenseMatrix): DenseMatrix {
  const { leftSingularVectors, rightSingularVectors } = new SingularValueDecomposition(toRows(matrix));
  return multiplyTransposed(toDense(leftSingularVectors), toDense(rightSingularVectors));
}

/** A diag(scales). */
export function scaleColumns({ rows, columns, data }: DenseMatrix, scales: readonly number[]): DenseMatrix {
  return tabulate(rows, columns, (i, k) => data[i * columns + k] * scales[k]);
}

function toDense(matrix: Matrix): DenseMatrix {
  return tabulate(matrix.rows, matrix.columns, (i, j) => matrix.get(i, j));
}
