import type { GibbsKernel } from "../kernels/gibbs/kernel.ts";
import type { Penalties } from "../marginals/relaxation.ts";
import type { Marginals, Potentials } from "../matrix/types.ts";
import { argmax, sum } from "../matrix/vector.ts";
import { Dual, NEGLIGIBLE } from "./dual.ts";

/** The logarithm of the share of the mass at which a column counts as dropped, a little below `NEGLIGIBLE`. */
const DROPPED = -345;
/** Stands for the infinite potential of a row or a column whose pairs are all forbidden. */
const HIGHEST = 1e305;

/**
 * The dual of unbalanced entropic transport, for the plan scaled to a mass of 1. With s the rows' soft minima,
 *
 *     P1 = a ⊙ exp(−s / (ρ_rows + ε)) / Z_rows,    targets = b ⊙ exp(−g / ρ_columns) / Z_columns.
 *
 * The optimal plan has this shape at any mass, and the best mass follows from the two normalisers Z. They are kept as
 * logarithms, so nothing overflows, and a constant added to g changes nothing, which removes the slowest mode of
 * Sinkhorn's iteration (Séjourné, Vialard and Peyré, 2022).
 */
export class UnbalancedDual extends Dual {
  /** A change takes effect at the next `reset`. */
  rho: Penalties;
  /** log Z_rows = rowLevel + log rowTotal. */
  private rowLevel: number = 0;
  private rowTotal: number = 1;
  private columnLevel: number = 0;
  /** The columns that `focus` holds still, and the mass that the residual of the others is a share of. */
  private readonly frozen: Uint8Array = new Uint8Array(this.sums.length);
  private ceiling: number = 1;

  constructor(kernel: GibbsKernel, marginals: Marginals, rho: Penalties) {
    super(kernel, marginals, 1);
    this.rho = rho;
  }

  /** The logarithm of the optimal plan's mass. */
  get logBestMass(): number {
    const { rows, columns } = this.rho;
    const share = 1 / (1 + columns / (rows + this.epsilon));
    const rowPart = share === 0 ? 0 : share * this.logRowNormaliser;
    return rowPart + (1 - share) * this.columnLevel;
  }

  /** Takes any finite g: shifts it so that the heaviest target's potential is 0, and caps the dropped columns'. */
  override reset(cost: unknown, epsilon: number, g: Float64Array): void {
    const { logWeights, rho } = this;
    const least = g.reduce((low, potential) => Math.min(low, potential));
    const heaviest = argmax(g.map((potential, j) => logWeights[j] - (potential - least) / rho.columns));
    this.columnLevel = logWeights[heaviest];
    super.reset(
      cost,
      epsilon,
      g.map((potential, j) => Math.min(potential - g[heaviest], this.droppedFrom(j))),
    );
  }

  /** Holds the columns heavier than `ceiling` still, and measures the others' residual against it. 1 frees them all. */
  focus(ceiling: number): void {
    const { sums, targets, frozen } = this;
    for (let j = 0; j < sums.length; j++)
      frozen[j] = ceiling < 1 && Math.max(sums[j], targets[j]) > ceiling ? 1 : 0;
    this.ceiling = ceiling;
    this.residual = this.measureResidual();
  }

  /** The potentials of the optimal plan at its best mass, for which P1 = a exp(−f/ρ) and P'1 = b exp(−g/ρ). */
  optimalPotentials(): Potentials {
    const { rho, epsilon, rowPower } = this;
    const imbalance = this.columnLevel - this.logRowNormaliser;
    // An imbalance that is only rounding error must not be multiplied by a huge rho.
    const shift = Math.abs(imbalance) < 1e-14 ? 0 : imbalance / (1 / rho.columns + 1 / (rho.rows + epsilon));
    return {
      rows: this.softMinima().map((s) => Math.min(HIGHEST, rowPower * (s - shift))),
      columns: this.columnPotentials().map((g) => g + shift),
    };
  }

  override potentials(): Potentials {
    const { rowPower } = this;
    const level = this.epsilon * this.logRowNormaliser;
    const rows = this.softMinima().map((s) => Math.min(HIGHEST, rowPower * s - level));
    return { rows, columns: this.columnPotentials() };
  }

  override potentialSize(): number {
    const g = this.columnPotentials();
    // Light rows and columns are left out: their potentials are large because they are dropped.
    let size = 0;
    for (let j = 0; j < g.length; j++) if (this.sums[j] > 1e-16) size = Math.max(size, Math.abs(g[j]));
    const [shifts, masses] = [this.kernel.shifts.data, new Float64Array(this.t.length)];
    this.writeRowSums(masses);
    for (let i = 0; i < masses.length; i++) if (masses[i] > 1e-16) size = Math.max(size, Math.abs(shifts[i]));
    return size;
  }

  override isFixed(column: number): boolean {
    return this.frozen[column] === 1 || Math.max(this.sums[column], this.targets[column]) < NEGLIGIBLE;
  }

  override stiffness(column: number): number {
    return (this.epsilon / this.rho.columns) * this.targets[column];
  }

  override writeRowCurvatures(out: Float64Array): void {
    const { rowPower } = this;
    this.writeRowSums(out);
    for (let i = 0; i < out.length; i++) out[i] *= rowPower;
  }

  override writeRowSums(out: Float64Array): void {
    const [coefficients, t, power] = [this.coefficients.data, this.t.data, 1 - this.rowPower];
    for (let i = 0; i < out.length; i++) out[i] = (coefficients[i] * t[i] ** power) / this.rowTotal;
  }

  protected override scalingStep(column: number): number {
    const logTarget = this.logUnscaledTarget(column) - this.columnLevel;
    return this.columnPower * (logTarget - Math.log(this.sums[column]));
  }

  /** Stops at the potential that drops the column. A higher one changes no plan, and its rounding error could. */
  protected override bestPotential(column: number, tightest: number): number {
    return Math.min(
      this.columnPower * (tightest - this.epsilon * this.columnLevel),
      this.droppedFrom(column),
    );
  }

  protected override prepareRows(): void {
    const shifts = this.kernel.shifts.data;
    const softness = this.rho.rows + this.epsilon;
    const least = shifts.reduce((low, shift) => Math.min(low, shift));
    const exponents = this.marginals.rows.map((a, i) => Math.log(a) - (shifts[i] - least) / softness);
    const top = exponents[argmax(exponents)];
    this.coefficients.data.set(exponents.map((exponent) => Math.exp(exponent - top)));
    this.rowLevel = top - least / softness;
  }

  protected override updateMarginals(): void {
    const { sums, targets } = this;
    this.sumColumns(sums, this.coefficients, -this.rowPower);
    this.rowTotal = sum(sums);
    for (let j = 0; j < sums.length; j++) targets[j] = this.logUnscaledTarget(j);
    const top = targets[argmax(targets)];
    for (let j = 0; j < sums.length; j++) targets[j] = Math.exp(targets[j] - top);
    const total = sum(targets);
    this.columnLevel = top + Math.log(total);
    for (let j = 0; j < sums.length; j++) {
      sums[j] /= this.rowTotal;
      targets[j] /= total;
    }
  }

  protected override measureResidual(): number {
    const { sums, targets, frozen } = this;
    let error = 0;
    for (let j = 0; j < sums.length; j++) if (frozen[j] === 0) error += Math.abs(targets[j] - sums[j]);
    return error / this.ceiling;
  }

  /** ρ / (ρ + ε), which is 1 for a marginal that is held. */
  private get rowPower(): number {
    return 1 / (1 + this.epsilon / this.rho.rows);
  }

  private get columnPower(): number {
    return 1 / (1 + this.epsilon / this.rho.columns);
  }

  private get logRowNormaliser(): number {
    return this.rowLevel + Math.log(this.rowTotal);
  }

  private logUnscaledTarget(column: number): number {
    return (
      this.logWeights[column] - (this.base[column] + this.epsilon * this.logs[column]) / this.rho.columns
    );
  }

  /** The potential from which a column's target is negligible. */
  private droppedFrom(column: number): number {
    if (this.rho.columns === Infinity) return HIGHEST;
    return Math.min(HIGHEST, this.rho.columns * (this.logWeights[column] - this.columnLevel - DROPPED));
  }
}
