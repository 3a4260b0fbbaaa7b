import type { Random } from "@coot/core/internal";
import type { Partition } from "../blocks.ts";
import type { Tally } from "./tally.ts";

/** The most passes over one side before the other side gets its turn. */
const MAX_PASSES = 20;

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
  let total = 0;
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const moves = movePass(tally, partition);
    if (moves === 0) break;
    total += moves;
  }
  return total;
}

function movePass(tally: Tally, { labels, clusters }: Partition): number {
  const sizes = new Int32Array(clusters);
  // Counting afresh keeps rounding from building up in the totals.
  tally.clear();
  for (let i = 0; i < labels.length; i++) {
    tally.move(i, labels[i], 1);
    sizes[labels[i]]++;
  }
  let moves = 0;
  for (let i = 0; i < labels.length; i++) {
    const from = labels[i];
    const to = sizes[from] > 1 ? bestCluster(tally, i, from, clusters) : from;
    if (to === from) continue;
    tally.move(i, from, -1);
    tally.move(i, to, 1);
    sizes[from]--;
    sizes[to]++;
    labels[i] = to;
    moves++;
  }
  return moves;
}

function bestCluster(tally: Tally, row: number, from: number, clusters: number): number {
  let best = from;
  let least = -tally.change(row, from, -1);
  const margin = tally.rounding(row) + 1e-12 * Math.abs(least);
  for (let cluster = 0; cluster < clusters; cluster++) {
    if (cluster === from) continue;
    const cost = tally.change(row, cluster, 1);
    if (cost < least - margin) {
      best = cluster;
      least = cost;
    }
  }
  return best;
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
