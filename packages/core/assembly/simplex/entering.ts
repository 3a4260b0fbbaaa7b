// The choice of the arc that enters the basis.
import { STRATA } from "./lower-bound";
import { pivot } from "./pivot";
import { leastListed, Shortlist } from "./shortlist";
import { refreshPotentials } from "./tree";

/** Pivots on listed arcs until none improves the plan, or `limit` times. Returns the number of pivots. */
export function improve(list: Shortlist, block: i32, limit: i32): i32 {
  let pivots = 0;
  while (pivots < limit && pivotOnce(list, block)) pivots++;
  refreshPotentials(list.tree, list.lowerBound.costs);
  return pivots;
}

/**
 * Block search: takes the best arc of the next `block` rows, or the first one after them. Gains that differ by rounding
 * alone count as tied, so that the same pivots are made in any units.
 */
function pivotOnce(list: Shortlist, block: i32): bool {
  const tree = list.tree;
  const rows = tree.rows;
  const potential = tree.potential;
  const rounding = tree.tolerance / 2;
  let best = 0.0;
  let bestRow = -1;
  let row = list.cursor;
  for (let seen = 0; seen < rows && (seen < block || bestRow < 0); seen++) {
    const gain =
      leastListed(list.columns.from(row * STRATA), list.costs.from(row * STRATA), potential) -
      tree.threshold(row);
    if (gain < best) {
      best = gain - rounding;
      bestRow = row;
    }
    row = row + 1 === rows ? 0 : row + 1;
  }
  list.cursor = row;
  if (bestRow < 0) return false;

  const columns = list.columns.from(bestRow * STRATA);
  const costs = list.costs.from(bestRow * STRATA);
  const least = leastListed(columns, costs, potential);
  let slot = 0;
  while (slot < STRATA - 1 && costs[slot] - potential[columns[slot]] > least + rounding) slot++;
  pivot(tree, bestRow, columns[slot], costs[slot]);
  return true;
}
