import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { cells, coot, exampleFolder, json, refusal, save } from "../harness.ts";

exampleFolder();

const EXAMPLE = "integrate examples/cells-rna.csv examples/cells-protein.csv";

test("the example gives the planted classes, features and unmatched population, in every output", async () => {
  const known = "--x-labels examples/cells-types.csv --anchors examples/cells-anchors.csv";
  const result = await json(`${EXAMPLE} ${known} --out out`);
  expect(result).toMatchObject({
    trusted: true,
    preparation: { x: { kind: "counts" }, y: { kind: "measurements" } },
  });
  expect([result.xEmbedding.length, result.yEmbedding.length]).toEqual([300, 260]);
  const types = cells("examples/cells-types.csv").map(([, type]) => type);
  expect(result.labels.slice(0, 20)).toEqual(types.slice(1, 21));
  // Platelets were drawn for 2 in 19 of the other 240.
  expect(result.unmatched.y.length).toBeGreaterThan(15);
  expect(result.unmatched.y.length).toBeLessThan(40);
  expect(result.unmatched.y.map((row) => result.labels[row])).toEqual(result.unmatched.y.map(() => null));
  expect(
    result.featureMatches.slice(0, 12).filter((protein, gene) => protein === gene).length,
  ).toBeGreaterThan(8);

  const embedding = cells("out/y-embedding.csv");
  expect(embedding[3]).toEqual(["event_3", ...result.yEmbedding[2].map(String)]);
  expect(cells("out/labels.csv").filter((line) => line[3] === "no")).toHaveLength(result.unmatched.y.length);
  const report = readFileSync("out/report.html", "utf8");
  for (const text of ["By table", "cells-protein.csv by class", "Feature plan"])
    expect(report).toContain(text);
  expect(report).not.toContain("ambiguous");
});

describe("on small tables", () => {
  const rows = (count, cellsOf) => Array.from({ length: count }, (_, i) => cellsOf(i).join(","));
  const group = (i, k) => 6 * Number(i % 3 === k) + Math.sin(i * (k + 1));
  const ANCHORED = "integrate a.csv b.csv --anchors pairs.txt";

  beforeAll(() =>
    save({
      "a.csv": [
        "id,p,q,r,kind",
        ...rows(24, (i) => [`a ${i + 1}`, group(i, 0), group(i, 1), group(i, 2), "uvw"[i % 3]]),
      ],
      "b.csv": rows(21, (i) => [group(i, 2), group(i, 0) + 1, group(i, 1), Math.cos(i)]),
    }),
  );

  test("an ambiguous result says so everywhere, and names rows to anchor", async () => {
    const { status, stdout, stderr } = await coot(
      "integrate a.csv b.csv --first label-column=kind --out small",
    );
    expect(status, stderr).toBe(0);
    expect(stdout).toContain("AMBIGUOUS");
    expect(stderr).toMatch(/warning: the alignment is ambiguous: .* worth anchoring are a \d+, /);
    expect(readFileSync("small/report.html", "utf8")).toContain("By table (ambiguous)");
  });

  test.each([
    ["names and numbers under a header", (i) => (i === 0 ? "first,second" : `a ${i},${i}`)],
    ["quoted names and spaces", (i) => (i === 0 ? "# known" : `"a ${i}" ${i}`)],
    ["R writes them", (i) => (i === 0 ? '"","x","y"' : `"${i}","a ${i}",${i}`)],
    ["pandas writes them", (i) => (i === 0 ? ",0,1" : `${i - 1},${i},${i}`)],
    ["a sheet with a title and a margin", (i) => (i === 0 ? "Known pairs;;" : `;a ${i};${i}`)],
    ["NumPy's numbers", (i) => (i === 0 ? "" : `${i.toExponential(3)}\t${i.toExponential(3)}`)],
  ])("reads anchors as %s", async (_, line) => {
    save({ "pairs.txt": Array.from({ length: 13 }, (_, i) => line(i)) });
    const { sampleMatches, labels } = await json(`${ANCHORED} --first label-column=kind`);
    expect(sampleMatches.slice(0, 12)).toEqual([...Array(12).keys()]);
    expect(labels.join("")).toBe("uvw".repeat(7));
  });

  test("anchors and results are counted in the user's rows when some are dropped", async () => {
    const lines = readFileSync("b.csv", "utf8").trim().split("\n");
    save({ "holes.csv": lines.with(1, "1,NA,2,3"), "pairs.txt": rows(12, (i) => [i + 1, i + 1]) });
    const line =
      "integrate a.csv holes.csv --anchors pairs.txt --first label-column=kind --missing drop-rows --json";
    const { stdout, stderr } = await coot(line);
    const { sampleMatches, yEmbedding, labels } = JSON.parse(stdout);
    expect(stderr).toContain("skipped 1 pair with a row that was dropped");
    expect(sampleMatches.slice(2, 12)).toEqual([2, 3, 4, 5, 6, 7, 8, 9, 10, 11]);
    expect([yEmbedding.length, yEmbedding[1], ...labels.slice(0, 3)]).toEqual([21, null, "u", null, "w"]);
  });

  test.each([
    [["1,1", "0,2"], "pairs.txt, line 2: a.csv has no row 0; they are numbered from 1 to 24"],
    [["a 99,1", "a 98,2"], 'pairs.txt, line 1: a.csv has no row named "a 99"'],
    [["1,1", "2,22"], "b.csv has no row 22"],
    [["#N/A,2"], 'line 1: a.csv has no row named "#N/A"'],
    [["1,1,1"], "pairs.txt, line 1 has 3 fields"],
    [["x,y"], "pairs.txt has no pairs"],
  ])("refuses the anchors %j", async (lines, message) => {
    save({ "pairs.txt": lines });
    expect(await refusal(`${ANCHORED} --first label-column=kind`)).toContain(message);
  });
});

test("columns of the same name are linked and told, and the saved model labels the table again", async () => {
  const genes = ["cd19", "cd3e", "ncam", "ms4a", "il7r", "gnly"];
  const truth = Array.from({ length: 45 }, (_, i) => "uvw"[i % 3]);
  const table = (header, phase) => [
    header.join(),
    ...truth.map((_, i) =>
      genes.map((_, k) => 6 * Number(i % 3 === k % 3) + Math.sin(phase + i * (k + 1))).join(),
    ),
  ];
  save({
    "p.csv": table(genes, 0),
    "q.csv": table(
      genes.map((gene) => gene.toUpperCase()),
      1,
    ),
    "p.txt": truth,
  });
  const { stdout, stderr } = await coot("integrate p.csv q.csv --x-labels p.txt --save-model q.model --json");
  expect(JSON.parse(stdout)).toMatchObject({
    labels: truth,
    trusted: true,
    links: genes.map((_, k) => [k, k]),
  });
  expect(stderr).toContain("used 6 pairs of columns that have the same name");
  expect((await json("adapt q.csv --model q.model")).labels).toEqual(truth);
  expect(await refusal("integrate p.csv q.csv --save-model other.model")).toContain("needs --x-labels");
});
