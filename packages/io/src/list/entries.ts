import { InputError } from "@coot/core";
import { isSparse, transposeSparse } from "@coot/core/internal/matrix";
import type { NamedContent } from "../arrays/content.ts";
import { columnOf } from "../arrays/table.ts";
import { cellsWithin, placeOf, rowAt } from "../grid/cells.ts";
import { findColumn } from "../grid/named.ts";
import { isText } from "../grid/number.ts";
import { regionOf } from "../grid/region.ts";
import type { Cell, Grid, Region } from "../grid/types.ts";
import type { ListOptions } from "../types.ts";
import { chooseColumns, countNames } from "./columns.ts";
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
  const lines = Array.from(region.rows, (row) => cellsWithin(region, row));
  if (runsAcross(region, lines, options)) return withoutHeading(entriesAcross(region), options, kind, notes);
  const { names, values } = chooseColumns(region, lines, options, kind);
  if (region.end - region.start > 1) notes.push(`${kind.noun}s in column ${values + 1}`);
  const entries = Array.from(region.rows, ({ line }, i) => ({
    name: names === undefined ? undefined : lines[i][names],
    value: lines[i][values],
    place: () => placeOf(region, line, values),
  }));
  if (region.header) {
    const { cells } = region.header;
    // A JSON list of pairs, or a frame that was made from a file without a header, is headed by its first entry.
    if (
      names === undefined ||
      countNames([cells[names]], options) === 0 ||
      lines.some((line) => line[names] === cells[names])
    )
      return { entries, heading: String(cells[values]) };
    return {
      entries: [{ name: cells[names], value: cells[values], place: () => "the first entry" }, ...entries],
    };
  }
  const chosenByName = options.column === lines[0][values] && isText(options.column);
  return withoutHeading(
    entries,
    { ...options, header: options.header ?? (chosenByName || undefined) },
    kind,
    notes,
  );
}

/** One or two lines are a list that runs across, unless each line is an entry for one of the table's names. */
function runsAcross({ start, end }: Region, lines: readonly Cell[][], options: ListOptions): boolean {
  const width = end - start;
  if (
    lines.length > 2 ||
    width <= lines.length ||
    lines.length >= options.length ||
    options.column !== undefined
  )
    return false;
  return width >= options.length || countNames(lines[lines.length - 1], options) !== 1;
}

function entriesAcross(region: Region): Entry[] {
  const { rows, start, end, header } = region;
  const last = rowAt(rows, rows.length - 1);
  const names = rows.length === 2 ? cellsWithin(region, rowAt(rows, 0)) : header?.cells;
  return cellsWithin(region, last)
    .map((value, j) => ({ name: names?.[j], value, place: () => placeOf(region, last.line, j) }))
    .slice(start, end);
}
