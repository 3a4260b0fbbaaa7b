import { type CostForm, type DenseForm, denseForm, store, transposeForm } from "../../costs/forms.ts";
import { checkFeasible } from "../../exact/feasibility.ts";
import { blend, setTransposed } from "../../kernels/algebra.ts";
import type { Block, Workspace } from "../../kernels/workspace.ts";
import type { Orientation } from "../../plans/orientation.ts";
import type { Subproblem } from "./solver.ts";

/** Room for a subproblem's cost plus its prior, in the solver's orientation. */
export interface TotalCost {
  readonly prior: Block | undefined;
  set(cost: CostForm): DenseForm;
}

/** Refuses a prior whose forbidden pairs leave no plan. */
export function totalCost(workspace: Workspace, problem: Subproblem, orientation: Orientation): TotalCost {
  const weights = orientation.pair(problem.marginals);
  const matrix = workspace.matrix(weights.rows.length, weights.columns.length);
  const prior = problem.prior && orientation.upload(workspace, problem.prior.matrix);
  if (problem.prior && prior)
    checkFeasible(problem.prior.name, prior, weights, orientation.relaxation(problem.relaxation));
  return {
    prior,
    set(cost: CostForm): DenseForm {
      if (!orientation.flipped) store(matrix, cost);
      else if (cost.kind === "dense") setTransposed(matrix, cost.matrix);
      else store(matrix, transposeForm(cost));
      if (prior) blend(matrix, 1, prior, 1);
      return denseForm(matrix);
    },
  };
}
