import type { SparseMatrix } from "@coot/core";
import { areUnevenCounts, zeroShare } from "@coot/geometry/internal";
import type { CoclusterLoss, CoclusterSearch, Weighting } from "../types.ts";

/** Under the KL loss, the restarts together read about this many non-zero entries. */
const RESTART_ENTRIES = 3e6;

/**
 * `"kl"` where the squared loss would group the rows by their totals: in a non-negative table of more than 90 % zeros,
 * and in counts whose totals are uneven.
 */
export function defaultLoss(x: SparseMatrix): CoclusterLoss {
  if (x.values.some((value) => value < 0)) return "squared";
  return zeroShare(x) > 0.9 || areUnevenCounts(x) ? "kl" : "squared";
}

/** `"spectral"` for tables like text, whose columns are mostly too rare to place the rows by. */
export function defaultSearch(x: SparseMatrix, loss: CoclusterLoss, weighting: Weighting): CoclusterSearch {
  return loss === "kl" && weighting === "tf-idf" && zeroShare(x) > 0.8 ? "spectral" : "descent";
}

/** The spectral search makes one run. The descent makes 30, and under the KL loss down to 4 as the table grows. */
export function defaultRestarts(x: SparseMatrix, loss: CoclusterLoss, search: CoclusterSearch): number {
  if (search === "spectral") return 0;
  return loss === "kl" ? Math.min(29, Math.max(3, Math.floor(RESTART_ENTRIES / x.values.length))) : 29;
}

/** On a small table, runs cost too little to be worth saving, and often agree on a poor optimum. */
export function isSmall({ rows, columns }: { rows: number; columns: number }): boolean {
  return rows * columns <= 10_000;
}
