import { type CostForm, costOf, denseForm, type FactoredForm } from "../../costs/forms.ts";
import { ENTROPIC_DEFAULTS, type ScaledProblem, Sinkhorn } from "../../entropic/sinkhorn.ts";
import { DenseKernel } from "../../kernels/gibbs/dense.ts";
import type { GibbsFactors } from "../../kernels/gibbs/factors.ts";
import type { GibbsKernel } from "../../kernels/gibbs/kernel.ts";
import { type FactorBlocks, TiledKernel } from "../../kernels/gibbs/tiled.ts";
import type { Block, Workspace } from "../../kernels/workspace.ts";
import { isBalanced } from "../../marginals/relaxation.ts";
import { Orientation } from "../../plans/orientation.ts";
import type { InnerSolver, Step } from "./solver.ts";
import type { Subproblem } from "./subproblem.ts";
import { TotalCost } from "./total-cost.ts";

/** A relaxed descent's value moves with its inner solves' errors, which must stay below its own tolerance. */
const RELAXED_ACCURACY = { ...ENTROPIC_DEFAULTS, tolerance: 1e-10 };

/** An inner solver by matrix scaling, which can also take penalties on the marginals, given in its own orientation. */
export interface ScalingSolver extends InnerSolver {
  readonly orientation: Orientation;
  solve(cost: CostForm, scaled?: ScaledProblem): Step;
}

/** The inner solver with entropy, balanced or partial, on a stored kernel. */
export class EntropicSolver implements ScalingSolver {
  readonly problem: Subproblem;
  readonly orientation: Orientation;
  private readonly total: TotalCost;
  private readonly sinkhorn: Sinkhorn;
  /** Room for the plan in the caller's orientation. */
  private readonly transposedPlan: Block | undefined;

  constructor(workspace: Workspace, problem: Subproblem) {
    this.problem = problem;
    this.orientation = Orientation.tall(problem.marginals);
    this.total = new TotalCost(workspace, problem, this.orientation);
    const { rows, columns } = this.total.matrix;
    if (this.orientation.flipped) this.transposedPlan = workspace.matrix(columns, rows);
    this.sinkhorn = createSinkhorn(new DenseKernel(workspace, rows, columns), problem, this.orientation);
  }

  solve(cost: CostForm, scaled?: ScaledProblem): Step {
    const { total, orientation } = this;
    const solution = this.sinkhorn.solve(total.set(cost).matrix, this.problem.epsilon, scaled);
    const dense = { kind: "dense", matrix: solution.plan } as const;
    const prior = total.prior ? costOf(denseForm(total.prior), dense) : 0;
    const plan = orientation.plan(dense, this.transposedPlan);
    const value = solution.value - prior;
    return {
      plan,
      marginals: orientation.pair(solution.marginals),
      // Price the plan directly if the prior is far larger than the cost, since the difference then has few good digits.
      value: Math.abs(prior) > 1e4 * Math.abs(value) ? costOf(cost, plan) : value,
      penalty: prior + solution.entropy,
      status: solution.status,
      logBestMass: solution.logBestMass,
    };
  }

  reset(): void {
    this.sinkhorn.restore();
  }
}

/** The same for factored costs that are too large to store, without a prior. Its plans are kept as their formula. */
export class TiledSolver implements ScalingSolver {
  readonly problem: Subproblem;
  readonly orientation: Orientation;
  private readonly sinkhorn: Sinkhorn<FactorBlocks, GibbsFactors>;

  constructor(workspace: Workspace, problem: Subproblem, rank: number) {
    this.problem = problem;
    this.orientation = Orientation.tall(problem.marginals);
    const { rows, columns } = this.orientation.pair(problem.marginals);
    this.sinkhorn = createSinkhorn(
      new TiledKernel(workspace, rows.length, columns.length, rank),
      problem,
      this.orientation,
    );
  }

  solve(cost: FactoredForm, scaled?: ScaledProblem): Step {
    const { orientation } = this;
    const factors = orientation.flipped ? { left: cost.right, right: cost.left } : cost;
    const solution = this.sinkhorn.solve(factors, this.problem.epsilon, scaled);
    const { marginals, value, entropy, status, logBestMass } = solution;
    const plan = orientation.plan({ kind: "tiled", factors: solution.plan, marginals });
    return { plan, marginals: orientation.pair(marginals), value, penalty: entropy, status, logBestMass };
  }

  reset(): void {
    this.sinkhorn.restore();
  }
}

function createSinkhorn<C, P>(
  kernel: GibbsKernel<C, P>,
  { marginals, relaxation }: Subproblem,
  orientation: Orientation,
): Sinkhorn<C, P> {
  const accuracy = isBalanced(relaxation) ? ENTROPIC_DEFAULTS : RELAXED_ACCURACY;
  return new Sinkhorn(kernel, orientation.pair(marginals), accuracy, orientation.relaxation(relaxation));
}
