import { type CheckedCost, FORBIDDING } from "../input/matrix.ts";
import { type Margins, ROUNDING } from "../input/weights.ts";

/**
 * Forbidden pairs can split a problem into blocks that exchange no mass, and then each block's totals must agree.
 * Rescales the columns of each block whose totals differ by no more than single-precision rounding.
 */
export function balanceBlocks(cost: CheckedCost, margins: Margins): Margins {
  if (!cost.forbids) return margins;
  const { rows, columns, data } = cost;
  // Union-find over the rows, then the columns.
  const parents = Int32Array.from({ length: rows + columns }, (_, node) => node);
  function blockOf(start: number): number {
    let node = start;
    for (; parents[node] !== node; node = parents[node]) parents[node] = parents[parents[node]];
    return node;
  }
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) {
      const open = data[i * columns + j] < FORBIDDING && margins.rows[i] > 0 && margins.columns[j] > 0;
      if (open) parents[blockOf(rows + j)] = blockOf(i);
    }
  }
  const [supply, demand] = [new Float64Array(rows + columns), new Float64Array(rows + columns)];
  for (let i = 0; i < rows; i++) supply[blockOf(i)] += margins.rows[i];
  for (let j = 0; j < columns; j++) demand[blockOf(rows + j)] += margins.columns[j];
  const rescaled = margins.columns.map((weight, j) => {
    const ratio = supply[blockOf(rows + j)] / demand[blockOf(rows + j)];
    // The solvers absorb a mismatch in the last bits by themselves.
    return Math.abs(ratio - 1) > 1e-13 && Math.abs(ratio - 1) <= ROUNDING ? weight * ratio : weight;
  });
  return { rows: margins.rows, columns: rescaled };
}
