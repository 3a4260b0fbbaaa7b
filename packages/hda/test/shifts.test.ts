import { createRandom } from "@coot/core/internal/random";
import { describe, expect, test } from "vitest";
import { adapt } from "../src/index.ts";
import { accuracy, equalSizes, mean, reveal, twoViews } from "./problems.ts";

const SEEDS = [1, 2];

function solve({ source, target, sourceLabels, truth }, targetLabels, options = {}) {
  const result = adapt(source, target, { sourceLabels, targetLabels, ...options });
  return { ...result, accuracy: accuracy(result.labels, truth) };
}

describe.each(SEEDS)("the default copes with (seed %d)", (seed) => {
  const shape = { latent: 5, features: [12, 20], seed };

  test("reversed proportions", () => {
    const problem = twoViews({ ...shape, sizes: [60, 20, 10], targetSizes: [10, 20, 60] });
    const known = reveal(problem.truth, 1);
    expect(solve(problem, known)).toMatchObject({ accuracy: 1, absentClasses: [], trusted: true });
  });

  test.each([1, 3])("a class that the target lacks, at %d labels a class", (count) => {
    const problem = twoViews({ ...shape, sizes: [30, 30, 30], targetSizes: [30, 0, 30] });
    const known = reveal(problem.truth, count);
    expect(solve(problem, known, { proportions: "source" }).absentClasses).toEqual([]);
    const result = solve(problem, known);
    expect(result).toMatchObject({ accuracy: 1, absentClasses: [1], trusted: true });
    expect(result.samples.rowSums().filter((_, row) => problem.sourceLabels[row] === 1)).toEqual(
      new Float64Array(30),
    );
  });

  test("a class that the target lacks, without labels, if the features correspond", () => {
    const problem = twoViews({ latent: 10, seed, sizes: [20, 30, 50], targetSizes: [20, 0, 50] });
    expect(solve(problem)).toMatchObject({ accuracy: 1, absentClasses: [1] });
  });

  test("a class with no labelled row", () => {
    const problem = twoViews({ ...shape, sizes: equalSizes(4, 25) });
    const known = reveal(problem.truth, 3).map((label) => (label === 2 ? null : label));
    expect(solve(problem, known)).toMatchObject({ accuracy: 1, absentClasses: [] });
  });

  test("wrong labels, which only their own rows keep", () => {
    const problem = twoViews({ ...shape, sizes: equalSizes(4, 25) });
    const known = reveal(problem.truth, 3);
    const wrong = known.with(known.indexOf(0), 1).with(known.indexOf(2), 3);
    expect(solve(problem, wrong).labels).toEqual(problem.truth.map((label, row) => wrong[row] ?? label));
  });

  test.each([
    [2, 3],
    [2, 30],
    [3, 30],
  ])("%d batches that split every class, offset by %d in each column", (batches, size) => {
    const problem = twoViews({ ...shape, sizes: equalSizes(3, 45) });
    const random = createRandom(seed);
    const offsets = Array.from({ length: batches }, () =>
      problem.target[0].map(() => size * random.normal()),
    );
    const target = problem.target.map((row, i) => row.map((value, k) => value + offsets[i % batches][k]));
    expect(solve({ ...problem, target }, reveal(problem.truth, 1)).accuracy).toBeGreaterThan(0.97);
  });

  test("two batches of classes that overlap, if the labelled rows lie in both", () => {
    const problem = twoViews({ ...shape, gap: 3, sizes: equalSizes(3, 45) });
    const known = reveal(problem.truth, 4);
    const seen = [0, 0, 0];
    const target = problem.target.map((row, i) => {
      const offset = 10 * (seen[problem.truth[i]]++ % 2);
      return row.map((value) => value + offset);
    });
    const unsplit = solve(problem, known).accuracy;
    expect(solve({ ...problem, target }, known).accuracy).toBeGreaterThan(unsplit - 0.03);
  });

  test("classes at the corners of a rectangle, which are no batches", () => {
    const random = createRandom(seed);
    const truth = Array.from({ length: 100 }, (_, row) => row % 4);
    const draw = () =>
      truth.map((c) => [20 * (c & 1), 10 * (c >> 1), 0].map((value) => value + random.normal()));
    expect(
      solve({ source: draw(), target: draw(), sourceLabels: truth, truth }, reveal(truth, 1)).accuracy,
    ).toBe(1);
  });

  test("a source that is mostly unlabelled", () => {
    const problem = twoViews({ ...shape, sizes: [10, 25, 60] });
    expect(solve({ ...problem, sourceLabels: reveal(problem.sourceLabels, 2) }).accuracy).toBe(1);
  });
});

describe("trust", () => {
  const random = createRandom(1);
  const problem = twoViews({ sizes: equalSizes(5, 30), latent: 6, features: [20, 15] });
  const noise = problem.target.map((row) => row.map(() => random.normal()));

  test.each([0, 1, 3])("a target of noise is not trusted at %d labels a class", (count) => {
    const known = reveal(problem.truth, count);
    const { trusted, doubt, rowsToLabel, confidence } = solve({ ...problem, target: noise }, known);
    expect([trusted, rowsToLabel.map((row) => known[row])]).toEqual([false, equalSizes(5, null)]);
    expect(doubt).toMatch(/only about \d+%/);
    expect(mean(confidence.filter((_, row) => known[row] === null))).toBeLessThan(0.5);
  });

  test("labelling the suggested rows settles classes that nothing else tells apart", () => {
    const truth = Array.from({ length: 90 }, (_, row) => row % 3);
    const rows = truth.map((c, row) =>
      [0, 1, 2].map(
        (axis) => 20 * Number(axis === c) + Math.sin((1 + ((axis + 3 - c) % 3)) * Math.floor(row / 3)),
      ),
    );
    const symmetric = { source: rows, target: rows, sourceLabels: truth, truth };
    const { trusted, rowsToLabel } = solve(symmetric);
    expect(trusted).toBe(false);
    const known = truth.map((label, row) => (rowsToLabel.includes(row) ? label : null));
    expect(solve(symmetric, known)).toMatchObject({ accuracy: 1, trusted: true, rowsToLabel: [] });
  });

  test("an unrelated source does no harm to labelled clusters", () => {
    const source = problem.source.map((row) => row.map(() => random.normal()));
    expect(solve({ ...problem, source }, reveal(problem.truth, 1)).accuracy).toBe(1);
  });
});
