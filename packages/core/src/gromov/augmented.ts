import { createBlockDescent, decodeCoot } from "../coot/coot.ts";
import type { CootPlans, CootResult } from "../coot/types.ts";
import { type Checked, defineRestarts, minimiseWithRestarts } from "../descent/restarts.ts";
import type { MatrixLike } from "../matrix/types.ts";
import { AugmentedDescent } from "./augmented-descent.ts";
import { type AugmentedOptions, readAugmentedProblem } from "./augmented-problem.ts";

/** The sample step divides by alpha. Below this, the Gromov-Wasserstein term is lost in rounding anyway. */
const LEAST_ALPHA = 1e-100;

/**
 * Augmented Gromov-Wasserstein (Demetci, Tran, Redko and Singh, 2024): aligns the rows of two matrices by a plan P that
 * both preserves the distances within each and lets a plan Q match their columns.
 *
 *     value     = α Σ_ijkl L(Dx_ik, Dy_jl) P_ij P_kl + (1 − α) Σ_ijkl L(X_ik, Y_jl) P_ij Q_kl
 *     objective = value + ⟨Ms, P⟩ + ⟨Mf, Q⟩ + εs KL(P | wx wy') + εf KL(Q | vx vy')
 *
 * Alpha 1 is `gromovWasserstein` and alpha 0 is `coot`, whose options and result it shares. The terms are added as they
 * are, so bring the distances and the entries to like scales. The result is a local optimum; `restarts` looks for a
 * better one.
 *
 * @param x - n x d: one row for each sample, one column for each feature.
 * @param y - n' x d'.
 * @throws {@link InputError} if an argument is unusable or the problem is too large.
 */
export function augmentedGromovWasserstein(
  x: MatrixLike,
  y: MatrixLike,
  options: AugmentedOptions = {},
): CootResult {
  return decodeCoot(minimiseWithRestarts(RESTARTS, [x, y, options]));
}

const RESTARTS = /* @__PURE__ */ defineRestarts(import.meta.url, "augmentedGromovWasserstein", read);

function read(x: MatrixLike, y: MatrixLike, options: AugmentedOptions): Checked<CootPlans> {
  const problem = readAugmentedProblem(x, y, options);
  const { alpha, coot } = problem;
  return {
    ...coot,
    create: (workspace) =>
      alpha < LEAST_ALPHA ? createBlockDescent(workspace, coot) : new AugmentedDescent(workspace, problem),
  };
}
