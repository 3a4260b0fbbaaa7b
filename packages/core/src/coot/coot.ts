import type { Descent } from "../descent/minimise.ts";
import { smallEpsilon } from "../descent/outliers.ts";
import { defineDescent } from "../descent/restarts.ts";
import type { DescentResult } from "../descent/settings.ts";
import { Starts } from "../descent/starts.ts";
import type { Workspace } from "../kernels/workspace.ts";
import { createInnerSolver } from "../linear/inner/create.ts";
import { Subproblem } from "../linear/inner/solver.ts";
import { UnbalancedSolver } from "../linear/inner/unbalanced.ts";
import { isBalanced, plannedMass } from "../marginals/relaxation.ts";
import type { Axis, MatrixLike } from "../matrix/types.ts";
import { decodePlan } from "../plans/encoding.ts";
import { type Mapping, withMap } from "../plans/mapping.ts";
import { blockDescent } from "./block-descent.ts";
import { Half } from "./half.ts";
import { mapRows } from "./map-rows.ts";
import { type CootProblem, readCootProblem, type Side, type SideProblem } from "./problem.ts";
import type { CootOptions, CootPlans, CootResult } from "./types.ts";
import { UnbalancedHalf } from "./unbalanced.ts";

/**
 * CO-Optimal Transport: aligns the rows of two matrices by a plan P, and their columns by a plan Q. This is the
 * paper's Equation 1, or with entropy its Equation 2.
 *
 *     value     = Σ_ijkl L(X_ik, Y_jl) P_ij Q_kl                                   (no root, no factor of 1/2)
 *     objective = value + ⟨Ms, P⟩ + ⟨Mf, Q⟩ + εs KL(P | wx wy') + εf KL(Q | vx vy')
 *
 * M are the priors, w the samples' weights and v the features', and KL(p | q) = Σ p log(p/q) − p + q. The plans have
 * the weights as their marginals. With `rho` the marginals are free, and the objective gains
 *
 *     ρx KL((P1)(Q1)' | wx vx') + ρy KL((P'1)(Q'1)' | wy vy').
 *
 * With `mass`, the constraints on P are P1 ≤ wx, P'1 ≤ wy and ΣP = mass, and likewise on Q with `mass.features`.
 *
 * Each sweep solves for the samples and then for the features (the other way round with `rho`). The problem is not
 * convex, so the result is a local optimum; `restarts` looks for a better one.
 *
 * The result's `map` carries new rows with x's columns into y's columns: each of y's columns gets the mean of the
 * entries that Q sends to it, which is rows · Q diag(1 / Q'1), or 0 if Q sends it nothing.
 *
 * @param x - n x d: one row for each sample, one column for each feature.
 * @param y - n' x d'.
 * @throws {@link InputError} if an argument is unusable or the problem is too large.
 */
export function coot(x: MatrixLike, y: MatrixLike, options: CootOptions = {}): CootResult & Mapping {
  const result = decodeCoot(solve(x, y, options));
  const { features } = result;
  return withMap(result, features.rows, (rows) => mapRows(rows, features));
}

const solve = /* @__PURE__ */ defineDescent(import.meta.url, "coot", readCootProblem, createBlockDescent);

export function decodeCoot(found: CootPlans & DescentResult): CootResult {
  return { ...found, samples: decodePlan(found.samples), features: decodePlan(found.features) };
}

/** Gives each plan its contraction, its inner solver and its starts. */
export function createBlockDescent(workspace: Workspace, problem: CootProblem): Descent<CootPlans> {
  const { inliers, settings } = problem;
  const tensor = problem.tensor(workspace);
  const epsilon = chooseEpsilons(workspace, problem);
  // The paper's algorithm solves every half-step, which decides the ties of its later runs.
  const skipsRepeats = settings.perturb && epsilon.samples === 0 && epsilon.features === 0;

  function createHalf(side: Side, axis: Axis): Half {
    const { supports, relaxation, prior, start } = problem[side];
    const subproblem = new Subproblem(supports.marginals, relaxation, epsilon[side], prior);
    const contraction = tensor.contraction({ side, complete: inliers !== undefined, unstored: true });
    const solver = createInnerSolver(workspace, subproblem, contraction);
    const starts = new Starts(
      workspace,
      subproblem,
      start,
      inliers && { rows: inliers.x[axis], columns: inliers.y[axis] },
    );
    return solver instanceof UnbalancedSolver
      ? new UnbalancedHalf({ contraction, solver, starts, supports })
      : new Half({ contraction, solver, starts, supports, skipsRepeats });
  }
  const [samples, features] = [createHalf("samples", "rows"), createHalf("features", "columns")];
  return blockDescent(tensor, samples, features, firstSide(problem));
}

/** An epsilon that was not given is 0, or a small one if the problem is unbalanced. */
function chooseEpsilons(
  workspace: Workspace,
  { samples, features, rho, inliers, loss }: CootProblem,
): Record<Side, number> {
  const defaulted = samples.epsilon === undefined || features.epsilon === undefined;
  const unit = rho && inliers && defaulted ? smallEpsilon(workspace, loss, inliers.x, inliers.y, rho) : 0;
  // A plan's costs grow with the other plan's mass, and so must its epsilon.
  const beside = (other: SideProblem): number =>
    unit * plannedMass(other.supports.marginals, other.relaxation);
  return { samples: samples.epsilon ?? beside(features), features: features.epsilon ?? beside(samples) };
}

/** The first plan to be solved for is the one without a given start, or else the one that may drop outliers. */
function firstSide({ samples, features, rho }: CootProblem): Side {
  if (!samples.start !== !features.start) return samples.start ? "features" : "samples";
  // Unbalanced COOT starts with the features, as its authors' code does.
  return rho || (isBalanced(samples.relaxation) && !isBalanced(features.relaxation)) ? "features" : "samples";
}
