import { inputError, named } from "../error.ts";
import { readMatrix } from "../input/matrix.ts";
import { multiply, multiplySparse } from "../kernels/products.ts";
import { rowOf, transpose } from "../matrix/dense.ts";
import { isSparse, sparseToDense, transposeSparse } from "../matrix/sparse.ts";
import type { DenseMatrix, Matrix, MatrixLike } from "../matrix/types.ts";
import { argmax, sum } from "../matrix/vector.ts";

/** The mass that a plan moves from one row to one column. */
export interface PlanEntry {
  readonly row: number;
  readonly column: number;
  readonly mass: number;
}

/** A transport plan P: sparse when exact, and dense or kept as its formula when entropic, with the same methods each way. */
export interface Plan {
  readonly rows: number;
  readonly columns: number;
  /** Whether only the non-zero entries are stored. */
  readonly sparse: boolean;
  /** The non-zero entries, row by row. */
  entries(): IterableIterator<PlanEntry>;
  /** Each row's heaviest column: the first on a tie, `null` for a row without mass. */
  matches(): (number | null)[];
  /** P M, where M has one row for each column of the plan. */
  multiply(matrix: MatrixLike): DenseMatrix;
  /** The barycentric projection diag(1 / P1) P M: each row's weighted mean of M's rows, or zeros if it has no mass. */
  project(matrix: MatrixLike): DenseMatrix;
  /** P1. */
  rowSums(): Float64Array;
  /** P'1. */
  columnSums(): Float64Array;
  /** The plan in the other direction. */
  transpose(): Plan;
  /** A dense copy. */
  toMatrix(): DenseMatrix;
}

/** What all forms of plan share. */
export abstract class BasePlan implements Plan {
  abstract readonly rows: number;
  abstract readonly columns: number;
  abstract readonly sparse: boolean;
  abstract entries(): IterableIterator<PlanEntry>;
  abstract matches(): (number | null)[];
  abstract rowSums(): Float64Array;
  abstract columnSums(): Float64Array;
  abstract transpose(): Plan;
  abstract toMatrix(): DenseMatrix;

  multiply(input: MatrixLike): DenseMatrix {
    const other = readMatrix("matrix", input);
    if (other.rows !== this.columns) {
      throw inputError`${named("matrix")} must have ${this.columns} rows, one per column of the plan; got ${other.rows}`;
    }
    return this.times(other);
  }

  project(input: MatrixLike): DenseMatrix {
    const result = this.multiply(input);
    this.rowSums().forEach((mass, i) => {
      const row = rowOf(result, i);
      if (mass > 0) for (let j = 0; j < row.length; j++) row[j] /= mass;
    });
    return result;
  }

  /** P M, for a checked M. */
  protected abstract times(matrix: DenseMatrix): DenseMatrix;
}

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
