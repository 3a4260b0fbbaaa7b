import type { DenseMatrix } from "@coot/core";
import { argmax, rowOf, tabulate, zeros } from "@coot/core/internal/matrix";
import { range } from "@coot/geometry/internal";

export { range };

/** An object with a value for each name. */
export function byName<Name extends string, T>(
  names: readonly Name[],
  compute: (name: Name) => T,
): Record<Name, T> {
  return Object.fromEntries(names.map((name) => [name, compute(name)])) as Record<Name, T>;
}

export function at({ columns, data }: DenseMatrix, row: number, column: number): number {
  return data[row * columns + column];
}

export function mean(values: ArrayLike<number>): number {
  let total = 0;
  for (let k = 0; k < values.length; k++) total += values[k];
  return total / Math.max(1, values.length);
}

export function sigmoid(value: number): number {
  return 1 / (1 + Math.exp(-value));
}

/** exp(s_ic) / Σ_c exp(s_ic), for each row i. */
export function softmax({ rows, columns, data }: DenseMatrix): DenseMatrix {
  const result = zeros(rows, columns);
  const out = result.data;
  for (let start = 0; start < data.length; start += columns) {
    let largest = -Infinity;
    let total = 0;
    for (let k = start; k < start + columns; k++) largest = Math.max(largest, data[k]);
    for (let k = start; k < start + columns; k++) total += out[k] = Math.exp(data[k] - largest);
    for (let k = start; k < start + columns; k++) out[k] /= total;
  }
  return result;
}

/** The column of each row's largest entry. */
export function winners(matrix: DenseMatrix): number[] {
  return range(matrix.rows).map((i) => argmax(rowOf(matrix, i)));
}

export function leadingColumns(matrix: DenseMatrix, count: number): DenseMatrix {
  return tabulate(matrix.rows, Math.min(Math.ceil(count), matrix.columns), (i, k) => at(matrix, i, k));
}

/** Optimal transport in one dimension: each of `values` gets the entry of `sorted` at its own quantile. */
export function pairQuantiles(values: readonly number[], sorted: readonly number[]): number[] {
  const partners = [...values];
  for (const [rank, i] of range(values.length)
    .sort((a, b) => values[a] - values[b])
    .entries())
    partners[i] = sorted[Math.floor(((rank + 0.5) * sorted.length) / values.length)];
  return partners;
}
