import type { SparseMatrix } from "@coot/core";
import { sum } from "@coot/core/internal/matrix";
import type { CoclusterLoss, Weighting } from "../types.ts";

/** Rescales a matrix that stores no zeros. A row of zeros stays as it is. */
export function applyWeighting(x: SparseMatrix, weighting: Weighting, loss: CoclusterLoss): SparseMatrix {
  if (weighting === "none") return x;
  const values = weighting === "tf-idf" ? timesRarity(x) : x.values.slice();
  for (let i = 0; i < x.rows; i++) {
    const row = values.subarray(x.rowStarts[i], x.rowStarts[i + 1]);
    const size = loss === "kl" ? sum(row) : row.reduce((length, value) => Math.hypot(length, value), 0);
    for (let k = 0; k < row.length; k++) row[k] /= size;
  }
  return { ...x, values };
}

/** x_ij (1 + log((1 + n) / (1 + n_j))), where n_j of the n rows use column j. */
function timesRarity({ rows, columns, columnIndices, values }: SparseMatrix): Float64Array {
  const uses = new Float64Array(columns);
  for (const j of columnIndices) uses[j]++;
  const rarity = uses.map((count) => 1 + Math.log((1 + rows) / (1 + count)));
  return values.map((value, k) => value * rarity[columnIndices[k]]);
}
