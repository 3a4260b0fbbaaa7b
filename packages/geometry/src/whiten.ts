import type { DenseMatrix } from "@coot/core";
import { transpose, zeros } from "@coot/core/internal/matrix";
import { range } from "./numbers.ts";

/**
 * A map W with W' C W = I, so that distances between the rows of Z W are Mahalanobis distances. C is the scatter matrix,
 * shrunk towards a sphere of the same trace. W' is the inverse of C's Cholesky factor L.
 */
export function whitener(scatter: DenseMatrix, shrinkage: number): DenseMatrix {
  const size = scatter.rows;
  const trace = range(size).reduce((total, k) => total + scatter.data[k * size + k], 0);
  const sphere = shrinkage * Math.abs(trace / size) + 1e-9;
  const [factor, inverse] = [zeros(size, size).data, zeros(size, size)];
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      let rest = (1 - shrinkage) * scatter.data[i * size + j];
      for (let k = 0; k < j; k++) rest -= factor[i * size + k] * factor[j * size + k];
      factor[i * size + j] = j < i ? rest / factor[j * size + j] : Math.sqrt(Math.max(0, rest) + sphere);
    }
    for (let j = 0; j <= i; j++) {
      let rest = Number(i === j);
      for (let k = j; k < i; k++) rest -= factor[i * size + k] * inverse.data[k * size + j];
      inverse.data[i * size + j] = rest / factor[i * size + i];
    }
  }
  return transpose(inverse);
}
