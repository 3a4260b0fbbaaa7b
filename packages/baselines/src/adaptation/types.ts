import type { Plan, Status } from "@coot/core";

/** The name of a class. */
export type Label = string | number;

/** What is known of the classes. */
export interface LabelOptions<L extends Label = Label> {
  /** The class of every source row. */
  readonly sourceLabels: ArrayLike<L>;
  /** The class of each target row, or `null` where it is unknown. Default: all unknown. */
  readonly targetLabels?: ArrayLike<L | null>;
}

export interface KnnOptions<L extends Label = Label> extends LabelOptions<L> {
  /** How many of the nearest labelled rows vote; all of them if there are fewer. Default 3. */
  readonly neighbours?: number;
  /**
   * Who wins a tied vote: the class that sorts first (the default, as in scikit-learn and so in the paper), or that of
   * the nearest row. With one labelled row per class every vote is a tie, and `"nearest"` is far more accurate.
   */
  readonly ties?: "lowest" | "nearest";
}

export interface CcaOptions<L extends Label = Label> extends KnnOptions<L> {
  /**
   * `"class"` (the default) pairs each labelled target row with its own source row of the same class, drawn at random.
   * `"index"` pairs row i with row i, which suits two views of the same items and is meaningless otherwise.
   */
  readonly pairing?: "class" | "index";
  /** The ridge κ on each side, as a share of the mean eigenvalue of its centred kernel. Default 0.1. */
  readonly ridge?: number;
  /**
   * The most directions to keep. By default, pairing by class keeps one fewer than the labelled classes, and pairing by
   * index keeps them all.
   */
  readonly directions?: number;
  /** The rows that vote on a target row's class: the `"source"` (the default), or the labelled rows of the `"target"`. */
  readonly voters?: "source" | "target";
  /** Seeds the pairing by class. Default 0. */
  readonly seed?: number;
}

export interface EgwOptions<L extends Label = Label> extends LabelOptions<L> {
  /** The weight of the plan's entropy. Default 0.1, the paper's. */
  readonly epsilon?: number;
  /** The most updates of the plan. Default 1,000 for `egw` and 50 for `sgw`. */
  readonly maxIterations?: number;
}

export interface SgwOptions<L extends Label = Label> extends EgwOptions<L> {
  /** The weight λ of the class means' mismatch, which is in the target's squared units. Default 1e-5, the paper's. */
  readonly lambda?: number;
  /** The cost γ of sending mass to a target row labelled with another class. Default 0.01, the paper's. */
  readonly gamma?: number;
}

export interface Classification<L extends Label = Label> {
  /** A class for each target row. A labelled row keeps its label. */
  readonly labels: L[];
}

export interface CcaResult<L extends Label = Label> extends Classification<L> {
  /** The canonical correlations, largest first. */
  readonly correlations: number[];
}

export interface TransportClassification<L extends Label = Label> extends Classification<L> {
  /** From the source (rows) to the target (columns). */
  readonly plan: Plan;
  /** What the method minimises: its doc comment gives the formula. */
  readonly objective: number;
  readonly status: Status;
  readonly iterations: number;
}
