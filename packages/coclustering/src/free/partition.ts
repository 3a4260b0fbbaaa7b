import type { Random } from "@coot/core/internal/random";
import { clusterSizes, type Partition } from "../blocks.ts";
import type { Tally } from "./tally.ts";

/** The most work on one side, in passes over all its rows, before the other side gets its turn. */
const MAX_PASSES = 20;
/** A row is undecided if joining another cluster would cost less than this multiple of what leaving its own saves. */
const UNDECIDED = 1.2;

/** Clusters of equal size, at random. On sparse rows, where one row says little, this often beats `seedLabels`. */
export function shuffleLabels(count: number, clusters: number, random: Random): Partition {
  return { labels: Int32Array.from(random.permutation(count), (i) => i % clusters), clusters };
}

/**
 * Greedy k-means++ (Arthur and Vassilvitskii) under the tally's loss. Each further cluster is founded by the best of a
 * few rows, drawn in proportion to their cost so far. A founder stays in its cluster, so none is empty.
 */
export function seedLabels(tally: Tally, clusters: number, random: Random): Partition {
  const count = tally.weights.length;
  const labels = new Int32Array(count);
  const unused = new Float64Array(count).fill(1);
  const trials = 2 + Math.floor(Math.log(clusters));
  let costs: Float64Array = new Float64Array(count).fill(Infinity);
  tally.clear();
  for (let cluster = 0; cluster < clusters; cluster++) {
    const wanted = cluster === 0 ? tally.weights : costs;
    const odds = wanted.some((odd) => odd > 0) ? wanted : unused;
    let best = tryFounder(tally, random.choose(odds), cluster, costs);
    for (let trial = 1; cluster > 0 && trial < trials; trial++) {
      const other = tryFounder(tally, random.choose(odds), cluster, costs);
      if (other.total < best.total * (1 - 1e-12)) best = other;
    }
    for (let i = 0; i < count; i++) if (best.costs[i] < costs[i]) labels[i] = cluster;
    labels[best.founder] = cluster;
    unused[best.founder] = 0;
    costs = best.costs;
  }
  return { labels, clusters };
}

/** Each row's cost of joining its nearest founder, if this row were to found the empty cluster. */
function tryFounder(
  tally: Tally,
  founder: number,
  cluster: number,
  before: Float64Array,
): { founder: number; costs: Float64Array; total: number } {
  const costs = before.slice();
  let total = 0;
  tally.move(founder, cluster, 1);
  for (let i = 0; i < costs.length; i++) {
    const cost = i === founder ? 0 : tally.change(i, cluster, 1);
    if (cost <= tally.rounding(i)) costs[i] = 0;
    else if (cost < costs[i] - tally.rounding(i)) costs[i] = cost;
    total += costs[i];
  }
  tally.move(founder, cluster, -1);
  return { founder, costs, total };
}

/**
 * Hartigan's method, in place: each row in turn moves to the cluster that lowers the loss most, and both centres follow
 * at once. The last row of a cluster has nothing to gain by leaving, and stays. Returns the number of moves.
 */
export function improveLabels(tally: Tally, partition: Partition): number {
  const all = partition.labels.map((_, i) => i);
  const sizes = clusterSizes(partition);
  let total = 0;
  let rows: Int32Array = all;
  for (let visits = 0; visits < MAX_PASSES * all.length; ) {
    const everyRow = rows.length === all.length;
    // Counting afresh keeps rounding from building up in the totals.
    if (everyRow) recount(tally, partition);
    const { moves, undecided } = movePass(tally, partition, sizes, rows);
    if (moves === 0 && everyRow) break;
    total += moves;
    visits += rows.length;
    // The few rows near a boundary settle among themselves before all are looked at again.
    rows = moves === 0 ? all : undecided;
  }
  return total;
}

function recount(tally: Tally, { labels }: Partition): void {
  tally.clear();
  for (let i = 0; i < labels.length; i++) tally.move(i, labels[i], 1);
}

function movePass(
  tally: Tally,
  { labels, clusters }: Partition,
  sizes: number[],
  rows: Int32Array,
): { moves: number; undecided: Int32Array } {
  const undecided = new Int32Array(rows.length);
  let count = 0;
  let moves = 0;
  for (let k = 0; k < rows.length; k++) {
    const row = rows[k];
    const from = labels[row];
    if (sizes[from] === 1) continue;
    const saving = -tally.change(row, from, -1);
    const margin = tally.rounding(row) + 1e-12 * Math.abs(saving);
    let to = from;
    let least = Infinity;
    for (let cluster = 0; cluster < clusters; cluster++) {
      const cost = cluster === from ? Infinity : tally.change(row, cluster, 1);
      if (cost >= least - margin) continue;
      to = cluster;
      least = cost;
    }
    if (least < UNDECIDED * saving) undecided[count++] = row;
    if (least >= saving - margin) continue;
    tally.move(row, from, -1);
    tally.move(row, to, 1);
    sizes[from]--;
    sizes[to]++;
    labels[row] = to;
    moves++;
  }
  return { moves, undecided: undecided.subarray(0, count) };
}

/**
 * Clusters the rows afresh, and takes the new labels if they lose less. This splits and merges clusters, which single
 * moves cannot. Returns the number of labels changed.
 */
export function challengeLabels(tally: Tally, { labels, clusters }: Partition, random: Random): number {
  const rival = seedLabels(tally, clusters, random);
  improveLabels(tally, rival);
  const rounding = labels.reduce((total, _, i) => total + tally.rounding(i), 0);
  const held = totalLoss(tally, { labels, clusters });
  if (totalLoss(tally, rival) >= held * (1 - 1e-12) - rounding) return 0;
  const changed = rival.labels.filter((label, i) => label !== labels[i]).length;
  labels.set(rival.labels);
  return changed;
}

function totalLoss(tally: Tally, { labels, clusters }: Partition): number {
  const founded = new Uint8Array(clusters);
  let total = 0;
  tally.clear();
  for (let i = 0; i < labels.length; i++) {
    if (founded[labels[i]]) total += tally.change(i, labels[i], 1);
    founded[labels[i]] = 1;
    tally.move(i, labels[i], 1);
  }
  return total;
}
