import { createRandom } from "../../random.ts";
import type { Address } from "../address.ts";
import { codeOf, type Metric, setCosts } from "../distances.ts";
import type { Block, Workspace } from "../workspace.ts";
import { BlockSums } from "./block-sums.ts";
import { minimaInStrips } from "./dense.ts";
import { forEachRowOf, forEachStrip, type GibbsFactors } from "./factors.ts";
import type { GibbsKernel, Iterate, RowVisitor } from "./kernel.ts";
import { Shares } from "./shares.ts";

/** The cost left·right' or, with a metric, the distances between their rows. */
export interface FactorBlocks {
  readonly left: Block;
  readonly right: Block;
  readonly metric?: Metric;
}

/** Passes go through the rows in blocks of this many, or of a multiple that keeps their number down. */
const BLOCK = 256;
const MOST_BLOCKS = 128;
/** The number of a row's shares that are sampled for the Hessian. */
const SAMPLED = 128;
/** A sample serves until the plan's entries have changed by about this factor. */
const STALE = 1.1;
/** Rounds of scaling that bring a sample's column sums to the plan's. */
const CALIBRATIONS = 3;

/**
 * The Gibbs kernel of a low-rank cost, computed again in each pass (see assembly/tiles.ts). Memory grows with the rows
 * plus the columns. A pass is some ten times slower than over a stored kernel, so Newton's method gets a sampled
 * Hessian, and needs only one pass for a step.
 */
export class TiledKernel implements GibbsKernel<FactorBlocks, GibbsFactors> {
  readonly shifts: Block;
  private readonly workspace: Workspace;
  private readonly tiles: Address<"Tiles">;
  private readonly g: Block;
  private epsilon: number = 1;
  private readonly sums: BlockSums;
  /** About the nanoseconds of a pass. */
  private readonly work: number;
  private readonly shares: Shares;
  private readonly phases: Block;
  /** The column scalings at which the shares were sampled, if they stem from this kernel. */
  private sampledAt: Float64Array | undefined;

  constructor(workspace: Workspace, rows: number, columns: number, rank: number) {
    this.workspace = workspace;
    this.shifts = workspace.vector(rows);
    this.g = workspace.vector(columns);
    this.tiles = workspace.kernels.createTiles(rows, columns, rank, this.shifts.address);
    const height = BLOCK * Math.ceil(rows / (BLOCK * MOST_BLOCKS));
    this.sums = new BlockSums(workspace, rows, columns, height, -columns & 3);
    this.work = rows * columns * (2 + rank / 8);
    const count = Math.min(SAMPLED, columns + 1);
    this.shares = new Shares(workspace, rows, columns, rows * count);
    this.shares.starts.data.set(Int32Array.from({ length: rows + 1 }, (_, i) => i * count));
    const { uniform } = createRandom(0);
    this.phases = workspace.vector(Float64Array.from({ length: rows }, uniform));
  }

  build({ left, right, metric }: FactorBlocks, g: Block, epsilon: number): void {
    const { workspace, tiles, work } = this;
    this.g.data.set(g.data);
    this.epsilon = epsilon;
    this.sampledAt = undefined;
    workspace.kernels.setTiles(tiles, left.address, right.address, ...codeOf(metric), g.address, epsilon);
    workspace.inBlocks("findShifts", left.rows, BLOCK, work, { tiles });
  }

  pass(out: Block, t: Block, v: Block, coefficients: Block, power: number): void {
    this.sums.sum(out, "tiledPass", this.work, { tiles: this.tiles, t, v, coefficients, power });
  }

  sparsify(iterate: Iterate): Shares {
    const { shares, sampledAt, shifts, tiles, phases } = this;
    const { v, t } = iterate;
    if (sampledAt && spread(v.data, sampledAt) < STALE) return shares;
    const lists = {
      indices: shares.indices,
      shares: shares.values,
      count: shares.values.length / shifts.length,
    };
    this.workspace.inBlocks("sampleShares", shifts.length, BLOCK, this.work, {
      tiles,
      v,
      t,
      phases,
      ...lists,
    });
    this.sampledAt = v.data.slice();
    calibrate(shares, iterate);
    return shares;
  }

  columnMinima(out: Block, { left, right, metric }: FactorBlocks, f: Block): void {
    const { workspace } = this;
    const least = minimaInStrips(out, f.data.slice(), (top, bottom) => {
      const rows = workspace.matrix(bottom - top, left.columns);
      rows.data.set(left.data.subarray(top * left.columns, bottom * left.columns));
      return setCosts(workspace.matrix(rows.rows, right.rows), rows, right, metric);
    });
    out.data.set(least);
  }

  /** The plan is a copy, and stays valid. */
  scale(u: Block, v: Block, { left, right, metric }: FactorBlocks): { plan: GibbsFactors; value: number } {
    const plan = {
      rows: { factor: left.download(), offsets: this.shifts.data.slice(), scalings: u.data.slice() },
      columns: { factor: right.download(), offsets: this.g.data.slice(), scalings: v.data.slice() },
      epsilon: this.epsilon,
      metric,
    };
    let value = 0;
    forEachStrip(this.workspace, plan, (strip) => {
      value += strip.value;
    });
    return { plan, value };
  }

  forEachRow(_cost: FactorBlocks, plan: GibbsFactors, visit: RowVisitor): void {
    forEachRowOf(this.workspace, plan, visit);
  }
}

/** The largest of the ratios a_j / b_j over the least. */
function spread(a: Float64Array, b: Float64Array): number {
  const ratios = a.map((entry, j) => entry / b[j]);
  return ratios.reduce((x, y) => Math.max(x, y)) / ratios.reduce((x, y) => Math.min(x, y));
}

/**
 * Scales a sample until its rows add up to 1 and its columns nearly to the plan's, and sets its `columnRatios`. With its
 * own column sums on the diagonal the Hessian keeps its small eigenvalues, which sampling errors would otherwise hide.
 */
function calibrate(shares: Shares, iterate: Iterate): void {
  const { sums } = iterate;
  const masses = new Float64Array(iterate.t.length);
  iterate.writeRowSums(masses);
  const [starts, indices, values] = [shares.starts.data, shares.indices.data, shares.values.data];
  let sampled = sums;
  for (let round = 0; round <= CALIBRATIONS; round++) {
    const scalings = sampled.map((mass, j) => (mass > 0 ? sums[j] / mass : 1));
    sampled = new Float64Array(sums.length);
    for (let i = 0; i < masses.length; i++) {
      let total = 0;
      for (let e = starts[i]; e < starts[i + 1]; e++) total += values[e] * scalings[indices[e]];
      for (let e = starts[i]; total > 0 && e < starts[i + 1]; e++) {
        values[e] *= scalings[indices[e]] / total;
        sampled[indices[e]] += masses[i] * values[e];
      }
    }
  }
  // A column too light to be drawn keeps its true sum.
  shares.columnRatios = sampled.map((mass, j) => (mass > sums[j] / 2 ? mass / sums[j] : 1));
}
