import type { DenseMatrix, MatrixLike } from "@coot/core";
import { mapEntries, multiply, tabulate, zeros } from "@coot/core/internal/matrix";
import { gammaln } from "simple-statistics";
import { columnSums, crossProduct, rowArgmax } from "../arrays.ts";
import { iterateUntilStable } from "../iterate.ts";
import {
  entropy,
  fitGaussians,
  type Gaussians,
  logDensities,
  type Moments,
  softmax,
  squares,
  varianceFloor,
} from "./gaussian.ts";
import { readCentred, UNTIL_SLOW } from "./problem.ts";
import { fitJointly } from "./runs.ts";
import type { ClusteringOptions, ClusteringResult } from "./types.ts";

/**
 * Residual Bayesian co-clustering (Shan and Banerjee 2010). Each row and each column has a Dirichlet mixture over its
 * clusters; entry ij draws a block kl from the two, and is normal with mean μ_kl + b E_ij and variance v_kl, where E_ij
 * is the mean of row i plus that of column j. Variational EM keeps one membership vector per row and per column. The
 * objective is minus the evidence bound.
 *
 * A reconstruction, not checked against the original paper. This project's choices: the Dirichlet parameters are fixed
 * at 1, not fitted; E is centred; the best of five starts, with b = 0 and memberships of 0.9 times a k-means indicator
 * plus 0.1 spread evenly; at most 50 sweeps; no block's variance falls below 1e-8 of x's.
 */
export function residualBayes(x: MatrixLike, options: ClusteringOptions): ClusteringResult {
  const problem = readCentred(x, options, { ...UNTIL_SLOW, maxIterations: 50 });
  const floor = varianceFloor(problem.rows.x);
  const [rowMeans, columnMeans] = [problem.columns.x, problem.rows.x].map((matrix) =>
    columnSums(matrix).map((total) => total / matrix.rows),
  );
  const byRow = viewOf(problem.rows.x, rowMeans, columnMeans);
  const byColumn = viewOf(problem.columns.x, columnMeans, rowMeans);

  function update(own: DenseMatrix, moments: Moments, entries: number): DenseMatrix {
    const densities = logDensities(moments, fitGaussians(own, moments, floor));
    return softmax(
      mapEntries(densities, (density, p) => digamma(1 + entries * own.data[p]) + density / entries),
    );
  }

  return fitJointly(problem, ({ rowLabels, columnLabels }) => {
    let s = blurredIndicators(rowLabels, problem.rows.clusters);
    let t = blurredIndicators(columnLabels, problem.columns.clusters);
    let slope = 0;
    const descent = iterateUntilStable(problem, s.rows * t.rows, () => {
      s = update(s, residualMoments(sumOver(byRow, t), slope), t.rows);
      const sums = sumOver(byColumn, s);
      const moments = residualMoments(sums, slope);
      t = update(t, moments, s.rows);
      slope = bestSlope(t, sums, fitGaussians(t, moments, floor));
      const { logLikelihood } = fitGaussians(t, residualMoments(sums, slope), floor);
      return -logLikelihood - mixtureBound(s, t.rows) - mixtureBound(t, s.rows);
    });
    return { ...descent, rowLabels: rowArgmax(s), columnLabels: rowArgmax(t) };
  });
}

/** One mode's matrix and its square, with E_ij = own_i + other_j. */
interface View {
  readonly x: DenseMatrix;
  readonly squared: DenseMatrix;
  readonly own: Float64Array;
  readonly other: Float64Array;
}

/** X t, (X ⊙ X) t, E t, (E ⊙ E) t and (X ⊙ E) t: they give the moments of X − bE for any b. */
interface Sums extends Record<"x" | "xx" | "e" | "ee" | "xe", DenseMatrix> {
  readonly widths: Float64Array;
}

function viewOf(x: DenseMatrix, own: Float64Array, other: Float64Array): View {
  return { x, squared: squares(x), own, other };
}

function sumOver({ x, squared, own, other }: View, t: DenseMatrix): Sums {
  const { columns } = t;
  const once = mapEntries(t, (share, p) => share * other[Math.floor(p / columns)]);
  const twice = mapEntries(once, (share, p) => share * other[Math.floor(p / columns)]);
  const [widths, linear, quadratic] = [t, once, twice].map(columnSums);
  const [first, xe] = [multiply(x, t), multiply(x, once)];
  const [e, ee] = [zeros(x.rows, columns), zeros(x.rows, columns)];
  for (let i = 0, p = 0; i < x.rows; i++) {
    for (let l = 0; l < columns; l++, p++) {
      e.data[p] = own[i] * widths[l] + linear[l];
      ee.data[p] = own[i] * (e.data[p] + linear[l]) + quadratic[l];
      xe.data[p] += own[i] * first.data[p];
    }
  }
  return { x: first, xx: multiply(squared, t), e, ee, xe, widths };
}

function residualMoments({ x, xx, e, ee, xe, widths }: Sums, slope: number): Moments {
  return {
    first: mapEntries(x, (value, p) => value - slope * e.data[p]),
    second: mapEntries(xx, (value, p) => value - 2 * slope * xe.data[p] + slope ** 2 * ee.data[p]),
    widths,
  };
}

/** b = Σ s t E (X − μ) / v over Σ s t E² / v. */
function bestSlope(s: DenseMatrix, sums: Sums, { means, variances }: Gaussians): number {
  const [e, ee, xe] = [sums.e, sums.ee, sums.xe].map((matrix) => crossProduct(s, matrix).data);
  let above = 0;
  let below = 0;
  for (let p = 0; p < means.length; p++) {
    above += (xe[p] - means[p] * e[p]) / variances[p];
    below += ee[p] / variances[p];
  }
  return below > 0 ? above / below : 0;
}

/** One mode's part of the bound: Σ_i log B(1 + d s_i) − log B(1) + d H(s_i), for items of d entries. */
function mixtureBound({ rows, columns, data }: DenseMatrix, entries: number): number {
  let total = rows * (gammaln(columns) - gammaln(columns + entries)) + entries * entropy(data);
  for (const share of data) if (share > 0) total += gammaln(1 + entries * share);
  return total;
}

function blurredIndicators(labels: readonly number[], clusters: number): DenseMatrix {
  return tabulate(labels.length, clusters, (i, k) => (labels[i] === k ? 0.9 : 0) + 0.1 / clusters);
}

/** ψ(x) for x > 0, to 1e-11: the recurrence ψ(x) = ψ(x + 1) − 1/x, then the asymptotic series. */
function digamma(value: number): number {
  let x = value;
  let shift = 0;
  for (; x < 10; x++) shift -= 1 / x;
  const r = 1 / (x * x);
  return shift + Math.log(x) - 0.5 / x - r * (1 / 12 - r * (1 / 120 - r * (1 / 252 - r / 240)));
}
