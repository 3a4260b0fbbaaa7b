import { buildSparse } from "./sparse-entries.ts";
import type { SparseMatrix } from "./types.ts";

/** A B for two sparse matrices, a row at a time (Gustavson, 1978). */
export function sparseProduct(a: SparseMatrix, b: SparseMatrix): SparseMatrix {
  // One row of the result: its sums by column, the columns that have one, and the last row that touched each column.
  const sums = new Float64Array(b.columns);
  const touched = new Int32Array(b.columns);
  const lastRow = new Int32Array(b.columns).fill(-1);
  return buildSparse(a.rows, b.columns, (i, add) => {
    let count = 0;
    for (let p = a.rowStarts[i]; p < a.rowStarts[i + 1]; p++) {
      const k = a.columnIndices[p];
      for (let q = b.rowStarts[k]; q < b.rowStarts[k + 1]; q++) {
        const j = b.columnIndices[q];
        if (lastRow[j] !== i) {
          lastRow[j] = i;
          sums[j] = 0;
          touched[count++] = j;
        }
        sums[j] += a.values[p] * b.values[q];
      }
    }
    for (const j of touched.subarray(0, count).sort()) add(j, sums[j]);
  });
}
