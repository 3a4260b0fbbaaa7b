import { describe, expect, it } from "vitest";
import { mapTable, partitions, plantBlocks, range, table, wobble } from "../../../../test/support.ts";
import { cutStaircase } from "../../src/coclustering/jumps.ts";
import { ccot, ccotGw } from "../../src/index.ts";

const MEANS = [
  [9, 1],
  [3, 2],
  [1, 0],
];
const noisy = table(30, 12, wobble);

describe.each(Object.entries({ ccot, ccotGw }))("%s", (_, method) => {
  it.each([
    [60, 41],
    [45, 45],
    [48, 71],
  ])("recovers planted blocks in %i x %i, with or without their number", (rows, columns) => {
    const { x, ...truth } = plantBlocks(MEANS, rows, columns, 0.002);
    for (const options of [{ rows: 3, columns: 2 }, {}]) {
      const result = method(x, options);
      expect(partitions(result)).toEqual(partitions(truth));
      expect([result.rowSizes.length, result.columnSizes.length, result.status]).toEqual([3, 2, "converged"]);
    }
  });

  it("depends on epsilon, and not on the data's units or offset", () => {
    const options = { rows: 4, columns: 4 };
    const result = method(noisy, options);
    expect(
      method(
        mapTable(noisy, (value) => 1e-4 * value),
        options,
      ),
    ).toEqual(result);
    expect(
      method(
        mapTable(noisy, (value) => 1e6 + value),
        options,
      ),
    ).toEqual(result);
    expect(method(noisy, { ...options, epsilon: 0.001 }).rowLabels).not.toEqual(result.rowLabels);
  });

  it("finds one cluster in constant data, and says so when asked for more", () => {
    const x = table(20, 18, () => 0);
    expect(method(x)).toMatchObject({ rowSizes: [20], columnSizes: [18] });
    expect(method(x, { rows: 2, columns: 3 })).toMatchObject({ rowSizes: [20, 0], columnSizes: [18, 0, 0] });
  });

  it("refuses bad input by name", () => {
    expect(() => method([[Number.NaN]])).toThrow("x has NaN at row 0, column 0");
    expect(() => method(noisy, { rows: 31 })).toThrow("rows asks for 31 clusters");
    expect(() => method(noisy, { epsilon: 0 })).toThrow("epsilon must be");
    expect(() => method(noisy, { restarts: 1 })).toThrow('unknown key "restarts"');
  });
});

// Data without blocks, so that the labels follow every detail of the scalings. The references take those from POT
// 0.8.2's Sinkhorn, and try every set of cuts.
it("ccot matches an outside reference", () => {
  expect(ccot(table(15, 15, wobble), { rows: 4, columns: 3 })).toMatchObject({
    rowLabels: [3, 1, 2, 3, 2, 2, 1, 2, 3, 1, 2, 2, 1, 0, 1],
    columnLabels: [0, 1, 2, 1, 0, 0, 2, 1, 2, 0, 0, 1, 0, 0, 2],
  });
});

it("ccotGw matches an outside reference", () => {
  expect(ccotGw(table(15, 11, wobble), { rows: 4, columns: 3 })).toMatchObject({
    rowLabels: [2, 0, 2, 2, 2, 3, 1, 3, 2, 1, 3, 3, 0, 2, 1],
    columnLabels: [0, 1, 2, 1, 1, 0, 2, 1, 2, 0, 1],
  });
});

it("ccot draws every row however few subsamples are asked for, and obeys its seed", () => {
  const { x, ...truth } = plantBlocks(MEANS, 130, 41, 0.002);
  expect(partitions(ccot(x, { rows: 3, columns: 2, subsamples: 1 }))).toEqual(partitions(truth));
  const labels = (options) => ccot(noisy, { rows: 4, columns: 4, subsamples: 3, ...options }).rowLabels;
  expect(labels({ seed: 1 })).not.toEqual(labels({}));
  expect(labels({ subsamples: 30 })).not.toEqual(labels({}));
  expect(() => labels({ rows: 13 })).toThrow("12 x 12 submatrices of x, which cannot hold 13 clusters");
});

it("cuts at a jump, but not on a ramp, nor within 8 values of an end", () => {
  const count = (value) => cutStaircase(Float64Array.from(range(40), value), undefined).count;
  expect(count((i) => i)).toBe(1);
  expect(count((i) => i + (i >= 8 ? 100 : 0) + (i >= 32 ? 100 : 0))).toBe(3);
  expect(count((i) => i + (i >= 7 ? 100 : 0) + (i >= 33 ? 100 : 0))).toBe(1);
  // A gap of 1 + h between windows whose means differ by 8 + h is a jump once h > 46/3.
  expect([15, 16].map((height) => count((i) => i + (i >= 20 ? height : 0)))).toEqual([1, 2]);
});
