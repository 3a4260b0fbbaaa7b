import { sum } from "@coot/core/internal/matrix";
import { range } from "../../runner/job.ts";
import type { Row } from "../../runner/types.ts";

/** The rows whose confidence lies in one tenth of the range from 0 to 1. */
export interface Bin {
  readonly rows: number;
  /** Their mean confidence, and the share of them that is right. */
  readonly confidence: number;
  readonly right: number;
}

const BINS = 10;

/** The column `bins` of one run: for each tenth, `rows:summed confidence:rows right`. */
export function binConfidence(guesses: readonly { confidence: number; right: boolean }[]): string {
  const cells = range(BINS).map((bin) => {
    const held = guesses.filter(
      ({ confidence }) => Math.min(BINS - 1, Math.floor(BINS * confidence)) === bin,
    );
    const total = Number(sum(held.map(({ confidence }) => confidence)).toFixed(1));
    return [held.length, total, held.filter(({ right }) => right).length].join(":");
  });
  return cells.join(" ");
}

/** The bins that are not empty, over all the runs that have them. */
export function poolBins(runs: readonly Row[]): Bin[] {
  const lists = runs.flatMap(({ bins }) =>
    bins
      ? [
          String(bins)
            .split(" ")
            .map((cell) => cell.split(":").map(Number)),
        ]
      : [],
  );
  return range(BINS).flatMap((bin) => {
    const [rows, confidence, right] = range(3).map((k) => sum(lists.map((list) => list[bin][k])));
    return rows > 0 ? [{ rows, confidence: confidence / rows, right: right / rows }] : [];
  });
}

/** The expected calibration error: the mean over rows of |confidence − share right| in the row's bin. */
export function calibrationError(bins: readonly Bin[]): number | undefined {
  if (bins.length === 0) return undefined;
  return (
    sum(bins.map(({ rows, confidence, right }) => rows * Math.abs(confidence - right))) /
    sum(bins.map(({ rows }) => rows))
  );
}
