import type { Descent, Sweep } from "../descent/descend.ts";
import { type Step, Transport } from "../descent/transport.ts";
import type { Workspace } from "../kernels/workspace.ts";
import { type Coupling, download, productOf, upload } from "../linear/coupling.ts";
import type { Frame } from "../linear/support.ts";
import type { Tensor } from "../loss/tensor.ts";
import { sum } from "../matrix/vector.ts";
import { type Plan, StoredPlan } from "../plan.ts";
import type { Random } from "../random.ts";
import { Gradient } from "./gradient.ts";
import { Mixture } from "./mixture.ts";
import type { GromovProblem } from "./problem.ts";

/**
 * A sweep solves the linear problem whose cost is the gradient at T, and moves T toward its solution S by the best step.
 *
 * Along that line the value is a parabola, and the penalty is linear or (with entropy) convex, so at most its chord.
 * Where the value is concave the step is 1, which is the DC iteration, or with entropy the usual projected one.
 */
export class FrankWolfe implements Descent<{ plan: Plan }> {
  readonly tensor: Tensor;
  readonly constant: number;
  readonly penaltyScale: number;
  private readonly frame: Frame;
  private readonly gradient: Gradient;
  private readonly transport: Transport;
  private readonly start: Coupling;
  /** T's value and penalty; T itself, if exact; and the last S with the step taken toward it. */
  private value: number = 0;
  private penalty: number = 0;
  private mixture: Mixture | undefined;
  private last: { plan: Coupling; step: number };

  constructor(workspace: Workspace, { a, b, frame, loss, epsilon, prior, start, symmetric }: GromovProblem) {
    const { margins } = frame;
    const tensor = loss.tensor(workspace, a, b);
    const sides = symmetric ? (["samples"] as const) : (["samples", "features"] as const);
    const contractions = sides.map((side) => tensor.contraction({ side, compress: true }));
    this.tensor = tensor;
    this.constant = tensor.constant;
    this.penaltyScale = epsilon * sum(margins.rows);
    this.frame = frame;
    this.gradient = new Gradient(
      workspace,
      contractions,
      margins.rows.length,
      margins.columns.length,
      epsilon > 0,
    );
    this.transport = new Transport(workspace, {
      margins,
      epsilon,
      prior,
      rank: this.gradient.rank,
      balanced: true,
    });
    this.start = start ? upload(workspace, start) : productOf(margins);
    this.last = { plan: this.start, step: 1 };
  }

  begin(random?: Random): void {
    const { gradient, transport } = this;
    const plan = random ? transport.randomPlan(random) : this.start;
    transport.reset();
    this.value = gradient.aim(plan);
    this.penalty = transport.penaltyOf(plan);
    gradient.advance(1);
    const { rows, columns } = transport.margins;
    this.mixture = transport.epsilon === 0 ? new Mixture(plan, rows.length, columns.length) : undefined;
    this.last = { plan, step: 1 };
  }

  sweep(): Sweep {
    const { gradient, transport, mixture } = this;
    const solved = transport.solve(gradient.cost);
    const value = gradient.aim(solved.plan);
    // value(T + τ(S − T)) = value(T) + τ·slope + τ²·curvature, and ⟨G, T⟩ = 2·value(T).
    const slope = solved.value - 2 * this.value;
    const curvature = value - this.value - slope;
    const step = this.bestStep(solved, slope, curvature, 2 ** -46 * (Math.abs(value) + Math.abs(this.value)));
    if (step > 0) {
      gradient.advance(step);
      mixture?.advance(solved.plan, step);
      this.value = step === 1 ? value : this.value + step * (slope + step * curvature);
      this.penalty = step === 1 ? solved.penalty : this.penalty + step * (solved.penalty - this.penalty);
    }
    this.last = { plan: solved.plan, step };
    // An entropic run reports S, whose penalty is known exactly; T only steadies the iteration.
    if (mixture) return { value: this.value, penalty: this.penalty, status: solved.status };
    return { value, penalty: solved.penalty + transport.entropyOffset(), status: solved.status };
  }

  couplings(): readonly [Coupling, Coupling] | undefined {
    const { plan, step } = this.last;
    return step === 1 ? [plan, plan] : undefined;
  }

  plans(): { plan: Plan } {
    const { rows, columns } = this.transport.margins;
    const plan = this.mixture?.download() ?? download(this.last.plan, rows.length, columns.length);
    return { plan: new StoredPlan(this.frame.expand(plan)) };
  }

  private bestStep(solved: Step, valueSlope: number, curvature: number, noise: number): number {
    const slope = valueSlope + (solved.penalty - this.penalty);
    // S is optimal for the gradient, so the slope is at most 0, and without upward curvature the far end is lowest.
    if (curvature <= noise) return 1;
    // A slope that does not fall is rounding: at the optimum if exact, and Sinkhorn's residual otherwise.
    if (slope >= 0) return this.mixture ? 0 : this.last.step;
    return Math.min(1, -slope / (2 * curvature));
  }
}
