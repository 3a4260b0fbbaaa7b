import { describe, expect, test } from "vitest";
import { adapt } from "../src/index.ts";
import { accuracy, reveal, sharedColumns, twoViews } from "./problems.ts";

const shape = { latent: 5, features: [12, 20] };
const { source, target, sourceLabels, truth } = twoViews({ ...shape, sizes: [20, 30, 40] });
const rowsOf = (labels, label) => labels.flatMap((each, row) => (each === label ? [row] : []));

describe("what is held out", () => {
  test("labels and anchors are counted apart, and a class's only label stays", () => {
    const targetLabels = reveal(truth, 3).map((label) => (label === 2 ? null : label));
    const anchors = (count) =>
      rowsOf(truth, 2)
        .slice(0, count)
        .map((row) => [sourceLabels.indexOf(2), row]);
    const heldOut = (count) =>
      adapt(source, target, { sourceLabels, targetLabels, anchors: anchors(count) }).heldOut;
    expect(heldOut(2)).toEqual({ labels: { right: 6, count: 6 }, anchors: { right: 2, count: 2 } });
    expect(heldOut(1).anchors).toBeUndefined();
  });

  test("anchors that pair unrelated rows are not trusted", () => {
    const anchors = Array.from({ length: 24 }, (_, row) => [row, row]);
    expect(adapt(source, target, { sourceLabels, anchors })).toMatchObject({
      trusted: false,
      doubt: expect.stringContaining("held out"),
    });
  });
});

test("two namings that fit equally well are told", () => {
  const rows = Array.from({ length: 40 }, (_, row) => [(row % 2 === 0 ? 1 : -1) * (10 + Math.sin(row >> 1))]);
  const { trusted, tiedClasses } = adapt(
    rows,
    rows.map(([x]) => [x, -x]),
    { sourceLabels: rows.map((_, row) => row % 2) },
  );
  expect([trusted, tiedClasses]).toEqual([false, [0, 1]]);
});

describe.each([0, 2])("at %d labels a class", (count) => {
  test("a class that the source lacks is unmatched", () => {
    const problem = twoViews({ ...shape, sizes: [20, 30, 40, 50, 60, 30] });
    const kept = [...problem.source.keys()].filter((row) => problem.sourceLabels[row] !== 5);
    const { labels, unmatched, classShares } = adapt(
      kept.map((row) => problem.source[row]),
      problem.target,
      {
        sourceLabels: kept.map((row) => problem.sourceLabels[row]),
        targetLabels: reveal(problem.truth, count).map((label) => (label === 5 ? null : label)),
      },
    );
    expect(unmatched).toEqual(rowsOf(problem.truth, 5));
    expect(accuracy(labels, problem.truth)).toBe(200 / 230);
    expect(classShares.find(({ label }) => label === 4).share).toBeCloseTo(0.3, 9);
  });

  test("wild rows and constant columns are named, and change nothing else", () => {
    const targetLabels = reveal(truth, count);
    const spoil = (rows) => [...rows, rows[0].map(() => -9999)].map((row) => [...row, 7]);
    const result = adapt(spoil(source), spoil(target), {
      sourceLabels: [...sourceLabels, 0],
      targetLabels: [...targetLabels, null],
    });
    expect(result).toMatchObject({
      wildRows: { source: [90], target: [90] },
      constantColumns: { source: [12], target: [20] },
      unmatched: [90],
      confidence: [...adapt(source, target, { sourceLabels, targetLabels }).confidence, 0],
    });
    expect([result.samples.rows, result.features.columns]).toEqual([91, 21]);
  });
});

test("a class of five rows among hundreds is kept", () => {
  const problem = twoViews({ ...shape, sizes: [30, 30, 30], targetSizes: [150, 5, 150] });
  const { labels } = adapt(problem.source, problem.target, {
    sourceLabels: problem.sourceLabels,
    targetLabels: reveal(problem.truth, 1),
  });
  expect(labels).toEqual(problem.truth);
});

describe("measurements", () => {
  const problem = sharedColumns([30, 30, 30, 30], [30, 30, 30, 30]);
  const options = { sourceLabels: problem.sourceLabels, regress: true };
  const error = (values) => Math.max(...problem.truth.map((value, row) => Math.abs(values[row] - value)));

  test("links carry them across without a labelled row", () => {
    const result = adapt(problem.source, problem.target, { ...options, columnNames: problem.columnNames });
    expect([result.links.length, result.trusted]).toEqual([12, true]);
    expect(error(result.values)).toBeLessThan(0.5);
  });

  test("a wild row leaves the others as they were", () => {
    const targetLabels = reveal(problem.truth, 3);
    const spoiled = adapt(problem.source, [...problem.target, problem.target[0].map(() => -9999)], {
      ...options,
      targetLabels: [...targetLabels, null],
    });
    expect(spoiled.values.slice(0, -1)).toEqual(
      adapt(problem.source, problem.target, { ...options, targetLabels }).values,
    );
    expect(spoiled.unmatched).toEqual([120]);
  });
});
