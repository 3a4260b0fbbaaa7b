import { tabulate, toRows } from "../packages/core/src/internal/matrix.ts";
import { createRandom } from "../packages/core/src/internal/random.ts";

export const range = (count) => Array.from({ length: count }, (_, i) => i);
export const total = (values) => values.reduce((a, b) => a + b, 0);
export const table = (rows, columns, entry) => toRows(tabulate(rows, columns, entry));
export const mapTable = (x, transform) => x.map((row) => row.map(transform));
export const transposed = (x) => table(x[0].length, x.length, (j, i) => x[i][j]);
export const inner = (a, b) => total(a.map((value, k) => value * b[k]));
export const gram = (x) => table(x.length, x.length, (i, k) => inner(x[i], x[k]));
export const squaredDistance = (a, b) => total(a.map((value, k) => (value - b[k]) ** 2));
export const distances = (x) => table(x.length, x.length, (i, k) => squaredDistance(x[i], x[k]));
export const largestGap = (a, b) =>
  Math.max(...a.flatMap((row, i) => row.map((v, j) => Math.abs(v - b[i][j]))));

/** Irregular values in [−1, 1] that any other program can recompute, for outside reference values. */
export const wobble = (i, j) => Math.sin(1 + 2 * i * i + 3 * j * j + 7 * i * j);

export function permutations(count) {
  if (count === 0) return [[]];
  return permutations(count - 1).flatMap((order) =>
    range(count).map((at) => order.toSpliced(at, 0, count - 1)),
  );
}

/** Numbers the labels by first appearance, so that equal partitions compare equal. */
export function partition(labels) {
  const names = [...new Set(labels)];
  return labels.map((label) => names.indexOf(label));
}

/** Normal noise around a mean for each block, with the rows and the columns shuffled. */
export function plantBlocks(means, rows, columns, noise, seed = 1) {
  const random = createRandom(seed);
  const rowLabels = random.permutation(rows).map((i) => i % means.length);
  const columnLabels = random.permutation(columns).map((j) => j % means[0].length);
  const x = table(rows, columns, (i, j) => means[rowLabels[i]][columnLabels[j]] + noise * random.normal());
  return { x, rowLabels, columnLabels };
}

export const partitions = ({ rowLabels, columnLabels }) => [partition(rowLabels), partition(columnLabels)];
