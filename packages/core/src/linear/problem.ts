import { balanceBlocks } from "../costs/blocks.ts";
import type { Cost } from "../costs/cost.ts";
import { type CostForm, mayForbid } from "../costs/forms.ts";
import { Layout } from "../costs/layout.ts";
import { inputError, named } from "../error.ts";
import { checkFeasible } from "../exact/feasibility.ts";
import { checkPairs } from "../exact/sparse/feasibility.ts";
import { type RelaxationOptions, readMarginals, type WeightOptions } from "../input/weights.ts";
import type { Workspace } from "../kernels/workspace.ts";
import { isBalanced, type Relaxation } from "../marginals/relaxation.ts";
import type { Marginals } from "../matrix/types.ts";
import { createRandom } from "../random.ts";
import type { Status } from "../status.ts";

const SAMPLED_PAIRS = 2 ** 16;
const SAMPLED_ROWS = 15;

/** The checked cost and weights of `emd` or `sinkhorn`. All but `cost` is as the solvers see it. */
export class LinearProblem {
  readonly workspace: Workspace;
  readonly cost: Cost;
  readonly layout: Layout;
  readonly form: CostForm;
  readonly marginals: Marginals;
  readonly relaxation: Relaxation;

  constructor(workspace: Workspace, cost: Cost, options: WeightOptions & RelaxationOptions) {
    const { weights, relaxation } = readMarginals(options, cost.rows, cost.columns);
    const layout = new Layout(weights);
    this.workspace = workspace;
    this.cost = cost;
    this.form = cost.load(workspace, layout);
    const balanced = isBalanced(relaxation) && mayForbid(this.form) ? balanceBlocks(cost, weights) : weights;
    // Balancing may rescale the weights, but keeps the same positions.
    this.layout = balanced === weights ? layout : new Layout(balanced);
    this.marginals = this.layout.marginals;
    this.relaxation = layout.orientation.relaxation(relaxation);
  }

  sample(): Float64Array {
    return sampleCosts(this.cost, this.form, this.layout);
  }

  /** Refuses forbidden pairs that leave no plan, and says why. */
  checkFeasible(): void {
    const { form, layout, marginals, relaxation } = this;
    if (!mayForbid(form)) return;
    if (form.kind === "dense") checkFeasible("cost", form.matrix, marginals, relaxation);
    if (form.kind === "sparse")
      checkPairs(
        layout.orientation.sparse(form.matrix),
        layout.supports,
        layout.orientation.relaxation(relaxation),
      );
  }

  /** Withdraws "converged" if the rounding of factors shows beside both `scale` and the gap between a row's best costs. */
  unlessBlurred(status: Status, loop: string, scale: number): Status {
    const { form, layout, cost } = this;
    if (status !== "converged" || form.kind !== "factored") return status;
    const { left, right, noise = 0 } = form;
    if (noise <= 1e-6 * scale) return status;
    const gaps = Float64Array.from({ length: SAMPLED_ROWS }, (_, k) => {
      const row = Math.floor((k * left.rows) / SAMPLED_ROWS);
      const costs = new Float64Array(right.rows).map((_, j) => layout.entry(cost, row, j)).sort();
      return (costs.find((entry) => entry > costs[0]) ?? Infinity) - costs[0];
    });
    return noise <= 1e-6 * gaps.sort()[SAMPLED_ROWS >> 1]
      ? status
      : { loop, reason: "precision", residual: noise };
  }
}

/** The stored costs or, of factors, a large sample. Valid until the next allocation. */
export function sampleCosts(cost: Cost, form: CostForm, layout: Layout): Float64Array {
  if (form.kind !== "factored") return form.kind === "dense" ? form.matrix.data : form.matrix.values;
  const { integer } = createRandom(0);
  return new Float64Array(SAMPLED_PAIRS).map(() =>
    layout.entry(cost, integer(form.left.rows), integer(form.right.rows)),
  );
}

/** Refuses a value that has overflowed. */
export function checkValue(value: number): number {
  if (Number.isFinite(value)) return value;
  throw inputError`the plan's total ${named("cost")} is too large for double precision; rescale the costs or the weights`;
}
