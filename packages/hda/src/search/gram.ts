import type { DenseMatrix } from "@coot/core";
import { multiply, multiplyTransposed, rowOf, sum, tabulate, zeros } from "@coot/core/internal/matrix";
import type { Partition } from "@coot/geometry";
import { diagonal } from "./entries.ts";
import { ratio } from "./numbers.ts";

/** The inner products of the rows, scaled to a mean of 1 on the diagonal, which removes the data's units. */
export function gramOf(points: DenseMatrix): DenseMatrix {
  const gram = multiplyTransposed(points, points);
  const factor = ratio(gram.rows, sum(diagonal(gram)));
  for (let k = 0; k < gram.data.length; k++) gram.data[k] *= factor;
  return gram;
}

/** G_ij / √(G_ii G_jj). */
export function cosines(gram: DenseMatrix): DenseMatrix {
  const size = gram.rows;
  const factors = diagonal(gram).map((square) => ratio(1, Math.sqrt(square)));
  const result = zeros(size, size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < size; j++)
      result.data[i * size + j] = gram.data[i * size + j] * factors[i] * factors[j];
  }
  return result;
}

/** The inner products about the mean of the groups' means: an origin that the groups' sizes do not move. */
export function recentre(gram: DenseMatrix, { groups, sizes }: Partition): DenseMatrix {
  const size = gram.rows;
  const weights = tabulate(1, size, (_, i) => 1 / (sizes.length * sizes[groups[i]]));
  const pulls = multiply(weights, gram);
  const origin = multiplyTransposed(pulls, weights).data[0];
  const result = zeros(size, size);
  for (let i = 0; i < size; i++) {
    const [from, to] = [rowOf(gram, i), rowOf(result, i)];
    for (let j = 0; j < size; j++) to[j] = from[j] - pulls.data[i] - pulls.data[j] + origin;
  }
  return result;
}
