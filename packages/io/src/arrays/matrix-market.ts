import { type DenseMatrix, InputError, type SparseMatrix } from "@coot/core";
import { sparseFromEntries, zeros } from "@coot/core/internal/matrix";
import { parseNumber } from "../grid/number.ts";
import { count, damaged, quote } from "../messages.ts";
import { readShape } from "./content.ts";

/** The factor by which an entry is mirrored across the diagonal. */
const MIRRORS: Readonly<Record<string, number>> = {
  general: 0,
  symmetric: 1,
  hermitian: 1,
  "skew-symmetric": -1,
};
const BANNER =
  /^%%?matrixmarket\s+matrix\s+(coordinate|array)\s+(real|double|integer|unsigned-integer|pattern)\s+(general|symmetric|hermitian|skew-symmetric)$/;

const [NEWLINE, SPACE, ZERO] = [..."\n 0"].map((character) => character.charCodeAt(0));

/** A banner with something before it counts too: the file is then refused, and not taken for a table of three columns. */
export function isMatrixMarket(text: string): boolean {
  return /^\s*.{0,12}%matrixmarket/i.test(text.slice(0, 100));
}

export function readMatrixMarket(text: string, notes: string[]): DenseMatrix | SparseMatrix {
  const banner = text.slice(0, 300).trimStart().split("\n")[0].trim().toLowerCase();
  const [, layout, field, symmetry] = BANNER.exec(banner) ?? [];
  if (layout === undefined) {
    throw new InputError(
      'line 1 must be like "%%MatrixMarket matrix coordinate real general", with real, integer or pattern entries',
    );
  }
  notes.push(`Matrix Market, ${field} ${symmetry}`);
  const lines = new NumberLines(text);
  const size = lines.read(layout === "array" ? 2 : 3);
  const mirror = MIRRORS[symmetry];
  const shape = readShape(size.slice(0, 2), layout === "array" ? undefined : size[2] * (mirror ? 2 : 1));
  if (mirror && shape[0] !== shape[1]) throw lines.error(`a ${symmetry} matrix must be square`);
  const matrix =
    layout === "array"
      ? readArray(lines, shape, mirror)
      : readCoordinates(lines, shape, size[2], mirror, field === "pattern", notes);
  if (lines.next() !== undefined) throw lines.error("there are more entries than the size line states");
  return matrix;
}

/** Column by column. With a symmetry, only the lower triangle is stored. */
function readArray(lines: NumberLines, [rows, columns]: [number, number], mirror: number): DenseMatrix {
  lines.expect((rows * (columns - 1)) / 2);
  const matrix = zeros(rows, columns);
  for (let j = 0; j < columns; j++) {
    for (let i = mirror === 0 ? 0 : j + (mirror < 0 ? 1 : 0); i < rows; i++) {
      const [value] = lines.read(1);
      matrix.data[i * columns + j] = value;
      if (mirror) matrix.data[j * columns + i] = mirror * value;
    }
  }
  return matrix;
}

function readCoordinates(
  lines: NumberLines,
  shape: [number, number],
  stated: number,
  mirror: number,
  pattern: boolean,
  notes: string[],
): SparseMatrix {
  if (!Number.isInteger(stated) || stated < 0)
    throw lines.error("the number of entries must be a whole number");
  lines.expect(stated);
  const room = stated * (mirror ? 2 : 1);
  const [rows, columns, values] = [new Int32Array(room), new Int32Array(room), new Float64Array(room)];
  let stored = 0;
  const add = (row: number, column: number, value: number): void => {
    rows[stored] = row - 1;
    columns[stored] = column - 1;
    values[stored++] = value;
  };
  const inside = (index: number, end: number): boolean =>
    Number.isInteger(index) && index >= 1 && index <= end;
  for (let k = 0; k < stated; k++) {
    const [row, column, value = 1] = lines.read(pattern ? 2 : 3);
    if (!inside(row, shape[0]) || !inside(column, shape[1])) {
      throw lines.error(`(${row}, ${column}) is outside ${shape.join(" x ")}, where indices start at 1`);
    }
    add(row, column, value);
  }
  if (mirror) {
    checkOneTriangle(shape[0], rows.subarray(0, stated), columns.subarray(0, stated));
    for (let k = 0; k < stated; k++)
      if (rows[k] !== columns[k]) add(columns[k] + 1, rows[k] + 1, mirror * values[k]);
  }
  const matrix = sparseFromEntries(...shape, rows, columns, values.subarray(0, stored));
  const repeats = stored - matrix.values.length;
  if (repeats > 0) notes.push(`added up ${count(repeats, "repeated value")}`);
  return matrix;
}

/** A symmetric file that lists both (i, j) and (j, i) most likely means one value, which mirroring would double. */
function checkOneTriangle(size: number, rows: Int32Array, columns: Int32Array): void {
  // The key of a pair is even below the diagonal, and the next odd number above it.
  const keys = Float64Array.from(rows, (row, k) => {
    const column = columns[k];
    return 2 * (Math.min(row, column) * size + Math.max(row, column)) + Number(row < column);
  }).sort();
  const key = keys.find((value, k) => value % 2 === 0 && keys[k + 1] === value + 1);
  if (key === undefined) return;
  const place = `row ${Math.floor(key / 2 / size) + 1}, column ${((key / 2) % size) + 1}`;
  throw new InputError(`${place} is given twice; list one triangle only, or call the matrix "general"`);
}

/** Walks the lines that are neither blank nor comments. */
class NumberLines {
  private readonly text: string;
  private at = 0;
  private line = 0;

  constructor(text: string) {
    this.text = text;
  }

  next(): string | undefined {
    while (this.at < this.text.length) {
      const end = this.text.indexOf("\n", this.at);
      const content = this.text.slice(this.at, end < 0 ? undefined : end).trim();
      this.at = end < 0 ? this.text.length : end + 1;
      this.line++;
      if (content !== "" && !content.startsWith("%")) return content;
    }
    return undefined;
  }

  read(length: number): number[] {
    return this.readWhole(length) ?? this.readAny(length);
  }

  /** The usual line of a count matrix, whole numbers between single spaces, is read without making strings. */
  private readWhole(length: number): number[] | undefined {
    const { text } = this;
    const numbers: number[] = [];
    let at = this.at;
    while (numbers.length < length) {
      const start = at;
      let value = 0;
      let code = text.charCodeAt(at++);
      for (; code >= ZERO && code <= ZERO + 9; code = text.charCodeAt(at++))
        value = 10 * value + (code - ZERO);
      const digits = at - 1 - start;
      if (digits === 0 || digits > 15 || code !== (numbers.push(value) < length ? SPACE : NEWLINE))
        return undefined;
    }
    this.at = at;
    this.line++;
    return numbers;
  }

  private readAny(length: number): number[] {
    const fields = this.next()?.split(/\s+/, length + 1);
    if (fields === undefined) throw damaged(`it ends at line ${this.line}, before all its entries`);
    if (fields.length !== length) throw this.error(`there must be exactly ${length} numbers`);
    return fields.map((field, k) => {
      const value = field.includes(",") ? Number.NaN : parseNumber(field, "point");
      if (Number.isNaN(value) && !/^(-?nan|NA)$/i.test(field))
        throw this.error(`${quote(field)}, in column ${k + 1}, is not a number`);
      return value;
    });
  }

  /** Refuses a claim of more entries than there are characters, before room is made for them. */
  expect(entries: number): void {
    if (entries > this.text.length) throw damaged(`line ${this.line} promises more entries than it holds`);
  }

  error(cause: string): InputError {
    return new InputError(`line ${this.line}: ${cause}; correct the line`);
  }
}
