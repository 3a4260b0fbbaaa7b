import { readFileSync } from "node:fs";
import { loadReader } from "@coot/io";
import { expect, test } from "vitest";
import { previewFiles } from "../src/preview.ts";

const FILES = {
  "t.csv": "id,a,b\nr1,1,2\nr2,NA,4\nr3,5,9\n",
  "own.csv": "id,a,b,kind\nr1,1,2,u\nr2,3,4,v\nr3,5,9,u\n",
  "meta.csv": "id,site,stage\nr3,north,late\nr1,south,early\nr2,south,late\n",
};
const disk = {
  exists: (path) => path in FILES,
  isSameFile: (first, second) => first === second,
  load: async () => {},
  open: (path) => new TextEncoder().encode(FILES[path]),
};
const names = (offers) => offers.map(({ name }) => name);

test("a refused table still offers its columns, and a flag mends it", async () => {
  const { table, corner } = await previewFiles(disk, { table: { path: "t.csv" } });
  expect([corner, names(table.columns), table.messages.at(-1).kind]).toEqual([
    undefined,
    ["id", "a", "b"],
    "error",
  ]);
  const mended = await previewFiles(disk, { table: { path: "t.csv" }, flags: ["--missing", "mean"] });
  expect(mended.corner).toMatchObject({ shape: [3, 2], header: ["a", "b"] });
  expect(mended.corner.rows[1]).toEqual({ name: "r2", values: [3, 4] });
});

test("a bad value of a flag is a message", async () => {
  const { table } = await previewFiles(disk, { table: { path: "t.csv" }, flags: ["--skip", "two"] });
  expect(table.messages).toEqual([{ kind: "error", text: expect.stringContaining("whole number") }]);
});

test("a file of labels with several columns asks for one", async () => {
  const request = { table: { path: "t.csv" }, flags: ["--missing", "zero"] };
  const { list } = await previewFiles(disk, { ...request, list: { path: "meta.csv" } });
  expect(list.choice).toMatchObject({ option: "variable", among: ["site", "stage"] });
  const { labels } = await previewFiles(disk, { ...request, list: { path: "meta.csv", column: "site" } });
  expect(labels).toEqual({
    known: 3,
    distinct: 2,
    commonest: [
      ["south", 2],
      ["north", 1],
    ],
  });
});

test("a MuData file of labels offers its modalities' frames, and their columns", async () => {
  const bytes = readFileSync(new URL("../../io/test/fixtures/hdf5/cells.h5mu", import.meta.url));
  const store = {
    ...disk,
    exists: (path) => path.endsWith(".h5mu"),
    load: () => loadReader(bytes),
    open: () => bytes,
    isSameFile: () => false,
  };
  const { list, labels } = await previewFiles(store, {
    table: { path: "a.h5mu", part: "mod/rna/X" },
    list: { path: "b.h5mu", part: "mod/rna/obs", column: "donor" },
  });
  expect([names(list.tables), names(list.columns)]).toEqual([
    ["obs", "mod/rna/obs"],
    expect.arrayContaining(["kind", "donor"]),
  ]);
  expect(labels.commonest.map(([label]) => label)).toEqual(["Ann", "Bo"]);
});

test("a table that is also its own file of labels does not count them as data", async () => {
  const { corner, labels } = await previewFiles(disk, {
    table: { path: "own.csv" },
    list: { path: "own.csv", column: "kind" },
  });
  expect([corner.header, labels.distinct]).toEqual([["a", "b"], 2]);
});
