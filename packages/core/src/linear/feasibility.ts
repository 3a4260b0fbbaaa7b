import { extremes } from "../kernels/algebra.ts";
import type { Block } from "../kernels/workspace.ts";
import type { Marginals } from "../matrix/types.ts";
import { costOf } from "./cost.ts";
import { ExactSolver, infeasible } from "./exact.ts";

/**
 * Refuses costs whose infinite entries leave no plan. Fixed marginals need a plan on the finite entries, which exact
 * transport on a 0/1 cost finds or rules out; free marginals need only one finite entry in each row and column.
 */
export function checkFeasible(name: string, cost: Block, marginals: Marginals, balanced: boolean): void {
  if (extremes(cost).greatest < Infinity) return;
  const { workspace, rows, columns } = cost;
  const feasible = workspace.scoped(() => {
    const matrix = workspace.matrix(rows, columns);
    const [forbidden, costs] = [matrix.data, cost.data];
    const [openRows, openColumns] = [new Uint8Array(rows), new Uint8Array(columns)];
    for (let k = 0; k < costs.length; k++) {
      forbidden[k] = costs[k] === Infinity ? 1 : 0;
      if (forbidden[k] === 0) openRows[Math.floor(k / columns)] = openColumns[k % columns] = 1;
    }
    if (openRows.includes(0) || openColumns.includes(0)) return false;
    if (!balanced) return true;
    const solver = new ExactSolver(workspace, marginals, 0);
    solver.solve({ kind: "stored", matrix });
    return costOf({ kind: "stored", matrix }, solver.plan()) === 0;
  });
  if (!feasible) throw infeasible(name);
}
