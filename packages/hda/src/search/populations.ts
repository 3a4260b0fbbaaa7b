// Populations are groups of rows with a gap around them. They may be of any size, which the groups of k-means may not.
import type { DenseMatrix } from "@coot/core";
import { argmax, dot, rowOf, squaredDistances, sum, zeros } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import {
  groupMeans,
  inverse,
  kmeans,
  type Neighbours,
  nearestNeighbours,
  type Partition,
  residuals,
} from "@coot/geometry";
import { partitionBy } from "../blocks.ts";
import { at, mean, range } from "../numbers.ts";

/** The least `separations` that show a gap. Cutting one Gaussian in two gives 1.75, and a uniform cloud 3. */
export const LEAST_SEPARATION = 4;

/** Fewer rows than these show no group. */
export const LEAST_ROWS = 3;

export const NEIGHBOURS = 10;

/** k-means, from a few starts. */
export function cluster(points: DenseMatrix, count: number, random: Random): Partition {
  return kmeans(points, count, random, { starts: 5 });
}

/**
 * Cuts points that hold about `count` classes into many small clusters, and joins those until every one stands apart:
 * on average fewer than one of a row's neighbours lies outside it, and a gap parts it from the nearest other.
 */
export function findPopulations(points: DenseMatrix, count: number, random: Random): Partition {
  const neighbours = nearestNeighbours(points, NEIGHBOURS, random);
  const pieces = Math.min(Math.ceil(points.rows / LEAST_ROWS), 2 * count + NEIGHBOURS);
  let partition = partitionBy(Array.from(kmeans(points, pieces, random).groups));
  while (partition.sizes.length > 1) {
    const pair = leakiestPair(neighbours, partition) ?? closestPair(points, partition);
    if (pair === undefined) break;
    partition = partitionBy(Array.from(partition.groups, (group) => (group === pair[0] ? pair[1] : group)));
  }
  return partition;
}

/** The group with the most neighbours outside it, if that is too many, and the group that holds most of those. */
function leakiestPair({ count, indices }: Neighbours, { groups, sizes }: Partition): number[] | undefined {
  const leaks = zeros(sizes.length, sizes.length);
  for (let i = 0; i < groups.length; i++) {
    // A row of a small group has only so many neighbours that could lie inside it.
    const looked = Math.min(count, Math.max(LEAST_ROWS, sizes[groups[i]]) - 1);
    for (const row of indices.subarray(i * count, i * count + looked))
      if (groups[row] !== groups[i]) rowOf(leaks, groups[i])[groups[row]] += 1 / (looked * sizes[groups[i]]);
  }
  const totals = range(sizes.length).map((group) => sum(rowOf(leaks, group)));
  const worst = argmax(totals);
  return totals[worst] * NEIGHBOURS > 1 ? [worst, argmax(rowOf(leaks, worst))] : undefined;
}

/** The least separated group and its nearest, if no gap parts them. */
function closestPair(points: DenseMatrix, partition: Partition): number[] | undefined {
  const ratios = separations(points, partition);
  const worst = argmax(ratios.map((ratio) => -ratio));
  return ratios[worst] > LEAST_SEPARATION
    ? undefined
    : [worst, nearestOther(squaredDistances(groupMeans(points, partition)), worst)];
}

function nearestOther(gaps: DenseMatrix, group: number): number {
  return argmax(rowOf(gaps, group).map((gap, other) => (other === group ? -Infinity : -gap)));
}

/** For each group and its nearest, along the line through their means: the variance between them over that within. */
export function separations(points: DenseMatrix, partition: Partition): number[] {
  const means = groupMeans(points, partition);
  const [gaps, rest] = [squaredDistances(means), residuals(points, partition)];
  return range(means.rows).map((a) => {
    const b = nearestOther(gaps, a);
    const line = rowOf(means, a).map((entry, k) => entry - at(means, b, k));
    const members = range(points.rows).filter((i) => partition.groups[i] === a || partition.groups[i] === b);
    return (at(gaps, a, b) ** 2 / 4) * inverse(mean(members.map((i) => dot(rowOf(rest, i), line) ** 2)));
  });
}
