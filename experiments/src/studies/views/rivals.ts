// What a user would try on the target alone. Each gives the predictions of scikit-learn's estimator of the same name.
import type { DenseMatrix } from "@coot/core";
import {
  argmax,
  denseToSparse,
  dot,
  mapEntries,
  multiply,
  multiplySparse,
  multiplyTransposed,
  rowOf,
  selectRows,
  sparseToDense,
  squaredDistances,
  tabulate,
  zeros,
} from "@coot/core/internal/matrix";
import { createRandom } from "@coot/core/internal/random";
import { centre, nearestNeighbours, neighbourGraph, tableKind, tfIdf } from "@coot/geometry";
import { range } from "../../runner/job.ts";

/** The labelled rows, and their classes one-hot. */
interface Examples {
  readonly rows: readonly number[];
  readonly oneHot: DenseMatrix;
}

/** Each gives rows x classes of scores. */
const SCORERS = { "1nn": nearestNeighbour, logistic: logisticRegression, spreading: labelSpreading } as const;

export type Rival = keyof typeof SCORERS;

export const RIVALS = Object.keys(SCORERS) as Rival[];

/** A class for each row. Word counts are first weighted by tf-idf, as `TfidfTransformer` does. */
export function predictAlone(rival: Rival, table: DenseMatrix, known: readonly (number | null)[]): number[] {
  const x =
    tableKind(table) === "counts" ? sparseToDense(tfIdf(denseToSparse(table), (count) => count)) : table;
  const classes = [...new Set(known.filter((label) => label !== null))].sort((a, b) => a - b);
  const rows = range(x.rows).filter((row) => known[row] !== null);
  const oneHot = tabulate(rows.length, classes.length, (k, c) => Number(known[rows[k]] === classes[c]));
  const scores = SCORERS[rival](centre(x), { rows, oneHot });
  return range(x.rows).map((row) => classes[argmax(rowOf(scores, row))]);
}

/** `KNeighborsClassifier(1)`. */
function nearestNeighbour(x: DenseMatrix, { rows, oneHot }: Examples): DenseMatrix {
  const closeness = mapEntries(squaredDistances(x, selectRows(x, rows)), (distance) => -distance);
  return selectRows(
    oneHot,
    range(x.rows).map((row) => argmax(rowOf(closeness, row))),
  );
}

const GRADIENT_STEPS = 2000;

/**
 * `LogisticRegression()`: minimises ½‖W‖² plus the multinomial loss, by accelerated gradient descent. The weights are a
 * combination of the examples, W = X'A, so only A is stored. Its last row holds the intercepts, which are not penalised.
 */
function logisticRegression(x: DenseMatrix, { rows, oneHot }: Examples): DenseMatrix {
  const [count, classes] = [rows.length, oneHot.columns];
  const products = multiplyTransposed(x, selectRows(x, rows));
  const design = tabulate(x.rows, count + 1, (i, k) => (k < count ? products.data[i * count + k] : 1));
  const training = selectRows(design, rows);
  const step = 1 / (1 + (Math.sqrt(dot(training.data, training.data)) + count) / 2);
  let [current, ahead] = [zeros(count + 1, classes), zeros(count + 1, classes)];
  for (let iteration = 0; iteration < GRADIENT_STEPS; iteration++) {
    const scores = multiply(training, ahead);
    const next = mapEntries(ahead, (value, k) => (k < count * classes ? (1 - step) * value : value));
    for (let i = 0; i < count; i++) {
      const largest = Math.max(...rowOf(scores, i));
      const odds = rowOf(scores, i).map((score) => Math.exp(score - largest));
      const total = odds.reduce((a, b) => a + b);
      for (let c = 0; c < classes; c++) {
        const error = odds[c] / total - oneHot.data[i * classes + c];
        next.data[i * classes + c] -= step * error;
        next.data[count * classes + c] -= step * error;
      }
    }
    const [previous, momentum] = [current.data, iteration / (iteration + 3)];
    [current, ahead] = [next, mapEntries(next, (value, k) => value + momentum * (value - previous[k]))];
  }
  return multiply(design, current);
}

const NEIGHBOURS = 10;
const ALPHA = 0.8;
const SPREADING_STEPS = 100;

/**
 * `LabelSpreading(kernel, alpha=0.8)` (Zhou et al. 2004): F ← α D^-½ W D^-½ F + (1 − α) Y, where W joins two rows if either
 * is among the other's ten nearest. The built-in "knn" kernel is directed, and can leave most rows out of every label's reach.
 */
function labelSpreading(x: DenseMatrix, { rows, oneHot }: Examples): DenseMatrix {
  const links = neighbourGraph(x.rows, [nearestNeighbours(x, NEIGHBOURS, createRandom(0))]);
  const { rowStarts, columnIndices } = links;
  const degree = (row: number): number => rowStarts[row + 1] - rowStarts[row];
  const values = range(x.rows).flatMap((i) =>
    Array.from(
      columnIndices.subarray(rowStarts[i], rowStarts[i + 1]),
      (j) => ALPHA / Math.sqrt(degree(i) * degree(j)),
    ),
  );
  const graph = { ...links, values: Float64Array.from(values) };
  const seeds = zeros(x.rows, oneHot.columns);
  for (const [k, row] of rows.entries()) rowOf(seeds, row).set(rowOf(oneHot, k));
  let scores = seeds;
  for (let step = 0; step < SPREADING_STEPS; step++)
    scores = mapEntries(multiplySparse(graph, scores), (score, k) => score + (1 - ALPHA) * seeds.data[k]);
  return scores;
}
