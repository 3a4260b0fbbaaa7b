// The flag `--map` of `align` and `ot`.
import type { DenseMatrix } from "@coot/core";
import { writeCsv } from "@coot/io";
import type { NamedTable } from "@coot/report/axis";
import { MAPPED_FILE, mappedTable, withMapped } from "@coot/report/internal/outcomes/mapped";
import type { Outcome } from "@coot/report/outcome";
import type { Command } from "commander";
import { loadNewRows } from "../input/new-rows.ts";
import type { ReadingFlags } from "../input/reading.ts";
import type { AnyTable } from "../input/tables.ts";
import type { Session } from "../session.ts";

export interface MapFlags {
  readonly map?: string;
}

/** Adds the new rows to an outcome. `carry` gives them in y's columns, with NaN where it cannot tell. */
type Finish = <File extends string>(
  outcome: Outcome<File>,
  carry: (rows: NamedTable) => DenseMatrix,
) => Outcome<File>;

export function addMapFlag(command: Command, condition: string = ""): void {
  command.option(
    "--map <file>",
    `${condition}carry these new rows, which have the first table's columns, into the second's`,
  );
}

/** Reads the new rows, if there are any, and books their file. */
export function prepareMapping(
  session: Session,
  path: string | undefined,
  reading: ReadingFlags,
  x: AnyTable,
  y: AnyTable,
): Finish {
  if (path === undefined) return (outcome) => outcome;
  const table = loadNewRows(session, path, x, reading);
  const save = session.output(MAPPED_FILE);
  return (outcome, carry) => {
    const vocabulary = { rows: table.name, x: x.name, y: y.name, distance: "--distance" };
    const matrix = session.solve({ vocabulary }, () => carry(table));
    const mapped = { ...table, matrix, columns: y.columns };
    save(() => writeCsv([...mappedTable(mapped)]));
    return withMapped(outcome, mapped);
  };
}
