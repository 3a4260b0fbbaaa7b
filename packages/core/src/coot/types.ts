import type { DescentOptions, DescentResult } from "../descent/settings.ts";
import type { MatrixLike } from "../matrix/types.ts";
import type { EncodedPlan } from "../plans/encoding.ts";
import type { Plan } from "../plans/plan.ts";

/** One optional setting for the plan between the rows (samples), and one for that between the columns (features). */
export interface PerSide<T> {
  readonly samples?: T;
  readonly features?: T;
}

export interface CootOptions extends DescentOptions {
  /**
   * The weight of each plan's entropy, in the loss's units; a number sets both. Default 0: exact. With `rho` it must be
   * above 0, and is a thousandth of the data's scale by default.
   */
  readonly epsilon?: number | PerSide<number>;
  /** The weights of the four marginals. Each is uniform, with a total of 1, by default. */
  readonly weights?: {
    readonly xSamples?: ArrayLike<number>;
    readonly ySamples?: ArrayLike<number>;
    readonly xFeatures?: ArrayLike<number>;
    readonly yFeatures?: ArrayLike<number>;
  };
  /** A cost added to each pair of samples or of features. `Infinity` forbids a pair. */
  readonly prior?: PerSide<MatrixLike>;
  /**
   * Plans to start from, in place of the products of the weights. If only one is given, the other side is updated
   * first, so that the given one takes effect. If both are, the first half-step replaces one of them.
   */
  readonly start?: PerSide<Plan | MatrixLike>;
  /**
   * Unbalanced COOT: the penalty that draws each data set's marginals to its weights. A number sets both. `Infinity`
   * holds that data set's marginals exactly.
   */
  readonly rho?: number | { readonly x: number; readonly y: number };
  /** Partial COOT: a plan moves only this much mass, in its weights' units. A number is for the samples' plan alone. */
  readonly mass?: number | PerSide<number>;
}

export interface CootResult extends DescentResult {
  /** The plan P between the rows of x and the rows of y. */
  readonly samples: Plan;
  /** The plan Q between the columns of x and the columns of y. */
  readonly features: Plan;
  /** The epsilons that were used. */
  readonly epsilon: { readonly samples: number; readonly features: number };
}

/** What a run adds to the result, with its plans still encoded. */
export type CootPlans = Record<"samples" | "features", EncodedPlan> & Pick<CootResult, "epsilon">;
