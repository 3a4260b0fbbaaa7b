import { expect, test } from "vitest";
import { labelPrior } from "../src/index.ts";

test("labelPrior charges a labelled target row for every other class", () => {
  expect(labelPrior({ sourceLabels: ["a", "b"], targetLabels: ["b", null, "a"], penalty: 7 })).toEqual({
    rows: 2,
    columns: 3,
    data: Float64Array.of(7, 0, 0, 0, 0, 7),
  });
});

test("labelPrior names what is missing", () => {
  expect(() => labelPrior({ sourceLabels: [0], penalty: 1 })).toThrow(/targetLabels must be an array/);
  expect(() => labelPrior({ sourceLabels: [0], targetLabels: [0] })).toThrow(/penalty/);
});
