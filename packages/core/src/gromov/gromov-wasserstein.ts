import { type Checked, defineRestarts, minimiseWithRestarts } from "../descent/restarts.ts";
import { smallEpsilon } from "../descent/small-epsilon.ts";
import type { Workspace } from "../kernels/workspace.ts";
import { plannedMass } from "../linear/relaxation.ts";
import type { MatrixLike } from "../matrix/types.ts";
import { EntropicFrankWolfe } from "./entropic.ts";
import { ExactFrankWolfe } from "./exact.ts";
import type { FrankWolfe, GromovPlans } from "./frank-wolfe.ts";
import { type GromovProblem, readGromovProblem } from "./problem.ts";
import type { GromovOptions, GromovResult } from "./types.ts";

/**
 * Gromov-Wasserstein: aligns two sets of points, known only by their pairwise relations, by one plan T. This is
 * the paper's Equation 3.
 *
 *     value     = Σ_ijkl L(A_ik, B_jl) T_ij T_kl                (no root, no factor of 1/2)
 *     objective = value + ⟨M, T⟩ + ε KL(T | ab')
 *
 * T has the weights a and b as its marginals, and M is the prior (the fused problem). With `mass` (partial), the
 * constraints are T1 ≤ a, T'1 ≤ b and ΣT = mass. With `rho` (unbalanced; Séjourné, Vialard and Peyré, 2021), the
 * marginals p = T1 and q = T'1 are free, and the objective gains
 *
 *     ρ_rows KL(pp' | aa') + ρ_columns KL(qq' | bb').
 *
 * The method is Frank-Wolfe with a line search, each linear problem being exact or entropic. The problem is not convex,
 * so the result is a local optimum; `restarts` looks for a better one.
 *
 * @param a - n x n, symmetric or not.
 * @param b - m x m.
 * @throws {@link InputError} if an argument is unusable or the problem is too large.
 */
export function gromovWasserstein(a: MatrixLike, b: MatrixLike, options: GromovOptions = {}): GromovResult {
  return minimiseWithRestarts(RESTARTS, [a, b, options]);
}

const RESTARTS = /* @__PURE__ */ defineRestarts(import.meta.url, "gromovWasserstein", read);

function read(a: MatrixLike, b: MatrixLike, options: GromovOptions): Checked<GromovPlans> {
  const problem = readGromovProblem(a, b, options);
  return { ...problem, create: (workspace) => createDescent(workspace, problem) };
}

export function createDescent(workspace: Workspace, problem: GromovProblem): FrankWolfe {
  const { relaxation, inliers, loss, supports } = problem;
  let { epsilon } = problem;
  if (relaxation.rho && inliers) {
    const mass = plannedMass(supports.marginals, relaxation);
    epsilon ??= mass * smallEpsilon(workspace, loss, inliers.a, inliers.b, relaxation.rho);
  }
  return epsilon
    ? new EntropicFrankWolfe(workspace, problem, epsilon)
    : new ExactFrankWolfe(workspace, problem, 0);
}
