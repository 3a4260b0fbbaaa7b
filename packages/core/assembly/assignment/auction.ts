import { array, Doubles, Integers } from "../memory";

const FREE = -1;
/** No bid lowers a potential by more than this many steps, so that a row with one choice does no harm. */
const LARGEST_BID: f64 = 256;

/**
 * One phase of Bertsekas's auction (1988) on a square sparse cost. A row without a column takes its best one, and lowers
 * that column's potential until the second best is better by `step`. Returns false if `budget` bids for each row do not
 * place them all. Only the potentials are kept: any will do as a start for augmenting paths.
 */
export function runAuction(
  potentials: Doubles,
  starts: Integers,
  indices: Integers,
  costs: Doubles,
  size: i32,
  step: f64,
  budget: i32,
): bool {
  const owners = array<i32>(size);
  let left = i64(budget) * size;
  for (let j = 0; j < size; j++) owners[j] = FREE;
  for (let first = 0; first < size; first++) {
    for (let row = first; row !== FREE; left--) {
      const column = bid(potentials, indices, costs, starts[row], starts[row + 1], step);
      if (column < 0 || left === 0) return false;
      const outbid = owners[column];
      owners[column] = row;
      row = outbid;
    }
  }
  return true;
}

/** Bids for the best of a row's entries, and returns its column; or −1 if there is none. */
function bid(potentials: Doubles, indices: Integers, costs: Doubles, start: i32, end: i32, step: f64): i32 {
  let best = f64x2.splat(Infinity);
  let second = best;
  let column = -1;
  // SIMD minima need no branch; only the first lane is used.
  for (let k = start; k < end; k++) {
    const value = f64x2.sub(v128.load64_zero(costs.at(k)), v128.load64_zero(potentials.at(indices[k])));
    column ^= (column ^ indices[k]) & i32x4.extract_lane(f64x2.lt(value, best), 0);
    second = f64x2.pmin(second, f64x2.pmax(value, best));
    best = f64x2.pmin(best, value);
  }
  const lead = f64x2.extract_lane(f64x2.sub(second, best), 0);
  if (column >= 0) potentials[column] -= min(lead, LARGEST_BID * step) + step;
  return column;
}
