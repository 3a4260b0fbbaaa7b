import type { Marginals, Potentials, SparseMatrix } from "../matrix/types.ts";
import { sum } from "../matrix/vector.ts";
import type { Address, Pointer } from "./address.ts";
import type { Block, Region, Workspace } from "./workspace.ts";

/** Sorts lists of one length (see assembly/sort.ts). */
export class Sorter {
  readonly address: Address<"Sorted">;
  private readonly order: Region<Int32Array>;

  constructor(workspace: Workspace, length: number) {
    this.order = workspace.integers(length);
    this.address = workspace.kernels.createSorted(length, this.order.address);
  }

  /** The positions of finite values, from the least value to the greatest. Valid until the next sort or allocation. */
  sort(values: Pointer<Float64Array>): Int32Array {
    this.order.workspace.kernels.sortValues(this.address, values.address);
    return this.order.data;
  }
}

/** Exact transport on a line, for fixed weights with equal totals (see assembly/staircase.ts). */
export class Staircase {
  private readonly workspace: Workspace;
  private readonly a: Block;
  private readonly b: Block;
  private readonly sorters: readonly Sorter[];
  private readonly address: Address<"Staircase">;

  constructor(workspace: Workspace, { rows, columns }: Marginals) {
    this.workspace = workspace;
    [this.a, this.b] = [workspace.vector(rows), workspace.vector(columns)];
    this.sorters = [new Sorter(workspace, rows.length), new Sorter(workspace, columns.length)];
    this.address = workspace.kernels.createStaircase(this.sorters[0].address, this.sorters[1].address);
  }

  /** The value for the cost |x_i − y_j|, or for its square. */
  solve(x: Pointer<Float64Array>, y: Pointer<Float64Array>, squared: boolean): number {
    this.sorters[0].sort(x);
    this.sorters[1].sort(y);
    return this.workspace.kernels.climb(this.address, this.a.address, this.b.address, squared ? 1 : 0);
  }

  potentials(): Potentials {
    const { workspace, a, b } = this;
    const [f, g] = [workspace.matrix(1, a.length), workspace.matrix(1, b.length)];
    workspace.kernels.writeStairPotentials(this.address, f.address, g.address, sum(a.data));
    return { rows: f.download().data, columns: g.download().data };
  }

  plan(): SparseMatrix {
    const { workspace } = this;
    const [rows, columns] = [this.a.length, this.b.length];
    const [starts, indices] = [workspace.integers(rows + 1), workspace.integers(rows + columns)];
    const values = workspace.matrix(1, rows + columns);
    starts.data.fill(0);
    workspace.kernels.writeStairPlan(this.address, starts.address, indices.address, values.address);
    const count = starts.data[rows];
    return {
      rows,
      columns,
      rowStarts: new Int32Array(starts.data),
      columnIndices: new Int32Array(indices.data.subarray(0, count)),
      values: new Float64Array(values.data.subarray(0, count)),
    };
  }
}
