import type { DenseMatrix } from "@coot/core";
import { dot, rowOf, squaredDistances, tabulate } from "@coot/core/internal/matrix";
import { at, range } from "../numbers.ts";
import type { Comparison, Matching } from "./trial.ts";

/** The groups of the first few classes, and their mismatch so far. */
interface Branch {
  readonly groups: readonly number[];
  readonly cost: number;
}

/**
 * Matchings with a low mismatch on one symmetric relation, the best first. Classes are placed one at a time, and the
 * `width` cheapest partial matchings go on; a width of K! tries them all.
 */
export function beamSearch(
  { source, target }: Omit<Comparison, "chance">,
  votes: DenseMatrix,
  width: number,
): Matching[] {
  // The most unusual classes have the fewest plausible partners, so they go first.
  const oddness = range(source.rows).map((a) => dot(rowOf(source, a), rowOf(source, a)));
  const order = range(source.rows).sort((a, b) => oddness[b] - oddness[a]);
  const bounds = squaredDistances(sortRows(source), sortRows(target));
  // A unit of evidence is worth twice the variance of an entry's error, taken as a third of the entries' own.
  const voteValue = (2 * dot(source.data, source.data)) / (3 * source.data.length);
  let beam: Branch[] = [{ groups: [], cost: 0 }];
  order.forEach((a, depth) => {
    const placed = Float64Array.from(order.slice(0, depth), (b) => at(source, a, b));
    const alone = rowOf(bounds, a).map((bound, group) => bound / 2 - voteValue * at(votes, a, group));
    beam = prune(beam, extend(beam, placed, alone, target), width);
  });
  const depths = range(source.rows).map((a) => order.indexOf(a));
  return beam.sort((a, b) => a.cost - b.cost).map(({ groups }) => depths.map((depth) => groups[depth]));
}

/** Branches x groups: the cost of giving the next class each group, or Infinity if the group is taken. */
function extend(
  beam: readonly Branch[],
  placed: Float64Array,
  alone: Float64Array,
  { rows, data }: DenseMatrix,
): Float64Array {
  const costs = new Float64Array(beam.length * rows);
  beam.forEach(({ groups, cost }, branch) => {
    for (const group of groups) costs[branch * rows + group] = Infinity;
    for (let group = 0; group < rows; group++) {
      if (costs[branch * rows + group] === Infinity) continue;
      let total = cost + alone[group];
      for (let k = 0; k < placed.length; k++) {
        const difference = placed[k] - data[group * rows + groups[k]];
        total += difference * difference;
      }
      costs[branch * rows + group] = total;
    }
  });
  return costs;
}

/** The `width` cheapest extensions. */
function prune(beam: readonly Branch[], costs: Float64Array, width: number): Branch[] {
  const count = costs.length / beam.length;
  const limit = Math.min(Number.MAX_VALUE, nthSmallest(costs, Math.min(width, costs.length) - 1));
  const kept: Branch[] = [];
  const keep = (k: number): number =>
    kept.push({ groups: [...beam[Math.floor(k / count)].groups, k % count], cost: costs[k] });
  for (let k = 0; k < costs.length; k++) if (costs[k] < limit) keep(k);
  for (let k = 0; k < costs.length && kept.length < width; k++) if (costs[k] === limit) keep(k);
  return kept;
}

/** The distance between two sorted rows bounds their mismatch from below, however the other classes are matched. */
function sortRows(table: DenseMatrix): DenseMatrix {
  const sorted = range(table.rows).map((a) => rowOf(table, a).toSorted());
  return tabulate(table.rows, table.columns, (a, b) => sorted[a][b]);
}

/** The value that sorting would put at position `rank`, by Hoare's selection on a copy. */
function nthSmallest(input: Float64Array, rank: number): number {
  const values = input.slice();
  for (let low = 0, high = values.length - 1; low < high; ) {
    const pivot = values[(low + high) >> 1];
    let [i, j] = [low, high];
    while (i <= j) {
      while (values[i] < pivot) i++;
      while (values[j] > pivot) j--;
      if (i > j) break;
      const value = values[i];
      values[i++] = values[j];
      values[j--] = value;
    }
    if (j < rank) low = i;
    if (rank < i) high = j;
  }
  return values[rank];
}
