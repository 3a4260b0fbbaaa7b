import type { DenseMatrix } from "@coot/core";
import { multiply, sum, zeros } from "@coot/core/internal/matrix";
import { inverse } from "@coot/geometry";
import { translate } from "./algebra.ts";

/** The mean and the variance of each column. */
export interface Moments {
  readonly means: Float64Array;
  readonly variances: Float64Array;
}

/** A deviation below this share of the mean is rounding. */
const ROUNDING = 1e-12;

/** With `weights`, each row counts in proportion to its own. */
export function momentsOf(
  points: DenseMatrix,
  weights: Float64Array = new Float64Array(points.rows).fill(1),
): Moments {
  const total = sum(weights);
  const shares = { rows: 1, columns: points.rows, data: weights.map((weight) => weight / total) };
  const means = multiply(shares, points).data;
  const squares = translate(points, means);
  for (let k = 0; k < squares.data.length; k++) squares.data[k] *= squares.data[k];
  const variances = multiply(shares, squares).data;
  return { means, variances: variances.map((value, k) => (value > (ROUNDING * means[k]) ** 2 ? value : 0)) };
}

/** Each column less its mean, over its deviation. A constant column becomes 0. */
export function standardiseBy(points: DenseMatrix, { means, variances }: Moments): DenseMatrix {
  const factors = variances.map((variance) => inverse(Math.sqrt(variance)));
  return mapColumns(points, means, factors, new Float64Array(points.columns));
}

/** (entry − from) × factor + to, with each column's own three numbers. */
export function mapColumns(
  { rows, columns, data }: DenseMatrix,
  from: Float64Array,
  factors: Float64Array,
  to: Float64Array,
): DenseMatrix {
  const result = zeros(rows, columns);
  const out = result.data;
  for (let i = 0, p = 0; i < rows; i++)
    for (let k = 0; k < columns; k++, p++) out[p] = (data[p] - from[k]) * factors[k] + to[k];
  return result;
}
