import type { DenseMatrix } from "@coot/core";
import { dot, multiplyTransposed, rowOf } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import { groupMeans, inverse, kmeans, type Partition } from "@coot/geometry";
import { range, submatrix } from "@coot/geometry/internal";
import { combine, largest, scale, translate, weightedMean } from "@coot/linked/internal";
import { landmarkColumns, type View } from "../table/view.ts";

/** A table reduced to a few dozen clusters, between which a search takes milliseconds. */
export interface Summary {
  /** The cluster of each landmark. */
  readonly partition: Partition;
  /** The share of the landmarks in each cluster. */
  readonly weights: Float64Array;
  /** How alike the clusters are, both in their components and along the neighbour graph. */
  readonly similarities: DenseMatrix;
  /** The same by their components alone. */
  readonly directSimilarities: DenseMatrix;
  /** The clusters' means in the standardised columns that tell them apart best. */
  readonly columns: DenseMatrix;
  /** The clusters' mean coordinates. */
  readonly coordinates: DenseMatrix;
}

const MOST_CLUSTERS = 48;
const FEWEST_CLUSTERS = 10;
const ROWS_PER_CLUSTER = 4;
const LLOYD_ITERATIONS = 5;
/** The share of the similarities that comes from the diffusion coordinates. */
const DIFFUSION_SHARE = 0.6;
const COLUMNS_CONSIDERED = 500;
const COLUMNS_KEPT = 48;

/** `count` summaries of a table, each from a clustering of its own. */
export function summarise(view: View, count: number, random: Random): Summary[] {
  const { components, diffusion, coordinates } = view.landmarks;
  const { rows } = coordinates;
  const clusters = Math.min(
    rows,
    MOST_CLUSTERS,
    Math.max(FEWEST_CLUSTERS, Math.floor(rows / ROWS_PER_CLUSTER)),
  );
  const columns = landmarkColumns(view, view.variableColumns.slice(0, COLUMNS_CONSIDERED));
  return range(count).map(() => {
    const partition = kmeans(coordinates, clusters, random, { maxIterations: LLOYD_ITERATIONS });
    const weights = partition.sizes.map((size) => size / rows);
    const kernels = [components, diffusion].map((points) =>
      innerProducts(groupMeans(points, partition), weights),
    );
    return {
      partition,
      weights,
      directSimilarities: kernels[0],
      similarities: combine(kernels, [1 - DIFFUSION_SHARE, DIFFUSION_SHARE]),
      columns: mostVariable(groupMeans(columns, partition), weights),
      coordinates: groupMeans(coordinates, partition),
    };
  });
}

/** The inner products of the centred points, scaled to a weighted mean square of 1. */
function innerProducts(points: DenseMatrix, weights: Float64Array): DenseMatrix {
  const centred = translate(points, weightedMean(points, weights));
  const products = multiplyTransposed(centred, centred);
  const squares = weights.map((_, i) =>
    dot(
      rowOf(products, i).map((value) => value ** 2),
      weights,
    ),
  );
  return scale(products, inverse(Math.sqrt(dot(squares, weights))));
}

function mostVariable(means: DenseMatrix, weights: Float64Array): DenseMatrix {
  const variances = weightedMean({ ...means, data: means.data.map((value) => value ** 2) }, weights);
  return submatrix(means, range(means.rows), largest(variances, COLUMNS_KEPT));
}
