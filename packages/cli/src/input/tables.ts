import { InputError } from "@coot/core";
import { isSparse, sparseToDense } from "@coot/core/internal/matrix";
import { readTable, type Table, type TableOptions } from "@coot/io";
import type { NamedTable } from "@coot/report/axis";
import type { Session } from "../session.ts";
import { type Reading, type ReadingFlags, readingOf } from "./reading.ts";

/** Reads a table, and reports what was detected. A sparse file stays sparse. */
export function loadTable(
  session: Session,
  name: string,
  options: TableOptions,
): NamedTable<Table["matrix"]> {
  const { path, variable, bytes } = session.read(name);
  const { matrix, rowNames, columnNames, labels, labelPlaces, notes } = readTable(bytes, {
    ...options,
    name: path,
    variable,
  });
  session.note([`${name}: ${matrix.rows} x ${matrix.columns}`, ...notes].join("; "));
  const rows = { length: matrix.rows, names: rowNames };
  return { name, matrix, rows, columns: { length: matrix.columns, names: columnNames }, labels, labelPlaces };
}

export function loadDense(session: Session, name: string, options: TableOptions): NamedTable {
  const { matrix, ...table } = loadTable(session, name, options);
  return { ...table, matrix: isSparse(matrix) ? sparseToDense(matrix) : matrix };
}

/** A command's two tables. A `--label-column` given for both need only be in the first. */
export function loadPair(
  session: Session,
  [first, second]: readonly string[],
  flags: ReadingFlags,
): [NamedTable, NamedTable] {
  const x = loadDense(session, first, readingOf(flags, "first"));
  const reading = readingOf(flags, "second");
  const optional = flags.labelColumn !== undefined && flags.second?.labelColumn === undefined;
  return [x, optional ? loadWithAnyLabels(session, second, reading) : loadDense(session, second, reading)];
}

function loadWithAnyLabels(session: Session, name: string, reading: Reading): NamedTable {
  // A column's number says nothing of the other table.
  if (!/^\d+$/.test(reading.labelColumn ?? "")) {
    try {
      return loadDense(session, name, reading);
    } catch (error) {
      if (!(error instanceof InputError && /has no (column|row)/.test(error.message))) throw error;
    }
  }
  return loadDense(session, name, { ...reading, labelColumn: undefined });
}
