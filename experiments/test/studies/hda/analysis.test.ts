import { describe, expect, test } from "vitest";
import { analyse as analyseHda } from "../../../src/studies/hda/analysis.ts";
import { paperAccuracy } from "../../../src/studies/hda/published.ts";
import { hdaRows, recordsOf, runOf } from "../../report/runs.ts";

describe("adaptation", () => {
  const analyse = (lists, accuracy) =>
    analyseHda(
      runOf(
        "hda",
        hdaRows(lists, (job) => ({ accuracy: accuracy(job) })),
      ),
    );

  test("the paper's own nine pairs give the mean row that it prints", () => {
    const pair = ["C", "A", "W"].flatMap((first) => ["C", "A", "W"].map((second) => `${first}-${second}`));
    const { overview, tables } = analyse(
      { dataset: ["paper"], pair },
      (job) => paperAccuracy(job, job.pair, "coot").mean,
    );
    expect(recordsOf(overview[0])[0]).toMatchObject({
      Mean: "89.47 ± 4.74",
      Paper: "89.47 ± 4.74",
      Verdict: "within",
    });
    expect(tables[0].number).toBe(1);
  });

  test("fewer pairs are compared with the paper's mean over those pairs", () => {
    const { comparisons } = analyse({ pair: ["A-W", "W-A"] }, ({ pair }) => (pair === "A-W" ? 92 : 80));
    expect(comparisons.map(({ name, paper, verdict }) => [name, paper.mean.toFixed(3), verdict])).toEqual([
      ["hda/decaf6/decaf-googlenet/nt3/A-W/coot", "92.060", "within"],
      ["hda/decaf6/decaf-googlenet/nt3/W-A/coot", "94.710", "worse"],
      ["hda/decaf6/decaf-googlenet/nt3/mean/coot", "93.385", "worse"],
    ]);
  });

  test.each([[{ dataset: ["simulated"] }], [{ pair: ["D-A"] }], [{ nt: [2] }]])(
    "%j is not compared with the paper",
    (lists) => {
      const { comparisons, overview, beyond } = analyse(
        { ...lists, method: ["coot", "coot-search"] },
        () => 90,
      );
      expect(comparisons).toEqual([]);
      expect(overview[0].header).not.toContain("Paper");
      expect(recordsOf(beyond[0])[0]["Paper's COOT"] ?? "–").toBe("–");
    },
  );

  test("the test pairs runs by their draw, whatever the order of the rows", () => {
    // A small, steady lead under a large spread: only the right pairing shows it.
    const rows = hdaRows({ method: ["knn", "coot"] }, ({ method, repeat }) => ({
      accuracy: 9 * repeat + (method === "coot" ? 1 + repeat / 10 : 0),
    }));
    const { overview } = analyseHda(runOf("hda", [...rows.slice(0, 10).reverse(), ...rows.slice(10)]));
    expect(recordsOf(overview[0]).map((line) => line["p vs COOT"])).toEqual([(2 / 2 ** 10).toFixed(3), "–"]);
  });

  test("the paper's features lead, and pairs with dslr are not pooled with its nine", () => {
    const { headline, overview } = analyse(
      { dataset: ["simulated", "paper"], pair: ["A-W", "D-A"] },
      ({ pair }) => (pair === "A-W" ? 92 : 50),
    );
    expect(headline.map((table) => recordsOf(table)[0])).toMatchObject([
      { COOT: "92.0 (92.1)" },
      { COOT: "50.0" },
      { COOT: "92.0" },
      { COOT: "50.0" },
    ]);
    expect(recordsOf(overview[0])[0].Verdict).toBe("within");
  });

  test("each printed value is compared once, and stands under ours in the paper's layout", () => {
    const { comparisons, tables } = analyse({ method: ["cca", "cca-index"] }, () => 50);
    expect(comparisons.map(({ method }) => method)).toEqual(["cca"]);
    expect(recordsOf(tables[0])[1]).toEqual({
      Domains: "A→W, paper",
      "CCA by class": "12.59 ± 2.92",
      "CCA by row": "–",
    });
  });

  test("grid settings are never pooled", () => {
    const { overview } = analyse({ setting: [null, "epsilon=5"] }, ({ setting }) => (setting ? 50 : 92));
    expect(recordsOf(overview[0]).map((line) => [line.Method, line["A-W"]])).toEqual([
      ["COOT", "92.00 ± 0.00"],
      ["COOT (epsilon=5)", "50.00 ± 0.00"],
    ]);
  });

  test("coot-search stays out of the reproduction", () => {
    const { beyond, summary, ...reproduction } = analyse({ method: ["coot", "coot-search"] }, () => 92);
    expect(JSON.stringify([reproduction, summary.overview])).not.toContain("search");
    expect(summary.beyond.header).toEqual(["Direction", "nt", "COOT", "coot-search"]);
    expect(recordsOf(beyond[0]).map((line) => line.Method)).toEqual(["COOT", "coot-search"]);
  });

  test("runs that stopped early are counted in the note", () => {
    const rows = hdaRows({}, ({ repeat }) => ({ accuracy: 90, converged: repeat > 1 }));
    expect(analyseHda(runOf("hda", rows)).overview[0].note).toContain("2 of 10 runs of coot");
  });

  test("an empty measure is an error, not a smaller sample", () => {
    expect(() => analyse({}, ({ repeat }) => (repeat === 3 ? null : 90))).toThrow("column accuracy");
  });
});
