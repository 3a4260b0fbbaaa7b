import { type DenseMatrix, InputError, type SparseMatrix } from "@coot/core";
import { sparseFromEntries, transpose, transposeSparse } from "@coot/core/internal/matrix";
import type { Cell } from "../grid/types.ts";
import { checkSize } from "../limits.ts";
import { damaged } from "../messages.ts";

/** What an array file holds: numbers, or a list of strings. */
export type Content = DenseMatrix | SparseMatrix | string[];

/** What a file says of a matrix's rows, or of its columns. */
export interface Axis {
  readonly names?: string[];
  /** Lists with one entry for each, such as AnnData's `obs` columns. A missing entry is "". */
  readonly annotations?: ReadonlyMap<string, () => Cell[]>;
}

export interface Axes {
  readonly rows: Axis;
  readonly columns: Axis;
}

export interface NamedContent {
  readonly content: Content;
  readonly axes?: Axes;
}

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

/**
 * A sparse matrix from unchecked compressed rows (CSR) or columns (CSC): line i has the entries from `starts[i]`
 * up to `starts[i + 1]`. The result may share `values`.
 */
export function fromCompressed(
  layout: "csr" | "csc",
  shape: readonly [number, number],
  starts: Float64Array,
  indices: Float64Array,
  values: Float64Array,
): SparseMatrix {
  const [lines, length] = layout === "csr" ? shape : [shape[1], shape[0]];
  const rising = starts.every((start, i) => Number.isInteger(start) && start >= (starts[i - 1] ?? 0));
  const stored = starts[lines];
  if (
    !rising ||
    starts.length !== lines + 1 ||
    starts[0] !== 0 ||
    stored > Math.min(indices.length, values.length)
  ) {
    throw damaged("its sparse index is out of order");
  }
  const byLines = {
    rows: lines,
    columns: length,
    rowStarts: new Int32Array(starts),
    columnIndices: checkIndices(indices.subarray(0, stored), length),
    values: stored === values.length ? values : values.slice(0, stored),
  };
  const matrix = isSorted(byLines) ? byLines : sorted(byLines);
  return layout === "csr" ? matrix : transposeSparse(matrix);
}

function isSorted({ rows, rowStarts, columnIndices }: SparseMatrix): boolean {
  for (let i = 0; i < rows; i++) {
    for (let k = rowStarts[i] + 1; k < rowStarts[i + 1]; k++) {
      if (columnIndices[k] <= columnIndices[k - 1]) return false;
    }
  }
  return true;
}

function sorted({ rows, columns, rowStarts, columnIndices, values }: SparseMatrix): SparseMatrix {
  const entryRows = new Int32Array(values.length);
  for (let i = 0; i < rows; i++) entryRows.fill(i, rowStarts[i], rowStarts[i + 1]);
  return sparseFromEntries(rows, columns, entryRows, columnIndices, values);
}

function checkIndices(indices: Float64Array, length: number): Int32Array {
  const whole = new Int32Array(indices);
  for (let k = 0; k < whole.length; k++) {
    if (whole[k] !== indices[k] || whole[k] < 0 || whole[k] >= length)
      throw damaged("its sparse entries do not fit its shape");
  }
  return whole;
}

/** A sparse matrix from unchecked lists of rows, columns and values. Repeated positions add up. */
export function fromEntries(
  [rows, columns]: readonly [number, number],
  entryRows: Float64Array,
  entryColumns: Float64Array,
  values: Float64Array,
): SparseMatrix {
  if (entryRows.length !== values.length || entryColumns.length !== values.length)
    throw damaged("its sparse lists differ in length");
  return sparseFromEntries(
    rows,
    columns,
    checkIndices(entryRows, rows),
    checkIndices(entryColumns, columns),
    values,
  );
}
