import { InputError } from "@coot/core";
import { isGzip, unwrap } from "./archive/inflate.ts";
import { isTar, openTar } from "./archive/tar.ts";
import { type Archive, isZip, openZip } from "./archive/zip.ts";
import { isMatrixMarket, readMatrixMarket } from "./arrays/matrix-market.ts";
import { isNpy, readNpy, readNpz } from "./arrays/npy.ts";
import { isTenx, readTenx } from "./arrays/tenx.ts";
import { latin1 } from "./bytes.ts";
import { findForeign, findForeignArchive } from "./foreign.ts";
import { findHeavyFormat, readHeavy } from "./heavy.ts";
import { checkBytes } from "./limits.ts";
import { isOctaveText, readOctaveText } from "./matlab/octave.ts";
import { isMatV4, readMatV4 } from "./matlab/v4.ts";
import { isMat, readMat } from "./matlab/v5.ts";
import { oneTable } from "./parts.ts";
import type { Request, Source } from "./source.ts";
import { isArff, mayBeArff, readArff } from "./structured/arff.ts";
import { isJson, readJson } from "./structured/json.ts";
import { isLibsvm, readLibsvm } from "./structured/libsvm.ts";
import { decodeText, openText } from "./text/decode.ts";
import type { ListHint } from "./text/delimiter.ts";
import { gridOfText } from "./text/grid.ts";
import { wholeOf } from "./text/source.ts";
import { readTree } from "./tree/read.ts";
import type { ByteSource, FileOptions } from "./types.ts";
import { isWorkbook, readWorkbook } from "./workbook/workbook.ts";
import { isZarr, openZarr } from "./zarr/node.ts";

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
  const foreign = findForeign(bytes, options.name);
  if (foreign) throw foreign;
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
  // A delimiter from the user says that the file is a plain table.
  const structured = heavy || options.delimiter !== undefined ? undefined : findStructured(bytes, head);
  if (structured) return structured(text(), request, notes);

  // The formats below hold one table, so a name can only be that of a column, to be read as a list.
  if (variable !== undefined && (!list || isNpy(bytes) || isMatrixMarket(head))) throw oneTable(variable);
  if (isNpy(bytes)) return { content: readNpy(bytes) };
  if (isMatrixMarket(head)) return { content: readMatrixMarket(text(), notes) };
  if (heavy) return { ...readHeavy(heavy, bytes, request, notes), column: variable };
  return { grid: gridOfText(openText(bytes, encoding, notes), options, notes, list), column: variable };
}

/** Whether a file that starts with `head`, its first 4 KB, is plain delimited text and no other format. */
function isDelimitedText(head: Uint8Array): boolean {
  const text = textOfHead(head);
  const binary: ((head: Uint8Array) => unknown)[] = [
    findForeign,
    findHeavyFormat,
    isGzip,
    isTar,
    isZip,
    isMat,
    isMatV4,
    isNpy,
  ];
  return (
    !binary.some((matches) => matches(head)) &&
    !isOctaveText(text) &&
    !isMatrixMarket(text) &&
    !mayBeArff(text) &&
    !findStructured(head, text)
  );
}

/** The reader of a text format that has a grammar of its own. */
function findStructured(bytes: Uint8Array, head: string): typeof readJson | undefined {
  if (isArff(mayBeArff(head) ? textOfHead(bytes, 2 ** 20) : head)) return readArff;
  if (isJson(head)) return readJson;
  return isLibsvm(head) ? readLibsvm : undefined;
}

/** The ASCII at the start of a file, in UTF-8, UTF-16 or a code page: enough to tell a banner. */
function textOfHead(bytes: Uint8Array, length: number = HEAD_BYTES): string {
  return latin1(bytes.subarray(0, length))
    .replace(/\r\n?/g, "\n")
    .replace(/[^\t\n -~]/g, "");
}

function openArchive(archive: Archive, options: FileOptions, request: Request, notes: string[]): Source {
  if (isZarr(archive.keys())) return readTree(openZarr(archive), request, notes);
  const foreign = findForeignArchive(archive, options.name);
  if (foreign) throw foreign;
  if (isWorkbook(archive)) return { grid: readWorkbook(archive, options, notes) };
  if ([...archive.keys()].some((path) => path.endsWith(".npy"))) {
    return { content: readNpz(archive, options.variable, notes) };
  }
  if (isTenx(archive)) return readTenx(archive, options.variable, notes);
  throw new InputError(
    "it is a zip or tar file, but neither .xlsx, .npz, Zarr nor 10x counts; unpack it, or save the table as .xlsx or CSV",
  );
}
