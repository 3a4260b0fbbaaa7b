import { createRandom } from "@coot/core/internal/random";
import { describe, expect, test } from "vitest";
import { adapt } from "../../src/index.ts";
import { accuracy, equalSizes, mean, reveal, twoViews } from "../problems.ts";

function solve({ source, target, sourceLabels, truth }, options = {}) {
  const result = adapt(source, target, { sourceLabels, ...options });
  return { ...result, accuracy: accuracy(result.labels, truth) };
}

describe("the search finds planted classes without target labels", () => {
  test.each([
    ["2 classes, permuted features", { sizes: [15, 15], latent: 10 }],
    ["2 classes of unequal size", { sizes: [10, 40], latent: 5, features: [20, 12] }],
    ["3 classes, 2 permuted features", { sizes: [20, 20, 20], latent: 2 }],
    ["8 classes, 2 features against 3", { sizes: equalSizes(8, 15), latent: 2, features: [2, 3] }],
    ["sizes from 4 to 60", { sizes: [4, 60, 9, 25, 14, 40], latent: 6, features: [30, 20] }],
    [
      "other proportions on each side",
      {
        sizes: [8, 30, 12, 20, 10, 25, 15],
        targetSizes: [40, 8, 30, 9, 35, 12, 9],
        latent: 8,
        features: [60, 40],
      },
    ],
    ["more features than rows", { sizes: equalSizes(10, 8), latent: 12, features: [260, 200] }],
  ])(
    "%s",
    (_, problem) => {
      const scores = [1, 2, 3].map((seed) => solve(twoViews({ ...problem, seed })).accuracy);
      expect(mean(scores)).toBeGreaterThan(0.95);
    },
    60_000,
  );

  test("50 classes", () => {
    expect(
      solve(twoViews({ sizes: equalSizes(50, 6), latent: 10, features: [30, 20] })).accuracy,
    ).toBeGreaterThan(0.95);
  }, 120_000);

  test("features in units that differ a millionfold", () => {
    const problem = twoViews({ sizes: equalSizes(6, 15), latent: 3 });
    const target = problem.target.map((row) => row.map((value, k) => value * 1000 ** k));
    expect(solve({ ...problem, target }).accuracy).toBeGreaterThan(0.95);
  });

  test("more rows than it looks at", () => {
    expect(
      solve(twoViews({ sizes: [10, 20, 40], targetSizes: [400, 800, 1600], latent: 3 })).accuracy,
    ).toBeGreaterThan(0.99);
  }, 120_000);
});

describe("when the data cannot decide", () => {
  /** Three classes at the corners of an equilateral triangle, each a small one: all six matchings are alike. */
  const corner = (k) => [0, 1, 2].map((axis) => Number(axis === k));
  const truth = [0, 0, 0, 1, 1, 1, 2, 2, 2];
  const rows = truth.map((label, row) =>
    corner(label).map((value, axis) => 20 * value + corner(row % 3)[axis]),
  );
  const symmetric = { source: rows, target: rows, sourceLabels: truth, truth };

  test("the margin is low and the confidence that of a guess", () => {
    const { margin, confidence, trusted } = solve(symmetric);
    expect(trusted).toBe(false);
    expect(margin).toBeLessThan(0.25);
    expect(mean(confidence)).toBeCloseTo(1 / 3, 1);
  });

  test("labelled rows in all classes but one settle it", () => {
    const renamed = truth.map((label) => (label + 1) % 3);
    const targetLabels = reveal(renamed, 1).map((label) => (label === 0 ? null : label));
    const result = solve({ ...symmetric, truth: renamed }, { targetLabels });
    expect(result.accuracy).toBe(1);
    // Nine rows leave other groupings some weight, but no other naming of these groups.
    expect(result.margin).toBeGreaterThan(0.4);
    expect(result.tiedClasses).toEqual([]);
  });

  test("unrelated data get a lower margin than related data, and are seldom trusted", () => {
    const problems = [1, 2, 3, 4, 5].map((seed) =>
      twoViews({ sizes: equalSizes(7, 10), latent: 7, features: [30, 20], seed }),
    );
    const mixed = problems.flatMap((problem) =>
      problems.filter((other) => other !== problem).map(({ target }) => ({ ...problem, target })),
    );
    const [related, unrelated] = [problems, mixed].map((some) => some.map((problem) => solve(problem)));
    expect(mean(related.map(({ margin }) => margin))).toBeGreaterThan(0.8);
    expect(mean(unrelated.map(({ margin }) => margin))).toBeLessThan(0.5);
    // Clear clusters can be matched with any others, and the best of 5,040 matchings fits well by luck.
    expect(mean(related.map(({ trusted }) => Number(trusted)))).toBeGreaterThan(0.7);
    expect(mean(unrelated.map(({ trusted }) => Number(trusted)))).toBeLessThan(0.2);
  }, 60_000);
});

describe("degenerate input has a defined result", () => {
  const flat = [
    [1, 1],
    [1, 1],
    [1, 1],
    [1, 1],
  ];
  const line = [[0], [0], [5], [9]];
  test.each([
    ["identical target rows", line, flat, [0, 0, 1, 2]],
    ["identical source rows", flat, line, [0, 0, 1, 1]],
    ["one row in each class", line, line, [0, 1, 2, 3]],
    ["all zeros", [[0], [0]], [[0], [0], [0]], [0, 1]],
    ["one class", line, flat, [0, 0, 0, 0]],
  ])("%s", (_, source, target, sourceLabels) => {
    const { labels, confidence, margin } = adapt(source, target, { sourceLabels });
    expect(labels).toHaveLength(target.length);
    for (const label of labels) expect(sourceLabels).toContain(label);
    for (const share of [margin, ...confidence]) expect(share >= 0 && share <= 1).toBe(true);
  });
});

test("the seed alone decides the search", () => {
  const random = createRandom(1);
  const noise = () => Array.from({ length: 40 }, () => [random.normal(), random.normal()]);
  const problem = {
    source: noise(),
    target: noise(),
    sourceLabels: Array.from({ length: 40 }, (_, i) => i % 5),
    truth: [],
  };
  const [first, again, other] = [1, 1, 2].map((seed) => solve(problem, { seed }).confidence);
  expect(again).toEqual(first);
  expect(other).not.toEqual(first);
});

test("a target may have fewer rows than there are classes", () => {
  const { labels, trusted } = adapt([[0], [1], [2]], [[1], [2]], { sourceLabels: [0, 1, 2] });
  expect([labels.length, trusted]).toEqual([2, false]);
});
