import type { Tensor } from "../costs/losses/tensor.ts";
import { type Constants, constantsOf, type Descent, ROUNDING, type Sweep } from "../descent/minimise.ts";
import type { Starts } from "../descent/starts.ts";
import type { Workspace } from "../kernels/workspace.ts";
import type { InnerSolver, Step, Subproblem } from "../linear/inner/solver.ts";
import { isBalanced, type Relaxation } from "../marginals/relaxation.ts";
import type { Supports } from "../marginals/support.ts";
import type { Marginals, Matrix } from "../matrix/types.ts";
import type { Coupling } from "../plans/coupling.ts";
import type { Random } from "../random.ts";
import type { Gradient } from "./gradient.ts";

/** The segment from T to a solution S, on which value(T + τ(S − T)) = value(T) + τ·slope + τ²·curvature. */
export interface Segment {
  /** The value at S. */
  readonly value: number;
  readonly slope: number;
  readonly curvature: number;
  /** The curvature's rounding error. */
  readonly noise: number;
}

/** What a run adds to the result, with its plan still encoded. */
export interface GromovPlans {
  readonly plan: Matrix;
  readonly epsilon: number;
}

export interface FrankWolfeParts {
  readonly tensor: Tensor;
  readonly gradient: Gradient;
  readonly solver: InnerSolver;
  readonly starts: Starts;
  readonly supports: Supports;
}

/**
 * Frank-Wolfe, the paper's Algorithm 4. A sweep solves the linear problem whose cost is the gradient at T, and moves T
 * toward its solution S by the best step.
 *
 * Along that line the value is a parabola, and the penalty is linear or (with entropy) convex, so at most its chord.
 * Where the value is concave the step is 1. That is always so for squared Euclidean distances (Proposition 2), and
 * gives the DC iteration (Algorithms 3 and 5) or, with entropy, the usual projected one.
 */
export abstract class FrankWolfe implements Descent<GromovPlans> {
  readonly tensor: Tensor;
  readonly constants: Constants;
  readonly perturbations: number;
  protected readonly workspace: Workspace;
  protected readonly gradient: Gradient;
  protected readonly solver: InnerSolver;
  readonly starts: Starts;
  protected readonly problem: Subproblem;
  protected readonly relaxation: Relaxation;
  protected readonly shape: readonly [rows: number, columns: number];
  /** T's value, and its prior and entropy. */
  protected value: number = 0;
  protected penalty: number = 0;
  private readonly supports: Supports;

  constructor(workspace: Workspace, { tensor, gradient, solver, starts, supports }: FrankWolfeParts) {
    const { problem } = solver;
    [this.workspace, this.tensor, this.gradient] = [workspace, tensor, gradient];
    [this.solver, this.starts, this.supports] = [solver, starts, supports];
    [this.problem, this.relaxation] = [problem, problem.relaxation];
    this.shape = [problem.marginals.rows.length, problem.marginals.columns.length];
    this.constants = constantsOf(isBalanced(problem.relaxation) ? tensor.constant : 0, problem);
    this.perturbations = starts.perturbations;
  }

  begin(random?: Random): void {
    const plan = random ? this.starts.randomPlan(random) : this.starts.first;
    this.solver.reset();
    this.jump(plan, this.gradient.setTarget(plan), this.problem.penaltyOf(plan));
  }

  plans(): GromovPlans {
    return { plan: this.supports.expand(this.download()), epsilon: this.problem.epsilon };
  }

  abstract sweep(): Sweep;
  abstract perturb(random: Random, size: number, attempt: number): void;
  protected abstract download(): Matrix;

  /** T ← the gradient's target, which is this plan. */
  protected jump(_plan: Coupling, value: number, penalty: number): void {
    this.gradient.advance(1);
    [this.value, this.penalty] = [value, penalty];
  }

  /** Makes a solution the gradient's target. */
  protected segmentTo(solved: Step): Segment {
    const value = this.gradient.setTarget(solved.plan);
    // ⟨G, T⟩ = 2·value(T).
    const slope = solved.value - 2 * this.value;
    const size = Math.abs(value) + Math.abs(this.value);
    const noise = ROUNDING * (size + this.valueScale(solved.marginals));
    return { value, slope, curvature: value - this.value - slope, noise };
  }

  /** Moves the gradient, but not T, by `share` toward the gradient at a random plan. The marginals are T's. */
  protected perturbGradient(marginals: Marginals, random: Random, share: number): void {
    this.gradient.setTarget(this.starts.perturbingPlan(random, marginals));
    this.gradient.advance(share);
  }

  /** A balanced problem's value leaves out the terms that cancel. */
  protected valueScale(marginals: Marginals): number {
    return isBalanced(this.relaxation) ? 0 : this.tensor.termSize(marginals, marginals);
  }
}
