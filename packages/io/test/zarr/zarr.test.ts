import { unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { packFolder, readLabels } from "../../src/index.ts";
import { expectRefusal, fixture, read, rows } from "../helpers.ts";

const X = rows("1 0 3 / 0 5 100");
const CELLS = { rowNames: ["c1", "cé"] };
const NAMES = { ...CELLS, columnNames: ["g1", "g2", "g3"] };
const RAMP = Array.from({ length: 50 }, (_, i) => Array.from({ length: 41 }, (_, j) => (41 * i + j) % 97));
const times = (factor) => X.map((row) => row.map((value) => factor * value));
const codecs = (version, variable) => read(fixture(`zarr/codecs-${version}.tar.gz`), { variable });

describe.each([2, 3])("AnnData in Zarr %i", (version) => {
  const zipped = fixture(`zarr/cells-${version}.zip`);

  test.each([
    [undefined, X, NAMES],
    ["dense", times(2), NAMES],
    ["layers/csc", times(3), NAMES],
    ["raw", rows("1 3 / 0 100"), { ...CELLS, columnNames: ["g1", "g3"] }],
    ["X_pca", rows("1 0 / 0 5"), CELLS],
    ["protein", rows("0 3 / 5 100"), { ...CELLS, columnNames: ["CD3", "CD4"] }],
  ])("the part %s", (variable, values, names) => {
    expect(read(zipped, { variable })).toMatchObject({ values, ...names });
  });

  test.each([
    ["kind", ["T", "B"]],
    ["donor", ["Ann", "Bo"]],
    ["partial", [null, "B"]],
    ["kept", ["True", "False"]],
    ["batch", ["7", null]],
  ])("the obs column %s", (column, labels) => {
    expect(read(zipped, { labelColumn: column }).labels).toEqual(labels);
    expect(readLabels(zipped, { variable: column, length: 2 }).labels).toEqual(labels);
  });

  test("as a folder", () => {
    const files = unzipSync(zipped);
    expect(read(packFolder(Object.keys(files), (name) => files[name]))).toMatchObject({
      values: X,
      ...NAMES,
    });
  });
});

test.each([
  ...["blosclz", "lz4", "lz4hc", "zlib", "zstd"].flatMap((name) =>
    [0, 1, 2].map((shuffle) => [2, `blosc-${name}-${shuffle}`]),
  ),
  ..."blosc-stored blosc-blocks zstd gzip zlib lz4 shuffle fortran big-endian nested"
    .split(" ")
    .map((name) => [2, name]),
  ..."zstd gzip blosc transposed big-endian dotted sharded index-first".split(" ").map((name) => [3, name]),
])("version %i, stored as %s", (version, name) => {
  expect(codecs(version, name).values).toEqual(RAMP);
});

test.each(["chunks", "shards"])("%s that were never written hold the fill value", (name) => {
  expect(codecs(3, `gaps/${name}`).values).toEqual(rows("7 7 / 7 7 / 7 7 / 1 2"));
});

test("the records of AnnData before 0.7", () => {
  const table = read(fixture("zarr/codecs-2.tar.gz"), { variable: "old", labelColumn: "kind" });
  expect(table).toMatchObject({ values: X, ...NAMES, labels: ["T", "B"] });
});

test.each([
  ["lzma", /the codec "lzma"; save it with Blosc/],
  ["delta", /the codec "delta"/],
  ["complex", /neither real numbers nor text/],
])("%s is refused by name", (name, message) => expectRefusal(() => codecs(2, `refused/${name}`), message));

test("a chunk that is cut short, and metadata that are not JSON, are refused", () => {
  const files = unzipSync(fixture("zarr/cells-2.zip"));
  for (const name of ["X/data/0", "X/data/.zarray"])
    expectRefusal(() => read(zipSync({ ...files, [name]: files[name].subarray(0, -3) })), /damaged/);
});
