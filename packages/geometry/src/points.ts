import type { DenseMatrix } from "@coot/core";
import { dot, rowOf, zeros } from "@coot/core/internal/matrix";

/** Each row minus the mean row. A constant column becomes exactly 0, whatever the rounding of its mean. */
export function centre(points: DenseMatrix): DenseMatrix {
  const { rows, columns, data } = points;
  const shifted = zeros(rows, columns);
  const out = shifted.data;
  const mean = new Float64Array(columns);
  for (let i = 0; i < rows; i++) {
    for (let k = 0; k < columns; k++) {
      out[i * columns + k] = data[i * columns + k] - data[k];
      mean[k] += out[i * columns + k];
    }
  }
  for (let k = 0; k < columns; k++) mean[k] /= rows;
  for (let i = 0; i < rows; i++) for (let k = 0; k < columns; k++) out[i * columns + k] -= mean[k];
  return shifted;
}

/** Each row divided by its length. A row of zeros stays. */
export function unitRows(points: DenseMatrix): DenseMatrix {
  const result = { ...points, data: points.data.slice() };
  for (let i = 0; i < points.rows; i++) normalise(rowOf(result, i));
  return result;
}

/** Each column divided by its length. A column of zeros stays. */
export function unitColumns({ rows, columns, data }: DenseMatrix): DenseMatrix {
  const squares = new Float64Array(columns);
  for (let i = 0; i < rows; i++) for (let k = 0; k < columns; k++) squares[k] += data[i * columns + k] ** 2;
  const factors = squares.map((square) => inverse(Math.sqrt(square)));
  const result = zeros(rows, columns);
  const out = result.data;
  for (let i = 0; i < rows; i++)
    for (let k = 0; k < columns; k++) out[i * columns + k] = data[i * columns + k] * factors[k];
  return result;
}

/** Scales a vector to length 1, in place. */
export function normalise(vector: Float64Array): void {
  const factor = inverse(Math.sqrt(dot(vector, vector)));
  for (let k = 0; k < vector.length; k++) vector[k] *= factor;
}

/** ‖a_i − b_j‖². */
export function squaredDistance(a: DenseMatrix, i: number, b: DenseMatrix, j: number): number {
  const { columns, data: left } = a;
  const right = b.data;
  let total = 0;
  for (let k = 0; k < columns; k++) {
    const difference = left[i * columns + k] - right[j * columns + k];
    total += difference * difference;
  }
  return total;
}

/** ‖x_i‖² for each row. */
export function squaredLengths(points: DenseMatrix): Float64Array {
  return Float64Array.from({ length: points.rows }, (_, i) => dot(rowOf(points, i), rowOf(points, i)));
}

/** 1 / value, or 0 for 0, so that data without spread do not turn into NaN. */
export function inverse(value: number): number {
  return value > 0 ? 1 / value : 0;
}
