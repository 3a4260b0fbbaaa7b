import { zeros } from "./dense.ts";
import { isLarge } from "./limits.ts";
import type { DenseMatrix, Matrix, SparseMatrix } from "./types.ts";

export function isSparse(matrix: object): matrix is SparseMatrix {
  return "rowStarts" in matrix;
}

/** Builds compressed rows from (row, column, value) lists in any order. Repeated positions add up. */
export function sparseFromEntries(
  rows: number,
  columns: number,
  entryRows: ArrayLike<number>,
  entryColumns: ArrayLike<number>,
  entryValues: ArrayLike<number>,
): SparseMatrix {
  // Two stable counting sorts, by column and then by row, order the entries in linear time.
  const byColumn = groupBy(entryColumns, entryRows, entryValues, columns, rows);
  const { rowStarts, columnIndices, values } = transposeSparse(byColumn);
  let kept = 0;
  for (let i = 0, k = 0; i < rows; i++) {
    const end = rowStarts[i + 1];
    while (k < end) {
      const column = columnIndices[k];
      let value = 0;
      while (k < end && columnIndices[k] === column) value += values[k++];
      columnIndices[kept] = column;
      values[kept++] = value;
    }
    rowStarts[i + 1] = kept;
  }
  return trimmed({ rows, columns, rowStarts, columnIndices, values });
}

export function transposeSparse(matrix: SparseMatrix): SparseMatrix {
  const { rows, columns, rowStarts, columnIndices, values } = matrix;
  const entryRows = new Int32Array(values.length);
  for (let i = 0; i < rows; i++) for (let k = rowStarts[i]; k < rowStarts[i + 1]; k++) entryRows[k] = i;
  return groupBy(columnIndices, entryRows, values, columns, rows);
}

function groupBy(
  entryRows: ArrayLike<number>,
  entryColumns: ArrayLike<number>,
  entryValues: ArrayLike<number>,
  rows: number,
  columns: number,
): SparseMatrix {
  const count = entryValues.length;
  const rowStarts = new Int32Array(rows + 1);
  for (let k = 0; k < count; k++) rowStarts[entryRows[k] + 1]++;
  for (let i = 0; i < rows; i++) rowStarts[i + 1] += rowStarts[i];
  const next = rowStarts.slice(0, rows);
  const columnIndices = new Int32Array(count);
  const values = new Float64Array(count);
  for (let k = 0; k < count; k++) {
    const position = next[entryRows[k]]++;
    columnIndices[position] = entryColumns[k];
    values[position] = entryValues[k];
  }
  return { rows, columns, rowStarts, columnIndices, values };
}

export function sparseToDense(matrix: SparseMatrix): DenseMatrix {
  return scatter(zeros(matrix.rows, matrix.columns), matrix);
}

/** Writes the stored entries, and leaves the others as they are. */
export function scatter<M extends DenseMatrix>(
  out: M,
  { rows, rowStarts, columnIndices, values }: SparseMatrix,
): M {
  const { columns, data } = out;
  for (let i = 0; i < rows; i++)
    for (let k = rowStarts[i]; k < rowStarts[i + 1]; k++) data[i * columns + columnIndices[k]] = values[k];
  return out;
}

/** The non-zero entries of a dense matrix. */
export function denseToSparse({ rows, columns, data }: DenseMatrix): SparseMatrix {
  const count = data.reduce((total, value) => total + (value === 0 ? 0 : 1), 0);
  const rowStarts = new Int32Array(rows + 1);
  const columnIndices = new Int32Array(count);
  const values = new Float64Array(count);
  for (let i = 0, k = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) {
      if (data[i * columns + j] === 0) continue;
      columnIndices[k] = j;
      values[k++] = data[i * columns + j];
    }
    rowStarts[i + 1] = k;
  }
  return { rows, columns, rowStarts, columnIndices, values };
}

/** Whether a matrix is best kept sparse. With over a sixteenth of its entries stored, dense products are quicker. */
export function isLargeAndEmpty(matrix: Matrix): boolean {
  const cells = matrix.rows * matrix.columns;
  return isLarge(cells) && isSparse(matrix) && matrix.values.length < cells / 16;
}

/** The entries of a sparse matrix, gathered in any order. Repeated positions add up. */
export class EntryList {
  private readonly rows: number[] = [];
  private readonly columns: number[] = [];
  private readonly values: number[] = [];

  add(row: number, column: number, value: number): void {
    this.rows.push(row);
    this.columns.push(column);
    this.values.push(value);
  }

  toSparse(rows: number, columns: number): SparseMatrix {
    return sparseFromEntries(rows, columns, this.rows, this.columns, this.values);
  }
}

/** The matrix without the spare room at the end of its arrays. */
export function trimmed(matrix: SparseMatrix): SparseMatrix {
  const count = matrix.rowStarts[matrix.rows];
  return {
    ...matrix,
    columnIndices: matrix.columnIndices.slice(0, count),
    values: matrix.values.slice(0, count),
  };
}

/** Some rows, which may repeat, and some columns in ascending order. */
export function selectSparse(
  matrix: SparseMatrix,
  rows: readonly number[],
  columns: readonly number[],
): SparseMatrix {
  const places = new Int32Array(matrix.columns).fill(-1);
  for (const [place, column] of columns.entries()) places[column] = place;
  const room = rows.reduce((total, row) => total + matrix.rowStarts[row + 1] - matrix.rowStarts[row], 0);
  const [rowStarts, columnIndices, values] = [
    new Int32Array(rows.length + 1),
    new Int32Array(room),
    new Float64Array(room),
  ];
  let kept = 0;
  for (const [i, row] of rows.entries()) {
    for (let k = matrix.rowStarts[row]; k < matrix.rowStarts[row + 1]; k++) {
      if (places[matrix.columnIndices[k]] < 0) continue;
      columnIndices[kept] = places[matrix.columnIndices[k]];
      values[kept++] = matrix.values[k];
    }
    rowStarts[i + 1] = kept;
  }
  return {
    rows: rows.length,
    columns: columns.length,
    rowStarts,
    columnIndices: columnIndices.subarray(0, kept),
    values: values.subarray(0, kept),
  };
}
