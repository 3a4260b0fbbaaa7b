import type { SparseMatrix } from "@coot/core";
import { denseToSparse, sparseToDense, sum } from "@coot/core/internal/matrix";
import { blockMeans, blockSizes, type Clusters, poolColumns } from "../blocks.ts";
import type { BlockLoss, ClusterSums } from "./loss.ts";

/** The mean of (x_ij − the mean of its block)². */
export function squaredLoss(x: SparseMatrix): BlockLoss {
  const matrix = centre(x);
  return {
    matrix,
    clusterSums: (side, clusters, columns) => new SquaredSums(columns ? pool(side, columns) : side, clusters),
    value: (rows, columns) => sum(blockSquaredErrors(matrix, rows, columns)) / (x.rows * x.columns),
  };
}

/**
 * Subtracts the median of a sample of entries, since a large offset would swamp distances that come from inner products.
 * If half the entries are 0, the median is 0 and the matrix stays sparse.
 */
export function centre(x: SparseMatrix): SparseMatrix {
  if (2 * x.values.length <= x.rows * x.columns) return x;
  const dense = sparseToDense(x);
  const { data } = dense;
  const sample = Float64Array.from({ length: 101 }, (_, k) => data[Math.floor((k * data.length) / 101)]);
  const median = sample.sort()[50];
  for (let k = 0; k < data.length; k++) data[k] -= median;
  return denseToSparse(dense);
}

/** Each row's coordinates in the orthonormal basis of the clusters' indicators: its sum over a cluster / √size. */
function pool(matrix: SparseMatrix, columns: Clusters): SparseMatrix {
  const pooled = poolColumns(matrix, columns);
  const roots = columns.sizes.map(Math.sqrt);
  for (let k = 0; k < pooled.values.length; k++) pooled.values[k] /= roots[pooled.columnIndices[k]];
  return pooled;
}

/** Each block's Σ (x_ij − its mean)². It is summed entry by entry, so it is never negative and an exact fit gives 0. */
export function blockSquaredErrors(matrix: SparseMatrix, rows: Clusters, columns: Clusters): Float64Array {
  const { rowStarts, columnIndices, values } = matrix;
  const means = blockMeans(matrix, rows, columns).data;
  const zeroCounts = blockSizes(rows, columns);
  const errors = new Float64Array(means.length);
  for (let i = 0; i < matrix.rows; i++) {
    const offset = rows.groups[i] * columns.sizes.length;
    for (let k = rowStarts[i]; k < rowStarts[i + 1]; k++) {
      const block = offset + columns.groups[columnIndices[k]];
      const error = values[k] - means[block];
      errors[block] += error * error;
      zeroCounts[block]--;
    }
  }
  return errors.map((error, block) => error + zeroCounts[block] * means[block] ** 2);
}

/** Cluster sums under the squared loss. A row at squared distance D from the mean of W rows adds D W / (W + 1) on joining them. */
class SquaredSums implements ClusterSums {
  readonly weights: Float64Array;
  private readonly points: SparseMatrix;
  /** ‖row‖². */
  private readonly norms: Float64Array;
  /** For each cluster: the sum T of its rows, ‖T‖², and their number W. */
  private readonly totals: Float64Array[];
  private readonly totalNorms: Float64Array;
  private readonly sizes: Float64Array;

  constructor(points: SparseMatrix, clusters: number) {
    const { rows, columns, rowStarts, values } = points;
    this.points = points;
    this.weights = new Float64Array(rows).fill(1);
    this.norms = new Float64Array(rows);
    for (let i = 0; i < rows; i++) {
      for (let k = rowStarts[i]; k < rowStarts[i + 1]; k++) this.norms[i] += values[k] * values[k];
    }
    this.totals = Array.from({ length: clusters }, () => new Float64Array(columns));
    this.totalNorms = new Float64Array(clusters);
    this.sizes = new Float64Array(clusters);
  }

  move(row: number, cluster: number, sign: number): void {
    const { rowStarts, columnIndices, values } = this.points;
    const total = this.totals[cluster];
    let product = 0;
    for (let k = rowStarts[row], end = rowStarts[row + 1]; k < end; k++) {
      const j = columnIndices[k];
      product += values[k] * total[j];
      total[j] += sign * values[k];
    }
    this.sizes[cluster] += sign;
    this.totalNorms[cluster] += 2 * sign * product + this.norms[row];
    if (this.sizes[cluster] === 0) this.totalNorms[cluster] = 0;
  }

  change(row: number, cluster: number, sign: number): number {
    const size = this.sizes[cluster];
    const distance =
      this.norms[row] - (2 * this.product(row, cluster)) / size + this.totalNorms[cluster] / (size * size);
    return (sign * distance * size) / (size + sign);
  }

  rounding(row: number): number {
    return 1e-12 * this.norms[row];
  }

  clear(): void {
    for (const array of [...this.totals, this.totalNorms, this.sizes]) array.fill(0);
  }

  /** row · T. Most of the time goes here, and four sums keep each addition from waiting for the last. */
  private product(row: number, cluster: number): number {
    const { rowStarts, columnIndices, values } = this.points;
    const total = this.totals[cluster];
    const end = rowStarts[row + 1];
    let a = 0;
    let b = 0;
    let c = 0;
    let d = 0;
    let k = rowStarts[row];
    for (; k + 3 < end; k += 4) {
      a += values[k] * total[columnIndices[k]];
      b += values[k + 1] * total[columnIndices[k + 1]];
      c += values[k + 2] * total[columnIndices[k + 2]];
      d += values[k + 3] * total[columnIndices[k + 3]];
    }
    for (; k < end; k++) a += values[k] * total[columnIndices[k]];
    return a + b + c + d;
  }
}
