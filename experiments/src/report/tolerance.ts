import type { Estimate } from "./statistics.ts";

export type Verdict = "within" | "better" | "worse";

/** A figure that the paper prints without a spread, and the absolute band that stands in for one. */
export interface Banded {
  readonly mean: number;
  readonly band: number;
}

export type Published = Estimate | Banded;

/** How a quantity is judged and printed. */
export interface Measure {
  readonly better: "higher" | "lower";
  /** A difference up to this size is always within tolerance. */
  readonly floor: number;
  readonly decimals: number;
}

export const ACCURACY: Measure = { better: "higher", floor: 1, decimals: 2 };
export const CCE: Measure = { better: "lower", floor: 0.01, decimals: 3 };

/** One published figure beside ours. */
export interface Comparison {
  /** A path that names the figure, such as `hda/decaf6/googlenet-decaf/nt3/A-W/coot`. */
  readonly figure: string;
  readonly measure: Measure;
  readonly paper: Published;
  readonly ours: Estimate;
  readonly tolerance: number;
  readonly verdict: Verdict;
}

export const TOLERANCE_RULE: string =
  "A mean is **within** tolerance when it differs from the paper's by at most three standard errors of the " +
  "difference, or by one point of accuracy (0.01 of CCE) if that is more; otherwise it is **better** or **worse**. " +
  "A figure printed without a spread has an absolute band, stated beside it.";

/** Applies `TOLERANCE_RULE`. */
export function compare(figure: string, measure: Measure, paper: Published, ours: Estimate): Comparison {
  const tolerance =
    "band" in paper ? paper.band : Math.max(measure.floor, 3 * Math.hypot(paper.error, ours.error));
  const gain = measure.better === "higher" ? ours.mean - paper.mean : paper.mean - ours.mean;
  if (!Number.isFinite(gain)) throw new Error(`${figure} cannot be judged: its mean is ${ours.mean}`);
  // The slack keeps a difference of exactly the tolerance within it, however the subtraction rounds.
  const verdict = Math.abs(gain) <= tolerance + 1e-12 ? "within" : gain > 0 ? "better" : "worse";
  return { figure, measure, paper, ours, tolerance, verdict };
}
