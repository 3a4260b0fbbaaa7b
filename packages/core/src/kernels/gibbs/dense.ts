import { rowOf } from "../../matrix/dense.ts";
import { sumInOrder } from "../algebra.ts";
import type { Block, Workspace } from "../workspace.ts";
import { BlockSums } from "./block-sums.ts";
import type { GibbsKernel, Iterate, RowVisitor } from "./kernel.ts";
import { type ShareFinder, type Shares, shareFinder } from "./shares.ts";

/** With fewer columns than this, a dense pass is as quick as a sparse one. */
const SPARSE_FROM = 64;
/** A kernel with this many entries outgrows the cache, so threads must not read it twice: they pass over it in blocks. */
const BLOCKS_FROM = 3 * 2 ** 20;

/** Costs that are not stored are computed this many rows at a time. */
const STRIP = 64;

/** A stored kernel (see assembly/scaling.ts). Its plan takes its place in memory. */
export class DenseKernel implements GibbsKernel<Block, Block> {
  readonly shifts: Block;
  private readonly matrix: Block;
  private readonly finder: ShareFinder | undefined;
  private readonly sums: BlockSums;
  /** A number for each row, and zeros where a strip may overhang. */
  private readonly rowScratch: Block;

  /** Without `sparsifies`, no room is kept for the shares. */
  constructor(workspace: Workspace, rows: number, columns: number, sparsifies: boolean = true) {
    const inBlocks = rows * columns >= BLOCKS_FROM;
    this.matrix = workspace.matrix(rows, columns);
    this.shifts = workspace.vector(rows);
    this.rowScratch = workspace.vector(rows + 3);
    this.sums = new BlockSums(workspace, rows, columns, inBlocks ? 128 * Math.ceil(rows / 2 ** 14) : rows);
    if (sparsifies && columns >= SPARSE_FROM) this.finder = shareFinder(this.matrix, inBlocks);
  }

  build(cost: Block, g: Block, epsilon: number): void {
    const { matrix: kernel, shifts } = this;
    const { workspace, rows, columns, length } = kernel;
    workspace.split("buildKernel", rows, 2 * length, { kernel, shifts, cost, g, columns, epsilon });
  }

  pass(out: Block, t: Block, v: Block, coefficients: Block, power: number): void {
    const { matrix: kernel, rowScratch: weights } = this;
    const { workspace, rows, columns, length } = kernel;
    const given = { t, kernel, v, coefficients, power, columns };
    const half = length / 5;
    if (length >= BLOCKS_FROM || columns < SPARSE_FROM || !workspace.shares(half)) {
      this.sums.sum(out, "scalingPass", 2 * half, given);
      return;
    }
    workspace.split("weighRows", Math.ceil(rows / 4), half, { weights, rows, ...given });
    // One stretch of columns for each thread, since memory delivers long stretches more quickly.
    const groups = Math.ceil(columns / 8);
    const grain = Math.ceil(groups / workspace.threads);
    workspace.inBlocks("sumColumns", groups, grain, half, { out, kernel, weights, rows, columns });
  }

  scale(u: Block, v: Block, cost: Block): { plan: Block; value: number } {
    const { matrix: kernel, rowScratch: values } = this;
    const { workspace, rows, columns, length } = kernel;
    workspace.split("scaleKernel", rows, length, { values, kernel, cost, u, v, columns });
    return { plan: kernel, value: sumInOrder(values) };
  }

  sparsify({ v, t }: Iterate, cutoff: number): Shares | undefined {
    return this.finder?.(v, t, cutoff);
  }

  columnMinima(out: Block, cost: Block, f: Block): void {
    columnMinima(out, cost, f);
  }

  forEachRow(cost: Block, plan: Block, visit: RowVisitor): void {
    for (let i = 0; i < cost.rows; i++) visit(i, rowOf(plan, i), rowOf(cost, i));
  }
}

/** out_j = min_i (C_ij − f_i). */
export function columnMinima(out: Block, cost: Block, f: Block): void {
  const { workspace, rows, columns, length } = cost;
  workspace.split("columnMinima", columns, columns < 1024 ? 0 : length / 2, { out, cost, f, rows, columns });
}

/** The same for costs that are not stored. `strip` computes those of the rows from `top` up to `bottom`. */
export function minimaInStrips(
  out: Block,
  f: Float64Array,
  strip: (top: number, bottom: number) => Block,
): Float64Array {
  const { workspace } = out;
  const least = new Float64Array(out.length).fill(Infinity);
  for (let top = 0; top < f.length; top += STRIP) {
    const bottom = Math.min(f.length, top + STRIP);
    workspace.scoped(() => columnMinima(out, strip(top, bottom), workspace.vector(f.subarray(top, bottom))));
    for (let j = 0, minima = out.data; j < least.length; j++) least[j] = Math.min(least[j], minima[j]);
  }
  return least;
}
