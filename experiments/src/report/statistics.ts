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
 * The two-sided p-value of Wilcoxon's signed-rank test on paired scores. Zeros are dropped and equal sizes share
 * their mean rank. It is exact for up to 50 differences without zeros or ties; otherwise it is the normal
 * approximation, corrected for ties and not for continuity. These are SciPy's methods "exact" and "approx".
 */
export function signedRankTest(ours: readonly number[], theirs: readonly number[]): number {
  const differences = tiedDifferences(ours, theirs);
  if (differences.length < 2 || differences.every((difference) => difference === 0)) return 1;
  return Math.min(1, wilcoxon(differences, { correction: false }).pValue);
}

/**
 * The differences of paired scores, with sizes made equal where only rounding sets them apart. Rows keep six significant
 * digits, so one more row right out of 170 is a gain of 0.5882 in one pair and of 0.5883 in another.
 */
function tiedDifferences(ours: readonly number[], theirs: readonly number[]): number[] {
  const pairs = ours.map((score, k) => ({
    sign: Math.sign(score - theirs[k]),
    size: Math.abs(score - theirs[k]),
    error: roundingError(score) + roundingError(theirs[k]),
  }));
  // The smallest size of the current group of ties. The first group is that of the zeros.
  let tie = { size: 0, error: 0 };
  return pairs
    .sort((a, b) => a.size - b.size)
    .map((pair) => {
      if (pair.size - tie.size > tie.error + pair.error) tie = pair;
      return pair.sign * tie.size;
    });
}

/** Half a unit in the sixth significant digit. */
function roundingError(score: number): number {
  return 10 ** (Math.floor(Math.log10(Math.abs(score))) - 5) / 2;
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
