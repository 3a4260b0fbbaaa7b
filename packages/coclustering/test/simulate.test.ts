import { toRows } from "@coot/core/internal/matrix";
import { expect, test } from "vitest";
import { simulateBlocks } from "../src/index.ts";

test.each([
  ["D1", [600, 300], [1 / 3, 1 / 3, 1 / 3], [1 / 3, 1 / 3, 1 / 3], 0.1, "4 .5 1.5; 1.8 4.5 1.1; 1.5 1.5 5.5"],
  ["D2", [600, 300], [0.2, 0.3, 0.5], [0.2, 0.3, 0.5], 0.15, "4 .5 1.5; 1.8 4.5 5.1; 3.5 1.5 5.5"],
  ["D3", [300, 200], [0.5, 0.5], [0.5, 0.2, 0.1, 0.2], 0.2, "4 .5 7.5 .5; .5 3.5 7.8 .5"],
  [
    "D4",
    [300, 300],
    [0.1, 0.2, 0.2, 0.3, 0.2],
    [0.25, 0.25, 0.25, 0.25],
    0.15,
    "1.5 1.5 1.5 1.5; 2.5 1.5 1.5 1.5; 2.6 2.6 1.5 1.5; 2.6 2.6 2.5 1.5; 2.5 2.5 2.6 2.5",
  ],
])(
  "%s has its published shape, shares, means and noise",
  (name, shape, rowShares, columnShares, deviation, table) => {
    const means = table.split("; ").map((row) => row.split(" ").map(Number));
    for (const [noise, expected] of [
      ["documented", deviation],
      ["paper", deviation / 10],
    ]) {
      const { x, rowLabels, columnLabels, clusters } = simulateBlocks(name, { noise, seed: 1000 });
      expect([x.rows, x.columns]).toEqual(shape);
      expect(clusters).toEqual({ rows: rowShares.length, columns: columnShares.length });
      const squares = toRows(x).flatMap((row, i) =>
        row.map((entry, j) => (entry - means[rowLabels[i]][columnLabels[j]]) ** 2),
      );
      expect(Math.sqrt(squares.reduce((a, b) => a + b) / squares.length) / expected).toBeCloseTo(1, 1);
      for (const [labels, shares] of [
        [rowLabels, rowShares],
        [columnLabels, columnShares],
      ]) {
        shares.forEach((share, k) => {
          const error = labels.filter((label) => label === k).length / labels.length - share;
          expect(Math.abs(error)).toBeLessThan(4 * Math.sqrt((share * (1 - share)) / labels.length));
        });
      }
    }
  },
);

test("the seed decides the draw, and the paper's noise is the default", () => {
  const entries = (options) => simulateBlocks("D3", options).x.data.slice(0, 20);
  expect(entries({ seed: 1 })).toEqual(entries({ seed: 1, noise: "paper" }));
  expect(entries({ seed: 1 })).not.toEqual(entries({ seed: 2 }));
});

test("unknown names are refused", () => {
  expect(() => simulateBlocks("D5")).toThrow("name must be one of D1, D2, D3, D4");
  expect(() => simulateBlocks("D1", { noise: 0.1 })).toThrow("noise must be one of paper, documented");
});
