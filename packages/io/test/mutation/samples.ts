import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { unzipSync, zipSync } from "fflate";
import { packFolder } from "../../src/index.ts";
import { mutateMember, overwrite } from "./mutate.ts";

const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url));
const text = (content) => Buffer.from(content);
const inPlace = (name, variables = [undefined]) => [name, fixture(name), variables, overwrite];

/** Only the parts of a store that are read, so that most changes fall on one of them. */
const storeOf = (name) =>
  zipSync(
    unzipSync(fixture(`zarr/${name}`), {
      filter: (file) =>
        /(^|\/)(X\/|(obs|var)\/(kind|_index|\.z|zarr))/.test(file.name) && !file.name.includes("raw"),
    }),
  );

const ARFF = "% note\n@relation r\n@attribute a real\n@attribute b real\n@attribute c {x,'y z'}\n@data\n";
const MAT_VARIABLES = ["i1", "f8", "sparse", "mask", "characters", "cells", "struct/x"];
const OCTAVE_VARIABLES = [
  "x",
  "s",
  "whole",
  "steps",
  "identity",
  "names",
  "cells{4}",
  "data/inner",
  "structs(2)/x",
];
const TENX = {
  "matrix.mtx": "%%MatrixMarket matrix coordinate integer general\n2 2 2\n1 1 1\n2 2 5\n",
  "barcodes.tsv": "a\nb\n",
  "features.tsv": "E1\tg1\tRNA\nE2\tg2\tADT\n",
};

/** Each is a name, a sound file, the variables to ask for in turn, and the way to change it. */
export const SAMPLES = [
  ["CSV", text('Title\n# note\n,"a ""b""",c\nx,1.5,2\n"y\nz",3,4e1\nTotal,4.5,42\n')],
  ["semicolons", text("sep=;\r\nid;2019;2020\r\n1;1.234,5;2\r\n2;3;4\r\n")],
  ["white space", text('"a" "b"\n"1" 1 2\n"2" 3 4\n')],
  ["a list", text("id,label\na,1\nb,2\n")],
  ["UTF-16", Buffer.from("\ufeff1\t2\n3\t4\n", "utf16le")],
  ["gzip", gzipSync("1,2\n3,4\n")],
  ["Matrix Market", text("%%MatrixMarket matrix coordinate real symmetric\n3 3 3\n1 1 1\n2 1 2.5\n3 2 -1\n")],
  ["dense Matrix Market", text("%%MatrixMarket matrix array real general\n2 2\n1\n2\n3\n4\n")],
  ["JSON", text('{"columns": ["a", "b"], "index": ["x", "y"], "data": [[1, 2.5], [3, 4]]}')],
  [
    "JSON lists",
    text('{"X": [[1, 2], [3, 4]], "y": ["a", "b"], "z": [{"v": [1, 2]}, {"v": [3, 4]}]}'),
    ["X", "y", "z"],
  ],
  ["LIBSVM", text("# note\n1 qid:1 1:5 3:2.5\n-1 2:1e3\n")],
  ["ARFF", text(`${ARFF}1,2,x\n3,4,'y z'\n`)],
  ["sparse ARFF", text(`${ARFF}{0 1,1 2}\n{1 4,2 'y z'}\n`)],
  ["a header of several rows", text("tree,oak,oak\nyear,2023,2024\nplot,,\nx,1,2\ny,3,5\n")],
  ["Zarr 2 members", storeOf("cells-2.zip"), [undefined, "obs/kind"], mutateMember],
  ["Zarr 3 members", storeOf("cells-3.zip"), [undefined, "obs/kind"], mutateMember],
  [".npy", fixture("plain.npy")],
  [".npz", fixture("kinds.npz"), ["logical", "words", "ascii"]],
  ["sparse .npz members", fixture("csr.npz"), [undefined], mutateMember],
  ["MAT", fixture("plain.mat"), MAT_VARIABLES],
  ["compressed MAT", fixture("compressed.mat"), MAT_VARIABLES],
  ["xlsx members", fixture("book.xlsx"), ["Measures", "Labels", undefined], mutateMember],
  ["MAT v4", fixture("octave/v4.mat"), ["x", "s", "words"]],
  ["Octave text", fixture("octave/text.mat"), OCTAVE_VARIABLES],
  ["10x folder", packFolder(Object.keys(TENX), (name) => text(TENX[name])), [undefined, "ADT"], overwrite],
  ...[
    "uncompressed",
    "snappy",
    "gzip",
    "zstd",
    "brotli",
    "lz4_raw",
    "delta",
    "polars",
    "kinds",
    "levels",
  ].map((name) => inPlace(`columnar/${name}.parquet`)),
  ...["lz4", "zstd", "stream", "kinds", "categorical"].map((name) => inPlace(`columnar/${name}.arrow`)),
  inPlace("hdf5/cells.h5ad", [undefined, "obs", "kind", "layers/csc", "obsm/protein", "?"]),
  inPlace("hdf5/cells-0.6.h5ad", [undefined, "X_pca", "kind"]),
  inPlace("hdf5/cells-0.7.h5ad", [undefined, "kind"]),
  inPlace("hdf5/tenx-3.h5"),
  inPlace("hdf5/kinds.h5", ["lzf", "records", "unsorted", "words", "logical", undefined]),
  inPlace("hdf5/v73.mat", ["x", "sparse", "words", "cell{2}", "structs(2)/x"]),
];
