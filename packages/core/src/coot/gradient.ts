import { readPlan } from "../descent/settings.ts";
import { readMatrix } from "../input/matrix.ts";
import { tabulate, transpose } from "../matrix/dense.ts";
import type { DenseMatrix, MatrixLike } from "../matrix/types.ts";
import { type Plan, StoredPlan } from "../plans/plan.ts";

/**
 * The gradients of the squared-loss value Σ (X_ik − Y_jl)² P_ij Q_kl at fixed plans:
 *
 *     ∂/∂X = 2 (X ⊙ (P1)(Q1)' − P Y Q'),    ∂/∂Y = 2 (Y ⊙ (P'1)(Q'1)' − P' X Q).
 *
 * At the plans that `coot` returns, these are also the gradients of its minimised `objective` (the envelope theorem),
 * which equals `value` for exact plans without priors.
 *
 * @param plans - P (n x n') and Q (d x d'), such as a result of `coot`.
 */
export function cootGradient(
  x: MatrixLike,
  y: MatrixLike,
  plans: { readonly samples: Plan | MatrixLike; readonly features: Plan | MatrixLike },
): { x: DenseMatrix; y: DenseMatrix } {
  const [first, second] = [readMatrix("x", x), readMatrix("y", y)];
  const samples = new StoredPlan(readPlan("plans.samples", plans?.samples, first.rows, second.rows));
  const features = new StoredPlan(readPlan("plans.features", plans?.features, first.columns, second.columns));
  return {
    x: gradient(first, second, samples, features),
    y: gradient(second, first, samples.transpose(), features.transpose()),
  };
}

function gradient(own: DenseMatrix, other: DenseMatrix, samples: Plan, features: Plan): DenseMatrix {
  const pulled = transpose(features.multiply(transpose(samples.multiply(other)))).data;
  const [rowMasses, columnMasses] = [samples.rowSums(), features.rowSums()];
  const { rows, columns, data } = own;
  return tabulate(
    rows,
    columns,
    (i, k) => 2 * (data[i * columns + k] * rowMasses[i] * columnMasses[k] - pulled[i * columns + k]),
  );
}
