import type { MatrixLike } from "../matrix/types.ts";

/** The cost C_ij = ‖x_i − y_j‖² between the rows of two matrices with the same columns. A large one is never stored. */
export interface Points {
  readonly x: MatrixLike;
  readonly y: MatrixLike;
}

/** A matrix of costs, dense or sparse, or two sets of points. */
export type TransportCost = MatrixLike | Points;
