import type { DenseMatrix, SparseMatrix } from "@coot/core";
import { multiplySparse, sum, transpose, transposeSparse } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import { coordinates, leadingSpectrum, nearestNeighbours, neighbourGraph, unitRows } from "@coot/geometry";
import { columnTotals, normaliseGraph, rowTotals, scaleSparse } from "@coot/geometry/internal";

/** Subspace iteration takes this many steps, and carries this many vectors beyond the wanted ones. */
const STEPS = 2;
const OVERSAMPLING = 4;
/** Each point is averaged over this many neighbours, this many times. */
const NEIGHBOURS = 15;
const AVERAGING_STEPS = 8;

/**
 * Places the rows of a table of counts on the unit sphere, for k-means to find `clusters` groups among them: the leading
 * 2 `clusters` + 1 eigenvectors of the rows' similarities.
 */
export function embedRows(counts: SparseMatrix, clusters: number, random: Random): DenseMatrix {
  const scaled = divideByDegrees(counts);
  const transposed = transposeSparse(scaled);
  // The similarities are A A' without its diagonal. A short row is mostly similar to itself, which would give it an
  // eigenvector of its own. The shift makes negative eigenvalues small, or subspace iteration would find those too.
  const diagonal = rowTotals({ ...scaled, values: scaled.values.map((value) => value * value) });
  const shift = 0.5 * diagonal.reduce((largest, value) => Math.max(largest, value), 0);
  const offsets = diagonal.map((value) => shift - value);
  const apply = (block: DenseMatrix): DenseMatrix =>
    addScaledRows(multiplySparse(scaled, multiplySparse(transposed, block)), offsets, block);
  // Iterating with the square halves the work of keeping the vectors orthogonal.
  const times = (basis: DenseMatrix): DenseMatrix => transpose(apply(apply(transpose(basis))));
  const dimensions = 2 * clusters + 1;
  const { values, vectors } = leadingSpectrum(
    { rows: counts.rows, times },
    dimensions + OVERSAMPLING,
    STEPS,
    random,
  );
  return unitRows(
    coordinates({ values: values.map((value) => Math.sqrt(value) - shift), vectors }, dimensions, 1 / 2),
  );
}

/** out_i += factors_i × row i of `block`. */
function addScaledRows(
  out: DenseMatrix,
  factors: Float64Array,
  { rows, columns, data }: DenseMatrix,
): DenseMatrix {
  const sums = out.data;
  for (let i = 0; i < rows; i++)
    for (let k = i * columns, end = k + columns; k < end; k++) sums[k] += factors[i] * data[k];
  return out;
}

/**
 * A_ij = x_ij / √((r_i + mean r) (c_j + mean c)), for row totals r and column totals c. Adding the means keeps short rows
 * and rare columns from being blown up (regularised spectral clustering).
 */
function divideByDegrees(x: SparseMatrix): SparseMatrix {
  const [rowScales, columnScales] = [rowTotals(x), columnTotals(x)].map((totals) => {
    const mean = sum(totals) / totals.filter((total) => total > 0).length;
    return totals.map((total) => 1 / Math.sqrt(total + mean));
  });
  return scaleSparse(x, rowScales, columnScales);
}

/**
 * Replaces each point, several times over, by the mean of its nearest neighbours. Each dense region shrinks towards one
 * point, so that k-means no longer gains by splitting a large cluster and merging small ones.
 */
export function averageNeighbours(points: DenseMatrix, clusters: number, random: Random): DenseMatrix {
  // The neighbours are at most a quarter of a cluster of average size.
  const count = Math.min(NEIGHBOURS, Math.floor(points.rows / clusters / 4));
  if (count < 2) return points;
  const walk = normaliseGraph(neighbourGraph(points.rows, [nearestNeighbours(points, count, random)]), 1, 0);
  let averaged = points;
  for (let step = 0; step < AVERAGING_STEPS; step++) averaged = multiplySparse(walk, averaged);
  return unitRows(averaged);
}
