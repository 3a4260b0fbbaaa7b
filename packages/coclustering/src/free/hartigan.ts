import type { Random } from "@coot/core/internal/random";
import { type Clusters, clustersOf } from "../blocks.ts";
import type { ClusterSums } from "./loss.ts";

/** The most work on one side, in passes over all its rows, before the other side gets its turn. */
const MAX_PASSES = 20;
/** A row is undecided if joining another cluster would cost less than this multiple of what leaving its own saves. */
const UNDECIDED = 1.2;

/** Clusters of equal size, at random. This often beats `seedLabels` on sparse rows, which make poor centres. */
export function shuffleLabels(count: number, clusters: number, random: Random): Clusters {
  return clustersOf(
    Int32Array.from(random.permutation(count), (i) => i % clusters),
    clusters,
  );
}

/**
 * Greedy k-means++ (Arthur and Vassilvitskii) under the loss of `sums`. Each further centre is the best of a
 * few rows, drawn in proportion to their cost so far. A centre stays in its own cluster, so none is empty.
 */
export function seedLabels(sums: ClusterSums, clusters: number, random: Random): Clusters {
  const count = sums.weights.length;
  const labels = new Int32Array(count);
  const unused = new Float64Array(count).fill(1);
  const trials = 2 + Math.floor(Math.log(clusters));
  let costs: Float64Array = new Float64Array(count).fill(Infinity);
  sums.clear();
  for (let cluster = 0; cluster < clusters; cluster++) {
    const wanted = cluster === 0 ? sums.weights : costs;
    const odds = wanted.some((odd) => odd > 0) ? wanted : unused;
    let best = tryCentre(sums, random.choose(odds), cluster, costs);
    for (let trial = 1; cluster > 0 && trial < trials; trial++) {
      const other = tryCentre(sums, random.choose(odds), cluster, costs);
      if (other.total < best.total * (1 - 1e-12)) best = other;
    }
    for (let i = 0; i < count; i++) if (best.costs[i] < costs[i]) labels[i] = cluster;
    labels[best.centre] = cluster;
    unused[best.centre] = 0;
    costs = best.costs;
  }
  return clustersOf(labels, clusters);
}

/** Each row's cost of joining its nearest centre, if the row `centre` became the centre of the empty cluster. */
function tryCentre(
  sums: ClusterSums,
  centre: number,
  cluster: number,
  before: Float64Array,
): { centre: number; costs: Float64Array; total: number } {
  const costs = before.slice();
  let total = 0;
  sums.move(centre, cluster, 1);
  for (let i = 0; i < costs.length; i++) {
    const cost = i === centre ? 0 : sums.change(i, cluster, 1);
    if (cost <= sums.rounding(i)) costs[i] = 0;
    else if (cost < costs[i] - sums.rounding(i)) costs[i] = cost;
    total += costs[i];
  }
  sums.move(centre, cluster, -1);
  return { centre, costs, total };
}

/**
 * Hartigan's method, in place: each row in turn moves to the cluster that lowers the loss most, and both centres follow
 * at once. The last row of a cluster has nothing to gain by leaving, and stays. Returns the number of moves.
 */
export function improveLabels(sums: ClusterSums, partition: Clusters): number {
  const all = partition.groups.map((_, i) => i);
  let total = 0;
  let rows: Int32Array = all;
  for (let visits = 0; visits < MAX_PASSES * all.length; ) {
    const everyRow = rows.length === all.length;
    // Rebuild the sums before a full pass, so that rounding errors do not build up in them.
    if (everyRow) recount(sums, partition);
    const { moves, undecided } = movePass(sums, partition, rows);
    if (moves === 0 && everyRow) break;
    total += moves;
    visits += rows.length;
    // Revisit only the undecided rows until none moves, and then all rows again. Most moves happen among those few.
    rows = moves === 0 ? all : undecided;
  }
  return total;
}

function recount(sums: ClusterSums, { groups }: Clusters): void {
  sums.clear();
  for (let i = 0; i < groups.length; i++) sums.move(i, groups[i], 1);
}

function movePass(
  sums: ClusterSums,
  { groups, sizes }: Clusters,
  rows: Int32Array,
): { moves: number; undecided: Int32Array } {
  const clusters = sizes.length;
  const undecided = new Int32Array(rows.length);
  let count = 0;
  let moves = 0;
  for (let k = 0; k < rows.length; k++) {
    const row = rows[k];
    const from = groups[row];
    if (sizes[from] === 1) continue;
    const saving = -sums.change(row, from, -1);
    const tolerance = sums.rounding(row) + 1e-12 * Math.abs(saving);
    let to = from;
    let least = Infinity;
    for (let cluster = 0; cluster < clusters; cluster++) {
      const cost = cluster === from ? Infinity : sums.change(row, cluster, 1);
      if (cost >= least - tolerance) continue;
      to = cluster;
      least = cost;
    }
    if (least < UNDECIDED * saving) undecided[count++] = row;
    if (least >= saving - tolerance) continue;
    sums.move(row, from, -1);
    sums.move(row, to, 1);
    sizes[from]--;
    sizes[to]++;
    groups[row] = to;
    moves++;
  }
  return { moves, undecided: undecided.subarray(0, count) };
}

/**
 * Clusters the rows afresh, and takes the new labels if they lose less. This splits and merges clusters, which single
 * moves cannot. Returns the number of labels changed.
 */
export function recluster(sums: ClusterSums, { groups, sizes }: Clusters, random: Random): number {
  const rival = seedLabels(sums, sizes.length, random);
  improveLabels(sums, rival);
  const rounding = groups.reduce((total, _, i) => total + sums.rounding(i), 0);
  const held = totalLoss(sums, { groups, sizes });
  if (totalLoss(sums, rival) >= held * (1 - 1e-12) - rounding) return 0;
  const changed = rival.groups.filter((label, i) => label !== groups[i]).length;
  groups.set(rival.groups);
  sizes.set(rival.sizes);
  return changed;
}

function totalLoss(sums: ClusterSums, { groups, sizes }: Clusters): number {
  const occupied = new Uint8Array(sizes.length);
  let total = 0;
  sums.clear();
  for (let i = 0; i < groups.length; i++) {
    if (occupied[groups[i]]) total += sums.change(i, groups[i], 1);
    occupied[groups[i]] = 1;
    sums.move(i, groups[i], 1);
  }
  return total;
}
