import { sum } from "@coot/core/internal/matrix";
import { ckmeans } from "simple-statistics";

/** The values on each side of a gap that decide whether it is a jump; also the smallest cluster that can be detected. */
const WINDOW = 8;
/** A jump makes up at least this share of the rise between the means of its two windows. */
const SHARE = 0.7;
/** The values are logarithms of scalings: a smaller gap is the solver's error, not a jump. */
const RESOLUTION = 1e-10;

/** A cluster for each value, numbered in rising order, and the number of clusters asked for or found. */
export interface Steps {
  readonly labels: number[];
  readonly count: number;
}

/**
 * Reads clusters off the staircase that the sorted values form: by exact one-dimensional k-means if their count is
 * given, and otherwise by cutting at every jump.
 */
export function cutStaircase(values: Float64Array, count: number | undefined): Steps {
  const sorted = values.toSorted();
  const detected = count === undefined;
  const firsts = detected ? jumps(sorted) : kmeansCuts(sorted, count);
  const labels = Array.from(values, (value) => firsts.findLastIndex((first) => value >= first) + 1);
  return { labels, count: detected ? firsts.length + 1 : count };
}

/** The first value of each cluster but the lowest. Equal values are never parted, even if that leaves fewer clusters. */
function kmeansCuts(sorted: Float64Array, count: number): number[] {
  const levels = sorted.filter((value, i) => i === 0 || value - sorted[i - 1] > RESOLUTION);
  if (levels.length <= count) return Array.from(levels.subarray(1));
  return ckmeans(Array.from(sorted), count)
    .slice(1)
    .map((cluster) => cluster[0]);
}

/** The value after each gap that is the largest in its neighbourhood and accounts for most of the rise there. */
function jumps(sorted: Float64Array): number[] {
  const firsts: number[] = [];
  for (let i = WINDOW; i <= sorted.length - WINDOW; i++) {
    const gap = sorted[i] - sorted[i - 1];
    const near = sorted.subarray(i - WINDOW, i + WINDOW);
    const rise = (sum(near.subarray(WINDOW)) - sum(near.subarray(0, WINDOW))) / WINDOW;
    const largest = near.every((value, k) => k === 0 || value - near[k - 1] <= gap);
    if (largest && gap > SHARE * rise && gap > RESOLUTION) firsts.push(sorted[i]);
  }
  return firsts;
}
