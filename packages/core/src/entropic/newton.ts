import type { Preconditioner } from "../kernels/gibbs/kernel.ts";
import type { Shares } from "../kernels/gibbs/shares.ts";
import type { Block, Workspace } from "../kernels/workspace.ts";
import { dot } from "../matrix/vector.ts";
import type { Dual } from "./dual.ts";

/** The most linear systems that one step solves while it finds out which columns reach their bounds. */
const BOUND_ROUNDS = 4;
/** After this many iterations with H's diagonal, the conjugate gradients take the kernel's own preconditioner. */
const STIFF_FROM = 100;

/**
 * Damped Newton steps on the dual, for when Sinkhorn's are slow. In units of ε, with s_i row i of the plan over its sum,
 *
 *     H = diag(P'1 + stiffness) − Σ_i w_i s_i s_i' − u u',
 *
 * where the dual supplies the stiffness, w and u. For a balanced problem they are 0, P1 and 0.
 * Conjugate gradients solve (H + diag(λ)) d = gradient. Small entries of P are left out of H, or sampled, which
 * changes the steps but not the point that they converge to.
 */
export class Newton {
  private readonly dual: Dual;
  /** λ_j is at least damping · |gradient_j|, which keeps every entry of a step below 1/damping. */
  private damping: number = 0;
  /** The least share of a row's mass that enters H. */
  private cutoff: number = 0;
  /** The shares that H is made of, unless it has them all. */
  private shares: Shares | undefined;
  private readonly rowFactors: Block;
  private readonly rowScratch: Block;
  private readonly input: Block;
  private readonly output: Block;
  private readonly diagonal: Float64Array;
  private readonly preconditioner: Float64Array;
  private readonly remainder: Float64Array;
  private readonly search: Float64Array;
  /** The preconditioned remainder. */
  private readonly scaled: Float64Array;
  /** Whether H's diagonal has proved a poor preconditioner, and the better one for the present H. */
  private stiff: boolean = false;
  private inverse: Preconditioner | undefined;
  private shared: Float64Array | undefined;
  /** The columns that the conjugate gradients do not move. */
  private fixed: number[] = [];

  constructor(workspace: Workspace, dual: Dual) {
    const [rows, columns] = [dual.marginals.rows.length, dual.marginals.columns.length];
    this.dual = dual;
    [this.rowFactors, this.rowScratch] = [workspace.vector(rows), workspace.vector(rows)];
    [this.input, this.output] = [workspace.vector(columns), workspace.vector(columns)];
    [this.diagonal, this.preconditioner] = [new Float64Array(columns), new Float64Array(columns)];
    this.scaled = new Float64Array(columns);
    [this.remainder, this.search] = [new Float64Array(columns), new Float64Array(columns)];
  }

  reset(): void {
    this.damping = 0.1;
    this.cutoff = 0.01 / this.search.length;
  }

  /**
   * Takes one step, and shortens it until the residual is well below `best` or the slope at its end is not negative,
   * which for a concave dual proves a gain. The dual's value is not used, because rounding hides its last gains.
   */
  step(direction: Float64Array, best: number, tolerance: number): void {
    const { dual } = this;
    this.linearise();
    this.solveWithinBounds(
      direction,
      Math.max(Math.min(0.1, Math.sqrt(dual.residual)), (0.1 * tolerance) / dual.residual),
    );
    const initial = this.slope(direction);
    if (!(initial > 0)) {
      dual.sinkhornStep(direction);
      return;
    }

    let length = 1;
    dual.move(direction, length);
    for (let trial = 0; trial < 30 && this.slope(direction) < 0 && dual.residual > 0.9 * best; trial++) {
      // Aim a little short of where a straight line puts the slope's zero.
      const shorter = length * Math.max(0.2, (0.9 * initial) / (initial - this.slope(direction)));
      dual.move(direction, shorter - length);
      length = shorter;
    }
    if (length < 0.5) {
      this.damping = Math.min(10, this.damping / length);
    } else if (this.slope(direction) > 0.1 * initial) {
      this.damping /= 4;
      this.cutoff /= 4;
    }
  }

  private slope(direction: Float64Array): number {
    const { targets, sums } = this.dual;
    let slope = 0;
    for (let j = 0; j < sums.length; j++) slope += (targets[j] - sums[j]) * direction[j];
    return slope;
  }

  /** Sets up H at the current point. */
  private linearise(): void {
    const { dual, diagonal, preconditioner } = this;
    const { sums, targets } = dual;
    const shares = dual.kernel.sparsify(dual, this.cutoff);
    this.shares = shares;
    this.fixed = [];
    const least = Math.max(1e-14, this.damping * dual.residual);
    for (let j = 0; j < sums.length; j++) {
      const lambda = Math.max(
        least * Math.max(sums[j], targets[j]),
        this.damping * Math.abs(targets[j] - sums[j]),
      );
      const fixed = dual.isFixed(j);
      if (fixed) this.fixed.push(j);
      const mass = sums[j] * (shares?.columnRatios?.[j] ?? 1);
      diagonal[j] = preconditioner[j] = fixed ? dual.mass : mass + (dual.stiffness(j) + lambda);
    }
    this.shared = dual.sharedCurvature();
    const [factors, t] = [this.rowFactors.data, dual.t.data];
    dual.writeRowCurvatures(factors);
    if (!shares) for (let i = 0; i < t.length; i++) factors[i] *= 1 / (t[i] * t[i]);
    if (!shares) return;
    this.inverse = this.stiff ? dual.kernel.precondition?.(this.rowFactors, diagonal) : undefined;

    const [starts, indices, values] = [shares.starts.data, shares.indices.data, shares.values.data];
    for (let i = 0; i < t.length; i++) {
      for (let e = starts[i]; e < starts[i + 1]; e++)
        preconditioner[indices[e]] -= factors[i] * values[e] * values[e];
    }
    for (let j = 0; j < sums.length; j++)
      preconditioner[j] = Math.max(preconditioner[j], 1e-14 * diagonal[j]);
  }

  /** H x, valid until the next call. */
  private apply(x: Float64Array): Float64Array {
    const { diagonal, shares } = this;
    const [input, output, v] = [this.input.data, this.output.data, this.dual.v.data];
    for (let j = 0; j < x.length; j++) input[j] = shares ? x[j] : v[j] * x[j];
    if (shares) shares.pass(this.output, this.input, this.rowFactors);
    else this.dual.kernel.pass(this.output, this.rowScratch, this.input, this.rowFactors, 1);
    for (let j = 0; j < x.length; j++)
      output[j] = diagonal[j] * x[j] - (shares ? output[j] : v[j] * output[j]);
    const { shared } = this;
    const overlap = shared ? dot(shared, x) : 0;
    if (shared) for (let j = 0; j < x.length; j++) output[j] -= overlap * shared[j];
    for (const j of this.fixed) output[j] = 0;
    return output;
  }

  /** Newton's step. A column that it would take past its bound is held there, and the others are solved for again. */
  private solveWithinBounds(direction: Float64Array, accuracy: number): void {
    const { dual, remainder } = this;
    const { targets, sums } = dual;
    direction.fill(0);
    for (let round = 0; round < BOUND_ROUNDS; round++) {
      const image = round > 0 ? this.apply(direction) : direction;
      for (let j = 0; j < sums.length; j++) remainder[j] = targets[j] - sums[j] - image[j];
      for (const j of this.fixed) remainder[j] = 0;
      this.solve(direction, accuracy);
      const before = this.fixed.length;
      for (let j = 0; j < sums.length; j++) {
        if (!(direction[j] > Math.max(0, dual.headroom(j)))) continue;
        direction[j] = Math.max(0, dual.headroom(j));
        this.fixed.push(j);
      }
      if (this.fixed.length === before) return;
    }
  }

  private scaleRemainder(): void {
    const { remainder, scaled, preconditioner, inverse } = this;
    if (inverse) inverse(scaled, remainder);
    else for (let j = 0; j < scaled.length; j++) scaled[j] = remainder[j] / preconditioner[j];
    for (const j of this.fixed) scaled[j] = 0;
  }

  /** Adds H⁻¹·remainder to `direction` by preconditioned conjugate gradients, to a relative `accuracy` in the 1-norm. */
  private solve(direction: Float64Array, accuracy: number): void {
    const { remainder, search, scaled } = this;
    const { kernel } = this.dual;
    const columns = search.length;
    search.fill(0);
    let goal = 0;
    for (let iteration = 0, previous = 1; iteration < 20 + 3 * columns; iteration++) {
      if (iteration === STIFF_FROM && !this.stiff && kernel.precondition) {
        [this.stiff, this.inverse] = [true, kernel.precondition(this.rowFactors, this.diagonal)];
        search.fill(0);
      }
      this.scaleRemainder();
      let size = 0;
      let energy = 0;
      for (let j = 0; j < columns; j++) {
        size += Math.abs(remainder[j]);
        energy += remainder[j] * scaled[j];
      }
      goal ||= accuracy * size;
      if (size <= goal) return;
      for (let j = 0; j < columns; j++) search[j] = scaled[j] + (energy / previous) * search[j];
      const image = this.apply(search);
      const length = energy / dot(search, image);
      if (!(length > 0 && length < Infinity)) return;
      for (let j = 0; j < columns; j++) {
        direction[j] += length * search[j];
        remainder[j] -= length * image[j];
      }
      previous = energy;
    }
  }
}
