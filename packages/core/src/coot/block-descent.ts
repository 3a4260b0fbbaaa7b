import type { Tensor } from "../costs/losses/tensor.ts";
import { type Constants, constantsOf, type Descent, type Sweep } from "../descent/minimise.ts";
import { productPenalty } from "../marginals/product-penalty.ts";
import { isBalanced } from "../marginals/relaxation.ts";
import type { Coupling } from "../plans/coupling.ts";
import type { Random } from "../random.ts";
import type { Half } from "./half.ts";
import type { Side } from "./problem.ts";
import type { CootPlans } from "./types.ts";

/**
 * Block coordinate descent. The paper's Algorithm 1, with P for the samples' plan and Q for the features':
 *
 *     P ← wx wy',  Q ← vx vy'                    begin
 *     until the objective settles:               descend, in descent/minimise.ts
 *         P ← OT(wx, wy, L(X, Y) ⊗ Q)            first.update(second)
 *         Q ← OT(vx, vy, L(X', Y') ⊗ P)          second.update(first)
 *
 * As printed, it gives both steps the previous sweep's plans, and can then raise the objective. Here each gets the newest.
 */
export class BlockDescent implements Descent<CootPlans> {
  readonly tensor: Tensor;
  readonly constants: Constants;
  readonly perturbations: number;
  private readonly samples: Half;
  private readonly features: Half;
  private readonly order: readonly [Half, Half];
  private readonly relaxed: boolean;

  constructor(tensor: Tensor, samples: Half, features: Half, first: Side) {
    [this.tensor, this.samples, this.features] = [tensor, samples, features];
    this.order = first === "samples" ? [samples, features] : [features, samples];
    this.relaxed = this.order.some(({ problem }) => !isBalanced(problem.relaxation));
    this.constants = constantsOf(this.relaxed ? 0 : tensor.constant, samples.problem, features.problem);
    this.perturbations = Math.min(samples.starts.perturbations, features.starts.perturbations);
  }

  sweep(): Sweep {
    const [first, second] = this.order;
    const before = first.update(second);
    const after = second.update(first);
    const { rho } = first.problem.relaxation;
    return {
      value: after.value,
      penalty: before.penalty + after.penalty + (rho ? productPenalty(first, second, rho) : 0),
      valueScale: this.relaxed ? this.tensor.termSize(this.samples.marginals, this.features.marginals) : 0,
      status: before.status === "converged" ? after.status : before.status,
    };
  }

  begin(random?: Random): void {
    for (const half of this.order) half.reset();
    this.order[1].startAt(random);
  }

  skipStart(random: Random): void {
    this.order[1].starts.randomPlan(random);
  }

  /** Solves for the second plan given a perturbed first one, and perturbs that in turn, so that both meet their ties. */
  perturb(random: Random, size: number): void {
    const [first, second] = this.order;
    first.perturb(random, second.starts.perturbationShare(size));
    second.update(first);
    second.perturb(random, first.starts.perturbationShare(size));
  }

  couplings(): readonly [Coupling, Coupling] {
    return [this.samples.plan, this.features.plan];
  }

  plans(): CootPlans {
    const { samples, features } = this;
    const epsilon = { samples: samples.problem.epsilon, features: features.problem.epsilon };
    return { samples: samples.encode(), features: features.encode(), epsilon };
  }
}
