import type { Weighted } from "../costs/losses/tensor.ts";
import { mapEntries } from "../matrix/dense.ts";
import { quantile, sampleEvenly } from "../matrix/vector.ts";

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
