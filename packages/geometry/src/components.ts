import type { DenseMatrix, SparseMatrix } from "@coot/core";
import {
  isSparse,
  multiply,
  multiplySparse,
  multiplyTransposed,
  tabulate,
  transpose,
  transposeSparse,
} from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import { centre, inverse } from "./points.ts";
import { coordinates, leadingSpectrum, type Spectrum, spectrum } from "./spectrum.ts";

/** X ≈ U diag(σ) V'. Components beyond the rank of X are zeros. */
export interface Components {
  /** U diag(σ): each row's coordinates. */
  readonly coordinates: DenseMatrix;
  /** V: one column for each component. */
  readonly axes: DenseMatrix;
  /** σ, the largest first. */
  readonly singularValues: readonly number[];
}

/** The products with a matrix X that is not necessarily stored: X B and X' B. */
interface Products {
  readonly rows: number;
  readonly columns: number;
  times(block: DenseMatrix): DenseMatrix;
  transposedTimes(block: DenseMatrix): DenseMatrix;
  /** X X' or X'X, whichever is smaller, where forming it is cheaper than iterating with X. */
  readonly gram?: DenseMatrix;
}

/** Subspace iteration carries this many extra vectors, so that the wanted ones converge sooner. */
const OVERSAMPLING = 10;
const STEPS = 5;
/** Up to this size a Gram matrix is decomposed whole, and up to the next it is formed. */
const LARGEST_DECOMPOSED = 64;
const LARGEST_GRAM = 800;

/** The `count` leading singular triplets, or as many as the shorter side allows. A sparse matrix stays sparse. */
export function truncatedSvd(
  matrix: DenseMatrix | SparseMatrix,
  count: number,
  random: Random,
  steps: number = STEPS,
): Components {
  return decompose(isSparse(matrix) ? sparseProducts(matrix) : denseProducts(matrix), count, random, steps);
}

/** `truncatedSvd` of the matrix with centred columns. */
export function principalComponents(
  matrix: DenseMatrix | SparseMatrix,
  count: number,
  random: Random,
  steps: number = STEPS,
): Components {
  return decompose(
    isSparse(matrix) ? centred(sparseProducts(matrix)) : denseProducts(centre(matrix)),
    count,
    random,
    steps,
  );
}

/** Finds the singular vectors of the shorter side as eigenvectors, and those of the other by one product. */
function decompose(x: Products, count: number, random: Random, steps: number): Components {
  const wide = x.rows < x.columns;
  const size = Math.min(x.rows, x.columns);
  const kept = Math.min(count, size);
  const [across, back] = wide ? [x.transposedTimes, x.times] : [x.times, x.transposedTimes];
  const times = (basis: DenseMatrix): DenseMatrix => transpose(back(across(transpose(basis))));
  const pairs: Spectrum =
    x.gram && size <= LARGEST_DECOMPOSED
      ? spectrum(x.gram)
      : leadingSpectrum(x.gram ?? { rows: size, times }, kept + OVERSAMPLING, steps, random);
  const singularValues = pairs.values.slice(0, kept).map(Math.sqrt);
  const vectors = coordinates(pairs, kept, 0);
  if (!wide) return { coordinates: across(vectors), axes: vectors, singularValues };
  const scaled = tabulate(size, kept, (i, k) => vectors.data[i * kept + k] * inverse(singularValues[k]));
  return { coordinates: coordinates(pairs, kept, 1 / 2), axes: across(scaled), singularValues };
}

function denseProducts(matrix: DenseMatrix): Products {
  const { rows, columns } = matrix;
  const short =
    Math.min(rows, columns) > LARGEST_GRAM ? undefined : rows < columns ? matrix : transpose(matrix);
  return {
    rows,
    columns,
    times: (block: DenseMatrix): DenseMatrix => multiply(matrix, block),
    transposedTimes: (block: DenseMatrix): DenseMatrix => transpose(multiply(transpose(block), matrix)),
    gram: short && multiplyTransposed(short, short),
  };
}

function sparseProducts(matrix: SparseMatrix): Products {
  const transposed = transposeSparse(matrix);
  return {
    rows: matrix.rows,
    columns: matrix.columns,
    times: (block: DenseMatrix): DenseMatrix => multiplySparse(matrix, block),
    transposedTimes: (block: DenseMatrix): DenseMatrix => multiplySparse(transposed, block),
  };
}

/** With H the centring of columns, (H X) B = H (X B) and (H X)' B = X' (H B), so H X is never formed. */
function centred(x: Products): Products {
  return {
    rows: x.rows,
    columns: x.columns,
    times: (block: DenseMatrix): DenseMatrix => centre(x.times(block)),
    transposedTimes: (block: DenseMatrix): DenseMatrix => x.transposedTimes(centre(block)),
  };
}
