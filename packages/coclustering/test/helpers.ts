import { createRandom } from "@coot/core/internal/random";

/** Blocks with the given means and sizes, plus normal noise. Rows and columns are shuffled. */
export function planted(means, heights, widths, noise, seed = 1000) {
  const random = createRandom(seed);
  const [rowLabels, columnLabels] = [heights, widths].map((sizes) => {
    const sorted = sizes.flatMap((size, label) => new Array(size).fill(label));
    return random.permutation(sorted.length).map((i) => sorted[i]);
  });
  const x = rowLabels.map((k) => columnLabels.map((l) => means[k][l] + noise * random.normal()));
  return { x, rowLabels, columnLabels };
}

export function randomRows(rows, columns, seed, draw = (random) => random.normal()) {
  const random = createRandom(seed);
  return Array.from({ length: rows }, () => Array.from({ length: columns }, () => draw(random)));
}

export const mapEntries = (x, change) => x.map((row) => row.map(change));

/** The sum of `term(entry, i, j)` over each block. */
function byBlock(x, { rowLabels, columnLabels }, term) {
  const sums = new Map();
  x.forEach((row, i) => {
    row.forEach((entry, j) => {
      const key = `${rowLabels[i]},${columnLabels[j]}`;
      sums.set(key, (sums.get(key) ?? 0) + term(entry, i, j));
    });
  });
  return (i, j) => sums.get(`${rowLabels[i]},${columnLabels[j]}`);
}

const total = (x, term) =>
  x.flatMap((row, i) => row.map((entry, j) => term(entry, i, j))).reduce((a, b) => a + b);

/** The mean of the block that holds entry (i, j). */
export function meanAt(x, labels) {
  const [sum, size] = [byBlock(x, labels, (entry) => entry), byBlock(x, labels, () => 1)];
  return (i, j) => sum(i, j) / size(i, j);
}

/** Each loss's value, entry by entry from its definition. */
export const lossOf = {
  squared(x, labels) {
    const mean = meanAt(x, labels);
    return total(x, (entry, i, j) => (entry - mean(i, j)) ** 2) / (x.length * x[0].length);
  },
  kl(x, labels) {
    const mass = total(x, (entry) => entry);
    const r = x.map((row) => row.reduce((a, b) => a + b) / mass);
    const c = x[0].map((_, j) => x.reduce((a, row) => a + row[j], 0) / mass);
    const held = byBlock(x, labels, (entry) => entry / mass);
    const weight = byBlock(x, labels, (_, i, j) => r[i] * c[j]);
    return total(x, (entry, i, j) => {
      if (r[i] * c[j] === 0) return 0;
      const [a, b] = [entry / mass / (r[i] * c[j]), held(i, j) / weight(i, j)];
      return r[i] * c[j] * ((a > 0 ? a * Math.log(a / b) : 0) - a + b);
    });
  },
};

function poisson(random, rate) {
  let count = 0;
  for (let product = random.uniform(); product > Math.exp(-rate); product *= random.uniform()) count++;
  return count;
}

/** Poisson counts in `clusters` diagonal blocks of `ratio` times the rate, with log-normal row and column sizes. */
export function plantedCounts({
  size = [150, 90],
  clusters = 3,
  rate = 0.2,
  ratio = 3,
  spread = 0.6,
  seed = 1000,
} = {}) {
  const random = createRandom(seed);
  const [rowLabels, columnLabels] = size.map((length) =>
    Array.from({ length }, () => random.integer(clusters)),
  );
  const [heights, widths] = size.map((length) =>
    Array.from({ length }, () => Math.exp(spread * random.normal())),
  );
  const x = rowLabels.map((k, i) =>
    columnLabels.map((l, j) => poisson(random, rate * heights[i] * widths[j] * (k === l ? ratio : 1))),
  );
  return { x, rowLabels, columnLabels };
}
