// Problems with made-up values on which a confident answer would be wrong.
import { cpSync, readFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { coot, exampleFolder, save } from "../harness.ts";

exampleFolder();
beforeAll(() => cpSync(new URL("trust", import.meta.url), ".", { recursive: true }));

const linesOf = (file) => readFileSync(file, "utf8").trim().split("\n");

async function run(name, flags = "") {
  const { stdout, stderr } = await coot(
    `adapt ${name}-source.csv ${name}-target.csv --source-labels ${name}-source-labels.csv --json ${flags}`.trim(),
  );
  return { ...JSON.parse(stdout), stderr };
}

test("clusters that the known labels contradict are not trusted", async () => {
  const { trusted, confidence, heldOut, stderr } = await run(
    "noise",
    "--target-labels noise-target-labels.csv",
  );
  const predicted = confidence.filter((_, row) => linesOf("noise-target-labels.csv")[row] === "?");
  expect(trusted).toBe(false);
  expect(Math.abs(predicted.reduce((a, b) => a + b) / predicted.length - 0.5)).toBeLessThan(0.15);
  expect(heldOut.labels.count).toBe(20);
  expect(stderr).toContain(`only ${heldOut.labels.right} of 20 known labels were predicted rightly`);
});

test("a misspelt label is named, and two classes that nothing tells apart are not trusted", async () => {
  const { trusted, labels, singleRowClasses, stderr } = await run("typo");
  expect([trusted, singleRowClasses, labels.includes("C1")]).toEqual([false, ["C1"], false]);
  expect(stderr).toMatch(/"C1" has only one row .* misspelling of "c1"/);
});

test("a wild row is named, and the others are labelled as if it were absent", async () => {
  const result = await run("outlier", "--target-labels outlier-target-labels.csv");
  expect(result).toMatchObject({ unmatched: [50], wildRows: { source: [], target: [50] }, trusted: true });
  expect(result.stderr).toContain("1 row (51 counting from 1");
  const without = (list) => list.toSpliced(50, 1);
  expect(without(result.labels)).toEqual(without(linesOf("outlier-truth.csv")));
  save(
    Object.fromEntries(
      ["outlier-target.csv", "outlier-target-labels.csv"].map((file) => [file, without(linesOf(file))]),
    ),
  );
  expect((await run("outlier", "--target-labels outlier-target-labels.csv")).confidence).toEqual(
    without(result.confidence),
  );
});

test("--batch-column takes the offset of each batch away", async () => {
  const truth = linesOf("outlier-truth.csv").slice(0, 50);
  const rows = linesOf("outlier-target.csv")
    .slice(0, 50)
    .map((line, row) => [
      ...line.split(",").map((cell) => Number(cell) + 30 * ((row >> 2) % 2)),
      `day${(row >> 2) % 2}`,
    ]);
  save({
    "days.csv": [[...rows[0].slice(1).map((_, j) => `m${j}`), "day"], ...rows].map((row) => row.join()),
    "days.txt": truth.map((label, row) => (truth.indexOf(label) === row ? label : "?")),
  });
  const { stdout } = await coot(
    "adapt outlier-source.csv days.csv --source-labels outlier-source-labels.csv --target-labels days.txt --batch-column day --json",
  );
  expect(JSON.parse(stdout).labels).toEqual(truth);
});
