// Weka's ARFF: a declaration of each attribute, then rows that are dense or, within braces, sparse.
import { InputError } from "@coot/core";
import { gridOfColumns } from "../columnar/columns.ts";
import { parseNumber } from "../grid/number.ts";
import type { Cell } from "../grid/types.ts";
import { checkSize } from "../limits.ts";
import { count, listSome, quote } from "../messages.ts";
import { oneTable } from "../parts.ts";
import type { Request, Source } from "../source.ts";
import { SparseRows } from "./sparse-rows.ts";

interface Attribute {
  readonly name: string;
  readonly numeric: boolean;
  /** The values that a nominal attribute may take. */
  readonly levels?: readonly string[];
}

interface Line {
  readonly number: number;
  readonly words: string[];
}

/** A quoted value, a brace, a comma, a comment, or a bare value. */
const WORD = /'[^'\\]*(?:\\.[^'\\]*)*'|"[^"\\]*(?:\\.[^"\\]*)*"|[{},]|%.*|[^\s{},]+/g;
const MISSING = "?";

export function isArff(head: string): boolean {
  return /^\s*@(relation|attribute)\s/i.test(withoutComments(head));
}

/** Whether the start of a file is all comments, so that only more of it can tell whether it is ARFF. */
export function mayBeArff(head: string): boolean {
  return head.includes("%") && /^\s*(@\w*)?$/.test(withoutComments(head));
}

function withoutComments(text: string): string {
  return text.replace(/^[ \t]*%.*$/gm, "");
}

export function readArff(text: string, { variable, list, long }: Request, notes: string[]): Source {
  if (variable !== undefined && !list) throw oneTable(variable);
  const lines = text
    .split("\n")
    .flatMap((line, k) => (/^\s*(%|$)/.test(line) ? [] : [{ number: k + 1, line }]));
  const start = lines.findIndex(({ line }) => /^\s*@data\b/i.test(line)) + 1;
  if (start === 0 || start === lines.length) throw new InputError("it holds no rows below a line @data");
  const split = ({ number, line }: (typeof lines)[number]): Line => ({
    number,
    words: line.match(WORD)?.filter((word) => !word.startsWith("%")) ?? [],
  });
  const declared = lines
    .slice(0, start)
    .map(split)
    .filter(({ words }) => /^@attribute$/i.test(words[0]))
    .map(attributeOf);
  const label = findClass(declared);
  // A nominal attribute of just 0 and 1 says no or yes, as a boolean does.
  const attributes = declared.map((attribute, j) =>
    j !== label && attribute.levels?.toSorted().join() === "0,1"
      ? { ...attribute, numeric: true }
      : attribute,
  );
  const sparse = /^\s*\{/.test(lines[start].line) && !list;
  const height = lines.length - start;
  const gathered = attributes.filter(({ numeric }) => !(sparse && numeric));
  checkSize(height, gathered.length);
  const columns = new Map(
    gathered.map((attribute) => [attribute, new Array<Cell>(height).fill(absentValue(attribute))]),
  );
  const numbers = new Map(attributes.filter(({ numeric }) => numeric).map((attribute, j) => [attribute, j]));
  const rows = new SparseRows();
  for (let i = 0; i < height; i++) {
    for (const [attribute, cell] of cellsOf(split(lines[start + i]), attributes)) {
      const column = columns.get(attribute);
      if (column) column[i] = cell;
      else rows.add(numbers.get(attribute) ?? 0, Number(cell));
    }
    rows.endRow();
  }
  notes.push("ARFF");
  const labelColumn = attributes[label]?.name;
  if (!sparse) {
    const frame = [...columns].map(([{ name, numeric }, values]) => ({ name, values, text: !numeric }));
    return { grid: gridOfColumns(frame, [], long), column: variable ?? labelColumn, labelColumn };
  }
  const unused = gathered.map(({ name }) => name).filter((name) => name !== labelColumn);
  if (unused.length > 0) notes.push(`left out ${listSome(unused.map(quote))} (text)`);
  const annotations = new Map([...columns].map(([{ name }, values]) => [name, () => values]));
  return {
    content: rows.finish(numbers.size),
    axes: { rows: { annotations }, columns: { names: [...numbers.keys()].map(({ name }) => name) } },
    labelColumn,
  };
}

function attributeOf({ number, words: [, name = "", type = "", ...rest] }: Line): Attribute {
  if (!/^(\{|numeric|real|integer|string|date)/i.test(type)) {
    throw new InputError(
      `line ${number}: the type ${quote(type)} cannot be read; make the attribute numeric, nominal or a string`,
    );
  }
  return {
    name: unquote(name),
    numeric: /^(numeric|real|integer)/i.test(type),
    levels: type === "{" ? fieldsOf(rest.slice(0, rest.lastIndexOf("}"))).map(textOf) : undefined,
  };
}

/** The nominal attribute that is called the class or else, as in Weka, the last one. -1 if there is none. */
function findClass(attributes: readonly Attribute[]): number {
  const called = attributes.findIndex(
    ({ name, levels }) => levels && /^(@@)?(class|label|target)(@@)?$/i.test(name),
  );
  return called < 0 && attributes.at(-1)?.levels ? attributes.length - 1 : called;
}

/** What a sparse row means by leaving an attribute out: 0, which for a nominal one is its first value. */
function absentValue({ numeric, levels = [""] }: Attribute): Cell {
  return numeric ? Number(levels[0]) : levels[0];
}

function cellsOf({ number, words }: Line, attributes: readonly Attribute[]): [Attribute, Cell][] {
  const refuse = (cause: string): never => {
    throw new InputError(`line ${number}: ${cause}; correct it`);
  };
  const read = (attribute: Attribute, field: string[]): [Attribute, Cell] => {
    const text = textOf(field);
    if (!attribute.numeric) return [attribute, text];
    const value = parseNumber(text, "point");
    if (Number.isNaN(value) && !/^(\?|nan|)$/i.test(text))
      refuse(`${quote(text)} is not a number, as ${quote(attribute.name)} must be`);
    return [attribute, value];
  };
  if (words[0] === "{") {
    if (!words.includes("}")) refuse("its brace is not closed");
    return fieldsOf(words.slice(1, words.indexOf("}"))).map(([index, ...field]) =>
      read(attributes[Number(index)] ?? refuse(`there is no attribute ${quote(index ?? "")}`), field),
    );
  }
  // A row's weight may follow it, in braces. Weka also takes white space for a comma.
  const row = words.includes("{") ? words.slice(0, words.indexOf("{")) : words;
  const fields = row.includes(",") || attributes.length === 1 ? fieldsOf(row) : row.map((word) => [word]);
  if (fields.length !== attributes.length)
    refuse(`it has ${count(fields.length, "value")} for ${count(attributes.length, "attribute")}`);
  return fields.map((field, j) => read(attributes[j], field));
}

/** The words between the commas. A comma at the end starts no field. */
function fieldsOf(words: readonly string[]): string[][] {
  const fields: string[][] = [[]];
  for (const word of words) {
    if (word === ",") fields.push([]);
    else fields[fields.length - 1].push(word);
  }
  return fields[fields.length - 1].length === 0 ? fields.slice(0, -1) : fields;
}

function textOf(field: readonly string[]): string {
  return field.map(unquote).join(" ") || MISSING;
}

function unquote(word: string): string {
  return /^(['"]).*\1$/.test(word) ? word.slice(1, -1).replace(/\\(.)/g, "$1").trim() : word;
}
