// New rows, carried into the second table's columns.
import { rowOf } from "@coot/core/internal/matrix";
import { linedUp, linedUpTable, type NamedTable, nameOf, wholeAxis } from "../axis.ts";
import type { Listing, Outcome } from "../outcome.ts";
import { basename, type Cell, counted } from "../text.ts";

export const MAPPED_FILE = "mapped.csv";
const LISTED_COLUMNS = 8;

/** A row's entries, one for each of the user's columns. An entry is null if its column was dropped or gets no mass. */
function entriesOf({ matrix, columns }: NamedTable, row: number): (number | null)[] {
  return linedUp(columns, rowOf(matrix, row)).map((entry) => (Number.isNaN(entry) ? null : entry));
}

function headerOf({ columns }: NamedTable): string[] {
  const all = wholeAxis(columns);
  return ["row", ...Array.from({ length: all.length }, (_, j) => nameOf(all, j))];
}

export function mappedTable(mapped: NamedTable): Iterable<Cell[]> {
  return linedUpTable(mapped.rows, headerOf(mapped), (row) => entriesOf(mapped, row));
}

export function withMapped<File extends string>(outcome: Outcome<File>, mapped: NamedTable): Outcome<File> {
  const { name, rows, columns } = mapped;
  const entries = Array.from({ length: rows.length }, (_, row) => entriesOf(mapped, row));
  const cut = wholeAxis(columns).length > LISTED_COLUMNS ? `, in the first ${LISTED_COLUMNS} columns` : "";
  const listing = (): Listing => ({
    title: `The rows of ${basename(name)}, mapped${cut}`,
    header: headerOf(mapped).slice(0, 1 + LISTED_COLUMNS),
    rows: entries.map((row, i) => [nameOf(rows, i), ...row.slice(0, LISTED_COLUMNS)]),
  });
  return {
    ...outcome,
    result: { ...outcome.result, mapped: linedUp(rows, entries) },
    facts: [...outcome.facts, ["mapped", counted(rows.length, "new row")]],
    listings: (): Listing[] => [...outcome.listings(), listing()],
  };
}
