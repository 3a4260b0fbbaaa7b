import type { Grid } from "../grid/types.ts";
import { type Column, gridOfColumns } from "./columns.ts";

/** pandas stores its index as the last columns, and lists them in the file's `pandas` metadata. */
export function gridWithIndex(columns: readonly Column[], metadata: string | undefined, long: boolean): Grid {
  const listed: unknown = JSON.parse(metadata?.replace(/\bNaN\b/g, "null") ?? "{}").index_columns;
  // Programs that copy pandas' files keep the column, and may drop the metadata.
  const names: unknown[] = Array.isArray(listed) ? listed : ["__index_level_0__"];
  const index = names.flatMap((name) => columns.find((column) => column.name === name) ?? []);
  const unnamed = (column: Column): boolean => /^__index_level_\d+__$/.test(column.name);
  return gridOfColumns(
    columns.filter((column) => !index.includes(column)),
    index.map((column) => (unnamed(column) ? { ...column, name: "" } : column)),
    long,
  );
}
