import type { DenseMatrix } from "@coot/core";
import type { Matrix } from "@coot/core/internal/matrix";
import { isSparse, rowOf, selectSparse, sparseToDense, tabulate, zeros } from "@coot/core/internal/matrix";
import { range } from "./numbers.ts";
import { centre } from "./points.ts";

/** The standard deviation of each column. It is exactly 0 for a constant one. */
export function deviations(table: Matrix): Float64Array {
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

export function toDense(table: Matrix): DenseMatrix {
  return isSparse(table) ? sparseToDense(table) : table;
}

/** A row's stored entries and, if it is sparse, their columns. */
export function entriesOf(table: Matrix, row: number): { values: Float64Array; indices?: Int32Array } {
  if (!isSparse(table)) return { values: rowOf(table, row) };
  const [start, end] = [table.rowStarts[row], table.rowStarts[row + 1]];
  return { values: table.values.subarray(start, end), indices: table.columnIndices.subarray(start, end) };
}

export function rowTotals(table: Matrix): Float64Array {
  const totals = new Float64Array(table.rows);
  const entries = isSparse(table) ? table.values : table.data;
  for (let i = 0, k = 0; i < table.rows; i++) {
    const end = isSparse(table) ? table.rowStarts[i + 1] : k + table.columns;
    for (; k < end; k++) totals[i] += entries[k];
  }
  return totals;
}

export function columnTotals(table: Matrix): Float64Array {
  const totals = new Float64Array(table.columns);
  if (isSparse(table)) {
    const { columnIndices, values } = table;
    for (let k = 0; k < values.length; k++) totals[columnIndices[k]] += values[k];
  } else {
    const { columns, data } = table;
    for (let k = 0; k < data.length; ) for (let j = 0; j < columns; j++) totals[j] += data[k++];
  }
  return totals;
}

/** A dense copy of some rows and columns. Either list may repeat itself. */
export function submatrix(table: Matrix, rows: readonly number[], columns: readonly number[]): DenseMatrix {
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

/** Some rows, which may repeat, and some columns in ascending order. A sparse table stays sparse. */
export function keepPart(
  table: Matrix,
  rows: readonly number[],
  columns: readonly number[] = range(table.columns),
): Matrix {
  if (rows.length === table.rows && columns.length === table.columns && rows.every((row, i) => row === i))
    return table;
  return isSparse(table) ? selectSparse(table, rows, columns) : submatrix(table, rows, columns);
}
