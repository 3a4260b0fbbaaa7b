import type { DenseMatrix, SparseMatrix } from "@coot/core";
import { multiplySparse, sum, zeros } from "@coot/core/internal/matrix";
import { columnTotals, rowTotals } from "@coot/geometry/internal";
import { type Clusters, clustersOf } from "../blocks.ts";

const MAX_PASSES = 10;
/** The passes end early once at most this share of the rows changes cluster. */
const SETTLED = 0.01;
/** The share of the way that a row's memberships move in a pass. All rows move at once, and full steps can oscillate. */
const STEP = 0.7;
/** The weight of the background profile in each cluster's profile, where the cluster's own rows weigh 1. */
const SMOOTHING = 0.4;
/** A membership below this is dropped, so that most rows count towards only one or two clusters. */
const NEGLIGIBLE = 0.02;

/**
 * Refines clusters of the rows by EM on a mixture of multinomials, in which each row is scored against profiles that
 * leave that row out. Otherwise a row's rare words would vouch for whichever cluster it is already in.
 * `start` may label only the first rows. No cluster ends empty.
 */
export function refineByLeaveOneOut(counts: SparseMatrix, start: Clusters): Clusters {
  const clusters = start.sizes.length;
  // The background is half the table's own profile and half uniform over the columns in use.
  const totals = columnTotals(counts);
  const [total, used] = [sum(totals), totals.filter((mass) => mass > 0).length];
  const background = totals.map((mass) => (mass / total + 1 / used) / 2);
  const lengths = rowTotals(counts);

  const memberships = zeros(counts.rows, clusters);
  start.groups.forEach((label, i) => {
    memberships.data[i * clusters + label] = 1;
  });
  const labels = new Int32Array(counts.rows).fill(-1);
  labels.set(start.groups);
  for (let pass = 0, moves = Infinity; pass < MAX_PASSES && moves > SETTLED * counts.rows; pass++) {
    const scores = logPosteriors(counts, lengths, background, memberships);
    moves = 0;
    for (let i = 0; i < counts.rows; i++) {
      const label = moveTowards(memberships, scores.data, i);
      if (label !== labels[i]) moves++;
      labels[i] = label;
    }
  }
  return restoreEmptied(clustersOf(labels, clusters), start);
}

/** For each row and cluster: log(its size) + Σ_j x_ij log(its profile at j, without row i), up to a term of the row alone. */
function logPosteriors(
  counts: SparseMatrix,
  lengths: Float64Array,
  background: Float64Array,
  memberships: DenseMatrix,
): DenseMatrix {
  const { rowStarts, columnIndices, values } = counts;
  const { columns: clusters, data: shares } = memberships;
  const { profiles, masses, sizes } = clusterProfiles(counts, lengths, memberships);
  const logarithms = zeros(counts.columns, clusters);
  // One more count keeps the profile of a cluster that has lost all its rows positive.
  const added = masses.map((mass) => SMOOTHING * mass + 1);
  // Add the background. Logarithms are taken relative to it, so that the many entries without a count need none.
  const logs = logarithms.data;
  for (let j = 0, p = 0; j < counts.columns; j++) {
    for (let c = 0; c < clusters; c++, p++) {
      if (profiles[p] === 0) continue;
      const base = added[c] * background[j];
      logs[p] = Math.log(1 + profiles[p] / base);
      profiles[p] += base;
    }
  }
  for (let c = 0; c < clusters; c++) masses[c] += added[c];
  const [logMasses, logSizes] = [masses.map((mass, c) => Math.log(mass / added[c])), sizes.map(Math.log)];

  const scores = multiplySparse(counts, logarithms);
  for (let i = 0; i < counts.rows; i++) {
    for (let c = 0; c < clusters; c++) {
      const share = shares[i * clusters + c];
      let score = logSizes[c] - lengths[i] * logMasses[c];
      if (share > 0) {
        // Take the row's own share out of the profile and out of its total.
        score -= lengths[i] * Math.log(1 - (share * lengths[i]) / masses[c]);
        for (let k = rowStarts[i], end = rowStarts[i + 1]; k < end; k++) {
          score += values[k] * logOneMinus((share * values[k]) / profiles[columnIndices[k] * clusters + c]);
        }
      }
      scores.data[i * clusters + c] += score;
    }
  }
  return scores;
}

/** log(1 − z). Most z are small, and three terms of the series are then right to a part in 4,000. */
function logOneMinus(z: number): number {
  return z < 0.1 ? -z * (1 + z * (1 / 2 + z / 3)) : Math.log(1 - z);
}

/** Each cluster's counts (columns by clusters), their total, and its number of rows. */
function clusterProfiles(
  { rows, columns, rowStarts, columnIndices, values }: SparseMatrix,
  lengths: Float64Array,
  { columns: clusters, data: shares }: DenseMatrix,
): { profiles: Float64Array; masses: Float64Array; sizes: Float64Array } {
  const profiles = new Float64Array(columns * clusters);
  const masses = new Float64Array(clusters);
  const sizes = new Float64Array(clusters);
  for (let i = 0; i < rows; i++) {
    for (let c = 0; c < clusters; c++) {
      const share = shares[i * clusters + c];
      if (share === 0) continue;
      sizes[c] += share;
      masses[c] += share * lengths[i];
      for (let k = rowStarts[i], end = rowStarts[i + 1]; k < end; k++) {
        profiles[columnIndices[k] * clusters + c] += share * values[k];
      }
    }
  }
  return { profiles, masses, sizes };
}

/** Moves a row's memberships towards the softmax of its scores, which it overwrites. Returns its likeliest cluster. */
function moveTowards(
  { columns: clusters, data: shares }: DenseMatrix,
  scores: Float64Array,
  row: number,
): number {
  const [from, to] = [row * clusters, (row + 1) * clusters];
  let best = from;
  for (let p = from; p < to; p++) if (scores[p] > scores[best]) best = p;
  const highest = scores[best];
  let total = 0;
  for (let p = from; p < to; p++) {
    // A share below exp(−10) would be dropped anyway.
    scores[p] = scores[p] < highest - 10 ? 0 : Math.exp(scores[p] - highest);
    total += scores[p];
  }
  for (let p = from; p < to; p++) {
    const share = (1 - STEP) * shares[p] + (STEP * scores[p]) / total;
    shares[p] = share < NEGLIGIBLE && p !== best ? 0 : share;
  }
  return best - from;
}

/** Gives each empty cluster back the rows that it had at the start. */
function restoreEmptied(partition: Clusters, start: Clusters): Clusters {
  const empty = partition.sizes.indexOf(0);
  if (empty < 0) return partition;
  const labels = partition.groups.map((label, i) => (start.groups[i] === empty ? empty : label));
  return restoreEmptied(clustersOf(labels, partition.sizes.length), start);
}
