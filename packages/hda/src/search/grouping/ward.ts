import type { DenseMatrix } from "@coot/core";
import { squaredDistances } from "@coot/core/internal/matrix";
import { type Partition, partitionOf } from "@coot/geometry";
import { range } from "../numbers.ts";

/** Group `absorbed` joins group `kept`. A group is named after one of its rows. */
interface Merge {
  readonly kept: number;
  readonly absorbed: number;
  readonly height: number;
}

/** Ward's agglomeration, cut at `count` groups. Unlike k-means from random starts, it never misses a small, distant group. */
export function ward(points: DenseMatrix, count: number): Partition {
  const parents = range(points.rows);
  const rootOf = (row: number): number => (parents[row] === row ? row : rootOf(parents[row]));
  const lowest = mergeAll(squaredDistances(points)).sort((a, b) => a.height - b.height);
  for (const { kept, absorbed } of lowest.slice(0, points.rows - count))
    parents[rootOf(absorbed)] = rootOf(kept);
  const roots = range(points.rows).filter((row) => parents[row] === row);
  return partitionOf(
    range(points.rows).map((row) => roots.indexOf(rootOf(row))),
    count,
  );
}

/** Follows a chain of nearest neighbours until two are each other's, and merges them: O(n²) in all. Overwrites the costs. */
function mergeAll(costs: DenseMatrix): Merge[] {
  const sizes = new Float64Array(costs.rows).fill(1);
  const merges: Merge[] = [];
  const chain: number[] = [];
  while (merges.length < costs.rows - 1) {
    if (chain.length === 0) chain.push(sizes.findIndex((size) => size > 0));
    const last = chain[chain.length - 1];
    const previous = chain.at(-2);
    const next = nearest(costs, sizes, last, previous);
    if (next === previous) {
      chain.length -= 2;
      merges.push(merge(costs, sizes, next, last));
    } else chain.push(next);
  }
  return merges;
}

/** A tie goes to `previous`, or the chain could run in a circle. */
function nearest(
  { rows, data }: DenseMatrix,
  sizes: Float64Array,
  group: number,
  previous: number | undefined,
): number {
  let best = previous ?? -1;
  for (let other = 0; other < rows; other++) {
    if (other === group || sizes[other] === 0) continue;
    if (best < 0 || data[group * rows + other] < data[group * rows + best]) best = other;
  }
  return best;
}

/** The Lance-Williams update of Ward's cost. */
function merge({ rows, data }: DenseMatrix, sizes: Float64Array, kept: number, absorbed: number): Merge {
  const height = data[kept * rows + absorbed];
  for (let other = 0; other < rows; other++) {
    const size = sizes[other];
    if (size === 0) continue;
    const total =
      (sizes[kept] + size) * data[kept * rows + other] +
      (sizes[absorbed] + size) * data[absorbed * rows + other] -
      size * height;
    data[kept * rows + other] = total / (sizes[kept] + sizes[absorbed] + size);
    data[other * rows + kept] = data[kept * rows + other];
  }
  sizes[kept] += sizes[absorbed];
  sizes[absorbed] = 0;
  return { kept, absorbed, height };
}
