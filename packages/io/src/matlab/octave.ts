import { type DenseMatrix, InputError, type SparseMatrix } from "@coot/core";
import { tabulate, zeros } from "@coot/core/internal/matrix";
import { type Content, fromColumnMajor, fromEntries, readShape } from "../arrays/content.ts";
import { parseNumber } from "../grid/number.ts";
import { checkSize } from "../limits.ts";
import { damaged, quote } from "../messages.ts";
import { type MatValue, MOST_DEPTH, readVariable } from "./values.ts";

/**
 * Octave's text format is a run of blocks: `# name:`, `# type:`, more `# key: value` lines, then the data.
 * The blocks of a cell array's elements, or of a struct's fields, simply follow its own.
 */
interface Block {
  readonly name: string;
  readonly type: string;
  /** All that follows the type, up to the next block. */
  readonly text: string;
}

/** Types whose blocks hold other blocks in ways that are not read here. */
const OPAQUE = /^(class|classdef|function handle|inline function)$/;

export function isOctaveText(text: string): boolean {
  return /^(#.*\n|\n){0,8}# name: .*\n# type: /.test(text.slice(0, 2000));
}

export function readOctaveText(text: string, variable: string | undefined, notes: string[]): Content {
  notes.push("Octave text");
  const variables = new Map<string, MatValue>();
  const blocks = blocksOf(text);
  for (const block of blocks) variables.set(block.name, valueIn(block, blocks, 0));
  return readVariable(variables, variable, notes);
}

function* blocksOf(text: string): Generator<Block, undefined> {
  const heading = /^# name: (.*)\n# type: (?:global )?(.*)$/gm;
  let found = heading.exec(text);
  for (let seen = 1; found !== null; seen++) {
    checkSize(seen, 1);
    const [, name, type] = found;
    const start = heading.lastIndex;
    found = heading.exec(text);
    yield { name: name.trim(), type: type.trim(), text: text.slice(start, found?.index) };
  }
}

/** The value of a block. A cell array or a struct takes its members from `rest`. */
function valueIn(block: Block, rest: Generator<Block, undefined>, depth: number): MatValue {
  const { type } = block;
  const members = (length: number): [string, MatValue][] => {
    if (depth >= MOST_DEPTH) throw new InputError("its cells or structs are nested too deeply");
    const found: [string, MatValue][] = [];
    while (found.length < length) {
      const { value: member } = rest.next();
      if (member === undefined) throw damaged(`${quote(block.name)} ends early`);
      found.push([member.name, valueIn(member, rest, depth + 1)]);
    }
    return found;
  };
  if (/string$/.test(type))
    return { kind: "char", shape: [statedIn(block, "elements"), 1], read: () => readStrings(block) };
  if (/range$/.test(type)) return { kind: "numeric", shape: [], read: () => readRange(block) };
  const { shape, data, columnMajor } = splitShape(block);
  if (type === "cell") {
    const elements = members(shape.reduce((product, side) => product * side, 1)).map(([, value]) => value);
    return { kind: "cell", shape, elements: () => elements };
  }
  if (/struct$/.test(type) || OPAQUE.test(type)) {
    const fields = members(statedIn(block, "length") || 0);
    if (OPAQUE.test(type)) return { kind: "object", shape };
    // In an array of structs, each field is a cell array of its values.
    const valuesOf = (value: MatValue): MatValue[] =>
      type === "struct" && value.kind === "cell" ? value.elements() : [value];
    return {
      kind: "struct",
      shape,
      fields: () => new Map(fields.map(([name, value]) => [name, valuesOf(value)])),
    };
  }
  if (type.includes("complex")) return { kind: "complex", shape };
  if (type.startsWith("sparse"))
    return { kind: "sparse", shape, read: () => readSparse(data, shape, statedIn(block, "nnz")) };
  if (type.endsWith("diagonal matrix"))
    return { kind: "numeric", shape, read: () => readDiagonal(data, shape) };
  if (!/^(float |bool |u?int\d+ |null_)?(scalar|matrix|bool)$/.test(type)) return { kind: "object", shape };
  const read = (): DenseMatrix => {
    const [rows, columns] = readShape(shape);
    const numbers = numbersIn(data, rows * columns);
    return columnMajor ? fromColumnMajor(rows, columns, numbers) : { rows, columns, data: numbers };
  };
  return { kind: "numeric", shape, read };
}

/** The number on the line `# key:`, or NaN. */
function statedIn({ text }: Block, key: string): number {
  return Number(new RegExp(`^# ${key}: *(\\d+)`, "m").exec(text.slice(0, 1000))?.[1]);
}

/** After `# rows:` and `# columns:` the data go row by row. After `# ndims:` and the sides, column by column. */
function splitShape({ text }: Block): { shape: number[]; data: string; columnMajor: boolean } {
  const head = text.slice(0, 1000);
  const sides = /^# ndims: \d+[ \t]*\n([\d \t]+)$/m.exec(head);
  const stated = sides ?? /^# rows: (\d+)[ \t]*\n# columns: (\d+)/m.exec(head);
  if (stated === null) return { shape: [1, 1], data: text, columnMajor: false };
  const shape = (sides ? sides[1].trim().split(/\s+/) : stated.slice(1)).map(Number);
  return { shape, data: text.slice(stated.index + stated[0].length), columnMajor: sides !== null };
}

function numbersIn(data: string, expected: number): Float64Array {
  if (!(expected <= data.length)) throw damaged(`a variable promises ${expected} numbers, and holds fewer`);
  const numbers = new Float64Array(expected);
  let found = 0;
  for (const [word] of data.matchAll(/#.*|\S+/g)) {
    if (word.startsWith("#")) continue;
    const value = word.includes(",") ? Number.NaN : parseNumber(word, "point");
    if (Number.isNaN(value) && !/^(NaN|NA)$/.test(word)) throw damaged(`${quote(word)} is not a number`);
    numbers[found++] = value;
  }
  if (found !== expected) throw damaged(`a variable promises ${expected} numbers, and holds ${found}`);
  return numbers;
}

/** One line of row, column and value for each entry, counted from 1. */
function readSparse(data: string, shape: number[], entries: number): SparseMatrix {
  const size = readShape(shape, entries || 0);
  const numbers = numbersIn(data, 3 * entries);
  const column = (j: number, origin: number): Float64Array =>
    new Float64Array(entries).map((_, k) => numbers[3 * k + j] - origin);
  return fromEntries(size, column(0, 1), column(1, 1), column(2, 0));
}

function readDiagonal(data: string, shape: number[]): DenseMatrix {
  const [rows, columns] = readShape(shape);
  const diagonal = numbersIn(data, Math.min(rows, columns));
  const matrix = zeros(rows, columns);
  for (const [i, value] of diagonal.entries()) matrix.data[i * columns + i] = value;
  return matrix;
}

/** `base:step:limit` is saved as base, limit and step. */
function readRange({ text }: Block): DenseMatrix {
  const [base, limit, step] = numbersIn(text, 3);
  // The allowance keeps the last value of 0:0.1:0.3, where the quotient falls just short of 3.
  const length = Math.max(0, Math.floor(((limit - base) / step) * (1 + 4 * Number.EPSILON)) + 1);
  return tabulate(...readShape([1, length]), (_, j) => base + j * step);
}

/** Each row of a character matrix is the line after a `# length:`. */
function readStrings({ text }: Block): string[] {
  const rows = Array.from(text.matchAll(/^# length: \d+[ \t]*\n(.*)/gm), ([, row]) => row.trim());
  return rows.length > 0 ? rows : [""];
}
