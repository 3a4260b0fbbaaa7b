import { InputError, type SparseMatrix } from "@coot/core";
import { type Content, fromColumnMajor, fromEntries, readShape } from "../arrays/content.ts";
import { readNumbers } from "../arrays/numbers.ts";
import { latin1, readUnsigned, take } from "../bytes.ts";
import { damaged } from "../messages.ts";
import { type MatValue, MOST_VARIABLES, readVariable, stringsOf } from "./values.ts";

/** Each variable of a MAT v4 file is a header of five integers, a name, and its numbers column by column. */
interface Header {
  readonly little: boolean;
  readonly type: string;
  readonly kind: "numeric" | "char" | "sparse";
  readonly shape: [number, number];
  readonly complex: boolean;
  readonly nameLength: number;
}

const HEADER_BYTES = 20;
const TYPES = ["f8", "f4", "i4", "i2", "u2", "u1"];
const KINDS = ["numeric", "char", "sparse"] as const;

/** The format has no signature, so the first header must make sense and be followed by a name. */
export function isMatV4(bytes: Uint8Array): boolean {
  const header = readHeader(bytes, 0);
  return (
    header !== undefined &&
    /^[!-~]+\0+$/.test(latin1(bytes.subarray(HEADER_BYTES, HEADER_BYTES + header.nameLength)))
  );
}

export function readMatV4(bytes: Uint8Array, variable: string | undefined, notes: string[]): Content {
  const variables = new Map<string, MatValue>();
  for (let at = 0; at < bytes.length; ) {
    if (variables.size >= MOST_VARIABLES)
      throw new InputError(`it is past the limit of ${MOST_VARIABLES} variables`);
    const header = readHeader(bytes, at);
    if (header === undefined) throw damaged("a variable's header is unreadable");
    const { shape, type, complex, nameLength } = header;
    const name = latin1(take(bytes, at + HEADER_BYTES, nameLength)).split("\0")[0];
    at += HEADER_BYTES + nameLength;
    const body = take(bytes, at, shape[0] * shape[1] * Number(type[1]) * (complex ? 2 : 1));
    at += body.length;
    variables.set(name, valueIn(header, body));
  }
  return readVariable(variables, variable, notes);
}

function readHeader(bytes: Uint8Array, at: number): Header | undefined {
  if (at + HEADER_BYTES > bytes.length) return undefined;
  const little = readUnsigned(bytes, at, 4) < 1000;
  const [code, rows, columns, complex, nameLength] = [0, 4, 8, 12, 16].map((k) =>
    readUnsigned(bytes, at + k, 4, little),
  );
  // The code's decimal digits are the byte order, 0, the type and the kind.
  const digits = code - (little ? 0 : 1000);
  const [type, kind] = [TYPES[Math.floor(digits / 10)], KINDS[digits % 10]];
  if (!type || !kind || complex > 1 || nameLength < 2 || nameLength > 256) return undefined;
  return { little, type, kind, shape: [rows, columns], complex: complex === 1, nameLength };
}

function valueIn({ little, type, kind, shape, complex }: Header, body: Uint8Array): MatValue {
  if (complex || (kind === "sparse" && shape[1] === 4)) return { kind: "complex", shape };
  const numbers = (): Float64Array => readNumbers(body, type, little);
  if (kind === "sparse") return { kind, shape: [], read: () => readSparse(numbers(), shape) };
  if (kind === "numeric") return { kind, shape, read: () => fromColumnMajor(...readShape(shape), numbers()) };
  return { kind, shape, read: () => stringsOf(fromColumnMajor(...readShape(shape), numbers())) };
}

/** A table of row, column and value, counted from 1. Its last line holds the shape. */
function readSparse(table: Float64Array, [lines, width]: [number, number]): SparseMatrix {
  if (width !== 3 || lines === 0) throw damaged("a sparse matrix is unreadable");
  const [rows, columns, values] = [0, 1, 2].map((j) => table.subarray(j * lines, (j + 1) * lines - 1));
  const shape = readShape([table[lines - 1], table[2 * lines - 1]], lines - 1);
  return fromEntries(
    shape,
    rows.map((row) => row - 1),
    columns.map((column) => column - 1),
    values,
  );
}
