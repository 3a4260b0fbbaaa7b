// Files that anndata, mudata, pandas, R and Weka write, through the command. Every value in them is made up.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { isSparse, sparseToDense, toRows } from "@coot/core/internal/matrix";
import { Session } from "@coot/jobs/internal/session";
import { beforeAll, expect, test, vi } from "vitest";
import { openZip } from "../../../io/src/archive/zip.ts";
import { coot, exampleFolder, json, refusal, save } from "../harness.ts";

const folder = exampleFolder();
beforeAll(() => cpSync(new URL("../fixtures/formats", import.meta.url), folder, { recursive: true }));

const PLAIN = [
  [5, 7, 6, 1],
  [31, 4, 0, 24],
  [39, 0, 33, 5],
  [38, 17, 28, 29],
  [19, 15, 22, 7],
  [32, 2, 35, 21],
];
const rows = (text) => text.split(" / ").map((row) => row.split(" ").map(Number));
const CLASSES = ["1", "2", "1", "2", "1", "2"];
const GENES = ["7157", "1956", "672", "5290", "4609", "348"];

/** The tables that a command reads. It must succeed. */
async function tablesOf(line) {
  const record = vi.spyOn(Session.prototype, "record");
  const { status, stderr } = await coot(line);
  const tables = record.mock.calls.map(([{ matrix, rows, columns, labels }]) => ({
    shape: [matrix.rows, matrix.columns],
    values: toRows(isSparse(matrix) ? sparseToDense(matrix) : matrix),
    rowNames: rows.names,
    columnNames: columns.names,
    labels,
  }));
  record.mockRestore();
  expect(status, stderr).toBe(0);
  return tables;
}

test.each([
  ["id-genes.tsv", { values: PLAIN, rowNames: GENES }],
  ["id-rn.tsv", { values: PLAIN, rowNames: GENES }],
  ["matrix.json", { values: PLAIN.slice(0, 3).map((row) => row.slice(0, 3)) }],
  ["rows.libsvm", { values: PLAIN, labels: CLASSES }],
  ["sparse.arff", { values: PLAIN }],
  ["nominal.arff", { values: PLAIN, labels: CLASSES, columnNames: ["a0", "a1", "a2", "a3"] }],
  ["two-header-rows.csv", { values: PLAIN, columnNames: ["oak 2023", "oak 2024", "ash 2023", "ash 2024"] }],
  ["empty-column.parquet --drop-columns notes", { values: rows("1.5 4.5 / 2 1 / 3 7 / 9 2") }],
  ["empty-row-group.parquet --missing zero", { values: rows("1.5 4.5 0 / 2 1 0 / 3 7 1 / 9 2 2") }],
  [
    "empty-column-from-r.parquet --missing zero",
    { values: rows("1.5 4 0 / -2.25 0 0 / 3.75 7 0 / 9.5 2 0") },
  ],
  ["period.parquet", { shape: [4, 2], columnNames: ["x", "y"] }],
  ["timedelta.parquet", { shape: [4, 2], columnNames: ["x", "y"] }],
  ["tz.parquet", { rowNames: ["2020-01-01", "2020-01-02", "2020-01-03", "2020-01-04"] }],
])("ot %s", async (line, table) => expect((await tablesOf(`ot ${line}`))[0]).toMatchObject(table));

test.each(["rows.libsvm", "nominal.arff"])("%s lends its own labels", async (file) => {
  save({ "plain.csv": PLAIN });
  expect((await json(`adapt ${file} plain.csv`)).labels.map(String).toSorted()).toEqual(CLASSES.toSorted());
});

test("a RangeIndex names the rows, so that weights go by name", async () => {
  const line = "ot years-cost.parquet --row-weights years-weights.parquet";
  expect((await tablesOf(line))[0].rowNames).toEqual(["2001", "2002", "2003"]);
  // The row 2003, which costs 9 and 1, has weight 0.8 and can send only 0.5 to the cheap column.
  expect((await json(line)).value).toBeCloseTo(0.1 * 1 + 0.1 * 5 + 0.3 * 9 + 0.5 * 1, 12);
});

test("MuData gives its modalities, and not their membership masks", async () => {
  const tables = await tablesOf("align two-modalities.h5mu:rna two-modalities.h5mu:prot");
  expect(tables.map(({ shape }) => shape)).toEqual([
    [30, 12],
    [30, 5],
  ]);
});

test("--label-column looks in the modality's obs, then the file's", async () => {
  const labels = async (column) =>
    (await tablesOf(`ot cells.h5mu.gz:rna --label-column ${column}`))[0].labels;
  expect(await labels("leiden")).toEqual(["1,0", "1,1", "2"]);
  expect(await labels("donor")).toEqual(["Ann", "Bo", "Cy"]);
});

test("a stored text is never parsed as a number", async () => {
  const { labels } = await json("adapt subclusters.h5ad subclusters.h5ad --label-column leiden");
  expect(new Set(labels)).toEqual(new Set(["1,0", "1,1", "2"]));
});

test.each(["tenx-one-sample/GSM1_a_matrix.mtx.gz", "tenx-one-sample:GSM1_a", "tenx-one-sample"])(
  "%s has a row for each cell",
  async (name) => {
    const [table] = await tablesOf(`cocluster ${name} --rows 2 --columns 2`);
    expect([table.shape, table.rowNames.length, table.columnNames.length]).toEqual([[6, 4], 6, 4]);
  },
);

test("a sample's name may follow each file's, and a matrix with no partners is read as it stands", async () => {
  for (const name of ["matrix.mtx", "barcodes.tsv", "features.tsv"])
    cpSync(`tenx-one-sample/GSM1_a_${name}.gz`, `geo/GSM2_${name.replace(".", "_b.")}.gz`);
  cpSync("geo/GSM2_matrix_b.mtx.gz", "geo/GSM3_matrix.mtx.gz");
  const shape = async (name) => (await tablesOf(`ot ${name}`))[0].shape;
  expect(await shape("geo/GSM2_matrix_b.mtx.gz")).toEqual([6, 4]);
  expect(await shape("geo:GSM2_b")).toEqual([6, 4]);
  expect(await shape("geo/GSM3_matrix.mtx.gz")).toEqual([4, 6]);
});

test.each([2, 3])("AnnData in Zarr %i, as a folder and zipped", async (version) => {
  const [zipped, store] = [`cells-${version}.zip`, `cells-${version}.zarr`];
  for (const [name, read] of openZip(readFileSync(zipped))) {
    const path = `${store}/${name.replace("cells.zarr/", "")}`;
    mkdirSync(dirname(path), { recursive: true });
    if (!path.endsWith("/")) writeFileSync(path, read());
  }
  for (const name of [zipped, store]) {
    const [table] = await tablesOf(`ot ${name}:protein --label-column kind`);
    expect(table).toMatchObject({ columnNames: ["CD3", "CD4"], rowNames: ["c1", "cé"], labels: ["T", "B"] });
  }
});

test("an .rda file is named, with the line that converts it", async () => {
  save({ "iris.rda": "BZh91AY&SY" });
  expect(await refusal("ot iris.rda")).toMatch(
    /\.rda file of R; convert it with: Rscript .*load\("iris\.rda"\)/,
  );
});
