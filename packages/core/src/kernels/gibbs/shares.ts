import { type Block, Region, type Workspace } from "../workspace.ts";
import { BlockSums, sparseHeight } from "./block-sums.ts";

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
    const { starts, indices, values: shares } = this;
    const given = { starts, indices, shares, x, masses, columns: out.length };
    this.sums.sum(out, "sparsePass", 2 * starts.data[masses.length], given);
  }
}

/** The rows that are looked at first, to give up early on a plan with too many shares. */
const PROBE = 64;
/** The rows before any one may exceed their allowance by that of this many more. */
const GRACE = 32;

/** Finds the shares K_ij v_j / t_i that reach `cutoff`, unless there are too many. */
export type ShareFinder = (v: Block, t: Block, cutoff: number) => Shares | undefined;

/** For a stored kernel (see assembly/shares.ts). */
export function shareFinder(kernel: Block, inBlocks: boolean): ShareFinder {
  const { workspace, rows, columns } = kernel;
  // The most shares that a row may have on average.
  const perRow = Math.min(256, Math.floor(columns / 5));
  const capacity = (rows + GRACE) * perRow + columns;
  const shares = new Shares(workspace, rows, columns, capacity, inBlocks ? capacity : 0);
  // A bit for each entry, in `width` bytes a row.
  const width = 8 * Math.ceil(columns / 64);
  const marks = new Region(workspace, Uint8Array, rows * width);
  return (v, t, cutoff) => {
    const starts = shares.starts.data;
    starts[0] = 0;
    const probe = Math.min(PROBE, rows);
    for (const [top, bottom] of [
      [0, probe],
      [probe, rows],
    ]) {
      workspace.split("markShares", bottom - top, ((bottom - top) * columns) / 2, {
        counts: shares.starts.from(top + 1),
        marks: marks.from(top * width),
        width,
        kernel: kernel.from(top * columns),
        v,
        t: t.from(top),
        cutoff,
        columns,
      });
      for (let i = top; i < bottom; i++) {
        if (starts[i] > (i + GRACE) * perRow) return undefined;
        starts[i + 1] += starts[i];
      }
    }
    const lists = { starts: shares.starts, indices: shares.indices, shares: shares.values };
    workspace.split("listShares", rows, 5 * starts[rows], { marks, width, kernel, v, t, columns, ...lists });
    return shares;
  };
}
