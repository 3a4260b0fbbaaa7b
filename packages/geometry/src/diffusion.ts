import type { DenseMatrix, SparseMatrix } from "@coot/core";
import { multiplySparse, zeros } from "@coot/core/internal/matrix";
import { degreeScales, scaleSparse } from "./graph.ts";
import { inverse } from "./points.ts";

const TOLERANCE = 1e-5;
const MAX_ITERATIONS = 1000;

/**
 * Spreads each column of `sources` over a symmetric graph W: solves (L + damping D) U = sources, where D holds the
 * degrees and L = D − W. With centred one-hot labels as sources, this is Poisson learning (Calder et al. 2020).
 * The damping must be above 0; the smaller it is, the farther a source reaches. A row without edges gets 0.
 */
export function diffuse(graph: SparseMatrix, sources: DenseMatrix, damping: number): DenseMatrix {
  const { rows, columns } = sources;
  // In the variables D^½ U the matrix is (1 + damping) I − D^-½ W D^-½, whose eigenvalues lie in [damping, 2 + damping].
  const scales = degreeScales(graph, 1 / 2);
  const scale = (matrix: DenseMatrix): DenseMatrix => {
    const result = zeros(rows, columns);
    for (let i = 0, p = 0; i < rows; i++)
      for (let c = 0; c < columns; c++, p++) result.data[p] = scales[i] * matrix.data[p];
    return result;
  };
  return scale(conjugateGradients(scaleSparse(graph, scales, scales), 1 + damping, scale(sources)));
}

/** Solves (shift I − A) X = B for all columns in step, so that they share each pass over A. Overwrites B. */
function conjugateGradients(a: SparseMatrix, shift: number, residual: DenseMatrix): DenseMatrix {
  const { rows, columns, data: r } = residual;
  const solution = zeros(rows, columns);
  const direction = { rows, columns, data: r.slice() };
  const [x, d] = [solution.data, direction.data];
  let squares = columnDots(r, r, columns);
  const goals = squares.map((square) => TOLERANCE ** 2 * square);
  for (
    let iteration = 0;
    iteration < MAX_ITERATIONS && squares.some((square, c) => square > goals[c]);
    iteration++
  ) {
    const image = multiplySparse(a, direction).data;
    for (let p = 0; p < image.length; p++) image[p] = shift * d[p] - image[p];
    const steps = columnDots(d, image, columns).map((curvature, c) => squares[c] * inverse(curvature));
    for (let p = 0; p < r.length; ) {
      for (let c = 0; c < columns; c++, p++) {
        x[p] += steps[c] * d[p];
        r[p] -= steps[c] * image[p];
      }
    }
    const next = columnDots(r, r, columns);
    const momenta = next.map((square, c) => square * inverse(squares[c]));
    for (let p = 0; p < r.length; ) for (let c = 0; c < columns; c++, p++) d[p] = r[p] + momenta[c] * d[p];
    squares = next;
  }
  return solution;
}

function columnDots(a: Float64Array, b: Float64Array, columns: number): Float64Array {
  const dots = new Float64Array(columns);
  for (let p = 0; p < a.length; ) for (let c = 0; c < columns; c++, p++) dots[c] += a[p] * b[p];
  return dots;
}
