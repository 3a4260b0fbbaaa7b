import { expect, test } from "vitest";
import { fromMoments } from "../../src/report/statistics.ts";
import { ACCURACY, CCE, compare } from "../../src/report/tolerance.ts";

const exactly = (mean) => fromMoments(mean, 0, 10);
const verdicts = (measure, paper, ours) => ours.map((each) => compare("f", measure, paper, each).verdict);

test("the tolerance is three standard errors of the difference", () => {
  // Errors of 3 and 4 make 5.
  const ours = [34.9, 35.1, 64.9, 65.1].map((mean) => fromMoments(mean, 8, 4));
  expect(verdicts(ACCURACY, fromMoments(50, 9, 9), ours)).toEqual(["worse", "within", "within", "better"]);
});

test("it is never below one point of accuracy, or 0.01 of CCE, where lower is better", () => {
  expect(verdicts(ACCURACY, exactly(90), [88.9, 89, 91.1].map(exactly))).toEqual([
    "worse",
    "within",
    "better",
  ]);
  expect(verdicts(CCE, exactly(0.07), [0.059, 0.06, 0.081].map(exactly))).toEqual([
    "better",
    "within",
    "worse",
  ]);
});

test("our own spread does not widen a band", () => {
  const ours = [63, 65].map((mean) => fromMoments(mean, 30, 3));
  expect(verdicts(ACCURACY, { mean: 67, band: 3 }, ours)).toEqual(["worse", "within"]);
});

test("a mean that is no number gets no verdict", () => {
  expect(() => compare("f", ACCURACY, exactly(1), exactly(Number.NaN))).toThrow("cannot be judged");
});
