import { type DenseMatrix, InputError } from "@coot/core";
import { isSparse, sparseToDense } from "@coot/core/internal/matrix";
import { readTable, type Table, type TableOptions } from "@coot/io";
import type { NamedTable } from "@coot/report/axis";
import type { Session } from "../session.ts";
import { type ReadingFlags, readingOf, spellFor } from "./reading.ts";

/** A table that is sparse if its file is. */
export type AnyTable = NamedTable<Table["matrix"]> & Pick<Table, "list">;

/** 2 GiB of numbers. */
export const MOST_DENSE_CELLS = 2 ** 28;

/** Reads a table, and reports what was detected. A sparse file stays sparse. */
export function loadTable(session: Session, name: string, options: TableOptions): AnyTable {
  return announce(session, name, readQuietly(session, name, options));
}

export function loadDense(session: Session, name: string, options: TableOptions): NamedTable {
  return toDense(loadTable(session, name, options));
}

/** A command's two tables, each sparse if its file is. `options` go to both. */
export function loadTables(
  session: Session,
  paths: readonly string[],
  flags: ReadingFlags,
  options: TableOptions = {},
): [AnyTable, AnyTable] {
  const first = readQuietly(session, paths[0], { ...optionsOfFirst(flags), ...options });
  const x = announce(session, paths[0], first);
  const second = readQuietly(session, paths[1], { ...optionsOfSecond(flags, first), ...options });
  checkSharedColumns(paths, flags, first, second);
  return [x, announce(session, paths[1], second)];
}

export function loadPair(
  session: Session,
  paths: readonly string[],
  flags: ReadingFlags,
): [NamedTable, NamedTable] {
  const [x, y] = loadTables(session, paths, flags);
  return [toDense(x), toDense(y)];
}

/** Refuses at once a sparse table whose dense form would not fit in memory. */
export function toDense(table: AnyTable): NamedTable<DenseMatrix> {
  const { name, matrix } = table;
  if (!isSparse(matrix)) return { ...table, matrix };
  const { rows, columns } = matrix;
  if (rows * columns > MOST_DENSE_CELLS) {
    throw new InputError(
      `${name} is sparse, but this needs all ${rows} x ${columns} of its cells, which would take ` +
        `${((rows * columns) / 2 ** 27).toFixed(1)} GiB; use fewer rows or columns`,
    );
  }
  return { ...table, matrix: sparseToDense(matrix) };
}

export function readQuietly(session: Session, name: string, options: TableOptions): Table {
  const { path, variable, content } = session.read(name);
  return readTable(content, { ...options, name: path, variable });
}

/** Tells the user what was read, and names the table. */
export function announce(session: Session, name: string, table: Table): AnyTable {
  const {
    matrix,
    rowNames,
    columnNames,
    keptRows,
    keptColumns,
    labels,
    labelPlaces,
    long,
    list,
    warnings = [],
  } = table;
  const notes = table.notes.filter((note) => !warnings.includes(note));
  session.note([`${name}: ${matrix.rows} x ${matrix.columns}`, ...notes].join("; "));
  for (const warning of warnings) session.warn(`${name}: ${warning}`);
  const rows = { length: matrix.rows, names: rowNames, kept: keptRows };
  const columns = { length: matrix.columns, names: columnNames, kept: keptColumns };
  return session.record({ name, matrix, rows, columns, labels, labelPlaces, long, list });
}

/** A column that is named for both tables need only be in one. */
export function optionsOfFirst(flags: ReadingFlags): TableOptions {
  return { ...readingOf(flags, "first"), optionalColumns: sharedNames(flags), spellFlag: spellFor("first") };
}

/** A `--label-column` given for both need only be in the first. Under another spelling, it is left out of the second. */
export function optionsOfSecond(flags: ReadingFlags, { labelName }: Table): TableOptions {
  const { labelColumn, ...reading } = readingOf(flags, "second");
  const shared = flags.second?.labelColumn === undefined ? labelColumn : undefined;
  return {
    ...reading,
    // A column's number says nothing of the other table.
    labelColumn: shared !== undefined && !isName(shared) ? undefined : labelColumn,
    optionalColumns: [...sharedNames(flags), ...(shared === undefined ? [] : [shared])],
    labelCopy: labelName,
    spellFlag: spellFor("second"),
  };
}

export function checkSharedColumns(paths: readonly string[], flags: ReadingFlags, ...tables: Table[]): void {
  const unknown = sharedNames(flags).find((name) =>
    tables.every(({ absentColumns }) => absentColumns?.includes(name)),
  );
  if (unknown === undefined) return;
  throw new InputError(
    `${paths[0]} has no column "${unknown}", nor has ${paths[1]}; check its spelling, or give its number`,
  );
}

function sharedNames({ dropColumns = [], keepColumns = [] }: ReadingFlags): string[] {
  return [...dropColumns, ...keepColumns].filter(isName);
}

function isName(column: string): boolean {
  return !/^\d+$/.test(column);
}
