import { type CostForm, type DenseForm, denseForm, store, transposeForm } from "../../costs/forms.ts";
import { checkFeasible } from "../../exact/feasibility.ts";
import { blend, setTransposed } from "../../kernels/algebra.ts";
import type { Block, Workspace } from "../../kernels/workspace.ts";
import type { Orientation } from "../../plans/orientation.ts";
import type { Subproblem } from "./subproblem.ts";

/** Room for a subproblem's cost plus its prior, in the solver's orientation. */
export class TotalCost {
  readonly matrix: Block;
  readonly prior: Block | undefined;
  private readonly flipped: boolean;

  /** Refuses a prior whose forbidden pairs leave no plan. */
  constructor(workspace: Workspace, { marginals, relaxation, prior }: Subproblem, orientation: Orientation) {
    const weights = orientation.pair(marginals);
    this.flipped = orientation.flipped;
    this.matrix = workspace.matrix(weights.rows.length, weights.columns.length);
    if (!prior) return;
    this.prior = orientation.upload(workspace, prior.matrix);
    checkFeasible(prior.name, this.prior, weights, orientation.relaxation(relaxation));
  }

  set(cost: CostForm): DenseForm {
    const { matrix, prior } = this;
    if (!this.flipped) store(matrix, cost);
    else if (cost.kind === "dense") setTransposed(matrix, cost.matrix);
    else store(matrix, transposeForm(cost));
    if (prior) blend(matrix, 1, prior, 1);
    return denseForm(matrix);
  }
}
