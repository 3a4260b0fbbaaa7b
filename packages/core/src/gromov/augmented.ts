import { createBlockDescent, decodeCoot } from "../coot/coot.ts";
import { SIDES } from "../coot/problem.ts";
import type { CootPlans, CootResult } from "../coot/types.ts";
import { costOf, DENSE, denseForm, store } from "../costs/forms.ts";
import { constantsOf, type Descent, minimise, type Sweep } from "../descent/minimise.ts";
import { defineDescent } from "../descent/restarts.ts";
import { Starts } from "../descent/starts.ts";
import { blend } from "../kernels/algebra.ts";
import type { Workspace } from "../kernels/workspace.ts";
import { createInnerSolver } from "../linear/inner/create.ts";
import { Subproblem } from "../linear/inner/solver.ts";
import { productPenalty } from "../marginals/penalties.ts";
import { mapEntries } from "../matrix/dense.ts";
import type { Matrix, MatrixLike } from "../matrix/types.ts";
import { download, marginalsOf, upload } from "../plans/coupling.ts";
import { encodePlan } from "../plans/encoding.ts";
import type { Random } from "../random.ts";
import {
  type AugmentedOptions,
  type AugmentedProblem,
  LEAST_ALPHA,
  readAugmentedProblem,
} from "./augmented-problem.ts";
import { createFrankWolfe } from "./gromov-wasserstein.ts";
import type { GromovProblem } from "./problem.ts";

/**
 * Augmented Gromov-Wasserstein (Demetci, Tran, Redko and Singh, 2024): aligns the rows of two matrices by a plan P that
 * both preserves the distances within each and lets a plan Q match their columns.
 *
 *     value     = α Σ_ijkl L(Dx_ik, Dy_jl) P_ij P_kl + (1 − α) Σ_ijkl L(X_ik, Y_jl) P_ij Q_kl
 *     objective = value + ⟨Ms, P⟩ + ⟨Mf, Q⟩ + εs KL(P | wx wy') + εf KL(Q | vx vy')
 *
 * With `rho`, the marginals p = P1 and q = P'1 are free, and the objective gains ρx KL(pp' | wx wx') + ρy KL(qq' | wy wy').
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
  return decodeCoot(solve(x, y, options));
}

const solve = /* @__PURE__ */ defineDescent(
  import.meta.url,
  "augmentedGromovWasserstein",
  readAugmentedProblem,
  createDescent,
);

function createDescent(workspace: Workspace, problem: AugmentedProblem): Descent<CootPlans> {
  return (problem.alpha < LEAST_ALPHA ? createBlockDescent : augmentedDescent)(workspace, problem);
}

/**
 * Block coordinate descent for alpha above 0 (Demetci et al. 2024). A sweep solves for the sample plan P given Q, which
 * is a fused Gromov-Wasserstein problem, and then for the feature plan Q given P, which is COOT's feature step.
 */
function augmentedDescent(workspace: Workspace, problem: AugmentedProblem): Descent<CootPlans> {
  const { alpha, gromov, rho } = problem;
  const tensor = problem.tensor(workspace);
  const [samples, features] = SIDES.map((side) => {
    const { supports, epsilon = 0, prior, start, relaxation } = problem[side];
    const subproblem = new Subproblem(supports.marginals, relaxation, epsilon, prior);
    const starts = new Starts(workspace, subproblem, side === "features" ? start : undefined);
    const shape = [supports.rows.indices.length, supports.columns.indices.length] as const;
    const contraction = tensor.contraction({ side, complete: rho !== undefined });
    return { supports, epsilon, prior, subproblem, starts, shape, contraction };
  });
  const solver = createInnerSolver(workspace, features.subproblem, DENSE);
  const featureCost = workspace.matrix(...features.shape);
  // P is absent while it is the product plan.
  let p: Matrix | undefined;
  let q = features.starts.first;

  /** Divided by α, the objective in P is Gromov-Wasserstein with the prior ((1 − α) L(X, Y) ⊗ Q + M) / α. */
  function fusedProblem(): GromovProblem {
    const cost = store(workspace.matrix(...samples.shape), samples.contraction.cost(q));
    const matrix = mapEntries(
      cost,
      (entry, k) => ((1 - alpha) * entry + (samples.prior?.matrix.data[k] ?? 0)) / alpha,
    );
    const prior = alpha < 1 ? { name: "prior.samples", matrix, constant: 0 } : samples.prior;
    return { ...gromov, prior, epsilon: samples.epsilon / alpha, start: p };
  }

  /** Solves for Q given P. The result has the whole COOT term as its value, and the penalties of both plans. */
  function solveFeatures(samplePlan: Matrix): Sweep {
    const given = upload(workspace, samplePlan);
    const cost = features.contraction.cost(given);
    // Without a prior or entropy the weight changes nothing, so leaving it out gives alpha 1 a meaningful Q too.
    const weight = features.prior || features.epsilon > 0 ? 1 - alpha : 1;
    blend(store(featureCost, cost), weight, featureCost, 0);
    const { plan, penalty, status } = solver.solve(denseForm(featureCost));
    q = plan;
    const value = (rho ? 0 : tensor.constant) + costOf(cost, q);
    const own = rho && {
      marginals: marginalsOf(given, ...samples.shape),
      weights: samples.supports.marginals,
    };
    const unbalance = rho && own ? productPenalty(own, own, rho) : 0;
    return { value, penalty: samples.subproblem.penaltyOf(given) + penalty + unbalance, status };
  }

  return {
    begin(random?: Random): void {
      solver.reset();
      const start = random
        ? download(samples.starts.randomPlan(random), ...samples.shape)
        : problem.samples.start;
      [p, q] = [start, features.starts.first];
      if (start && (random || !problem.features.start)) workspace.scoped(() => solveFeatures(start));
    },
    sweep(): Sweep {
      const next = workspace.scoped(fusedProblem);
      const fused = workspace.scoped(() => minimise(createFrankWolfe(workspace, next), gromov.settings));
      p = fused.plan;
      const coot = workspace.scoped(() => solveFeatures(fused.plan));
      return {
        value: alpha * fused.value + (1 - alpha) * coot.value,
        valueScale: alpha * Math.abs(fused.value) + (1 - alpha) * Math.abs(tensor.constant),
        penalty: coot.penalty,
        status: fused.status === "converged" ? coot.status : fused.status,
      };
    },
    tensor: { scale: Infinity, refineValue: (value) => value },
    starts: samples.starts,
    constants: constantsOf(0, samples.subproblem, features.subproblem),
    plans: () => ({
      samples: samples.supports.expand(p as Matrix),
      features: encodePlan(q, features.supports),
      epsilon: { samples: samples.epsilon, features: features.epsilon },
    }),
  };
}
