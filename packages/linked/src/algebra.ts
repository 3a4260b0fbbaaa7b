import type { DenseMatrix } from "@coot/core";
import {
  dot,
  mapEntries,
  multiply,
  multiplyTransposed,
  rowOf,
  sum,
  transpose,
  zeros,
} from "@coot/core/internal/matrix";
import { inverse } from "@coot/geometry";
import { range } from "@coot/geometry/internal";

export function mean(values: ArrayLike<number>): number {
  return sum(values) / values.length;
}

/** The positions of the `count` largest values, the largest first. */
export function largest(values: ArrayLike<number>, count: number): number[] {
  return range(values.length)
    .sort((i, j) => values[j] - values[i])
    .slice(0, count);
}

export function cosine(a: ArrayLike<number>, b: ArrayLike<number>): number {
  return dot(a, b) * inverse(Math.sqrt(dot(a, a) * dot(b, b)));
}

export function scale(matrix: DenseMatrix, factor: number): DenseMatrix {
  return mapEntries(matrix, (value) => factor * value);
}

/** Σ weights_k matrices_k. */
export function combine(matrices: readonly DenseMatrix[], weights: readonly number[]): DenseMatrix {
  const result = zeros(matrices[0].rows, matrices[0].columns);
  const out = result.data;
  for (const [m, { data }] of matrices.entries()) {
    const weight = weights[m];
    for (let k = 0; k < out.length; k++) out[k] += weight * data[k];
  }
  return result;
}

/** A' B. */
export function crossProduct(a: DenseMatrix, b: DenseMatrix): DenseMatrix {
  return multiply(transpose(a), b);
}

/** The matrices side by side. */
export function joinColumns(...parts: DenseMatrix[]): DenseMatrix {
  const result = zeros(parts[0].rows, sum(parts.map(({ columns }) => columns)));
  for (let i = 0, start = 0; i < result.rows; i++) {
    for (const part of parts) {
      result.data.set(rowOf(part, i), start);
      start += part.columns;
    }
  }
  return result;
}

/** Σ weights_i row_i. */
export function weightedMean({ rows, columns, data }: DenseMatrix, weights: Float64Array): Float64Array {
  const total = new Float64Array(columns);
  for (let i = 0; i < rows; i++)
    for (let k = 0; k < columns; k++) total[k] += weights[i] * data[i * columns + k];
  return total;
}

/** Each row minus `origin`. */
export function translate({ rows, columns, data }: DenseMatrix, origin: Float64Array): DenseMatrix {
  const result = zeros(rows, columns);
  const out = result.data;
  for (let i = 0, p = 0; i < rows; i++) for (let k = 0; k < columns; k++, p++) out[p] = data[p] - origin[k];
  return result;
}

/** Each row times its factor. */
export function scaleRows({ rows, columns, data }: DenseMatrix, factors: ArrayLike<number>): DenseMatrix {
  const result = zeros(rows, columns);
  const out = result.data;
  for (let i = 0, p = 0; i < rows; i++) for (let k = 0; k < columns; k++, p++) out[p] = factors[i] * data[p];
  return result;
}

/** (Σ λ)² / Σ λ² over the eigenvalues of the points' second moments: how many directions they effectively fill. */
export function effectiveDimension(points: DenseMatrix): number {
  const columns = transpose(points);
  const moments = multiplyTransposed(columns, columns).data;
  return dot(points.data, points.data) ** 2 * inverse(dot(moments, moments));
}

/**
 * Puts centred points on the unit sphere, in one more dimension: (z, h) / ‖(z, h)‖. In many dimensions a point's length
 * is mostly noise, so the height h is near 0 and only its direction counts. In few, h is large and keeps the length.
 */
export function toSphere(points: DenseMatrix, dimension: number = effectiveDimension(points)): DenseMatrix {
  const { rows, columns, data } = points;
  const height = Math.sqrt(dot(data, data) / rows) * 2 * inverse(dimension);
  const result = zeros(rows, columns + 1);
  for (let i = 0; i < rows; i++) {
    const [from, to] = [rowOf(points, i), rowOf(result, i)];
    const factor = inverse(Math.sqrt(dot(from, from) + height ** 2));
    for (let k = 0; k < columns; k++) to[k] = factor * from[k];
    to[columns] = factor * height;
  }
  return result;
}
