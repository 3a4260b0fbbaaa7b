import type { CootResult, DenseMatrix } from "@coot/core";
import type { Matrix } from "@coot/core/internal/matrix";
import type { Partition } from "@coot/geometry";
import type { HeldOut } from "@coot/geometry/internal";
import type { Knowledge } from "./knowledge.ts";
import type { Both, Pair } from "./pairs.ts";

/** Checked input. X is the source, whose classes are carried across, and Y is the target. */
export interface LinkedProblem extends Knowledge {
  readonly tables: Both<Matrix>;
  /** The class of each row, numbered from 0 in the same way for both tables, or -1 where it is unknown. */
  readonly classes: Both<readonly number[] | undefined>;
  /** Whether a table holds counts. By default that is detected. */
  readonly areCounts?: Partial<Both<boolean>>;
  readonly seed: number;
  /** `false` leaves out COOT's feature step, to measure what it adds. */
  readonly featureStep?: boolean;
}

export interface LinkedResult {
  /** The links that were used. */
  readonly links: Pair[];
  /** The links that the data contradict. They were not used. */
  readonly contradicted: Pair[];
  /** The rows that lie far outside their table. They had no part in the alignment, and are unmatched. */
  readonly wild: Both<number[]>;
  /** Absent if no link could be used. */
  readonly alignment?: LinkedAlignment;
}

/** What was hidden from the solver in turn, and how well it was predicted. */
export interface HeldOutKnowledge {
  readonly labels?: HeldOut;
  /** `error` is the share of X that lay nearer than an anchor's partner: 0 is perfect, and 0.5 chance. */
  readonly anchors?: HeldOut & { readonly error: number };
  /** `correlation` is 1 if the held-out columns follow their prediction as well in Y as in X. */
  readonly links?: HeldOut & { readonly correlation: number };
}

export interface LinkedAlignment extends CootResult {
  /** The rows of Y by the classes, read from the plan. If X has no classes, its groups stand in for them. */
  readonly probabilities: DenseMatrix;
  /** The chance that each row's likeliest class is right. It is 1 for a known row, and 0 for an unmatched one. */
  readonly confidence: number[];
  /** Each class's share of the matched rows of Y. */
  readonly shares: number[];
  /** The classes of X that no matched row of Y has. */
  readonly absentClasses: number[];
  readonly unmatched: Both<number[]>;
  /** The rows of both tables on the leading axes of the linked columns. */
  readonly embedding: Both<DenseMatrix>;
  /** The plan as it was solved: the group of each row of X, and the rows of Y by those groups. */
  readonly pooled: { readonly groups: Partition; readonly plan: DenseMatrix };
  /** Whether each linked column of Y was found to fall as its partner rises. */
  readonly opposed: boolean;
  readonly heldOut: HeldOutKnowledge;
  /** How far two alignments, each from half of the links, agree: from 0 to 1. */
  readonly agreement: number;
  /** The share of the labels that are expected to be right. The mean confidence is at most this. */
  readonly accuracy: number;
  readonly trusted: boolean;
  /** Why the alignment is not trusted. */
  readonly doubt?: string;
}
