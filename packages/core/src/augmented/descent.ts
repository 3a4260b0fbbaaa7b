import type { CootProblem, Side } from "../coot/problem.ts";
import type { CootResult } from "../coot/types.ts";
import { type Descent, minimise, type Sweep } from "../descent/minimise.ts";
import { type Step, Transport } from "../descent/transport.ts";
import { createDescent } from "../gromov/gromov-wasserstein.ts";
import type { GromovResult } from "../gromov/types.ts";
import { blend } from "../kernels/algebra.ts";
import type { Block, Workspace } from "../kernels/workspace.ts";
import { costOf, store } from "../linear/cost.ts";
import { type Coupling, download, upload } from "../linear/coupling.ts";
import type { Contraction } from "../loss/tensor.ts";
import { mapEntries } from "../matrix/entries.ts";
import type { Matrix } from "../matrix/types.ts";
import { StoredPlan } from "../plan.ts";
import type { Random } from "../random.ts";
import type { AugmentedProblem } from "./problem.ts";

type Plans = Pick<CootResult, Side | "epsilon">;

/** One of the two plans, as the COOT term sees it. */
interface Half {
  readonly shape: readonly [rows: number, columns: number];
  /** From the other plan to this one's cost. */
  readonly contraction: Contraction;
  readonly transport: Transport;
}

/**
 * Block coordinate descent for alpha above 0 (Demetci et al. 2024). A sweep solves for the sample plan P given Q, which
 * is a fused Gromov-Wasserstein problem, and then for the feature plan Q given P, which is COOT's feature step.
 */
export class AugmentedDescent implements Descent<Plans> {
  readonly tensor: Descent<Plans>["tensor"];
  readonly constant: number = 0;
  readonly constantPenalty: number;
  readonly penaltyScale: number;
  private readonly workspace: Workspace;
  private readonly problem: AugmentedProblem;
  private readonly cootConstant: number;
  private readonly samples: Half;
  private readonly features: Half;
  private readonly featureCost: Block;
  private readonly featureStart: Coupling;
  /** P, which is absent while it is the product plan, and Q. */
  private samplePlan: Matrix | undefined;
  private featurePlan: Coupling;

  constructor(workspace: Workspace, problem: AugmentedProblem) {
    const { coot } = problem;
    const tensor = coot.tensor(workspace);
    const createHalf = (side: Side): Half => {
      const {
        supports: { marginals },
        epsilon = 0,
        prior,
      }: CootProblem[Side] = coot[side];
      return {
        shape: [marginals.rows.length, marginals.columns.length],
        contraction: tensor.contraction({ side }),
        transport: new Transport(workspace, { marginals, epsilon, prior, rank: 0 }),
      };
    };
    this.workspace = workspace;
    this.problem = problem;
    this.tensor = { scale: Infinity, refineValue: (value: number): number => value };
    this.cootConstant = tensor.constant;
    this.samples = createHalf("samples");
    this.features = createHalf("features");
    const [samples, features] = [this.samples.transport, this.features.transport];
    this.constantPenalty = samples.constant + features.constant;
    this.penaltyScale = samples.penaltyScale(features.mass) + features.penaltyScale(samples.mass);
    this.featureCost = workspace.matrix(...this.features.shape);
    this.featureStart = coot.features.start
      ? upload(workspace, coot.features.start)
      : features.starts.productPlan();
    this.featurePlan = this.featureStart;
  }

  begin(random?: Random): void {
    const { samples, features } = this.problem.coot;
    this.features.transport.reset();
    this.samplePlan = random
      ? download(this.samples.transport.starts.randomPlan(random), ...this.samples.shape)
      : samples.start;
    this.featurePlan = this.featureStart;
    if (this.samplePlan && (random || !features.start)) this.updateFeatures(this.samplePlan);
  }

  skipStart(random: Random): void {
    this.samples.transport.starts.randomPlan(random);
  }

  sweep(): Sweep {
    const { alpha } = this.problem;
    const fused = this.solveFused();
    this.samplePlan = (fused.plan as StoredPlan).matrix;
    const { step, cootValue, samplePenalty } = this.updateFeatures(this.samplePlan);
    return {
      value: alpha * fused.value + (1 - alpha) * cootValue,
      valueScale: alpha * Math.abs(fused.value) + (1 - alpha) * Math.abs(this.cootConstant),
      penalty: samplePenalty + step.penalty,
      status: fused.status === "converged" ? step.status : fused.status,
    };
  }

  couplings(): undefined {
    return undefined;
  }

  plans(): Plans {
    const { samples, features } = this.problem.coot;
    return {
      samples: new StoredPlan(samples.supports.expand(this.samplePlan as Matrix)),
      features: new StoredPlan(features.supports.expand(download(this.featurePlan, ...this.features.shape))),
      epsilon: { samples: this.samples.transport.epsilon, features: this.features.transport.epsilon },
    };
  }

  /** Divided by α, the objective in P is Gromov-Wasserstein with the prior ((1 − α) L(X, Y) ⊗ Q + M) / α. */
  private solveFused(): GromovResult {
    const { workspace, samples, samplePlan: start } = this;
    const { alpha, coot, gromov } = this.problem;
    const cost = samples.contraction.cost(this.featurePlan);
    const given = coot.samples.prior;
    return workspace.scoped(() => {
      const matrix = mapEntries(
        store(workspace.matrix(...samples.shape), cost).download(),
        (entry, k) => ((1 - alpha) * entry + (given?.matrix.data[k] ?? 0)) / alpha,
      );
      const prior = alpha < 1 ? { name: "prior.samples", matrix, constant: 0 } : given;
      const epsilon = samples.transport.epsilon / alpha;
      return minimise(createDescent(workspace, { ...gromov, prior, epsilon, start }), gromov.settings);
    });
  }

  /** Solves for Q given P, and measures the COOT term and P's penalty while P is in the workspace. */
  private updateFeatures(samplePlan: Matrix): {
    step: Step;
    cootValue: number;
    samplePenalty: number;
  } {
    const { workspace, features, featureCost } = this;
    const { alpha, coot } = this.problem;
    return workspace.scoped(() => {
      const plan = upload(workspace, samplePlan);
      const cost = features.contraction.cost(plan);
      // Without a prior or entropy the weight changes nothing, so leaving it out gives alpha 1 a meaningful Q too.
      const weight = coot.features.prior || features.transport.epsilon > 0 ? 1 - alpha : 1;
      blend(store(featureCost, cost), weight, featureCost, 0);
      const step = features.transport.solve({ kind: "stored", matrix: featureCost });
      this.featurePlan = step.plan;
      return {
        step,
        cootValue: this.cootConstant + costOf(cost, step.plan),
        samplePenalty: this.samples.transport.penaltyOf(plan),
      };
    });
  }
}
