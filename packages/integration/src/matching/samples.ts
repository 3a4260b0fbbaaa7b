import type { DenseMatrix, SparseMatrix } from "@coot/core";
import {
  multiplySparse,
  selectRows,
  sparseFromEntries,
  sum,
  transposeSparse,
} from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import { inverse, type Neighbours, nearestNeighbours } from "@coot/geometry";
import { range } from "@coot/geometry/internal";
import { both, mean, OTHER } from "@coot/linked/internal";
import type { Both, Pair } from "../types.ts";

const NEIGHBOURS = 10;
/** Epsilon is this share of the typical gap between a row's first and last neighbour. */
const EPSILON_SHARE = 1 / 5;
const LEAST_EPSILON = 1e-6;
const LARGEST_EXPONENT = 100;
/** ρ / (ρ + ε) of unbalanced transport: below 1, so that populations may differ in their shares. */
const BALANCE = 0.8;
const ANCHOR_WEIGHT = 1e6;
const SCALINGS = 20;

/**
 * Unbalanced entropic transport between the `matched` rows, in which mass moves only between near neighbours in the
 * joint space. An anchor outweighs any neighbour.
 */
export function samplePlan(
  embedding: Both<DenseMatrix>,
  matched: Both<readonly number[]>,
  anchors: readonly Pair[],
  random: Random,
): SparseMatrix {
  const points = both((side) => selectRows(embedding[side], matched[side]));
  const near = both((side) => nearestNeighbours(points[OTHER[side]], NEIGHBOURS, random, points[side]));
  const epsilon = Math.max(LEAST_EPSILON, (EPSILON_SHARE * (typicalGap(near.x) + typicalGap(near.y))) / 2);
  const ends: Both<number[]> = { x: anchors.map(([x]) => x), y: anchors.map(([, y]) => y) };
  const values = anchors.map(() => ANCHOR_WEIGHT);
  for (const side of ["x", "y"] as const) {
    const { count, indices, squaredDistances } = near[side];
    for (let k = 0; k < indices.length; k++) {
      const [own, other] = [matched[side][Math.floor(k / count)], matched[OTHER[side]][indices[k]]];
      ends[side].push(own);
      ends[OTHER[side]].push(other);
      values.push(Math.exp(-Math.min(LARGEST_EXPONENT, squaredDistances[k] / epsilon)));
    }
  }
  return balance(sparseFromEntries(embedding.x.rows, embedding.y.rows, ends.x, ends.y, values));
}

function typicalGap({ count, squaredDistances }: Neighbours): number {
  return mean(
    range(squaredDistances.length / count).map(
      (i) => squaredDistances[(i + 1) * count - 1] - squaredDistances[i * count],
    ),
  );
}

/** Sinkhorn's scaling of a sparse kernel, towards equal row sums and equal column sums, with a total of 1. */
function balance(kernel: SparseMatrix): SparseMatrix {
  const { rows, columns, rowStarts, columnIndices } = kernel;
  const transposed = transposeSparse(kernel);
  const scalingsFor = (matrix: SparseMatrix, others: Float64Array): Float64Array =>
    multiplySparse(matrix, { rows: others.length, columns: 1, data: others }).data.map(
      (total) => inverse(total) ** BALANCE,
    );
  let u: Float64Array = new Float64Array(rows);
  let v: Float64Array = new Float64Array(columns).fill(1);
  for (let step = 0; step < SCALINGS; step++) {
    u = scalingsFor(kernel, v);
    v = scalingsFor(transposed, u);
  }
  const values = kernel.values.slice();
  for (let i = 0; i < rows; i++)
    for (let k = rowStarts[i]; k < rowStarts[i + 1]; k++) values[k] *= u[i] * v[columnIndices[k]];
  const total = sum(values);
  return { ...kernel, values: values.map((value) => value / total) };
}
