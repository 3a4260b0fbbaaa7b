import { describe, expect, test } from "vitest";
import { average, estimate, rankCorrelation, signedRankTest } from "../../src/report/statistics.ts";
import { rounded } from "../../src/runner/job.ts";

const againstZero = (differences) =>
  signedRankTest(
    differences,
    differences.map(() => 0),
  );
const upTo = (count) => Array.from({ length: count }, (_, i) => i + 1);
const scattered = (count) => upTo(count).map((i) => ((i * 37) % 101) - 40 + i / 1000);

describe("the signed-rank test gives the p-values of scipy.stats.wilcoxon 1.10.1", () => {
  test.each([
    ["exactly, on 9 pairs", [0.952, -0.147, 1.022, 0.43, 0.62, 0.59, 0.49, -0.08, 0.01], 0.0390625],
    ["exactly, on 40 pairs", scattered(40), 0.021546060141190537],
    ["exactly, when all 40 agree", upTo(40), 1.8189894035458565e-12],
    ["with zeros and ties", [3, -1, 2, 2, 0, 5, -2, 4, 4, 0, 1, 6, 3, -3], 0.03689961955597318],
    ["by the normal law, on 80 pairs", scattered(80), 0.0035438847162265735],
  ])("%s", (_, differences, expected) => {
    expect(againstZero(differences) / expected).toBeCloseTo(1, 3);
    expect(againstZero(differences.map((difference) => -difference))).toBeCloseTo(expected, 12);
  });
});

test("scores rounded to six digits tie where the counts behind them do", () => {
  const ours = [160, 151, 149, 163, 17, 170, 158, 140, 166, 12, 155, 161];
  const theirs = [159, 150, 150, 161, 15, 168, 158, 143, 163, 11, 156, 157];
  const percentages = (counts) => counts.map((count) => rounded((100 * count) / 170));
  // scipy.stats.wilcoxon 1.10.1, on the counts.
  expect(signedRankTest(percentages(ours), percentages(theirs))).toBeCloseTo(0.11513600948491616, 9);
});

test("sizes that differ by more than their rounding do not tie", () => {
  const ours = [90.1, 90.1003, 89.8994, 90.2, 90.3, 90.4];
  expect(signedRankTest(ours, Array(6).fill(90))).toBe(againstZero([1, 2, -3, 4, 5, 6]));
});

test("equal methods, a single pair and a perfect balance are no evidence", () => {
  expect([[0, 0, 0], [4], [1, 2, -3]].map(againstZero)).toEqual([1, 1, 1]);
});

test("deviations divide by n", () => {
  expect(estimate([1, 1, 5, 5])).toEqual({ mean: 3, deviation: 2, error: 1, count: 4 });
});

test("the error of a mean over pairs comes from within the pairs, and its deviation from between them", () => {
  const parts = [
    { mean: 10, deviation: 6, error: 3, count: 4 },
    { mean: 90, deviation: 8, error: 4, count: 4 },
  ];
  expect(average(parts)).toMatchObject({ mean: 50, deviation: 40, error: 2.5 });
});

test("rank correlation agrees with scipy.stats.spearmanr, and is undefined for a constant", () => {
  expect(rankCorrelation([1, 2, 2, 3, 5, 8, 8, 9], [2, 1, 4, 4, 7, 6, 9, 9])).toBeCloseTo(
    0.8902439024390245,
    12,
  );
  expect(rankCorrelation([1, 2, 3], [7, 7, 7])).toBeUndefined();
});
