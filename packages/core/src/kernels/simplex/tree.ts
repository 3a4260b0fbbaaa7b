import type { Marginals } from "../../matrix/types.ts";
import { sum } from "../../matrix/vector.ts";
import type { Address } from "../address.ts";
import { allocateEntries, type Entries } from "../algebra.ts";
import type { Kernels } from "../signatures.generated.ts";
import { type Block, Region, type Workspace } from "../workspace.ts";

/** A basis that outlives its workspace: each node's parent, the flow to it, and the columns' potentials. */
export interface Basis {
  readonly parent: Int32Array;
  readonly flow: BigInt64Array;
  readonly potentials: Float64Array;
}

/** The basis of a network simplex (see assembly/simplex/tree.ts), for positive weights with equal totals. */
export class SpanningTree {
  readonly address: Address<"Tree">;
  /** The columns' potentials. The rows' follow from them. */
  readonly potentials: Block;
  /** The mass of one unit of flow: a power of two, so that converting adds no rounding. */
  readonly unit: number;
  private readonly kernels: Kernels;
  private readonly parent: Region<Int32Array>;
  private readonly flow: Region<BigInt64Array>;
  private readonly plan: Entries;

  constructor(workspace: Workspace, { rows, columns }: Marginals) {
    const nodes = rows.length + columns.length + 1;
    this.kernels = workspace.kernels;
    this.parent = workspace.integers(nodes);
    this.flow = new Region(workspace, BigInt64Array, nodes);
    // The potentials begin as the columns' weights, to pass those to the kernel.
    this.potentials = workspace.vector(columns);
    this.plan = allocateEntries(workspace, nodes);
    this.unit = 2 ** (Math.round(Math.log2(sum(rows))) - 61);
    const { kernels, parent, flow, potentials } = this;
    this.address = kernels.createTree(
      rows.length,
      columns.length,
      parent.address,
      flow.address,
      potentials.address,
    );
    kernels.setWeights(this.address, workspace.vector(rows).address, potentials.address, this.unit);
  }

  /** The current plan, valid until the next call. */
  entries(): Entries {
    const { rows, columns, masses } = this.plan;
    const count = this.kernels.writePlan(
      this.address,
      rows.address,
      columns.address,
      masses.address,
      this.unit,
    );
    return { rows, columns, masses, count };
  }

  save(): Basis {
    return {
      parent: this.parent.data.slice(),
      flow: this.flow.data.slice(),
      potentials: this.potentials.data.slice(),
    };
  }

  restore({ parent, flow, potentials }: Basis): void {
    this.parent.data.set(parent);
    this.flow.data.set(flow);
    this.potentials.data.set(potentials);
    this.kernels.indexTree(this.address);
  }
}
