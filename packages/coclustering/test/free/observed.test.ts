import { sparseFromEntries } from "@coot/core/internal/matrix";
import { createRandom } from "@coot/core/internal/random";
import { expect, test } from "vitest";
import { clusteringAccuracy, cocluster } from "../../src/index.ts";

/** Ratings from 0 to 4 in 3 x 4 blocks. Half of the rows rate five times as much as the others. */
function ratings(seed, offset = 0) {
  const random = createRandom(seed);
  const entries = [];
  for (let i = 0; i < 90; i++) {
    for (let j = 0; j < 80; j++) {
      if (random.uniform() > (i < 45 ? 0.12 : 0.6)) continue;
      entries.push([
        i,
        j,
        offset + Math.round(((((i % 3) + 1) * ((j % 4) + 1)) % 5) + 0.4 * random.normal()),
      ]);
    }
  }
  return {
    entries,
    x: sparseFromEntries(90, 80, ...[0, 1, 2].map((part) => entries.map((entry) => entry[part]))),
  };
}

function meanSquaredError(entries, rows, columns) {
  const blocks = new Map();
  for (const [i, j, value] of entries) {
    const key = `${rows[i]} ${columns[j]}`;
    if (!blocks.has(key)) blocks.set(key, []);
    blocks.get(key).push(value);
  }
  const errors = [...blocks.values()].flatMap((values) => {
    const mean = values.reduce((a, b) => a + b) / values.length;
    return values.map((value) => (value - mean) ** 2);
  });
  return errors.reduce((a, b) => a + b) / entries.length;
}

test.each([1, 2, 3])("finds planted blocks and their numbers among missing entries, seed %i", (seed) => {
  const { rowLabels, columnLabels, summary } = cocluster(ratings(seed).x, {
    rows: "auto",
    columns: "auto",
    absent: "missing",
  });
  expect([summary.rows, summary.columns]).toEqual([3, 4]);
  expect(
    clusteringAccuracy(
      rowLabels.map((_, i) => i % 3),
      rowLabels,
    ),
  ).toBe(1);
  expect(
    clusteringAccuracy(
      columnLabels.map((_, j) => j % 4),
      columnLabels,
    ),
  ).toBe(1);
});

test("the value is the error over the stored entries, zeros included, and no single move lowers it", () => {
  const { entries, x } = ratings(4);
  const { rowLabels, columnLabels, value } = cocluster(x, { rows: 5, columns: 2, absent: "missing" });
  expect(value).toBeCloseTo(meanSquaredError(entries, rowLabels, columnLabels), 12);
  for (const row of rowLabels.keys())
    for (let cluster = 0; cluster < 5; cluster++)
      expect(meanSquaredError(entries, rowLabels.with(row, cluster), columnLabels)).toBeGreaterThan(
        value - 1e-12,
      );
});

test("an offset changes no label", () => {
  const [plain, raised] = [0, 1e6].map((offset) =>
    cocluster(ratings(5, offset).x, { rows: 3, columns: 4, absent: "missing" }),
  );
  expect([raised.rowLabels, raised.columnLabels]).toEqual([plain.rowLabels, plain.columnLabels]);
});

test.each([
  [{ loss: "kl" }, /loss must be "squared"/],
  [{ weighting: "tf-idf" }, /weighting must be "none"/],
  [{ method: "coot" }, /absent belongs to the method "coot-free"/],
])("%j is refused", (options, message) => {
  expect(() => cocluster(ratings(1).x, { rows: 2, columns: 2, absent: "missing", ...options })).toThrow(
    message,
  );
});

test("a dense matrix has no absent entries", () => {
  expect(() =>
    cocluster(
      [
        [1, 0],
        [0, 1],
      ],
      { rows: 2, columns: 2, absent: "missing" },
    ),
  ).toThrow(/sparse/);
});
