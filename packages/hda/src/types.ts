import type { CootOptions, CootResult } from "@coot/core";

/** The name of a class. */
export type Label = string | number;

/** `"coot"` descends from the product plan, as the paper does. `"coot-search"` first searches for the matching of classes. */
export type AdaptMethod = "coot" | "coot-search";

/** What is known of the classes. */
export interface LabelOptions<L extends Label = Label> {
  /** The class of every source row. */
  readonly sourceLabels: ArrayLike<L>;
  /** The class of each target row, or `null` where it is unknown. Default: all unknown. */
  readonly targetLabels?: ArrayLike<L | null>;
}

export interface AdaptOptions<L extends Label = Label>
  extends LabelOptions<L>,
    Pick<CootOptions, "maxIterations" | "tolerance" | "absoluteTolerance" | "onIteration"> {
  /**
   * Default: `"coot-search"` if some class has no labelled target row. Otherwise `"coot"`, unless the search clearly
   * contradicts its labels.
   */
  readonly method?: AdaptMethod;
  /**
   * The weight of each plan's entropy, in the loss's units; a number sets both. By default the features are exact, and
   * the samples' epsilon follows the data's scale.
   */
  readonly epsilon?: CootOptions["epsilon"];
  /**
   * The cost of pairing a target row with another class than its known one, or than the one the search found. In the
   * loss's units; the default follows the data's scale.
   */
  readonly penalty?: number;
  /**
   * The target's class proportions: those of the `"source"`, as in the paper, or `"estimated"` from the target.
   * Default: `"source"` if `method: "coot"` is asked for by name, and `"estimated"` otherwise.
   */
  readonly proportions?: "source" | "estimated";
  /** Seeds the search and the estimate of the proportions. Default 0. */
  readonly seed?: number;
}

/** A class for each target row. */
export interface Prediction<L extends Label = Label> {
  readonly labels: L[];
  /** From 0 to 1: the share of each row's mass that comes from its class, times the search's belief in it, if any. */
  readonly confidence: number[];
}

/** The prediction, and the solve behind it. Both plans run from the source (rows) to the target (columns). */
export interface AdaptResult<L extends Label = Label> extends Prediction<L>, CootResult {
  readonly method: AdaptMethod;
  /** `"coot-search"` only: how clearly the best matching of classes beat the next, from 0 (a tie) to 1. */
  readonly margin?: number;
}
