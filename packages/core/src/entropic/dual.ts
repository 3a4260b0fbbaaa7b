import type { GibbsKernel } from "../kernels/gibbs/kernel.ts";
import type { Block } from "../kernels/workspace.ts";
import type { Marginals, Potentials } from "../matrix/types.ts";
import { largestMagnitude, sum } from "../matrix/vector.ts";
import type { Anderson } from "./anderson.ts";

/** Scalings beyond e^±50 are absorbed into the kernel. */
const LARGEST_LOG_SCALING = 50;
/** A column with less than this share of the mass is beyond what the kernel resolves, and is left alone. */
export const NEGLIGIBLE: number = 1e-140;

/**
 * The dual of balanced entropic transport, as a concave function of the column potentials g alone: the rows' potentials
 * are always optimal for them. Its gradient is `targets − sums`. `UnbalancedDual` and `PartialDual` change how the rows'
 * masses and the columns' targets follow from g.
 *
 * g = base + ε·logs. The kernel holds `base`, so a step that changes only `logs` costs one pass and no exponential per entry.
 */
export class Dual {
  readonly marginals: Marginals;
  /** The total of the plan that is iterated on. */
  readonly mass: number;
  readonly kernel: GibbsKernel;
  /** v = exp(logs), and t = K v. */
  readonly v: Block;
  readonly t: Block;
  /** P'1, and what it would be if g were optimal. */
  readonly sums: Float64Array;
  readonly targets: Float64Array;
  epsilon: number = 1;
  /** ‖targets − sums‖₁ as a share of the mass. */
  residual: number = Infinity;
  protected readonly base: Float64Array;
  protected readonly logs: Float64Array;
  protected readonly logWeights: Float64Array;
  /** The rows' factors in a pass over the kernel: here, their masses. */
  protected readonly coefficients: Block;
  private cost: unknown;
  private readonly rowScratch: Block;
  private readonly columnScratch: Block;

  constructor(kernel: GibbsKernel, marginals: Marginals, mass: number = sum(marginals.columns)) {
    const { workspace } = kernel.shifts;
    const [rows, columns] = [marginals.rows.length, marginals.columns.length];
    this.marginals = marginals;
    this.mass = mass;
    this.kernel = kernel;
    [this.t, this.rowScratch] = [workspace.vector(rows), workspace.vector(rows)];
    [this.v, this.columnScratch] = [workspace.vector(columns), workspace.vector(columns)];
    this.coefficients = workspace.vector(marginals.rows);
    [this.sums, this.targets] = [new Float64Array(columns), marginals.columns.slice()];
    [this.base, this.logs] = [new Float64Array(columns), new Float64Array(columns)];
    this.logWeights = marginals.columns.map(Math.log);
  }

  /** Starts over at the potentials g. */
  reset(cost: unknown, epsilon: number, g: Float64Array): void {
    [this.cost, this.epsilon] = [cost, epsilon];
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
    const { sums } = this;
    let tightest: Float64Array | undefined;
    for (let j = 0; j < sums.length; j++) {
      if (this.isFixed(j)) {
        direction[j] = 0;
      } else if (sums[j] > 1e-30 * NEGLIGIBLE * this.mass) {
        direction[j] = this.scalingStep(j);
      } else {
        // The column's sum has underflowed, so step by its largest entry instead, computed from the costs.
        tightest ??= this.tightestPotentials();
        [this.base[j], this.logs[j], direction[j]] = [this.bestPotential(j, tightest[j]), 0, 0];
      }
    }
    // Accelerate only near the optimum, where the iteration is nearly linear, as Anderson's method assumes.
    if (tightest || this.residual > 0.05) anderson?.forget();
    else anderson?.improve(direction);
    this.move(direction, 1, tightest !== undefined);
  }

  /** Whether steps leave this column's potential as it is. */
  isFixed(column: number): boolean {
    return Math.max(this.sums[column], this.targets[column]) < NEGLIGIBLE * this.mass;
  }

  /** How far a column's potential may rise, in units of ε. */
  headroom(_column: number): number {
    return Infinity;
  }

  /** How much a column's target falls as its potential rises by ε: a term on the Hessian's diagonal. */
  stiffness(_column: number): number {
    return 0;
  }

  /** Writes the weights w of the Hessian's terms −w_i s_i s_i', where s_i is row i of the plan over its sum. */
  writeRowCurvatures(out: Float64Array): void {
    this.writeRowSums(out);
  }

  /** A vector u that adds the term −u u' to the Hessian, if there is one. */
  sharedCurvature(): Float64Array | undefined {
    return undefined;
  }

  /** Writes P1. */
  writeRowSums(out: Float64Array): void {
    out.set(this.coefficients.data);
  }

  columnPotentials(): Float64Array {
    return this.base.map((g, j) => g + this.epsilon * this.logs[j]);
  }

  /** f and g with P_ij = a_i b_j exp((f_i + g_j − C_ij) / ε). */
  potentials(): Potentials {
    return { rows: this.softMinima(), columns: this.columnPotentials() };
  }

  /** The size of the largest potential that bears on the plan. Its rounding error blurs the costs. */
  potentialSize(): number {
    return Math.max(largestMagnitude(this.columnPotentials()), largestMagnitude(this.kernel.shifts.data));
  }

  /** The u for which diag(u) K diag(v) has these row sums. Valid until the next step. */
  rowScalings(rowSums: Float64Array): Block {
    const [u, t] = [this.rowScratch.data, this.t.data];
    for (let i = 0; i < u.length; i++) u[i] = rowSums[i] / t[i];
    return this.rowScratch;
  }

  /** −ε log Σ_j b_j exp((g_j − C_ij) / ε): the potential at which each row's mass is its weight. */
  protected softMinima(): Float64Array {
    const shifts = this.kernel.shifts.data;
    return this.t.data.map((t, i) => shifts[i] - this.epsilon * Math.log(t));
  }

  /** The change in `logs` that brings one column's sum to its target. */
  protected scalingStep(column: number): number {
    return this.logWeights[column] - Math.log(this.sums[column]);
  }

  /** A column's best potential, if its largest entry were its only one and had the column's weight at `tightest`. */
  protected bestPotential(_column: number, tightest: number): number {
    return tightest;
  }

  /** Called when the kernel has been built anew, and has new shifts. */
  protected prepareRows(): void {}

  /** Sets `sums` and `targets` for the current v. */
  protected updateMarginals(): void {
    this.sumColumns(this.sums, this.coefficients, -1);
  }

  /** Sets t, and writes the column sums of the plan whose row i has the mass coefficients_i · t_i^(1 + power). */
  protected sumColumns(out: Float64Array, coefficients: Block, power: number): void {
    this.kernel.pass(this.columnScratch, this.t, this.v, coefficients, power);
    const [v, products] = [this.v.data, this.columnScratch.data];
    for (let j = 0; j < v.length; j++) out[j] = v[j] * products[j];
  }

  protected measureResidual(): number {
    const { sums, targets } = this;
    let error = 0;
    let mass = 0;
    for (let j = 0; j < sums.length; j++) {
      error += Math.abs(targets[j] - sums[j]);
      mass += (targets[j] + sums[j]) / 2;
    }
    return error / mass;
  }

  /** min_i (C_ij − f_i − ε log a_i). */
  private tightestPotentials(): Float64Array {
    const { rows } = this.potentials();
    this.rowScratch.data.set(rows.map((f, i) => f + this.epsilon * Math.log(this.marginals.rows[i])));
    this.kernel.columnMinima(this.columnScratch, this.cost, this.rowScratch);
    return this.columnScratch.data.slice();
  }

  private rebuild(): void {
    const { base, epsilon } = this;
    const offsets = this.columnScratch.data;
    for (let j = 0; j < base.length; j++) offsets[j] = base[j] + epsilon * this.logWeights[j];
    this.logs.fill(0);
    this.kernel.build(this.cost, this.columnScratch, epsilon);
    this.prepareRows();
    this.evaluate();
  }

  private evaluate(): void {
    const [v, logs] = [this.v.data, this.logs];
    for (let j = 0; j < v.length; j++) v[j] = Math.exp(logs[j]);
    this.updateMarginals();
    this.residual = this.measureResidual();
  }
}
