import { InputError, type SparseMatrix } from "@coot/core";
import type { Archive } from "../archive/zip.ts";
import { latin1, readUnsigned, startsWith, take } from "../bytes.ts";
import { checkCellLength } from "../limits.ts";
import { damaged, quote } from "../messages.ts";
import { readPart } from "../parts.ts";
import { type Content, fromColumnMajor, fromCompressed, fromEntries, readShape } from "./content.ts";
import { fromCodePoints, isNumberType, readNumbers } from "./numbers.ts";

interface StoredArray {
  /** NumPy's code without the byte order, such as "f8" or "U12". */
  readonly type: string;
  readonly little: boolean;
  readonly columnMajor: boolean;
  readonly shape: number[];
  readonly body: Uint8Array;
}

const UNREADABLE: Readonly<Record<string, string>> = {
  c: "complex numbers; save the real part or the modulus",
  O: "pickled Python objects; save array.astype(float), or array.astype(str) for labels",
};

export function isNpy(bytes: Uint8Array): boolean {
  return startsWith(bytes, "\x93NUMPY");
}

export function readNpy(bytes: Uint8Array): Content {
  const array = openNpy(bytes);
  const [rows, columns] = readShape(array.shape);
  if (/^[US][1-9]\d*$/.test(array.type)) return readStrings(array, rows, columns);
  const data = numbersOf(array);
  return array.columnMajor ? fromColumnMajor(rows, columns, data) : { rows, columns, data };
}

/** An archive of numpy.savez, or the one sparse matrix of scipy.sparse.save_npz. */
export function readNpz(archive: Archive, variable: string | undefined, notes: string[]): Content {
  if (variable === undefined && ["format", "shape", "data"].every((name) => archive.has(`${name}.npy`))) {
    notes.push("SciPy sparse matrix");
    return readScipySparse(archive);
  }
  const parts = [...archive]
    .filter(([path]) => path.endsWith(".npy"))
    .map(([path, read]) => ({ name: path.slice(0, -4), read: (): Content => readNpy(read()) }));
  return readPart("array", parts, variable, notes);
}

function openNpy(bytes: Uint8Array): StoredArray {
  const start = bytes[6] === 1 ? 10 : 12;
  const length = readUnsigned(bytes, 8, start - 8);
  const header = latin1(take(bytes, start, length).subarray(0, 4096));
  if (/['"]descr['"]: *\[/.test(header)) {
    throw new InputError("it holds records with named fields; save a plain array of numbers");
  }
  const type = /['"]descr['"]: *['"]([<>|=]?)([^'"]+)['"]/.exec(header);
  const order = /['"]fortran_order['"]: *(True|False)/.exec(header);
  const shape = /['"]shape['"]: *\(([\d, L]*)\)/.exec(header);
  if (!isNpy(bytes) || !type || !order || !shape) throw damaged("its NumPy header is unreadable");
  return {
    type: type[2],
    little: type[1] !== ">",
    columnMajor: order[1] === "True",
    shape: (shape[1].match(/\d+/g) ?? []).map(Number),
    body: bytes.subarray(start + length),
  };
}

function numbersOf({ type, little, shape, body }: StoredArray): Float64Array {
  if (!isNumberType(type)) {
    const cause = UNREADABLE[type[0]] ?? `the type ${quote(type)}; save array.astype(float)`;
    throw new InputError(`it holds ${cause}`);
  }
  const length = shape.reduce((product, side) => product * side, 1);
  return readNumbers(body, type, little, length);
}

function readStrings({ type, little, body }: StoredArray, rows: number, columns: number): string[] {
  if (rows > 1 && columns > 1) throw new InputError("it holds a table of text; save array.astype(float)");
  checkCellLength(Number(type.slice(1)));
  const size = Number(type.slice(1)) * (type[0] === "U" ? 4 : 1);
  if (size * rows * columns !== body.length) throw damaged("its text is not as long as it claims");
  const decoder = new TextDecoder();
  return Array.from({ length: rows * columns }, (_, k) => {
    const item = body.subarray(k * size, (k + 1) * size);
    if (type[0] === "U") return fromCodePoints(readNumbers(item, "u4", little));
    return decoder.decode(item).replaceAll("\0", "").trim();
  });
}

function readScipySparse(archive: Archive): SparseMatrix {
  const open = (name: string): StoredArray => {
    const read = archive.get(`${name}.npy`);
    if (read === undefined) throw damaged(`the sparse matrix lacks its ${name}`);
    return openNpy(read());
  };
  const numbers = (name: string): Float64Array => numbersOf(open(name));
  const format = latin1(open("format").body.subarray(0, 16)).replaceAll("\0", "");
  if (format !== "csr" && format !== "csc" && format !== "coo") {
    throw new InputError(`it is in the sparse format ${quote(format)}; save matrix.tocsr()`);
  }
  const values = numbers("data");
  const shape = readShape([...numbers("shape").subarray(0, 32)], values.length);
  if (format === "coo") return fromEntries(shape, numbers("row"), numbers("col"), values);
  return fromCompressed(format, shape, numbers("indptr"), numbers("indices"), values);
}
