import { InputError } from "@coot/core";
import type { Cell, Grid, Row } from "../grid/types.ts";
import { checkBytes, checkCellLength, checkSize, LIMITS } from "../limits.ts";
import { damaged, listSome, quote } from "../messages.ts";

/** Numbers, with NaN for a missing one, or cells of any kind, with "" for a missing one. */
export type Values = Float64Array | Cell[];

export interface Column {
  readonly name: string;
  readonly values: Values;
  /** Whether the file stores it as text. Booleans and very long integers are spelt out too, but are numbers. */
  readonly text?: boolean;
}

/** A data frame as a grid, so that it is interpreted just as its CSV file would be. `index` names the rows. */
export function gridOfColumns(columns: readonly Column[], index: readonly Column[], long: boolean): Grid {
  // In a long table, the levels of the index are the row and the column.
  const leading = index.length > 1 && !long ? [joinLevels(index)] : index;
  const all = [...leading, ...columns];
  const length = all[0]?.values.length ?? 0;
  if (length === 0) throw new InputError(`it is empty (0 x ${columns.length})`);
  if (all.some(({ values }) => values.length !== length)) throw damaged("its columns differ in length");
  checkSize(length, all.length);
  const lists = all.map(({ values }) => values);
  return {
    rows: Array.from({ length }, (_, i) => new FrameRow(lists, i + 1)),
    columns: {
      names: all.map(({ name }) => name.trim()),
      index: leading.length === 1 ? 0 : undefined,
      text: new Set(all.flatMap(({ text }, j) => (text ? [j] : []))),
    },
  };
}

function joinLevels(levels: readonly Column[]): Column {
  return {
    name: levels.map(({ name }) => name).join(" "),
    values: Array.from(levels[0].values, (_, i) => levels.map(({ values }) => values[i]).join(" ")),
  };
}

class FrameRow implements Row {
  readonly lead = "";
  readonly line: number;
  private readonly columns: readonly Values[];

  constructor(columns: readonly Values[], line: number) {
    this.columns = columns;
    this.line = line;
  }

  cells(): Cell[] {
    const i = this.line - 1;
    return this.columns.map((values) => cellAt(values, i));
  }

  marks(): { first: boolean; last: boolean } {
    return { first: false, last: false };
  }
}

export function cellAt(values: Values, i: number): Cell {
  const value = values[i];
  if (typeof value === "string" || Number.isFinite(value)) return value;
  return Number.isNaN(value) ? "" : String(value);
}

/** Gathers what a decoder gives for one column. Numbers are kept in a typed array. */
export class ColumnBuilder {
  private values: Values;
  private filled = 0;
  private characters = 0;
  private strings = false;
  private numbers = false;

  constructor(length: number) {
    this.values = new Float64Array(length);
  }

  add(value: unknown): void {
    if (this.filled === this.values.length) throw damaged("a column is longer than its table");
    const cell = typeof value === "number" ? value : toCell(value);
    this.strings ||= typeof value === "string";
    this.numbers ||= typeof value === "number";
    if (typeof cell === "string") {
      // Many rows may point to one long string.
      this.characters += cell.length;
      checkBytes("the text of a column is", this.characters, LIMITS.textBytes);
      if (this.values instanceof Float64Array) this.values = Array.from(this.values);
    }
    this.values[this.filled++] = cell;
  }

  finish(name: string): Column {
    if (this.filled < this.values.length) throw damaged("a column is shorter than its table");
    // JSON may have a string such as "n/a" among numbers.
    return { name, values: this.values, text: this.strings && !this.numbers };
  }
}

function toCell(value: unknown): Cell {
  if (value === null) return Number.NaN;
  if (typeof value === "boolean") return value ? "True" : "False";
  // A long identifier keeps its digits.
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (value instanceof Date) return textOfDate(value);
  if (typeof value !== "string") throw damaged("a value is unreadable");
  checkCellLength(value.length);
  return value.trim();
}

/** 2020-01-31T12:30:00, without the parts at its end that are 0. */
export function textOfDate(date: Date): string {
  return date.toJSON()?.replace(/(T00:00:00)?\.000Z$|Z$/, "") ?? "";
}

/** Lists of numbers of one length, such as embeddings, become the columns NAME[1], NAME[2] and so on. */
export function spreadLists(name: string, lists: readonly (ArrayLike<unknown> | null)[]): Column[] {
  const width = lists.find((list) => list !== null)?.length ?? 0;
  const isNumeric = (item: unknown): boolean =>
    item === null || typeof item === "number" || typeof item === "bigint";
  const fits = (list: ArrayLike<unknown> | null): boolean =>
    list === null || (list.length === width && Array.prototype.every.call(list, isNumeric));
  if (!lists.every(fits)) return [];
  checkSize(lists.length, width);
  return Array.from({ length: width }, (_, j) => ({
    name: `${name}[${j + 1}]`,
    values: Float64Array.from(lists, (list) => Number(list?.[j] ?? Number.NaN)),
  }));
}

export function noteUnreadable(names: readonly string[], notes: string[]): void {
  if (names.length > 0) notes.push(`left out ${listSome(names.map(quote))}: neither numbers nor text`);
}
