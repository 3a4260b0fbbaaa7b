import type { DenseMatrix } from "@coot/core";
import { tabulate } from "@coot/core/internal/matrix";

/** Cluster indicators plus 0.2 (Ding et al. 2006): a multiplicative update never moves an entry off 0. */
export function softIndicators(labels: readonly number[], clusters: number): DenseMatrix {
  return tabulate(labels.length, clusters, (i, k) => (labels[i] === k ? 1.2 : 0.2));
}

/** factor ⊙ (gain ⊘ loss), or factor ⊙ sqrt(gain ⊘ loss). Where the loss is 0 the result is 0; adding a small constant instead would depend on the units. */
export function rescale(
  factor: DenseMatrix,
  gain: DenseMatrix,
  loss: DenseMatrix,
  root: boolean,
): DenseMatrix {
  const data = new Float64Array(factor.data.length);
  for (let k = 0; k < data.length; k++) {
    const ratio = loss.data[k] > 0 ? gain.data[k] / loss.data[k] : 0;
    data[k] = factor.data[k] * (root ? Math.sqrt(ratio) : ratio);
  }
  return { rows: factor.rows, columns: factor.columns, data };
}
