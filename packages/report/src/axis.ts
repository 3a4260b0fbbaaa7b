import type { DenseMatrix, Plan } from "@coot/core";
import type { Table } from "@coot/io";

/** The rows, or the columns, of a table, as the solver sees them. */
export interface Axis {
  readonly length: number;
  readonly names?: readonly string[];
  /** Given if some were dropped for missing values: where these stood among the user's own. */
  readonly kept?: Table["keptRows"];
}

export interface NamedTable<Matrix = DenseMatrix> {
  /** As the user typed it. */
  readonly name: string;
  readonly matrix: Matrix;
  readonly rows: Axis;
  readonly columns: Axis;
  readonly labels?: readonly (string | null)[];
  /** Where each label stands in its file, if that is known. */
  readonly labelPlaces?: readonly string[];
  /** True if the file is a list of rows, columns and values. */
  readonly long?: boolean;
}

/** A plan, with what its rows and columns are called. */
export interface NamedPlan {
  readonly plan: Plan;
  readonly rows: Axis;
  readonly columns: Axis;
  /** What the rows belong to, and what the columns do. */
  readonly sides: readonly [string, string];
}

/** The name under which `NamedPlan` was released. */
export type Coupling = NamedPlan;

/** An entry's name in its file, or else its index there, from 0. */
export function nameOf(axis: Axis, index: number): string {
  return axis.names?.[index] ?? String(indexInFile(axis, index));
}

/** An entry's name, or else words that say how it is counted. For a reader who sees it apart from any heading. */
export function labelOf(axis: Axis, index: number, noun: string = "row"): string {
  return axis.names?.[index] ?? `${noun} ${indexInFile(axis, index)} (from 0)`;
}

/** The heading of a list of entries. If they have no names, it says how they are counted. */
export function headingOf({ names }: Axis, heading: string): string {
  return names ? heading : `${heading} (from 0)`;
}

/** The axis as the user has it, dropped entries included. */
export function wholeAxis(axis: Axis): Axis {
  return axis.kept ? { length: axis.kept.length, names: axis.kept.names } : axis;
}

/** Where the solver's entry `index` stands among the user's own. */
export function indexInFile({ kept }: Axis, index: number): number {
  return kept?.positions[index] ?? index;
}

/** For each of the user's entries, the solver's index of it, or null if it was dropped. */
export function indicesInTable(axis: Axis): (number | null)[] {
  return linedUp(
    axis,
    Array.from({ length: axis.length }, (_, index) => index),
  );
}

/** The solver's values, one for each of the user's entries: null for those that were dropped. */
export function linedUp<T>({ kept }: Axis, values: ArrayLike<T>): (T | null)[] {
  if (!kept) return Array.from(values);
  const all = new Array<T | null>(kept.length).fill(null);
  for (const [index, position] of kept.positions.entries()) all[position] = values[index];
  return all;
}

/** Each row's partner, both counted as the user counts them. A null or a -1, for no partner, stays. */
export function linedUpMatches(
  { rows, columns }: Pick<NamedPlan, "rows" | "columns">,
  matches: ArrayLike<number | null>,
): (number | null)[] {
  return linedUp(rows, matches).map((column) => (column === null ? null : indexInFile(columns, column)));
}

/** A CSV file with a line for each of the user's entries: its name, then its cells, which are null if it was dropped. */
export function* linedUpTable<T>(
  axis: Axis,
  header: readonly string[],
  cellsOf: (index: number) => readonly T[],
): Iterable<(T | string | null)[]> {
  yield [...header];
  const whole = wholeAxis(axis);
  for (const [position, index] of indicesInTable(axis).entries())
    yield [nameOf(whole, position), ...(index === null ? header.slice(1).map(() => null) : cellsOf(index))];
}

/** If any of these axes has numbers in place of names, adds a last column that says that they count from 0. */
export function* withCounting<T>(
  axes: readonly Axis[],
  table: Iterable<T[]>,
): Iterable<(T | string | number)[]> {
  if (axes.every(({ names }) => names)) return yield* table;
  let last: string | number = "counted_from";
  for (const line of table) {
    yield [...line, last];
    last = 0;
  }
}
