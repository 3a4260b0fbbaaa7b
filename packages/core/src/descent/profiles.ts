// Starts that do not depend on the order of rows or columns. A row's profile is its entries in sorted order.
import { Sorter } from "../kernels/staircase.ts";
import { withWorkspace } from "../kernels/workspace.ts";
import { emd } from "../linear/emd.ts";
import { rowOf, transpose, zeros } from "../matrix/dense.ts";
import type { DenseMatrix, Marginals } from "../matrix/types.ts";
import type { Plan } from "../plans/plan.ts";

/** The most quantiles in a profile. */
const LEVELS = 32;

/** The plan between two tables' rows that matches their profiles. `weights` are x's and total 1, and y's are uniform. */
export function matchProfiles(x: DenseMatrix, y: DenseMatrix, weights: Partial<Marginals> = {}): Plan {
  const levels = Math.min(LEVELS, Math.max(x.columns, y.columns));
  const points = { x: profilesOf(x, levels, weights.columns), y: profilesOf(y, levels) };
  return emd(points, { rowWeights: weights.rows }).plan;
}

/** Two starts for COOT, from the rows' profiles and from the columns'. The longer profiles tell more, and come first. */
export function* profileStarts(
  x: DenseMatrix,
  y: DenseMatrix,
  { rows, columns }: Partial<Marginals> = {},
): Iterable<{ samples: Plan } | { features: Plan }> {
  for (const byRows of x.rows < x.columns ? [true, false] : [false, true]) {
    if (byRows) yield { samples: matchProfiles(x, y, { rows, columns }) };
    else yield { features: matchProfiles(transpose(x), transpose(y), { rows: columns, columns: rows }) };
  }
}

/** Each row's sorted entries times their weights, summed within `levels` stretches of equal weight. */
function profilesOf(
  table: DenseMatrix,
  levels: number,
  weights: Float64Array = new Float64Array(table.columns).fill(1 / table.columns),
): DenseMatrix {
  const profiles = zeros(table.rows, levels);
  withWorkspace((workspace) => {
    const [sorter, row] = [new Sorter(workspace, table.columns), workspace.vector(table.columns)];
    const [entries, out] = [row.data, profiles.data];
    for (let i = 0; i < table.rows; i++) {
      entries.set(rowOf(table, i));
      const order = sorter.sort(row);
      for (let k = 0, level = 0, room = 1 / levels; k < order.length; k++) {
        let left = weights[order[k]];
        for (; left > room && level < levels - 1; room = 1 / levels) {
          out[i * levels + level++] += room * entries[order[k]];
          left -= room;
        }
        out[i * levels + level] += left * entries[order[k]];
        room -= left;
      }
    }
  });
  return profiles;
}
