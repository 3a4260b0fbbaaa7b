import type { DenseMatrix, SparseMatrix } from "@coot/core";
import { isSparse, rowOf, tabulate, zeros } from "@coot/core/internal/matrix";
import { centre } from "@coot/geometry";

export type Table = DenseMatrix | SparseMatrix;

/** The standard deviation of each column. It is exactly 0 for a constant one. */
export function deviations(table: Table): Float64Array {
  const { rows, columns } = table;
  const squares = new Float64Array(columns);
  if (isSparse(table)) {
    const { columnIndices, values } = table;
    const [totals, filled] = [new Float64Array(columns), new Int32Array(columns)];
    for (let k = 0; k < values.length; k++) {
      totals[columnIndices[k]] += values[k];
      filled[columnIndices[k]]++;
    }
    for (let k = 0; k < values.length; k++)
      squares[columnIndices[k]] += (values[k] - totals[columnIndices[k]] / rows) ** 2;
    for (let j = 0; j < columns; j++) {
      const meanSquared = (totals[j] / rows) ** 2;
      squares[j] += (rows - filled[j]) * meanSquared;
      if (squares[j] < 1e-20 * rows * meanSquared) squares[j] = 0;
    }
  } else {
    const { data } = centre(table);
    for (let k = 0; k < data.length; ) for (let j = 0; j < columns; j++, k++) squares[j] += data[k] ** 2;
  }
  return squares.map((square) => Math.sqrt(square / rows));
}

/** A row's stored entries. */
export function entriesOf(table: Table, row: number): Float64Array {
  return isSparse(table)
    ? table.values.subarray(table.rowStarts[row], table.rowStarts[row + 1])
    : rowOf(table, row);
}

/** A dense copy of some rows and columns. Either list may repeat itself. */
export function submatrix(table: Table, rows: readonly number[], columns: readonly number[]): DenseMatrix {
  if (!isSparse(table))
    return tabulate(rows.length, columns.length, (i, j) => table.data[rows[i] * table.columns + columns[j]]);
  const { rowStarts, columnIndices, values } = table;
  const result = zeros(rows.length, columns.length);
  const wholeRow = new Float64Array(table.columns);
  for (const [i, row] of rows.entries()) {
    for (let k = rowStarts[row]; k < rowStarts[row + 1]; k++) wholeRow[columnIndices[k]] = values[k];
    for (let j = 0; j < columns.length; j++) result.data[i * columns.length + j] = wholeRow[columns[j]];
    for (let k = rowStarts[row]; k < rowStarts[row + 1]; k++) wholeRow[columnIndices[k]] = 0;
  }
  return result;
}
