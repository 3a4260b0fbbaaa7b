import { minimiseWithRestarts } from "../descent/minimise.ts";
import { withWorkspace } from "../kernels/workspace.ts";
import type { MatrixLike } from "../matrix/types.ts";
import { FrankWolfe } from "./frank-wolfe.ts";
import { readGromovProblem } from "./problem.ts";
import type { GromovOptions, GromovResult } from "./types.ts";

/**
 * Gromov-Wasserstein: aligns two sets of points, known only by their pairwise relations, by one plan T. This is
 * the paper's Equation 3.
 *
 *     value     = Σ_ijkl L(A_ik, B_jl) T_ij T_kl                (no root, no factor of 1/2)
 *     objective = value + ⟨M, T⟩ + ε KL(T | ab')
 *
 * T has the weights a and b as its marginals, and M is the prior (the fused problem). The method is Frank-Wolfe with a
 * line search, each linear problem being exact or entropic. The problem is not convex, so the result is a local
 * optimum; `restarts` looks for a better one.
 *
 * @param a - n x n, symmetric or not.
 * @param b - m x m.
 * @throws {@link InputError} if an argument is unusable or the problem is too large.
 */
export function gromovWasserstein(a: MatrixLike, b: MatrixLike, options: GromovOptions = {}): GromovResult {
  const problem = readGromovProblem(a, b, options);
  const result = withWorkspace((workspace) =>
    minimiseWithRestarts(new FrankWolfe(workspace, problem), problem.settings),
  );
  const { floored } = problem.loss;
  return floored ? { ...result, floored } : result;
}
