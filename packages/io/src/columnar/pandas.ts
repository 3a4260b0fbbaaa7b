import type { Grid } from "../grid/types.ts";
import { type Column, gridOfColumns } from "./columns.ts";

/** An index of evenly spaced integers, which pandas describes and does not store. */
interface RangeIndex {
  readonly name: string | number | null;
  readonly start: number;
  readonly stop: number;
  readonly step: number;
}

/** What the file's `pandas` metadata say. */
interface Description {
  readonly index_columns?: (string | RangeIndex)[];
}

/** pandas stores its index as the last columns, and lists them in the file's `pandas` metadata. */
export function gridWithIndex(columns: readonly Column[], metadata: string | undefined, long: boolean): Grid {
  // Programs that copy pandas' files keep the column, and may drop the metadata.
  const { index_columns: levels = ["__index_level_0__"] }: Description = JSON.parse(
    metadata?.replace(/\bNaN\b/g, "null") ?? "{}",
  );
  const index = levels.flatMap((level) =>
    typeof level === "string"
      ? (columns.find(({ name }) => name === level) ?? [])
      : columnOfRange(level, columns[0]?.values.length ?? 0, long),
  );
  const unnamed = (column: Column): boolean => /^__index_level_\d+__$/.test(column.name);
  return gridOfColumns(
    columns.filter((column) => !index.includes(column)),
    index.map((column) => (unnamed(column) ? { ...column, name: "" } : column)),
    long,
  );
}

/**
 * An unnamed range only numbers the rows if it is the default one, or if the rows are the lines of a list.
 * A range of another length was left behind by a program that filtered the rows.
 */
function columnOfRange({ name, start, stop, step }: RangeIndex, length: number, long: boolean): Column[] {
  const onlyNumbers = name === null && (long || (start === 0 && step === 1));
  if (onlyNumbers || Math.ceil((stop - start) / step) !== length) return [];
  return [{ name: String(name ?? ""), values: new Float64Array(length).map((_, i) => start + i * step) }];
}
