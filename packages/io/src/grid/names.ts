// Finds the columns that name or number the rows.
import type { Reading } from "../draft/types.ts";
import { flag } from "../messages.ts";
import { countsFrom, isDistinct } from "./cells.ts";
import { isNameHeading, judgeIdentifier } from "./identifiers.ts";
import { columnsFlag, describeColumns } from "./named.ts";
import { booleanOf, isMissing, isText, isWhole } from "./number.ts";
import type { Cell, Region } from "./types.ts";
import { isMostlyNames } from "./words.ts";

/** The top of a table, column by column. */
export interface Top {
  /** The number of rows in the whole table. */
  readonly height: number;
  readonly header?: Cell[];
  cellsOf(column: number): Cell[];
}

/** The first column, if it holds names. Any other must be called "name" or "id", and hold distinct text. */
export function findNames(
  columns: readonly number[],
  kept: ReadonlySet<number>,
  { start, columns: known }: Region,
  { header, cellsOf }: Top,
  { options }: Reading,
): number | undefined {
  if (known?.index !== undefined && columns.includes(known.index)) return known.index;
  if (options.rowNames) return columns[0];
  if (columns.length < 2) return undefined;
  if (columns[0] === start && !kept.has(start) && holdsNames(header?.[start], cellsOf(start))) return start;
  return columns.find(
    (j) => header?.[j] && isNameHeading(header[j]) && isMostlyNames(cellsOf(j)) && isDistinct(cellsOf(j)),
  );
}

/** Whether the first column holds names, given its heading (if there is a header) and its first cells. */
function holdsNames(heading: Cell | undefined, cells: Cell[]): boolean {
  if (heading === "") return true;
  if (isMostlyNames(cells))
    return cells.length < 3 || !cells.every((cell) => booleanOf(cell) !== undefined || isMissing(cell));
  const identifiers = cells.every((cell) => isWhole(cell) || isText(cell));
  return heading !== undefined && isNameHeading(heading) && identifiers && isDistinct(cells);
}

/** The identifiers among `columns`. Those in doubt stay data, and are pointed out. */
export function findIdentifiers(
  columns: readonly number[],
  { start, end }: Region,
  { height, header, cellsOf }: Top,
  reading: Reading,
  dropped: ReadonlySet<number>,
): number[] {
  const { options, notes } = reading;
  // A square table may have a row for each of its columns, and then a heading is an item's name.
  const rowNames = new Set(height === end - start - 1 ? cellsOf(start) : []);
  const identifiers: number[] = [];
  const doubtful: number[] = [];
  for (const j of columns) {
    const cells = cellsOf(j);
    if (header && rowNames.has(header[j])) continue;
    const guess = header ? judgeIdentifier(j, header, cells) : "data";
    const counts = cells.length > (j === start ? 3 : 7) && (countsFrom(cells, 0) || countsFrom(cells, 1));
    const headedAsNames = j === start && header !== undefined && isNameHeading(header[j]);
    if (guess === "identifier" && end - start > 1) identifiers.push(j);
    else if (guess !== "data" || counts || headedAsNames || (j === start && holdsCodes(cells, cellsOf, end)))
      doubtful.push(j);
  }
  if (doubtful[0] === start) {
    doubtful.shift();
    notes.push(
      `the first column may only number the rows, but is read as data (${flag(options, "row-names")} reads it as names)`,
    );
  }
  if (doubtful.length > 0 && doubtful.length < 9) {
    const remedy = columnsFlag("drop-columns", [...dropped, ...doubtful], header, reading);
    notes.push(`read ${describeColumns(doubtful, header)} as data; if that measures nothing, pass ${remedy}`);
  }
  return identifiers;
}

/** Nearly distinct numbers of five digits or more, where no other column has such, as in UCI's files. */
function holdsCodes(cells: Cell[], cellsOf: Top["cellsOf"], end: number): boolean {
  if (cells.length < 8 || end < 3 || !cells.every((cell) => /^\d{5,}$/.test(String(cell)))) return false;
  const others = Array.from({ length: Math.min(end, 50) - 1 }, (_, k) => cellsOf(k + 1));
  return (
    new Set(cells).size >= 0.9 * cells.length && !others.flat().some((cell) => /^\d{5}/.test(String(cell)))
  );
}
