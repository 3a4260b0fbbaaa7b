import { type DenseMatrix, emd, InputError } from "@coot/core";
import { describe, inputError, named, position } from "@coot/core/internal/checks";
import { rowOf, sum, tabulate, transpose, zeros } from "@coot/core/internal/matrix";

/** One label per item. Only equality matters, so the two sides of a comparison may name their clusters differently. */
export type Labels = ArrayLike<number | string>;

interface BlockLabels {
  readonly rowLabels: Labels;
  readonly columnLabels: Labels;
}

/** The share of items that agree under the best one-to-one matching of predicted and true clusters, from 0 to 1. */
export function clusteringAccuracy(truth: Labels, predicted: Labels): number {
  return matchedShare(confusion("", truth, predicted));
}

/** I(truth; predicted) divided by the arithmetic mean of the two entropies, from 0 to 1. It is 1 if both are 0. */
export function normalizedMutualInformation(truth: Labels, predicted: Labels): number {
  const counts = confusion("", truth, predicted);
  const apart = entropy(perRow(counts, sum)) + entropy(perRow(transpose(counts), sum));
  return apart === 0 ? 1 : Math.min(1, Math.max(0, (2 * (apart - entropy(counts.data))) / apart));
}

/** The co-clustering error, CCE = e_r + e_c − e_r e_c, where e is 1 − `clusteringAccuracy` of the rows or the columns. */
export function coclusteringError(truth: BlockLabels, predicted: BlockLabels): number {
  return blockError(truth, predicted, matchedShare);
}

/**
 * The CCE as the COOT authors' scripts compute it, with e = 1 − purity: each predicted cluster is credited with its
 * largest true class. Splitting a true cluster costs nothing, so this is never above `coclusteringError`.
 */
export function purityCoclusteringError(truth: BlockLabels, predicted: BlockLabels): number {
  return blockError(truth, predicted, purity);
}

function blockError(
  truth: BlockLabels,
  predicted: BlockLabels,
  agreement: (counts: DenseMatrix) => number,
): number {
  const [rows, columns] = (["rowLabels", "columnLabels"] as const).map((side) =>
    agreement(confusion(`.${side}`, truth?.[side], predicted?.[side])),
  );
  return 1 - rows * columns;
}

function purity(counts: DenseMatrix): number {
  return sum(perRow(counts, (row) => row.reduce((a, b) => Math.max(a, b)))) / sum(counts.data);
}

/** An assignment problem, padded with zeros to a square. With unit weights, the optimal vertex is a permutation. */
function matchedShare({ rows, columns, data }: DenseMatrix): number {
  const size = Math.max(rows, columns);
  const cost = tabulate(size, size, (k, l) => (k < rows && l < columns ? -data[k * columns + l] : 0));
  const ones = new Float64Array(size).fill(1);
  return Math.round(-emd(cost, { rowWeights: ones, columnWeights: ones }).value) / sum(data);
}

function entropy(counts: Float64Array): number {
  const total = sum(counts);
  return sum(counts.map((count) => (count > 0 ? (count / total) * Math.log(total / count) : 0)));
}

function perRow(matrix: DenseMatrix, reduce: (row: Float64Array) => number): Float64Array {
  return Float64Array.from({ length: matrix.rows }, (_, k) => reduce(rowOf(matrix, k)));
}

/** Entry (k, l) counts the items in predicted cluster k and true class l. */
function confusion(field: string, truth: Labels, predicted: Labels): DenseMatrix {
  const classes = encode(`truth${field}`, truth);
  const clusters = encode(`predicted${field}`, predicted);
  if (truth.length !== predicted.length) {
    throw new InputError(
      `truth${field} has ${truth.length} labels but predicted${field} has ${predicted.length}`,
    );
  }
  const counts = zeros(clusters.count, classes.count);
  for (let i = 0; i < truth.length; i++) counts.data[clusters.codes[i] * classes.count + classes.codes[i]]++;
  return counts;
}

function encode(name: string, labels: Labels): { codes: number[]; count: number } {
  if (typeof labels !== "object" || !(labels?.length > 0)) {
    throw inputError`${named(name)} must be an array of at least one label; got ${describe(labels)}`;
  }
  const known = new Map<number | string, number>();
  const codes = Array.from(labels, (label, i) => {
    if (typeof label !== "string" && !Number.isFinite(label)) {
      throw inputError`${named(name)} has ${describe(label)} at ${position({ index: i })}; labels must be finite numbers or strings`;
    }
    const code = known.get(label) ?? known.size;
    known.set(label, code);
    return code;
  });
  return { codes, count: known.size };
}
