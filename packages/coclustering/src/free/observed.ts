// The squared loss over the stored entries alone, for a table whose other entries are missing, such as a list of ratings.
import type { DenseMatrix, SparseMatrix } from "@coot/core";
import { mapEntries, sum } from "@coot/core/internal/matrix";
import { blockSums, type Clusters, poolColumns } from "../blocks.ts";
import type { BlockLoss, ClusterSums } from "./loss.ts";

/** The mean, over the stored entries, of (x_ij − the mean of its block)². */
export function observedLoss(x: SparseMatrix): BlockLoss {
  const matrix = centreStored(x);
  return {
    matrix,
    clusterSums: (side, clusters, columns) => new ObservedSums(profilesOf(side, columns), clusters),
    value: (rows, columns) => sum(observedBlocks(matrix, rows, columns).errors) / x.values.length,
  };
}

/** The stored entries less their mean, so that a large offset costs no precision. */
export function centreStored(x: SparseMatrix): SparseMatrix {
  const mean = sum(x.values) / x.values.length;
  return { ...x, values: x.values.map((value) => value - mean) };
}

/** 1 for each stored entry. */
export function maskOf(x: SparseMatrix): SparseMatrix {
  return { ...x, values: new Float64Array(x.values.length).fill(1) };
}

/** For each block: its number of stored entries, their mean (NaN if there are none), and their Σ (x_ij − mean)². */
export function observedBlocks(
  x: SparseMatrix,
  rows: Clusters,
  columns: Clusters,
): { counts: Float64Array; means: DenseMatrix; errors: Float64Array } {
  const counts = blockSums(maskOf(x), rows, columns).data;
  const means = mapEntries(blockSums(x, rows, columns), (total, block) => total / counts[block]);
  const errors = new Float64Array(counts.length);
  for (let i = 0; i < x.rows; i++) {
    for (let k = x.rowStarts[i]; k < x.rowStarts[i + 1]; k++) {
      const block = rows.groups[i] * columns.sizes.length + columns.groups[x.columnIndices[k]];
      errors[block] += (x.values[k] - means.data[block]) ** 2;
    }
  }
  return { counts, means, errors };
}

/** How many entries each row has in each cluster of columns, and beside each such count, the mean of those entries. */
interface Profiles {
  readonly counts: SparseMatrix;
  readonly means: Float64Array;
}

function profilesOf(x: SparseMatrix, columns: Clusters | undefined): Profiles {
  if (!columns) return { counts: maskOf(x), means: x.values };
  const counts = poolColumns(maskOf(x), columns);
  const means = new Float64Array(counts.values.length);
  const sums = new Float64Array(columns.sizes.length);
  for (let i = 0; i < x.rows; i++) {
    for (let k = x.rowStarts[i]; k < x.rowStarts[i + 1]; k++)
      sums[columns.groups[x.columnIndices[k]]] += x.values[k];
    for (let k = counts.rowStarts[i]; k < counts.rowStarts[i + 1]; k++) {
      means[k] = sums[counts.columnIndices[k]] / counts.values[k];
      sums[counts.columnIndices[k]] = 0;
    }
  }
  return { counts, means };
}

/** When n entries of mean a join a block of N entries of mean b, the loss grows by (a − b)² n N / (N + n). */
class ObservedSums implements ClusterSums {
  readonly weights: Float64Array;
  private readonly profiles: Profiles;
  /** Σ n a² for each row. */
  private readonly norms: Float64Array;
  /** For each block, cluster by cluster: N, and the sum N b. */
  private readonly counts: Float64Array;
  private readonly totals: Float64Array;

  constructor(profiles: Profiles, clusters: number) {
    const { rows, columns, rowStarts, values } = profiles.counts;
    this.profiles = profiles;
    this.weights = new Float64Array(rows);
    this.norms = new Float64Array(rows);
    for (let i = 0; i < rows; i++) {
      for (let k = rowStarts[i]; k < rowStarts[i + 1]; k++) {
        this.weights[i] += values[k];
        this.norms[i] += values[k] * profiles.means[k] ** 2;
      }
    }
    this.counts = new Float64Array(clusters * columns);
    this.totals = new Float64Array(clusters * columns);
  }

  move(row: number, cluster: number, sign: number): void {
    const { columns, rowStarts, columnIndices, values } = this.profiles.counts;
    for (let k = rowStarts[row]; k < rowStarts[row + 1]; k++) {
      const block = cluster * columns + columnIndices[k];
      this.counts[block] += sign * values[k];
      this.totals[block] =
        this.counts[block] === 0 ? 0 : this.totals[block] + sign * values[k] * this.profiles.means[k];
    }
  }

  change(row: number, cluster: number, sign: number): number {
    const { columns, rowStarts, columnIndices, values } = this.profiles.counts;
    const { means } = this.profiles;
    let change = 0;
    for (let k = rowStarts[row], end = rowStarts[row + 1]; k < end; k++) {
      const block = cluster * columns + columnIndices[k];
      const before = this.counts[block];
      const after = before + sign * values[k];
      if (before === 0 || after === 0) continue;
      const gap = means[k] - this.totals[block] / before;
      change += (gap * gap * values[k] * before) / after;
    }
    return sign * change;
  }

  rounding(row: number): number {
    return 1e-12 * this.norms[row];
  }

  clear(): void {
    this.counts.fill(0);
    this.totals.fill(0);
  }
}
