import type { Estimate } from "./statistics.ts";

export type Verdict = "within" | "better" | "worse";

/** A value that the paper prints without a spread, and the absolute band that stands in for one. */
export interface Banded {
  readonly mean: number;
  readonly band: number;
}

export type Published = Estimate | Banded;

/** How a quantity is judged and printed. */
export interface Measure {
  readonly better: "higher" | "lower";
  /** A difference up to this size is always within tolerance. */
  readonly leastTolerance: number;
  readonly decimals: number;
}

export const ACCURACY: Measure = { better: "higher", leastTolerance: 1, decimals: 2 };
export const CCE: Measure = { better: "lower", leastTolerance: 0.01, decimals: 3 };

/** One published value beside ours. */
export interface Comparison {
  /** A path that names the value, such as `hda/decaf6/googlenet-decaf/nt3/A-W/coot`. */
  readonly name: string;
  readonly method: string;
  readonly measure: Measure;
  readonly paper: Published;
  readonly ours: Estimate;
  /** By how much our mean is worse than the paper's; negative if it is better. */
  readonly shortfall: number;
  readonly tolerance: number;
  readonly verdict: Verdict;
  /**
   * A `"mean"` is over several `"part"`s, as in the last row of a table. The parts count as the paper's values, and the
   * check judges the mean.
   */
  readonly role?: "part" | "mean";
}

export const TOLERANCE_RULE: string =
  "A mean is **within** tolerance when it differs from the paper's by at most three standard errors of the " +
  "difference, or by one point of accuracy (0.01 of CCE) if that is more; otherwise it is **better** or **worse**. " +
  "A value printed without a spread has an absolute band, stated beside it.";

/** Applies `TOLERANCE_RULE`. */
export function compare(
  name: string,
  measure: Measure,
  paper: Published,
  ours: Estimate,
  method: string = "coot",
): Comparison {
  const tolerance =
    "band" in paper ? paper.band : Math.max(measure.leastTolerance, 3 * Math.hypot(paper.error, ours.error));
  const shortfall = measure.better === "higher" ? paper.mean - ours.mean : ours.mean - paper.mean;
  if (!Number.isFinite(shortfall)) throw new Error(`${name} cannot be judged: its mean is ${ours.mean}`);
  // The slack keeps a difference of exactly the tolerance within it, however the subtraction rounds.
  const verdict = Math.abs(shortfall) <= tolerance + 1e-12 ? "within" : shortfall < 0 ? "better" : "worse";
  return { name, method, measure, paper, ours, shortfall, tolerance, verdict };
}

export function countVerdicts(comparisons: readonly Comparison[]): Record<Verdict, number> {
  const counts = { within: 0, better: 0, worse: 0 };
  for (const { verdict } of comparisons) counts[verdict]++;
  return counts;
}
