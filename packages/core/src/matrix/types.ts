/** A flat row-major matrix: entry (i, j) is `data[i * columns + j]`. */
export interface DenseMatrix {
  readonly rows: number;
  readonly columns: number;
  readonly data: Float64Array;
}

/** Compressed sparse rows: row i holds the positions from `rowStarts[i]` up to `rowStarts[i + 1]`. */
export interface SparseMatrix {
  readonly rows: number;
  readonly columns: number;
  readonly rowStarts: Int32Array;
  /** Increasing within each row. */
  readonly columnIndices: Int32Array;
  readonly values: Float64Array;
}

export type Matrix = DenseMatrix | SparseMatrix;

/** The row sums and column sums of a plan, or the weights that prescribe them. */
export interface Marginals {
  readonly rows: Float64Array;
  readonly columns: Float64Array;
}

/** Any matrix argument: an array of rows, an ml-matrix `Matrix`, a flat row-major matrix or a sparse one. */
export type MatrixLike =
  | readonly ArrayLike<number>[]
  | { readonly rows: number; readonly columns: number; get(row: number, column: number): number }
  | { readonly rows: number; readonly columns: number; readonly data: ArrayLike<number> }
  | SparseMatrix;

/** Dual variables: f for the rows, g for the columns. */
export interface Potentials {
  readonly rows: Float64Array;
  readonly columns: Float64Array;
}

export const AXES = ["rows", "columns"] as const;
export type Axis = (typeof AXES)[number];
