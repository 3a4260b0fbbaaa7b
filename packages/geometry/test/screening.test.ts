import { denseToSparse, sparseToDense, tabulate } from "@coot/core/internal/matrix";
import { createRandom } from "@coot/core/internal/random";
import { expect, test } from "vitest";
import { chanceOf, constantColumns, fitLogistic, heldOutCap, keepPart, wildRows } from "../src/internal.ts";

const random = createRandom(0);
const ENTRIES = {
  measurements: () => random.normal(),
  "mixed units": (_, j) => 10 ** (j % 4) * random.normal(),
  "long tails": () => Math.exp(random.normal()),
  "sparse counts": () => Math.max(0, Math.round(2 * random.normal() - 2)),
  "a rare class": (i) => random.normal() + (i < 3 ? 5 : 0),
};

test.each(Object.entries(ENTRIES))("among %s, only rows of a missing-value code are wild", (_, entry) => {
  const table = tabulate(120, 30, entry);
  const spoiled = tabulate(120, 30, (i, j) =>
    i === 7 || (i === 50 && j === 0) ? -99999 : table.data[i * 30 + j],
  );
  expect(wildRows(table)).toEqual([]);
  expect([wildRows(spoiled), wildRows(denseToSparse(spoiled))]).toEqual([
    [7, 50],
    [7, 50],
  ]);
});

test("constant columns are found, and a part of a table is the same however it is stored", () => {
  const table = tabulate(4, 4, (i, j) => [0.1, i, 0, i % 2][j]);
  expect([constantColumns(table), wildRows(tabulate(5, 2, () => 3))]).toEqual([[0, 2], []]);
  const expected = tabulate(
    3,
    2,
    (i, j) =>
      [
        [3, 1],
        [0, 0],
        [3, 1],
      ][i][j],
  );
  expect(keepPart(table, [3, 0, 3], [1, 3])).toEqual(expected);
  expect(sparseToDense(keepPart(denseToSparse(table), [3, 0, 3], [1, 3]))).toEqual(expected);
});

test("the logistic fit finds planted weights", () => {
  const planted = [0.5, -2, 1];
  const examples = Array.from({ length: 200 }, () => [1, random.normal(), random.normal()]).map(
    (signals) => ({
      signals,
      right: chanceOf(signals, planted),
    }),
  );
  expect(fitLogistic(examples, 1e-9)).toEqual(planted.map((weight) => expect.closeTo(weight, 6)));
});

test("held-out facts lower an expectation, the more the more there are, and never raise it", () => {
  expect(heldOutCap(1, { right: 1, count: 2 })).toBe(0.75);
  expect(heldOutCap(1, { right: 49, count: 98 })).toBe(0.51);
  expect(heldOutCap(0.6, { right: 20, count: 20 })).toBe(0.6);
});
