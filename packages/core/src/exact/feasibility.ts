import { costOf, DENSE, denseForm } from "../costs/forms.ts";
import { inputError, named } from "../error.ts";
import { extremes } from "../kernels/algebra.ts";
import type { Block } from "../kernels/workspace.ts";
import { holds, type Relaxation } from "../marginals/relaxation.ts";
import { AXES, type Marginals } from "../matrix/types.ts";
import { infeasible } from "./capping.ts";
import { createSimplex } from "./create.ts";

/**
 * Refuses costs whose infinite entries leave no plan. A balanced or a partial problem needs a plan on the finite entries,
 * which exact transport on a 0/1 cost finds or rules out. An unbalanced one needs only a finite entry in each line that
 * is held: any other line with nowhere to go is dropped.
 */
export function checkFeasible(name: string, cost: Block, weights: Marginals, relaxation: Relaxation): void {
  const { least, greatest } = extremes(cost);
  if (greatest < Infinity) return;
  const { workspace, rows, columns } = cost;
  const { rho, mass } = relaxation;
  workspace.scoped(() => {
    const matrix = workspace.matrix(rows, columns);
    const [forbidden, costs] = [matrix.data, cost.data];
    const open = { rows: new Uint8Array(rows), columns: new Uint8Array(columns) };
    for (let k = 0; k < costs.length; k++) {
      forbidden[k] = costs[k] === Infinity ? 1 : 0;
      if (forbidden[k] === 0) open.rows[Math.floor(k / columns)] = open.columns[k % columns] = 1;
    }
    if (least === Infinity || AXES.some((axis) => holds(relaxation, axis) && open[axis].includes(0)))
      throw infeasible(name);
    if (rho) return;
    const stored = denseForm(matrix);
    const solver = createSimplex(workspace, weights, DENSE, mass);
    solver.solve(stored);
    const stranded = costOf(stored, solver.plan());
    if (stranded === 0) return;
    if (mass === undefined) throw infeasible(name);
    const [asked, most] = [mass, mass - stranded].map((amount) => Number(amount.toPrecision(12)));
    throw inputError`no feasible plan: ${named("mass")} is ${asked}, but the Infinity entries of ${named(name)} let only ${most} move`;
  });
}
