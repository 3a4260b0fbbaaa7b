import { InputError } from "@coot/core";
import { checkCellLength } from "../limits.ts";
import { count, flag, quote } from "../messages.ts";
import { unguard } from "../write.ts";
import { isNumber, isWhole, looseValue } from "./number.ts";
import type { Cell, Grid, Region, Row, Rows } from "./types.ts";

/** The cells of the first rows: enough to tell the layout by. Every row is checked against it later. */
export function sampleOf(rows: Iterable<Row>): Cell[][] {
  const sample: Cell[][] = [];
  let size = 0;
  for (const row of rows) {
    if (sample.length >= (size < 100_000 ? 200 : 5)) break;
    const cells = row.cells();
    sample.push(cells);
    size += cells.length;
  }
  return sample;
}

/** A row that is known to be there. */
export function rowAt(rows: Rows, index: number): Row {
  return rows.at(index) as Row;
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

export function nameOf(cell: Cell = ""): string {
  const text = String(cell);
  checkCellLength(text.length);
  return /^'|[^ -~]/.test(text) ? unguard(text).normalize() : text;
}

/** What messages call a row. */
export function unitOf({ delimiter }: Grid): string {
  return delimiter === undefined ? "row" : "line";
}

/** "line 4, column 2 ("age")". A sheet's columns go by letters. */
export function placeOf(grid: Grid, line: number, column: number, header?: readonly Cell[]): string {
  const name = header?.[column] ? ` (${quote(header[column])})` : "";
  const lettered = grid.delimiter === undefined && grid.columns === undefined;
  return `${unitOf(grid)} ${line}, column ${lettered ? lettersOf(column) : column + 1}${name}`;
}

function lettersOf(column: number): string {
  return (
    (column < 26 ? "" : lettersOf(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26))
  );
}

/** The row's cells, which must fill the region and lie within it. */
export function cellsWithin(region: Region, row: Row): Cell[] {
  const { start, end, delimiter } = region;
  const cells = row.cells();
  while (delimiter === undefined && cells.length < end) cells.push("");
  const stray = cells.findIndex((cell, j) => (j < start || j >= end) && cell !== "");
  if (stray < 0 && cells.length >= end) return cells;
  const cause =
    stray < 0
      ? `the row ends after ${count(cells.length, "field")}, but other rows have ${end}`
      : `${quote(cells[stray])} lies outside the ${count(end - start, "column")} that other rows fill`;
  const remedy =
    row.line === region.rows.at(0)?.line
      ? `if it is a title, pass ${flag(region, "skip", row.line)}; if the first column has no heading, ${flag(region, "row-names")}`
      : `remove notes from the table${delimiter ? ", and quote any cell that holds the delimiter" : ""}`;
  throw new InputError(
    `${placeOf(region, row.line, stray < 0 ? cells.length : stray)}: ${cause}. Give all rows the same columns: ${remedy}`,
  );
}
