import { expect, test } from "vitest";
import { analyseMargin } from "../../src/results/margin.ts";
import { targetTable } from "../../src/results/targets.ts";
import { coclusterRows, hdaRows, recordsOf } from "../report/runs.ts";

function results(rows) {
  return targetTable((name) => rows[name] ?? [])
    .groups.flat()
    .map(([, measured, , target, , aim]) => [measured, target, aim]);
}

test("each target is met or missed by the rows", () => {
  const hda = hdaRows({ nt: [0, 1], method: ["coot", "coot-search"] }, ({ nt, method }) =>
    method === "coot" ? { accuracy: nt ? 85 : 10 } : { accuracy: nt ? 84.5 : 80, seconds: 2.5 },
  );
  // One bad data set misses the target, though the mean over both would meet it.
  const cocluster = coclusterRows({ dataset: ["D1", "D4"], method: ["coot-free"] }, ({ dataset }) => ({
    cce: dataset === "D4" ? 0.008 : 0,
  }));
  const text = [
    { dataset: "cstr", method: "coot-free", nmi: 0.81, seconds: 9 },
    { dataset: "classic3", method: "coot-free", nmi: 0.93, seconds: 1 },
    { dataset: "classic3", method: "coot", nmi: 0.99, seconds: 9 },
  ];
  expect(results({ hda, cocluster, text })).toEqual([
    ["80.00", "met", "MISSED"],
    ["2.50", "met", "–"],
    ["-0.50", "MISSED", "–"],
    ["0.0080", "MISSED", "–"],
    ["0.8100", "met", "met"],
    ["0.9300", "MISSED", "MISSED"],
    ["1.00", "met", "–"],
  ]);
});

test("no target is met without rows", () => {
  expect(new Set(results({}).map(([, target]) => target))).toEqual(new Set(["not run"]));
});

test("the margin's table takes each unlabelled run of the search once", () => {
  const rows = hdaRows({ nt: [0, 1], method: ["coot", "coot-search"] }, ({ nt, repeat }) => ({
    margin: repeat / 9,
    accuracy: nt ? 0 : 10 * repeat,
  }));
  const lines = recordsOf(analyseMargin(rows).beyond[0]).map(({ All }) => All);
  expect(lines).toEqual([
    "0.0 (1)",
    "15.0 ± 5.0 (2)",
    "35.0 ± 5.0 (2)",
    "55.0 ± 5.0 (2)",
    "80.0 ± 8.2 (3)",
    "1.00",
  ]);
});
