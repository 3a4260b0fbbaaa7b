import type { SparseMatrix } from "@coot/core";

/** A copy of the listed rows, in that order. */
export function selectSparseRows(x: SparseMatrix, rows: ArrayLike<number>): SparseMatrix {
  const rowStarts = new Int32Array(rows.length + 1);
  for (let p = 0; p < rows.length; p++) rowStarts[p + 1] = rowStarts[p] + rowLength(x, rows[p]);
  const columnIndices = new Int32Array(rowStarts[rows.length]);
  const values = new Float64Array(columnIndices.length);
  for (let p = 0, to = 0; p < rows.length; p++) {
    for (let k = x.rowStarts[rows[p]]; to < rowStarts[p + 1]; k++, to++) {
      columnIndices[to] = x.columnIndices[k];
      values[to] = x.values[k];
    }
  }
  return { rows: rows.length, columns: x.columns, rowStarts, columnIndices, values };
}

/** The number of stored entries in a row. */
export function rowLength({ rowStarts }: SparseMatrix, row: number): number {
  return rowStarts[row + 1] - rowStarts[row];
}

/** For each column, the number of rows that store an entry in it. */
export function columnLengths({ columns, columnIndices }: SparseMatrix): Int32Array {
  const lengths = new Int32Array(columns);
  for (let k = 0; k < columnIndices.length; k++) lengths[columnIndices[k]]++;
  return lengths;
}
