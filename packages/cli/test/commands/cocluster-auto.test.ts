import { readFileSync } from "node:fs";
import { createRandom } from "@coot/core/internal/random";
import { expect, test } from "vitest";
import { cells, coot, exampleFolder, json, refusal, save } from "../harness.ts";

exampleFolder();

const random = createRandom(1);
const table = (rows, columns, entry) =>
  Array.from({ length: rows }, (_, i) => Array.from({ length: columns }, (_, j) => entry(i, j)));

test("auto is the default, finds the example's three genres, and shows its evidence", async () => {
  const { summary, evidence } = await json("cocluster examples/ratings.csv --out auto");
  expect([summary.length, summary[0].length]).toEqual([3, 3]);
  expect(evidence.rows.candidates).toContainEqual({ clusters: 3, score: 0 });
  expect(readFileSync("auto/report.html", "utf8")).toContain("ICL by number of column clusters");
  const given = await json("cocluster examples/ratings.csv --rows 2 --columns auto");
  expect([given.summary.length, Object.keys(given.evidence)]).toEqual([2, ["columns"]]);
});

test("a table without structure gets one cluster, and a warning", async () => {
  save({ "noise.csv": table(30, 20, () => random.normal()) });
  expect((await coot("cocluster noise.csv --rows auto --columns auto")).stderr).toMatch(
    /warning: found no evidence of row clusters.*\n.*no evidence of column clusters/,
  );
});

test("a number of clusters is a whole number or auto", async () => {
  expect(await refusal("cocluster examples/ratings.csv --rows many")).toContain("at least 1, or auto");
});

test("the note gives the reason for the KL loss, and --search is obeyed", async () => {
  save({
    "counts.csv": table(30, 20, (i, j) =>
      Math.floor((1 + i) * random.uniform() * (i % 2 === j % 2 ? 1 : 0.1)),
    ),
  });
  const command = "cocluster counts.csv --rows 2 --columns 2";
  expect((await coot(command)).stderr).toContain("looks like counts with uneven totals: using the kl loss");
  expect((await coot(`${command} --search spectral`)).stdout).toContain("spectral search");
  expect(await refusal(`${command} --search spectral --loss squared`)).toContain(
    '--search "spectral" needs the "kl" loss',
  );
});

test("labels line up with the file when rows are dropped", async () => {
  save({ "gaps.csv": ["9,1", "NA,2", "1,5", "8,1"] });
  const { rowLabels } = await json("cocluster gaps.csv --rows 2 --columns 2 --missing drop-rows --out gaps");
  expect(rowLabels).toEqual([0, null, 1, 0]);
  expect(cells("gaps/row-labels.csv").map(([, label]) => label)).toEqual(["cluster", "0", "?", "1", "0"]);
});
