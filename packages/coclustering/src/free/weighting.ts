import type { SparseMatrix } from "@coot/core";
import { columnLengths } from "../sparse.ts";
import type { CoclusterLoss, Weighting } from "../types.ts";

/** Rescales a matrix that stores no zeros. A row of zeros stays as it is. */
export function applyWeighting(x: SparseMatrix, weighting: Weighting, loss: CoclusterLoss): SparseMatrix {
  if (weighting === "none") return x;
  const values = weighting === "tf-idf" ? timesIdf(x) : x.values.slice();
  for (let i = 0; i < x.rows; i++) {
    const [from, to] = [x.rowStarts[i], x.rowStarts[i + 1]];
    let size = 0;
    for (let k = from; k < to; k++) size = loss === "kl" ? size + values[k] : Math.hypot(size, values[k]);
    for (let k = from; k < to; k++) values[k] /= size;
  }
  return { ...x, values };
}

/** x_ij times the inverse document frequency 1 + log((1 + n) / (1 + n_j)), where n_j of the n rows use column j. */
function timesIdf(x: SparseMatrix): Float64Array {
  const idf = Float64Array.from(columnLengths(x), (count) => 1 + Math.log((1 + x.rows) / (1 + count)));
  const values = x.values.slice();
  for (let k = 0; k < values.length; k++) values[k] *= idf[x.columnIndices[k]];
  return values;
}
