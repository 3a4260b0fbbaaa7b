import type { DenseMatrix } from "@coot/core";
import { argmax, dot, multiplyTransposed, rowOf, selectRows, sum } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import { range } from "../numbers.ts";
import { groupMeans, type Partition, partitionOf, residuals, squaredDistance } from "../points.ts";

const MAX_ROUNDS = 30;

/** The candidates drawn for each centre of a start. */
const TRIALS = 4;

/** Lloyd's k-means from the given centres. No group is left empty. */
export function kmeans(points: DenseMatrix, centres: DenseMatrix): Partition {
  let partition = assign(points, centres);
  for (let round = 1; round < MAX_ROUNDS; round++) {
    const previous = partition.groups;
    partition = assign(points, groupMeans(points, partition));
    if (range(points.rows).every((i) => partition.groups[i] === previous[i])) break;
  }
  return partition;
}

/** Σ ‖x_i − the mean of its group‖². */
export function inertia(points: DenseMatrix, partition: Partition): number {
  const { data } = residuals(points, partition);
  return dot(data, data);
}

/** Greedy k-means++: each centre is the best of a few rows, drawn by their squared distance from the earlier centres. */
export function drawCentres(points: DenseMatrix, count: number, random: Random): DenseMatrix {
  const chosen = [random.integer(points.rows)];
  let gaps = shorten(points, chosen[0], new Float64Array(points.rows).fill(Infinity));
  while (chosen.length < count) {
    const trials = range(TRIALS).map(() => random.choose(gaps));
    const outcomes = trials.map((row) => shorten(points, row, gaps));
    const best = argmax(outcomes.map((outcome) => -sum(outcome)));
    chosen.push(trials[best]);
    gaps = outcomes[best];
  }
  return selectRows(points, chosen);
}

/** Each row's squared distance from its nearest centre, once row `added` is one. */
function shorten(points: DenseMatrix, added: number, gaps: Float64Array): Float64Array {
  const result = gaps.slice();
  for (let i = 0; i < points.rows; i++)
    result[i] = Math.min(gaps[i], squaredDistance(points, i, points, added));
  return result;
}

/** Each row joins its nearest centre; then each empty group takes the farthest row that another can spare. */
export function assign(points: DenseMatrix, centres: DenseMatrix): Partition {
  const count = centres.rows;
  const products = multiplyTransposed(points, centres).data;
  const halves = range(count).map((c) => dot(rowOf(centres, c), rowOf(centres, c)) / 2);
  const groups = new Int32Array(points.rows);
  for (let i = 0; i < points.rows; i++) {
    for (let c = 0, best = -Infinity; c < count; c++) {
      const closeness = products[i * count + c] - halves[c];
      if (closeness > best) [best, groups[i]] = [closeness, c];
    }
  }
  const { sizes } = partitionOf(groups, count);
  for (let empty = sizes.indexOf(0); empty >= 0; empty = sizes.indexOf(0)) {
    const row = argmax(
      Array.from(groups, (c, i) => (sizes[c] > 1 ? squaredDistance(points, i, centres, c) : -1)),
    );
    sizes[groups[row]]--;
    sizes[empty]++;
    groups[row] = empty;
  }
  return { groups, sizes };
}
