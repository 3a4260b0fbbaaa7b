import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { expect, onTestFinished, test } from "vitest";
import { packFolder } from "../../src/index.ts";
import { expectRefusal, read, rows } from "../helpers.ts";

const COMMON = {
  "matrix.mtx": "%%MatrixMarket matrix coordinate integer general\n%\n3 2 4\n1 1 1\n3 1 3\n2 2 5\n3 2 100\n",
  "barcodes.tsv": "c1\nc2\n",
};
const V2 = { ...COMMON, "genes.tsv": "E1\tg1\r\nE2\tg2\r\nE3\tg3\r\n" };
const V3 = {
  ...COMMON,
  "features.tsv": "E1\tg1\tGene Expression\nE2\tg2\tAntibody Capture\nE3\tg3\tGene Expression\n",
};
const TABLE = { values: rows("1 0 3 / 0 5 100"), rowNames: ["c1", "c2"], columnNames: ["g1", "g2", "g3"] };

const renamed = (files, rename, encode = Buffer.from) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [rename(name), encode(text)]));
const pack = (files) => packFolder([...Object.keys(files), "unread.bam"], (name) => Buffer.from(files[name]));

test.each([
  ["version 2", pack(V2)],
  ["version 3, gzipped", pack(renamed(V3, (name) => `${name}.gz`, gzipSync))],
  ["a zip file", zipSync(renamed(V3, (name) => `counts/${name}`))],
])("%s has a sparse row for each cell", (_, bytes) => {
  expect(read(bytes)).toMatchObject({ ...TABLE, matrix: { values: { length: 4 } } });
});

test("so has the .tar.gz of a folder with a long name", () => {
  const parent = mkdtempSync(join(tmpdir(), "coot-tar-"));
  onTestFinished(() => rmSync(parent, { recursive: true }));
  const folder = "counts".repeat(16);
  mkdirSync(join(parent, folder));
  for (const [name, text] of Object.entries(V2)) writeFileSync(join(parent, folder, name), text);
  for (const format of ["ustar", "pax"]) {
    expect(
      read(execFileSync("tar", ["-czf", "-", "--format", format, folder], { cwd: parent })),
    ).toMatchObject(TABLE);
  }
});

test("a type of feature, or one of several samples, is chosen by name", () => {
  expect(read(pack(V3)).notes.join()).toMatch(/all types, "Gene Expression", "Antibody Capture"/);
  const samples = pack({
    ...renamed(V2, (name) => `GSM1_${name}`),
    ...renamed(V3, (name) => `GSM2_${name}`),
  });
  expectRefusal(() => read(samples), /several samples; choose one of "GSM1", "GSM2"/);
  expect(read(samples, { variable: "GSM1" })).toMatchObject(TABLE);
  expect(read(samples, { variable: "GSM2/Antibody Capture" })).toMatchObject({
    values: [[0], [5]],
    columnNames: ["g2"],
  });
});

test("peaks are named by their places", () => {
  const { columnNames } = read(pack({ ...COMMON, "peaks.bed": "chr1\t5\t9\nchr1\t20\t30\nchrX\t1\t2\n" }));
  expect(columnNames).toEqual(["chr1:5-9", "chr1:20-30", "chrX:1-2"]);
});

test.each([
  [{}, /it is a folder/],
  [COMMON, /lacks "features.tsv"/],
  [{ ...V2, "barcodes.tsv": "c1\n" }, /3 features and 2 cells, but it lists 3 features and 1 barcode;/],
])("a folder that is not whole is refused", (files, message) =>
  expectRefusal(() => read(pack(files)), message),
);
