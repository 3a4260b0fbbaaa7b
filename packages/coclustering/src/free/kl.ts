import type { SparseMatrix } from "@coot/core";
import { denseToSparse, sum } from "@coot/core/internal/matrix";
import { columnTotals, rowTotals } from "@coot/geometry/internal";
import { blockSums, poolColumns } from "../blocks.ts";
import { LogSums, xlogx } from "./log-sums.ts";
import type { BlockLoss, ClusterSums } from "./loss.ts";

/** With x read as a joint distribution of row and column: the mutual information that the clusters lose, in nats. */
export function klLoss(x: SparseMatrix): BlockLoss {
  const matrix = asDistribution(x);
  const information = mutualInformation(matrix);
  return {
    matrix,
    clusterSums: (side, clusters, columns) =>
      new KlSums(columns ? poolColumns(side, columns) : side, clusters),
    value: (rows, columns) =>
      Math.max(0, information - mutualInformation(denseToSparse(blockSums(matrix, rows, columns)))),
  };
}

/** Σ p log p − Σ r log r − Σ c log c, for masses p with marginals r and c. */
export function mutualInformation(p: SparseMatrix): number {
  return sumXlogx(p.values) - sumXlogx(rowTotals(p)) - sumXlogx(columnTotals(p));
}

function sumXlogx(values: Float64Array): number {
  const terms = new Float64Array(values.length);
  for (let k = 0; k < values.length; k++) terms[k] = xlogx(values[k]);
  return sum(terms);
}

/** x divided by its total. */
export function asDistribution(x: SparseMatrix): SparseMatrix {
  const total = sum(x.values);
  const values = new Float64Array(x.values.length);
  for (let k = 0; k < values.length; k++) values[k] = x.values[k] > 0 ? x.values[k] / total : 0;
  return { ...x, values };
}

/**
 * Cluster sums under the KL loss, for masses that sum to 1. With H(v) = f(Σ v) − Σ f(v) and f(t) = t log t,
 * a cluster loses H(the sum of its rows) − Σ H(row). This is always finite, so nothing needs smoothing.
 */
export class KlSums implements ClusterSums {
  readonly weights: Float64Array;
  private readonly points: SparseMatrix;
  /** H(row). */
  private readonly entropies: Float64Array;
  /** For each cluster: the sum T of its rows, and Σ T. */
  private readonly totals: LogSums;
  private readonly masses: LogSums;

  constructor(points: SparseMatrix, clusters: number) {
    const { rows, columns, rowStarts, values } = points;
    this.points = points;
    this.weights = new Float64Array(rows);
    this.entropies = new Float64Array(rows);
    for (let i = 0; i < rows; i++) {
      for (let k = rowStarts[i]; k < rowStarts[i + 1]; k++) {
        this.weights[i] += values[k];
        this.entropies[i] -= xlogx(values[k]);
      }
      this.entropies[i] += xlogx(this.weights[i]);
    }
    this.totals = new LogSums(clusters * columns);
    this.masses = new LogSums(clusters);
  }

  move(row: number, cluster: number, sign: number): void {
    const { columns, rowStarts, columnIndices, values } = this.points;
    for (let k = rowStarts[row], end = rowStarts[row + 1]; k < end; k++) {
      this.totals.add(cluster * columns + columnIndices[k], sign * values[k]);
    }
    this.masses.add(cluster, sign * this.weights[row]);
  }

  change(row: number, cluster: number, sign: number): number {
    const { columns, rowStarts, columnIndices, values } = this.points;
    let change = this.masses.growth(cluster, sign * this.weights[row]) - sign * this.entropies[row];
    for (let k = rowStarts[row], end = rowStarts[row + 1]; k < end; k++) {
      change -= this.totals.growth(cluster * columns + columnIndices[k], sign * values[k]);
    }
    return change;
  }

  rounding(): number {
    return 1e-13;
  }

  clear(): void {
    this.totals.clear();
    this.masses.clear();
  }
}
