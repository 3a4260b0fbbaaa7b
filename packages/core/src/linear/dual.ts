import { columnMinima, GibbsKernel } from "../kernels/gibbs.ts";
import type { Block, Workspace } from "../kernels/workspace.ts";
import type { Marginals } from "../matrix/types.ts";
import { sum } from "../matrix/vector.ts";
import type { Anderson } from "./anderson.ts";
import type { Potentials } from "./types.ts";

/** The penalties on the two marginals. Infinity fixes a marginal. */
export interface Penalties {
  readonly rows: number;
  readonly columns: number;
}

export const BALANCED: Penalties = { rows: Infinity, columns: Infinity };

/** Scalings beyond e^±50 are absorbed into the kernel. */
const LARGEST_LOG_SCALING = 50;
/** A column with less than this share of the weights is beyond what the kernel resolves, and is left alone. */
export const NEGLIGIBLE: number = 1e-140;

/**
 * The entropic dual as a concave function of the column potentials g alone: the rows' potentials are always optimal for
 * them. Its gradient is `targets − sums`.
 *
 * g = base + ε·logs. The kernel holds `base`, so a step that changes only `logs` costs one pass and no exponential per entry.
 */
export class Dual {
  readonly marginals: Marginals;
  readonly kernel: GibbsKernel;
  /** v = exp(logs), and t = K v. */
  readonly v: Block;
  readonly t: Block;
  /** P'1, and what it is at the optimum: b ⊙ exp(−g/ρ). */
  readonly sums: Float64Array;
  readonly targets: Float64Array;
  epsilon: number = 1;
  rho: Penalties = BALANCED;
  /** ‖targets − sums‖₁ as a share of the mass. */
  residual: number = Infinity;
  private cost: Block | undefined;
  private readonly total: number;
  private readonly base: Float64Array;
  private readonly logs: Float64Array;
  private readonly logWeights: Float64Array;
  /** Row i's mass is coefficients_i · t_i^(1 − rowPower). */
  private readonly coefficients: Block;
  private readonly rowScratch: Block;
  private readonly columnScratch: Block;

  constructor(workspace: Workspace, marginals: Marginals) {
    const [rows, columns] = [marginals.rows.length, marginals.columns.length];
    this.marginals = marginals;
    this.kernel = new GibbsKernel(workspace, rows, columns);
    [this.t, this.rowScratch] = [workspace.vector(rows), workspace.vector(rows)];
    [this.v, this.columnScratch] = [workspace.vector(columns), workspace.vector(columns)];
    this.coefficients = workspace.vector(marginals.rows);
    [this.sums, this.targets] = [new Float64Array(columns), new Float64Array(columns)];
    [this.base, this.logs] = [new Float64Array(columns), new Float64Array(columns)];
    this.logWeights = marginals.columns.map(Math.log);
    this.total = sum(marginals.columns);
  }

  /** ρ / (ρ + ε) for the rows: 1 when balanced. */
  get rowPower(): number {
    return 1 / (1 + this.epsilon / this.rho.rows);
  }

  /** Starts over at the potentials g. */
  reset(cost: Block, rho: Penalties, epsilon: number, g: ArrayLike<number>): void {
    [this.cost, this.rho, this.epsilon] = [cost, rho, epsilon];
    this.base.set(g);
    this.rebuild();
  }

  /** g ← g + ε·step·direction. `stale` says that the kernel no longer holds `base`. */
  move(direction: Float64Array, step: number, stale: boolean = false): void {
    const { logs } = this;
    let largest = 0;
    for (let j = 0; j < logs.length; j++) {
      logs[j] += step * direction[j];
      largest = Math.max(largest, Math.abs(logs[j]));
    }
    if (!stale && largest <= LARGEST_LOG_SCALING) {
      this.evaluate();
    } else {
      this.base.set(this.columnPotentials());
      this.rebuild();
    }
  }

  /** Sinkhorn's step: the best column potentials for the current row potentials. `direction` is scratch space. */
  sinkhornStep(direction: Float64Array, anderson?: Anderson): void {
    const { sums, epsilon, rho } = this;
    const power = 1 / (1 + epsilon / rho.columns);
    let lifted: Float64Array | undefined;
    for (let j = 0; j < sums.length; j++) {
      const g = this.base[j] + epsilon * this.logs[j];
      if (this.isNegligible(j)) {
        direction[j] = 0;
      } else if (sums[j] > 1e-30 * NEGLIGIBLE * this.total) {
        direction[j] = power * (this.logWeights[j] - g / rho.columns - Math.log(sums[j]));
      } else {
        // The column's sum has underflowed, so step by its largest entry instead, computed from the costs.
        lifted ??= this.tightestPotentials();
        [this.base[j], this.logs[j], direction[j]] = [power * lifted[j], 0, 0];
      }
    }
    // Accelerate only near the optimum, where the iteration is nearly linear, as Anderson's method assumes.
    if (lifted || this.residual > 0.05) anderson?.forget();
    else anderson?.improve(direction);
    this.move(direction, 1, lifted !== undefined);
  }

  isNegligible(column: number): boolean {
    return Math.max(this.sums[column], this.targets[column]) < NEGLIGIBLE * this.total;
  }

  columnPotentials(): Float64Array {
    return this.base.map((g, j) => g + this.epsilon * this.logs[j]);
  }

  potentials(): Potentials {
    const { epsilon, rowPower } = this;
    const shifts = this.kernel.shifts.data;
    const rows = this.t.data.map((t, i) => rowPower * (shifts[i] - epsilon * Math.log(t)));
    return { rows, columns: this.columnPotentials() };
  }

  /** Writes P1. */
  writeRowSums(out: Float64Array): void {
    const [coefficients, t, power] = [this.coefficients.data, this.t.data, 1 - this.rowPower];
    for (let i = 0; i < out.length; i++)
      out[i] = power === 0 ? coefficients[i] : coefficients[i] * t[i] ** power;
  }

  /** Computes the plan and its cost. The plan overwrites the kernel, so only `reset` may follow. */
  finish(): { plan: Block; value: number } {
    const [u, t] = [this.rowScratch.data, this.t.data];
    this.writeRowSums(u);
    for (let i = 0; i < u.length; i++) u[i] /= t[i];
    return this.kernel.scale(this.rowScratch, this.v, this.cost as Block);
  }

  /** min_i (C_ij − f_i − ε log a_i). */
  private tightestPotentials(): Float64Array {
    const { rows } = this.potentials();
    this.rowScratch.data.set(rows.map((f, i) => f + this.epsilon * Math.log(this.marginals.rows[i])));
    columnMinima(this.columnScratch, this.cost as Block, this.rowScratch);
    return this.columnScratch.data.slice();
  }

  private rebuild(): void {
    const { base, epsilon, rho, marginals } = this;
    const offsets = this.columnScratch.data;
    for (let j = 0; j < base.length; j++) offsets[j] = base[j] + epsilon * this.logWeights[j];
    this.logs.fill(0);
    this.kernel.build(this.cost as Block, this.columnScratch, epsilon);
    if (rho.rows < Infinity) {
      const shifts = this.kernel.shifts.data;
      this.coefficients.data.set(
        marginals.rows.map((a, i) => a * boundedExp(-shifts[i] / (rho.rows + epsilon))),
      );
    }
    this.evaluate();
  }

  private evaluate(): void {
    const { base, logs, sums, targets, epsilon, rho } = this;
    const [v, products, weights] = [this.v.data, this.columnScratch.data, this.marginals.columns];
    for (let j = 0; j < v.length; j++) v[j] = Math.exp(logs[j]);
    this.kernel.pass(this.columnScratch, this.t, this.v, this.coefficients, -this.rowPower);
    let error = 0;
    let mass = 0;
    for (let j = 0; j < v.length; j++) {
      sums[j] = v[j] * products[j];
      targets[j] = weights[j] * boundedExp(-(base[j] + epsilon * logs[j]) / rho.columns);
      error += Math.abs(targets[j] - sums[j]);
      mass += (targets[j] + sums[j]) / 2;
    }
    this.residual = mass < NEGLIGIBLE * this.total ? 0 : error / mass;
  }
}

/** exp(x), capped at exp(400). A trial step can overshoot far, and the line search needs a finite result to go back. */
function boundedExp(x: number): number {
  return x === 0 ? 1 : Math.exp(Math.min(x, 400));
}
