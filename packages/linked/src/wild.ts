// A wild row, such as one filled with -9999, would set the scale of every column and so spoil all the other rows.
import type { Matrix } from "@coot/core/internal/matrix";
import { keepPart, range, wildRows } from "@coot/geometry/internal";

/** The wild rows, and the table with a copy of some other row standing in for each, so that no row's number changes. */
export function tame(table: Matrix): { table: Matrix; wild: number[] } {
  const wild = wildRows(table);
  const isWild = new Set(wild);
  const others = range(table.rows).filter((row) => !isWild.has(row));
  const rows = range(table.rows).map((row) => (isWild.has(row) ? others[row % others.length] : row));
  return { table: keepPart(table, rows), wild };
}
