import type { Block, Region, Workspace } from "./workspace.ts";

/** The Gibbs kernel K_ij = exp((g_j − C_ij + shifts_i) / ε), and the passes over it (see assembly/scaling.ts). */
export class GibbsKernel {
  /** The shifts make each row's largest entry 1, so no row underflows. */
  readonly shifts: Block;
  private readonly matrix: Block;

  constructor(workspace: Workspace, rows: number, columns: number) {
    this.matrix = workspace.matrix(rows, columns);
    this.shifts = workspace.vector(rows);
  }

  build(cost: Block, g: Block, epsilon: number): void {
    const { workspace, address, rows, columns } = this.matrix;
    workspace.kernels.buildKernel(
      address,
      this.shifts.address,
      cost.address,
      g.address,
      rows,
      columns,
      epsilon,
    );
  }

  /** t = K v and out = K'(coefficients ⊙ t^power). */
  pass(out: Block, t: Block, v: Block, coefficients: Block, power: number): void {
    const { workspace, address, rows, columns } = this.matrix;
    workspace.kernels.scalingPass(
      out.address,
      t.address,
      address,
      v.address,
      coefficients.address,
      power,
      rows,
      columns,
    );
  }

  /** Turns the kernel into the plan diag(u) K diag(v), and prices it. It must be built again before the next pass. */
  scale(u: Block, v: Block, cost: Block): { plan: Block; value: number } {
    const { workspace, address, rows, columns } = this.matrix;
    const value = workspace.kernels.scaleKernel(address, cost.address, u.address, v.address, rows, columns);
    return { plan: this.matrix, value };
  }

  /** Writes the shares K_ij v_j / t_i that reach `cutoff`. Returns false if there are too many for that to pay. */
  sparsify(out: Shares, v: Block, t: Block, cutoff: number): boolean {
    const { workspace, address, rows, columns } = this.matrix;
    const lists = [out.starts.address, out.indices.address, out.values.address];
    return (
      workspace.kernels.sparsify(
        ...lists,
        address,
        v.address,
        t.address,
        cutoff,
        out.perRow,
        rows,
        columns,
      ) !== 0
    );
  }
}

/** The large shares s_ij = P_ij / (P1)_i of a plan's rows, as compressed sparse rows. */
export class Shares {
  readonly perRow: number;
  readonly starts: Region<Int32Array>;
  readonly indices: Region<Int32Array>;
  readonly values: Block;

  constructor(workspace: Workspace, rows: number, columns: number) {
    this.perRow = Math.min(256, Math.floor(columns / 5));
    const capacity = (rows + 32) * this.perRow + columns;
    this.starts = workspace.integers(rows + 1);
    this.indices = workspace.integers(capacity);
    this.values = workspace.matrix(1, capacity);
  }

  /** out = Σ_i masses_i s_i (s_i'x). */
  pass(out: Block, x: Block, masses: Block): void {
    const lists = [this.starts.address, this.indices.address, this.values.address];
    out.workspace.kernels.sparsePass(
      out.address,
      ...lists,
      x.address,
      masses.address,
      masses.length,
      out.length,
    );
  }
}

/** out_j = min_i (C_ij − f_i). */
export function columnMinima(out: Block, cost: Block, f: Block): void {
  cost.workspace.kernels.columnMinima(out.address, cost.address, f.address, cost.rows, cost.columns);
}
