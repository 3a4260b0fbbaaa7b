import { type CostForm, costOf, denseForm, type FactoredForm } from "../../costs/forms.ts";
import { ENTROPIC_DEFAULTS, type ScaledProblem, Sinkhorn } from "../../entropic/sinkhorn.ts";
import { DenseKernel } from "../../kernels/gibbs/dense.ts";
import type { GibbsKernel } from "../../kernels/gibbs/kernel.ts";
import { TiledKernel } from "../../kernels/gibbs/tiled.ts";
import type { Workspace } from "../../kernels/workspace.ts";
import { isBalanced } from "../../marginals/relaxation.ts";
import { Orientation } from "../../plans/orientation.ts";
import type { InnerSolver, Step, Subproblem } from "./solver.ts";
import { totalCost } from "./total-cost.ts";

/** A relaxed descent's value moves with its inner solves' errors, which must stay below its own tolerance. */
const RELAXED_ACCURACY = { ...ENTROPIC_DEFAULTS, tolerance: 1e-10 };

/** An inner solver by matrix scaling, which can also take penalties on the marginals, given in its own orientation. */
export interface ScalingSolver extends InnerSolver {
  readonly orientation: Orientation;
  solve(cost: CostForm, scaled?: ScaledProblem): Step;
}

/** The inner solver with entropy, balanced or partial, on a stored kernel. */
export function entropicSolver(workspace: Workspace, problem: Subproblem): ScalingSolver {
  const orientation = Orientation.tall(problem.marginals);
  const { rows, columns } = orientation.pair(problem.marginals);
  const total = totalCost(workspace, problem, orientation);
  const transposedPlan = orientation.flipped ? workspace.matrix(columns.length, rows.length) : undefined;
  const sinkhorn = sinkhornOn(new DenseKernel(workspace, rows.length, columns.length), problem, orientation);
  return {
    problem,
    orientation,
    reset: () => sinkhorn.restore(),
    solve(cost: CostForm, scaled?: ScaledProblem): Step {
      const solution = sinkhorn.solve(total.set(cost).matrix, problem.epsilon, scaled);
      const { marginals, entropy, status, logBestMass } = solution;
      const dense = { kind: "dense", matrix: solution.plan } as const;
      const prior = total.prior ? costOf(denseForm(total.prior), dense) : 0;
      const plan = orientation.plan(dense, transposedPlan);
      const difference = solution.value - prior;
      // Price the plan directly if the prior is far larger than the cost, since the difference then has few good digits.
      const value = Math.abs(prior) > 1e4 * Math.abs(difference) ? costOf(cost, plan) : difference;
      const penalty = prior + entropy;
      return { plan, marginals: orientation.pair(marginals), value, penalty, status, logBestMass };
    },
  };
}

/** The same for factored costs that are too large to store, without a prior. Its plans are kept as their formula. */
export function tiledSolver(workspace: Workspace, problem: Subproblem, rank: number): ScalingSolver {
  const orientation = Orientation.tall(problem.marginals);
  const { rows, columns } = orientation.pair(problem.marginals);
  const kernel = new TiledKernel(workspace, rows.length, columns.length, rank);
  const sinkhorn = sinkhornOn(kernel, problem, orientation);
  return {
    problem,
    orientation,
    reset: () => sinkhorn.restore(),
    solve(cost: FactoredForm, scaled?: ScaledProblem): Step {
      const factors = orientation.flipped ? { left: cost.right, right: cost.left } : cost;
      const solution = sinkhorn.solve(factors, problem.epsilon, scaled);
      const { marginals, value, entropy: penalty, status, logBestMass } = solution;
      const plan = orientation.plan({ kind: "tiled", factors: solution.plan, marginals });
      return { plan, marginals: orientation.pair(marginals), value, penalty, status, logBestMass };
    },
  };
}

function sinkhornOn<C, P>(kernel: GibbsKernel<C, P>, problem: Subproblem, turn: Orientation): Sinkhorn<C, P> {
  const accuracy = isBalanced(problem.relaxation) ? ENTROPIC_DEFAULTS : RELAXED_ACCURACY;
  return new Sinkhorn(kernel, turn.pair(problem.marginals), accuracy, turn.relaxation(problem.relaxation));
}
