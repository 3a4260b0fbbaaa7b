import type { SparseMatrix } from "@coot/core";
import { sum } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import { kmeans } from "@coot/geometry";
import { type Clusters, clustersOf } from "../blocks.ts";
import { type Restart, type RunSettings, restartRandom } from "../restarts.ts";
import { rowLength, selectSparseRows } from "../sparse.ts";
import { clusterColumns } from "./columns.ts";
import type { Run } from "./descent.ts";
import { averageNeighbours, embedRows } from "./embedding.ts";
import { refineByLeaveOneOut } from "./leave-one-out.ts";

const KMEANS_STARTS = 3;
/** k-means sees this many rows, or this many for each cluster if that is more. */
const LEAST_ROWS = 1500;
const ROWS_PER_CLUSTER = 60;
/** The embedding sees those rows, and further ones until it has this many entries, or this many for each column. */
const LEAST_ENTRIES = 250_000;
const ENTRIES_PER_COLUMN = 10;

/**
 * The search `"spectral"`, for sparse counts: clusters the rows of `counts`, and then descends on the columns alone,
 * under the KL loss of the `weighted` table. Descending on the rows too would lower the value, but by fitting noise:
 * a rare column joins the cluster of the few rows that use it, and then holds them there.
 */
export function searchSpectrally(counts: SparseMatrix, weighted: SparseMatrix): Restart<Run> {
  return (restart: number, runs: RunSettings): Run => {
    const random = restartRandom(runs.seed, restart);
    return clusterColumns(weighted, spectralRows(counts, runs.rows, random), runs, random, restart);
  };
}

/** Clusters the rows of a table of counts: a sample of them by k-means on an embedding, and then all by leave-one-out EM. */
export function spectralRows(counts: SparseMatrix, clusters: number, random: Random): Clusters {
  const labels = new Int32Array(counts.rows);
  if (clusters === 1) return clustersOf(labels, clusters);
  const order = random.permutation(counts.rows);
  const filled = order.filter((i) => rowLength(counts, i) > 0);
  if (filled.length <= clusters) {
    // Each row with entries gets a cluster of its own, and rows of zeros fill the rest.
    [...filled, ...order.filter((i) => rowLength(counts, i) === 0)].forEach((i, position) => {
      labels[i] = Math.min(position, clusters - 1);
    });
    return clustersOf(labels, clusters);
  }

  // The rows are shuffled, so the first rows of this table are a sample.
  const roots = dampen(selectSparseRows(counts, filled));
  const refined = refineByLeaveOneOut(roots, clusterFirstRows(roots, clusters, random));
  filled.forEach((i, position) => {
    labels[i] = refined.groups[position];
  });
  return clustersOf(labels, clusters);
}

/** k-means on a sample, so that its cost does not grow with the table. Short rows need a larger sample to be embedded. */
function clusterFirstRows(roots: SparseMatrix, clusters: number, random: Random): Clusters {
  const clustered = Math.min(roots.rows, Math.max(LEAST_ROWS, ROWS_PER_CLUSTER * clusters));
  const entries = Math.max(LEAST_ENTRIES, ENTRIES_PER_COLUMN * roots.columns);
  let embedded = clustered;
  while (embedded < roots.rows && roots.rowStarts[embedded] < entries) embedded++;
  const sample = selectSparseRows(roots, Array.from(new Array(embedded).keys()));
  const { columns, data } = embedRows(sample, clusters, random);
  const points = { rows: clustered, columns, data: data.subarray(0, clustered * columns) };
  const averaged = averageNeighbours(points, clusters, random);
  const { groups } = kmeans(averaged, clusters, random, { starts: KMEANS_STARTS });
  return clustersOf(Int32Array.from(groups), clusters);
}

/** Square roots, since a word's repeats say less than its first use, scaled to a mean of 1 so that units do not matter. */
function dampen(counts: SparseMatrix): SparseMatrix {
  const values = new Float64Array(counts.values.length);
  for (let k = 0; k < values.length; k++) values[k] = Math.sqrt(counts.values[k]);
  const mean = sum(values) / values.length;
  for (let k = 0; k < values.length; k++) values[k] /= mean;
  return { ...counts, values };
}
