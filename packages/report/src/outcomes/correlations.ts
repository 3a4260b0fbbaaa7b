// How well matched columns agree. An exact plan gives a poor match the same mass as a good one; this tells them apart.
import type { DenseMatrix, Plan, SparseMatrix } from "@coot/core";
import { entryAt, storedRow } from "@coot/core/internal/large";
import {
  denseToSparse,
  dot,
  isSparse,
  sparseFromEntries,
  sparseToDense,
  sum,
  tabulate,
  transpose,
  transposeSparse,
} from "@coot/core/internal/matrix";
import type { Match } from "./coupling.ts";

type Matrix = DenseMatrix | SparseMatrix;

/** The correlation of a column of x with a column of y. */
type Correlate = (first: number, second: number) => number;

/** Sparse tables are made dense up to this many cells. */
const DENSE_CELLS = 2 ** 22;

/**
 * Adds each column of x's correlation with its partner in y, over the pairs of rows, weighted by the plan between the
 * rows.
 */
export function withCorrelations(matches: readonly Match[], x: Matrix, y: Matrix, rows: Plan): Match[] {
  const large = [x, y].some((matrix) => isSparse(matrix) && matrix.rows * matrix.columns > DENSE_CELLS);
  const correlate = large ? correlateSparse(x, y, rows) : correlateDense(dense(x), dense(y), rows);
  return matches.map((match) => ({
    ...match,
    correlation: match.column === null ? null : correlate(match.row, match.column),
  }));
}

export function transposeAny(matrix: Matrix): Matrix {
  return isSparse(matrix) ? transposeSparse(matrix) : transpose(matrix);
}

function dense(matrix: Matrix): DenseMatrix {
  return isSparse(matrix) ? sparseToDense(matrix) : matrix;
}

function correlateDense(x: DenseMatrix, y: DenseMatrix, plan: Plan): Correlate {
  const first = standardised(x, plan.rowSums());
  const moved = plan.multiply(standardised(y, plan.columnSums()));
  return (k, l) => {
    let total = 0;
    for (let i = 0; i < x.rows; i++) total += first.data[i * x.columns + k] * moved.data[i * y.columns + l];
    return total;
  };
}

/** From the sums of the entries, their squares and their products, which the zeros add nothing to. */
function correlateSparse(x: Matrix, y: Matrix, plan: Plan): Correlate {
  if (!plan.sparse && x.columns < y.columns) {
    const swapped = correlateSparse(y, x, plan.transpose());
    return (k, l) => swapped(l, k);
  }
  const [xColumns, yColumns] = [x, y].map((matrix) =>
    transposeSparse(isSparse(matrix) ? matrix : denseToSparse(matrix)),
  );
  const [a, b] = [plan.rowSums(), plan.columnSums()];
  const mass = sum(a) || 1;
  const moved = movedEntries(y, yColumns, plan);
  return (k, l) => {
    const [first, second] = [moments(xColumns, k, a, mass), moments(yColumns, l, b, mass)];
    const { indices, values } = storedRow(xColumns, k);
    const product = sum(values.map((value, e) => value * moved(indices[e], l))) / mass;
    const spread = first.deviation * second.deviation;
    return spread > 0 ? Math.max(-1, Math.min(1, (product - first.mean * second.mean) / spread)) : 0;
  };
}

/** The entries of P Y: from the whole product if Y is narrow enough for that, and else one at a time. */
function movedEntries(
  y: Matrix,
  yColumns: SparseMatrix,
  plan: Plan,
): (row: number, column: number) => number {
  if (!plan.sparse && y.columns <= plan.columns) {
    const { columns, data } = plan.multiply(y);
    return (i, l) => data[i * columns + l];
  }
  const stored = plan.sparse ? sparseOf(plan) : denseToSparse(plan.toMatrix());
  return (i, l) => {
    const { indices, values } = storedRow(stored, i);
    return sum(values.map((mass, e) => mass * entryAt(yColumns, l, indices[e])));
  };
}

function sparseOf(plan: Plan): SparseMatrix {
  const entries = [...plan.entries()];
  const [rows, columns, masses] = (["row", "column", "mass"] as const).map((key) =>
    entries.map((entry) => entry[key]),
  );
  return sparseFromEntries(plan.rows, plan.columns, rows, columns, masses);
}

/** A column's weighted mean and deviation. The deviation is 0 if it is lost in the rounding of the mean. */
function moments(
  columns: SparseMatrix,
  column: number,
  weights: Float64Array,
  mass: number,
): { mean: number; deviation: number } {
  const { indices, values } = storedRow(columns, column);
  const weighted = values.map((value, e) => (value * weights[indices[e]]) / mass);
  const [mean, square] = [sum(weighted), dot(weighted, values)];
  const variance = square - mean * mean;
  return { mean, deviation: variance > 1e-12 * square ? Math.sqrt(variance) : 0 };
}

/** Each column with a weighted mean of 0 and a weighted sum of squares of 1; a constant one becomes zeros. */
function standardised({ rows, columns, data }: DenseMatrix, weights: Float64Array): DenseMatrix {
  const total = weights.reduce((a, b) => a + b) || 1;
  const scales = Array.from({ length: columns }, (_, j) => {
    const offsets = weights.map((_, i) => data[i * columns + j] - data[j]);
    const mean = dot(weights, offsets) / total;
    return {
      mean,
      norm: Math.sqrt(
        dot(
          weights,
          offsets.map((offset) => (offset - mean) ** 2),
        ),
      ),
    };
  });
  return tabulate(rows, columns, (i, j) => {
    const { mean, norm } = scales[j];
    return norm > 0 ? (data[i * columns + j] - data[j] - mean) / norm : 0;
  });
}
