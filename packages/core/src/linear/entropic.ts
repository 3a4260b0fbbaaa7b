import { inputError, named } from "../input/message.ts";
import type { Margins } from "../input/weights.ts";

import type { Block, Workspace } from "../kernels/workspace.ts";
import { rowOf } from "../matrix/dense.ts";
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
  readonly margins: Margins;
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
const IMPATIENT = 8;
const PATIENT = 100;
/** With fewer columns, a pass costs less than the bookkeeping that would save it. */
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

  constructor(workspace: Workspace, margins: Margins, settings: EntropicSettings) {
    this.dual = new Dual(workspace, margins);
    this.newton = new Newton(workspace, this.dual);
    this.anderson = margins.columns.length >= ACCELERATED_FROM ? new Anderson(margins.columns) : undefined;
    this.settings = settings;
    this.direction = new Float64Array(margins.columns.length);
    this.start = new Float64Array(margins.columns.length);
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
    // Potentials far larger than epsilon are stale or of no use, and their rounding error would blur the costs.
    if (largest(this.start) > 1e7 * epsilon) this.restore();
    dual.reset(cost, rho, Math.max(epsilon, 1e-300), this.start);
    if (!this.iterate(Math.max(tolerance, ATTAINABLE), IMPATIENT)) this.anneal(cost, epsilon, rho);
    this.iterate(tolerance, PATIENT);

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
      if (this.iterate(tolerance, IMPATIENT)) break;
    }
    let above: { epsilon: number; g: Float64Array } | undefined;
    while (dual.epsilon > target) {
      const here = { epsilon: dual.epsilon, g: dual.columnPotentials() };
      const floor = Math.max(target, this.resolution());
      if (floor > target && floor > here.epsilon / 2) return;
      const epsilon = this.stopped ? floor : Math.max(floor, here.epsilon / 4);
      // Near 0 the potentials are linear in epsilon.
      const { g: earlier, epsilon: before } = above ?? { g: here.g, epsilon: Infinity };
      const onward = (here.epsilon - epsilon) / (before - here.epsilon);
      dual.reset(
        cost,
        rho,
        epsilon,
        here.g.map((g, j) => g + onward * (g - earlier[j])),
      );
      this.iterate(tolerance, PATIENT);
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
      // Newton's model is poor for a column that is far from its target, which Sinkhorn's step mends at once.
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
    const margins = { rows: new Float64Array(cost.rows), columns: dual.sums.slice() };
    dual.writeRowSums(margins.rows);
    if (sum(margins.columns) < NEGLIGIBLE * sum(dual.margins.columns)) {
      throw inputError`${named("rho")} is so small beside the costs that no mass is moved; raise it, or rescale the data`;
    }
    const { plan, value } = dual.finish();
    const entropy = entropyOf({ plan, potentials, margins, value }, dual.margins, dual.epsilon);
    this.start = potentials.columns;
    return { plan, potentials, margins, value, entropy, epsilon: dual.epsilon, status, iterations };
  }
}

function largest(values: Float64Array): number {
  return values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
}

/** ε KL(P | ab'). */
function entropyOf(
  { plan, potentials, margins, value }: Pick<EntropicSolution, "plan" | "potentials" | "margins" | "value">,
  weights: Margins,
  epsilon: number,
): number {
  const mass = sum(margins.rows);
  // ε log(P_ij / a_i b_j) = f_i + g_j − C_ij, which saves a logarithm an entry but has an error of a few ulps of ε.
  if (epsilon * mass < 1e4 * Math.abs(value)) {
    const logarithms = dot(margins.rows, potentials.rows) + dot(margins.columns, potentials.columns) - value;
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

/** Whether an entropy of this weight is lost beside the costs: below a millionth of most rows' least non-zero one. */
function isImperceptible(epsilon: number, { rows, columns, data }: Block): boolean {
  let disturbed = 0;
  for (let i = 0; i < rows; i++) {
    const row = data.subarray(i * columns, (i + 1) * columns);
    if (row.some((cost) => cost !== 0 && Math.abs(cost) < 1e6 * epsilon)) disturbed++;
  }
  return 2 * disturbed <= rows;
}
