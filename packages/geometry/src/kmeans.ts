import type { DenseMatrix } from "@coot/core";
import { argmax, multiplyTransposed, selectRows, sum } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import { groupMeans, type Partition, partitionOf } from "./partition.ts";
import { squaredDistance, squaredLengths } from "./points.ts";

// Distances come from inner products, so centre any points whose offset is far larger than their spread.

const MAX_ITERATIONS = 30;

export interface KmeansOptions {
  /** How many starts to try. Default 1. */
  readonly starts?: number;
  readonly maxIterations?: number;
}

/** k-means: the partition of least inertia over some k-means++ starts. `count` is at most the number of rows. */
export function kmeans(
  points: DenseMatrix,
  count: number,
  random: Random,
  { starts = 1, maxIterations }: KmeansOptions = {},
): Partition {
  const runs = Array.from({ length: starts }, () =>
    lloyd(points, nearestCentres(points, drawCentres(points, count, random)), maxIterations),
  );
  return starts === 1 ? runs[0] : runs[argmax(runs.map((run) => -inertia(points, run)))];
}

/** Lloyd's iteration, until no row moves. The start has no empty group, and neither has the result. */
export function lloyd(
  points: DenseMatrix,
  start: Partition,
  maxIterations: number = MAX_ITERATIONS,
): Partition {
  let partition = start;
  for (let iteration = 0; iteration < maxIterations; iteration++) {
    const previous = partition;
    partition = nearestCentres(points, groupMeans(points, previous));
    if (sameGroups(partition, previous)) break;
  }
  return partition;
}

/** Σ ‖x_i − the mean of its group‖². */
export function inertia(points: DenseMatrix, partition: Partition): number {
  const means = groupMeans(points, partition);
  let total = 0;
  for (let i = 0; i < points.rows; i++) total += squaredDistance(points, i, means, partition.groups[i]);
  return total;
}

/** Greedy k-means++: each centre is the best of a few rows, drawn by their squared distance from the earlier centres. */
export function drawCentres(points: DenseMatrix, count: number, random: Random): DenseMatrix {
  const trials = 2 + Math.floor(Math.log(count));
  const lengths = squaredLengths(points);
  const chosen: number[] = [];
  let gaps: Float64Array = new Float64Array(points.rows).fill(Infinity);
  while (chosen.length < count) {
    const drawn =
      chosen.length === 0
        ? [random.integer(points.rows)]
        : Array.from({ length: trials }, () => random.choose(gaps));
    const products = multiplyTransposed(points, selectRows(points, drawn)).data;
    // For each trial, each row's squared distance from its nearest centre if that trial is kept.
    const outcomes = drawn.map((centre, t) => {
      const next = gaps.slice();
      for (let i = 0; i < next.length; i++) {
        const gap = Math.max(0, lengths[i] + lengths[centre] - 2 * products[i * drawn.length + t]);
        if (gap < next[i]) next[i] = gap;
      }
      return next;
    });
    const best = argmax(outcomes.map((outcome) => -sum(outcome)));
    chosen.push(drawn[best]);
    gaps = outcomes[best];
  }
  return selectRows(points, chosen);
}

/** Each row joins its nearest centre. A group may stay empty. */
export function assignRows(points: DenseMatrix, centres: DenseMatrix): Partition & { groups: Int32Array } {
  const count = centres.rows;
  const products = multiplyTransposed(points, centres).data;
  const halves = squaredLengths(centres).map((length) => length / 2);
  const groups = new Int32Array(points.rows);
  for (let i = 0; i < points.rows; i++) {
    let best = -Infinity;
    for (let c = 0; c < count; c++) {
      const closeness = products[i * count + c] - halves[c];
      if (closeness > best) {
        best = closeness;
        groups[i] = c;
      }
    }
  }
  return { ...partitionOf(groups, count), groups };
}

/** As `assignRows`, but an empty group then takes the farthest row of a group that has several. */
export function nearestCentres(points: DenseMatrix, centres: DenseMatrix): Partition {
  const { groups, sizes } = assignRows(points, centres);
  for (let empty = sizes.indexOf(0); empty >= 0; empty = sizes.indexOf(0)) {
    const row = argmax(
      Array.from(groups, (c, i) => (sizes[c] > 1 ? squaredDistance(points, i, centres, c) : -1)),
    );
    if (sizes[groups[row]] < 2) break;
    sizes[groups[row]]--;
    sizes[empty]++;
    groups[row] = empty;
  }
  return { groups, sizes };
}

function sameGroups({ groups: a }: Partition, { groups: b }: Partition): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}
