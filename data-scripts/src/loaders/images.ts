import { gunzipSync } from "node:zlib";
import { tabulate } from "@coot/core/internal/matrix";
import { readFiles } from "../fetch.ts";
import { denseVariable, type Labelled } from "./variables.ts";

/** The 10,000 test digits: 28 x 28 pixels in [0, 1], line by line. */
export async function loadMnist(): Promise<Labelled> {
  const [images, labels] = (await readFiles(["mnist"])).map((bytes) => gunzipSync(bytes));
  // An idx file is a magic number, one big-endian length for each dimension, and then bytes.
  const pixels = images.readUInt32BE(8) * images.readUInt32BE(12);
  return {
    x: tabulate(images.readUInt32BE(4), pixels, (i, j) => images[16 + i * pixels + j] / 255),
    labels: [...labels.subarray(8)],
  };
}

/** The 7,291 training digits: 16 x 16 pixels in [0, 1], line by line. */
export async function loadUsps(): Promise<Labelled> {
  const [bytes] = await readFiles(["usps"]);
  // Each line is a label, then pixels in [-1, 1].
  const { rows, columns, data } = denseVariable(bytes);
  return {
    x: tabulate(rows, columns - 1, (i, j) => (data[i * columns + j + 1] + 1) / 2),
    labels: Array.from({ length: rows }, (_, i) => data[i * columns]),
  };
}

/** 400 faces, ten of each person in turn: 64 x 64 pixels line by line, divided by the brightest of all. */
export async function loadOlivetti(): Promise<Labelled> {
  const [bytes] = await readFiles(["olivetti"]);
  // The file has one face in each column, and stores each face column by column.
  const { rows: pixels, columns: faces, data } = denseVariable(bytes, "faces");
  const side = Math.sqrt(pixels);
  const brightest = data.reduce((most, value) => Math.max(most, value));
  const stored = (pixel: number): number => (pixel % side) * side + Math.floor(pixel / side);
  return {
    x: tabulate(faces, pixels, (face, pixel) => data[stored(pixel) * faces + face] / brightest),
    labels: Array.from({ length: faces }, (_, face) => Math.floor(face / 10)),
  };
}
