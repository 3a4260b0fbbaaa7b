import { type CheckedCost, FORBIDDING } from "../input/matrix.ts";
import { WEIGHT_ROUNDING } from "../input/weights.ts";
import { isSparse } from "../matrix/sparse.ts";
import type { Marginals, SparseMatrix } from "../matrix/types.ts";

/**
 * Forbidden pairs can split a problem into blocks that exchange no mass, and then each block's totals must agree.
 * If none differ by more than single-precision rounding, rescales each block's columns so that they do.
 * A sparse cost forbids the pairs that it lacks.
 */
export function balanceBlocks(cost: CheckedCost | SparseMatrix, marginals: Marginals): Marginals {
  if (!isSparse(cost) && !cost.forbids) return marginals;
  const { rows, columns } = cost;
  // Union-find over the rows, then the columns.
  const parents = Int32Array.from({ length: rows + columns }, (_, node) => node);
  function blockOf(start: number): number {
    let node = start;
    for (; parents[node] !== node; node = parents[node]) parents[node] = parents[parents[node]];
    return node;
  }
  const [costs, sparse] = isSparse(cost) ? [cost.values, cost] : [cost.data];
  for (let i = 0; i < rows; i++) {
    const [start, end] = sparse ? sparse.rowStarts.subarray(i, i + 2) : [i * columns, (i + 1) * columns];
    for (let k = start; k < end; k++) {
      const j = sparse ? sparse.columnIndices[k] : k - start;
      const open = costs[k] < FORBIDDING && marginals.rows[i] > 0 && marginals.columns[j] > 0;
      if (open) parents[blockOf(rows + j)] = blockOf(i);
    }
  }
  const [supply, demand] = [new Float64Array(rows + columns), new Float64Array(rows + columns)];
  for (let i = 0; i < rows; i++) supply[blockOf(i)] += marginals.rows[i];
  for (let j = 0; j < columns; j++) demand[blockOf(rows + j)] += marginals.columns[j];
  const mismatch = supply.reduce(
    (most, mass, block) => Math.max(most, mass === demand[block] ? 0 : Math.abs(mass / demand[block] - 1)),
    0,
  );
  // The solvers absorb a mismatch in the last bits by themselves.
  if (mismatch < 1e-13 || mismatch > WEIGHT_ROUNDING) return marginals;
  const rescaled = marginals.columns.map(
    (weight, j) => weight && (weight * supply[blockOf(rows + j)]) / demand[blockOf(rows + j)],
  );
  return { rows: marginals.rows, columns: rescaled };
}
