import wilcoxon from "@stdlib/stats-wilcoxon";
import { mean, sampleCorrelation, standardDeviation, sum } from "simple-statistics";

/** A mean over independent runs. */
export interface Estimate {
  readonly mean: number;
  /** The standard deviation, dividing by n as the paper does. */
  readonly deviation: number;
  /** The standard error of the mean. */
  readonly error: number;
  /** How many values the mean and the deviation are over. */
  readonly count: number;
}

export function estimate(values: number[]): Estimate {
  return fromMoments(mean(values), standardDeviation(values), values.length);
}

export function fromMoments(mean: number, deviation: number, count: number): Estimate {
  return { mean, deviation, error: deviation / Math.sqrt(count), count };
}

/**
 * The mean of k independent estimates, as in the last row of the paper's tables: its deviation is that of the k means.
 * The parts are fixed, not drawn, so its error is sqrt(Σ error²) / k.
 */
export function average(parts: readonly Estimate[]): Estimate {
  if (parts.length === 1) return parts[0];
  const error = Math.sqrt(sum(parts.map((part) => part.error ** 2))) / parts.length;
  return { ...estimate(parts.map((part) => part.mean)), error };
}

/**
 * The two-sided p-value of Wilcoxon's signed-rank test on paired differences. Zeros are dropped and equal sizes share
 * their mean rank. It is exact for up to 50 differences without zeros or ties; otherwise it is the normal
 * approximation, corrected for ties and not for continuity. These are the defaults of SciPy 1.10.
 */
export function signedRankTest(differences: readonly number[]): number {
  // Equal differences of unequal scores disagree in their last bits, which would hide the tie.
  const rounded = differences.map((difference) => Number(difference.toFixed(9)));
  if (rounded.length < 2 || rounded.every((difference) => difference === 0)) return 1;
  return Math.min(1, wilcoxon(rounded, { correction: false }).pValue);
}

/** Spearman's correlation, with ties sharing their mean rank; `undefined` if either side is constant. */
export function rankCorrelation(x: readonly number[], y: readonly number[]): number | undefined {
  if (new Set(x).size < 2 || new Set(y).size < 2) return undefined;
  return sampleCorrelation(ranks(x), ranks(y));
}

function ranks(values: readonly number[]): number[] {
  const sorted = values.toSorted((a, b) => a - b);
  return values.map((value) => (sorted.indexOf(value) + sorted.lastIndexOf(value)) / 2);
}
