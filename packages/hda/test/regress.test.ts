import { createRandom } from "@coot/core/internal/random";
import { describe, expect, test } from "vitest";
import { adapt } from "../src/index.ts";
import { mean } from "./problems.ts";

const random = createRandom(1);

/** Rows along a curve, and the measurement that places each on it. */
function trajectory(rows, columns) {
  const waves = Array.from({ length: columns }, () => [3 * random.normal(), 6 * random.uniform()]);
  const times = Array.from({ length: rows }, () => random.uniform());
  const table = times.map((time) =>
    waves.map(([rate, phase]) => Math.sin(rate * time + phase) + 0.05 * random.normal()),
  );
  return { table, values: times.map((time) => 100 + 40 * time ** 2) };
}

const [source, target] = [trajectory(150, 8), trajectory(120, 15)];
const first = (count, values) => values.map((value, row) => (row < count ? value : null));
const run = (table, options) =>
  adapt(source.table, table, {
    sourceLabels: source.values,
    targetLabels: first(10, target.values),
    regress: true,
    ...options,
  });

function explained(values) {
  const squares = (guess) => mean(target.values.map((value, row) => (value - guess(row)) ** 2));
  return 1 - squares((row) => values[row]) / squares(() => mean(target.values));
}

describe("regress", () => {
  test("carries a measurement across from ten labelled rows, which keep theirs", () => {
    const { values, trusted, samples } = run(target.table);
    expect(explained(values)).toBeGreaterThan(0.95);
    expect([values.slice(0, 10), trusted, samples.columns]).toEqual([target.values.slice(0, 10), true, 120]);
  });

  test("takes a source that is mostly unlabelled", () => {
    expect(explained(run(target.table, { sourceLabels: first(20, source.values) }).values)).toBeGreaterThan(
      0.9,
    );
  });

  test("does not force the source's distribution on a target of another", () => {
    const { values } = run(target.table, { sourceLabels: source.values.map((value) => 2 * value - 90) });
    expect(explained(values)).toBeGreaterThan(0.9);
  });

  test("without labels, follows features that correspond, and is not trusted", () => {
    const options = { sourceLabels: target.values, regress: true };
    const copy = target.table.map((row) => row.toReversed().map((value) => value + 0.05 * random.normal()));
    const { values, trusted, doubt } = adapt(target.table, copy, options);
    expect(explained(values)).toBeGreaterThan(0.7);
    expect([trusted, doubt]).toEqual([false, expect.stringContaining("cannot be checked")]);
  });

  test("does not trust a target of noise", () => {
    const { trusted, confidence, rowsToLabel } = run(
      target.table.map((row) => row.map(() => random.normal())),
    );
    expect([trusted, rowsToLabel.length > 0]).toEqual([false, true]);
    expect(mean(confidence.slice(10))).toBeLessThan(0.5);
  });

  test("with the paper's method, averages each row's partners in the plan", () => {
    const { values, samples } = run(target.table, { method: "coot" });
    const projected = samples.transpose().project(source.values.map((value) => [value]));
    expect(values.slice(10)).toEqual([...projected.data].slice(10));
  });

  test("a constant measurement stays", () => {
    const { values } = run(target.table, {
      sourceLabels: source.values.map(() => 7),
      targetLabels: undefined,
    });
    expect(new Set(values)).toEqual(new Set([7]));
  });

  test("refuses a label that is no number", () => {
    expect(() => run(target.table, { sourceLabels: source.values.with(4, "high") })).toThrow(
      /"high" at index 4/,
    );
  });
});

test("20 distinct decimals are not taken for classes, unless that is asked for", () => {
  const [rows, sourceLabels] = [source.table.slice(0, 20), source.values.slice(0, 20)];
  expect(() => adapt(rows, rows, { sourceLabels })).toThrow(/20 different numbers.*regress/);
  expect(sourceLabels).toEqual(
    expect.arrayContaining(adapt(rows, rows, { sourceLabels, regress: false }).labels),
  );
});
