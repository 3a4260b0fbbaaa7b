import type { SparseMatrix } from "@coot/core";
import type { Clusters } from "../blocks.ts";

/** Running totals for clusters of the rows of one matrix, from which the effect of moving a row is known exactly. */
export interface ClusterSums {
  /** The weight of each row. A row of weight 0 has no bearing on the loss. */
  readonly weights: Float64Array;
  /** Adds the row to the cluster (sign 1) or takes it out (sign −1). */
  move(row: number, cluster: number, sign: number): void;
  /** By how much that move would change the loss, once the cluster's centre has followed. */
  change(row: number, cluster: number, sign: number): number;
  /** A change smaller than this, for this row, may be rounding. */
  rounding(row: number): number;
  /** Empties every cluster. */
  clear(): void;
}

/** A matrix made ready for one loss. */
export interface BlockLoss {
  readonly matrix: SparseMatrix;
  /** Empty cluster sums for the rows of the matrix or of its transpose, with the columns pooled by their clusters if given. */
  clusterSums(matrix: SparseMatrix, clusters: number, columns?: Clusters): ClusterSums;
  /** The COOT value of these clusters, with the best summary for them. */
  value(rows: Clusters, columns: Clusters): number;
}
