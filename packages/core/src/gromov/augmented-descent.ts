import { SIDES } from "../coot/problem.ts";
import type { CootPlans } from "../coot/types.ts";
import { costOf, DENSE, denseForm, store } from "../costs/forms.ts";
import type { Contraction } from "../costs/losses/tensor.ts";
import { type Constants, constantsOf, type Descent, minimise, type Sweep } from "../descent/minimise.ts";
import { Starts } from "../descent/starts.ts";
import type { DescentResult } from "../descent/types.ts";
import { blend } from "../kernels/algebra.ts";
import type { Block, Workspace } from "../kernels/workspace.ts";
import { createInnerSolver } from "../linear/inner/create.ts";
import type { InnerSolver } from "../linear/inner/solver.ts";
import { Subproblem } from "../linear/inner/subproblem.ts";
import { mapEntries } from "../matrix/dense.ts";
import type { Matrix } from "../matrix/types.ts";
import { type Coupling, download, upload } from "../plans/coupling.ts";
import { encodePlan } from "../plans/encoding.ts";
import type { Random } from "../random.ts";
import type { AugmentedProblem } from "./augmented-problem.ts";
import type { GromovPlans } from "./frank-wolfe.ts";
import { createFrankWolfe } from "./gromov-wasserstein.ts";

interface PlanParts {
  readonly subproblem: Subproblem;
  readonly starts: Starts;
  readonly shape: readonly [rows: number, columns: number];
  /** From the other plan to this one's cost in the COOT term. */
  readonly contraction: Contraction;
}

/**
 * Block coordinate descent for alpha above 0 (Demetci et al. 2024). A sweep solves for the sample plan P given Q, which
 * is a fused Gromov-Wasserstein problem, and then for the feature plan Q given P, which is COOT's feature step.
 */
export class AugmentedDescent implements Descent<CootPlans> {
  readonly tensor: Descent<CootPlans>["tensor"] = { scale: Infinity, refineValue: (value) => value };
  readonly constants: Constants;
  private readonly workspace: Workspace;
  private readonly problem: AugmentedProblem;
  private readonly cootConstant: number;
  private readonly samples: PlanParts;
  private readonly features: PlanParts;
  private readonly featureSolver: InnerSolver;
  private readonly featureCost: Block;
  /** P, which is absent while it is the product plan, and Q. */
  private samplePlan: Matrix | undefined;
  private featurePlan!: Coupling;

  constructor(workspace: Workspace, problem: AugmentedProblem) {
    const tensor = problem.coot.tensor(workspace);
    [this.samples, this.features] = SIDES.map((side): PlanParts => {
      const { supports, epsilon = 0, prior, start } = problem.coot[side];
      const subproblem = new Subproblem(supports.marginals, {}, epsilon, prior);
      const starts = new Starts(workspace, subproblem, side === "features" ? start : undefined);
      const shape = [supports.rows.indices.length, supports.columns.indices.length] as const;
      return { subproblem, starts, shape, contraction: tensor.contraction({ side }) };
    });
    [this.workspace, this.problem, this.cootConstant] = [workspace, problem, tensor.constant];
    this.constants = constantsOf(0, this.samples.subproblem, this.features.subproblem);
    this.featureSolver = createInnerSolver(workspace, this.features.subproblem, DENSE);
    this.featureCost = workspace.matrix(...this.features.shape);
  }

  sweep(): Sweep {
    const { alpha } = this.problem;
    const fused = this.solveSamples();
    this.samplePlan = fused.plan;
    const coot = this.solveFeatures(fused.plan);
    return {
      value: alpha * fused.value + (1 - alpha) * coot.value,
      valueScale: alpha * Math.abs(fused.value) + (1 - alpha) * Math.abs(this.cootConstant),
      penalty: coot.penalty,
      status: fused.status === "converged" ? coot.status : fused.status,
    };
  }

  /** Divided by α, the objective in P is Gromov-Wasserstein with the prior ((1 − α) L(X, Y) ⊗ Q + M) / α. */
  private solveSamples(): GromovPlans & DescentResult {
    const { workspace, samplePlan: start } = this;
    const { alpha, gromov } = this.problem;
    const { subproblem, contraction, shape } = this.samples;
    const cost = contraction.cost(this.featurePlan);
    return workspace.scoped(() => {
      const matrix = mapEntries(
        store(workspace.matrix(...shape), cost),
        (entry, k) => ((1 - alpha) * entry + (subproblem.prior?.matrix.data[k] ?? 0)) / alpha,
      );
      const prior = alpha < 1 ? { name: "prior.samples", matrix, constant: 0 } : subproblem.prior;
      const epsilon = subproblem.epsilon / alpha;
      return minimise(createFrankWolfe(workspace, { ...gromov, prior, epsilon, start }), gromov.settings);
    });
  }

  /** Solves for Q given P. The result has the whole COOT term as its value, and the penalties of both plans. */
  private solveFeatures(samplePlan: Matrix): Sweep {
    const { workspace, featureCost } = this;
    const { subproblem, contraction } = this.features;
    return workspace.scoped(() => {
      const given = upload(workspace, samplePlan);
      const cost = contraction.cost(given);
      // Without a prior or entropy the weight changes nothing, so leaving it out gives alpha 1 a meaningful Q too.
      const weight = subproblem.prior || subproblem.epsilon > 0 ? 1 - this.problem.alpha : 1;
      blend(store(featureCost, cost), weight, featureCost, 0);
      const { plan, penalty, status } = this.featureSolver.solve(denseForm(featureCost));
      this.featurePlan = plan;
      const value = this.cootConstant + costOf(cost, plan);
      return { value, penalty: this.samples.subproblem.penaltyOf(given) + penalty, status };
    });
  }

  begin(random?: Random): void {
    const { samples, features } = this.problem.coot;
    this.featureSolver.reset();
    this.samplePlan = random
      ? download(this.samples.starts.randomPlan(random), ...this.samples.shape)
      : samples.start;
    this.featurePlan = this.features.starts.first;
    if (this.samplePlan && (random || !features.start)) this.solveFeatures(this.samplePlan);
  }

  skipStart(random: Random): void {
    this.samples.starts.randomPlan(random);
  }

  plans(): CootPlans {
    const { samples, features } = this.problem.coot;
    return {
      samples: samples.supports.expand(this.samplePlan as Matrix),
      features: encodePlan(this.featurePlan, features.supports),
      epsilon: { samples: this.samples.subproblem.epsilon, features: this.features.subproblem.epsilon },
    };
  }
}
