// Rows of a population that the other table lacks.
import type { DenseMatrix } from "@coot/core";
import { tabulate } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import {
  centre,
  inverse,
  type Neighbours,
  nearestNeighbours,
  squaredDistance,
  squaredLengths,
} from "@coot/geometry";
import { neighbourMeans, quantile, range } from "@coot/geometry/internal";
import { mean } from "./algebra.ts";

/** The rows of one table in a space that both share, and their neighbours in their own table. */
export interface Cloud {
  readonly points: DenseMatrix;
  readonly neighbours: Neighbours;
}

/** A squared distance below this share of a table's variance may come from a small error in the scales. */
const SLIGHT = 0.05;

/**
 * How foreign each row of `own` is to `other`: about 1 or less in a shared population, and well above it in another.
 * Each row is first replaced by the mean of its neighbours, which cancels its noise. Its squared distance to the nearest
 * such mean of the other table is then divided by the largest of four distances that need no explaining: the noise
 * that is left, the distance of the typical row, that from the other's mean back to this table, and a slight one.
 */
export function foreignness(own: Cloud, other: Cloud, random: Random): Float64Array {
  const [from, to] = [own, other].map(localMeans);
  const there = nearestNeighbours(to.means, 1, random, from.means);
  const back = nearestNeighbours(from.means, 1, random, to.means).squaredDistances;
  const typical = quantile(there.squaredDistances, 1 / 2);
  const slight = SLIGHT * mean(squaredLengths(centre(other.points)));
  const ratios = tabulate(own.points.rows, 1, (row) => {
    const partner = there.indices[row];
    const usual = Math.max(from.noise[row] + to.noise[partner], typical, back[partner], slight);
    return there.squaredDistances[row] * inverse(usual);
  });
  // Populations are foreign, not single rows, so a row takes the median of its neighbours' ratios.
  const { count, indices } = own.neighbours;
  return ratios.data.map((_, row) =>
    quantile(
      Array.from(indices.subarray(row * count, (row + 1) * count), (near) => ratios.data[near]),
      1 / 2,
    ),
  );
}

/** The mean of each row's neighbours, and the squared error of that mean. */
function localMeans({ points, neighbours }: Cloud): { means: DenseMatrix; noise: number[] } {
  const { count, indices } = neighbours;
  const means = neighbourMeans(neighbours, points);
  const noise = range(points.rows).map(
    (row) =>
      mean(range(count).map((k) => squaredDistance(points, indices[row * count + k], means, row))) / count,
  );
  return { means, noise };
}
