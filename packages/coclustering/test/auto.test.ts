import { expect, test } from "vitest";
import { cocluster, coclusteringError, simulateBlocks } from "../src/index.ts";
import { mapEntries, planted, plantedCounts, randomRows } from "./helpers.ts";

const AUTO = { rows: "auto", columns: "auto" };
const shapeOf = (x, options) => {
  const { summary } = cocluster(x, { ...AUTO, restarts: 0, ...options });
  return [summary.rows, summary.columns];
};
const blocks = planted(randomRows(7, 3, 5), [6, 8, 10, 12, 14, 16, 18], [8, 12, 20], 0.2);
const sparseCounts = (more) => plantedCounts({ size: [300, 300], rate: 0.025, ratio: 8, ...more }).x;

test("D3 gets its true numbers, and the result of giving them", () => {
  const data = simulateBlocks("D3", { noise: "documented", seed: 1000 });
  const { evidence, ...result } = cocluster(data.x, AUTO);
  expect(result).toEqual(cocluster(data.x, data.clusters));
  expect(coclusteringError(data, result)).toBe(0);
  for (const side of ["rows", "columns"]) {
    const { criterion, candidates, atLimit } = evidence[side];
    const truth = data.clusters[side];
    expect([criterion, atLimit]).toEqual(["icl", false]);
    expect(candidates.map(({ clusters }) => clusters)).toEqual(
      expect.arrayContaining([1, truth - 1, truth + 1]),
    );
    expect(candidates.filter(({ score }) => score >= 0)).toEqual([{ clusters: truth, score: 0 }]);
  }
});

test.each([
  ["7 x 3 blocks", blocks.x, [7, 3]],
  ["the same in other units", mapEntries(blocks.x, (entry) => 1e-90 * (entry + 1e4)), [7, 3]],
  [
    "a chessboard",
    planted(
      [
        [1, -1],
        [-1, 1],
      ],
      [20, 20],
      [15, 15],
      1,
    ).x,
    [2, 2],
  ],
  ["clusters of columns alone", planted([[0, 1, 2]], [40], [10, 10, 10], 1).x, [1, 3]],
  ["blocks without noise", planted(randomRows(3, 4, 1), [5, 6, 7], [3, 4, 5, 6], 0).x, [3, 4]],
  ["yes and no", mapEntries(plantedCounts({ rate: 0.05, ratio: 14, spread: 0 }).x, Math.sign), [3, 3]],
  ["counts with uneven totals", plantedCounts().x, [3, 3]],
  ["sparse counts", sparseCounts({ clusters: 4 }), [4, 4]],
  ["normal noise", randomRows(80, 50, 1), [1, 1]],
  ["noise in two columns", randomRows(200, 2, 1), [1, 1]],
  ["noise in a tiny table", randomRows(6, 5, 1), [1, 1]],
  ["rare ones", randomRows(100, 60, 1, (random) => Number(random.uniform() < 0.15)), [1, 1]],
  ["counts without blocks", plantedCounts({ ratio: 1 }).x, [1, 1]],
  ["sparse counts without blocks", sparseCounts({ ratio: 1, rate: 0.05 }), [1, 1]],
  ["a constant", randomRows(8, 8, 1, () => 3), [1, 1]],
  ["zeros", randomRows(8, 8, 1, () => 0), [1, 1]],
  ["one entry", [[2]], [1, 1]],
])("the numbers of clusters of %s", (_, x, expected) => {
  expect(shapeOf(x)).toEqual(expected);
});

test("a number that is given stays, and has no evidence", () => {
  for (const [x, truth] of [
    [blocks.x, [7, 3]],
    [sparseCounts(), [3, 3]],
  ]) {
    const [byRows, byColumns] = [{ columns: 5 }, { rows: 8 }].map((given) =>
      cocluster(x, { ...AUTO, ...given, restarts: 0 }),
    );
    expect([byRows.summary.rows, byRows.summary.columns, Object.keys(byRows.evidence)]).toEqual([
      truth[0],
      5,
      ["rows"],
    ]);
    expect([byColumns.summary.rows, Object.keys(byColumns.evidence)]).toEqual([8, ["columns"]]);
  }
});

test("the paper's method takes the same numbers", () => {
  expect(shapeOf(blocks.x, { method: "coot", epsilon: 0 })).toEqual([7, 3]);
});

test("rows that vary gradually reach the limit, and the evidence says so", () => {
  const x = randomRows(200, 20, 1).map((row, i) => row.map((noise) => i + noise / 10));
  const { summary, evidence } = cocluster(x, { rows: "auto", columns: 1, restarts: 0 });
  expect([summary.rows, evidence.rows.atLimit]).toEqual([40, true]);
});

test("the callback stops the trials, and is not called again", () => {
  let calls = 0;
  const { status } = cocluster(blocks.x, { ...AUTO, onIteration: () => ++calls < 5 });
  expect([status.reason, calls]).toEqual(["callback", 5]);
});
