import { expect, test } from "vitest";
import { clusteringAccuracy, cocluster } from "../../src/index.ts";
import { mapEntries, planted, plantedCounts, randomRows } from "../helpers.ts";

const lossFor = (x) => cocluster(x, { rows: 1, columns: 1, restarts: 0 }).loss;

test("counts with uneven totals are clustered by their blocks, where the squared loss finds their totals", () => {
  const { x, rowLabels, columnLabels } = plantedCounts();
  expect(x.flat().filter((count) => count === 0).length / (150 * 90)).toBeCloseTo(0.7, 1);
  const result = cocluster(x, { rows: 3, columns: 3 });
  expect(result.loss).toBe("kl");
  expect(clusteringAccuracy(rowLabels, result.rowLabels)).toBeGreaterThan(0.95);
  expect(clusteringAccuracy(columnLabels, result.columnLabels)).toBeGreaterThan(0.95);
  const squared = cocluster(x, { rows: 3, columns: 3, loss: "squared" });
  expect(clusteringAccuracy(rowLabels, squared.rowLabels)).toBeLessThan(0.7);
});

test.each([{ rate: 10 }, { spread: 0.3 }, { spread: 1.2 }, { ratio: 1 }, { size: [200, 6] }])(
  "counts with %j get the KL loss",
  (shape) => {
    expect(lossFor(plantedCounts(shape).x)).toBe("kl");
  },
);

/** Viewers differ in how many films they rate and in how kind they are. */
function ratings(missing) {
  const habits = randomRows(80, 2, 1, (random) => random.uniform());
  return randomRows(80, 40, 2, (random) => [random.uniform(), random.normal()]).map((row, i) =>
    row.map(([chance, taste]) =>
      chance < missing * (0.5 + habits[i][0])
        ? 0
        : Math.min(5, Math.max(1, Math.round(2 + 2 * habits[i][1] + taste))),
    ),
  );
}

test.each([
  ["full ratings", ratings(0)],
  ["ratings with most missing", ratings(0.65)],
  ["yes and no", mapEntries(plantedCounts().x, Math.sign)],
  ["decimals with uneven totals", mapEntries(plantedCounts({ rate: 10 }).x, (count) => count + 0.5)],
  ["counts with even totals", plantedCounts({ spread: 0 }).x],
  [
    "whole measurements in different units",
    randomRows(100, 4, 3).map((row) => row.map((z, j) => Math.round(10 ** (j + 1) * Math.exp(z / 2)))),
  ],
  [
    "whole measurements whose clusters differ only in level",
    mapEntries(
      planted(
        [
          [10, 20],
          [80, 160],
        ],
        [50, 10],
        [20, 10],
        2,
      ).x,
      Math.round,
    ),
  ],
])("%s keep the squared loss", (_, x) => {
  expect(lossFor(x)).toBe("squared");
});
