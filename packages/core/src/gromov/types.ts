import type { DescentOptions, DescentResult } from "../descent/types.ts";
import type { RelaxationOptions, WeightOptions } from "../input/marginals.ts";
import type { MatrixLike } from "../matrix/types.ts";
import type { Plan } from "../plans/plan.ts";

export interface GromovOptions extends DescentOptions, WeightOptions, RelaxationOptions {
  /**
   * The weight of the plan's entropy, in the loss's units. Default 0: exact. With `rho` it must be above 0, and is a
   * thousandth of the data's scale by default.
   */
  readonly epsilon?: number;
  /** The linear term M of the fused problem: a cost added to each pair. `Infinity` forbids a pair. */
  readonly prior?: MatrixLike;
  /** A plan to start from, in place of the product of the weights. */
  readonly start?: Plan | MatrixLike;
}

export interface GromovResult extends DescentResult {
  readonly plan: Plan;
  /** The epsilon that was used. */
  readonly epsilon: number;
}
