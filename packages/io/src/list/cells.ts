import { InputError } from "@coot/core";
import { columnOf } from "../arrays/table.ts";
import { nameOf, unitOf } from "../grid/cells.ts";
import { about } from "../messages.ts";
import { open } from "../open.ts";
import { checkArguments, FILE_CHECKS } from "../options.ts";
import type { Source } from "../source.ts";
import type { FileOptions } from "../types.ts";

/** A row as it stands in its file. */
interface CellRow {
  /** In words for a message: "line 3". */
  readonly place: string;
  readonly cells: string[];
}

/** An array with more columns is a table, and too large to spell out. */
const MOST_ARRAY_COLUMNS = 100;

/**
 * The rows of a small file that are not blank, as text, from any format that {@link readTable} reads. Only a
 * data frame has a `header`: in other files, nothing is taken for one.
 */
export function readCells(
  bytes: Uint8Array,
  options: FileOptions = {},
): { rows: CellRow[]; header?: readonly string[]; notes: string[] } {
  checkArguments(bytes, options, FILE_CHECKS);
  return about(options.name ?? "input", () => {
    const notes: string[] = [];
    const source = open(bytes, options, notes);
    return { rows: rowsOf(source), header: "grid" in source ? source.grid.columns?.names : undefined, notes };
  });
}

function rowsOf(source: Source): CellRow[] {
  if ("grid" in source) {
    const { grid } = source;
    return Array.from(grid.rows, (row) => ({
      place: `${unitOf(grid)} ${row.line}`,
      cells: row.cells().map(nameOf),
    }));
  }
  const { content } = source;
  if (!Array.isArray(content) && content.columns > MOST_ARRAY_COLUMNS)
    throw new InputError(`it is ${content.rows} x ${content.columns}; save one row for each entry`);
  const columns = Array.isArray(content)
    ? [content]
    : Array.from({ length: content.columns }, (_, j) => columnOf(content, j).map(String));
  return columns[0].map((_, i) => ({ place: `row ${i + 1}`, cells: columns.map((column) => column[i]) }));
}
