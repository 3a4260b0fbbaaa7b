import type { Descent, Sweep } from "../descent/minimise.ts";
import { type Step, Transport } from "../descent/transport.ts";
import type { Block, Workspace } from "../kernels/workspace.ts";
import { blendPlan, type Coupling, download, productOf, upload } from "../linear/coupling.ts";
import { divergence } from "../linear/divergence.ts";
import type { Supports } from "../linear/support.ts";
import type { Tensor } from "../loss/tensor.ts";
import type { SparseMatrix } from "../matrix/types.ts";
import { sum } from "../matrix/vector.ts";
import { type Plan, StoredPlan } from "../plan.ts";
import type { Random } from "../random.ts";
import { Gradient } from "./gradient.ts";
import { type Atom, Mixture } from "./mixture.ts";
import type { GromovProblem } from "./problem.ts";

/**
 * Frank-Wolfe, the paper's Algorithm 4. A sweep solves the linear problem whose cost is the gradient at T, and moves T
 * toward its solution S by the best step.
 *
 * Along that line the value is a parabola, and the penalty is linear or (with entropy) convex, so at most its chord.
 * Where the value is concave the step is 1. That is always so for squared Euclidean distances (Proposition 2), and
 * gives the DC iteration (Algorithms 3 and 5) or, with entropy, the usual projected one.
 */
export class FrankWolfe implements Descent<{ plan: Plan }> {
  readonly tensor: Tensor;
  readonly constant: number;
  readonly constantPenalty: number;
  readonly penaltyScale: number;
  private readonly workspace: Workspace;
  private readonly supports: Supports;
  private readonly shape: readonly [rows: number, columns: number];
  private readonly gradient: Gradient;
  private readonly transport: Transport;
  private readonly start: Coupling;
  /** T's value and penalty; T itself, dense if entropic and else a mixture; and the last S with the step toward it. */
  private value: number = 0;
  private penalty: number = 0;
  private readonly dense: Block | undefined;
  private mixture: Mixture | undefined;
  private last: { plan: Coupling; step: number };
  private shortest: number = 1;

  constructor(
    workspace: Workspace,
    { a, b, supports, loss, epsilon, prior, start, symmetric }: GromovProblem,
  ) {
    const { marginals } = supports;
    const tensor = loss.tensor(workspace, a, b);
    const sides = symmetric ? (["samples"] as const) : (["samples", "features"] as const);
    const contractions = sides.map((side) => tensor.contraction({ side, compress: true }));
    this.tensor = tensor;
    this.constant = tensor.constant;
    this.constantPenalty = prior?.constant ?? 0;
    this.penaltyScale = epsilon * sum(marginals.rows);
    this.workspace = workspace;
    this.supports = supports;
    this.shape = [marginals.rows.length, marginals.columns.length];
    this.gradient = new Gradient(workspace, contractions, ...this.shape, epsilon > 0);
    this.transport = new Transport(workspace, {
      marginals,
      epsilon,
      prior,
      rank: this.gradient.rank,
      balanced: true,
    });
    this.dense = epsilon > 0 ? workspace.matrix(...this.shape) : undefined;
    this.start = start ? upload(workspace, start) : productOf(marginals);
    this.last = { plan: this.start, step: 1 };
  }

  begin(random?: Random): void {
    const { gradient, transport } = this;
    const plan = random ? transport.randomPlan(random) : this.start;
    transport.reset();
    this.shortest = 1;
    this.jump(plan, gradient.setTarget(plan), transport.penaltyOf(plan));
    this.last = { plan, step: 1 };
  }

  sweep(): Sweep {
    const { gradient, transport } = this;
    const solved = transport.solve(gradient.cost);
    const { plan, penalty, status } = solved;
    const value = gradient.setTarget(plan);
    // value(T + τ(S − T)) = value(T) + τ·slope + τ²·curvature, and ⟨G, T⟩ = 2·value(T).
    const slope = solved.value - 2 * this.value;
    const curvature = value - this.value - slope;
    const step = this.bestStep(solved, slope, curvature, 2 ** -46 * (Math.abs(value) + Math.abs(this.value)));
    const before = this.value + this.penalty;
    this.last = { plan, step };
    this.shortest = Math.min(this.shortest, step || 1);
    if (step === 1) {
      this.jump(plan, value, penalty);
    } else if (this.dense) {
      gradient.advance(step);
      this.value += step * (slope + step * curvature);
      this.penalty += step * (penalty - this.penalty);
      blendPlan(this.dense, plan, step);
    } else if (this.mixture && step > 0) {
      this.mix(this.mixture, this.atomOf(plan, penalty), value, step);
    }
    const gain = before - (this.value + this.penalty);
    // An entropic run reports S, whose penalty is known exactly; T only steadies the iteration.
    if (this.mixture) return { value: this.value, penalty: this.penalty, status };
    return { value, penalty, status, gain: Number.isFinite(gain) ? gain : 0 };
  }

  couplings(): readonly [Coupling, Coupling] | undefined {
    const { plan, step } = this.last;
    return step === 1 ? [plan, plan] : undefined;
  }

  plans(): { plan: Plan } {
    const plan = this.mixture?.download(...this.shape) ?? download(this.last.plan, ...this.shape);
    return { plan: new StoredPlan(this.supports.expand(plan)) };
  }

  private bestStep(solved: Step, valueSlope: number, curvature: number, noise: number): number {
    // If rounding hides the curvature, repeat the shortest entropic step so far: a full one could overshoot.
    if (this.dense && Math.abs(curvature) <= noise) return this.shortest;
    // S is optimal for the gradient, so the slope is at most 0, and without upward curvature the far end is lowest.
    if (curvature <= noise) return 1;
    let fall = -(valueSlope + (solved.penalty - this.penalty));
    if (this.dense && solved.plan.kind === "dense") {
      // The fall equals ε KL(T | S). Use that form unless S has underflowed, as Sinkhorn's residual does not blur it.
      const distance = divergence(this.dense.data, solved.plan.matrix.data);
      if (distance < Infinity) fall = this.transport.epsilon * distance;
    }
    return Math.max(0, Math.min(1, fall / (2 * curvature)));
  }

  /** T ← the target plan. */
  private jump(plan: Coupling, value: number, penalty: number): void {
    this.gradient.advance(1);
    [this.value, this.penalty] = [value, penalty];
    if (this.dense) blendPlan(this.dense, plan, 1);
    else this.mixture = new Mixture(this.atomOf(plan, penalty), value);
  }

  /** Adds the target vertex to T, which reweighs its parts, and computes the gradient there. */
  private mix(mixture: Mixture, vertex: Atom, value: number, step: number): void {
    const { workspace, gradient } = this;
    const pairedWith = ({ plan }: Atom): number =>
      workspace.scoped(() => gradient.pairedWith("kind" in plan ? plan : upload(workspace, plan)));
    mixture.add(vertex, value, pairedWith, step);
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
