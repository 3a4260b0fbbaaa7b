import { describe, expect, test } from "vitest";
import { average, estimate, rankCorrelation, signedRankTest } from "../../src/report/statistics.ts";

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
    expect(signedRankTest(differences) / expected).toBeCloseTo(1, 3);
    expect(signedRankTest(differences.map((difference) => -difference))).toBeCloseTo(expected, 12);
  });
});

test("rounding errors hide neither a tie nor a zero", () => {
  const noisy = [0.3 - 0.1, 0.2, 0.1 + 0.2 - 0.3, -0.5, 0.7, 0.9];
  expect(signedRankTest(noisy)).toBe(signedRankTest([2, 2, 0, -5, 7, 9]));
});

test("equal methods, a single pair and a perfect balance are no evidence", () => {
  expect([[0, 0, 0], [4], [1, 2, -3]].map(signedRankTest)).toEqual([1, 1, 1]);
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
