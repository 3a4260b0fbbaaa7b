import { tableOfArray } from "./arrays/table.ts";
import { tableOfGrid } from "./grid/table.ts";
import { about } from "./messages.ts";
import { open } from "./open.ts";
import { checkArguments, TABLE_CHECKS } from "./options.ts";
import type { Table, TableOptions } from "./types.ts";

/**
 * Reads a matrix, with its row and column names, from the bytes of a delimited text, .npy, .npz, MAT v5,
 * Matrix Market or .xlsx file, gzipped or not. The format and the layout are detected, and reported in `notes`.
 * A file that is ambiguous, damaged or past {@link LIMITS} throws an InputError with the place and the remedy.
 */
export function readTable(bytes: Uint8Array, options: TableOptions = {}): Table {
  checkArguments(bytes, options, TABLE_CHECKS);
  return about(options.name ?? "input", () => {
    const notes: string[] = [];
    const source = open(bytes, options, notes);
    const table =
      "grid" in source
        ? tableOfGrid(source.grid, options, notes)
        : tableOfArray(source.content, options, notes);
    if (options.transpose) notes.push("transposed");
    return table;
  });
}
