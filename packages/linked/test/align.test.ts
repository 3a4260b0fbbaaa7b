import { argmax, denseToSparse, rowOf, sum, tabulate } from "@coot/core/internal/matrix";
import { range } from "@coot/geometry/internal";
import { describe, expect, test } from "vitest";
import { planted } from "./problems.ts";

const EVEN = [40, 40, 40, 40];
const mean = (values) => sum(values) / values.length;

test("labels the target from the plan, whatever the units of its columns", () => {
  const { x, run, changed } = planted(1, EVEN, EVEN);
  const result = run({ tables: changed((value, _, k) => (1 + k) * value + 50 * k - 99) });
  expect(result).toMatchObject({ right: 1, trusted: true, contradicted: [], unmatched: { x: [], y: [] } });
  const members = tabulate(160, 4, (row, c) => Number(x.labels[row] === c));
  const carried = result.samples.transpose().multiply(members);
  expect(range(160).map((row) => argmax(rowOf(carried, row)))).toEqual(result.labels);
  expect(sum(result.samples.rowSums())).toBeCloseTo(1, 12);
  expect(result.features.matches().slice(0, 16)).toEqual(range(16));
});

test("the feature step brings in the columns that are not linked", () => {
  const scores = [true, false].map((featureStep) =>
    mean(
      range(5).map(
        (seed) => planted(seed, [30, 30, 30, 30, 30], [30, 30, 30, 30, 30], 3, 12).run({ featureStep }).right,
      ),
    ),
  );
  expect(scores[0]).toBeGreaterThan(scores[1] + 0.02);
});

describe("populations that differ", () => {
  test.each([
    ["one class", [0, 0, 90, 0]],
    ["two classes", [60, 0, 0, 30]],
    ["a rare class", [100, 60, 5, 80]],
  ])("a target of %s gets its shares, to within a row", (_, sizes) => {
    const { right, trusted, shares, absentClasses, unmatched } = planted(2, EVEN, sizes).run();
    expect(right).toBeGreaterThan(0.98);
    expect(trusted).toBe(true);
    for (const [c, size] of sizes.entries())
      expect(Math.abs(shares[c] * sum(sizes) - size)).toBeLessThan(1.5);
    expect(absentClasses).toEqual(range(4).filter((c) => shares[c] === 0));
    expect(unmatched.x).toHaveLength(40 * absentClasses.length);
  });

  test("a class that the source lacks is unmatched, and gets no mass or confidence", () => {
    const result = planted(3, [50, 50, 50, 0], EVEN).run();
    expect(result.unmatched.y).toEqual(range(40).map((row) => 120 + row));
    expect(result.right).toBe(0.75);
    expect(sum(result.confidence.slice(120)) + sum(result.samples.columnSums().slice(120))).toBe(0);
  });

  test("known batches are rescaled one by one", () => {
    const { run, changed, random } = planted(4, EVEN, [60, 60, 60, 60]);
    const shifts = range(32).map(() => 4 * random.normal());
    const tables = changed((value, row, k) => value + (row % 2) * shifts[k]);
    expect(run({ tables }).right).toBeLessThan(0.9);
    const result = run({ tables, batches: { x: undefined, y: range(240).map((row) => row % 2) } });
    expect(result).toMatchObject({ right: 1, trusted: true, unmatched: { y: [] } });
  });
});

describe("links that the data contradict", () => {
  const sizes = range(7).map(() => 30);
  const { run, changed, random } = planted(5, sizes, sizes, 40);

  test("are all refused if the names are scrambled", () => {
    const links = random.permutation(40).map((column, k) => [k, column]);
    const result = run({ links });
    expect(result).toMatchObject({ links: [], contradicted: links });
    expect(result.alignment).toBeUndefined();
  });

  test("are named one by one if the others hold", () => {
    const result = run({ tables: changed((value, _, k) => (k === 3 || k === 8 ? -value : value)) });
    expect(result.contradicted.map(([column]) => column)).toEqual([3, 8]);
    expect(result.links).toHaveLength(38);
    expect(result).toMatchObject({ right: 1, trusted: true });
  });

  test("are turned round if they all fall as their partners rise", () => {
    expect(run({ tables: changed((value) => -value) })).toMatchObject({ opposed: true, right: 1 });
  });
});

describe("known rows", () => {
  const { y, run } = planted(6, EVEN, EVEN);

  test("are held out and predicted", () => {
    const known = y.labels.map((label, row) => (row % 8 === 0 ? label : -1));
    const anchors = [1, 41, 81].map((row) => [row, row]);
    const { heldOut } = run({ anchors, classes: { x: y.labels, y: known } });
    expect(heldOut).toMatchObject({ labels: { right: 20, count: 20 }, anchors: { right: 3, count: 3 } });
  });

  test("keep their class, and cap the confidence if the links contradict half of them", () => {
    const known = y.labels.map((label, row) => (row % 8 > 0 ? -1 : row % 16 === 0 ? label : (label + 1) % 4));
    const result = run({ classes: { x: y.labels, y: known } });
    expect(result).toMatchObject({ trusted: false, heldOut: { labels: { right: 10, count: 20 } } });
    expect(result.doubt).toContain("10 of the 20");
    expect(result.labels.filter((_, row) => known[row] >= 0)).toEqual(known.filter((label) => label >= 0));
    expect(mean(result.confidence.filter((_, row) => known[row] < 0))).toBeLessThan(0.55);
  });
});

test("a target of noise is not trusted", () => {
  for (const seed of range(5)) {
    const { run, changed, random } = planted(seed, EVEN, EVEN);
    expect(run({ tables: changed(() => random.normal()) }).trusted ?? false).toBe(false);
  }
});

test("a wild row is named and unmatched, and a constant column is passed over", () => {
  const { run, changed } = planted(7, EVEN, EVEN);
  const result = run({ tables: changed((value, row, k) => (row === 50 ? -9999 : k === 20 ? 3 : value)) });
  expect(result).toMatchObject({ wild: { x: [], y: [50] }, unmatched: { y: [50] }, trusted: true });
  expect(result.right).toBeGreaterThanOrEqual(159 / 160);
});

test("the storage of a table changes nothing", () => {
  const { x, y, run } = planted(8, EVEN, EVEN);
  expect(run({ tables: { x: denseToSparse(x.table), y: denseToSparse(y.table) } }).confidence).toEqual(
    run().confidence,
  );
});

test("a large target is solved on a sample, and every row is labelled", () => {
  const result = planted(9, EVEN, [2000, 1500, 1000, 100]).run();
  expect(result.right).toBeGreaterThan(0.995);
  expect(result.embedding.y.rows).toBe(4600);
});
