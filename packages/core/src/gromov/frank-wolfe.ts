import { type Descent, ROUNDING, type Sweep } from "../descent/minimise.ts";
import { type Step, Transport } from "../descent/transport.ts";
import type { Workspace } from "../kernels/workspace.ts";
import { type Coupling, upload } from "../linear/coupling.ts";
import { isBalanced, type Relaxation } from "../linear/relaxation.ts";
import type { Tensor } from "../loss/tensor.ts";
import type { Marginals, Matrix } from "../matrix/types.ts";
import { StoredPlan } from "../plan.ts";
import type { Random } from "../random.ts";
import { Gradient } from "./gradient.ts";
import type { GromovProblem } from "./problem.ts";
import type { GromovResult } from "./types.ts";

/** The segment from T to a solution S, on which value(T + τ(S − T)) = value(T) + τ·slope + τ²·curvature. */
export interface Segment {
  /** The value at S. */
  readonly value: number;
  readonly slope: number;
  readonly curvature: number;
  /** The curvature's rounding error. */
  readonly noise: number;
}

export type GromovPlans = Pick<GromovResult, "plan" | "epsilon">;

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
  readonly constant: number;
  readonly constantPenalty: number;
  readonly penaltyScale: number;
  readonly perturbations: number;
  protected readonly workspace: Workspace;
  protected readonly relaxation: Relaxation;
  protected readonly shape: readonly [rows: number, columns: number];
  protected readonly gradient: Gradient;
  protected readonly transport: Transport;
  /** T's value, and its prior and entropy. */
  protected value: number = 0;
  protected penalty: number = 0;
  private readonly supports: GromovProblem["supports"];
  private readonly start: Coupling;

  constructor(workspace: Workspace, problem: GromovProblem, epsilon: number) {
    const { a, b, supports, loss, prior, start, symmetric, relaxation, inliers } = problem;
    const { marginals } = supports;
    const complete = !isBalanced(relaxation);
    const tensor = loss.tensor(workspace, a, b);
    const sides = symmetric ? (["samples"] as const) : (["samples", "features"] as const);
    const contractions = sides.map((side) => tensor.contraction({ side, complete, compress: true }));
    this.tensor = tensor;
    this.workspace = workspace;
    this.relaxation = relaxation;
    this.supports = supports;
    this.shape = [marginals.rows.length, marginals.columns.length];
    this.gradient = new Gradient(workspace, contractions, ...this.shape, epsilon > 0);
    this.transport = new Transport(workspace, {
      marginals,
      epsilon,
      prior,
      rank: this.gradient.rank,
      relaxation,
      inliers: inliers && { rows: inliers.a.rows, columns: inliers.b.rows },
    });
    this.constant = complete ? 0 : tensor.constant;
    this.constantPenalty = this.transport.constant;
    this.penaltyScale = this.transport.penaltyScale(this.transport.mass);
    this.perturbations = this.transport.starts.perturbations;
    this.start = start ? upload(workspace, start) : this.transport.starts.productPlan();
  }

  begin(random?: Random): void {
    const { gradient, transport } = this;
    const plan = random ? transport.starts.randomPlan(random) : this.start;
    transport.reset();
    this.jump(plan, gradient.setTarget(plan), transport.penaltyOf(plan));
  }

  skipStart(random: Random): void {
    this.transport.starts.randomPlan(random);
  }

  plans(): GromovPlans {
    return { plan: new StoredPlan(this.supports.expand(this.download())), epsilon: this.transport.epsilon };
  }

  abstract sweep(): Sweep;
  abstract perturb(random: Random, size: number, attempt: number): void;
  abstract couplings(): readonly [Coupling, Coupling] | undefined;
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
    this.gradient.setTarget(this.transport.starts.perturbingPlan(random, marginals));
    this.gradient.advance(share);
  }

  /** A balanced problem's value leaves out the terms that cancel. */
  protected valueScale(marginals: Marginals): number {
    return isBalanced(this.relaxation) ? 0 : this.tensor.termSize(marginals, marginals);
  }
}
