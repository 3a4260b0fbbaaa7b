import { expect, test } from "vitest";
import { analyse } from "../../../src/studies/cocluster/analysis.ts";
import { coclusterRows, recordsOf, runOf } from "../../report/runs.ts";

const rows = coclusterRows(
  { noise: ["paper", "documented"], method: ["kmeans", "nmf", "coot", "coot-free"] },
  ({ method, repeat }) => ({
    cce: method === "coot" ? 0.2 : 0,
    purityCce: 0.068,
    found: method !== "nmf" || repeat > 2,
  }),
);
const { overview, comparisons, claims } = analyse(runOf("cocluster", rows));

test("co-clustering counts failures, shows the paper's values, and says where K-means wins", () => {
  expect(recordsOf(overview[0]).map(({ Method, Paper, Failed }) => [Method, Paper, Failed])).toEqual([
    ["K-means", "0.126 ± 0.038", "0 of 10"],
    ["NMF", "–", "3 of 10"],
    ["COOT", "0.068 ± 0.040", "0 of 10"],
    ["COOT, by purity", "0.068 ± 0.040", "0 of 10"],
  ]);
  expect(overview[0].note).toMatch(/K-means beats COOT.* on D4\./);
  expect(claims.map(({ verdict }) => verdict)).toEqual(["reproduced", "not reproduced", "could not be run"]);
});

test("each printed value is judged once, at the noise and by the measure that gave it", () => {
  expect(comparisons.map(({ name, verdict }) => [name, verdict])).toEqual([
    ["cocluster/paper/D4/coot/purityCce", "within"],
    ["cocluster/documented/D4/kmeans/cce", "better"],
  ]);
});
