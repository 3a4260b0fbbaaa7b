import { describe, type InputError, inputError, named, position } from "../error.ts";
import { zeros } from "../matrix/dense.ts";
import { isSparse, sparseToDense } from "../matrix/sparse.ts";
import type { DenseMatrix, Matrix, MatrixLike, SparseMatrix } from "../matrix/types.ts";
import { isObject, readInteger } from "./options.ts";

/** Checks that every entry is a finite number. The result may share the argument's memory: do not write to it. */
export function readMatrix(name: string, input: MatrixLike): DenseMatrix {
  const matrix = toDense(name, input);
  if (absoluteSum(matrix.data) < Infinity) return matrix;
  const k = matrix.data.findIndex((entry) => !Number.isFinite(entry));
  return k < 0 ? matrix : refuseEntry(name, matrix, k);
}

/** A cost this large is taken to forbid its pair, where that matters to how the weights are balanced. */
export const FORBIDDING = 1e20;

export interface CheckedCost extends DenseMatrix {
  /** False if no entry reaches `FORBIDDING`. */
  readonly forbids: boolean;
}

/** As `readMatrix`, but `Infinity` is allowed: it forbids a pair. */
export function readCostMatrix(name: string, input: MatrixLike): CheckedCost {
  const matrix = toDense(name, input);
  if (absoluteSum(matrix.data) < FORBIDDING) return { ...matrix, forbids: false };
  const k = matrix.data.findIndex((entry) => !(entry > -Infinity));
  return k < 0 ? { ...matrix, forbids: true } : refuseEntry(name, matrix, k);
}

/** Σ |entries|. A finite sum shows in one pass, without a branch, that no entry is NaN or infinite. */
export function absoluteSum(data: Float64Array): number {
  let total = 0;
  let k = 0;
  for (; k + 4 <= data.length; k += 4) {
    total += Math.abs(data[k]) + Math.abs(data[k + 1]) + (Math.abs(data[k + 2]) + Math.abs(data[k + 3]));
  }
  for (; k < data.length; k++) total += Math.abs(data[k]);
  return total;
}

/** As `readMatrix`, but a sparse argument stays sparse. */
export function readDenseOrSparse(name: string, input: MatrixLike): Matrix {
  return isObject(input) && isSparse(input) ? readSparse(name, input) : readMatrix(name, input);
}

export function checkShape(
  name: string,
  matrix: { readonly rows: number; readonly columns: number },
  rows: number,
  columns: number,
): void {
  if (matrix.rows !== rows || matrix.columns !== columns) {
    throw inputError`${named(name)} must be ${rows} x ${columns}; got ${matrix.rows} x ${matrix.columns}`;
  }
}

/** The error for one bad entry. `expected` completes "must be ...". */
export function entryError(
  name: string,
  row: number,
  column: number,
  value: unknown,
  expected: string,
): InputError {
  return inputError`${named(name)} has ${describe(value)} at ${position({ row, column })}; entries must be ${expected}`;
}

/** Refuses the first negative entry. `reason` says what needs the entries to be ≥ 0. */
export function checkNonNegative(name: string, matrix: Matrix, reason: string): void {
  const values = isSparse(matrix) ? matrix.values : matrix.data;
  const k = values.findIndex((value) => value < 0);
  if (k < 0) return;
  const [row, column] = isSparse(matrix)
    ? [matrix.rowStarts.findIndex((start) => start > k) - 1, matrix.columnIndices[k]]
    : [Math.floor(k / matrix.columns), k % matrix.columns];
  throw entryError(name, row, column, values[k], `at least 0 ${reason}`);
}

function refuseEntry(name: string, { columns, data }: DenseMatrix, k: number): never {
  throw entryError(name, Math.floor(k / columns), k % columns, data[k], "finite numbers");
}

function readShape(name: string, input: { rows: number; columns: number }): [number, number] {
  return [readInteger(`${name}.rows`, input.rows, 1), readInteger(`${name}.columns`, input.columns, 1)];
}

/** Checks the shape and the entries' type, but not their values. */
export function toDense(name: string, input: MatrixLike): DenseMatrix {
  if (Array.isArray(input)) return fromRows(name, input);
  if (isObject(input) && "rows" in input) {
    if (isSparse(input)) return sparseToDense(readSparse(name, input));
    const [rows, columns] = readShape(name, input);
    if ("get" in input) return collect(name, rows, columns, (i, j) => input.get(i, j));
    const { data } = input;
    if (data?.length !== rows * columns) {
      throw inputError`${named(`${name}.data`)} must hold ${rows} x ${columns} entries; got ${data?.length ?? "none"}`;
    }
    if (data instanceof Float64Array) return { rows, columns, data };
    return collect(name, rows, columns, (i, j) => data[i * columns + j]);
  }
  throw inputError`${named(name)} must be an array of rows, an ml-matrix Matrix or { rows, columns, data }; got ${describe(input)}`;
}

function fromRows(name: string, rows: readonly ArrayLike<number>[]): DenseMatrix {
  if (rows.length === 0) throw inputError`${named(name)} has no rows`;
  for (let i = 0; i < rows.length; i++) {
    if (!isObject(rows[i]) || typeof rows[i].length !== "number") {
      throw inputError`${named(name)} has ${describe(rows[i])} as ${position({ row: i })}; rows must be arrays of numbers`;
    }
    if (rows[i].length !== rows[0].length) {
      throw inputError`${named(name)} has ${rows[i].length} entries in ${position({ row: i })} but ${rows[0].length} in row 0`;
    }
  }
  if (rows[0].length === 0) throw inputError`${named(name)} has no columns`;
  return collect(name, rows.length, rows[0].length, (i, j) => rows[i][j]);
}

/** Copies the entries, checking that each is a number: a typed array would turn null into 0 and "1" into 1. */
function collect(
  name: string,
  rows: number,
  columns: number,
  entry: (i: number, j: number) => unknown,
): DenseMatrix {
  const result = zeros(rows, columns);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) {
      const value = entry(i, j);
      if (typeof value !== "number") throw entryError(name, i, j, value, "finite numbers");
      result.data[i * columns + j] = value;
    }
  }
  return result;
}

export function readSparse(name: string, input: SparseMatrix): SparseMatrix {
  const [rows, columns] = readShape(name, input);
  const { rowStarts, columnIndices, values } = input;
  if (
    !(
      rowStarts instanceof Int32Array &&
      columnIndices instanceof Int32Array &&
      values instanceof Float64Array
    )
  ) {
    throw inputError`${named(name)} needs Int32Array rowStarts and columnIndices, and Float64Array values`;
  }
  let ordered = rowStarts[0] === 0;
  for (let i = 1; i < rowStarts.length; i++) ordered &&= rowStarts[i] >= rowStarts[i - 1];
  if (!ordered || rowStarts.length !== rows + 1 || rowStarts[rows] !== values.length) {
    throw inputError`${named(`${name}.rowStarts`)} must hold ${rows + 1} positions that rise from 0 to ${values.length}`;
  }
  const matrix = { rows, columns, rowStarts, columnIndices, values };
  const i = firstDisorderedRow(matrix);
  if (i >= 0) {
    const row = Array.from(
      { length: rowStarts[i + 1] - rowStarts[i] },
      (_, k) => columnIndices[rowStarts[i] + k],
    );
    const j = row.find((column, k) => !(column > (row[k - 1] ?? -1) && column < columns));
    throw inputError`${named(name)} has column ${String(j)} in ${position({ row: i })}; columns must rise, and stay below ${columns}`;
  }
  const k = absoluteSum(values) < Infinity ? -1 : values.findIndex((value) => !Number.isFinite(value));
  if (k < 0) return matrix;
  throw entryError(
    name,
    rowStarts.findIndex((start) => start > k) - 1,
    columnIndices[k],
    values[k],
    "finite numbers",
  );
}

/** The first row whose columns do not rise or leave the matrix, or −1. */
function firstDisorderedRow({ rows, columns, rowStarts, columnIndices }: SparseMatrix): number {
  for (let i = 0, k = 0; i < rows; i++) {
    let previous = -1;
    for (const end = rowStarts[i + 1]; k < end; k++) {
      if (!(columnIndices[k] > previous)) return i;
      previous = columnIndices[k];
    }
    if (previous >= columns) return i;
  }
  return -1;
}

/** Refuses entries whose largest size is neither 0 nor between 1 / `limit` and `limit`, a power of ten. */
export function checkMagnitude(name: string, entries: Float64Array, limit: number): void {
  let largest = 0;
  for (let k = 0; k < entries.length; k++) largest = Math.max(largest, Math.abs(entries[k]));
  if (largest > limit || (largest > 0 && largest < 1 / limit)) {
    const range = `between ${(1 / limit).toExponential(0)} and ${limit.toExponential(0)}`;
    throw inputError`the largest entry of ${named(name)} has size ${largest}; rescale ${named(name)} so that it lies ${range}`;
  }
}
