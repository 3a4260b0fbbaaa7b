import { costOf } from "../costs/forms.ts";
import type { Sweep } from "../descent/minimise.ts";
import { isBalanced } from "../marginals/relaxation.ts";
import { sparseFromEntries } from "../matrix/sparse.ts";
import type { Marginals, Matrix, SparseMatrix } from "../matrix/types.ts";
import { type Coupling, download, marginalsOf, upload } from "../plans/coupling.ts";
import type { Random } from "../random.ts";
import { FrankWolfe } from "./frank-wolfe.ts";
import { type Atom, Mixture } from "./mixture.ts";

/** How far a perturbation moves a plan that is no vertex. The gradient's ties are only approximate there. */
const INTERIOR_SHARE = 0.03;

/** Frank-Wolfe without entropy. T is a mixture of the start and the vertices found since. */
export class ExactFrankWolfe extends FrankWolfe {
  private mixture!: Mixture;
  /** The point that is being perturbed. An earlier attempt may have ended far from it. */
  private stationary!: Mixture;
  /** T, if the last step was a whole one. */
  private vertex: Coupling | undefined;

  sweep(): Sweep {
    const solved = this.solver.solve(this.gradient.cost);
    const { plan, penalty, status } = solved;
    const { value, slope, curvature, noise } = this.segmentTo(solved);
    const fall = -(slope + (penalty - this.penalty));
    // S is optimal for the gradient, so the slope is at most 0, and without upward curvature the far end is lowest.
    const step = curvature <= noise ? 1 : Math.max(0, Math.min(1, fall / (2 * curvature)));
    this.vertex = undefined;
    if (step === 1) {
      this.jump(plan, value, penalty);
    } else if (step > 0) {
      this.addTarget(this.atomOf(plan, penalty), value, step);
      this.mixture.correct();
      this.followMixture();
    }
    return {
      value: this.value,
      penalty: this.penalty,
      valueScale: this.valueScale(solved.marginals),
      status,
    };
  }

  /** Breaks the gradient's ties at random, and moves toward the vertex that then wins. */
  perturb(random: Random, size: number, attempt: number): void {
    const { solver, starts, gradient } = this;
    if (attempt === 0) {
      this.stationary = this.mixture.copy();
    } else {
      this.mixture = this.stationary.copy();
      this.followMixture();
    }
    const whole = this.mixture.isVertex;
    // Only a small plan gets a second attempt, and can afford to try every exchange.
    if (whole && attempt === 1 && this.takeTiedExchange(size)) return;
    this.perturbGradient(this.marginals(), random, whole ? starts.perturbationShare(size) : INTERIOR_SHARE);
    const { plan, penalty } = solver.solve(gradient.cost);
    const value = gradient.setTarget(plan);
    if (whole) {
      this.jump(plan, value, penalty);
    } else {
      this.addTarget(this.atomOf(plan, penalty), value, INTERIOR_SHARE);
      this.followMixture();
    }
  }

  couplings(): readonly [Coupling, Coupling] | undefined {
    return this.vertex && [this.vertex, this.vertex];
  }

  protected download(): Matrix {
    return this.mixture.download(...this.shape);
  }

  protected override jump(plan: Coupling, value: number, penalty: number): void {
    super.jump(plan, value, penalty);
    this.mixture = new Mixture(this.atomOf(plan, penalty), value);
    this.vertex = plan;
  }

  /** Moves to the first exchange that ties with T on the gradient and has a lower objective, if there is one. */
  private takeTiedExchange(size: number): boolean {
    const { workspace, gradient, problem } = this;
    const tie = 1e-9 * size;
    for (const exchanged of exchangesOf(this.download() as SparseMatrix)) {
      const taken = workspace.scoped(() => {
        const plan = upload(workspace, exchanged);
        const penalty = problem.penaltyOf(plan);
        if (costOf(gradient.cost, plan) + penalty > 2 * this.value + this.penalty + tie) return false;
        const value = gradient.setTarget(plan);
        if (value + penalty >= this.value + this.penalty - tie) return false;
        this.jump(plan, value, penalty);
        return true;
      });
      if (taken) return true;
    }
    return false;
  }

  private marginals(): Marginals {
    const { workspace } = this;
    if (isBalanced(this.relaxation)) return this.problem.marginals;
    return workspace.scoped(() => marginalsOf(upload(workspace, this.download()), ...this.shape));
  }

  /** T ← (1 − step) T + step · the gradient's target, which is this vertex. */
  private addTarget(vertex: Atom, value: number, step: number): void {
    const { workspace, gradient } = this;
    const pairedWith = ({ plan }: Atom): number =>
      workspace.scoped(() => gradient.pairedWith("kind" in plan ? plan : upload(workspace, plan)));
    this.mixture.add(vertex, value, pairedWith, step);
  }

  /** Takes the value and the penalty from the mixture, and computes the gradient there. */
  private followMixture(): void {
    const { workspace, gradient, mixture } = this;
    [this.value, this.penalty] = [mixture.value, mixture.penalty];
    const { vertices, start } = mixture.split(...this.shape);
    const share = start?.share ?? 0;
    const values = vertices.values.map((mass) => mass / Math.max(1 - share, Number.EPSILON));
    workspace.scoped(() => gradient.setTarget(upload(workspace, { ...vertices, values })));
    gradient.advance(1);
    if (!start) return;
    gradient.setTarget(start.plan);
    gradient.advance(share);
  }

  /** Makes an atom of a plan. A sparse one is copied, because the solver reuses its memory. */
  private atomOf(plan: Coupling, penalty: number): Atom {
    return { plan: plan.kind === "sparse" ? (download(plan, ...this.shape) as SparseMatrix) : plan, penalty };
  }
}

/** Each plan that differs from this one by an exchange: two of its pairs swap columns, for as much mass as they can. */
function* exchangesOf(plan: SparseMatrix): Generator<SparseMatrix> {
  const { rowStarts, columnIndices, values } = plan;
  const rows = Array.from(values, (_, entry) => rowStarts.findIndex((start) => start > entry) - 1);
  for (let first = 0; first < values.length; first++) {
    for (let second = first + 1; second < values.length; second++) {
      const [i, j, k, l] = [rows[first], columnIndices[first], rows[second], columnIndices[second]];
      if (i === k || j === l) continue;
      const mass = Math.min(values[first], values[second]);
      yield sparseFromEntries(
        plan.rows,
        plan.columns,
        [...rows, i, k, i, k],
        [...columnIndices, j, l, l, j],
        [...values, -mass, -mass, mass, mass],
      );
    }
  }
}
