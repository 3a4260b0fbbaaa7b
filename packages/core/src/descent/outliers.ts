import { costOf } from "../costs/forms.ts";
import type { CheckedLoss } from "../costs/losses/read.ts";
import type { Weighted } from "../costs/losses/tensor.ts";
import type { Workspace } from "../kernels/workspace.ts";
import { type Penalties, withMass } from "../marginals/relaxation.ts";
import { mapEntries } from "../matrix/dense.ts";
import { quantile, sampleEvenly } from "../matrix/vector.ts";
import { productOf } from "../plans/coupling.ts";

/** An entry is an outlier if it is this many median deviations from the median. */
const FAR = 100;
/** A row or a column is one if most of its entries are this many away. */
const FAR_LINE = 5;

/**
 * A data matrix of an unbalanced or a partial problem. Its plans leave outliers out, so those must not decide the centre
 * of the data, the start or the default epsilon either.
 */
export interface Inliers {
  /** The data, to be centred on its median if it has outliers. */
  readonly data: Weighted;
  /** The data with the median in place of each outlier. The same object if there is none. */
  readonly typical: Weighted;
  /** The weights, with 0 for each row or column that is an outlier. */
  readonly rows: Float64Array;
  readonly columns: Float64Array;
}

export function findInliers(data: Weighted): Inliers {
  const { matrix, weights } = data;
  const entries = sampleEvenly(matrix.data);
  const centre = quantile(entries, 0.5);
  const deviations = entries.map((entry) => Math.abs(entry - centre)).filter((deviation) => deviation > 0);
  const spread = deviations.length > 0 ? quantile(deviations, 0.5) : Infinity;

  const [inRows, inColumns] = [new Int32Array(matrix.rows), new Int32Array(matrix.columns)];
  let farthest = 0;
  for (let k = 0; k < matrix.data.length; k++) {
    const deviation = Math.abs(matrix.data[k] - centre);
    if (deviation <= FAR_LINE * spread) continue;
    inRows[Math.floor(k / matrix.columns)]++;
    inColumns[k % matrix.columns]++;
    farthest = Math.max(farthest, deviation);
  }
  const rows = weights.rows.map((weight, i) => (2 * inRows[i] > matrix.columns ? 0 : weight));
  const columns = weights.columns.map((weight, j) => (2 * inColumns[j] > matrix.rows ? 0 : weight));
  if (farthest <= FAR * spread) return { data, typical: data, rows, columns };
  const typical = mapEntries(matrix, (entry) => (Math.abs(entry - centre) > FAR * spread ? centre : entry));
  return { data: { ...data, centre }, typical: { matrix: typical, weights }, rows, columns };
}

/**
 * The default epsilon of an unbalanced descent whose weights total 1: a thousandth of the typical loss, outliers aside.
 * If they were all the signal that the data has, it stays large enough to be resolved beside the costs that are paid.
 */
export function smallEpsilon(
  workspace: Workspace,
  loss: CheckedLoss,
  x: Inliers,
  y: Inliers,
  rho: Penalties,
): number {
  const whole = typicalLoss(workspace, loss, x.data, y.data);
  if (x.typical === x.data && y.typical === y.data) return 1e-3 * whole;
  const floor = 1e-6 * Math.min(whole, rho.rows, rho.columns);
  return 1e-3 * Math.max(typicalLoss(workspace, loss, x.typical, y.typical), floor);
}

/** The value at the product plans, or the range that plans can move it in if that is less. */
function typicalLoss(workspace: Workspace, loss: CheckedLoss, x: Weighted, y: Weighted): number {
  const [first, second] = [x, y].map((data) => ({ ...data, weights: withMass(data.weights, 1) }));
  return workspace.scoped(() => {
    const tensor = loss.tensor(workspace, first, second);
    const samples = productOf({ rows: first.weights.rows, columns: second.weights.rows });
    const features = productOf({ rows: first.weights.columns, columns: second.weights.columns });
    const value = Math.abs(
      costOf(tensor.contraction({ side: "samples", complete: true, unstored: true }).cost(features), samples),
    );
    return Math.min(value, tensor.scale || value) || 1;
  });
}
