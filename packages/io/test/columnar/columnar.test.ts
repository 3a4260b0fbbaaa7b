import { beforeAll, expect, test } from "vitest";
import { decompressLz4Frame } from "../../src/archive/lz4.ts";
import { loadReader, readLabels, readTable } from "../../src/index.ts";
import { expectRefusal, fixture, read, rows } from "../helpers.ts";

const file = (name) => fixture(`columnar/${name}`);
const range = Array.from({ length: 300 }, (_, i) => i);

beforeAll(() => Promise.all(["zstd.parquet", "stream.arrow"].map((name) => loadReader(file(name)))));

test.each([
  ...["uncompressed", "snappy", "gzip", "zstd", "brotli", "lz4_raw", "delta", "polars", "pandas"].map(
    (name) => `${name}.parquet`,
  ),
  ...["uncompressed", "lz4", "zstd", "stream", "categorical", "pandas"].map((name) => `${name}.arrow`),
])("%s, whole or cut short", (name) => {
  expect(read(file(name))).toMatchObject({
    values: range.map((i) => [i / 4, i % 3]),
    rowNames: range.map((i) => `r${i}`),
    columnNames: ["a", "b"],
  });
  expectRefusal(() => read(file(name).subarray(0, -50)), /damaged or cut short/);
});

test.each([
  [
    "kinds.parquet",
    ["pair.u", "pair.v"],
    rows("1.25 1 1.5 2 7 8 4000000000 / -2.5 0 3 4 9 10 1"),
    /left out "ragged":/,
  ],
  ["kinds.arrow", [], rows("1.25 1 1.5 2 4000000000 / -2.5 0 3 4 1"), /left out "ragged", "pair":/],
])("each type of column in %s", (name, fields, values, note) => {
  const table = read(file(name), { labelColumn: "kind" });
  const columnNames = ["price", "kept", "vector[1]", "vector[2]", ...fields, "large"];
  expect(table).toMatchObject({ values, columnNames, labels: ["T", "B"] });
  expect(table.notes.join()).toMatch(note);
  expect(readLabels(file(name), { variable: "day", length: 2 }).labels).toEqual(["2024-03-01", "2024-03-02"]);
});

test("pandas' index gives the row names, and a null is a missing value", () => {
  expectRefusal(() => read(file("index.parquet")), /row 2.*"b".*--missing/);
  expect(read(file("index.parquet"), { missing: "zero" })).toMatchObject({
    values: rows("1 0 / 0 0"),
    rowNames: ["17", "4"],
    columnNames: ["a", "b"],
  });
});

test("the two levels of an index name a row, or a row and a column of a long table", () => {
  expect(read(file("levels.parquet")).rowNames).toEqual(["1 10", "1 20", "2 10"]);
  expect(read(file("levels.parquet"), { long: true })).toMatchObject({
    values: rows("5 3 / 4 0"),
    rowNames: ["1", "2"],
    columnNames: ["10", "20"],
  });
});

test("Arrow is read from bytes at any alignment", () => {
  const shifted = Buffer.concat([Buffer.of(0), file("uncompressed.arrow")]).subarray(1);
  expect(readTable(shifted).matrix).toEqual(read(file("uncompressed.arrow")).matrix);
});

test("an Arrow buffer that claims to inflate past the limit is refused", () => {
  const bytes = file("lz4.arrow");
  bytes.writeUInt32LE(2 ** 31, bytes.indexOf("\x04\x22\x4d\x18", 0, "latin1") - 8);
  expectRefusal(() => read(bytes), /claims to inflate to more than the limit/);
});

test("a Parquet file that claims too many rows is refused", () => {
  const bytes = file("uncompressed.parquet");
  const footer = bytes.length - 8 - bytes.readUInt32LE(bytes.length - 8);
  // Thrift writes 300 rows as the bytes 16 d8 04. Two more bytes make over a hundred million.
  const at = bytes.indexOf("16d804", footer, "hex");
  const longer = Buffer.concat([
    bytes.subarray(0, at),
    Buffer.from("16feffff7f", "hex"),
    bytes.subarray(at + 3),
  ]);
  longer.writeUInt32LE(longer.length - 8 - footer, longer.length - 8);
  expectRefusal(() => read(longer), /134217727 x 3 .* past the limit/);
});

test("a block of an LZ4 frame may copy from the block before", () => {
  const [header, plain, copy] = ["04224d18404000", "03000080616263", "050000000203001064"];
  const frame = Buffer.from(header + plain + copy, "hex");
  expect(Buffer.from(decompressLz4Frame(frame, 10)).toString()).toBe("abcabcabcd");
  expectRefusal(() => decompressLz4Frame(frame, 8), /do not inflate/);
});
