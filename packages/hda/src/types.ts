import type { CootOptions, CootResult, DenseMatrix } from "@coot/core";

/** The name of a class, or with `regress` a measurement. */
export type Label = string | number;

/**
 * `"coot"` is the paper's method. The other two first search for the target's classes, and then solve for the plans:
 * `"coot-search"` between all rows and columns, and `"default"` between pools of them if the tables are large.
 */
export type AdaptMethod = "default" | "coot" | "coot-search";

/** One thing for each table. */
interface Both<T> {
  readonly source: T;
  readonly target: T;
}

/** A row or column of the source and one of the target, counted from 0. */
type Pair = readonly [source: number, target: number];

/** Of `count` facts that were hidden in turn, `right` were predicted rightly. */
interface Tally {
  readonly right: number;
  readonly count: number;
}

/** What is known of the classes. */
export interface LabelOptions<L extends Label = Label> {
  /** The class of every source row. */
  readonly sourceLabels: ArrayLike<L>;
  /** The class of each target row, or `null` where it is unknown. Default: all unknown. */
  readonly targetLabels?: ArrayLike<L | null>;
}

export interface AdaptOptions<L extends Label = Label>
  extends Pick<LabelOptions<L>, "targetLabels">,
    Pick<CootOptions, "maxIterations" | "tolerance" | "absoluteTolerance" | "onIteration"> {
  /** The class of each source row, or `null` where it is unknown. */
  readonly sourceLabels: ArrayLike<L | null>;
  /** Links: columns that hold the same feature in both tables. They take the place of links by name. */
  readonly featurePairs?: readonly Pair[];
  /** Columns of the same name are links, whatever their letter case. Default names, such as `V1` or `PC1`, are not. */
  readonly columnNames?: Both<readonly string[]>;
  /** Rows that are the same individual in both tables. */
  readonly anchors?: readonly Pair[];
  /** The batch of each row of a table that was measured in several. */
  readonly batches?: Partial<Both<ArrayLike<string | number>>>;
  /** Whether the labels are measurements. If left out they are classes, and labels that look like measurements are refused. */
  readonly regress?: boolean;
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
   * Default: `"source"` with `method: "coot"`, and `"estimated"` otherwise.
   */
  readonly proportions?: "source" | "estimated";
  /** Seeds the search. Default 0. */
  readonly seed?: number;
}

/** A class for each target row. */
export interface Prediction<L extends Label = Label> {
  readonly labels: L[];
  /**
   * From 0 to 1. With the default method, the probability that the label is right. From a plan, the share of the row's
   * mass that comes from its class; `"coot-search"` multiplies the two.
   */
  readonly confidence: number[];
}

/** Whether the labels can be used as they are, and what to do if not. */
export interface Assessment {
  /** Whether at least 75 % of the predicted labels are expected to be right. */
  readonly trusted: boolean;
  /** Why they are not trusted. */
  readonly doubt?: string;
  /** A few unlabelled target rows whose labels would help most, the most helpful first. Empty if `trusted`. */
  readonly rowsToLabel: number[];
}

/** The prediction, and the solve behind it. Both plans run from the source (rows) to the target (columns). */
export interface AdaptResult<L extends Label = Label> extends Prediction<L>, Assessment, CootResult {
  readonly method: AdaptMethod;
  /** The links that were used, and those that the data contradict, which were not. */
  readonly links: Pair[];
  readonly contradictedLinks: Pair[];
  /** The target rows that fit no class. Their labels are only the nearest class, with a confidence of 0. */
  readonly unmatched: number[];
  /** Each class's share of the other target rows. */
  readonly classShares: { readonly label: L; readonly share: number }[];
  /** How well the given labels, anchors and links were predicted when they were hidden. This caps the confidence. */
  readonly heldOut: { readonly labels?: Tally; readonly anchors?: Tally; readonly links?: Tally };
  /** Classes that might as well be exchanged: another naming fits about as well. */
  readonly tiedClasses: L[];
  /** Classes of one source row among larger ones. That row was taken as unlabelled. */
  readonly singleRowClasses: L[];
  /** Rows far outside their table, and columns that never vary. Neither had a part in the labels. */
  readonly wildRows: Both<number[]>;
  readonly constantColumns: Both<number[]>;
  /** With links: the rows of both tables in one space. */
  readonly embedding?: Both<DenseMatrix>;
  /** The source's classes that the target lacks. */
  readonly absentClasses: L[];
  /** How clearly the best matching of classes beat the next, from 0 (a tie) to 1. Not with `"coot"` or links. */
  readonly margin?: number;
  /** With `regress`: the measurement of each target row. `labels` holds the same numbers. */
  readonly values?: number[];
}

/** The part of the result that one way of adapting gives. */
export type Answer<L extends Label> = CootResult &
  Prediction<L> &
  Pick<AdaptResult<L>, "trusted" | "wildRows" | "constantColumns"> &
  Partial<AdaptResult<L>>;
