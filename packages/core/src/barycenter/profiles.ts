import { emd } from "../linear/emd.ts";
import { rowOf, zeros } from "../matrix/dense.ts";
import { argsort } from "../matrix/sort.ts";
import type { DenseMatrix } from "../matrix/types.ts";
import type { Plan } from "../plans/plan.ts";

/** The most quantiles in a profile. */
const LEVELS = 32;

/**
 * A plan from a table's rows to a barycenter's that needs no plan between their columns. It compares each row's
 * profile, which is its entries in sorted order and so the same however the columns are shuffled.
 */
export function matchProfiles(
  table: DenseMatrix,
  rowWeights: Float64Array,
  columnWeights: Float64Array,
  barycenter: DenseMatrix,
): Plan {
  const levels = Math.min(LEVELS, Math.max(table.columns, barycenter.columns));
  const even = new Float64Array(barycenter.columns).fill(1 / barycenter.columns);
  const [x, y] = [profilesOf(table, columnWeights, levels), profilesOf(barycenter, even, levels)];
  return emd({ x, y }, { rowWeights }).plan;
}

/** Each row's sorted entries, averaged within `levels` stretches of equal weight, and scaled by 1 / `levels`. */
function profilesOf(table: DenseMatrix, weights: Float64Array, levels: number): DenseMatrix {
  const profiles = zeros(table.rows, levels);
  for (let i = 0; i < table.rows; i++) {
    const [row, profile] = [rowOf(table, i), rowOf(profiles, i)];
    let [level, room] = [0, 1 / levels];
    for (const column of argsort(row)) {
      let left = weights[column];
      for (; left > room && level < levels - 1; room = 1 / levels) {
        profile[level++] += room * row[column];
        left -= room;
      }
      profile[level] += left * row[column];
      room -= left;
    }
  }
  return profiles;
}
