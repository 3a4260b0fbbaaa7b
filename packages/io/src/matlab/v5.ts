import { InputError, type SparseMatrix } from "@coot/core";
import { type Content, fromColumnMajor, fromCompressed, readShape } from "../arrays/content.ts";
import { readNumbers } from "../arrays/numbers.ts";
import { latin1, readUnsigned, take } from "../bytes.ts";
import { checkSize } from "../limits.ts";
import { damaged } from "../messages.ts";
import { ARRAY, type Element, elementsOf, expand, numbersIn, UTF8 } from "./elements.ts";
import { type MatValue, MOST_VARIABLES, readVariable, stringsOf } from "./values.ts";

interface StoredArray {
  readonly name: string;
  readonly kind: MatValue["kind"];
  readonly shape: number[];
  readonly logical: boolean;
  /** The next element after the name. */
  next(): Element;
}

const HEADER_BYTES = 128;
const COMPLEX = 0x800;
const LOGICAL = 0x200;
/** Classes 6 to 15 are the numeric ones. */
const KINDS: Readonly<Record<number, MatValue["kind"]>> = { 1: "cell", 2: "struct", 4: "char", 5: "sparse" };
/** The class of tables, strings and categoricals, whose arrays have no shape element. */
const OPAQUE = 17;

export function isMat(bytes: Uint8Array): boolean {
  const marker = latin1(bytes.subarray(124, HEADER_BYTES));
  return (
    /^MATLAB \d\.\d MAT-file/.test(latin1(bytes.subarray(0, 19))) || ["\0\x01IM", "\x01\0MI"].includes(marker)
  );
}

export function readMat(bytes: Uint8Array, variable: string | undefined, notes: string[]): Content {
  const little = bytes[126] === "I".charCodeAt(0);
  if (readUnsigned(bytes, 124, 2, little) !== 0x100) throw damaged("its header is not that of MAT v5");
  const variables = new Map<string, MatValue>();
  let spent = 0;
  let seen = 0;
  for (const stored of elementsOf(bytes.subarray(HEADER_BYTES), little)) {
    if (++seen > MOST_VARIABLES) throw new InputError(`it is past the limit of ${MOST_VARIABLES} variables`);
    const element = expand(stored, spent);
    spent += element.body.length;
    const { name } = openArray(element);
    // MATLAB keeps the insides of objects in a variable with no name.
    if (name !== "") variables.set(name, valueIn(element));
    if (name === variable) break;
  }
  return readVariable(variables, variable, notes);
}

function openArray(element: Element): StoredArray {
  if (element.type !== ARRAY) throw damaged("a variable is unreadable");
  const elements = elementsOf(element.body, element.little);
  const next = (): Element => {
    const { value } = elements.next();
    if (value === undefined) throw damaged("a variable ends early");
    return value;
  };
  const [flags] = numbersIn(next(), 2);
  const code = flags & 0xff;
  const shape = code === OPAQUE ? [] : [...numbersIn(next()).subarray(0, 32)];
  const name = latin1(next().body.subarray(0, 256));
  const kind =
    flags & COMPLEX ? "complex" : (KINDS[code] ?? (code >= 6 && code <= 15 ? "numeric" : "object"));
  return { name, kind, shape, logical: (flags & LOGICAL) !== 0, next };
}

function valueIn(element: Element): MatValue {
  // An unset cell or field is an element with no body.
  if (element.body.length === 0) return { kind: "numeric", shape: [0, 0], read: () => [] };
  const { kind, shape } = openArray(element);
  if (kind === "cell") return { kind, shape, elements: () => readElements(openArray(element), 1) };
  if (kind === "struct") return { kind, shape, fields: () => readFields(openArray(element)) };
  if (kind === "complex" || kind === "object") return { kind, shape };
  const read = { numeric: readNumeric, sparse: readSparse, char: readCharacters }[kind];
  return { kind, shape, read: () => read(openArray(element)) };
}

function readNumeric({ shape, next }: StoredArray): Content {
  const [rows, columns] = readShape(shape);
  return fromColumnMajor(rows, columns, numbersIn(next(), rows * columns));
}

function readSparse({ shape, logical, next }: StoredArray): SparseMatrix {
  const size = readShape(shape, 0);
  const rows = numbersIn(next());
  const starts = numbersIn(next());
  const stored = next();
  // MATLAB tags the values of a logical matrix as doubles, and writes one byte for each.
  const bytewise = logical && stored.body.length < 8 * starts[size[1]];
  const values = bytewise ? readNumbers(stored.body, "b1", true) : numbersIn(stored);
  return fromCompressed("csc", size, starts, rows, values);
}

/** One string for each row. */
function readCharacters({ shape, next }: StoredArray): string[] {
  if (shape.includes(0)) return [""];
  const [rows, columns] = readShape(shape);
  const stored = next();
  if (stored.body.length === 0) return [""];
  const text = stored.type === UTF8 ? new TextDecoder().decode(stored.body) : undefined;
  if (text !== undefined && rows === 1) return [text.trim()];
  if (text !== undefined && text.length !== rows * columns) throw damaged("its text does not fit its shape");
  const codes =
    text === undefined
      ? numbersIn(stored, rows * columns)
      : new Float64Array(text.length).map((_, k) => text.charCodeAt(k));
  return stringsOf(fromColumnMajor(rows, columns, codes));
}

/** The arrays inside a cell array or a struct: `each` for every position. */
function readElements({ shape, next }: StoredArray, each: number): MatValue[] {
  const length = shape.reduce((product, side) => product * side, each);
  checkSize(length, 1);
  const values: MatValue[] = [];
  while (values.length < length) values.push(valueIn(next()));
  return values;
}

/** The field names come first, padded to one length; then the fields of each position in turn. */
function readFields(array: StoredArray): Map<string, MatValue[]> {
  const [width] = numbersIn(array.next(), 1);
  const { body } = array.next();
  const count = body.length === 0 ? 0 : body.length / width;
  if (!Number.isInteger(count) || count < 0 || count > MOST_VARIABLES)
    throw damaged("a struct is unreadable");
  const names = Array.from({ length: count }, (_, f) =>
    latin1(take(body, f * width, width).subarray(0, 256)),
  );
  const columns = names.map((): MatValue[] => []);
  for (const [k, value] of readElements(array, count).entries()) columns[k % count].push(value);
  return new Map(names.map((name, f) => [name.split("\0")[0], columns[f]]));
}
