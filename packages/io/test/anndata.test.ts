import { describe, expect, test } from "vitest";
import { Hdf5File, startLibrary } from "../src/hdf5/library.ts";
import { Hdf5Node } from "../src/hdf5/node.ts";
import { loadReader, readLabels } from "../src/index.ts";
import { annotateAnnData } from "../src/internal.ts";
import { fixture, read, rows } from "./helpers.ts";

const RESULTS = {
  obs: { guess: ["1,0", null], confidence: Float64Array.of(0.25, 1) },
  obsm: { X_new: { rows: 2, columns: 2, data: Float64Array.of(1, 2, 3, 4) } },
};
const library = await startLibrary();
const inspect = (bytes, look) => {
  const file = new Hdf5File(library, bytes);
  return file.use(() => look(new Hdf5Node(file)));
};

async function annotate(input, origin = {}, additions = RESULTS) {
  const before = Buffer.from(input);
  const annotated = await annotateAnnData(input, origin, additions);
  expect(before.equals(input)).toBe(true);
  await Promise.all([loadReader(input), loadReader(annotated.bytes)]);
  return annotated;
}

describe.each(["hdf5/cells.h5ad", "zarr/cells-2.zip", "zarr/cells-3.zip"])("%s", (name) => {
  test("keeps what it holds, and gains the results", async () => {
    const { bytes, notes } = await annotate(fixture(name));
    expect(notes).toEqual([]);
    for (const variable of [undefined, "layers/csc", "layers/dense", "raw", "X_pca", "protein"])
      expect(read(bytes, { variable })).toEqual(read(fixture(name), { variable }));
    for (const labelColumn of ["kind", "donor", "partial", "kept", "batch"])
      expect(read(bytes, { labelColumn }).labels).toEqual(read(fixture(name), { labelColumn }).labels);
    expect(read(bytes, { variable: "X_new", labelColumn: "guess" })).toMatchObject({
      values: rows("1 2 / 3 4"),
      labels: ["1,0", null],
    });
    expect(read(bytes, { variable: "confidence" }).values).toEqual([[0.25], [1]]);

    // What anndata needs besides the values: masks that are booleans, and each part's encoding.
    inspect(bytes, (root) => {
      expect(["obs/kept", "obs/batch/mask"].map((path) => root.get(path).type)).toEqual(["b1", "b1"]);
      expect(root.get("obs").attribute("column-order").slice(-2)).toEqual(["guess", "confidence"]);
      const encodings = ["", "X", "obs/guess", "obs/guess/codes", "obsm/X_new"].map((path) =>
        root.get(path).label("encoding-type"),
      );
      expect(encodings).toEqual(["anndata", "csr_matrix", "categorical", "array", "array"]);
    });
  });
});

test("a second run overwrites nothing", async () => {
  const first = await annotate(fixture("hdf5/cells.h5ad"));
  const { bytes, notes } = await annotate(first.bytes, {}, { obs: { guess: ["a", "b"] } });
  expect(notes).toEqual([expect.stringContaining("end in _2")]);
  const labels = (variable) => readLabels(bytes, { variable, length: 2 }).labels;
  expect([labels("guess"), labels("guess_2")]).toEqual([
    ["1,0", null],
    ["a", "b"],
  ]);
});

test("MuData gives its modality, with the shared columns, and rows that were dropped are missing", async () => {
  const origin = { variable: "rna/scores", kept: { length: 3, positions: [0, 2] } };
  const { bytes } = await annotate(fixture("ecosystem/cells.h5mu.gz"), origin);
  expect(read(bytes, { labelColumn: "donor" }).labels).toEqual(["Ann", "Bo", "Cy"]);
  expect(read(bytes, { variable: "X_new", missing: "zero", labelColumn: "guess" })).toMatchObject({
    values: rows("1 2 / 0 0 / 3 4"),
    labels: ["1,0", null, null],
  });
});

test("the results of a transposed table go to var", async () => {
  const labels = ["x", "y", "x"];
  const { bytes } = await annotate(
    fixture("hdf5/cells.h5ad"),
    { transpose: true },
    { obs: { guess: labels } },
  );
  expect(read(bytes, { transpose: true, labelColumn: "guess" }).labels).toEqual(labels);
});

test("results for other rows are refused", async () => {
  const writing = annotateAnnData(fixture("hdf5/cells.h5ad"), {}, { obs: { guess: ["a"] } });
  await expect(writing).rejects.toThrow(/rows are not those of "obs"/);
});

test.each(["book.xlsx", "plain.npy", "hdf5/tenx-3.h5", "hdf5/cells.loom"])(
  "%s is no AnnData",
  async (name) => {
    expect(await annotateAnnData(fixture(name), {}, RESULTS)).toBeUndefined();
  },
);
