import { Doubles, Singles } from "../memory";
import { STRATA } from "./lower-bound";
import { leastListed, listRow, Shortlist, scalePotentials } from "./shortlist";

/** Eight times the rounding error of a single-precision number. */
const SINGLE_ROUNDING: f32 = 1.0 / 2097152;

/** Lists the arcs that are cheapest under estimated potentials. */
export function listCheapest(list: Shortlist, potentials: Doubles): void {
  scalePotentials(list, potentials);
  for (let i = 0; i < list.tree.rows; i++) listRow(list, i, list.lowerBound.row(i), 0);
  list.current = true;
}

/**
 * One pass over all costs, which lists the arcs of least reduced cost. Returns the most negative one found.
 * A result of 0 proves the basis optimal: every arc was either ruled out by its lower bound or computed exactly.
 */
export function price(list: Shortlist): f64 {
  const tree = list.tree;
  const lowerBound = list.lowerBound;
  const mean = scalePotentials(list, tree.potential);
  let reach: f32 = 0;
  for (let j = 0; j < tree.columns; j++) reach = max(reach, abs(list.scaledPotentials[j]));
  let worst = 0.0;
  let violated = 0;
  for (let i = 0; i < tree.rows; i++) {
    const values = lowerBound.row(i);
    const columns = list.columns.from(i * STRATA);
    const costs = list.costs.from(i * STRATA);
    const threshold = tree.threshold(i);
    const level = f32((tree.rowPotential(i) + mean - lowerBound.rowOffsets[i]) * lowerBound.scale);
    listRow(list, i, values, level);
    let least = leastListed(columns, costs, tree.potential);
    // Check the unlisted arcs too, unless over an eighth of the rows so far can improve: only the last pass must be a proof.
    if (least >= threshold && 8 * violated <= i) {
      checkRow(list, i, values, level + SINGLE_ROUNDING * (abs(level) + reach) + 1e-36);
      least = leastListed(columns, costs, tree.potential);
    }
    if (least < threshold) {
      violated++;
      worst = min(worst, least - threshold);
    }
  }
  list.current = true;
  return worst;
}

/** Computes exactly each arc of a row that the lower bound cannot rule out, and lists it if it is its stratum's best. */
function checkRow(list: Shortlist, row: i32, values: Singles, limit: f32): void {
  const limits = f32x4.splat(limit);
  const scaledPotentials = list.scaledPotentials;
  const potential = list.tree.potential;
  for (let j = 0, stride = list.lowerBound.stride; j < stride; j += STRATA) {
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
  }
}

/** Which of four arcs may have a negative reduced cost, by their lower bounds. */
function mayImprove(values: Singles, scaledPotentials: Singles, j: i32, limits: v128): v128 {
  return f32x4.le(f32x4.sub(values.lanes(j), scaledPotentials.lanes(j)), limits);
}
