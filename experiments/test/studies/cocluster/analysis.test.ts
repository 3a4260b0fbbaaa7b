import { expect, test } from "vitest";
import { analyse } from "../../../src/studies/cocluster/analysis.ts";
import { coclusterRows, recordsOf, runOf } from "../../report/runs.ts";

test("co-clustering counts failures, judges COOT by both measures, and says where K-means wins", () => {
  const rows = coclusterRows({ method: ["kmeans", "nmf", "coot", "coot-free"] }, ({ method, repeat }) => ({
    cce: method === "coot" ? 0.2 : 0,
    purityCce: 0.068,
    found: method !== "nmf" || repeat > 2,
  }));
  const [table] = analyse(runOf("cocluster", rows)).overview;
  expect(recordsOf(table).map(({ Method, Verdict, Failed }) => [Method, Verdict, Failed])).toEqual([
    ["K-means", "better", "0 of 10"],
    ["NMF", "–", "3 of 10"],
    ["COOT", "worse", "0 of 10"],
    ["COOT, by purity", "within", "0 of 10"],
  ]);
  expect(table.note).toMatch(/K-means beats COOT.* on D4\./);
});
