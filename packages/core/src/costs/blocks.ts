import { FORBIDDING } from "../input/matrix.ts";
import { WEIGHT_ROUNDING } from "../input/weights.ts";
import type { Marginals } from "../matrix/types.ts";
import type { Cost } from "./cost.ts";

/**
 * Forbidden pairs can split a problem into blocks that exchange no mass, and then each block's totals must agree.
 * If none differ by more than single-precision rounding, rescales each block's columns so that they do.
 */
export function balanceBlocks(cost: Cost, marginals: Marginals): Marginals {
  const { rows, columns } = cost;
  // Union-find over the rows, then the columns.
  const parents = new Int32Array(rows + columns);
  for (let node = 0; node < parents.length; node++) parents[node] = node;
  function blockOf(start: number): number {
    let node = start;
    for (; parents[node] !== node; node = parents[node]) parents[node] = parents[parents[node]];
    return node;
  }
  for (let i = 0; i < rows; i++) {
    const { indices, values: costs } = cost.line("rows", i);
    for (let k = 0; k < costs.length; k++) {
      const j = indices ? indices[k] : k;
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
