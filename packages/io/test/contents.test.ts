import { expect, test } from "vitest";
import { ChoiceError, loadReader, readTable } from "../src/index.ts";
import { listContents } from "../src/internal.ts";
import { fixture } from "./helpers.ts";

async function namesIn(name, options = {}) {
  await loadReader(fixture(name));
  const { tables, columns } = listContents(fixture(name), options);
  return [tables, columns].map((offers) => offers.map((offer) => offer.name));
}

test.each([
  ["ecosystem/cells.h5mu.gz", {}, ["mod/prot/X", "mod/rna/X", "mod/rna/obsm/scores"], []],
  ["ecosystem/cells.h5mu.gz", { variable: "mod/rna/X" }, expect.any(Array), ["leiden", "donor"]],
  ["hdf5/tenx-3.h5", {}, ["Gene Expression", "Antibody Capture"], ["g1", "g2", "g3"]],
  ["csr.npz", {}, [], ["1", "2", "3"]],
  ["ecosystem/records.json", {}, [], ["a", "b", "c", "d", "kind"]],
])("%s with %j", async (name, options, tables, columns) => {
  expect(await namesIn(name, options)).toEqual([tables, columns]);
});

test("every table that AnnData offers can be read", async () => {
  const [tables] = await namesIn("zarr/cells-3.zip");
  expect(tables.toSorted()).toEqual([
    "X",
    "layers/csc",
    "layers/dense",
    "obsm/X_pca",
    "obsm/protein",
    "raw/X",
  ]);
  for (const variable of tables)
    expect(readTable(fixture("zarr/cells-3.zip"), { variable }).matrix.rows).toBe(2);
});

test("columns are listed with their first values, whatever is wrong with them", () => {
  expect(listContents(Buffer.from("id,kind,size\nx,T,1\ny,B,\nz,T,2kg")).columns).toEqual([
    { name: "id", summary: "x, y, z" },
    { name: "kind", summary: "T, B" },
    { name: "size", summary: "1, 2kg" },
  ]);
});

test("a workbook of several sheets is refused with their names as data", () => {
  const among = ["Measures", "Labels"];
  const reading = () => readTable(fixture("book.xlsx"), { name: "book" });
  expect(reading).toThrow(ChoiceError);
  expect(reading).toThrow(expect.objectContaining({ choice: { file: "book", option: "variable", among } }));
});
