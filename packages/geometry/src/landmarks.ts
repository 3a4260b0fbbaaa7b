// Work that grows faster than the rows is done on a sample of them, the landmarks, and then extended to the others.
import type { DenseMatrix } from "@coot/core";
import { zeros } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import type { Neighbours } from "./neighbours.ts";
import { range } from "./numbers.ts";

/** All rows, or `most` random ones together with any that `insists` on, in ascending order. It is asked in random order. */
export function drawLandmarks(
  rows: number,
  most: number,
  random: Random,
  insists?: (row: number) => boolean,
): number[] {
  if (rows <= most) return range(rows);
  return random
    .permutation(rows)
    .filter((row, place) => insists?.(row) || place < most)
    .sort((a, b) => a - b);
}

/** For each query, the mean of its neighbours' rows of `values`. */
export function neighbourMeans({ count, indices }: Neighbours, { columns, data }: DenseMatrix): DenseMatrix {
  const result = zeros(indices.length / count, columns);
  const out = result.data;
  for (let k = 0; k < indices.length; k++) {
    const [from, to] = [indices[k] * columns, Math.floor(k / count) * columns];
    for (let c = 0; c < columns; c++) out[to + c] += data[from + c] / count;
  }
  return result;
}
