// Prepares the lower bound of a cost left·right': centres the factors, and rounds them to 16 bits.
import { Doubles, View } from "../memory";
import { thread } from "../thread";
import { blend, dot, laneSum } from "../vector";
import { LowerBound } from "./lower-bound";

/** The length to which each factor's rows are scaled before they are rounded. */
const RADIUS: f64 = 32767;

/**
 * Takes the costs left·right', in three steps: this one, `quantiseFactors` on all rows and columns, and `setSlack`.
 * With l, r the mean rows, u·v = (u − l)·(v − r) + (u − l)·r + l·v.
 */
export function useFactors(
  first: i32,
  last: i32,
  lowerBound: LowerBound,
  left: Doubles,
  right: Doubles,
): void {
  const costs = lowerBound.costs;
  if (first === 0) {
    costs.left = left;
    lowerBound.leftLength = average(lowerBound.leftMean, left, costs.rows, costs.rank);
  }
  if (last === 2) {
    costs.right = right;
    lowerBound.rightLength = average(lowerBound.rightMean, right, costs.columns, costs.rank);
  }
}

/** Counts the left factor's rows, and then the right's. */
export function quantiseFactors(first: i32, last: i32, lowerBound: LowerBound): void {
  const costs = lowerBound.costs;
  const rank = costs.rank;
  const scratch = lowerBound.scratch.from(thread * lowerBound.scratchStride);
  const centre = dot(lowerBound.leftMean, lowerBound.rightMean, rank);
  for (let i = first; i < min(last, costs.rows); i++) {
    const row = costs.left.from(i * rank);
    const out = lowerBound.left.from((i & ~3) * lowerBound.pairs + (i & 3));
    const length = centreRow(scratch, row, lowerBound.leftMean, rank);
    lowerBound.rowOffsets[i] = dot(row, lowerBound.rightMean, rank) - centre;
    lowerBound.leftUnits[i] = f32(length / lowerBound.leftLength / RADIUS);
    lowerBound.errors[i] = quantise(out, 4, scratch, lowerBound.pairs);
  }
  for (let j = max(0, first - costs.rows); j < last - costs.rows; j++) {
    const row = costs.right.from(j * rank);
    const out = lowerBound.right.from((j & ~7) * lowerBound.pairs + (j & 7));
    const length = centreRow(scratch, row, lowerBound.rightMean, rank);
    lowerBound.columnOffsets[j] = dot(row, lowerBound.leftMean, rank);
    lowerBound.rightUnits[j] = f32(length / lowerBound.rightLength / RADIUS);
    lowerBound.errors[costs.rows + j] = quantise(out, 8, scratch, lowerBound.pairs);
  }
}

export function setSlack(lowerBound: LowerBound): void {
  const costs = lowerBound.costs;
  const leftError = largest(lowerBound.errors, costs.rows);
  const rightError = largest(lowerBound.errors.from(costs.rows), costs.columns);
  const size = lowerBound.leftLength * lowerBound.rightLength;
  // Cauchy-Schwarz: (u + e)·(v + f) − u·v ≤ |e||v| + |u||f| + |e||f|. The last term covers the single-precision units.
  lowerBound.slack = i32(ceil(RADIUS * (leftError + rightError) + leftError * rightError)) + 512;
  lowerBound.scale = 1 / size;
  lowerBound.ready = false;
  costs.noise = size * 2e-15 * sqrt(f64(costs.rank));
}

function largest(values: Doubles, length: i32): f64 {
  let found = 0.0;
  for (let k = 0; k < length; k++) found = max(found, values[k]);
  return found;
}

/** Writes the mean row, and returns the length of the longest row. */
function average(mean: Doubles, matrix: Doubles, rows: i32, rank: i32): f64 {
  let longest = 1e-300;
  mean.clear(rank);
  for (let i = 0; i < rows; i++) {
    const row = matrix.from(i * rank);
    blend(0, rank, mean, 1, row, 1.0 / rows);
    longest = max(longest, dot(row, row, rank));
  }
  return sqrt(longest);
}

/** Writes row − mean, scaled to the length RADIUS. Returns its length before scaling. */
function centreRow(out: Doubles, row: Doubles, mean: Doubles, rank: i32): f64 {
  memory.copy(out.at(0), row.at(0), rank * 8);
  blend(0, rank, out, 1, mean, -1);
  const length = max(1e-150, sqrt(dot(out, out, rank)));
  blend(0, rank, out, RADIUS / length, out, 0);
  out[rank] = 0;
  return length;
}

/** Rounds a row into every `step`-th word of `out`, and returns the length of the rounding error. */
function quantise(out: View<i32>, step: i32, row: Doubles, pairs: i32): f64 {
  // Adding 1.5·2^52 leaves the nearest integer in the low bits.
  const rounder = f64x2.splat(6755399441055744.0);
  let errors = f64x2.splat(0);
  for (let p = 0; p < pairs; p++) {
    const pair = row.lanes(2 * p);
    const biased = f64x2.add(pair, rounder);
    const error = f64x2.sub(f64x2.sub(biased, rounder), pair);
    errors = f64x2.add(errors, f64x2.mul(error, error));
    out[p * step] = i16x8.extract_lane_u(biased, 0) | (i32(i16x8.extract_lane_u(biased, 4)) << 16);
  }
  return sqrt(laneSum(errors));
}
