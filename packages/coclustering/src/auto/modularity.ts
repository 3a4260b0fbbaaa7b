import type { SparseMatrix } from "@coot/core";
import { sparseFromEntries, sum } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import { rowTotals } from "@coot/geometry/internal";
import { type Clusters, poolRows } from "../blocks.ts";
import { asDistribution } from "../free/kl.ts";

/**
 * Bipartite modularity, with each column in the row cluster that suits it best: Σ_j max_k (p_kj − p_k· p_·j), where p_kj
 * is the share of x's total in row cluster k and column j. It is 0 for one cluster.
 */
export function modularity(x: SparseMatrix, rows: Clusters): number {
  const clusters = rows.sizes.length;
  const p = asDistribution(x);
  const { data } = poolRows(p, rows);
  const masses = new Float64Array(clusters);
  rowTotals(p).forEach((mass, i) => {
    masses[rows.groups[i]] += mass;
  });
  let total = 0;
  for (let j = 0; j < x.columns; j++) {
    const column = data.subarray(j * clusters, (j + 1) * clusters);
    const mass = sum(column);
    let best = 0;
    for (let k = 0; k < clusters; k++) best = Math.max(best, column[k] - masses[k] * mass);
    total += best;
  }
  return total;
}

/** x without its structure: each entry keeps its column and its value, and the entries swap rows at random. */
export function shuffleEntries(x: SparseMatrix, random: Random): SparseMatrix {
  const entryRows = new Int32Array(x.values.length);
  for (let i = 0; i < x.rows; i++) entryRows.fill(i, x.rowStarts[i], x.rowStarts[i + 1]);
  const shuffled = random.permutation(entryRows.length).map((k) => entryRows[k]);
  return sparseFromEntries(x.rows, x.columns, shuffled, x.columnIndices, x.values);
}
