import {
  type CostForm,
  type CostShape,
  costOf,
  DENSE,
  type FactoredForm,
  transposeForm,
} from "../../costs/forms.ts";
import { createSimplex } from "../../exact/create.ts";
import type { NetworkSimplex } from "../../exact/simplex.ts";
import { allocateEntries, type Entries } from "../../kernels/algebra.ts";
import type { Workspace } from "../../kernels/workspace.ts";
import { isBalanced } from "../../marginals/relaxation.ts";
import { type Coupling, marginalsOf, northWestCorner } from "../../plans/coupling.ts";
import { Orientation } from "../../plans/orientation.ts";
import type { InnerSolver, Step } from "./solver.ts";
import type { Subproblem } from "./subproblem.ts";
import { TotalCost } from "./total-cost.ts";

/** The inner solver without entropy: the network simplex, balanced or partial. */
export class ExactSolver implements InnerSolver {
  readonly problem: Subproblem;
  private readonly orientation: Orientation;
  private readonly simplex: NetworkSimplex;
  /** Absent if the simplex reads the costs in the form in which they come. */
  private readonly total: TotalCost | undefined;
  /** Room for a plan that sorting finds, if sorting can solve the problem. */
  private readonly corner: Entries | undefined;

  constructor(workspace: Workspace, problem: Subproblem, shape: CostShape) {
    const { marginals, prior, relaxation } = problem;
    const plain = !prior && isBalanced(relaxation);
    const direct = plain && (shape.rank > 0 || shape.sparse);
    this.problem = problem;
    // The sparse simplex turns a wide problem by itself.
    this.orientation = direct && shape.sparse ? new Orientation(false) : Orientation.tall(marginals);
    if (!direct) this.total = new TotalCost(workspace, problem, this.orientation);
    if (plain) this.corner = allocateEntries(workspace, marginals.rows.length + marginals.columns.length);
    this.simplex = createSimplex(
      workspace,
      this.orientation.pair(marginals),
      direct ? shape : DENSE,
      relaxation.mass,
    );
  }

  solve(cost: CostForm): Step {
    const { marginals: weights, relaxation } = this.problem;
    const plan = this.findPlan(cost);
    const marginals = isBalanced(relaxation)
      ? weights
      : marginalsOf(plan, weights.rows.length, weights.columns.length);
    return {
      plan,
      marginals,
      value: costOf(cost, plan),
      penalty: this.problem.penaltyOf(plan),
      status: "converged",
    };
  }

  reset(): void {
    this.simplex.restore();
  }

  private findPlan(cost: CostForm): Coupling {
    const { corner, total, orientation, simplex } = this;
    if (corner && cost.kind === "factored" && cost.sorted)
      return northWestCorner(corner, this.problem.marginals, cost.sorted);
    if (total) simplex.solve(total.set(cost));
    else simplex.solve(orientation.flipped ? transposeForm(cost as FactoredForm) : cost);
    return orientation.plan(simplex.plan());
  }
}
