import type { SparseBlock } from "../sparse-block.ts";
import type { Block } from "../workspace.ts";
import { BlockSums, sparseHeight } from "./block-sums.ts";
import { ApproximateCholesky } from "./cholesky.ts";
import type { GibbsKernel, Iterate, Preconditioner, RowVisitor } from "./kernel.ts";
import { Shares } from "./shares.ts";

/** The Gibbs kernel on the stored entries of a sparse cost. Its plan is a list of masses, one for each entry. */
export class SparseKernel implements GibbsKernel<SparseBlock, Float64Array> {
  readonly shifts: Block;
  private readonly pattern: SparseBlock;
  private readonly entries: Block;
  private readonly sums: BlockSums;
  private readonly shares: Shares;
  private readonly cholesky: ApproximateCholesky;

  /** Every cost given later must have the entries of `pattern`. */
  constructor(pattern: SparseBlock) {
    const { workspace, length } = pattern.values;
    this.pattern = pattern;
    this.shifts = workspace.vector(pattern.rows);
    this.entries = workspace.vector(length);
    const { rows, columns } = pattern;
    this.sums = new BlockSums(workspace, rows, columns, sparseHeight(rows, columns, length));
    this.shares = new Shares(workspace, rows, columns, length);
    this.cholesky = new ApproximateCholesky(this.shares, pattern.columns);
  }

  build({ rows, starts, indices, values: costs }: SparseBlock, g: Block, epsilon: number): void {
    const { entries: kernel, shifts } = this;
    const given = { kernel, shifts, starts, indices, costs, g, epsilon };
    kernel.workspace.split("buildSparseKernel", rows, 5 * kernel.length, given);
  }

  pass(out: Block, t: Block, v: Block, coefficients: Block, power: number): void {
    const { starts, indices, columns } = this.pattern;
    const given = { t, starts, indices, kernel: this.entries, v, coefficients, power, columns };
    this.sums.sum(out, "sparseScalingPass", 2 * this.entries.length, given);
  }

  sparsify({ v, t }: Iterate, cutoff: number): Shares {
    const { pattern, shares } = this;
    const [starts, indices, kernel] = [pattern.starts.data, pattern.indices.data, this.entries.data];
    const [kept, columns, values] = [shares.starts.data, shares.indices.data, shares.values.data];
    const [scalings, totals] = [v.data, t.data];
    kept[0] = 0;
    for (let i = 0, count = 0; i < pattern.rows; i++) {
      for (let k = starts[i]; k < starts[i + 1]; k++) {
        columns[count] = indices[k];
        values[count] = (kernel[k] * scalings[indices[k]]) / totals[i];
        if (values[count] >= cutoff) count++;
      }
      kept[i + 1] = count;
    }
    return shares;
  }

  precondition(masses: Block, diagonal: Float64Array): Preconditioner | undefined {
    return this.cholesky.factorise(masses, diagonal);
  }

  columnMinima(out: Block, cost: SparseBlock, f: Block): void {
    const [starts, indices, costs] = [cost.starts.data, cost.indices.data, cost.values.data];
    const [minima, offsets] = [out.data.fill(Infinity), f.data];
    for (let i = 0; i < cost.rows; i++) {
      for (let k = starts[i]; k < starts[i + 1]; k++)
        minima[indices[k]] = Math.min(minima[indices[k]], costs[k] - offsets[i]);
    }
  }

  scale(u: Block, v: Block, cost: SparseBlock): { plan: Float64Array; value: number } {
    const [starts, indices, costs] = [cost.starts.data, cost.indices.data, cost.values.data];
    const [masses, rowScalings, columnScalings] = [this.entries.data, u.data, v.data];
    let value = 0;
    for (let i = 0; i < cost.rows; i++) {
      let paid = 0;
      for (let k = starts[i]; k < starts[i + 1]; k++) {
        masses[k] = rowScalings[i] * (masses[k] * columnScalings[indices[k]]);
        paid += masses[k] * costs[k];
      }
      value += paid;
    }
    return { plan: masses.slice(), value };
  }

  forEachRow(cost: SparseBlock, plan: Float64Array, visit: RowVisitor): void {
    const starts = cost.starts.data;
    for (let i = 0; i < cost.rows; i++)
      visit(i, plan.subarray(starts[i], starts[i + 1]), cost.values.data.subarray(starts[i], starts[i + 1]));
  }
}
