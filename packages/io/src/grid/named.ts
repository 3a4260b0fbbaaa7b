// Columns that the user names in options.
import { InputError } from "@coot/core";
import type { Reading } from "../draft/types.ts";
import { flag, listSome, quote } from "../messages.ts";
import { nameOf } from "./cells.ts";
import type { Cell } from "./types.ts";

/** The position of a column that is given by its name, or else by its number from 1. */
export function findColumn(
  wanted: string,
  length: number,
  names: readonly Cell[] = [],
  noun: string = "column",
): number {
  const position = lookUp(wanted, length, names, noun);
  if (position !== undefined) return position;
  const named = names.filter((name) => name !== "").map(quote);
  const choices = named.length > 0 ? `one of ${listSome(named)}, or ` : "";
  throw new InputError(`it has no ${noun} ${quote(wanted)}; give ${choices}a number from 1 to ${length}`);
}

/** The positions of the `wanted` columns. An optional one that the file lacks is recorded and passed over. */
export function findColumns(
  wanted: readonly (string | undefined)[] = [],
  length: number,
  names: readonly Cell[] | undefined,
  { options, absent }: Reading,
  noun: string = "column",
): number[] {
  return wanted.flatMap((name) => {
    if (name === undefined) return [];
    if (!options.optionalColumns?.includes(name) || lookUp(name, length, names ?? [], noun) !== undefined)
      return [findColumn(name, length, names, noun)];
    absent.push(name);
    return [];
  });
}

/** The positions of the copies of another table's label column: "Cell Type" is a copy of "cell_type". */
export function findLabelCopies(names: readonly Cell[] = [], { options: { labelCopy } }: Reading): number[] {
  if (labelCopy === undefined) return [];
  const simplify = (name: Cell): string =>
    nameOf(name)
      .toLowerCase()
      .replace(/[\s_.-]/g, "");
  const wanted = simplify(labelCopy);
  return wanted === "" ? [] : names.flatMap((name, k) => (simplify(name) === wanted ? [k] : []));
}

/** `--drop-columns` or `--keep-columns` for these columns, ready to be typed. */
export function columnsFlag(
  name: "drop-columns" | "keep-columns",
  columns: Iterable<number>,
  header: readonly Cell[] = [],
  { options }: Reading,
): string {
  // A heading that is a number outranks the column with that number.
  const headings = new Set(header.map(String));
  const names = [...columns].map((j) => (headings.has(`${j + 1}`) ? header[j] : j + 1));
  return flag(options, name, names.join(","));
}

/** `columns "a", "b"`, or `column 3` where there is no heading. */
export function describeColumns(columns: readonly number[], header: readonly Cell[] = []): string {
  const names = columns.map((j) => ((header[j] ?? "") === "" ? j + 1 : quote(header[j])));
  return `column${columns.length === 1 ? "" : "s"} ${listSome(names)}`;
}

function lookUp(wanted: string, length: number, names: readonly Cell[], noun: string): number | undefined {
  const matches = names.flatMap((name, j) => (nameOf(name) === wanted.normalize() ? [j] : []));
  if (matches.length > 1) {
    throw new InputError(
      `${matches.length} ${noun}s are called ${quote(wanted)}; give the ${noun}'s number, from 1`,
    );
  }
  return (
    matches[0] ?? (/^[1-9]\d*$/.test(wanted) && Number(wanted) <= length ? Number(wanted) - 1 : undefined)
  );
}
