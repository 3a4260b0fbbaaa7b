import type { Marginals, SparseMatrix } from "../../matrix/types.ts";
import type { Address } from "../address.ts";
import type { Kernels } from "../signatures.generated.ts";
import { SparseBlock } from "../sparse-block.ts";
import type { Workspace } from "../workspace.ts";
import { SpanningTree } from "./tree.ts";

/**
 * A flow on the stored entries of a sparse cost, and the network simplex on them (see assembly/sparse). The weights are
 * positive and have equal totals. The methods are listed in the order in which they may be called.
 */
export class Network {
  /** Its potentials hold only within parts of the problem that exchange mass. */
  readonly tree: SpanningTree;
  private readonly workspace: Workspace;
  private readonly kernels: Kernels;
  private readonly cost: SparseBlock;
  private readonly network: Address<"Network">;
  private layers!: Address<"Layers">;
  private pricing!: Address<"Pricing">;

  constructor(workspace: Workspace, cost: SparseMatrix, marginals: Marginals) {
    const { kernels } = workspace;
    this.workspace = workspace;
    this.kernels = kernels;
    this.cost = new SparseBlock(workspace, cost);
    this.tree = new SpanningTree(workspace, marginals);
    this.network = kernels.createNetwork(this.tree.address, ...this.cost.addresses);
  }

  /** Moves as much weight as the entries allow. Returns the weight that is left. */
  maximiseFlow(): number {
    return this.kernels.maximiseFlow(this.network) * this.tree.unit;
  }

  /** If weight is left: rows that together outweigh all the columns open to them, in order. Rows without entries apart. */
  crowdedRows(): Int32Array {
    const out = this.workspace.integers(this.cost.rows);
    const count = this.kernels.listCrowdedRows(this.network, out.address);
    return out.data.slice(0, count).sort();
  }

  /** Takes the maximum flow as feasible, optimises it for these whole-number costs, and makes that the first basis. */
  startFrom(rounded: Int32Array): void {
    const { kernels, network, workspace } = this;
    kernels.acceptFlow(network);
    workspace.scoped(() => {
      const lengths = workspace.integers(rounded.length);
      lengths.data.set(rounded);
      kernels.scaleCosts(network, lengths.address);
      kernels.cancelCycles(network);
    });
    this.layers = kernels.buildBasis(network);
    this.pricing = kernels.createPricing(network, this.layers);
  }

  /** Takes the true costs, with those above `cap` lowered to it. */
  useCosts(cap: number): void {
    this.kernels.capCosts(this.pricing, cap);
  }

  /** Makes a batch of pivots, and returns their number. Potentials are recomputed after each batch. */
  improve(): number {
    const block = Math.ceil(Math.sqrt(this.cost.values.length));
    return this.kernels.improveSparse(this.pricing, block, 64 + (this.cost.columns >> 3));
  }

  /** The most negative reduced cost: 0 proves optimality. */
  price(): number {
    return this.kernels.leastReducedCost(this.pricing);
  }

  /** Potentials that hold for every entry. */
  potentials(): { rows: Float64Array; columns: Float64Array } {
    const [f, g] = [this.workspace.vector(this.cost.rows), this.workspace.vector(this.cost.columns)];
    this.kernels.writeLayeredPotentials(this.network, this.layers, f.address, g.address);
    return { rows: f.data.slice(), columns: g.data.slice() };
  }
}
