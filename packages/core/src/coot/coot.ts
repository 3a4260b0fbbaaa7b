import { type Checked, defineRestarts, minimiseWithRestarts } from "../descent/restarts.ts";
import type { MatrixLike } from "../matrix/types.ts";
import { BlockDescent, type CootPlans } from "./block-descent.ts";
import { readCootProblem } from "./problem.ts";
import type { CootOptions, CootResult } from "./types.ts";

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
 * @param x - n x d: one row for each sample, one column for each feature.
 * @param y - n' x d'.
 * @throws {@link InputError} if an argument is unusable or the problem is too large.
 */
export function coot(x: MatrixLike, y: MatrixLike, options: CootOptions = {}): CootResult {
  return minimiseWithRestarts(RESTARTS, [x, y, options]);
}

const RESTARTS = /* @__PURE__ */ defineRestarts(import.meta.url, "coot", read);

function read(x: MatrixLike, y: MatrixLike, options: CootOptions): Checked<CootPlans> {
  const problem = readCootProblem(x, y, options);
  return { ...problem, create: (workspace) => new BlockDescent(workspace, problem) };
}
