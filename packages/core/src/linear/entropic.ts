import { inputError, named } from "../input/message.ts";
import type { Block, Workspace } from "../kernels/workspace.ts";
import { rowOf } from "../matrix/dense.ts";
import type { Marginals } from "../matrix/types.ts";
import { dot, sum } from "../matrix/vector.ts";
import type { OnIteration, Status } from "../status.ts";
import { Anderson } from "./anderson.ts";
import { divergence } from "./divergence.ts";
import { Dual, NEGLIGIBLE, type Penalties } from "./dual.ts";
import { Newton } from "./newton.ts";
import type { Potentials } from "./types.ts";

export interface EntropicSettings {
  readonly tolerance: number;
  readonly maxIterations: number;
  readonly onIteration?: OnIteration;
}

export const ENTROPIC_DEFAULTS: EntropicSettings = { tolerance: 1e-9, maxIterations: 100_000 };

export interface EntropicSolution {
  /** Valid until the next solve. */
  readonly plan: Block;
  readonly potentials: Potentials;
  /** P1 and P'1. */
  readonly marginals: Marginals;
  /** ⟨C, P⟩. */
  readonly value: number;
  /** ε KL(P | ab'). */
  readonly entropy: number;
  readonly epsilon: number;
  readonly status: Status;
  readonly iterations: number;
}

/** A residual that double precision can always reach. */
const ATTAINABLE = 1e-11;
/** Steps without halving the residual, after which a larger epsilon is tried, or the search ends. */
const SHORT_PATIENCE = 8;
const LONG_PATIENCE = 100;
/** Anderson acceleration is used from this many columns. With fewer, it costs more than the passes that it saves. */
const ACCELERATED_FROM = 64;

/**
 * Entropic transport for fixed positive weights. It takes Sinkhorn's steps while they are quick and Newton's otherwise.
 * If both stall, it solves at a larger epsilon and works back down. Each solve starts from the last one's potentials.
 */
export class EntropicSolver {
  private readonly dual: Dual;
  private readonly newton: Newton;
  private readonly anderson: Anderson | undefined;
  private readonly settings: EntropicSettings;
  private readonly direction: Float64Array;
  private start: Float64Array;
  private iterations: number = 0;
  private stopped: "max-iterations" | "callback" | undefined;

  constructor(workspace: Workspace, marginals: Marginals, settings: EntropicSettings) {
    this.dual = new Dual(workspace, marginals);
    this.newton = new Newton(workspace, this.dual);
    this.anderson =
      marginals.columns.length >= ACCELERATED_FROM ? new Anderson(marginals.columns) : undefined;
    this.settings = settings;
    this.direction = new Float64Array(marginals.columns.length);
    this.start = new Float64Array(marginals.columns.length);
  }

  /** Goes on from the given column potentials or, without them, from zeros. */
  restore(potentials?: Float64Array): void {
    this.start = potentials ?? new Float64Array(this.direction.length);
  }

  solve(cost: Block, epsilon: number, rho: Penalties): EntropicSolution {
    const { dual } = this;
    const { tolerance } = this.settings;
    this.iterations = 0;
    this.stopped = undefined;
    // Discard a start far larger than epsilon: it is unlikely to be near, and its rounding error would blur the costs.
    if (largest(this.start) > 1e7 * epsilon) this.restore();
    dual.reset(cost, rho, Math.max(epsilon, 1e-300), this.start);
    if (!this.iterate(Math.max(tolerance, ATTAINABLE), SHORT_PATIENCE)) this.anneal(cost, epsilon, rho);
    this.iterate(tolerance, LONG_PATIENCE);

    const { residual } = dual;
    const converged =
      residual <= tolerance && (dual.epsilon === epsilon || isImperceptible(dual.epsilon, cost));
    return this.finish(
      cost,
      converged ? "converged" : { loop: "sinkhorn", reason: this.stopped ?? "precision", residual },
    );
  }

  /** Raises epsilon until the problem is easy, then lowers it to the target, or as far as the potentials resolve. */
  private anneal(cost: Block, target: number, rho: Penalties): void {
    const { dual } = this;
    const tolerance = Math.max(this.settings.tolerance, ATTAINABLE);
    while (!this.stopped && dual.epsilon < 1e290) {
      const epsilon = Math.max(16 * dual.epsilon, this.resolution());
      dual.reset(cost, rho, epsilon, dual.columnPotentials());
      if (this.iterate(tolerance, SHORT_PATIENCE)) break;
    }
    let above: { epsilon: number; g: Float64Array } | undefined;
    while (dual.epsilon > target) {
      const here = { epsilon: dual.epsilon, g: dual.columnPotentials() };
      const floor = Math.max(target, this.resolution());
      if (floor > target && floor > here.epsilon / 2) return;
      const epsilon = this.stopped ? floor : Math.max(floor, here.epsilon / 4);
      // Extrapolate the potentials from the last two stages, since they are linear in a small epsilon.
      const { g: earlier, epsilon: before } = above ?? { g: here.g, epsilon: Infinity };
      const onward = (here.epsilon - epsilon) / (before - here.epsilon);
      dual.reset(
        cost,
        rho,
        epsilon,
        here.g.map((g, j) => g + onward * (g - earlier[j])),
      );
      this.iterate(tolerance, LONG_PATIENCE);
      above = here;
    }
  }

  /** The epsilon below which the rounding of C − g would decide the plan. */
  private resolution(): number {
    return 2 ** -46 * Math.max(largest(this.dual.columnPotentials()), largest(this.dual.kernel.shifts.data));
  }

  /** Steps until the residual meets the tolerance (true), or has not halved in `patience` steps (false). */
  private iterate(tolerance: number, patience: number): boolean {
    const { dual, newton, direction, settings } = this;
    newton.reset();
    this.anderson?.forget();
    let best = dual.residual;
    let milestone = best;
    let quick = true;
    for (let idle = 0; !(dual.residual <= tolerance); idle++) {
      if (this.iterations >= settings.maxIterations) this.stopped ??= "max-iterations";
      if (this.stopped || idle >= patience) return false;
      const before = dual.residual;
      const sinkhorn: boolean = quick;
      if (sinkhorn) {
        dual.sinkhornStep(direction, this.anderson);
      } else {
        newton.step(direction, best, tolerance);
        this.anderson?.forget();
      }
      const { residual, sums, targets } = dual;
      // Keep to Sinkhorn's steps while they are quick. Go back to them if a column is far from its target, where
      // Newton's quadratic model is poor.
      quick = sinkhorn
        ? residual < 0.4 * before
        : sums.some(
            (mass, j) =>
              Math.abs(mass - targets[j]) > 0.6 * Math.max(mass, targets[j]) && !dual.isNegligible(j),
          );
      best = Math.min(best, residual);
      if (residual < milestone / 2) [milestone, idle] = [residual, -1];
      this.iterations++;
      if (settings.onIteration?.({ iteration: this.iterations, residual }) === false)
        this.stopped = "callback";
    }
    return true;
  }

  private finish(cost: Block, status: Status): EntropicSolution {
    const { dual, iterations } = this;
    const potentials = dual.potentials();
    const marginals = { rows: new Float64Array(cost.rows), columns: dual.sums.slice() };
    dual.writeRowSums(marginals.rows);
    if (sum(marginals.columns) < NEGLIGIBLE * sum(dual.marginals.columns)) {
      throw inputError`${named("rho")} is so small beside the costs that no mass is moved; raise it, or rescale the data`;
    }
    const { plan, value } = dual.finish();
    const entropy = entropyOf({ plan, potentials, marginals, value }, dual.marginals, dual.epsilon);
    this.start = potentials.columns;
    return { plan, potentials, marginals, value, entropy, epsilon: dual.epsilon, status, iterations };
  }
}

function largest(values: Float64Array): number {
  return values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
}

/** ε KL(P | ab'). */
function entropyOf(
  {
    plan,
    potentials,
    marginals,
    value,
  }: Pick<EntropicSolution, "plan" | "potentials" | "marginals" | "value">,
  weights: Marginals,
  epsilon: number,
): number {
  const mass = sum(marginals.rows);
  // ε log(P_ij / a_i b_j) = f_i + g_j − C_ij, which saves a logarithm an entry but has an error of a few ulps of ε.
  if (epsilon * mass < 1e4 * Math.abs(value)) {
    const logarithms =
      dot(marginals.rows, potentials.rows) + dot(marginals.columns, potentials.columns) - value;
    return logarithms + epsilon * (sum(weights.rows) * sum(weights.columns) - mass);
  }
  return (
    epsilon *
    sum(
      weights.rows.map((a, i) =>
        divergence(
          rowOf(plan, i),
          weights.columns.map((b) => a * b),
        ),
      ),
    )
  );
}

/** Whether epsilon is too small to affect the plan: in most rows, below a millionth of the least non-zero cost. */
function isImperceptible(epsilon: number, { rows, columns, data }: Block): boolean {
  let disturbed = 0;
  for (let i = 0; i < rows; i++) {
    const row = data.subarray(i * columns, (i + 1) * columns);
    if (row.some((cost) => cost !== 0 && Math.abs(cost) < 1e6 * epsilon)) disturbed++;
  }
  return 2 * disturbed <= rows;
}
