import { InputError } from "@coot/core";
import { gunzip } from "./archive/inflate.ts";
import { openZip } from "./archive/zip.ts";
import type { Content } from "./arrays/content.ts";
import { isMat, readMat } from "./arrays/mat.ts";
import { isMatrixMarket, readMatrixMarket } from "./arrays/matrix-market.ts";
import { isNpy, readNpy, readNpz } from "./arrays/npy.ts";
import { startsWith } from "./bytes.ts";
import type { Grid } from "./grid/types.ts";
import { checkBytes } from "./limits.ts";
import { quote } from "./messages.ts";
import { decodeText } from "./text/decode.ts";
import type { ListHint } from "./text/delimiter.ts";
import { gridOfText } from "./text/grid.ts";
import type { FileOptions } from "./types.ts";
import { isWorkbook, readWorkbook } from "./workbook/workbook.ts";

/** Cells that are still to be interpreted, or an array whose meaning the format fixes. */
export type Source = { readonly grid: Grid } | { readonly content: Content };

/** Formats that are told by their first bytes only to be refused by name. */
const FOREIGN: Readonly<Record<string, string>> = {
  "\x89HDF\r\n": "an HDF5 file (such as .h5, .h5ad or MAT v7.3); save the matrix as .npy, or as MAT with -v7",
  "\xd0\xcf\x11\xe0":
    "an old .xls workbook, or one with a password; save it as .xlsx or CSV, with no password",
  "PAR1\x15": "a Parquet file; save it as CSV or .npy",
  "%PDF-": "a PDF document; export the table as CSV",
  "\xfd7zXZ": "compressed with xz; unpack it first",
  BZh91AY: "compressed with bzip2; unpack it first",
  "\x28\xb5\x2f\xfd": "compressed with zstd; unpack it first",
};

/** Tells the format from the content, never from the name. */
export function open(file: Uint8Array, options: FileOptions, notes: string[], list?: ListHint): Source {
  const bytes = unwrap(file, notes);
  const foreign = Object.entries(FOREIGN).find(([signature]) => startsWith(bytes, signature));
  if (foreign) throw new InputError(`it is ${foreign[1]}`);
  if (isMat(bytes)) return { content: readMat(bytes, options.variable, notes) };
  if (startsWith(bytes, "PK\x03\x04") || startsWith(bytes, "PK\x05\x06"))
    return openArchive(bytes, options, notes);

  const text = isNpy(bytes) ? undefined : decodeText(bytes, options.encoding, notes);
  const delimited = text !== undefined && !isMatrixMarket(text);
  if (options.variable !== undefined && !(delimited && list)) {
    throw new InputError(
      `it holds one table, and no variable or sheet ${quote(options.variable)}; leave that name out`,
    );
  }
  if (delimited) return { grid: gridOfText(text, options, notes, list) };
  return { content: text === undefined ? readNpy(bytes) : readMatrixMarket(text, notes) };
}

/** The file, inflated if it is gzipped. */
export function unwrap(file: Uint8Array, notes: string[]): Uint8Array {
  checkBytes("it is", file.length);
  let bytes = file;
  // A server may gzip a file that is gzipped already.
  for (let layers = 0; layers < 2 && startsWith(bytes, "\x1f\x8b"); layers++) {
    bytes = gunzip(bytes);
    notes.push("gzipped");
  }
  return bytes;
}

function openArchive(bytes: Uint8Array, options: FileOptions, notes: string[]): Source {
  const archive = openZip(bytes);
  if (isWorkbook(archive)) return { grid: readWorkbook(archive, options, notes) };
  if ([...archive.keys()].some((path) => path.endsWith(".npy"))) {
    return { content: readNpz(archive, options.variable, notes) };
  }
  throw new InputError(
    "it is a zip file, but neither .xlsx nor .npz; unpack it, or save the table as .xlsx or CSV",
  );
}
