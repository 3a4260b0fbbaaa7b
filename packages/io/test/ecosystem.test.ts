import { expect, test } from "vitest";
import { loadReader, readLabels } from "../src/index.ts";
import { expectRefusal, fixture, read } from "./helpers.ts";

async function load(name) {
  const bytes = fixture(`ecosystem/${name}`);
  await loadReader(bytes);
  return bytes;
}

test.each(JSON.parse(fixture("ecosystem/expected.json")))(
  "$file is read as its writer holds it, with $options",
  async ({ file, options, table }) => expect(read(await load(file), options)).toMatchObject(table),
);

test("MuData's modalities are offered, and its obs columns are lists under their short names", async () => {
  const bytes = await load("cells.h5mu.gz");
  expectRefusal(() => read(bytes), /several modalities; choose one of "prot" \(2 x 2\), "rna" \(3 x 4\)/);
  const labels = (variable) => readLabels(bytes, { variable, length: 3, names: ["r9", "r1", "r5"] }).labels;
  for (const variable of ["leiden", "rna:leiden", "rna/leiden"])
    expect(labels(variable)).toEqual(["1,0", "1,1", "2"]);
  expect(labels("donor")).toEqual(["Ann", "Bo", "Cy"]);
});

test("a table whose numbers are all stored as text says how to read them", () => {
  expectRefusal(
    () => read('[{"a": "1", "b": "2"}, {"a": "3", "b": "4"}]'),
    /stores columns "a", "b" as text; --keep-columns 1,2/,
  );
});
