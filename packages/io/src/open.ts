import { InputError } from "@coot/core";
import { isGzip, unwrap } from "./archive/inflate.ts";
import { isTar, openTar } from "./archive/tar.ts";
import { type Archive, isZip, openZip } from "./archive/zip.ts";
import { isMatrixMarket, readMatrixMarket } from "./arrays/matrix-market.ts";
import { isNpy, readNpy, readNpz } from "./arrays/npy.ts";
import { isTenx, readTenx } from "./arrays/tenx.ts";
import { latin1, startsWith } from "./bytes.ts";
import { findHeavyFormat, readHeavy } from "./heavy.ts";
import { checkBytes } from "./limits.ts";
import { isOctaveText, readOctaveText } from "./matlab/octave.ts";
import { isMatV4, readMatV4 } from "./matlab/v4.ts";
import { isMat, readMat } from "./matlab/v5.ts";
import { quote } from "./messages.ts";
import type { Request, Source } from "./source.ts";
import { decodeText, openText } from "./text/decode.ts";
import type { ListHint } from "./text/delimiter.ts";
import { gridOfText } from "./text/grid.ts";
import { wholeOf } from "./text/source.ts";
import { readContents } from "./tree/contents.ts";
import type { ByteSource, FileOptions } from "./types.ts";
import { isWorkbook, readWorkbook } from "./workbook/workbook.ts";
import { isZarr, openZarr } from "./zarr/node.ts";

/** Formats that are told by their first bytes only to be refused by name. */
const FOREIGN: Readonly<Record<string, string>> = {
  "\xd0\xcf\x11\xe0":
    "an old .xls workbook, or one with a password; save it as .xlsx or CSV, with no password",
  "%PDF-": "a PDF document; export the table as CSV",
  "\xfd7zXZ": "compressed with xz; unpack it first",
  BZh91AY: "compressed with bzip2; unpack it first",
  "\x28\xb5\x2f\xfd": "compressed with zstd; unpack it first",
  "FEA1\0": "a Feather file of version 1; save it again as version 2, or as Parquet",
  "Octave-1-": "in Octave's own binary format; save it again with -v7",
  "X\n\0\0\0": "an .rds file of R; save the table with write.csv, Matrix::writeMM or arrow::write_parquet",
  "RDX2\n": "an .RData file of R; save the table with write.csv, Matrix::writeMM or arrow::write_parquet",
  "RDX3\n": "an .RData file of R; save the table with write.csv, Matrix::writeMM or arrow::write_parquet",
  "\x80\x04\x95": "a Python pickle; save the table as Parquet, .npy or CSV",
  "\x80\x05\x95": "a Python pickle; save the table as Parquet, .npy or CSV",
};

/** Every format is told from this many bytes. */
const HEAD_BYTES = 4096;

/** Tells the format from the content, never from the name. */
export function open(
  file: Uint8Array | ByteSource,
  options: FileOptions & { readonly long?: boolean },
  notes: string[],
  list?: ListHint,
): Source {
  const { variable, encoding } = options;
  checkBytes("it is", file.length);
  if (
    !(file instanceof Uint8Array) &&
    variable === undefined &&
    isDelimitedText(file.read(0, Math.min(file.length, HEAD_BYTES)))
  )
    return { grid: gridOfText(openText(file, encoding, notes), options, notes, list) };
  const bytes = unwrap(wholeOf(file), notes);
  const foreign = findForeign(bytes);
  if (foreign) throw new InputError(`it is ${foreign}`);
  const request = { variable, list: list !== undefined, long: options.long ?? false };
  if (isTar(bytes)) return openArchive(openTar(bytes), options, request, notes);
  if (isZip(bytes)) return openArchive(openZip(bytes), options, request, notes);
  const heavy = findHeavyFormat(bytes);
  if (heavy && !heavy.columnar) return readHeavy(heavy, bytes, request, notes);
  if (isMat(bytes)) return { content: readMat(bytes, variable, notes) };
  if (isMatV4(bytes)) return { content: readMatV4(bytes, variable, notes) };
  const text = (): string => decodeText(bytes, encoding, notes);
  const head = textOfHead(bytes);
  if (isOctaveText(head)) return { content: readOctaveText(text(), variable, notes) };

  // The formats below hold one table, so a name can only be that of a column, to be read as a list.
  if (variable !== undefined && (!list || isNpy(bytes) || isMatrixMarket(head))) {
    throw new InputError(
      `it holds one table, and no variable or sheet ${quote(variable)}; leave that name out`,
    );
  }
  if (isNpy(bytes)) return { content: readNpy(bytes) };
  if (isMatrixMarket(head)) return { content: readMatrixMarket(text(), notes) };
  if (heavy) return { ...readHeavy(heavy, bytes, request, notes), column: variable };
  return { grid: gridOfText(openText(bytes, encoding, notes), options, notes, list), column: variable };
}

/** Whether a file that starts with `head`, its first 4 KB, is plain delimited text and no other format. */
function isDelimitedText(head: Uint8Array): boolean {
  const text = textOfHead(head);
  const binary = [findForeign, findHeavyFormat, isGzip, isTar, isZip, isMat, isMatV4, isNpy];
  return !binary.some((matches) => matches(head)) && !isOctaveText(text) && !isMatrixMarket(text);
}

function findForeign(bytes: Uint8Array): string | undefined {
  return Object.entries(FOREIGN).find(([signature]) => startsWith(bytes, signature))?.[1];
}

/** The ASCII at the start of a file, in UTF-8, UTF-16 or a code page: enough to tell a banner. */
function textOfHead(bytes: Uint8Array): string {
  return latin1(bytes.subarray(0, HEAD_BYTES))
    .replace(/\r\n?/g, "\n")
    .replace(/[^\t\n -~]/g, "");
}

function openArchive(archive: Archive, options: FileOptions, request: Request, notes: string[]): Source {
  if (isZarr(archive.keys())) return readContents(openZarr(archive), request, notes);
  if (isWorkbook(archive)) return { grid: readWorkbook(archive, options, notes) };
  if ([...archive.keys()].some((path) => path.endsWith(".npy"))) {
    return { content: readNpz(archive, options.variable, notes) };
  }
  if (isTenx(archive)) return readTenx(archive, options.variable, notes);
  throw new InputError(
    "it is a zip or tar file, but neither .xlsx, .npz, Zarr nor 10x counts; unpack it, or save the table as .xlsx or CSV",
  );
}
