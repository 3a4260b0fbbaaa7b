import type { DenseMatrix, MatrixLike } from "@coot/core";
import { dot, rowOf, sum, tabulate } from "@coot/core/internal/matrix";
import { columnSums } from "../arrays.ts";
import { alternate, type BlockCriterion } from "./alternate.ts";
import { type Blocks, bestClusters } from "./blocks.ts";
import { readProfiles } from "./problem.ts";
import { fitJointly } from "./runs.ts";
import type { ClusteringResult, NonNegativeOptions } from "./types.ts";

/**
 * Information-theoretic co-clustering (Dhillon, Mallela and Modha 2003), for x ≥ 0. With Q_kl the share of x's total
 * in block kl, the objective is minus the mutual information, −Σ Q_kl log(Q_kl / (Q_k· Q_·l)), in nats. It sees only
 * profiles, so it cannot tell proportional rows apart.
 *
 * This project's choices: the best of five k-means starts.
 */
export function itcc(x: MatrixLike, options: NonNegativeOptions): ClusteringResult {
  const problem = readProfiles("itcc", x, options);
  return fitJointly(problem, (start) => alternate(problem, start, INFORMATION));
}

const INFORMATION: BlockCriterion = {
  assign(items: DenseMatrix, { sums, sizes }: Blocks): number[] {
    const offsets = sizes.map((size) => (size === 0 ? Infinity : 0));
    return bestClusters(items, logLift(sums), offsets);
  },
  objective: ({ sums }: Blocks): number => -dot(sums.data, logLift(sums).data) / sum(sums.data),
  scale: 1,
};

/** log(Q_kl / (Q_k· Q_·l)). It is kept finite for an empty block, so that 0 × log 0 gives 0. */
function logLift(sums: DenseMatrix): DenseMatrix {
  const columnTotals = columnSums(sums);
  const rowTotals = Array.from({ length: sums.rows }, (_, k) => sum(rowOf(sums, k)));
  const total = sum(columnTotals);
  return tabulate(sums.rows, sums.columns, (k, l) => {
    const mass = sums.data[k * sums.columns + l];
    return Math.log(mass > 0 ? (mass / rowTotals[k]) * (total / columnTotals[l]) : Number.MIN_VALUE);
  });
}
