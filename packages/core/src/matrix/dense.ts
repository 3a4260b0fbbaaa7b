import { InputError } from "../error.ts";
import type { DenseMatrix } from "./types.ts";

/** 4 GiB of doubles: all that WebAssembly can address. */
const MAX_ENTRIES = 2 ** 29;

/** A matrix of zeros. Refuses a size that no solver could hold, before allocating. */
export function zeros(rows: number, columns: number): DenseMatrix {
  if (rows * columns > MAX_ENTRIES) {
    const needed = ((rows * columns * 8) / 2 ** 30).toFixed(1);
    throw new InputError(`a dense ${rows} x ${columns} matrix needs ${needed} GiB; the limit is 4 GiB`);
  }
  return { rows, columns, data: new Float64Array(rows * columns) };
}

/** The matrix whose entry (i, j) is `entry(i, j)`, evaluated row by row. */
export function tabulate(
  rows: number,
  columns: number,
  entry: (row: number, column: number) => number,
): DenseMatrix {
  const result = zeros(rows, columns);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) result.data[i * columns + j] = entry(i, j);
  }
  return result;
}

/** Row i, sharing the matrix's memory. */
export function rowOf({ columns, data }: DenseMatrix, i: number): Float64Array {
  return data.subarray(i * columns, (i + 1) * columns);
}

/** A copy of the listed rows, in that order. */
export function selectRows(matrix: DenseMatrix, indices: ArrayLike<number>): DenseMatrix {
  const result = zeros(indices.length, matrix.columns);
  for (let i = 0; i < indices.length; i++) result.data.set(rowOf(matrix, indices[i]), i * matrix.columns);
  return result;
}

export function transpose({ rows, columns, data }: DenseMatrix): DenseMatrix {
  const result = zeros(columns, rows);
  const out = result.data;
  // Strips of 16 rows keep both the reads and the writes in cache.
  for (let top = 0; top < rows; top += 16) {
    const bottom = Math.min(top + 16, rows);
    for (let j = 0; j < columns; j++) {
      for (let i = top; i < bottom; i++) out[j * rows + i] = data[i * columns + j];
    }
  }
  return result;
}

export function toRows(matrix: DenseMatrix): number[][] {
  return Array.from({ length: matrix.rows }, (_, i) => Array.from(rowOf(matrix, i)));
}

/** The matrix with `transform` applied to each entry; its second argument is the position in `data`. */
export function mapEntries(
  { rows, columns, data }: DenseMatrix,
  transform: (value: number, position: number) => number,
): DenseMatrix {
  const result = zeros(rows, columns);
  for (let k = 0; k < data.length; k++) result.data[k] = transform(data[k], k);
  return result;
}
