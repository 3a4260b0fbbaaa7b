import { InputError } from "@coot/core";
import { isSparse, transposeSparse } from "@coot/core/internal/matrix";
import type { NamedContent } from "../arrays/content.ts";
import { columnOf } from "../arrays/table.ts";
import { mentionsTotal } from "../draft/totals.ts";
import { cellsWithin, isDistinct, nameOf, placeOf, rowAt, sampleOf } from "../grid/cells.ts";
import { isNameHeading } from "../grid/identifiers.ts";
import { findColumn } from "../grid/named.ts";
import { isText, isWhole } from "../grid/number.ts";
import { regionOf } from "../grid/region.ts";
import type { Cell, Grid, Region } from "../grid/types.ts";
import { isMostlyNames } from "../grid/words.ts";
import { listSome, quote } from "../messages.ts";
import type { ListOptions } from "../types.ts";
import { withoutHeading } from "./heading.ts";
import type { Entry, List, ListKind } from "./types.ts";

export function entriesOfArray({ content, axes }: NamedContent, { column }: ListOptions): Entry[] {
  let values: Cell[];
  if (Array.isArray(content)) values = content;
  else if (column !== undefined)
    values = columnOf(content, findColumn(column, content.columns, axes?.columns.names));
  else if (content.columns === 1) values = columnOf(content, 0);
  else if (content.rows === 1)
    values = isSparse(content) ? columnOf(transposeSparse(content), 0) : [...content.data];
  else throw new InputError(`it is ${content.rows} x ${content.columns}; save one row or one column`);
  const names = [axes?.rows.names, axes?.columns.names].find((some) => some?.length === values.length);
  return values.map((value, k) => ({
    name: names?.[k],
    value,
    place: () => `entry ${k + 1} (counting from 1)`,
  }));
}

/** One column, or one row, with or without names beside it and a heading before it. */
export function entriesOfGrid(grid: Grid, options: ListOptions, kind: ListKind, notes: string[]): List {
  const region = regionOf(grid, options, notes);
  const { rows, start, end } = region;
  const width = end - start;
  const across = (rows.length === 1 && width > 1) || (rows.length === 2 && width > 2);
  if (across && rows.length < options.length && options.column === undefined) {
    return withoutHeading(entriesAcross(region), options, kind, notes);
  }
  const first = region.header?.cells ?? cellsWithin(region, rowAt(rows, 0));
  const column = chooseColumn(region, first, options, kind);
  const nameColumn = region.columns?.index ?? start;
  const named = column !== nameColumn && options.rowNames !== false;
  if (width > 1) notes.push(`${kind.noun}s in column ${column + 1}`);
  const entries = Array.from(rows, (row) => {
    const cells = cellsWithin(region, row);
    return {
      name: named ? cells[nameColumn] : undefined,
      value: cells[column],
      place: () => placeOf(region, row.line, column),
    };
  });
  const chosenByName = options.column === first[column] && isText(first[column]);
  const header = region.header ? false : (options.header ?? (chosenByName || undefined));
  const list = withoutHeading(withoutTotals(entries, options, notes), { ...options, header }, kind, notes);
  return region.header ? { ...list, heading: String(first[column]) } : list;
}

/** A column of the table's own file has entries for the rows of totals too, which the table leaves out. */
function withoutTotals(entries: Entry[], { length, names }: ListOptions, notes: string[]): Entry[] {
  if (names === undefined || entries.length <= length) return entries;
  const known = new Set(names);
  return entries.filter(({ name = "" }, k) => {
    const total = k > 0 && mentionsTotal(String(name)) && !known.has(nameOf(name));
    if (total) notes.push(`left out the entry for ${quote(name)}`);
    return !total;
  });
}

function entriesAcross(region: Region): Entry[] {
  const { rows, start, end, header } = region;
  const last = rowAt(rows, rows.length - 1);
  const names = rows.length === 2 ? cellsWithin(region, rowAt(rows, 0)) : header?.cells;
  return cellsWithin(region, last)
    .map((value, j) => ({ name: names?.[j], value, place: () => placeOf(region, last.line, j) }))
    .slice(start, end);
}

function chooseColumn(region: Region, first: Cell[], options: ListOptions, kind: ListKind): number {
  const { rows, start, end } = region;
  const headings = first.slice(0, end);
  if (options.column !== undefined)
    return findColumn(options.column, end, headings.some(isText) ? headings : []);
  if (end - start === 1) return start;
  const called = headings.flatMap((cell, j) => (kind.heading.test(String(cell)) ? [j] : []));
  if (called.length === 1) return called[0];
  if (end === 2 && region.columns?.index !== undefined) return 1 - region.columns.index;
  const firsts = sampleOf(rows.slice(region.header || rows.length === 1 ? 0 : 1)).map(
    (cells) => cells[start],
  );
  const nameLike = isNameHeading(first[start]) || isMostlyNames(firsts) || firsts.every(isWhole);
  if (end - start === 2 && (options.rowNames ?? (nameLike && isDistinct(firsts)))) return start + 1;
  throw new InputError(
    `it has ${end - start} columns, which start with ${listSome(headings.slice(start).map(quote))}; ` +
      `keep only the ${kind.noun}s, or choose a column by writing FILE:NAME or FILE:NUMBER in a command, ` +
      "or { column: NAME } in code",
  );
}
