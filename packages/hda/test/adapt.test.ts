import { coot, InputError } from "@coot/core";
import { describe, expect, test } from "vitest";
import { adapt } from "../src/index.ts";
import { accuracy, rescale, reveal, twoViews } from "./problems.ts";

const { source, target, sourceLabels, truth } = twoViews({
  sizes: [6, 10, 14, 18],
  latent: 8,
  features: [40, 30],
});
const targetLabels = reveal(truth, 2);

describe("adapt", () => {
  test("with the paper's options it is coot with the label prior, and nothing more", () => {
    const paper = { epsilon: { samples: 1 }, maxIterations: 100, absoluteTolerance: 1e-7 };
    const [x, y] = [source, target].map((rows) => rescale(rows, 0.1));
    const prior = sourceLabels.map((label) =>
      targetLabels.map((known) => (known === null || known === label ? 0 : 100)),
    );
    const expected = coot(x, y, { ...paper, prior: { samples: prior } });
    const result = adapt(x, y, { ...paper, sourceLabels, targetLabels, method: "coot", penalty: 100 });
    expect(result.history).toEqual(expected.history);
    expect(result.samples.toMatrix()).toEqual(expected.samples.toMatrix());
    expect(result.margin).toBeUndefined();
  });

  test("the paper's method is not trusted where it goes astray, and the default is right", () => {
    const shifted = target.map((row) => row.map((value, k) => value + 100 * k));
    const offset = source.map((row) => row.map((value, k) => value - 100 * k));
    const run = (method) => adapt(offset, shifted, { sourceLabels, targetLabels, method });
    const paper = run("coot");
    expect(accuracy(paper.labels, truth)).toBeLessThan(0.8);
    expect(paper).toMatchObject({ trusted: false, doubt: expect.stringContaining("default method") });
    expect(run(undefined)).toMatchObject({
      method: "default",
      labels: truth,
      trusted: true,
      status: "converged",
    });
  });

  test.each([{ tolerance: 0.5 }, { absoluteTolerance: 1e9 }])("%o stops sooner", (option) => {
    const sweeps = (more) =>
      adapt(source, target, { sourceLabels, targetLabels, method: "coot", ...more }).iterations;
    expect(sweeps(option)).toBeLessThan(sweeps({}));
  });

  test("returns labels of the kind it was given", () => {
    const name = (label) => ["", "__proto__", "null", "0"][label];
    expect(adapt(source, target, { sourceLabels: sourceLabels.map(name) }).labels).toEqual(truth.map(name));
    expect(adapt(source, target, { sourceLabels: Int32Array.from(sourceLabels) }).labels).toEqual(truth);
  });

  describe.each([undefined, "coot", "coot-search"])("%s", (method) => {
    const run = (x, y, more = {}) => adapt(x, y, { sourceLabels, targetLabels, method, ...more });

    test.each([
      [1e-4, 1e-4, 0],
      [1e6, 1e6, 0],
      [1e70, 1e70, 0],
      [1e-70, 1e-70, 0],
      [1e3, 1e-3, 0],
      [1, 1, 1e6],
    ])("source times %d, target times %d, plus %d: the same labels", (first, second, offset) => {
      const result = run(rescale(source, first, offset), rescale(target, second, offset));
      expect([result.labels, result.status]).toEqual([run(source, target).labels, "converged"]);
      expect(accuracy(result.labels, truth)).toBeGreaterThan(0.7);
      expect(result.confidence).toEqual(
        run(source, target).confidence.map((share) => expect.closeTo(share, 2)),
      );
    });

    test("a labelled row keeps even a label that the data contradict", () => {
      const row = targetLabels.indexOf(null);
      const wrong = (truth[row] + 1) % 4;
      const { labels, confidence } = run(source, target, { targetLabels: targetLabels.with(row, wrong) });
      expect([labels[row], confidence[row]]).toEqual([wrong, 1]);
    });

    test.each([
      { epsilon: { samples: 3 } },
      { epsilon: { features: 3 } },
      { penalty: 0 },
      { maxIterations: 1 },
      { onIteration: () => false },
    ])("%o takes effect", (option) => {
      expect(run(source, target, option).history).not.toEqual(run(source, target).history);
    });

    test("a stopped solve says so", () => {
      expect(run(source, target, { maxIterations: 1 }).status).toMatchObject({ reason: "max-iterations" });
    });
  });

  test("estimated proportions free the target from the source's", () => {
    const skewed = twoViews({ sizes: [30, 10, 10], targetSizes: [8, 10, 40], latent: 8, features: [40, 30] });
    const score = (proportions) => {
      const options = {
        sourceLabels: skewed.sourceLabels,
        targetLabels: reveal(skewed.truth, 3),
        method: "coot",
        proportions,
      };
      return accuracy(adapt(skewed.source, skewed.target, options).labels, skewed.truth);
    };
    expect(score("estimated")).toBeGreaterThan(0.95);
    expect(score("source")).toBeLessThan(0.8);
  });

  test.each([
    [{ sourceLabels: undefined }, /sourceLabels must be an array/],
    [{ sourceLabels: [0] }, /sourceLabels must hold 48 labels/],
    [{ sourceLabels: sourceLabels.map(() => null) }, /sourceLabels labels no row/],
    [{ regress: "yes" }, /regress must be true or false/],
    [{ sourceLabels: sourceLabels.with(3, Number.NaN) }, /sourceLabels has NaN at index 3/],
    [{ targetLabels: targetLabels.with(5, "1") }, /targetLabels has "1" at index 5/],
    [{ method: "search" }, /method must be one of/],
    [{ proportions: "equal" }, /proportions must be one of/],
    [{ penalty: -1 }, /penalty/],
    [{ epsilon: { sample: 1 } }, /unknown key "sample"/],
    [{ seed: 0.5 }, /seed/],
    [{ truth }, /unknown key "truth"/],
  ])("refuses bad options (%#)", (options, message) => {
    const call = () => adapt(source, target, { sourceLabels, ...options });
    expect(call).toThrow(InputError);
    expect(call).toThrow(message);
  });

  test.each([1e200, 1e-200])("refuses entries of size %d, whose squares are lost", (factor) => {
    expect(() => adapt(source, rescale(target, factor), { sourceLabels })).toThrow(/largest entry of target/);
  });

  test("with over 100 classes, each needs a labelled row, but for the paper's method", () => {
    const names = Array.from({ length: 101 }, (_, row) => row);
    const rows = names.map((row) => [row]);
    expect(() => adapt(rows, rows, { sourceLabels: names })).toThrow(/101 classes.*regress/);
    expect(adapt(rows, rows, { sourceLabels: names, method: "coot" }).trusted).toBe(false);
    const twice = [...rows, ...rows.map(([value]) => [value + 0.01])];
    const targetLabels = [...names, ...names.map(() => null)];
    expect(
      accuracy(adapt(rows, twice, { sourceLabels: names, targetLabels }).labels, [...names, ...names]),
    ).toBeGreaterThan(0.9);
  });

  test("names the side, row and column of a NaN", () => {
    const broken = target.with(2, target[2].with(5, Number.NaN));
    expect(() => adapt(source, broken, { sourceLabels })).toThrow(/target has NaN at row 2, column 5/);
  });
});
