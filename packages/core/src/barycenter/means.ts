// The half of a barycenter's round that follows the plans: under a squared loss, the best entries are weighted means.
import { multiply } from "../kernels/products.ts";
import { tabulate, transpose, zeros } from "../matrix/dense.ts";
import type { DenseMatrix } from "../matrix/types.ts";
import type { Plan } from "../plans/plan.ts";

/** One table, aligned with the barycenter. */
export interface Aligned {
  readonly value: number;
  readonly objective: number;
  /** The table, carried by its plans into the barycenter's shape. */
  readonly means: DenseMatrix;
}

/** A barycenter, with the weighted means of the tables' values and objectives at their last plans. */
export interface Refitted {
  readonly barycenter: DenseMatrix;
  readonly value: number;
  readonly objective: number;
}

/** An exact plan onto more rows than this is multiplied by its entries. A narrower one is as quick when it is dense. */
const NARROW = 256;

/**
 * P' X Q, with each entry divided by its block's mass. For g x m blocks of equal weight, that is the paper's g m P' X Q.
 * Dividing by the plans' measured marginals keeps a large offset in X out of the error.
 */
export function blockMeans(x: DenseMatrix, samples: Plan, features: Plan): DenseMatrix {
  const isWide = (plan: Plan): boolean => plan.sparse && plan.columns > NARROW;
  const moved = isWide(samples)
    ? samples.transpose().multiply(x)
    : multiply(transpose(samples.toMatrix()), x);
  const { rows, columns, data } = isWide(features)
    ? transpose(features.transpose().multiply(transpose(moved)))
    : multiply(moved, features.toMatrix());
  const [heights, widths] = [samples.columnSums(), features.columnSums()];
  return tabulate(rows, columns, (k, l) => data[k * columns + l] / (heights[k] * widths[l]));
}

/**
 * Moves the barycenter to the weighted mean of the aligned tables. That lowers the value by the sum of the squared moves
 * over `parts`: the number of entries if each has an equal share of the mass, or the number of points.
 */
export function refit(
  old: DenseMatrix,
  tables: readonly Aligned[],
  weights: ArrayLike<number>,
  parts: number = old.data.length,
): Refitted {
  const barycenter = zeros(old.rows, old.columns);
  const { data } = barycenter;
  let [value, objective, moves] = [0, 0, 0];
  for (const [t, table] of tables.entries()) {
    value += weights[t] * table.value;
    objective += weights[t] * table.objective;
    for (let k = 0; k < data.length; k++) data[k] += weights[t] * table.means.data[k];
  }
  for (let k = 0; k < data.length; k++) moves += (old.data[k] - data[k]) ** 2;
  const gain = Math.min(value, moves / parts);
  return { barycenter, value: value - gain, objective: objective - gain };
}
