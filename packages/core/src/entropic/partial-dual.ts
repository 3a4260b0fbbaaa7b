import type { GibbsKernel } from "../kernels/gibbs/kernel.ts";
import type { Block } from "../kernels/workspace.ts";
import type { Marginals, Potentials } from "../matrix/types.ts";
import { sum } from "../matrix/vector.ts";
import { Dual } from "./dual.ts";

/** A potential within this many ε of 0 is at its bound. */
const AT_BOUND = 1e-12;

/**
 * The dual of partial entropic transport: P1 ≤ a, P'1 ≤ b, and ΣP is the given mass.
 *
 * With s the rows' soft minima, f = min(s, λ) for the one level λ that gives the plan its mass: the rows below it are
 * full, and the others share what is left. The columns' potentials are at most 0, and only a column at 0 may fall short
 * of its weight.
 */
export class PartialDual extends Dual {
  /** The rows by rising soft minimum. The first `full` of them move their whole weight. */
  private readonly order: number[];
  private full: number = 0;
  /** The first row that is not full moves this share of its weight. */
  private share: number = 1;
  private readonly looseMasses: Block;

  constructor(kernel: GibbsKernel, marginals: Marginals, mass: number) {
    super(kernel, marginals, mass);
    this.order = Array.from(marginals.rows.keys());
    this.looseMasses = kernel.shifts.workspace.vector(marginals.rows.length);
  }

  /** Takes any finite g, and shifts it so that its largest entry is 0, which changes no plan. */
  override reset(cost: unknown, epsilon: number, g: Float64Array): void {
    const highest = g.reduce((high, potential) => Math.max(high, potential));
    super.reset(
      cost,
      epsilon,
      g.map((potential) => potential - highest),
    );
  }

  override isFixed(column: number): boolean {
    return this.isSlack(column) || super.isFixed(column);
  }

  override headroom(column: number): number {
    return -(this.base[column] / this.epsilon + this.logs[column]);
  }

  override writeRowCurvatures(out: Float64Array): void {
    this.writeRowSums(out);
    for (let k = this.full; k < out.length; k++) out[this.order[k]] = 0;
  }

  /** The rows that are not full share one potential and a fixed mass, so they act as one row. */
  override sharedCurvature(): Float64Array {
    const masses = this.looseMasses.data;
    this.writeRowSums(masses);
    for (let k = 0; k < this.full; k++) masses[this.order[k]] = 0;
    const pooled = new Float64Array(this.sums.length);
    this.sumColumns(pooled, this.looseMasses, -1);
    const root = Math.sqrt(sum(masses));
    return pooled.map((mass) => mass / root);
  }

  override potentials(): Potentials {
    const minima = this.softMinima();
    const level = minima[this.order[this.full]] + this.epsilon * Math.log(this.share);
    return { rows: minima.map((s) => Math.min(s, level)), columns: this.columnPotentials() };
  }

  override potentialSize(): number {
    const { rows, columns } = this.potentials();
    return [...rows, ...columns].reduce((size, potential) => Math.max(size, Math.abs(potential)), 0);
  }

  protected override scalingStep(column: number): number {
    return Math.min(super.scalingStep(column), this.headroom(column));
  }

  protected override bestPotential(_column: number, tightest: number): number {
    return Math.min(tightest, 0);
  }

  protected override updateMarginals(): void {
    const { sums, targets } = this;
    // The rows' masses depend on t, so one pass finds t and a second the sums.
    this.sumColumns(sums, this.coefficients, -1);
    this.fillRows();
    this.sumColumns(sums, this.coefficients, -1);
    for (let j = 0; j < sums.length; j++) targets[j] = this.isSlack(j) ? sums[j] : this.marginals.columns[j];
  }

  protected override measureResidual(): number {
    return sum(this.sums.map((mass, j) => Math.abs(mass - this.targets[j]))) / this.mass;
  }

  private isSlack(column: number): boolean {
    return this.headroom(column) <= AT_BOUND && this.sums[column] <= this.marginals.columns[column];
  }

  /** Finds the level λ, and sets the rows' masses a_i min(1, exp((λ − s_i) / ε)). */
  private fillRows(): void {
    const { order, epsilon, mass } = this;
    const [weights, masses, shifts] = [this.marginals.rows, this.coefficients.data, this.kernel.shifts.data];
    const logs = this.t.data.map(Math.log);
    /** (s_i − s_k) / ε. Equal shifts may be infinite. */
    const gap = (i: number, k: number): number =>
      (shifts[i] === shifts[k] ? 0 : (shifts[i] - shifts[k]) / epsilon) - (logs[i] - logs[k]);
    order.sort(gap);

    // tails[k] is the mass of the rows from the k-th on, when λ is the k-th soft minimum.
    const tails = Float64Array.from(order, (i) => weights[i]);
    for (let k = order.length - 2; k >= 0; k--)
      tails[k] += tails[k + 1] * Math.exp(gap(order[k], order[k + 1]));
    // A remainder that is only rounding error must not go to a further row, whose costs may be huge.
    const rounding = 2 ** -52 * (8 + order.length) * mass;
    let [full, left] = [0, mass];
    while (full < order.length - 1 && tails[full] < left - rounding) left -= weights[order[full++]];
    [this.full, this.share] = [full, Math.min(1, left / tails[full])];
    order.forEach((i, k) => {
      masses[i] = k < full ? weights[i] : weights[i] * this.share * Math.exp(gap(order[full], i));
    });
  }
}
