// A further column that describes the rows, beside their labels: the batch of each.
import { InputError } from "@coot/core";
import type { TableOptions } from "@coot/io";
import { type Axis, indexInFile } from "@coot/report/axis";
import { splitPath } from "../host.ts";
import type { Session } from "../session.ts";
import { loadLabels } from "./labels-and-weights.ts";
import type { Reading } from "./reading.ts";
import { readQuietly } from "./tables.ts";

type Batches = readonly (string | null)[] | undefined;

/** A table that has been read, and where its batches may be. */
interface Place {
  readonly path: string;
  readonly labelFile?: string;
  readonly options: TableOptions;
  readonly rows: Axis;
}

/** The options with `column` left out of the data, if the table has it. */
export function withoutColumn(options: TableOptions, column: string | undefined): TableOptions {
  if (column === undefined) return options;
  const { dropColumns = [], optionalColumns = [] } = options;
  return { ...options, dropColumns: [...dropColumns, column], optionalColumns: [...optionalColumns, column] };
}

/** For each table, its column `batchColumn`, or else that of its file of labels. One table at least must have it. */
export function loadBatches(
  session: Session,
  places: readonly Place[],
  flags: Reading & { readonly batchColumn?: string },
): Batches[] {
  const { batchColumn: column } = flags;
  if (column === undefined) return [];
  const batches = places.map(
    (place) => inTable(session, place, column) ?? inLabelFile(session, place, column, flags),
  );
  if (batches.every((list) => list === undefined)) {
    throw new InputError(
      `--batch-column names "${column}", but neither ${places[0].path} nor ${places[1].path} has such a column; check its spelling`,
    );
  }
  for (const [side, list] of batches.entries()) {
    const count = new Set(list ?? [null]).size;
    session.note(
      `${places[side].path}: ${list ? "" : `no column "${column}", so `}${count} batch${count === 1 ? "" : "es"}`,
    );
  }
  return batches;
}

function inTable(session: Session, { path, options, rows }: Place, column: string): Batches {
  const { labels } = readQuietly(session, path, {
    ...withoutColumn(options, options.labelColumn === column ? undefined : options.labelColumn),
    optionalColumns: [...(options.optionalColumns ?? []), column, options.labelColumn ?? column],
    labelColumn: column,
    // Every row stays, whichever the first reading dropped.
    missing: "zero",
  });
  return labels && Array.from({ length: rows.length }, (_, row) => labels[indexInFile(rows, row)]);
}

function inLabelFile(session: Session, { labelFile, rows }: Place, column: string, flags: Reading): Batches {
  if (labelFile === undefined) return undefined;
  try {
    return loadLabels(session, `${splitPath(session.host.disk, labelFile).path}:${column}`, rows, flags)
      .labels;
  } catch (error) {
    // The labels were read from this file, so all that can be wrong is that it lacks the column.
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
