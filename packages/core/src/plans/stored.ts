import { multiply, multiplySparse } from "../kernels/products.ts";
import { rowOf, transpose } from "../matrix/dense.ts";
import { isSparse, sparseToDense, transposeSparse } from "../matrix/sparse.ts";
import type { DenseMatrix, Matrix } from "../matrix/types.ts";
import { argmax, sum } from "../matrix/vector.ts";
import { BasePlan, type Plan, type PlanEntry } from "./plan.ts";

/** A plan over a matrix that nothing else writes to. */
export class StoredPlan extends BasePlan {
  readonly rows: number;
  readonly columns: number;
  readonly sparse: boolean;
  readonly matrix: Matrix;

  constructor(matrix: Matrix) {
    super();
    this.rows = matrix.rows;
    this.columns = matrix.columns;
    this.sparse = isSparse(matrix);
    this.matrix = matrix;
  }

  *entries(): IterableIterator<PlanEntry> {
    for (let row = 0; row < this.rows; row++) {
      const masses = this.masses(row);
      for (let k = 0; k < masses.length; k++) {
        if (masses[k] !== 0) yield { row, column: this.column(row, k), mass: masses[k] };
      }
    }
  }

  matches(): (number | null)[] {
    return Array.from({ length: this.rows }, (_, row) => {
      const masses = this.masses(row);
      const k = argmax(masses);
      return masses[k] > 0 ? this.column(row, k) : null;
    });
  }

  rowSums(): Float64Array {
    return Float64Array.from({ length: this.rows }, (_, row) => sum(this.masses(row)));
  }

  columnSums(): Float64Array {
    const sums = new Float64Array(this.columns);
    for (let row = 0; row < this.rows; row++) {
      const masses = this.masses(row);
      for (let k = 0; k < masses.length; k++) sums[this.column(row, k)] += masses[k];
    }
    return sums;
  }

  transpose(): Plan {
    return new StoredPlan(isSparse(this.matrix) ? transposeSparse(this.matrix) : transpose(this.matrix));
  }

  toMatrix(): DenseMatrix {
    return isSparse(this.matrix)
      ? sparseToDense(this.matrix)
      : { ...this.matrix, data: this.matrix.data.slice() };
  }

  protected times(matrix: DenseMatrix): DenseMatrix {
    return isSparse(this.matrix) ? multiplySparse(this.matrix, matrix) : multiply(this.matrix, matrix);
  }

  /** The stored entries of one row. */
  private masses(row: number): Float64Array {
    const { matrix } = this;
    if (!isSparse(matrix)) return rowOf(matrix, row);
    return matrix.values.subarray(matrix.rowStarts[row], matrix.rowStarts[row + 1]);
  }

  /** The column of a row's k-th stored entry. */
  private column(row: number, k: number): number {
    const { matrix } = this;
    return isSparse(matrix) ? matrix.columnIndices[matrix.rowStarts[row] + k] : k;
  }
}
