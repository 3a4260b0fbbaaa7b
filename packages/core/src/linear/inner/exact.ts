import {
  type CostForm,
  type CostShape,
  costOf,
  DENSE,
  type FactoredForm,
  transposeForm,
} from "../../costs/forms.ts";
import { createSimplex } from "../../exact/create.ts";
import { allocateEntries } from "../../kernels/algebra.ts";
import type { Workspace } from "../../kernels/workspace.ts";
import { isBalanced } from "../../marginals/relaxation.ts";
import { type Coupling, marginalsOf, northWestCorner } from "../../plans/coupling.ts";
import { Orientation } from "../../plans/orientation.ts";
import type { InnerSolver, Step, Subproblem } from "./solver.ts";
import { totalCost } from "./total-cost.ts";

/** The inner solver without entropy: the network simplex, balanced or partial. */
export function exactSolver(workspace: Workspace, problem: Subproblem, shape: CostShape): InnerSolver {
  const { marginals: weights, prior, relaxation } = problem;
  const [rows, columns] = [weights.rows.length, weights.columns.length];
  const plain = !prior && isBalanced(relaxation);
  // Only a plain problem's costs are read in the form in which they come. The sparse simplex turns a wide one by itself.
  const direct = plain && (shape.rank > 0 || shape.sparse);
  const orientation = direct && shape.sparse ? new Orientation(false) : Orientation.tall(weights);
  const total = direct ? undefined : totalCost(workspace, problem, orientation);
  const simplex = createSimplex(workspace, orientation.pair(weights), total ? DENSE : shape, relaxation.mass);
  const corner = allocateEntries(workspace, rows + columns);

  function findPlan(cost: CostForm): Coupling {
    if (plain && cost.kind === "factored" && cost.sorted)
      return northWestCorner(corner, weights, cost.sorted);
    if (total) simplex.solve(total.set(cost));
    else simplex.solve(orientation.flipped ? transposeForm(cost as FactoredForm) : cost);
    return orientation.plan(simplex.plan());
  }
  return {
    problem,
    reset: () => simplex.restore(),
    solve(cost: CostForm): Step {
      const plan = findPlan(cost);
      const marginals = isBalanced(relaxation) ? weights : marginalsOf(plan, rows, columns);
      const [value, penalty] = [costOf(cost, plan), problem.penaltyOf(plan)];
      return { plan, marginals, value, penalty, status: "converged" };
    },
  };
}
