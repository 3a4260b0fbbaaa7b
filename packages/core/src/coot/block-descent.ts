import type { Tensor } from "../costs/losses/tensor.ts";
import { constantsOf, type Descent, type Sweep } from "../descent/minimise.ts";
import { productPenalty } from "../marginals/penalties.ts";
import { isBalanced } from "../marginals/relaxation.ts";
import type { Random } from "../random.ts";
import type { Half } from "./half.ts";
import type { Side } from "./problem.ts";
import type { CootPlans } from "./types.ts";

/**
 * Block coordinate descent. The paper's Algorithm 1, with P for the samples' plan and Q for the features':
 *
 *     P ← wx wy',  Q ← vx vy'                    begin
 *     until the objective settles:               descend, in descent/minimise.ts
 *         P ← OT(wx, wy, L(X, Y) ⊗ Q)            sweep
 *         Q ← OT(vx, vy, L(X', Y') ⊗ P)          sweep
 *
 * As printed, it gives both steps the previous sweep's plans, and can then raise the objective. Here each gets the newest.
 */
export function blockDescent(
  tensor: Tensor,
  samples: Half,
  features: Half,
  firstSide: Side,
): Descent<CootPlans> {
  const [first, second] = firstSide === "samples" ? [samples, features] : [features, samples];
  const { rho } = first.problem.relaxation;
  const balanced = isBalanced(first.problem.relaxation) && isBalanced(second.problem.relaxation);
  return {
    begin(random?: Random): void {
      first.reset();
      second.reset();
      second.startAt(random);
    },
    sweep(): Sweep {
      const before = first.update(second);
      const after = second.update(first);
      return {
        value: after.value,
        penalty: before.penalty + after.penalty + (rho ? productPenalty(first, second, rho) : 0),
        valueScale: balanced ? 0 : tensor.termSize(samples.marginals, features.marginals),
        status: before.status === "converged" ? after.status : before.status,
      };
    },
    // Solves for the second plan given a perturbed first one, and perturbs that in turn, so that both meet their ties.
    perturb(random: Random, size: number): void {
      first.perturb(random, second.starts.perturbationShare(size));
      second.update(first);
      second.perturb(random, first.starts.perturbationShare(size));
    },
    tensor,
    starts: second.starts,
    constants: constantsOf(balanced ? tensor.constant : 0, samples.problem, features.problem),
    perturbations: Math.min(samples.starts.perturbations, features.starts.perturbations),
    couplings: () => [samples.plan, features.plan],
    plans: () => ({
      samples: samples.encode(),
      features: features.encode(),
      epsilon: { samples: samples.problem.epsilon, features: features.problem.epsilon },
    }),
  };
}
