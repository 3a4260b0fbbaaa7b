import type { DenseMatrix } from "@coot/core";
import { argmax, rowOf, selectRows, squaredDistances } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import { range } from "./numbers.ts";

/** The search takes time in the square of the rows, so it looks at about this many on each side. */
const MAX_ROWS = 1200;

/** The rows of each known class that are kept, however rare the class. */
const LEAST_PER_CLASS = 5;

/** The rows that the search looks at, in their order: all of them, or a random sample. */
export function sampleRows(classes: readonly (number | null)[], count: number, random: Random): number[] {
  if (classes.length <= MAX_ROWS) return range(classes.length);
  const seen = new Int32Array(count);
  return random
    .permutation(classes.length)
    .filter(
      (row, position) =>
        (classes[row] !== null && ++seen[classes[row]] <= LEAST_PER_CLASS) || position < MAX_ROWS,
    )
    .sort((a, b) => a - b);
}

/** For every row, the position in `sampled` of itself or else of the nearest sampled row. */
export function standIns(points: DenseMatrix, sampled: readonly number[]): number[] {
  if (sampled.length === points.rows) return range(points.rows);
  const distances = squaredDistances(points, selectRows(points, sampled));
  const nearest = range(points.rows).map((row) => argmax(rowOf(distances, row).map((distance) => -distance)));
  sampled.forEach((row, position) => {
    nearest[row] = position;
  });
  return nearest;
}
