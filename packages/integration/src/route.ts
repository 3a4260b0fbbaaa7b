import type { DenseMatrix } from "@coot/core";
import type { Random } from "@coot/core/internal/random";
import type { Problem } from "./options.ts";
import type { View } from "./table/view.ts";
import type { Both, IntegrateProgress, IntegrateResult, Label } from "./types.ts";

/** What both ways to an alignment start from: through linked columns, or by a search. */
export interface Start<L extends Label> {
  readonly problem: Problem<L>;
  readonly views: Both<View>;
  readonly random: Random;
  report(stage: IntegrateProgress["stage"], share: number): void;
}

/** What both end in. */
export interface Route<L extends Label>
  extends Pick<
    IntegrateResult<L>,
    "links" | "unmatched" | "labels" | "confidence" | "trusted" | "reason" | "evidence" | "heldOut"
  > {
  readonly embedding: Both<DenseMatrix>;
  /** The covariances of the alignments that were in the running. */
  readonly rivals: readonly DenseMatrix[];
}

/** Two lists of rows as one, in ascending order. */
export function union(first: readonly number[], second: readonly number[]): number[] {
  return [...new Set([...first, ...second])].sort((a, b) => a - b);
}
