// The layout step of UMAP (McInnes, Healy and Melville, 2018), with equal edge weights and the kernel 1 / (1 + d²).
// That kernel needs no power function, which keeps a picture much cheaper than the solve that it shows.
import type { DenseMatrix } from "@coot/core";
import { dot } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import { nearestNeighbours } from "@coot/geometry";

const NEIGHBOURS = 12;
const EPOCHS = 80;
/** In an epoch, each row is drawn to this many of its neighbours, and pushed from this many random rows. */
const [PULLS, PUSHES] = [2, 10];
/** The start's root mean square coordinate, and the longest step, in the kernel's units. */
const [START_SIZE, LONGEST_STEP] = [4, 4];

/** Moves the rows from `start`, which has two columns, until neighbours lie together and others apart. */
export function spreadOut(points: DenseMatrix, start: DenseMatrix, random: Random): DenseMatrix {
  const { rows } = points;
  const { count, indices } = nearestNeighbours(points, NEIGHBOURS, random);
  const size = Math.sqrt(dot(start.data, start.data) / start.data.length) || 1;
  // The jitter parts rows that are equal.
  const at = start.data.map((value) => (START_SIZE * value) / size + 0.01 * random.normal());
  const strangers = Int32Array.from(random.permutation(rows));

  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    const rate = 1 - epoch / EPOCHS;
    for (let i = 0; i < rows; i++) {
      for (let pull = 0; pull < PULLS; pull++)
        attract(at, i, indices[i * count + ((epoch * PULLS + pull) % count)], rate);
      const first = random.integer(rows - PUSHES);
      for (let push = 0; push < PUSHES; push++) repel(at, i, strangers[first + push], rate);
    }
  }
  return { rows, columns: 2, data: at };
}

/** A step of both rows down the gradient of log(1 + d²). */
function attract(at: Float64Array, i: number, j: number, rate: number): void {
  const dx = at[2 * i] - at[2 * j];
  const dy = at[2 * i + 1] - at[2 * j + 1];
  const step = rate / (1 + dx * dx + dy * dy) / 2;
  at[2 * i] -= step * dx;
  at[2 * i + 1] -= step * dy;
  at[2 * j] += step * dx;
  at[2 * j + 1] += step * dy;
}

/** A step of row i down the gradient of log(1 + 1 / d²). */
function repel(at: Float64Array, i: number, j: number, rate: number): void {
  const dx = at[2 * i] - at[2 * j];
  const dy = at[2 * i + 1] - at[2 * j + 1];
  const square = dx * dx + dy * dy;
  const step = rate / ((1 / LONGEST_STEP ** 2 + square) * (1 + square)) / 2;
  at[2 * i] += step * dx;
  at[2 * i + 1] += step * dy;
}
