import { rowOf } from "../matrix/dense.ts";
import type { Block, Region, Workspace } from "./workspace.ts";

/** With fewer columns than this, a dense pass is as quick as a sparse one. */
const SPARSE_FROM = 64;

/** The plan diag(P1 / t) K diag(v) that a solver has reached. */
export interface Iterate {
  readonly v: Block;
  /** K v. */
  readonly t: Block;
  /** P'1. */
  readonly sums: Float64Array;
  /** Writes P1. */
  writeRowSums(out: Float64Array): void;
}

/** out ≈ H⁻¹ x. */
export type Preconditioner = (out: Float64Array, x: Float64Array) => void;

export type RowVisitor = (row: number, masses: Float64Array, costs: Float64Array) => void;

/**
 * The Gibbs kernel K_ij = exp((g_j − C_ij + shifts_i) / ε), and the passes over it. The entropic solver reads costs and
 * plans only through these, so it serves dense, sparse and low-rank costs alike.
 */
export interface GibbsKernel<Cost = unknown, Plan = unknown> {
  /** The shifts make each row's largest entry 1, so no row underflows. */
  readonly shifts: Block;
  build(cost: Cost, g: Block, epsilon: number): void;
  /** t = K v and out = K'(coefficients ⊙ t^power). */
  pass(out: Block, t: Block, v: Block, coefficients: Block, power: number): void;
  /** The plan diag(u) K diag(v), and its cost. The kernel must be built again before the next pass. */
  scale(u: Block, v: Block, cost: Cost): { plan: Plan; value: number };
  /** The shares K_ij v_j / t_i that reach `cutoff`, or a sample of them. Nothing if there are too many for that to pay. */
  sparsify(iterate: Iterate, cutoff: number): Shares | undefined;
  /** For H = diag(diagonal) − Σ_i masses_i s_i s_i' with the last shares, if the kernel has a better one than H's diagonal. */
  precondition?(masses: Block, diagonal: Float64Array): Preconditioner | undefined;
  /** out_j = min_i (C_ij − f_i). */
  columnMinima(out: Block, cost: Cost, f: Block): void;
  /** Visits each row's allowed pairs. */
  forEachRow(cost: Cost, plan: Plan, visit: RowVisitor): void;
}

/** A stored kernel (see assembly/scaling.ts). Its plan takes its place in memory. */
export class DenseKernel implements GibbsKernel<Block, Block> {
  readonly shifts: Block;
  private readonly matrix: Block;
  private readonly shares: Shares | undefined;
  /** The most shares that a row may have on average. */
  private readonly perRow: number;

  /** Without `sparsifies`, no room is kept for the shares. */
  constructor(workspace: Workspace, rows: number, columns: number, sparsifies: boolean = true) {
    this.matrix = workspace.matrix(rows, columns);
    this.shifts = workspace.vector(rows);
    this.perRow = Math.min(256, Math.floor(columns / 5));
    if (sparsifies && columns >= SPARSE_FROM)
      this.shares = new Shares(workspace, rows, (rows + 32) * this.perRow + columns);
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

  scale(u: Block, v: Block, cost: Block): { plan: Block; value: number } {
    const { workspace, address, rows, columns } = this.matrix;
    const value = workspace.kernels.scaleKernel(address, cost.address, u.address, v.address, rows, columns);
    return { plan: this.matrix, value };
  }

  sparsify({ v, t }: Iterate, cutoff: number): Shares | undefined {
    const { shares, perRow } = this;
    if (!shares) return undefined;
    const { workspace, address, rows, columns } = this.matrix;
    const lists = [shares.starts.address, shares.indices.address, shares.values.address];
    const fits = workspace.kernels.sparsify(
      ...lists,
      address,
      v.address,
      t.address,
      cutoff,
      perRow,
      rows,
      columns,
    );
    return fits ? shares : undefined;
  }

  columnMinima(out: Block, cost: Block, f: Block): void {
    columnMinima(out, cost, f);
  }

  forEachRow(cost: Block, plan: Block, visit: RowVisitor): void {
    for (let i = 0; i < cost.rows; i++) visit(i, rowOf(plan, i), rowOf(cost, i));
  }
}

/** The large shares s_ij = P_ij / (P1)_i of a plan's rows, as compressed sparse rows. */
export class Shares {
  readonly starts: Region<Int32Array>;
  readonly indices: Region<Int32Array>;
  readonly values: Block;
  /** For a sample: each column's mass in it over that in the plan. */
  columnRatios: Float64Array | undefined;

  constructor(workspace: Workspace, rows: number, capacity: number) {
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
