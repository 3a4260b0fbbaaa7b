import type { DenseMatrix, SparseMatrix } from "@coot/core";
import { denseToSparse, mapEntries, multiplySparse, sum } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import { rowTotals } from "@coot/geometry/internal";
import { type Clusters, clustersOf, poolRows } from "../blocks.ts";
import { type RunSettings, statusAfterRound } from "../restarts.ts";
import { selectSparseRows } from "../sparse.ts";
import type { Run } from "./descent.ts";
import { improveLabels, seedLabels } from "./hartigan.ts";
import { KlSums, mutualInformation } from "./kl.ts";

/** The start clusters a sample of this many columns for each cluster. */
const SAMPLED_PER_CLUSTER = 10;
/** A point is undecided if its second cluster's log-likelihood is within this share of its best. */
const UNDECIDED = 0.03;
/** The most passes over the undecided points in a round. */
const MAX_PASSES = 20;
/** Stands for log 0. It is finite, so that some cluster is always nearest. */
const LOG_ZERO = Math.log(Number.MIN_VALUE);

/**
 * Clusters the columns of the joint distribution `p` against fixed row clusters, by Lloyd's iteration under the KL loss:
 * every column moves to the cluster whose profile over the row clusters is nearest to its own, until none moves.
 */
export function clusterColumns(
  p: SparseMatrix,
  rows: Clusters,
  runs: RunSettings,
  random: Random,
  restart: number,
): Run {
  const information = mutualInformation(p);
  // Each column of p becomes a point: its mass in each row cluster.
  const points = denseToSparse(poolRows(p, rows));
  const columns = clusterSample(points, runs.columns, random);
  let blocks = poolRows(points, columns);
  const history: number[] = [];
  for (let iteration = 1; ; iteration++) {
    const { moves, undecided } = moveToNearest(points, columns, blocks);
    if (moves > 0) settle(points, columns, undecided);
    blocks = poolRows(points, columns);
    const value = Math.max(0, information - mutualInformation(denseToSparse(blocks)));
    history.push(value);
    const status = statusAfterRound(
      { iteration, residual: moves, restart, value, objective: value },
      0,
      runs,
    );
    if (status) return { rows, columns, objective: value, status, history };
  }
}

/** Clusters a sample of the points, drawn by mass, by Hartigan's method. The others then join the nearest cluster. */
function clusterSample(points: SparseMatrix, clusters: number, random: Random): Clusters {
  // Exponential draws divided by the masses: the smallest are a weighted sample without replacement.
  const keys = rowTotals(points).map((mass) => -Math.log(random.uniform()) / mass);
  const count = Math.min(points.rows, SAMPLED_PER_CLUSTER * clusters);
  const bound = keys.toSorted()[count - 1];
  const drawn = Array.from(keys.keys()).filter((i) => keys[i] <= bound);
  const sample = selectSparseRows(points, drawn);
  const sums = new KlSums(sample, clusters);
  const found = seedLabels(sums, clusters, random);
  improveLabels(sums, found);

  const groups = new Int32Array(points.rows);
  drawn.forEach((i, position) => {
    groups[i] = found.groups[position];
  });
  const partition = clustersOf(groups, clusters);
  // Every block gets a little mass, since no point could bring any to a block that is empty in the sample.
  const blocks = poolRows(sample, found);
  const little = (0.001 * sum(blocks.data)) / blocks.data.length;
  moveToNearest(
    points,
    partition,
    mapEntries(blocks, (mass) => mass + little),
  );
  return partition;
}

/** Lloyd's iteration on the listed points alone, in place. Most moves happen among the few that are undecided. */
function settle(points: SparseMatrix, partition: Clusters, listed: readonly number[]): void {
  const moving = selectSparseRows(points, listed);
  // The listed points share the sizes of the whole partition, so that their moves keep those in step.
  const own = { ...partition, groups: Int32Array.from(listed, (i) => partition.groups[i]) };
  const before = poolRows(moving, own).data;
  const others = poolRows(points, partition).data.map((mass, block) => Math.max(0, mass - before[block]));
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const blocks = mapEntries(poolRows(moving, own), (mass, block) => mass + others[block]);
    if (moveToNearest(moving, own, blocks).moves === 0) break;
  }
  listed.forEach((i, position) => {
    partition.groups[i] = own.groups[position];
  });
}

/**
 * Moves each point to the cluster under whose profile, a column of `blocks`, it is likeliest. The last point of a cluster
 * stays. Updates the clusters in place.
 */
function moveToNearest(
  points: SparseMatrix,
  { groups, sizes }: Clusters,
  blocks: DenseMatrix,
): { moves: number; undecided: number[] } {
  const clusters = sizes.length;
  const scores = multiplySparse(points, logProfiles(blocks)).data;
  const undecided: number[] = [];
  let moves = 0;
  for (let i = 0; i < points.rows; i++) {
    const from = groups[i];
    const held = scores[i * clusters + from];
    let to = from;
    let rival = -Infinity;
    for (let c = 0; c < clusters; c++) {
      if (scores[i * clusters + c] <= rival || c === from) continue;
      to = c;
      rival = scores[i * clusters + c];
    }
    // Scores are negative. A move must gain more than rounding could.
    if (rival > held * (1 + UNDECIDED)) undecided.push(i);
    if (rival <= held * (1 - 1e-9) || sizes[from] === 1) continue;
    sizes[from]--;
    sizes[to]++;
    groups[i] = to;
    moves++;
  }
  return { moves, undecided };
}

/** The logarithm of each block's share of its column. */
function logProfiles(blocks: DenseMatrix): DenseMatrix {
  const { columns, data } = blocks;
  const totals = new Float64Array(columns);
  for (let block = 0; block < data.length; block++) totals[block % columns] += data[block];
  return mapEntries(blocks, (mass, block) =>
    mass > 0 ? Math.log(mass / totals[block % columns]) : LOG_ZERO,
  );
}
