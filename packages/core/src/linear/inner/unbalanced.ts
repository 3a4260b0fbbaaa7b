import type { CostForm } from "../../costs/forms.ts";
import { blend } from "../../kernels/algebra.ts";
import { scaleFactors } from "../../kernels/gibbs/factors.ts";
import { type Penalties, scalePenalties } from "../../marginals/relaxation.ts";
import type { ScalingSolver } from "./entropic.ts";
import type { InnerSolver, Step, Subproblem } from "./solver.ts";

/**
 * The inner solver with penalties on the marginals. In a descent they grow with the other plan's mass, and the descent
 * chooses this plan's mass itself, so a solve finds the plan's shape and only reports its best mass.
 */
export class UnbalancedSolver implements InnerSolver {
  readonly problem: Subproblem;
  readonly rho: Penalties;
  private readonly entropic: ScalingSolver;

  constructor(entropic: ScalingSolver, rho: Penalties) {
    this.problem = entropic.problem;
    this.rho = rho;
    this.entropic = entropic;
  }

  /** The best plan under the penalties `factor`·ρ, scaled to this mass. */
  solve(cost: CostForm, factor: number = 1, mass: number = this.problem.mass): Step {
    const rho = this.entropic.orientation.pair(scalePenalties(this.rho, factor));
    return this.entropic.solve(cost, { rho, mass });
  }

  reset(): void {
    this.entropic.reset();
  }

  /** Multiplies a step's plan by `factor`: a dense one in place. */
  scale(step: Step, factor: number): Step {
    if (step.plan.kind === "dense") blend(step.plan.matrix, factor, step.plan.matrix, 0);
    const scaled = { ...step, ...this.problem.describeScaled(step, factor) };
    if (step.plan.kind !== "tiled") return scaled;
    return {
      ...scaled,
      plan: { kind: "tiled", factors: scaleFactors(step.plan.factors, factor), marginals: scaled.marginals },
    };
  }
}
