import type { CostForm } from "../costs/forms.ts";
import { ROUNDING } from "../descent/minimise.ts";
import type { Measures, Step } from "../linear/inner/solver.ts";
import type { UnbalancedSolver } from "../linear/inner/unbalanced.ts";
import { productPenalty, unitPenalty } from "../marginals/penalties.ts";
import { checkMass, penalisedAxes } from "../marginals/relaxation.ts";
import { sum } from "../matrix/vector.ts";
import { marginalsOf } from "../plans/coupling.ts";
import type { Random } from "../random.ts";
import { Half } from "./half.ts";

/** The least share of its mass that a plan keeps in the first sweep, whose costs say little. */
const LEAST_FIRST_SHARE = 0.01;

/**
 * A plan of unbalanced COOT (Tran et al., AAAI 2023).
 *
 * The best P for a fixed Q of mass μ and marginals q1, q2 is unbalanced transport with the penalties ρμ, and with
 * ρx Σ q1 log(q1/vx) + ρy Σ q2 log(q2/vy) added to every cost.
 *
 * The loss and the penalties see only the product of the two masses. So that each can be read as a share of its weights,
 * P's share becomes the geometric mean of its best one and Q's. If that would raise the objective, P keeps its last mass,
 * as far as that lies between the best one and this mean.
 */
export class UnbalancedHalf extends Half<UnbalancedSolver> {
  override startAt(random?: Random): void {
    super.startAt(random);
    this.marginals = marginalsOf(this.plan, this.weights.rows.length, this.weights.columns.length);
  }

  protected override solve(cost: CostForm, other: Half): Step {
    const { solver } = this.parts;
    const step = solver.solve(cost, sum(other.marginals.rows));
    // A marginal that is held fixes the mass.
    if (penalisedAxes(solver.rho).length < 2) return step;
    const share = this.chooseLogShare(step, other);
    checkMass(share + Math.log(this.problem.mass), this.weights);
    return solver.scale(step, Math.exp(share));
  }

  private chooseLogShare(step: Step, other: Half): number {
    const { problem, weights } = this;
    const { rho } = this.parts.solver;
    const otherMass = sum(other.marginals.rows);
    // A constant added to every cost only scales the solution, so it is applied here.
    const softness = otherMass * rho.rows + otherMass * rho.columns + problem.epsilon;
    const best = (step.logBestMass as number) - unitPenalty(other, rho) / softness - Math.log(problem.mass);
    const mean = (best + Math.log(otherMass / other.problem.mass)) / 2;
    if (!this.step || !other.step) return Math.max(mean, Math.log(LEAST_FIRST_SHARE));

    const objectiveOf = (value: number, { penalty, marginals }: Measures): number =>
      value + penalty + productPenalty({ marginals, weights }, other, rho);
    const next = problem.describeScaled(step, Math.exp(mean));
    const before = objectiveOf(other.step.value, this.step);
    if (objectiveOf(next.value, next) <= before + ROUNDING * Math.abs(before)) return mean;
    const last = Math.log(sum(this.marginals.rows) / problem.mass);
    return Math.min(Math.max(last, Math.min(best, mean)), Math.max(best, mean));
  }
}
