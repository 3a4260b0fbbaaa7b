import { cpSync, readdirSync, readFileSync } from "node:fs";
import { loadReader, readTable } from "@coot/io";
import { beforeAll, expect, test } from "vitest";
import { exampleFolder, json, save } from "../harness.ts";

const folder = exampleFolder();
beforeAll(() => cpSync(new URL("../fixtures/formats", import.meta.url), folder, { recursive: true }));

const copiesIn = (out) => readdirSync(out).filter((name) => name.endsWith(".h5ad"));
async function read(path, options) {
  const bytes = readFileSync(path);
  await loadReader(bytes);
  return readTable(bytes, options);
}

test("adapt writes its labels into a copy of an .h5ad target, and leaves the input alone", async () => {
  cpSync("subclusters.h5ad", "target.h5ad");
  const line = "adapt subclusters.h5ad target.h5ad --first label-column=leiden --out out";
  const { labels } = await json(line);
  const copy = await read("out/target-annotated.h5ad", { labelColumn: "coot_label" });
  expect(copy.labels).toEqual(labels);
  expect(copy.matrix).toEqual((await read("target.h5ad")).matrix);
  expect(readFileSync("target.h5ad")).toEqual(readFileSync("subclusters.h5ad"));
  // A second run may replace what the first wrote.
  expect((await json(line)).labels).toEqual(labels);
});

test("a modality of MuData becomes an .h5ad file, and a table from CSV does not", async () => {
  save({ "source.csv": ["kind,a,b,c,d", "x,5,7,6,1", "y,31,4,0,24", "x,6,8,5,2", "y,39,0,3,25"] });
  const { labels } = await json("adapt source.csv cells.h5mu.gz:rna --first label-column=kind --out mu");
  expect(copiesIn("mu")).toEqual(["cells-rna-annotated.h5ad"]);
  expect((await read("mu/cells-rna-annotated.h5ad", { labelColumn: "coot_label" })).labels).toEqual(labels);
});
