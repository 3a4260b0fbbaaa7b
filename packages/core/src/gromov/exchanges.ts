import { sparseFromEntries } from "../matrix/sparse.ts";
import type { SparseMatrix } from "../matrix/types.ts";

/** Each plan that differs from this one by an exchange: two of its pairs swap columns, for as much mass as they can. */
export function* exchangesOf(plan: SparseMatrix): Generator<SparseMatrix> {
  const { rowStarts, columnIndices, values } = plan;
  const rows = Array.from(values, (_, entry) => rowStarts.findIndex((start) => start > entry) - 1);
  for (let first = 0; first < values.length; first++) {
    for (let second = first + 1; second < values.length; second++) {
      const [i, j, k, l] = [rows[first], columnIndices[first], rows[second], columnIndices[second]];
      if (i === k || j === l) continue;
      const mass = Math.min(values[first], values[second]);
      yield sparseFromEntries(
        plan.rows,
        plan.columns,
        [...rows, i, k, i, k],
        [...columnIndices, j, l, l, j],
        [...values, -mass, -mass, mass, mass],
      );
    }
  }
}
