import { InputError } from "@coot/core";
import { expect, test } from "vitest";
import { adapt } from "../src/index.ts";
import { accuracy, reveal, sharedColumns } from "./problems.ts";

const { source, target, sourceLabels, truth, columnNames } = sharedColumns([30, 30, 30, 30], [30, 10, 0, 40]);
const pairs = Array.from({ length: 12 }, (_, column) => [column, column]);

test("columns of the same name, in any letter case, name classes that no geometry could", () => {
  const result = adapt(source, target, { sourceLabels, columnNames });
  expect(result).toMatchObject({ labels: truth, links: pairs, absentClasses: [2], trusted: true });
  expect(result.classShares.find(({ label }) => label === 3).share).toBeCloseTo(0.5, 1);
  expect(result.heldOut.links.right).toBeGreaterThan(6);
  expect(adapt(source, target, { sourceLabels, featurePairs: pairs }).labels).toEqual(truth);
});

test("known labels are held out and counted", () => {
  const { heldOut } = adapt(source, target, { sourceLabels, columnNames, targetLabels: reveal(truth, 2) });
  expect(heldOut.labels).toEqual({ right: 6, count: 6 });
});

test("the rows of a class that the source lacks are unmatched", () => {
  const problem = sharedColumns([30, 30, 30, 0], [30, 30, 30, 30]);
  const { unmatched, confidence } = adapt(problem.source, problem.target, {
    sourceLabels: problem.sourceLabels,
    columnNames,
  });
  expect(unmatched.length).toBeGreaterThan(24);
  expect(
    accuracy(
      unmatched.map((row) => problem.truth[row]),
      unmatched.map(() => 3),
    ),
  ).toBeGreaterThan(0.9);
  expect(Math.max(...unmatched.map((row) => confidence[row]))).toBe(0);
});

test("the other methods use no links, and refuse stated ones", () => {
  expect(adapt(source, target, { sourceLabels, columnNames, method: "coot" }).links).toEqual([]);
  expect(() => adapt(source, target, { sourceLabels, featurePairs: pairs, method: "coot" })).toThrow(
    InputError,
  );
});

test("without links, anchors name the classes", () => {
  const anchors = [0, 1, 3].map((label) => [sourceLabels.indexOf(label), truth.indexOf(label)]);
  expect(adapt(source, target, { sourceLabels, anchors })).toMatchObject({ labels: truth, links: [] });
});

test("one shared column, which cannot be checked, gives way to the known labels", () => {
  const result = adapt(source, target, {
    sourceLabels,
    featurePairs: [[0, 0]],
    targetLabels: reveal(truth, 1),
  });
  expect(result).toMatchObject({ labels: truth, links: [], trusted: true });
});
