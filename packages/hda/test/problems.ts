import { multiply, tabulate, toRows } from "@coot/core/internal/matrix";
import { createRandom } from "@coot/core/internal/random";

/**
 * Gaussian classes in a latent space, seen through two random linear maps (or, without `features`, two permutations).
 * Class means lie at least `gap` deviations apart.
 */
export function twoViews({ sizes, targetSizes = sizes, latent, features = undefined, gap = 10, seed = 1 }) {
  const random = createRandom(seed);
  const means = [];
  for (let radius = gap / 2; means.length < sizes.length; radius *= 1.02) {
    const mean = Array.from({ length: latent }, () => radius * random.normal());
    if (means.every((other) => Math.hypot(...other.map((value, k) => value - mean[k])) > gap))
      means.push(mean);
  }
  const [source, target] = [sizes, targetSizes].map((counts, side) => {
    const sorted = counts.flatMap((count, label) => Array(count).fill(label));
    const labels = random.permutation(sorted.length).map((row) => sorted[row]);
    const order = random.permutation(latent);
    const map = features
      ? tabulate(latent, features[side], () => random.normal())
      : tabulate(latent, latent, (k, l) => Number(order[k] === l));
    const points = tabulate(labels.length, latent, (i, k) => means[labels[i]][k] + random.normal());
    return { rows: toRows(multiply(points, map)), labels };
  });
  return { source: source.rows, target: target.rows, sourceLabels: source.labels, truth: target.labels };
}

export const equalSizes = (classes, size) => Array(classes).fill(size);

/** The first `count` labels of each class, and null for the rest. */
export function reveal(truth, count) {
  const seen = new Map();
  return truth.map((label) =>
    seen.set(label, (seen.get(label) ?? 0) + 1).get(label) <= count ? label : null,
  );
}

export const accuracy = (labels, truth) =>
  labels.filter((label, row) => label === truth[row]).length / truth.length;

export const mean = (values) => values.reduce((a, b) => a + b) / values.length;

export const rescale = (rows, factor, offset = 0) =>
  rows.map((row) => row.map((value) => value * factor + offset));

/** Four classes, each raised in its own quarter of the columns. The first 12 of 20 columns are in both tables. */
export function sharedColumns(sizes, targetSizes, seed = 1) {
  const random = createRandom(seed);
  const [source, target] = [sizes, targetSizes].map((counts) => {
    const labels = counts.flatMap((count, label) => Array(count).fill(label));
    const rows = labels.map((label) =>
      Array.from({ length: 20 }, (_, j) => random.normal() + 5 * Number(j % 4 === label)),
    );
    return { rows, labels };
  });
  const names = (shared, own) =>
    Array.from({ length: 20 }, (_, j) => `${j < 12 ? shared : own}${"abcdefghijklmnopqrst"[j]}`);
  const columnNames = { source: names("GENE", "left"), target: names("Gene", "right") };
  return {
    source: source.rows,
    target: target.rows,
    sourceLabels: source.labels,
    truth: target.labels,
    columnNames,
  };
}
