import { denseToSparse, tabulate } from "@coot/core/internal/matrix";
import { expect, test } from "vitest";
import { applyModel, createModel } from "../src/index.ts";
import { accuracy, sharedColumns } from "./problems.ts";

const {
  source: first,
  target: later,
  sourceLabels,
  truth,
} = sharedColumns([40, 40, 5, 40], [20, 20, 20, 20]);
const labelling = { labels: sourceLabels, confidence: sourceLabels.map(() => 0.8), unmatched: [] };
const throughJson = (model) => JSON.parse(JSON.stringify(model));

test.each([
  ["measurements", (value) => value + 1e6],
  ["mixed units", (value, j) => value * 10 ** (j % 7)],
  ["counts", (value) => Math.max(0, Math.round(2 * value - 3))],
])("a model of %s gives its own rows their labels, and later rows the right ones", (_, change) => {
  const [old, fresh] = [first, later].map((rows) =>
    tabulate(rows.length, 20, (i, j) => change(rows[i][j], j)),
  );
  const model = throughJson(createModel(old, labelling));
  expect(applyModel(model, old)).toEqual({
    ...labelling,
    confidence: sourceLabels.map(() => expect.closeTo(0.8, 6)),
  });
  const result = applyModel(model, fresh);
  expect(accuracy(result.labels, truth)).toBeGreaterThan(0.95);
  expect(result.unmatched.length).toBeLessThan(4);
  expect(applyModel(model, denseToSparse(fresh)).labels).toEqual(result.labels);
  expect(applyModel(model, [Array.from(fresh.data.subarray(0, 20))]).labels).toEqual([truth[0]]);
});

test("rows like the unmatched ones, and rows like none, are unmatched", () => {
  const unmatched = sourceLabels.flatMap((label, row) => (label === 0 ? [row] : []));
  const result = applyModel(createModel(first, { ...labelling, unmatched }), [
    later[0],
    later[79],
    later[79].map(() => -9999),
  ]);
  expect([result.unmatched, result.confidence[0]]).toEqual([[0, 2], 0]);
});

test("measurements are averaged", () => {
  const values = sourceLabels.map((label) => label / 2);
  const result = applyModel(createModel(first, { ...labelling, labels: values, values }), [later[79]]);
  expect(result.values[0]).toBeCloseTo(1.5, 6);
});

test("a damaged model, or a table of another width, is refused", () => {
  const model = createModel(first, labelling);
  expect(() => applyModel(model, [[1, 2]])).toThrow(/2 columns, but model was made from a table of 20/);
  for (const field of Object.keys(model))
    expect(() => applyModel({ ...model, [field]: null }, later)).toThrow(/damaged/);
});
