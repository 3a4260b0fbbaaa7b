import type { DenseMatrix, SparseMatrix } from "@coot/core";
import { multiplySparse, sparseFromEntries, sum, transpose } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import type { Neighbours } from "./neighbours.ts";
import { inverse } from "./points.ts";
import { leadingSpectrum, type Spectrum } from "./spectrum.ts";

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

/** D^-left W D^-right, where D holds the degrees of the graph W. Powers of 1 and 0 give its random walk. */
export function normaliseGraph(graph: SparseMatrix, left: number, right: number): SparseMatrix {
  return scaleSparse(graph, degreeScales(graph, left), degreeScales(graph, right));
}

/** The diagonal of D^-power, with 0 for a row without edges. */
export function degreeScales(graph: SparseMatrix, power: number): Float64Array {
  return degrees(graph).map((degree) => inverse(degree ** power));
}

/** diag(`before`) W diag(`after`). */
export function scaleSparse(matrix: SparseMatrix, before: Float64Array, after: Float64Array): SparseMatrix {
  const { rows, rowStarts, columnIndices } = matrix;
  const values = matrix.values.slice();
  for (let i = 0; i < rows; i++)
    for (let k = rowStarts[i]; k < rowStarts[i + 1]; k++) values[k] *= before[i] * after[columnIndices[k]];
  return { ...matrix, values };
}

/** The `count` leading eigenpairs of ((I + D^-½ W D^-½) / 2)^`power`. The power spreads out eigenvalues close to 1. */
export function walkSpectrum(
  graph: SparseMatrix,
  count: number,
  power: number,
  steps: number,
  random: Random,
): Spectrum {
  const symmetric = normaliseGraph(graph, 1 / 2, 1 / 2);
  const times = (basis: DenseMatrix): DenseMatrix => {
    const block = transpose(basis);
    for (let step = 0; step < power; step++) {
      const image = multiplySparse(symmetric, block).data;
      for (let k = 0; k < image.length; k++) block.data[k] = (block.data[k] + image[k]) / 2;
    }
    return transpose(block);
  };
  return leadingSpectrum({ rows: graph.rows, times }, count, steps, random);
}
