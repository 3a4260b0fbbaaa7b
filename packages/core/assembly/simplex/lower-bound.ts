import { array, create, Doubles, Singles, View } from "../memory";
import { blend, dot, laneSum, leastDifference } from "../vector";
import { Costs } from "./costs";

/** Rows are computed this many at a time, and padded to a multiple of STRATA columns. */
const STRIP = 8;
export const STRATA = 16;
/** A bound of up to 256 MiB is kept between passes. A larger one is computed again, strip by strip. */
const KEPT_ENTRIES: f64 = 67108864;
/** The length to which each factor's rows are scaled before they are rounded to 16 bits. */
const RADIUS: f64 = 32767;

/**
 * A cheap lower bound on the costs in single precision: values_ij ≤ scale·(C_ij − rowOffsets_i − columnOffsets_j), up to
 * its own rounding. Pricing reads this bound, and computes exactly only the entries that it cannot rule out.
 *
 * Factored costs are multiplied as 16-bit integers, four times faster than doubles. Subtracting `slack`, the largest
 * possible rounding error of such a product, keeps the result a lower bound.
 */
@unmanaged
export class LowerBound {
  costs: Costs;
  stride: i32;
  kept: bool;
  /** The rows below `ready` are computed, or the last strip of them if the bound is not kept. */
  ready: i32;
  values: Singles;
  scale: f64;
  rowOffsets: Doubles;
  columnOffsets: Doubles;
  /** The centred factors as pairs of 16-bit integers, in panels of 4 rows and of 8 columns, and each row's unit. */
  pairs: i32;
  left: View<i32>;
  right: View<i32>;
  leftUnits: Singles;
  rightUnits: Singles;
  slack: i32;
  leftMean: Doubles;
  rightMean: Doubles;
  scratch: Doubles;

  /** Rows must be asked for in order, from 0. */
  row(row: i32): Singles {
    const values = this.values.from((this.kept ? row : row % STRIP) * this.stride);
    if (row === 0 && !this.kept) this.ready = 0;
    if (row >= this.ready) {
      if (this.costs.rank > 0) multiplyStrip(this, values, row);
      else
        for (let i = 0; i < min(STRIP, this.costs.rows - row); i++)
          boundStoredRow(this, values.from(i * this.stride), row + i);
      this.ready = row + STRIP;
    }
    return values;
  }
}

export function createLowerBound(costs: Costs): LowerBound {
  const lowerBound = create<LowerBound>();
  const height = (costs.rows + STRIP - 1) & -STRIP;
  const stride = (costs.columns + STRATA - 1) & -STRATA;
  const pairs = (costs.rank + 1) / 2;
  lowerBound.costs = costs;
  lowerBound.stride = stride;
  lowerBound.pairs = pairs;
  lowerBound.kept = f64(height) * stride <= KEPT_ENTRIES;
  lowerBound.values = array<f32>((lowerBound.kept ? height : STRIP) * stride);
  lowerBound.rowOffsets = array<f64>(height);
  lowerBound.columnOffsets = array<f64>(stride);
  lowerBound.left = array<i32>(height * pairs);
  lowerBound.right = array<i32>(stride * pairs);
  lowerBound.leftUnits = array<f32>(height);
  lowerBound.rightUnits = array<f32>(stride);
  lowerBound.leftMean = array<f64>(costs.rank);
  lowerBound.rightMean = array<f64>(costs.rank);
  lowerBound.scratch = array<f64>(2 * pairs);
  lowerBound.columnOffsets.clear(stride);
  lowerBound.leftUnits.clear(height);
  lowerBound.rightUnits.clear(stride);
  lowerBound.scratch.clear(2 * pairs);
  return lowerBound;
}

/** Takes stored costs, none below `least`, with those above `cap` lowered to it. */
export function useStored(lowerBound: LowerBound, stored: Doubles, least: f64, cap: f64): void {
  lowerBound.costs.stored = stored;
  lowerBound.costs.cap = cap;
  lowerBound.scale = 1 / max(cap - least, 1e-300);
  lowerBound.ready = 0;
}

/** Writes one row of stored costs in single precision: capped, less its least entry, and scaled. */
function boundStoredRow(lowerBound: LowerBound, out: Singles, row: i32): void {
  const columns = lowerBound.costs.columns;
  const cost = lowerBound.costs.stored.from(row * columns);
  const offset = min(lowerBound.costs.cap, leastDifference(cost, lowerBound.columnOffsets, columns));
  const offsets = f64x2.splat(offset);
  const caps = f64x2.splat(lowerBound.costs.cap);
  const scales = f64x2.splat(lowerBound.scale);
  lowerBound.rowOffsets[row] = offset;
  for (let j = 0; j < columns; j += 2) {
    const pair = f64x2.mul(f64x2.sub(f64x2.pmin(caps, cost.lanes(j)), offsets), scales);
    v128.store64_lane(out.at(j), f32x4.demote_f64x2_zero(pair), 0);
  }
  for (let j = columns; j < lowerBound.stride; j++) out[j] = 0;
}

/** Takes the costs left·right'. With l, r the mean rows, u·v = (u − l)·(v − r) + (u − l)·r + l·v. */
export function useFactors(lowerBound: LowerBound, left: Doubles, right: Doubles): void {
  const costs = lowerBound.costs;
  const rank = costs.rank;
  costs.left = left;
  costs.right = right;
  const leftLength = average(lowerBound.leftMean, left, costs.rows, rank);
  const rightLength = average(lowerBound.rightMean, right, costs.columns, rank);
  const centre = dot(lowerBound.leftMean, lowerBound.rightMean, rank);
  let leftError = 0.0;
  let rightError = 0.0;
  for (let i = 0; i < costs.rows; i++) {
    const row = left.from(i * rank);
    const out = lowerBound.left.from((i & ~3) * lowerBound.pairs + (i & 3));
    lowerBound.rowOffsets[i] = dot(row, lowerBound.rightMean, rank) - centre;
    lowerBound.leftUnits[i] = f32(centreRow(lowerBound, row, lowerBound.leftMean) / leftLength / RADIUS);
    leftError = max(leftError, quantise(lowerBound, out, 4));
  }
  for (let j = 0; j < costs.columns; j++) {
    const row = right.from(j * rank);
    const out = lowerBound.right.from((j & ~7) * lowerBound.pairs + (j & 7));
    lowerBound.columnOffsets[j] = dot(row, lowerBound.leftMean, rank);
    lowerBound.rightUnits[j] = f32(centreRow(lowerBound, row, lowerBound.rightMean) / rightLength / RADIUS);
    rightError = max(rightError, quantise(lowerBound, out, 8));
  }
  // Cauchy-Schwarz: (u + e)·(v + f) − u·v ≤ |e||v| + |u||f| + |e||f|. The last term covers the single-precision units.
  lowerBound.slack = i32(ceil(RADIUS * (leftError + rightError) + leftError * rightError)) + 512;
  lowerBound.scale = 1 / (leftLength * rightLength);
  lowerBound.ready = 0;
  costs.noise = leftLength * rightLength * 2e-15 * sqrt(f64(rank));
}

/** Writes the mean row, and returns the length of the longest row. */
function average(mean: Doubles, matrix: Doubles, rows: i32, rank: i32): f64 {
  let longest = 1e-300;
  mean.clear(rank);
  for (let i = 0; i < rows; i++) {
    const row = matrix.from(i * rank);
    blend(mean, 1, row, 1.0 / rows, rank);
    longest = max(longest, dot(row, row, rank));
  }
  return sqrt(longest);
}

/** Writes row − mean, scaled to the length RADIUS, to the scratch row. Returns its length before scaling. */
function centreRow(lowerBound: LowerBound, row: Doubles, mean: Doubles): f64 {
  const rank = lowerBound.costs.rank;
  const scratch = lowerBound.scratch;
  memory.copy(scratch.at(0), row.at(0), rank * 8);
  blend(scratch, 1, mean, -1, rank);
  const length = max(1e-150, sqrt(dot(scratch, scratch, rank)));
  blend(scratch, RADIUS / length, scratch, 0, rank);
  return length;
}

/** Rounds the scratch row into every `step`-th word of `out`, and returns the length of the rounding error. */
function quantise(lowerBound: LowerBound, out: View<i32>, step: i32): f64 {
  // Adding 1.5·2^52 leaves the nearest integer in the low bits.
  const rounder = f64x2.splat(6755399441055744.0);
  const scratch = lowerBound.scratch;
  let errors = f64x2.splat(0);
  for (let p = 0, pairs = lowerBound.pairs; p < pairs; p++) {
    const pair = scratch.lanes(2 * p);
    const biased = f64x2.add(pair, rounder);
    const error = f64x2.sub(f64x2.sub(biased, rounder), pair);
    errors = f64x2.add(errors, f64x2.mul(error, error));
    out[p * step] = i16x8.extract_lane_u(biased, 0) | (i32(i16x8.extract_lane_u(biased, 4)) << 16);
  }
  return sqrt(laneSum(errors));
}

/** Writes the bounds of STRIP rows from `top`, as products of the 16-bit factors in tiles of 4 x 8. */
function multiplyStrip(lowerBound: LowerBound, out: Singles, top: i32): void {
  const stride = lowerBound.stride;
  const pairs = lowerBound.pairs;
  const start = i32x4.splat(-lowerBound.slack);
  for (let j = 0; j < stride; j += 8) {
    for (let i = 0; i < STRIP; i += 4) {
      let left0 = start;
      let left1 = start;
      let left2 = start;
      let left3 = start;
      let right0 = start;
      let right1 = start;
      let right2 = start;
      let right3 = start;
      let rows = lowerBound.left.at((top + i) * pairs);
      let panel = lowerBound.right.at(j * pairs);
      for (const end = rows + 16 * pairs; rows < end; rows += 16, panel += 32) {
        const left = v128.load(panel);
        const right = v128.load(panel, 16);
        let factor = v128.load32_splat(rows);
        left0 = addPairs(left0, factor, left);
        right0 = addPairs(right0, factor, right);
        factor = v128.load32_splat(rows, 4);
        left1 = addPairs(left1, factor, left);
        right1 = addPairs(right1, factor, right);
        factor = v128.load32_splat(rows, 8);
        left2 = addPairs(left2, factor, left);
        right2 = addPairs(right2, factor, right);
        factor = v128.load32_splat(rows, 12);
        left3 = addPairs(left3, factor, left);
        right3 = addPairs(right3, factor, right);
      }
      const corner = out.from(i * stride + j);
      const rowUnits = lowerBound.leftUnits.from(top + i);
      const columnUnits = lowerBound.rightUnits.from(j);
      storeEight(corner, left0, right0, rowUnits, columnUnits);
      storeEight(corner.from(stride), left1, right1, rowUnits.from(1), columnUnits);
      storeEight(corner.from(2 * stride), left2, right2, rowUnits.from(2), columnUnits);
      storeEight(corner.from(3 * stride), left3, right3, rowUnits.from(3), columnUnits);
    }
  }
}

function addPairs(totals: v128, a: v128, b: v128): v128 {
  return i32x4.add(totals, i32x4.dot_i16x8_s(a, b));
}

function storeEight(out: Singles, left: v128, right: v128, rowUnit: Singles, columnUnits: Singles): void {
  const unit = v128.load32_splat(rowUnit.at(0));
  out.setLanes(0, f32x4.mul(f32x4.mul(f32x4.convert_i32x4_s(left), unit), columnUnits.lanes(0)));
  out.setLanes(4, f32x4.mul(f32x4.mul(f32x4.convert_i32x4_s(right), unit), columnUnits.lanes(4)));
}
