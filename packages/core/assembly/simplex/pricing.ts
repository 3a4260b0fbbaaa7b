import { array, create, Doubles, Integers, Singles, View } from "../memory";
import { threads } from "../thread";
import { markComputed, STRATA, STRIP } from "./lower-bound";
import { leastListed, listRow, Shortlist, saltAfter, scalePotentials } from "./shortlist";

/** Eight times the rounding error of a single-precision number. */
export const SINGLE_ROUNDING: f32 = 1.0 / 2097152;

/**
 * A pass over all costs, which renews the shortlist. It has three steps: `beginPass`, then `listCheapest` or `price` on
 * all strips of rows, then `endPass` or `endPricing`.
 *
 * Pricing also checks a row's unlisted arcs, unless over an eighth of the rows before it can improve the plan: only
 * the last pass must be a proof. A part that does not begin at row 0 knows only some of those rows, and so may check
 * too many. `endPricing` takes such checks back, which gives the same list however the rows were divided.
 */
@unmanaged
export class Pass {
  list: Shortlist;
  /** The potentials' mean, and the size of the largest in the lower bound's units. */
  mean: f64;
  reach: f32;
  /** Row → its least reduced cost if that is negative, and otherwise 0. */
  gains: Doubles;
  /** Strip → the number of its rows that can improve the plan without a check, or 0 until that is known. */
  counts: Integers;
  /** Row → whether its check may have to be taken back, and its listed arcs before that check. */
  tentative: View<bool>;
  uncheckedColumns: Integers;
  uncheckedCosts: Doubles;
}

export function createPass(list: Shortlist): Pass {
  const pass = create<Pass>();
  const rows = list.tree.rows;
  pass.list = list;
  pass.gains = array<f64>(rows);
  pass.counts = array<i32>(rows / STRIP + 1);
  pass.tentative = array<bool>(rows);
  pass.uncheckedColumns = array<i32>(threads > 1 ? rows * STRATA : 0);
  pass.uncheckedCosts = array<f64>(threads > 1 ? rows * STRATA : 0);
  return pass;
}

export function beginPass(pass: Pass): void {
  const list = pass.list;
  let reach: f32 = 0;
  pass.mean = scalePotentials(list, list.tree.potential);
  for (let j = 0; j < list.tree.columns; j++) reach = max(reach, abs(list.scaledPotentials[j]));
  pass.reach = reach;
  pass.counts.clear(list.tree.rows / STRIP + 1);
  pass.tentative.clear(list.tree.rows);
}

export function endPass(pass: Pass): void {
  const list = pass.list;
  list.salt = saltAfter(list.salt, list.tree.rows);
  list.current = true;
  markComputed(list.lowerBound);
}

/** Lists the arcs that are cheapest under the potentials, which need not be those of the present costs. */
export function listCheapest(first: i32, last: i32, pass: Pass): void {
  const list = pass.list;
  let salt = saltAfter(list.salt, first * STRIP);
  for (let i = first * STRIP; i < min(last * STRIP, list.tree.rows); i++) {
    salt = saltAfter(salt, 1);
    listRow(list, i, list.lowerBound.row(i), 0, salt);
  }
}

/** Lists the arcs of least reduced cost. */
export function price(first: i32, last: i32, pass: Pass): void {
  const list = pass.list;
  const tree = list.tree;
  const lowerBound = list.lowerBound;
  let salt = saltAfter(list.salt, first * STRIP);
  let violated = 0;
  for (let strip = 0; strip < first; strip++) violated += pass.counts[strip];
  for (let i = first * STRIP; i < min(last * STRIP, tree.rows); i++) {
    const values = lowerBound.row(i);
    const columns = list.columns.from(i * STRATA);
    const costs = list.costs.from(i * STRATA);
    const threshold = tree.threshold(i);
    const level = f32((tree.rowPotential(i) + pass.mean - lowerBound.rowOffsets[i]) * lowerBound.scale);
    salt = saltAfter(salt, 1);
    listRow(list, i, values, level, salt);
    let least = leastListed(columns, costs, tree.potential);
    if (least < threshold) {
      pass.counts[i / STRIP]++;
      violated++;
    } else if (8 * violated <= i) {
      if (first > 0) {
        pass.tentative[i] = true;
        copyArcs(pass.uncheckedColumns, pass.uncheckedCosts, list.columns, list.costs, i);
      }
      checkRow(list, i, values, level + SINGLE_ROUNDING * (abs(level) + pass.reach) + 1e-36);
      least = leastListed(columns, costs, tree.potential);
      if (first === 0 && least < threshold) violated++;
    }
    pass.gains[i] = least < threshold ? least - threshold : 0;
  }
}

/**
 * Returns the most negative reduced cost found. A result of 0 proves the basis optimal: every arc was either ruled out by
 * its lower bound or computed exactly.
 */
export function endPricing(pass: Pass): f64 {
  const list = pass.list;
  let worst = 0.0;
  for (let i = 0, violated = 0; i < list.tree.rows; i++) {
    if (pass.tentative[i] && 8 * violated > i) {
      copyArcs(list.columns, list.costs, pass.uncheckedColumns, pass.uncheckedCosts, i);
    } else if (pass.gains[i] < 0) {
      violated++;
      worst = min(worst, pass.gains[i]);
    }
  }
  endPass(pass);
  return worst;
}

function copyArcs(
  columns: Integers,
  costs: Doubles,
  fromColumns: Integers,
  fromCosts: Doubles,
  row: i32,
): void {
  for (let k = row * STRATA; k < (row + 1) * STRATA; k += 4) {
    columns.setLanes(k, fromColumns.lanes(k));
    costs.setLanes(k, fromCosts.lanes(k));
    costs.setLanes(k + 2, fromCosts.nextLanes(k));
  }
}

/** Computes exactly each arc of a row that the lower bound cannot rule out, and lists it if it is its stratum's best. */
function checkRow(list: Shortlist, row: i32, values: Singles, limit: f32): void {
  const limits = f32x4.splat(limit);
  const scaledPotentials = list.scaledPotentials;
  const potential = list.tree.potential;
  const stride = list.lowerBound.stride;
  let j = 0;
  do {
    const first = i16x8.narrow_i32x4_s(
      mayImprove(values, scaledPotentials, j, limits),
      mayImprove(values, scaledPotentials, j + 4, limits),
    );
    const second = i16x8.narrow_i32x4_s(
      mayImprove(values, scaledPotentials, j + 8, limits),
      mayImprove(values, scaledPotentials, j + 12, limits),
    );
    for (
      let candidates = i8x16.bitmask(i8x16.narrow_i16x8_s(first, second));
      candidates !== 0;
      candidates &= candidates - 1
    ) {
      const column = j + ctz(candidates);
      const slot = row * STRATA + ctz(candidates);
      if (column === list.columns[slot]) continue;
      const cost = list.lowerBound.costs.entry(row, column);
      if (cost - potential[column] < list.costs[slot] - potential[list.columns[slot]]) {
        list.columns[slot] = column;
        list.costs[slot] = cost;
      }
    }
    j += STRATA;
  } while (j < stride);
}

/** Which of four arcs may have a negative reduced cost, by their lower bounds. */
function mayImprove(values: Singles, scaledPotentials: Singles, j: i32, limits: v128): v128 {
  return f32x4.le(f32x4.sub(values.lanes(j), scaledPotentials.lanes(j)), limits);
}
