import type { SparseMatrix } from "../matrix/types.ts";
import type { Address } from "./address.ts";
import type { Block, Region, Workspace } from "./workspace.ts";

/** A copy of a sparse matrix in a workspace. */
export class SparseBlock {
  readonly rows: number;
  readonly columns: number;
  readonly starts: Region<Int32Array>;
  readonly indices: Region<Int32Array>;
  readonly values: Block;

  constructor(workspace: Workspace, { rows, columns, rowStarts, columnIndices, values }: SparseMatrix) {
    this.rows = rows;
    this.columns = columns;
    this.starts = workspace.integers(rows + 1);
    this.indices = workspace.integers(values.length);
    this.values = workspace.vector(values);
    this.starts.data.set(rowStarts);
    this.indices.data.set(columnIndices);
  }

  /** The three arrays, in the order in which kernels take them. */
  get addresses(): [Address<Int32Array>, Address<Int32Array>, Address<Float64Array>] {
    return [this.starts.address, this.indices.address, this.values.address];
  }
}
