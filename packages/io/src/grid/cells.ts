import { InputError } from "@coot/core";
import { checkCellLength } from "../limits.ts";
import { count, listSome, quote } from "../messages.ts";
import { unguard } from "../write.ts";
import { isNumber, isText, isWhole, looseValue } from "./number.ts";
import type { Cell, Frame, Grid, Row } from "./types.ts";

/** The cells of the first rows: enough to tell the layout by. Every row is checked against it later. */
export function sampleOf(rows: readonly Row[]): Cell[][] {
  const sample: Cell[][] = [];
  for (let size = 0; sample.length < Math.min(rows.length, size < 100_000 ? 200 : 5); ) {
    const cells = rows[sample.length].cells();
    sample.push(cells);
    size += cells.length;
  }
  return sample;
}

/** The number of cells, not counting empty ones at the end. */
export function usedWidth(cells: readonly Cell[]): number {
  return cells.findLastIndex((cell) => cell !== "") + 1;
}

/** The most common width among the rows that hold a number, or else among all. The earliest wins a tie. */
export function commonWidth(sample: Cell[][], widthOf: (cells: Cell[]) => number): number {
  const numeric = sample.filter((cells) => cells.some(isNumber));
  const votes = new Map<number, number>();
  for (const cells of numeric.length > 0 ? numeric : sample) {
    votes.set(widthOf(cells), (votes.get(widthOf(cells)) ?? 0) + 1);
  }
  return [...votes].sort((a, b) => b[1] - a[1])[0]?.[0] ?? 0;
}

export function isDistinct(cells: readonly Cell[]): boolean {
  return new Set(cells).size === cells.length;
}

/** Whether the cells are `from`, `from` + 1, and so on. */
export function countsFrom(cells: readonly Cell[], from: number): boolean {
  return cells.every((cell, k) => isWhole(cell) && looseValue(cell) === from + k);
}

const AMOUNT = /^[(<>~≤≥+-]?[$€£¥]?\s?-?[\d.,]{1,30}(\s?[%$€£¥)]|\s[a-zµ°/]{1,4})?$/i;
/** Dates and section numbers, such as 31.01.2024 or 1.2.3. */
const DOTTED = /^\d+(\.\d+){2,}$/;

/** Mostly text, and not amounts such as 12%, $5, 2 kg or <0.1, which are numbers gone wrong. */
export function isMostlyNames(cells: readonly Cell[]): boolean {
  const names = cells
    .filter(isText)
    .map(String)
    .filter((text) => !AMOUNT.test(text) || DOTTED.test(text));
  return 2 * names.length > cells.length;
}

export function nameOf(cell: Cell = ""): string {
  checkCellLength(String(cell).length);
  return unguard(String(cell)).normalize();
}

/** What messages call a row. */
export function unitOf({ delimiter }: Grid): string {
  return delimiter === undefined ? "row" : "line";
}

/** "line 4, column 2 ("age")". A sheet's columns go by letters. */
export function placeOf(grid: Grid, line: number, column: number, header?: readonly Cell[]): string {
  const name = header?.[column] ? ` (${quote(header[column])})` : "";
  return `${unitOf(grid)} ${line}, column ${grid.delimiter === undefined ? lettersOf(column) : column + 1}${name}`;
}

function lettersOf(column: number): string {
  return (
    (column < 26 ? "" : lettersOf(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26))
  );
}

/** The row's cells, which must fill the frame and lie within it. */
export function framedCells(frame: Frame, row: Row): Cell[] {
  const { start, end, delimiter } = frame;
  const cells = row.cells();
  while (delimiter === undefined && cells.length < end) cells.push("");
  const stray = cells.findIndex((cell, j) => (j < start || j >= end) && cell !== "");
  if (stray < 0 && cells.length >= end) return cells;
  const cause =
    stray < 0
      ? `the row ends after ${count(cells.length, "field")}, but other rows have ${end}`
      : `${quote(cells[stray])} lies outside the ${count(end - start, "column")} that other rows fill`;
  const remedy =
    row === frame.rows[0]
      ? `if it is a title, pass --skip ${row.line}; if the first column has no heading, --row-names`
      : `remove notes from the table${delimiter ? ", and quote any cell that holds the delimiter" : ""}`;
  throw new InputError(
    `${placeOf(frame, row.line, stray < 0 ? cells.length : stray)}: ${cause}. Give all rows the same columns: ${remedy}`,
  );
}

/** The position of a column that is given by its name, or else by its number from 1. */
export function findColumn(
  wanted: string,
  length: number,
  names: readonly Cell[] = [],
  noun: string = "column",
): number {
  const matches = names.flatMap((name, j) => (nameOf(name) === wanted.normalize() ? [j] : []));
  if (matches.length === 1) return matches[0];
  if (matches.length > 1) {
    throw new InputError(
      `${matches.length} ${noun}s are called ${quote(wanted)}; give the ${noun}'s number, from 1`,
    );
  }
  if (/^[1-9]\d*$/.test(wanted) && Number(wanted) <= length) return Number(wanted) - 1;
  const named = names.filter((name) => name !== "").map(quote);
  const choices = named.length > 0 ? `one of ${listSome(named)}, or ` : "";
  throw new InputError(`it has no ${noun} ${quote(wanted)}; give ${choices}a number from 1 to ${length}`);
}
