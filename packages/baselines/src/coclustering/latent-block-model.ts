import type { DenseMatrix, MatrixLike } from "@coot/core";
import { mapEntries, multiply, tabulate } from "@coot/core/internal/matrix";
import { columnSums, rowArgmax } from "../arrays.ts";
import { iterateUntilStable } from "../iterate.ts";
import { entropy, fitGaussians, logDensities, softmax, squares, varianceFloor } from "./gaussian.ts";
import { readCentred } from "./problem.ts";
import { fitJointly } from "./runs.ts";
import type { ClusteringOptions, ClusteringResult } from "./types.ts";

/**
 * The Gaussian latent block model (Govaert and Nadif), fitted by variational EM. Rows fall in clusters with
 * probabilities π, columns with ρ, and block kl is normal with its own mean and variance. With memberships s and t and
 * log densities f, the objective is minus the evidence bound:
 * −Σ s_ik log(π_k / s_ik) − Σ t_jl log(ρ_l / t_jl) − Σ s_ik t_jl f_ijkl.
 *
 * This project's choices: the best of five k-means starts; no block's variance falls below 1e-8 of x's. The updates
 * were not checked against the original paper.
 */
export function latentBlockModel(x: MatrixLike, options: ClusteringOptions): ClusteringResult {
  const problem = readCentred(x, options);
  const floor = varianceFloor(problem.rows.x);
  const [byRow, byColumn] = [problem.rows, problem.columns].map((mode) => [mode.x, squares(mode.x)]);

  /** An E-step on one mode, between two M-steps. Returns the new memberships and Σ s t f. */
  function update(powers: DenseMatrix[], own: DenseMatrix, other: DenseMatrix): [DenseMatrix, number] {
    const [first, second] = powers.map((power) => multiply(power, other));
    const moments = { first, second, widths: columnSums(other) };
    const logSizes = columnSums(own).map(Math.log);
    const densities = logDensities(moments, fitGaussians(own, moments, floor));
    const next = softmax(mapEntries(densities, (density, p) => density + logSizes[p % own.columns]));
    return [next, fitGaussians(next, moments, floor).logLikelihood];
  }

  return fitJointly(problem, ({ rowLabels, columnLabels }) => {
    let s = indicators(rowLabels, problem.rows.clusters);
    let t = indicators(columnLabels, problem.columns.clusters);
    const descent = iterateUntilStable(problem, s.rows * t.rows, () => {
      [s] = update(byRow, s, t);
      const [next, logLikelihood] = update(byColumn, t, s);
      t = next;
      return membershipCost(s) + membershipCost(t) - logLikelihood;
    });
    return { ...descent, rowLabels: rowArgmax(s), columnLabels: rowArgmax(t) };
  });
}

function indicators(labels: readonly number[], clusters: number): DenseMatrix {
  return tabulate(labels.length, clusters, (i, k) => (labels[i] === k ? 1 : 0));
}

/** −Σ s_ik log(π_k / s_ik), at the best π: the column means of s. */
function membershipCost(s: DenseMatrix): number {
  return s.rows * entropy(columnSums(s).map((size) => size / s.rows)) - entropy(s.data);
}
