import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { loadReader, readLabels, readWeights } from "../../src/index.ts";
import { expectRefusal, fixture, read, rows } from "../helpers.ts";

const X = rows("1 0 3 / 0 5 100");
const CELLS = { rowNames: ["c1", "cé"] };
const NAMES = { ...CELLS, columnNames: ["g1", "g2", "g3"] };
const times = (factor) => X.map((row) => row.map((value) => factor * value));
const file = (name) => fixture(`hdf5/${name}`);

test("the reader must be loaded first, and gzip does not hide the need", async () => {
  expectRefusal(() => read(file("cells.h5ad")), /await loadReader\(bytes\)/);
  const bytes = gzipSync(file("cells.h5ad"));
  await Promise.all([loadReader(bytes), loadReader(bytes)]);
  expect(read(bytes).values).toEqual(X);
});

async function load(name, options = {}) {
  await loadReader(file(name));
  return read(file(name), options);
}

test.each([
  ["cells.h5ad", undefined, X, NAMES, true],
  ["cells.h5ad", "layers/dense", times(2), NAMES, false],
  ["cells.h5ad", "/layers/csc", times(3), NAMES, true],
  ["cells.h5ad", "raw", rows("1 3 / 0 100"), { ...CELLS, columnNames: ["g1", "g3"] }, true],
  ["cells.h5ad", "X_pca", rows("1 0 / 0 5"), CELLS, false],
  ["cells.h5ad", "obsm/protein", rows("0 3 / 5 100"), { ...CELLS, columnNames: ["CD3", "CD4"] }, false],
  ["cells.h5ad", "obsp/distances", rows("0 1 / 2 0"), { ...CELLS, columnNames: CELLS.rowNames }, true],
  ["cells.h5mu", "mod/rna", X, NAMES, true],
  ["cells.h5mu", undefined, X, NAMES, true],
  ["cells.h5mu", "rna", X, NAMES, true],
  ["cells-0.7.h5ad", undefined, X, NAMES, false],
  ["cells-0.6.h5ad", undefined, X, NAMES, true],
  ["cells-0.6.h5ad", "raw", X, NAMES, true],
  ["cells-0.6.h5ad", "obsm/X_pca", rows("1 0 / 0 5"), CELLS, false],
  ["tenx-2.h5", undefined, X, NAMES, true],
  ["tenx-3.h5", undefined, X, NAMES, true],
  ["tenx-3.h5", "Gene Expression", rows("1 3 / 0 100"), { ...CELLS, columnNames: ["g1", "g3"] }, true],
  ["cells.loom", undefined, X, NAMES, false],
  ["cells.loom", "layers/spliced", times(2), NAMES, false],
  ["pandas.h5.gz", undefined, X, NAMES, false],
  ["kinds.h5", "records", X, { columnNames: NAMES.columnNames }, false],
  ["kinds.h5", "unsorted", X, {}, true],
  ["kinds.h5", "logical", rows("1 0 1 / 0 1 1"), {}, false],
  ["kinds.h5", "lzf", Array(50).fill(X).flat(), {}, false],
  ["kinds.h5", "tall", [...Array(2999).fill([7, 7]), [1, 2]], {}, false],
  ...["i1", "u2", ">i4", "i8", ">u8", "f2", ">f8"].map((type) => ["kinds.h5", `types/${type}`, X, {}, false]),
])("%s:%s", async (name, variable, values, names, sparse) => {
  const table = await load(name, { variable });
  expect(table).toMatchObject({ values, ...names });
  expect("rowStarts" in table.matrix).toBe(sparse);
});

describe("labels", () => {
  test.each(["cells.h5ad", "cells-0.7.h5ad", "cells-0.6.h5ad", "cells.loom"])(
    "%s, as a column or as a file matched by name",
    async (name) => {
      expect(await load(name, { labelColumn: "kind" })).toMatchObject({ values: X, labels: ["T", "B"] });
      const list = readLabels(file(name), { variable: "kind", length: 2, names: ["cé", "c1"] });
      expect(list.labels).toEqual(["B", "T"]);
    },
  );

  test.each([
    ["donor", ["Ann", "Bo"]],
    ["partial", [null, "B"]],
    ["kept", ["True", "False"]],
    ["batch", ["7", null]],
  ])("the obs column %s", async (column, labels) => {
    expect((await load("cells.h5ad", { labelColumn: column })).labels).toEqual(labels);
    expect(readLabels(file("cells.h5ad"), { variable: `obs/${column}`, length: 2 }).labels).toEqual(labels);
  });

  test("strings compressed with LZF, as anndata writes its names", async () => {
    await loadReader(file("kinds.h5"));
    const { labels } = readLabels(file("kinds.h5"), { variable: "lzf words", length: 1000 });
    expect(labels).toEqual(Array(500).fill(["T", "B"]).flat());
  });

  test("var gives the labels of a transposed table, and obs gives weights", async () => {
    const { labels } = await load("cells.h5ad", { transpose: true, labelColumn: "family" });
    expect(labels).toEqual(["a", "b", "a"]);
    expect([...readWeights(file("cells.h5ad"), { column: "size", length: 2 }).weights]).toEqual([0.5, 2]);
  });
});

test.each([
  ["cells.h5ad", "counts", /no dataset "counts"; choose one of "X" \(2 x 3\).*"layers\/csc"/],
  ["tenx-3.h5", "Peaks", /no feature type "Peaks"; choose one of "Gene Expression", "Antibody Capture"/],
  ["kinds.h5", "cube", /3 dimensions/],
  ["kinds.h5", "complex", /complex numbers/],
  ["kinds.h5", "empty", /empty \(0 x 3\)/],
  ["kinds.h5", "words", /holds text/],
  ["kinds.h5", "huge", /100000 x 100000 .* past the limit/],
  ["kinds.h5", "blosc", /compressed with .*save it with gzip/],
  ["kinds.h5", "virtual", /virtual dataset/],
  ["kinds.h5", "outside", /no dataset "outside"/],
  ["kinds.h5", "square", /does not state its layout/],
])("%s:%s is refused", (name, variable, message) =>
  expect(load(name, { variable })).rejects.toThrow(message),
);

test("a file cut short, or with a heap that would hang the library, is refused, and the next is read", async () => {
  const sound = file("cells-0.7.h5ad");
  await loadReader(sound);
  const heap = sound.indexOf("GCOL");
  for (const bytes of [sound.subarray(0, -100), Buffer.from(sound).fill(0, heap + 16, heap + 32)]) {
    expectRefusal(() => read(bytes), /damaged or cut short/);
  }
  expect(read(sound).values).toEqual(X);
});
