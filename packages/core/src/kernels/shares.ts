import { BlockSums, sparseHeight } from "./block-sums.ts";
import type { Block, Region, Workspace } from "./workspace.ts";

/** The large shares s_ij = P_ij / (P1)_i of a plan's rows, as compressed sparse rows. */
export class Shares {
  readonly starts: Region<Int32Array>;
  readonly indices: Region<Int32Array>;
  readonly values: Block;
  /** For a sample: each column's mass in it over that in the plan. */
  columnRatios: Float64Array | undefined;
  private readonly sums: BlockSums;

  /** A pass is divided into blocks as suits `expected` entries. */
  constructor(
    workspace: Workspace,
    rows: number,
    columns: number,
    capacity: number,
    expected: number = capacity,
  ) {
    this.starts = workspace.integers(rows + 1);
    this.indices = workspace.integers(capacity);
    this.values = workspace.matrix(1, capacity);
    this.sums = new BlockSums(workspace, rows, columns, sparseHeight(rows, columns, expected));
  }

  /** out = Σ_i masses_i s_i (s_i'x). */
  pass(out: Block, x: Block, masses: Block): void {
    const { starts, indices, values } = this;
    const arrays = [starts.address, indices.address, values.address, x.address, masses.address];
    this.sums.sum(out, "sparsePass", 2 * starts.data[masses.length], [...arrays, out.length]);
  }
}

/** The rows that are looked at first, to give up early on a plan with too many shares. */
const PROBE = 64;
/** The rows before any one may exceed their allowance by that of this many more. */
const GRACE = 32;

/** Finds the large shares of a stored kernel (see assembly/shares.ts). */
export class ShareFinder {
  private readonly kernel: Block;
  private readonly shares: Shares;
  /** The most shares that a row may have on average. */
  private readonly perRow: number;
  /** A bit for each entry, in `width` bytes a row. */
  private readonly marks: number;
  private readonly width: number;

  constructor(kernel: Block, inBlocks: boolean) {
    const { workspace, rows, columns } = kernel;
    this.kernel = kernel;
    this.perRow = Math.min(256, Math.floor(columns / 5));
    const capacity = (rows + GRACE) * this.perRow + columns;
    this.shares = new Shares(workspace, rows, columns, capacity, inBlocks ? capacity : 0);
    this.width = 8 * Math.ceil(columns / 64);
    this.marks = workspace.allocate(rows * this.width);
  }

  /** The shares K_ij v_j / t_i that reach `cutoff`, unless there are too many. */
  find(v: Block, t: Block, cutoff: number): Shares | undefined {
    const { kernel, shares, marks, width } = this;
    const { workspace, rows, columns } = kernel;
    const starts = shares.starts.data;
    starts[0] = 0;
    const probe = Math.min(PROBE, rows);
    for (const [top, bottom] of [
      [0, probe],
      [probe, rows],
    ]) {
      const outputs = [shares.starts.address + 4 * (top + 1), marks + top * width, width];
      const inputs = [kernel.rowAddress(top), v.address, t.address + 8 * top, cutoff, columns];
      workspace.split("markShares", bottom - top, ((bottom - top) * columns) / 2, [...outputs, ...inputs]);
      for (let i = top; i < bottom; i++) {
        if (starts[i] > (i + GRACE) * this.perRow) return undefined;
        starts[i + 1] += starts[i];
      }
    }
    const lists = [shares.starts.address, shares.indices.address, shares.values.address];
    const inputs = [marks, width, kernel.address, v.address, t.address, columns];
    workspace.split("listShares", rows, 5 * starts[rows], [...lists, ...inputs]);
    return shares;
  }
}
