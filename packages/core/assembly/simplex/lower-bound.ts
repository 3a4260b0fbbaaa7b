import { writeCosts } from "../distances";
import { array, create, Doubles, Singles, View } from "../memory";
import { thread, threads } from "../thread";
import { leastDifference } from "../vector";
import { Costs } from "./costs";

/** Rows are computed this many at a time, and padded to a multiple of STRATA columns. */
export const STRIP = 8;
export const STRATA = 16;
/** A bound of up to 256 MiB is kept between passes. A larger one is computed again, strip by strip. */
const KEPT_ENTRIES: f64 = 67108864;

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
  /** Whether `values` holds all rows, for the present costs. If the bound is not kept, it holds a strip for each thread. */
  ready: bool;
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
  /** The length of each factor's longest row, and of the rounding error of each row of both. */
  leftLength: f64;
  rightLength: f64;
  errors: Doubles;
  /** A row for each thread. */
  scratch: Doubles;
  scratchStride: i32;
  /** For distances: a row of them for each thread. */
  distances: Doubles;

  /** A thread must ask for the rows of a strip in order, from its first. */
  row(row: i32): Singles {
    const values = this.values.from((this.kept ? row : thread * STRIP + (row % STRIP)) * this.stride);
    if (this.ready || row % STRIP !== 0) return values;
    if (this.costs.rank > 0 && this.costs.metric === 0) multiplyStrip(this, values, row);
    else
      for (let i = 0; i < min(STRIP, this.costs.rows - row); i++)
        boundRow(this, values.from(i * this.stride), row + i);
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
  lowerBound.values = array<f32>((lowerBound.kept ? height : threads * STRIP) * stride);
  lowerBound.rowOffsets = array<f64>(height);
  lowerBound.columnOffsets = array<f64>(stride);
  lowerBound.left = array<i32>(height * pairs);
  lowerBound.right = array<i32>(stride * pairs);
  lowerBound.leftUnits = array<f32>(height);
  lowerBound.rightUnits = array<f32>(stride);
  lowerBound.leftMean = array<f64>(costs.rank);
  lowerBound.rightMean = array<f64>(costs.rank);
  lowerBound.errors = array<f64>(costs.rows + costs.columns);
  // Whole cache lines, which threads do not contend for.
  lowerBound.scratchStride = (costs.rank + 16) & ~7;
  lowerBound.scratch = array<f64>(threads * lowerBound.scratchStride);
  lowerBound.columnOffsets.clear(stride);
  lowerBound.leftUnits.clear(height);
  lowerBound.rightUnits.clear(stride);
  return lowerBound;
}

/** Takes stored costs, none below `least`, with those above `cap` lowered to it. */
export function useStored(lowerBound: LowerBound, stored: Doubles, least: f64, cap: f64): void {
  lowerBound.costs.stored = stored;
  lowerBound.costs.cap = cap;
  lowerBound.scale = 1 / max(cap - least, 1e-300);
  lowerBound.ready = false;
}

/** Takes the distances between two factors' rows, which span at most `range`. `room` holds a row for each thread. */
export function useDistances(
  lowerBound: LowerBound,
  left: Doubles,
  right: Doubles,
  metric: i32,
  width: i32,
  range: f64,
  room: Doubles,
): void {
  const costs = lowerBound.costs;
  costs.left = left;
  costs.right = right;
  costs.metric = metric;
  costs.width = width;
  costs.cap = Infinity;
  lowerBound.distances = room;
  lowerBound.scale = 1 / max(range, 1e-300);
  lowerBound.ready = false;
}

/** Computes these strips ahead of a pass that one thread makes alone. */
export function computeStrips(first: i32, last: i32, lowerBound: LowerBound): void {
  for (let strip = first; strip < last; strip++) lowerBound.row(strip * STRIP);
}

/** Whether the next pass must compute the bound. */
export function isPending(lowerBound: LowerBound): bool {
  return !lowerBound.ready;
}

export function isKept(lowerBound: LowerBound): bool {
  return lowerBound.kept;
}

/** Notes that every strip has been computed. */
export function markComputed(lowerBound: LowerBound): void {
  lowerBound.ready = lowerBound.kept;
}

/** One row of stored costs, or of distances. */
function exactRow(lowerBound: LowerBound, row: i32): Doubles {
  const costs = lowerBound.costs;
  if (costs.metric === 0) return costs.stored.from(row * costs.columns);
  const out = lowerBound.distances.from(thread * costs.columns);
  writeCosts(
    out,
    costs.left.from(row * costs.rank),
    costs.right,
    costs.columns,
    costs.rank,
    costs.metric,
    costs.width,
  );
  return out;
}

/** Writes one row of exact costs in single precision: capped, less its least entry, and scaled. */
function boundRow(lowerBound: LowerBound, out: Singles, row: i32): void {
  const columns = lowerBound.costs.columns;
  const cost = exactRow(lowerBound, row);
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
      const end = rows + 16 * pairs;
      do {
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
        rows += 16;
        panel += 32;
      } while (rows < end);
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
