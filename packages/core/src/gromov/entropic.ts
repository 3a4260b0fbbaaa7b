import type { Sweep } from "../descent/minimise.ts";
import { splitIndependentMass } from "../entropic/entropy.ts";
import { blend } from "../kernels/algebra.ts";
import type { Block } from "../kernels/workspace.ts";
import type { Measures, Step, Subproblem } from "../linear/inner/solver.ts";
import { UnbalancedSolver } from "../linear/inner/unbalanced.ts";
import { divergence, marginalPenalty, productPenalty, unitPenalty } from "../marginals/penalties.ts";
import {
  checkMass,
  isBalanced,
  type Penalties,
  penalisedAxes,
  scalePenalties,
} from "../marginals/relaxation.ts";
import type { DenseMatrix, Marginals } from "../matrix/types.ts";
import { sum } from "../matrix/vector.ts";
import { blendPlan, type Coupling, marginalsOf } from "../plans/coupling.ts";
import type { Random } from "../random.ts";
import { FrankWolfe, type Segment } from "./frank-wolfe.ts";

/** An unbalanced plan keeps its mass until a sweep gains less than this share of the objective. */
const SHAPED = 1e-4;

/**
 * Frank-Wolfe with entropy, on a dense T.
 *
 * At a fixed mass m, the unbalanced penalty ρ KL(pp' | aa') is 2mρ KL(p | a) plus a constant. That is convex, and joins
 * the entropy in the linear problem. The mass then takes a step of its own.
 */
export class EntropicFrankWolfe extends FrankWolfe {
  private readonly plan: Block = this.workspace.matrix(...this.shape);
  private marginals: Marginals = this.problem.marginals;
  private shortest: number = 1;
  private lastTargetValue: number = 0;
  /** Whether the mass may move. It waits, because a poor early plan would lose nearly all of it for good. */
  private massIsFree: boolean = false;

  override begin(random?: Random): void {
    super.begin(random);
    this.shortest = 1;
    this.massIsFree = false;
    if (!this.relaxation.rho) return;
    // The start may break a marginal that is held, so the first step is a whole one.
    this.penalty = Infinity;
  }

  sweep(): Sweep {
    const solved = this.solve();
    const segment = this.segmentTo(solved);
    const step = this.bestStep(solved, segment);
    const before = this.objective;
    this.shortest = Math.min(this.shortest, step || 1);
    if (step === 1) this.jump(solved.plan, segment.value, solved.penalty);
    else this.advance(solved.plan, segment, step);
    const fall = before - this.objective;
    // Short steps change T little even far from a stationary point, so S must have settled too.
    const gain = step === 1 ? fall : Math.abs(segment.value - this.lastTargetValue);
    this.lastTargetValue = segment.value;
    this.massIsFree ||= fall <= SHAPED * Math.abs(this.objective);
    const waiting = !this.massIsFree && penalisedAxes(this.relaxation.rho).length === 2;
    if (this.massIsFree) this.moveMass();
    return {
      value: this.value,
      penalty: this.penalty + this.penaltyOn(this.marginals),
      valueScale: this.valueScale(this.marginals),
      gain: Math.max(Number.isFinite(gain) ? gain : 0, waiting ? Math.abs(this.objective) : 0),
      status: solved.status,
    };
  }

  /** Steps toward the solution for a slightly wrong gradient. */
  perturb(random: Random, size: number): void {
    const { gradient, shortest } = this;
    const plan = { kind: "dense", matrix: this.plan } as const;
    this.perturbGradient(this.marginals, random, this.starts.perturbationShare(size));
    blendPlan(this.plan, this.solve().plan, shortest);
    super.jump(plan, gradient.setTarget(plan), this.problem.penaltyOf(plan));
    this.measureMarginals();
  }

  protected download(): DenseMatrix {
    return this.plan.download();
  }

  protected override jump(plan: Coupling, value: number, penalty: number): void {
    super.jump(plan, value, penalty);
    blendPlan(this.plan, plan, 1);
    this.measureMarginals();
  }

  private get objective(): number {
    return this.value + this.penalty + this.penaltyOn(this.marginals);
  }

  private solve(): Step {
    const { solver, gradient } = this;
    if (!(solver instanceof UnbalancedSolver)) return solver.solve(gradient.cost);
    const mass = penalisedAxes(solver.rho).length === 2 ? sum(this.marginals.rows) : this.problem.mass;
    return solver.solve(gradient.cost, 2 * mass, mass);
  }

  /** ρ_rows KL(pp' | aa') + ρ_columns KL(qq' | bb'), or 0 if the problem is not unbalanced. */
  private penaltyOn(marginals: Marginals): number {
    const { rho } = this.relaxation;
    const plan = { marginals, weights: this.problem.marginals };
    return rho ? productPenalty(plan, plan, rho) : 0;
  }

  private bestStep(solved: Step, { slope, curvature, noise }: Segment): number {
    if (this.penalty === Infinity) return 1;
    // If rounding hides the curvature, repeat the shortest step so far: a whole one could overshoot.
    if (Math.abs(curvature) <= noise) return this.shortest;
    // S is optimal for the gradient, so the slope is at most 0, and without upward curvature the far end is lowest.
    if (curvature < 0) return 1;
    return Math.max(0, Math.min(1, this.gapTo(solved, slope) / (2 * curvature)));
  }

  /** How much lower the linear problem's objective is at S than at T. */
  private gapTo({ plan, marginals, penalty }: Step, slope: number): number {
    const { rho } = this.relaxation;
    const distance = plan.kind === "dense" ? divergence(this.plan.data, plan.matrix.data) : Infinity;
    const penaltyRise = penalty - this.penalty + (this.penaltyOn(marginals) - this.penaltyOn(this.marginals));
    const direct = -(slope + penaltyRise);
    if (!(distance < Infinity)) return direct;
    // The gap is also a sum of divergences from T to S, which Sinkhorn's residual does not blur.
    const scaled = { rho: rho && scalePenalties(rho, 2 * sum(marginals.rows)) };
    const divergences = this.problem.epsilon * distance + marginalPenalty(this.marginals, marginals, scaled);
    // In a partial problem that sum is only a lower bound, since T may fall short of a weight that S fills.
    return this.relaxation.mass === undefined || direct < 2 * divergences ? divergences : direct;
  }

  /** T ← (1 − step) T + step · the gradient's target, which is this plan. */
  private advance(target: Coupling, { slope, curvature }: Segment, step: number): void {
    this.gradient.advance(step);
    this.value += step * (slope + step * curvature);
    blendPlan(this.plan, target, step);
    this.penalty = this.problem.penaltyOf({ kind: "dense", matrix: this.plan });
    this.measureMarginals();
  }

  /** Scales T to its best mass, unless a marginal that is held fixes that. */
  private moveMass(): void {
    const { problem, marginals, value, penalty, relaxation } = this;
    if (!relaxation.rho || penalisedAxes(relaxation.rho).length < 2) return;
    const logFactor = bestLogFactor({ marginals, value, penalty }, problem, relaxation.rho);
    checkMass(logFactor + Math.log(sum(marginals.rows)), problem.marginals);
    const factor = Math.exp(logFactor);
    const scaled = problem.describeScaled({ marginals, value, penalty }, factor);
    [this.marginals, this.value, this.penalty] = [scaled.marginals, factor * scaled.value, scaled.penalty];
    blend(this.plan, factor, this.plan, 0);
    this.gradient.scale(factor);
  }

  private measureMarginals(): void {
    if (isBalanced(this.relaxation)) return;
    this.marginals = marginalsOf({ kind: "dense", matrix: this.plan }, ...this.shape);
  }
}

/** No step changes the logarithm of the mass by more than this. */
const LONGEST = 64;

/**
 * The u nearest downhill from 0 at which unbalanced Gromov-Wasserstein's objective is least along e^u·T. With m the
 * mass of T, that objective is a constant plus
 *
 *     e^(2u) (α + β (u − 1/2)) + e^u (γ + εm (u − 1)),
 *
 * where α is the value plus 2m Σ ρ p log(p/a), β = 2m² Σρ, and γ is the prior plus ε Σ T log(T/ab').
 */
function bestLogFactor({ marginals, value, penalty }: Measures, problem: Subproblem, rho: Penalties): number {
  const { epsilon, marginals: weights } = problem;
  const mass = sum(marginals.rows);
  const alpha = value + 2 * mass * unitPenalty({ marginals, weights }, rho);
  const beta = 2 * mass * mass * (rho.rows + rho.columns);
  const gamma = penalty + epsilon * (mass - splitIndependentMass(weights).kept);
  /** The derivative, over e^u. */
  const slope = (u: number): number => 2 * Math.exp(u) * (alpha + beta * u) + gamma + epsilon * mass * u;

  // Walk downhill until the slope turns, in steps short enough not to pass over a hill, and then bisect.
  const direction = -Math.sign(slope(0));
  let [near, far] = [0, direction / 4];
  while (direction * slope(far) < 0 && Math.abs(far) < LONGEST) [near, far] = [far, far + direction / 4];
  for (let halving = 0; halving < 60; halving++) {
    const middle = (near + far) / 2;
    if (direction * slope(middle) < 0) near = middle;
    else far = middle;
  }
  return near;
}
