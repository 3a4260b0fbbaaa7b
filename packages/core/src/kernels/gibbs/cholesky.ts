import { createRandom } from "../../random.ts";
import type { Address } from "../address.ts";
import type { Block, Region } from "../workspace.ts";
import type { Preconditioner } from "./kernel.ts";
import type { Shares } from "./shares.ts";

/** The factor may have this many entries for each of the plan's. Memory that is not used is never touched. */
const FILL = 8;

/** An approximate inverse of the Hessian of a sparse plan (see assembly/sparse/cholesky.ts). */
export class ApproximateCholesky {
  private readonly shares: Shares;
  private readonly factor: Address<"Cholesky">;
  /** Column → its place in the order of elimination. */
  private readonly nodes: Region<Int32Array>;
  private readonly vector: Block;

  constructor(shares: Shares, columns: number) {
    const { workspace, length } = shares.values;
    this.shares = shares;
    this.factor = workspace.kernels.createCholesky(columns, length, Math.min(FILL * length, 2 ** 26));
    this.nodes = workspace.integers(columns);
    this.vector = workspace.vector(columns);
  }

  /** For diag(diagonal) − Σ_i masses_i s_i s_i', with the shares as they are now. Nothing if the factor is too large. */
  factorise(masses: Block, diagonal: Float64Array): Preconditioner | undefined {
    const { shares, factor, nodes, vector } = this;
    const { kernels } = vector.workspace;
    this.orderColumns();
    vector.data.set(diagonal);
    const lists = [shares.starts.address, shares.indices.address, shares.values.address] as const;
    if (!kernels.factorise(factor, nodes.address, vector.address, ...lists, masses.address, masses.length))
      return undefined;
    return (out: Float64Array, x: Float64Array): void => {
      const [places, entries] = [nodes.data, vector.data];
      for (let j = 0; j < x.length; j++) entries[places[j]] = x[j];
      kernels.solveCholesky(factor, vector.address);
      for (let j = 0; j < x.length; j++) out[j] = entries[places[j]];
    };
  }

  /** Columns with few entries go first, which keeps the factor small. Ties are broken at random. */
  private orderColumns(): void {
    const [starts, indices, nodes] = [this.shares.starts.data, this.shares.indices.data, this.nodes.data];
    const degrees = new Int32Array(nodes.length);
    for (let k = 0; k < starts[starts.length - 1]; k++) degrees[indices[k]]++;
    const order = createRandom(0)
      .permutation(nodes.length)
      .sort((a, b) => degrees[a] - degrees[b]);
    for (let k = 0; k < order.length; k++) nodes[order[k]] = k;
  }
}
