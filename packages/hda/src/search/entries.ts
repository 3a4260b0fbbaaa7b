import type { DenseMatrix } from "@coot/core";

export function at({ columns, data }: DenseMatrix, row: number, column: number): number {
  return data[row * columns + column];
}

export function diagonal(matrix: DenseMatrix): Float64Array {
  return Float64Array.from({ length: matrix.rows }, (_, i) => at(matrix, i, i));
}
