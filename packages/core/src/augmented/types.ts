import type { CootOptions } from "../coot/types.ts";
import type { MatrixLike } from "../matrix/types.ts";

export interface AugmentedOptions extends Omit<CootOptions, "rho" | "mass"> {
  /** The weight of the Gromov-Wasserstein term, from 0 (COOT alone) to 1 (Gromov-Wasserstein alone). Default 0.5. */
  readonly alpha?: number;
  /** The square matrices Dx and Dy that relate the rows within each table. Default: Euclidean distances. */
  readonly distances?: { readonly x?: MatrixLike; readonly y?: MatrixLike };
}
