/**
 * The steps that the latent block model and residual Bayesian co-clustering share. Items have memberships s (n × g),
 * the other mode has t (d × m), and f_ijkl is the log density of entry ij under block kl's normal law.
 * @module
 */
import type { DenseMatrix } from "@coot/core";
import { dot, mapEntries, zeros } from "@coot/core/internal/matrix";
import { columnSums, crossProduct } from "../arrays.ts";

/** All that the steps need of the data: X t and (X ⊙ X) t, both n × m, and t's column sums. */
export interface Moments {
  readonly first: DenseMatrix;
  readonly second: DenseMatrix;
  readonly widths: Float64Array;
}

/** A normal law for each block, g × m. */
export interface Gaussians {
  readonly means: Float64Array;
  readonly variances: Float64Array;
  /** Σ s_ik t_jl f_ijkl. */
  readonly logLikelihood: number;
}

/** The least variance of a block, as a share of that of the centred matrix x: a constant block has no finite density. */
export function varianceFloor({ data }: DenseMatrix): number {
  return 1e-8 * (dot(data, data) / data.length || 1);
}

/** The M-step: each block's weighted mean and variance. */
export function fitGaussians(s: DenseMatrix, { first, second, widths }: Moments, floor: number): Gaussians {
  const sizes = columnSums(s);
  const means = crossProduct(s, first).data;
  const variances = crossProduct(s, second).data;
  let logLikelihood = 0;
  for (let p = 0; p < means.length; p++) {
    const entries = sizes[Math.floor(p / widths.length)] * widths[p % widths.length];
    means[p] /= entries || 1;
    const spread = Math.max(0, variances[p] / (entries || 1) - means[p] ** 2);
    variances[p] = Math.max(floor, spread);
    logLikelihood -= (entries / 2) * (Math.log(2 * Math.PI * variances[p]) + spread / variances[p]);
  }
  return { means, variances, logLikelihood };
}

/** Σ_jl t_jl f_ijkl for each item i and cluster k. */
export function logDensities(
  { first, second, widths }: Moments,
  { means, variances }: Gaussians,
): DenseMatrix {
  const groups = widths.length;
  const result = zeros(first.rows, means.length / groups);
  for (let p = 0; p < means.length; p++) {
    const [k, l] = [Math.floor(p / groups), p % groups];
    const constant = widths[l] * (Math.log(2 * Math.PI * variances[p]) + means[p] ** 2 / variances[p]);
    for (let i = 0; i < first.rows; i++) {
      const varying = second.data[i * groups + l] - 2 * means[p] * first.data[i * groups + l];
      result.data[i * result.columns + k] -= (constant + varying / variances[p]) / 2;
    }
  }
  return result;
}

/** A membership this small counts as 0. Products of such numbers are subnormal, which processors are slow at. */
const NEGLIGIBLE_LOG = -200;

/** Each row's exponentials, scaled to a sum of 1. */
export function softmax({ rows, columns, data }: DenseMatrix): DenseMatrix {
  const result = zeros(rows, columns);
  for (let from = 0; from < data.length; from += columns) {
    let largest = -Infinity;
    let total = 0;
    for (let p = from; p < from + columns; p++) largest = Math.max(largest, data[p]);
    for (let p = from; p < from + columns; p++) {
      result.data[p] = data[p] - largest > NEGLIGIBLE_LOG ? Math.exp(data[p] - largest) : 0;
      total += result.data[p];
    }
    for (let p = from; p < from + columns; p++) result.data[p] /= total;
  }
  return result;
}

/** −Σ p log p, with 0 log 0 = 0. */
export function entropy(shares: Float64Array): number {
  let total = 0;
  for (const share of shares) if (share > 0) total -= share * Math.log(share);
  return total;
}

export function squares(x: DenseMatrix): DenseMatrix {
  return mapEntries(x, (value) => value * value);
}
