import type { DenseMatrix, Plan } from "@coot/core";
import type { Contents } from "@coot/geometry/internal";
import type { Both, HeldOutKnowledge, Pair } from "@coot/linked/internal";

export type Label = string | number;

export type { Both, Pair };

/** What a table was taken to hold, which decides how it is scaled. */
export type TableKind = Contents;

export interface IntegrateOptions<L extends Label = Label> {
  /** Rows known to be the same individual. */
  readonly anchors?: readonly Pair[];
  /** The class of each row of X, or `null` where it is unknown. The classes are carried across to Y. */
  readonly xLabels?: ArrayLike<L | null>;
  /** The same for Y. Classes named on both sides guide the alignment. */
  readonly yLabels?: ArrayLike<L | null>;
  /** Columns known to go together. They are taken to rise together, unless the opposite fits clearly better for all. */
  readonly featurePairs?: readonly Pair[];
  /** Without `featurePairs`, columns of the same name are linked. Default names such as V1 link nothing. */
  readonly columnNames?: Both<readonly string[]>;
  /** The batch of each row, such as the day or the donor. Each batch gets its own shift. */
  readonly batches?: Partial<Both<ArrayLike<string | number>>>;
  /** Overrides the detected kind of a table. */
  readonly kinds?: Partial<Both<TableKind>>;
  /** Default 0. */
  readonly seed?: number;
  readonly onProgress?: (progress: IntegrateProgress) => void;
}

export interface IntegrateProgress {
  readonly stage: "preparing" | "searching" | "refining" | "matching";
  /** The share of the whole work that is done, roughly, from 0 to 1. */
  readonly done: number;
}

/** What was done to a table. */
export interface Preparation {
  readonly kind: TableKind;
  /** The scaling, in words. */
  readonly scaling: string;
  /** The number of principal components kept. */
  readonly components: number;
  /** The number of rows that the search used. The others were placed afterwards. */
  readonly landmarks: number;
}

/** The measurements behind `trusted`. One that was not needed or not possible is `null`. */
export interface Evidence {
  /** The share of the independent searches that ended in the result. With links, how far their two halves agree. */
  readonly agreement: number;
  /** The correlation between the two tables' similarities under the plan, up to 1. */
  readonly fit: number;
  /** By how much `fit` beats that of the same search on tables whose correspondence was destroyed. */
  readonly lead: number | null;
  /** By how much the objective beats the best different alignment, in searches that were told nothing. */
  readonly margin: number | null;
  /** The effective number of directions that the tables share. */
  readonly dimensions: number;
  /** How far the nearest row of the other table is, over the nearest of a row's own. Well below 1, rows pair off. */
  readonly partnerDistance: number;
  /** The FOSCTTM of anchors and labelled rows in searches that were not told of them: 0 is perfect, 0.5 chance. */
  readonly heldOutError: number | null;
  /** The share of the matched rows that lie near an anchor or a labelled row, in the table where it is less. */
  readonly coverage: number | null;
  /** How well linked columns follow their prediction by a solve that was not told of them: 1 is as well as in X. */
  readonly heldOutCorrelation: number | null;
}

export interface IntegrateResult<L extends Label = Label> {
  /** The rows of X in the joint space, where Euclidean distances compare rows of either table. */
  readonly xEmbedding: DenseMatrix;
  readonly yEmbedding: DenseMatrix;
  /** A sparse plan between the rows, of total mass 1. An unmatched row has no mass. */
  readonly samples: Plan;
  /** For each row of X, its heaviest partner in Y, or `null` if it is unmatched. */
  readonly sampleMatches: (number | null)[];
  /** The rows of populations that the other table seems to lack. */
  readonly unmatched: Both<number[]>;
  /** A plan between the columns, of total mass 1. A column that was not compared has no mass. */
  readonly features: Plan;
  /** For each column of X, its heaviest partner in Y. `null` if it is constant or not among the 2,000 most variable. */
  readonly featureMatches: (number | null)[];
  /** The correlation of each column of X with that partner, over the matched rows: the match's strength and sign. */
  readonly featureCorrelations: (number | null)[];
  /** The pairs of columns that guided the alignment: those given, or those taken from the column names. */
  readonly links: readonly Pair[];
  /** The same as `links`. */
  readonly featurePairs: readonly Pair[];
  /** The pairs of columns that were left out because the data contradict them. */
  readonly contradictedLinks: readonly Pair[];
  /** The rows that lie far outside their table. They had no part in the alignment, and are unmatched. */
  readonly wildRows: Both<number[]>;
  /** The columns that hold one value only, and so were not used. */
  readonly constantColumns: Both<number[]>;
  /** With `xLabels`, the class of each row of Y: its own if given, and otherwise `null` if it is unmatched. */
  readonly labels?: (L | null)[];
  /** With `xLabels`, the chance that each label is right. */
  readonly confidence?: number[];
  /** Whether the evidence gives the alignment a chance of at least 3 in 4 to be right. Otherwise it is a best guess. */
  readonly trusted: boolean;
  /** Why the result is trusted or not, in a sentence. */
  readonly reason: string;
  readonly evidence: Evidence;
  /** How many of the labels, anchors and links were predicted rightly when they were hidden in turn. */
  readonly heldOut: HeldOutKnowledge;
  /** If not trusted, the rows of X whose partners would tell the most, the most useful first. */
  readonly suggestedAnchors: number[];
  readonly preparation: Both<Preparation>;
}
