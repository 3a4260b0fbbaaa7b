import { smallEpsilon } from "../descent/outliers.ts";
import { defineDescent } from "../descent/restarts.ts";
import { Starts } from "../descent/starts.ts";
import type { Workspace } from "../kernels/workspace.ts";
import { createInnerSolver } from "../linear/inner/create.ts";
import { Subproblem } from "../linear/inner/solver.ts";
import { isBalanced, plannedMass } from "../marginals/relaxation.ts";
import type { MatrixLike } from "../matrix/types.ts";
import { decodePlan } from "../plans/encoding.ts";
import { EntropicFrankWolfe } from "./entropic.ts";
import { ExactFrankWolfe } from "./exact.ts";
import type { FrankWolfe } from "./frank-wolfe.ts";
import { Gradient } from "./gradient.ts";
import { type GromovOptions, type GromovProblem, type GromovResult, readGromovProblem } from "./problem.ts";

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
  const found = solve(a, b, options);
  return { ...found, plan: decodePlan(found.plan) };
}

const solve = /* @__PURE__ */ defineDescent(
  import.meta.url,
  "gromovWasserstein",
  readGromovProblem,
  createFrankWolfe,
);

/** Gives the plan its gradient, its inner solver and its starts. */
export function createFrankWolfe(workspace: Workspace, problem: GromovProblem): FrankWolfe {
  const { a, b, supports, loss, prior, start, symmetric, relaxation, inliers } = problem;
  const { marginals } = supports;
  const epsilon = problem.epsilon ?? unbalancedEpsilon(workspace, problem);
  const tensor = loss.tensor(workspace, a, b);
  const sides = symmetric ? (["samples"] as const) : (["samples", "features"] as const);
  const complete = !isBalanced(relaxation);
  const contractions = sides.map((side) => tensor.contraction({ side, complete, compress: true }));
  const gradient = new Gradient(workspace, contractions, a.matrix.rows, b.matrix.rows, epsilon > 0);
  const subproblem = new Subproblem(marginals, relaxation, epsilon, prior);
  const solver = createInnerSolver(workspace, subproblem, gradient);
  const starts = new Starts(
    workspace,
    subproblem,
    start,
    inliers && { rows: inliers.a.rows, columns: inliers.b.rows },
  );
  const parts = { tensor, gradient, solver, starts, supports };
  return epsilon > 0 ? new EntropicFrankWolfe(workspace, parts) : new ExactFrankWolfe(workspace, parts);
}

/** A small epsilon if the problem is unbalanced, and otherwise 0. */
function unbalancedEpsilon(
  workspace: Workspace,
  { relaxation, inliers, loss, supports }: GromovProblem,
): number {
  if (!relaxation.rho || !inliers) return 0;
  const mass = plannedMass(supports.marginals, relaxation);
  return mass * smallEpsilon(workspace, loss, inliers.a, inliers.b, relaxation.rho);
}
