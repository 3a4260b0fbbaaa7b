import type { CostForm } from "../../costs/forms.ts";
import { splitIndependentMass } from "../../entropic/entropy.ts";
import { logRatio } from "../../marginals/penalties.ts";
import { penalisedAxes, plannedMass, type Relaxation, withMass } from "../../marginals/relaxation.ts";
import type { Marginals } from "../../matrix/types.ts";
import { sum } from "../../matrix/vector.ts";
import { type Coupling, forEachEntry } from "../../plans/coupling.ts";
import type { Status } from "../../status.ts";
import type { Prior } from "./prior.ts";

/** What the objective needs to know of a plan P. */
export interface Measures {
  /** P1 and P'1. */
  readonly marginals: Marginals;
  /** ⟨cost, P⟩. */
  readonly value: number;
  /** ⟨prior, P⟩ + ε KL(P | ab'), without the subproblem's `constant`. */
  readonly penalty: number;
}

/**
 * The linear problem that a descent solves for one of its plans, without the cost C, which changes in each sweep:
 *
 *     minimise ⟨C + M, P⟩ + ε KL(P | ab')  over the plans P that the weights a, b and the relaxation allow.
 */
export class Subproblem {
  /** The weights, all positive. */
  readonly marginals: Marginals;
  readonly relaxation: Relaxation;
  /** Above 0 if the problem is unbalanced. */
  readonly epsilon: number;
  readonly prior: Prior | undefined;
  /** The plan's total. An unbalanced descent starts from it. */
  readonly mass: number;
  /** The part of the prior and the entropy that no plan changes. */
  readonly constant: number;

  constructor(marginals: Marginals, relaxation: Relaxation, epsilon: number, prior: Prior | undefined) {
    this.marginals = marginals;
    this.relaxation = relaxation;
    this.epsilon = epsilon;
    this.prior = prior;
    this.mass = plannedMass(marginals, relaxation);
    this.constant = (prior?.constant ?? 0) + epsilon * splitIndependentMass(marginals).constant;
  }

  /** The size of the terms that cancel in this plan's penalties, beside another plan of mass `otherMass`. */
  penaltyScale(otherMass: number): number {
    const { rho } = this.relaxation;
    const penalties = sum(penalisedAxes(rho).map((axis) => rho?.[axis] ?? 0));
    // Marginals that are off by 1e-9 cost 1e-18 ρ, which is the rounding error of 1e-4 ρ.
    return this.epsilon * this.mass + 1e-4 * penalties * this.mass * otherMass;
  }

  /** The penalty of a plan that no solve has produced. */
  penaltyOf(plan: Coupling): number {
    const { epsilon, marginals } = this;
    const prior = this.prior?.matrix.data;
    if (!prior && epsilon === 0) return 0;
    // KL(P | ab') = Σ P (log(P / ab') − 1) + Σ ab'.
    let penalty = epsilon * splitIndependentMass(marginals).kept;
    forEachEntry(plan, (i, j, mass) => {
      if (mass === 0) return;
      if (epsilon > 0)
        penalty += epsilon * mass * (logRatio(mass, marginals.rows[i] * marginals.columns[j]) - 1);
      if (prior) penalty += mass * prior[i * marginals.columns.length + j];
    });
    return penalty;
  }

  /** The measures that a plan would have if it were multiplied by `factor`. */
  describeScaled({ marginals, value, penalty }: Measures, factor: number): Measures {
    const mass = sum(marginals.rows);
    // KL(sP | R) = s KL(P | R) + s log s ΣP + (1 − s) ΣR.
    const entropy =
      factor * Math.log(factor) * mass + (1 - factor) * splitIndependentMass(this.marginals).kept;
    return {
      marginals: withMass(marginals, factor * mass),
      value: factor * value,
      penalty: factor * penalty + this.epsilon * entropy,
    };
  }
}

/** The solution for one cost. */
export interface Step extends Measures {
  /** Valid until the next solve. */
  readonly plan: Coupling;
  readonly status: Status;
  /** For an unbalanced step, the logarithm of the mass at which the plan would be optimal. */
  readonly logBestMass?: number;
}

/** Solves one subproblem for one cost after another, each time from the last solution. Outer solvers are given one. */
export interface InnerSolver {
  readonly problem: Subproblem;
  solve(cost: CostForm): Step;
  /** Forgets the last solution, so that each run of a descent depends on its start alone. */
  reset(): void;
}
