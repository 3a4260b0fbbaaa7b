import { type DenseMatrix, InputError, type SparseMatrix } from "@coot/core";
import { sparseFromEntries, transpose } from "@coot/core/internal/matrix";
import { checkSize } from "../limits.ts";
import { damaged } from "../messages.ts";

/** What an array file holds: numbers, or a list of strings. */
export type Content = DenseMatrix | SparseMatrix | string[];

/** The rows and columns of an array. A vector is one column. */
export function readShape(shape: readonly number[], entries?: number): [number, number] {
  if (shape.slice(2).some((length) => length !== 1)) {
    throw new InputError(
      `it has ${shape.length} dimensions (${shape.slice(0, 8).join(" x ")}); reshape it to one row for each sample`,
    );
  }
  const [rows = 1, columns = 1] = shape;
  if (!shape.every((length) => Number.isInteger(length) && length >= 0))
    throw damaged("its shape is impossible");
  if (rows === 0 || columns === 0) throw new InputError(`it is empty (${rows} x ${columns})`);
  checkSize(rows, columns, entries);
  return [rows, columns];
}

export function fromColumnMajor(rows: number, columns: number, data: Float64Array): DenseMatrix {
  return transpose({ rows: columns, columns: rows, data });
}

/** Turns the start of each compressed row (or column) into the row (or column) of each entry. */
export function expandStarts(starts: Float64Array, length: number, stored: number): Float64Array {
  const rising = starts.every((start, i) => Number.isInteger(start) && start >= (starts[i - 1] ?? 0));
  if (!rising || starts.length !== length + 1 || starts[0] !== 0 || starts[length] > stored) {
    throw damaged("its sparse index is out of order");
  }
  const owners = new Float64Array(starts[length]);
  for (let i = 0; i < length; i++) owners.fill(i, starts[i], starts[i + 1]);
  return owners;
}

/** A sparse matrix from unchecked lists of rows, columns and values. Repeated positions add up. */
export function fromEntries(
  [rows, columns]: readonly [number, number],
  entryRows: Float64Array,
  entryColumns: Float64Array,
  values: Float64Array,
): SparseMatrix {
  const fits = (indices: Float64Array, end: number): boolean =>
    indices.length === values.length && indices.every((k) => Number.isInteger(k) && k >= 0 && k < end);
  if (!fits(entryRows, rows) || !fits(entryColumns, columns)) {
    throw damaged(`its sparse entries do not fit in ${rows} x ${columns}`);
  }
  return sparseFromEntries(rows, columns, entryRows, entryColumns, values);
}
