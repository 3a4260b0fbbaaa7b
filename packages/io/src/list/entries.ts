import { InputError } from "@coot/core";
import type { Content } from "../arrays/content.ts";
import { columnOf, toDense } from "../arrays/table.ts";
import { findColumn, framedCells, isDistinct, isMostlyNames, placeOf, sampleOf } from "../grid/cells.ts";
import { frameOf } from "../grid/frame.ts";
import { isNameHeading } from "../grid/header.ts";
import { isText, isWhole } from "../grid/number.ts";
import type { Cell, Frame, Grid } from "../grid/types.ts";
import { listSome, quote } from "../messages.ts";
import type { ListOptions } from "../types.ts";
import { withoutHeading } from "./heading.ts";
import type { Entry, ListKind } from "./types.ts";

export function entriesOfArray(content: Content, { column }: ListOptions): Entry[] {
  let values: Cell[];
  if (Array.isArray(content)) values = content;
  else if (column !== undefined) values = columnOf(content, findColumn(column, content.columns));
  else if (Math.min(content.rows, content.columns) === 1) values = [...toDense(content).data];
  else throw new InputError(`it is ${content.rows} x ${content.columns}; save one row or one column`);
  return values.map((value, k) => ({ value, place: () => `entry ${k + 1} (counting from 1)` }));
}

/** One column, or one row, with or without names beside it and a heading before it. */
export function entriesOfGrid(grid: Grid, options: ListOptions, kind: ListKind, notes: string[]): Entry[] {
  const frame = frameOf(grid, options, notes);
  const { rows, start, end } = frame;
  const width = end - start;
  const across = (rows.length === 1 && width > 1) || (rows.length === 2 && width > 2);
  if (across && rows.length < options.length && options.column === undefined) {
    return withoutHeading(entriesAcross(frame), options, kind, notes);
  }
  const first = frame.header?.cells ?? framedCells(frame, rows[0]);
  const column = chooseColumn(frame, first, options, kind);
  const named = column > start && options.rowNames !== false;
  if (width > 1) notes.push(`${kind.noun}s in column ${column + 1}`);
  const entries = rows.map((row) => {
    const cells = framedCells(frame, row);
    return {
      name: named ? cells[start] : undefined,
      value: cells[column],
      place: () => placeOf(frame, row.line, column),
    };
  });
  const chosenByName = options.column === first[column] && isText(first[column]);
  const header = frame.header ? false : (options.header ?? (chosenByName || undefined));
  return withoutHeading(entries, { ...options, header }, kind, notes);
}

function entriesAcross(frame: Frame): Entry[] {
  const { rows, start, end, header } = frame;
  const last = rows[rows.length - 1];
  const names = rows.length === 2 ? framedCells(frame, rows[0]) : header?.cells;
  return framedCells(frame, last)
    .map((value, j) => ({ name: names?.[j], value, place: () => placeOf(frame, last.line, j) }))
    .slice(start, end);
}

function chooseColumn(frame: Frame, first: Cell[], options: ListOptions, kind: ListKind): number {
  const { rows, start, end } = frame;
  const headings = first.slice(0, end);
  if (options.column !== undefined)
    return findColumn(options.column, end, headings.some(isText) ? headings : []);
  if (end - start === 1) return start;
  const called = headings.flatMap((cell, j) => (kind.heading.test(String(cell)) ? [j] : []));
  if (called.length === 1) return called[0];
  const firsts = sampleOf(rows.slice(frame.header || rows.length === 1 ? 0 : 1)).map((cells) => cells[start]);
  const nameLike = isNameHeading(first[start]) || isMostlyNames(firsts) || firsts.every(isWhole);
  if (end - start === 2 && (options.rowNames ?? (nameLike && isDistinct(firsts)))) return start + 1;
  throw new InputError(
    `it has ${end - start} columns, which start with ${listSome(headings.slice(start).map(quote))}; ` +
      `keep only the ${kind.noun}s, or choose a column by writing FILE:NAME or FILE:NUMBER in a command, ` +
      "or { column: NAME } in code",
  );
}
