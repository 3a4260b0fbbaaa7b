import type { SparseMatrix } from "@coot/core";
import { sparseFromEntries, sum } from "@coot/core/internal/matrix";
import type { Neighbours } from "./neighbours.ts";
import { inverse } from "./points.ts";

/**
 * The symmetric graph (W + W') / 2 with W_ij = exp(−4 d_ij² / r_i²) for the neighbours j of row i, the last of which is
 * at distance r_i. Given the neighbours in several embeddings of the same rows, it is the mean of their graphs.
 */
export function neighbourGraph(rows: number, embeddings: readonly Neighbours[]): SparseMatrix {
  const edges = 2 * sum(embeddings.map(({ indices }) => indices.length));
  const [from, to, weights] = [new Int32Array(edges), new Int32Array(edges), new Float64Array(edges)];
  let e = 0;
  for (const { count, indices, squaredDistances } of embeddings) {
    for (let k = 0; k < indices.length; k++, e += 2) {
      const i = Math.floor(k / count);
      const relative = squaredDistances[k] * inverse(squaredDistances[(i + 1) * count - 1]);
      from[e] = to[e + 1] = i;
      to[e] = from[e + 1] = indices[k];
      weights[e] = weights[e + 1] = Math.exp(-4 * relative) / (2 * embeddings.length);
    }
  }
  return sparseFromEntries(rows, rows, from, to, weights);
}

/** The total weight of each row's edges. */
export function degrees({ rows, rowStarts, values }: SparseMatrix): Float64Array {
  return Float64Array.from({ length: rows }, (_, i) => sum(values.subarray(rowStarts[i], rowStarts[i + 1])));
}
