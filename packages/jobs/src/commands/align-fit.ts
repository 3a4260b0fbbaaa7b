// How good an alignment is. COOT matches any two tables, so its value is set beside that of tables with no structure.
import { type CootOptions, type CootResult, coot } from "@coot/core";
import { forEachStored } from "@coot/core/internal/large";
import { isSparse, type Matrix, sparseFromEntries, sum, tabulate, zeros } from "@coot/core/internal/matrix";
import { createRandom, type Random } from "@coot/core/internal/random";
import type { Fit } from "@coot/report/internal/outcomes/fit";

export const LEAST_SHUFFLES = 3;
const SHUFFLES = 9;
/** Student's t at 99 %, for 2 to 8 degrees of freedom. More shuffles use the last. */
const T_99 = [6.965, 4.541, 3.747, 3.365, 3.143, 2.998, 2.896];
/** A problem with more work than this in a sweep is judged on a part of its rows and columns. */
const MOST_WORK = 5e6;
const PART = { rows: 150, columns: 80 } as const;
const [PART_SHUFFLES, PART_RESTARTS] = [5, 2];

type Solved = Pick<CootResult, "value" | "samples" | "features">;

/** A given number of `shuffles` is run on the whole tables, whatever it costs. */
export function measureFit(
  x: Matrix,
  y: Matrix,
  options: CootOptions,
  result: Solved,
  shuffles?: number,
): Fit {
  const random = createRandom(options.seed ?? 0);
  if (shuffles !== undefined || workOf(x, y, options) <= MOST_WORK)
    return againstShuffles(x, y, options, result, shuffles ?? SHUFFLES, random);
  // Weights and priors are for the whole tables. The parts are solved afresh, in the same way as their shuffles.
  const plain = { loss: options.loss, seed: options.seed, restarts: PART_RESTARTS };
  const [xPart, yPart] = [x, y].map((table) => randomPart(table, random));
  const fit = againstShuffles(xPart, yPart, plain, coot(xPart, yPart, plain), PART_SHUFFLES, random);
  return { ...fit, sample: PART };
}

/** The products in a sweep's two costs, over all runs. An iterative inner solver or a general loss takes many times more. */
function workOf(x: Matrix, y: Matrix, { restarts = 0, epsilon, rho, loss }: CootOptions): number {
  const epsilons = typeof epsilon === "object" ? [epsilon.samples, epsilon.features] : [epsilon];
  const slow = rho !== undefined || loss === "absolute" || epsilons.some(Boolean);
  const products = x.rows * y.rows * (x.columns + y.columns) + x.columns * y.columns * (x.rows + y.rows);
  return products * (restarts + 1) * (slow ? 30 : 1);
}

function againstShuffles(
  x: Matrix,
  y: Matrix,
  options: CootOptions,
  result: Solved,
  count: number,
  random: Random,
): Fit {
  const mismatch = mismatchOf(result);
  const shuffled = Array.from({ length: count }, () =>
    mismatchOf(coot(x, shuffleColumns(y, random), options)),
  );
  const mean = sum(shuffled) / count;
  const deviation = Math.sqrt(sum(shuffled.map((value) => (value - mean) ** 2)) / (count - 1));
  // One more shuffle would fall this far below the mean about once in a hundred times.
  const margin = T_99[Math.min(count, SHUFFLES) - LEAST_SHUFFLES] * deviation * Math.sqrt(1 + 1 / count);
  return {
    mismatch,
    shuffled,
    betterThanShuffled: mismatch < mean - Math.max(margin, 1e-9 * Math.abs(mean)),
  };
}

/** Plans that may leave mass behind would lower the value by that alone. */
function mismatchOf({ value, samples, features }: Solved): number {
  return value / (sum(samples.rowSums()) * sum(features.rowSums())) || 0;
}

/** Each column in a random order of its own: it keeps its values, and loses its ties to the other columns. */
function shuffleColumns(table: Matrix, random: Random): Matrix {
  const { rows, columns } = table;
  if (!isSparse(table)) {
    const orders = Array.from({ length: columns }, () => random.permutation(rows));
    return tabulate(rows, columns, (i, j) => table.data[orders[j][i] * columns + j]);
  }
  const taken = Array.from({ length: columns }, () => new Set<number>());
  const newRows = Array.from(table.columnIndices, (j) => {
    let row = random.integer(rows);
    while (taken[j].has(row)) row = random.integer(rows);
    taken[j].add(row);
    return row;
  });
  return sparseFromEntries(rows, columns, newRows, table.columnIndices, table.values);
}

function randomPart(table: Matrix, random: Random): Matrix {
  const [rows, columns] = (["rows", "columns"] as const).map((side) =>
    random.permutation(table[side]).slice(0, PART[side]),
  );
  if (!isSparse(table))
    return tabulate(rows.length, columns.length, (i, j) => table.data[rows[i] * table.columns + columns[j]]);
  const part = zeros(rows.length, columns.length);
  const [rowPlaces, columnPlaces] = [rows, columns].map(
    (list) => new Map(list.map((index, k) => [index, k])),
  );
  forEachStored(table, (row, column, value) => {
    const [i, j] = [rowPlaces.get(row), columnPlaces.get(column)];
    if (i !== undefined && j !== undefined) part.data[i * part.columns + j] = value;
  });
  return part;
}
