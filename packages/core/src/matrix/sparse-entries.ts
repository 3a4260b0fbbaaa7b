// Reading and building the entries of compressed-row matrices.

import { trimmed } from "./sparse.ts";
import type { SparseMatrix } from "./types.ts";

/** Visits the stored entries, row by row. `k` is the entry's place in `values`. */
export function forEachStored(
  { rows, rowStarts, columnIndices, values }: SparseMatrix,
  visit: (row: number, column: number, value: number, k: number) => void,
): void {
  for (let i = 0; i < rows; i++) {
    for (let k = rowStarts[i]; k < rowStarts[i + 1]; k++) visit(i, columnIndices[k], values[k], k);
  }
}

/** The entry at a position, or 0 if none is stored. */
export function entryAt(
  { rowStarts, columnIndices, values }: SparseMatrix,
  row: number,
  column: number,
): number {
  for (let low = rowStarts[row], high = rowStarts[row + 1]; low < high; ) {
    const middle = (low + high) >>> 1;
    if (columnIndices[middle] === column) return values[middle];
    if (columnIndices[middle] < column) low = middle + 1;
    else high = middle;
  }
  return 0;
}

/** A sparse matrix, from a function that calls `add` for the entries of one row, in the order of their columns. */
export function buildSparse(
  rows: number,
  columns: number,
  listRow: (row: number, add: (column: number, value: number) => void) => void,
): SparseMatrix {
  const rowStarts = new Int32Array(rows + 1);
  let [columnIndices, values, count] = [new Int32Array(1024), new Float64Array(1024), 0];
  function add(column: number, value: number): void {
    if (count === values.length) {
      const [indices, entries] = [columnIndices, values];
      [columnIndices, values] = [new Int32Array(2 * count), new Float64Array(2 * count)];
      columnIndices.set(indices);
      values.set(entries);
    }
    columnIndices[count] = column;
    values[count++] = value;
  }
  for (let i = 0; i < rows; i++) {
    listRow(i, add);
    rowStarts[i + 1] = count;
  }
  return trimmed({ rows, columns, rowStarts, columnIndices, values });
}

/** The stored entries that pass a test. */
export function filterStored(
  { rows, columns, rowStarts, columnIndices, values }: SparseMatrix,
  keep: (row: number, column: number, value: number) => boolean,
): SparseMatrix {
  return buildSparse(rows, columns, (i, add) => {
    for (let k = rowStarts[i]; k < rowStarts[i + 1]; k++)
      if (keep(i, columnIndices[k], values[k])) add(columnIndices[k], values[k]);
  });
}

/** The plan that moves `mass` from each row to its match. A row whose match is −1 has none. */
export function matchingPlan(matches: Int32Array, columns: number, mass: number): SparseMatrix {
  const rowStarts = new Int32Array(matches.length + 1);
  for (let i = 0; i < matches.length; i++) rowStarts[i + 1] = rowStarts[i] + (matches[i] < 0 ? 0 : 1);
  const columnIndices = rowStarts[matches.length] < matches.length ? matches.filter((j) => j >= 0) : matches;
  const values = new Float64Array(columnIndices.length).fill(mass);
  return { rows: matches.length, columns, rowStarts, columnIndices, values };
}

/** One row's entries, sharing the matrix's memory. */
export function storedRow(
  { rowStarts, columnIndices, values }: SparseMatrix,
  row: number,
): { indices: Int32Array; values: Float64Array } {
  const [start, end] = [rowStarts[row], rowStarts[row + 1]];
  return { indices: columnIndices.subarray(start, end), values: values.subarray(start, end) };
}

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
