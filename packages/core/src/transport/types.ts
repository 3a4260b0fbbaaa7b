import type * as dense from "../linear/types.ts";
import type { MatrixLike } from "../matrix/types.ts";

/** The cost C_ij = ‖x_i − y_j‖² between the rows of two matrices with the same columns. A large one is never stored. */
export interface Points {
  readonly x: MatrixLike;
  readonly y: MatrixLike;
}

/** A matrix of costs, dense or sparse, or two sets of points. */
export type TransportCost = MatrixLike | Points;

export interface SparseCostOptions {
  /**
   * What a pair that a `SparseMatrix` lacks stands for: a cost of `"zero"`, which is the default, or a `"forbidden"`
   * pair. A stored 0 is always a cost.
   */
  readonly absent?: "zero" | "forbidden";
}

export interface EmdOptions extends dense.EmdOptions, SparseCostOptions {}

export interface SinkhornOptions extends dense.SinkhornOptions, SparseCostOptions {}
