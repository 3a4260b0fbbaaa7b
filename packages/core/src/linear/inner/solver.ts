import type { CostForm } from "../../costs/forms.ts";
import type { Coupling } from "../../plans/coupling.ts";
import type { Status } from "../../status.ts";
import type { Measures, Subproblem } from "./subproblem.ts";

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
