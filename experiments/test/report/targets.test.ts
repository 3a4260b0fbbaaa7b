import { expect, test } from "vitest";
import { targetTable } from "../../src/report/targets.ts";
import { expectations as cocluster } from "../../src/studies/cocluster/expectations.ts";
import { coclusterRows } from "./runs.ts";

const results = (targets) =>
  targetTable(targets)
    .groups.flat()
    .map(([, measured, , target, , aim]) => [measured, target, aim]);

test("a target and its aim are each met, missed or not run", () => {
  const target = { name: "score", bound: "at least", required: 75, aim: 90, decimals: 1 };
  expect(results([74, 75, 90, undefined].map((measured) => ({ ...target, measured })))).toEqual([
    ["74.0", "MISSED", "MISSED"],
    ["75.0", "met", "MISSED"],
    ["90.0", "met", "met"],
    ["–", "not run", "not run"],
  ]);
});

test("one bad data set misses coot-free's target, though the mean over both would meet it", () => {
  const rows = coclusterRows({ dataset: ["D1", "D4"], method: ["coot-free"] }, ({ dataset }) => ({
    cce: dataset === "D4" ? 0.008 : 0,
  }));
  expect(results(cocluster.targets(rows))).toEqual([["0.0080", "MISSED", "–"]]);
});
