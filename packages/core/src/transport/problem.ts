import type { InputError } from "../error.ts";
import type { EntropicSettings } from "../linear/entropic.ts";
import { Orientation } from "../linear/orientation.ts";
import type { CostLine, OrientedProblem } from "../linear/potentials.ts";
import { readMarginals } from "../linear/problem.ts";
import { type Axis, isBalanced, type Relaxation } from "../linear/relaxation.ts";
import { entropicResult } from "../linear/sinkhorn-arguments.ts";
import { Supports } from "../linear/support.ts";
import type { RelaxationOptions, SinkhornResult, WeightOptions } from "../linear/types.ts";
import type { EntropicCost, UnstoredCost } from "../linear/unstored.ts";
import { isSparse, transposeSparse } from "../matrix/sparse.ts";
import type { Marginals, SparseMatrix } from "../matrix/types.ts";
import { type Plan, StoredPlan } from "../plan.ts";
import { decodePlan, encodePlan } from "../plans/encoding.ts";

/** The arguments of `emd` and `sinkhorn` with a cost that is not dense, and their conversion to the solvers' form and back. */
export class UnstoredProblem implements OrientedProblem {
  readonly weights: Marginals;
  readonly supports: Supports;
  readonly orientation: Orientation;
  readonly marginals: Marginals;
  readonly relaxation: Relaxation;
  /** The costs of the pairs with weight, the longer side first. */
  readonly oriented: UnstoredCost;
  private readonly cost: UnstoredCost;

  constructor(cost: UnstoredCost, options: WeightOptions & RelaxationOptions) {
    const { weights, relaxation } = readMarginals(options, cost.rows, cost.columns);
    this.cost = cost;
    this.weights = isBalanced(relaxation) ? cost.balance(weights) : weights;
    this.supports = Supports.of(this.weights);
    this.orientation = Orientation.tall(this.supports.marginals);
    this.marginals = this.orientation.pair(this.supports.marginals);
    this.relaxation = this.orientation.relaxation(relaxation);
    const restricted = cost.restrict(this.supports);
    this.oriented = this.orientation.flipped ? restricted.transpose() : restricted;
  }

  line(axis: Axis, index: number): CostLine {
    return this.cost.line(axis, index);
  }

  /** Why no plan is feasible, if the cost can tell. */
  infeasibility(): InputError | undefined {
    return this.cost.infeasibility(this.weights, this.orientation.relaxation(this.relaxation));
  }

  toPlan(plan: SparseMatrix): Plan {
    return new StoredPlan(this.supports.expand(this.orientation.flipped ? transposeSparse(plan) : plan));
  }

  /** This and `solveEntropically` need a cost that `readCostForm` chose for the entropic solver. */
  sample(): Float64Array {
    return (this.oriented as EntropicCost).sample();
  }

  solveEntropically(epsilon: number, settings: EntropicSettings, start?: Float64Array): SinkhornResult {
    const { marginals, relaxation, orientation } = this;
    const error = this.infeasibility();
    if (error) throw error;
    const task = { marginals, relaxation, epsilon, settings, start };
    const solution = (this.oriented as EntropicCost).solveEntropically(task);
    const found = solution.plan;
    const plan = isSparse(found)
      ? this.toPlan(found)
      : decodePlan(
          encodePlan(
            orientation.plan({ kind: "tiled", factors: found, marginals: solution.marginals }),
            this.supports,
          ),
        );
    return entropicResult(this, { ...solution, plan });
  }
}
