import { createRandom } from "@coot/core/internal/random";
import { expect, test } from "vitest";
import {
  clusteringAccuracy,
  coclusteringError,
  normalizedMutualInformation,
  purityCoclusteringError,
} from "../src/index.ts";

const classes = [1, 1, 1, 1, 2, 2];
const split = [1, 1, 2, 2, 3, 3];

test("splitting a cluster is an error under matching, and free under purity", () => {
  const truth = { rowLabels: classes, columnLabels: [0, 1] };
  const predicted = { rowLabels: split, columnLabels: [1, 0] };
  expect(coclusteringError(truth, predicted)).toBeCloseTo(1 / 3, 15);
  expect(purityCoclusteringError(truth, predicted)).toBe(0);
  expect(purityCoclusteringError(predicted, truth)).toBeCloseTo(1 / 3, 15);
});

test("the two sides combine as e_r + e_c − e_r e_c", () => {
  const truth = { rowLabels: classes, columnLabels: ["a", "a", "b", "b"] };
  const predicted = { rowLabels: split, columnLabels: [0, 0, 0, 1] };
  expect(coclusteringError(truth, predicted)).toBeCloseTo(1 / 3 + 1 / 4 - 1 / 12, 15);
});

test("accuracy is the best over all matchings, for equal and unequal numbers of clusters", () => {
  const orders = (items) =>
    items.length === 0
      ? [[]]
      : items.flatMap((item, k) => orders(items.toSpliced(k, 1)).map((rest) => [item, ...rest]));
  const random = createRandom(1000);
  for (let trial = 0; trial < 50; trial++) {
    const [truth, predicted] = [1 + random.integer(5), 1 + random.integer(5)].map((clusters) =>
      Array.from({ length: 23 }, () => random.integer(clusters)),
    );
    const agreements = orders([0, 1, 2, 3, 4]).map(
      (order) => truth.filter((label, i) => order[predicted[i]] === label).length,
    );
    expect(clusteringAccuracy(truth, predicted)).toBe(Math.max(...agreements) / 23);
  }
});

test("NMI divides by the arithmetic mean of the entropies", () => {
  // The split refines the classes, so their mutual information is the entropy of the classes.
  const entropy = Math.log(3) - (2 / 3) * Math.log(2);
  expect(normalizedMutualInformation(classes, split)).toBeCloseTo(
    (2 * entropy) / (entropy + Math.log(3)),
    14,
  );
  expect(normalizedMutualInformation(["x", "y", "x"], Int32Array.of(7, 2, 7))).toBe(1);
  expect(normalizedMutualInformation([0, 0, 1, 1], [0, 1, 0, 1])).toBeCloseTo(0, 14);
  expect(normalizedMutualInformation([0, 0], [1, 1])).toBe(1);
});

test("bad labels are named", () => {
  expect(() => clusteringAccuracy([0, 1], [0])).toThrow("truth has 2 labels but predicted has 1");
  expect(() => clusteringAccuracy([], [])).toThrow("truth must be an array of at least one label");
  expect(() => normalizedMutualInformation([0, 1], [0, Number.NaN])).toThrow("predicted has NaN at index 1");
  expect(() => coclusteringError({ rowLabels: [0], columnLabels: [0] }, { rowLabels: [0] })).toThrow(
    "predicted.columnLabels must be",
  );
});
