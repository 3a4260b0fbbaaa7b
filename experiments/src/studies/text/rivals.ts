import type { DenseMatrix, SparseMatrix } from "@coot/core";
import {
  argmax,
  dot,
  mapEntries,
  multiplySparse,
  multiplyTransposed,
  rowOf,
  sparseFromEntries,
  sum,
  transpose,
  transposeSparse,
  zeros,
} from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import { kmeans, tfIdf, truncatedSvd, unitRows } from "@coot/geometry";
import { range } from "../../runner/job.ts";

const KMEANS_STARTS = 10;
const ITCC_STARTS = 3;
const ITCC_ROUNDS = 20;

/** Latent semantic analysis and k-means, step for step as in the benchmark's scikit-learn peer. */
export function lsaKmeans(x: SparseMatrix, clusters: number, random: Random): number[] {
  return Array.from(
    kmeans(latentSpace(weigh(x), clusters, random), clusters, random, { starts: KMEANS_STARTS }).groups,
  );
}

/** Sublinear tf-idf, in rows of length 1. */
function weigh(x: SparseMatrix): SparseMatrix {
  return tfIdf(x, (count) => 1 + Math.log(count));
}

/** Twice as many singular vectors as clusters, in rows of length 1. */
function latentSpace(weighted: SparseMatrix, clusters: number, random: Random): DenseMatrix {
  return unitRows(truncatedSvd(weighted, 2 * clusters, random).coordinates);
}

/**
 * The rows' labels under ITCC (Dhillon, Mallela and Modha 2003) on tf-idf: the run that keeps most mutual information,
 * of three that start from k-means in the latent space. `itcc` in @coot/baselines is dense, and TDT2 would not fit.
 */
export function sparseItcc(
  x: SparseMatrix,
  clusters: { rows: number; columns: number },
  random: Random,
): number[] {
  // Some corpora hold weights below 1 / e, which the logarithm would make negative.
  const p = tfIdf(x, Math.sqrt);
  const transposed = transposeSparse(p);
  const space = latentSpace(p, clusters.rows, random);
  const runs = range(ITCC_STARTS).map(() => {
    let rows = { labels: Array.from(kmeans(space, clusters.rows, random).groups), information: 0 };
    let columns = { labels: range(x.columns).map(() => random.integer(clusters.columns)), information: 0 };
    for (let round = 0; round < ITCC_ROUNDS; round++) {
      columns = reassign(pool(transposed, rows.labels, clusters.rows), columns.labels, clusters.columns);
      rows = reassign(pool(p, columns.labels, clusters.columns), rows.labels, clusters.rows);
    }
    return rows;
  });
  return runs[argmax(runs.map(({ information }) => information))].labels;
}

/** Each row's sum over each cluster of the columns. */
function pool(
  { rows, rowStarts, columnIndices, values }: SparseMatrix,
  labels: readonly number[],
  clusters: number,
): DenseMatrix {
  const pooled = zeros(rows, clusters);
  for (let i = 0; i < rows; i++) {
    for (let k = rowStarts[i]; k < rowStarts[i + 1]; k++)
      pooled.data[i * clusters + labels[columnIndices[k]]] += values[k];
  }
  return pooled;
}

/** Moves each row to the cluster whose profile is nearest in KL. `information` is the blocks' before the move, unscaled. */
function reassign(
  pooled: DenseMatrix,
  labels: readonly number[],
  clusters: number,
): { labels: number[]; information: number } {
  const indicator = sparseFromEntries(
    clusters,
    labels.length,
    labels,
    range(labels.length),
    labels.map(() => 1),
  );
  const blocks = multiplySparse(indicator, pooled);
  const [heights, widths] = [blocks, transpose(blocks)].map((side) =>
    range(side.rows).map((k) => sum(rowOf(side, k))),
  );
  const lifts = mapEntries(blocks, (mass, at) => {
    const [k, l] = [Math.floor(at / blocks.columns), at % blocks.columns];
    return Math.log(mass > 0 ? mass / heights[k] / widths[l] : Number.MIN_VALUE);
  });
  const scores = multiplyTransposed(pooled, lifts);
  return {
    labels: labels.map((_, i) => argmax(rowOf(scores, i))),
    information: dot(blocks.data, lifts.data),
  };
}
