import { transposeSparse } from "../matrix/sparse.ts";
import { entryAt } from "../matrix/sparse-entries.ts";
import type { SparseMatrix } from "../matrix/types.ts";

/** What the two readings of a sparse cost share. */
export abstract class SparseCost {
  readonly rows: number;
  readonly columns: number;
  readonly matrix: SparseMatrix;
  private byColumns: SparseMatrix | undefined;

  constructor(matrix: SparseMatrix) {
    this.rows = matrix.rows;
    this.columns = matrix.columns;
    this.matrix = matrix;
  }

  entry(row: number, column: number): number {
    return entryAt(this.matrix, row, column);
  }

  /** The matrix whose rows are the lines of this axis. */
  protected along(axis: "rows" | "columns"): SparseMatrix {
    if (axis === "rows") return this.matrix;
    this.byColumns ??= transposeSparse(this.matrix);
    return this.byColumns;
  }
}
