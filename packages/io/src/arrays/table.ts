import { type DenseMatrix, InputError, type SparseMatrix } from "@coot/core";
import { isSparse, sparseToDense, tabulate, transpose, transposeSparse } from "@coot/core/internal/matrix";
import { findColumn } from "../grid/cells.ts";
import { checkSize } from "../limits.ts";
import { quote } from "../messages.ts";
import type { Table, TableOptions } from "../types.ts";
import type { Content } from "./content.ts";

type Matrix = DenseMatrix | SparseMatrix;

/** The table in an array file. Its columns have numbers, and no names. */
export function tableOfArray(content: Content, options: TableOptions, notes: string[]): Table {
  if (Array.isArray(content)) throw new InputError("it holds text where a matrix of numbers is needed");
  const { labelColumn, dropColumns = [] } = options;
  const dropped = new Set(dropColumns.map((column) => findNumbered("--drop-columns", column, content)));
  checkEntries(content, options.allowInfinity ?? false, dropped);
  const kept = withoutColumns(content, dropped);
  const turned = (): Matrix => (isSparse(kept) ? transposeSparse(kept) : transpose(kept));
  const matrix = options.transpose ? turned() : kept;
  if (labelColumn === undefined) return { matrix, notes };
  // The number counts the file's columns, dropped ones included.
  const holder = options.transpose ? matrix : content;
  const index = findNumbered("--label-column", labelColumn, holder);
  const labels = columnOf(holder, index).map(String);
  const leftOut = new Set(options.transpose ? [index] : [index, ...dropped]);
  return { matrix: withoutColumns(holder, leftOut), labels, notes };
}

/** A name in place of a number is most likely that of another variable in the file. */
function findNumbered(flag: string, wanted: string, { columns }: Matrix): number {
  if (/^\d+$/.test(wanted)) return findColumn(wanted, columns);
  throw new InputError(
    `it has no column ${quote(wanted)}; ${flag} names a column of the table, not a variable of the file, ` +
      `and these columns have only numbers, from 1 to ${columns}`,
  );
}

export function columnOf(matrix: Matrix, column: number): number[] {
  const { rows, columns, data } = toDense(matrix);
  return Array.from({ length: rows }, (_, i) => data[i * columns + column]);
}

export function toDense(matrix: Matrix): DenseMatrix {
  checkSize(matrix.rows, matrix.columns);
  return isSparse(matrix) ? sparseToDense(matrix) : matrix;
}

function withoutColumns(matrix: Matrix, dropped: ReadonlySet<number>): Matrix {
  if (dropped.size === 0) return matrix;
  const { rows, columns, data } = toDense(matrix);
  const kept = Array.from({ length: columns }, (_, j) => j).filter((j) => !dropped.has(j));
  if (kept.length === 0) throw new InputError("no column of numbers is left");
  return tabulate(rows, kept.length, (i, j) => data[i * columns + kept[j]]);
}

function checkEntries(matrix: Matrix, allowInfinity: boolean, dropped: ReadonlySet<number>): void {
  const values = isSparse(matrix) ? matrix.values : matrix.data;
  for (let k = 0; k < values.length; k++) {
    if (Number.isFinite(values[k]) || (allowInfinity && values[k] === Infinity)) continue;
    const column = isSparse(matrix) ? matrix.columnIndices[k] : k % matrix.columns;
    if (dropped.has(column)) continue;
    const row = isSparse(matrix)
      ? matrix.rowStarts.findIndex((start) => start > k)
      : Math.floor(k / matrix.columns) + 1;
    throw new InputError(
      `row ${row}, column ${column + 1} (counting from 1) is ${values[k]}; put a finite number there, or remove the row`,
    );
  }
}
