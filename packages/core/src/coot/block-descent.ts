import type { Descent, Sweep } from "../descent/minimise.ts";
import { type Step, Transport } from "../descent/transport.ts";
import type { Workspace } from "../kernels/workspace.ts";
import { costOf } from "../linear/cost.ts";
import { type Coupling, download, marginalsOf, productOf, upload } from "../linear/coupling.ts";
import type { Supports } from "../linear/support.ts";
import type { Contraction, Tensor } from "../loss/tensor.ts";
import type { Marginals } from "../matrix/types.ts";
import { sum } from "../matrix/vector.ts";
import { type Plan, StoredPlan } from "../plan.ts";
import type { Random } from "../random.ts";
import type { CootProblem, Side } from "./problem.ts";
import type { CootResult } from "./types.ts";
import { marginalPenalty, unbalancedStep } from "./unbalanced.ts";

/** One of the two plans, and what updates it. */
interface Half {
  readonly supports: Supports;
  readonly weights: Marginals;
  /** From the other plan to this one's cost. */
  readonly contraction: Contraction;
  readonly transport: Transport;
  readonly start: Coupling;
  plan: Coupling;
  marginals: Marginals;
}

type Plans = Pick<CootResult, Side | "epsilon">;

/**
 * Block coordinate descent, the paper's Algorithm 1. A sweep solves for each plan in turn, given the newest of the other.
 * As printed, the algorithm gives both half-steps the previous sweep's plans, and can then raise the objective.
 */
export class BlockDescent implements Descent<Plans> {
  readonly tensor: Tensor;
  readonly constant: number;
  readonly constantPenalty: number;
  readonly penaltyScale: number;
  private readonly rho: CootProblem["rho"];
  private readonly samples: Half;
  private readonly features: Half;
  private readonly order: readonly [Half, Half];

  constructor(workspace: Workspace, problem: CootProblem) {
    const { rho } = problem;
    const tensor = problem.loss.tensor(workspace, problem.x, problem.y);
    const contraction = (side: Side): Contraction =>
      tensor.contraction({ side, complete: rho !== undefined });
    const contractions = { samples: contraction("samples"), features: contraction("features") };
    const fallback = rho ? smallEpsilon(problem, tensor, contractions.samples) : 0;

    function createHalf(side: Side): Half {
      const { supports, epsilon = fallback, prior, start: given } = problem[side];
      const [weights, contraction] = [supports.marginals, contractions[side]];
      const transport = new Transport(workspace, {
        marginals: weights,
        epsilon,
        prior,
        rank: contraction.rank,
        balanced: !rho,
      });
      const start = given ? upload(workspace, given) : productOf(weights);
      return { supports, weights, contraction, transport, start, plan: start, marginals: weights };
    }
    this.samples = createHalf("samples");
    this.features = createHalf("features");
    const [givenSamples, givenFeatures] = [
      problem.samples.start !== undefined,
      problem.features.start !== undefined,
    ];
    const featuresFirst = givenSamples === givenFeatures ? rho !== undefined : givenSamples;
    this.order = featuresFirst ? [this.features, this.samples] : [this.samples, this.features];
    this.tensor = tensor;
    this.rho = rho;
    this.constant = rho ? 0 : tensor.constant;
    this.constantPenalty = (problem.samples.prior?.constant ?? 0) + (problem.features.prior?.constant ?? 0);
    const [sampleMass, featureMass] = [sum(this.samples.weights.rows), sum(this.features.weights.rows)];
    this.penaltyScale =
      this.samples.transport.epsilon * sampleMass +
      this.features.transport.epsilon * featureMass +
      // Marginals that are off by 1e-9 cost 1e-18 ρ, which is the rounding error of 1e-4 ρ.
      (rho ? 1e-4 * (rho.rows + rho.columns) * sampleMass * featureMass : 0);
  }

  begin(random?: Random): void {
    for (const half of this.order) half.transport.reset();
    const second = this.order[1];
    second.plan = random ? second.transport.randomPlan(random) : second.start;
    if (this.rho)
      second.marginals = marginalsOf(second.plan, second.weights.rows.length, second.weights.columns.length);
  }

  sweep(): Sweep {
    const [first, second] = this.order;
    const steps = [this.update(first, second), this.update(second, first)];
    const penalty =
      steps[0].penalty + steps[1].penalty + (this.rho ? marginalPenalty(first, second, this.rho) : 0);
    return {
      value: steps[1].value,
      penalty,
      status: steps[0].status === "converged" ? steps[1].status : steps[0].status,
    };
  }

  couplings(): readonly [Coupling, Coupling] {
    return [this.samples.plan, this.features.plan];
  }

  plans(): Plans {
    const toPlan = ({ supports, plan, weights }: Half): Plan =>
      new StoredPlan(supports.expand(download(plan, weights.rows.length, weights.columns.length)));
    const { samples, features } = this;
    const epsilon = { samples: samples.transport.epsilon, features: features.transport.epsilon };
    return { samples: toPlan(samples), features: toPlan(features), epsilon };
  }

  private update(half: Half, other: Half): Step {
    const cost = half.contraction.cost(other.plan);
    const step = this.rho
      ? unbalancedStep(half.transport, cost, other, this.rho)
      : half.transport.solve(cost);
    half.plan = step.plan;
    half.marginals = step.marginals;
    return step;
  }
}

/** A thousandth of the value at the product plans, or of the range that plans can move it in if that is less. */
function smallEpsilon({ samples, features }: CootProblem, tensor: Tensor, complete: Contraction): number {
  const value = Math.abs(
    costOf(complete.cost(productOf(features.supports.marginals)), productOf(samples.supports.marginals)),
  );
  return 1e-3 * (Math.min(value, tensor.scale || value) || 1);
}
