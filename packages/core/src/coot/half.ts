import type { CostForm } from "../costs/forms.ts";
import type { Contraction } from "../costs/losses/tensor.ts";
import type { Starts } from "../descent/starts.ts";
import type { InnerSolver, Step, Subproblem } from "../linear/inner/solver.ts";
import type { Supports } from "../marginals/support.ts";
import type { Marginals, SparseMatrix } from "../matrix/types.ts";
import { isEqual } from "../matrix/vector.ts";
import { type Coupling, download } from "../plans/coupling.ts";
import { type EncodedPlan, encodePlan } from "../plans/encoding.ts";
import type { Random } from "../random.ts";

export interface HalfParts<Solver> {
  /** From the other plan to this one's cost. */
  readonly contraction: Contraction;
  readonly solver: Solver;
  readonly starts: Starts;
  readonly supports: Supports;
  /** Whether to skip a solve when the other plan is as it was at the last one. That pays for the perturbations. */
  readonly skipsRepeats?: boolean;
}

/** One of COOT's two plans, and the half-step that updates it. */
export class Half<Solver extends InnerSolver = InnerSolver> {
  readonly problem: Subproblem;
  readonly weights: Marginals;
  readonly starts: Starts;
  plan: Coupling;
  marginals: Marginals;
  /** The last solve, if this run has had one. */
  step: Step | undefined;
  protected readonly parts: HalfParts<Solver>;
  /** A copy of the other plan that `step` answers. */
  private answered: SparseMatrix | undefined;

  constructor(parts: HalfParts<Solver>) {
    this.parts = parts;
    this.problem = parts.solver.problem;
    this.weights = this.marginals = this.problem.marginals;
    this.starts = parts.starts;
    this.plan = parts.starts.first;
  }

  /** P ← OT(a, b, L ⊗ the other plan). */
  update(other: Half): Step {
    if (this.isRepeat(other) && this.step) return this.step;
    const step = this.solve(this.parts.contraction.cost(other.plan), other);
    [this.step, this.plan, this.marginals] = [step, step.plan, step.marginals];
    return step;
  }

  /** Forgets the last run. */
  reset(): void {
    this.parts.solver.reset();
    this.step = this.answered = undefined;
  }

  /** Goes back to the first start or, with `random`, to a random one. */
  startAt(random?: Random): void {
    this.plan = random ? this.starts.randomPlan(random) : this.starts.first;
  }

  /** Mixes the solved plan with a share of a random one. */
  perturb(random: Random, share: number): void {
    this.plan = this.starts.perturb(this.step as Step, random, share);
    this.answered = undefined;
  }

  encode(): EncodedPlan {
    return encodePlan(this.plan, this.parts.supports);
  }

  protected solve(cost: CostForm, _other: Half): Step {
    return this.parts.solver.solve(cost);
  }

  /** Notes the other plan, and tells whether it is the one that was noted last. */
  private isRepeat({ plan, weights }: Half): boolean {
    if (!this.parts.skipsRepeats || plan.kind !== "sparse") return false;
    const last = this.answered;
    this.answered = download(plan, weights.rows.length, weights.columns.length) as SparseMatrix;
    return last !== undefined && isSame(last, this.answered);
  }
}

function isSame(first: SparseMatrix, second: SparseMatrix): boolean {
  return (["rowStarts", "columnIndices", "values"] as const).every((key) => isEqual(first[key], second[key]));
}
