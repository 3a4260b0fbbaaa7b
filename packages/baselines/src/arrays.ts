import type { DenseMatrix } from "@coot/core";
import { argmax, mapEntries, multiply, transpose, zeros } from "@coot/core/internal/matrix";

/** The matrix over its largest entry, or unchanged if that is not positive. */
export function divideByLargest(matrix: DenseMatrix): DenseMatrix {
  const largest = matrix.data[argmax(matrix.data)];
  return largest > 0 ? mapEntries(matrix, (value) => value / largest) : matrix;
}

/** The column of each row's first largest entry. */
export function rowArgmax({ rows, columns, data }: DenseMatrix): number[] {
  const best: number[] = [];
  for (let i = 0; i < rows; i++) {
    let k = 0;
    for (let l = 1; l < columns; l++) if (data[i * columns + l] > data[i * columns + k]) k = l;
    best.push(k);
  }
  return best;
}

/** How many of the labels are 0, 1, … count − 1. */
export function countLabels(labels: readonly number[], count: number): number[] {
  const sizes = new Array<number>(count).fill(0);
  for (const label of labels) sizes[label]++;
  return sizes;
}

/** Z'X for the one-hot matrix Z of the labels: row k is the sum of the rows labelled k. */
export function sumByLabel(x: DenseMatrix, labels: readonly number[], count: number): DenseMatrix {
  const { rows, columns, data } = x;
  const result = zeros(count, columns);
  const out = result.data;
  for (let i = 0; i < rows; i++) {
    const to = labels[i] * columns;
    const from = i * columns;
    for (let j = 0; j < columns; j++) out[to + j] += data[from + j];
  }
  return result;
}

export function columnSums(x: DenseMatrix): Float64Array {
  return sumByLabel(x, new Array<number>(x.rows).fill(0), 1).data;
}

/** ‖A − B‖_F. */
export function distanceBetween({ data: a }: DenseMatrix, { data: b }: DenseMatrix): number {
  let total = 0;
  for (let k = 0; k < a.length; k++) total += (a[k] - b[k]) ** 2;
  return Math.sqrt(total);
}

/** A'B. */
export function crossProduct(a: DenseMatrix, b: DenseMatrix = a): DenseMatrix {
  return multiply(transpose(a), b);
}
