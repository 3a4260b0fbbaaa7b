import { InputError, type SparseMatrix } from "@coot/core";
import { rowOf } from "@coot/core/internal/matrix";
import { latin1, readUnsigned, startsWith } from "../bytes.ts";
import { damaged } from "../messages.ts";
import { type Part, readPart } from "../parts.ts";
import { type Content, expandStarts, fromColumnMajor, fromEntries, readShape } from "./content.ts";
import { ARRAY, type Element, elementsOf, expand, numbersIn, UTF8 } from "./mat-elements.ts";
import { fromCodePoints, readNumbers } from "./numbers.ts";

interface Variable {
  readonly name: string;
  readonly kind: string;
  readonly shape: number[];
  readonly logical: boolean;
  /** The next element after the name. */
  next(): Element;
}

const HEADER_BYTES = 128;
const MOST_VARIABLES = 10_000;
const COMPLEX = 0x800;
const LOGICAL = 0x200;
/** Classes 6 to 15 are the numeric ones. */
const KINDS: Readonly<Record<number, string>> = { 1: "cell", 2: "struct", 4: "char", 5: "sparse" };
/** The class of tables, strings and categoricals, whose arrays have no shape element. */
const OPAQUE = 17;

export function isMat(bytes: Uint8Array): boolean {
  const marker = latin1(bytes.subarray(124, HEADER_BYTES));
  return (
    /^MATLAB \d\.\d MAT-file/.test(latin1(bytes.subarray(0, 19))) || ["\0\x01IM", "\x01\0MI"].includes(marker)
  );
}

export function readMat(bytes: Uint8Array, variable: string | undefined, notes: string[]): Content {
  if (startsWith(bytes, "MATLAB 7.3")) {
    throw new InputError("it is a MAT v7.3 (HDF5) file; in MATLAB, save it again with save(file, '-v7')");
  }
  const little = bytes[126] === "I".charCodeAt(0);
  if (readUnsigned(bytes, 124, 2, little) !== 0x100) throw damaged("its header is not that of MAT v5");
  const parts: Part<Content>[] = [];
  let spent = 0;
  let seen = 0;
  for (const stored of elementsOf(bytes.subarray(HEADER_BYTES), little)) {
    if (++seen > MOST_VARIABLES) throw new InputError(`it is past the limit of ${MOST_VARIABLES} variables`);
    const element = expand(stored, spent);
    spent += element?.body.length ?? 0;
    const found = openVariable(element);
    const summary = `${found.shape.join(" x ")} ${found.kind}`.trim();
    // MATLAB keeps the insides of objects in a variable with no name.
    if (found.name !== "") parts.push({ name: found.name, summary, read: () => readVariable(found) });
    if (found.name === variable) break;
  }
  return readPart("variable", parts, variable, notes);
}

function openVariable(element: Element | undefined): Variable {
  if (element?.type !== ARRAY) throw damaged("a variable is unreadable");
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

function readVariable(variable: Variable): Content {
  switch (variable.kind) {
    case "numeric": {
      const [rows, columns] = readShape(variable.shape);
      return fromColumnMajor(rows, columns, numbersIn(variable.next(), rows * columns));
    }
    case "sparse":
      return readSparse(variable);
    case "char":
      return readCharacters(variable);
    case "cell":
      return readCells(variable);
    case "complex":
      throw new InputError("it holds complex numbers; save real(x) or abs(x)");
    default:
      throw new InputError(
        `it is a MATLAB ${variable.kind}; save the matrix as a variable of its own (for labels, use cellstr)`,
      );
  }
}

function readSparse({ shape, logical, next }: Variable): SparseMatrix {
  const size = readShape(shape, 0);
  const rows = numbersIn(next());
  const columns = expandStarts(numbersIn(next()), size[1], rows.length);
  const stored = next();
  // MATLAB tags the values of a logical matrix as doubles, and writes one byte for each.
  const bytewise = logical && stored.body.length < 8 * columns.length;
  const values = bytewise ? readNumbers(stored.body, "b1", true) : numbersIn(stored);
  return fromEntries(size, rows.subarray(0, columns.length), columns, values.subarray(0, columns.length));
}

/** One string for each row. */
function readCharacters({ shape, next }: Variable): string[] {
  if (shape.includes(0)) return [""];
  const [rows, columns] = readShape(shape);
  const stored = next();
  const text = stored.type === UTF8 ? new TextDecoder().decode(stored.body) : undefined;
  if (text !== undefined && rows === 1) return [text.trim()];
  if (text !== undefined && text.length !== rows * columns) throw damaged("its text does not fit its shape");
  const codes =
    text === undefined
      ? numbersIn(stored, rows * columns)
      : new Float64Array(text.length).map((_, k) => text.charCodeAt(k));
  const matrix = fromColumnMajor(rows, columns, codes);
  return Array.from({ length: rows }, (_, i) => fromCodePoints(rowOf(matrix, i)));
}

/** A cell array is read only as a list of strings. */
function readCells({ shape, next }: Variable): string[] {
  const [rows, columns] = readShape(shape);
  return Array.from({ length: rows * columns }, () => {
    const cell = openVariable(next());
    if (cell.kind !== "char" || cell.shape[0] > 1 || (rows > 1 && columns > 1)) {
      throw new InputError(
        "it is a cell array, and not a list of strings; save cell2mat(x), or one of its cells",
      );
    }
    return readCharacters(cell)[0];
  });
}
