import { inputError, named } from "../error.ts";
import { readMatrix } from "../input/matrix.ts";
import { rowOf } from "../matrix/dense.ts";
import type { DenseMatrix, MatrixLike } from "../matrix/types.ts";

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
