import { draftOfArray } from "./arrays/table.ts";
import { finishTable } from "./draft/finish.ts";
import type { Reading } from "./draft/types.ts";
import { draftOfGrid } from "./grid/table.ts";
import { about, quote } from "./messages.ts";
import { open } from "./open.ts";
import { checkArguments, isByteSource, TABLE_CHECKS } from "./options.ts";
import type { Source } from "./source.ts";
import type { ByteSource, Table, TableOptions } from "./types.ts";

/**
 * Reads a matrix, with its row and column names, from the bytes of a file in any of the formats of docs/formats.md.
 * The format and the layout are detected, and reported in `notes`, as is every row and column that is left out.
 * A file that is ambiguous, damaged or past {@link LIMITS} throws an InputError with the place and the remedy.
 */
export function readTable(bytes: Uint8Array | ByteSource, options: TableOptions = {}): Table {
  checkArguments(isByteSource(bytes) ? new Uint8Array() : bytes, options, TABLE_CHECKS);
  return about(options.name ?? "input", () => {
    const notes: string[] = [];
    const source = open(bytes, options, notes);
    const reading: Reading = {
      options: withOwnLabels(options, source, notes),
      notes,
      warnings: [],
      absent: [],
    };
    const draft = "grid" in source ? draftOfGrid(source.grid, reading) : draftOfArray(source, reading);
    return finishTable(draft, reading);
  });
}

/** The column that a format marks as the classes gives the labels, unless the user has another use for it. */
function withOwnLabels(options: TableOptions, { labelColumn }: Source, notes: string[]): TableOptions {
  const { dropColumns = [], keepColumns = [] } = options;
  if (labelColumn === undefined || options.labelColumn !== undefined || options.transpose || options.long)
    return options;
  if ([...dropColumns, ...keepColumns].includes(labelColumn)) return options;
  notes.push(`labels in ${quote(labelColumn)}`);
  return { ...options, labelColumn };
}
