import type { DenseMatrix } from "@coot/core";
import {
  dot,
  multiply,
  multiplyTransposed,
  rowOf,
  tabulate,
  toRows,
  transpose,
} from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import { EigenvalueDecomposition } from "ml-matrix";
import { normalise } from "./points.ts";

/** Eigenvalues ≥ 0, the largest first, and the eigenvectors as columns. */
export interface Spectrum {
  readonly values: readonly number[];
  readonly vectors: DenseMatrix;
}

/** An eigenvalue below this share of the largest is rounding. */
const NEGLIGIBLE = 1e-12;

/** The whole spectrum of a small positive semi-definite matrix. */
export function spectrum(matrix: DenseMatrix): Spectrum {
  const size = matrix.rows;
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(toRows(matrix), {
    assumeSymmetric: true,
  });
  const least = NEGLIGIBLE * realEigenvalues[size - 1];
  return {
    values: realEigenvalues.toReversed().map((value) => (value > Math.abs(least) ? value : 0)),
    vectors: tabulate(size, size, (i, k) => eigenvectorMatrix.get(i, size - 1 - k)),
  };
}

/** A positive semi-definite matrix A that is known only by its products: `times(B)` is B A. */
export interface Operator {
  readonly rows: number;
  times(basis: DenseMatrix): DenseMatrix;
}

/** The `count` leading eigenpairs of a positive semi-definite matrix, approximately, by `steps` of subspace iteration. */
export function leadingSpectrum(
  matrix: DenseMatrix | Operator,
  count: number,
  steps: number,
  random: Random,
): Spectrum {
  const times = (basis: DenseMatrix): DenseMatrix =>
    "times" in matrix ? matrix.times(basis) : multiply(basis, matrix);
  let basis = tabulate(Math.min(count, matrix.rows), matrix.rows, () => random.normal());
  for (let step = 0; step < steps; step++) basis = orthonormalise(times(basis));
  const { values, vectors } = spectrum(multiplyTransposed(times(basis), basis));
  return { values, vectors: multiply(transpose(basis), vectors) };
}

/** The first `count` eigenvectors, each times its eigenvalue to the `power`: ½ gives principal coordinates, 0 whitened ones. */
export function coordinates({ values, vectors }: Spectrum, count: number, power: number): DenseMatrix {
  const factors = values.slice(0, count).map((value) => (value > 0 ? value ** power : 0));
  return tabulate(vectors.rows, factors.length, (i, k) => vectors.data[i * vectors.columns + k] * factors[k]);
}

/** Gram-Schmidt on the rows, in place. A row that depends on the earlier ones becomes zeros. */
function orthonormalise(basis: DenseMatrix): DenseMatrix {
  for (let i = 0; i < basis.rows; i++) {
    const row = rowOf(basis, i);
    const before = dot(row, row);
    for (let j = 0; j < i; j++) {
      const earlier = rowOf(basis, j);
      const overlap = dot(row, earlier);
      for (let k = 0; k < row.length; k++) row[k] -= overlap * earlier[k];
    }
    if (dot(row, row) < NEGLIGIBLE ** 2 * before) row.fill(0);
    normalise(row);
  }
  return basis;
}
