import type { Workspace } from "../kernels/workspace.ts";
import { transposeSparse } from "../matrix/sparse.ts";
import { entryAt, storedRow } from "../matrix/sparse-entries.ts";
import type { Axis, SparseMatrix } from "../matrix/types.ts";
import { Cost, type CostLine } from "./cost.ts";
import type { Absent, SparseForm } from "./forms.ts";
import type { Layout } from "./layout.ts";

/** A cost that is given as a sparse matrix. If its absent pairs are forbidden, its entries are finite. */
export class SparseCost extends Cost {
  private readonly matrix: SparseMatrix;
  private readonly absent: Absent;
  private transposed: SparseMatrix | undefined;

  constructor(matrix: SparseMatrix, absent: Absent) {
    super(matrix.rows, matrix.columns);
    this.matrix = matrix;
    this.absent = absent;
  }

  entry(row: number, column: number): number {
    return entryAt(this.matrix, row, column);
  }

  override load(_workspace: Workspace, layout: Layout): SparseForm {
    return { kind: "sparse", matrix: layout.sparse(this.matrix), absent: this.absent };
  }

  override line(axis: Axis, index: number): CostLine {
    if (axis === "columns") this.transposed ??= transposeSparse(this.matrix);
    const matrix = axis === "rows" ? this.matrix : (this.transposed as SparseMatrix);
    const stored = storedRow(matrix, index);
    if (this.absent === "forbidden") return stored;
    const values = new Float64Array(matrix.columns);
    for (let k = 0; k < stored.indices.length; k++) values[stored.indices[k]] = stored.values[k];
    return { values };
  }
}
