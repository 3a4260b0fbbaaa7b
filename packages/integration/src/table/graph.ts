import type { DenseMatrix, SparseMatrix } from "@coot/core";
import { multiplySparse, rowOf, sparseFromEntries, transpose, zeros } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import {
  centre,
  coordinates,
  degrees,
  inverse,
  leadingSpectrum,
  type Neighbours,
  nearestNeighbours,
  neighbourGraph,
  unitRows,
} from "@coot/geometry";
import { range, scaleRows } from "../algebra.ts";

const MOST_NEIGHBOURS = 15;
const FEWEST_NEIGHBOURS = 4;
const ROWS_PER_NEIGHBOUR = 12;
const COORDINATES = 40;
const DAMPING = 0.1;
const POWER = 0.75;
const SUBSPACE_STEPS = 3;
const WALK_STEPS = 6;

/**
 * Diffusion coordinates of length 1, in which points are close if many short paths of neighbours join them. They are the
 * smoothest eigenvectors of the neighbour graph, each weighted by (λ + damping)^−power for its Laplacian eigenvalue λ.
 */
export function diffusionCoordinates(points: DenseMatrix, random: Random): DenseMatrix {
  const { rows } = points;
  const count = Math.min(MOST_NEIGHBOURS, Math.max(FEWEST_NEIGHBOURS, Math.floor(rows / ROWS_PER_NEIGHBOUR)));
  const graph = neighbourGraph(rows, [nearestNeighbours(points, count, random)]);
  const scales = degrees(graph).map((degree) => inverse(Math.sqrt(degree)));
  const walk = lazyWalk(graph, scales);
  const times = (basis: DenseMatrix): DenseMatrix =>
    transpose(range(WALK_STEPS).reduce((block) => multiplySparse(walk, block), transpose(basis)));
  const { values, vectors } = leadingSpectrum({ rows, times }, COORDINATES, SUBSPACE_STEPS, random);
  // One step of the walk has the eigenvalues 1 − λ / 2.
  const weights = values.map((value) => 1 / (2 * (1 - value ** (1 / WALK_STEPS)) + DAMPING));
  return unitRows(centre(scaleRows(coordinates({ values: weights, vectors }, COORDINATES, POWER), scales)));
}

/** (I + S W S) / 2, where S = diag(`scales`) holds the inverse roots of the degrees. */
function lazyWalk(
  { rows, rowStarts, columnIndices, values }: SparseMatrix,
  scales: Float64Array,
): SparseMatrix {
  const [from, to, weights] = [range(rows), range(rows), range(rows).map(() => 1 / 2)];
  for (let i = 0; i < rows; i++) {
    for (let k = rowStarts[i]; k < rowStarts[i + 1]; k++) {
      from.push(i);
      to.push(columnIndices[k]);
      weights.push((scales[i] * values[k] * scales[columnIndices[k]]) / 2);
    }
  }
  return sparseFromEntries(rows, rows, from, to, weights);
}

/** For each query, the mean of its neighbours' rows of `values`. */
export function neighbourMeans({ count, indices }: Neighbours, values: DenseMatrix): DenseMatrix {
  const result = zeros(indices.length / count, values.columns);
  for (let k = 0; k < indices.length; k++) {
    const [from, to] = [rowOf(values, indices[k]), rowOf(result, Math.floor(k / count))];
    for (let c = 0; c < to.length; c++) to[c] += from[c] / count;
  }
  return result;
}
