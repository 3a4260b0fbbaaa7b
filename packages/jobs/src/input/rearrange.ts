// Tables that lose rows, or change their order, after they are read.
import { InputError } from "@coot/core";
import { isSparse, sparseFromEntries, tabulate } from "@coot/core/internal/matrix";
import { type Axis, indexInFile, indicesInTable, wholeAxis } from "@coot/report/axis";
import type { AnyTable } from "./tables.ts";

type Matrix = AnyTable["matrix"];
/** For each new position the old one, or null for a row or column of zeros. */
type Order = readonly (number | null)[];

/** Where each entry of `wanted` stands in `found`: by name if both have names, and otherwise by position. */
export function orderByName(
  complaint: string,
  found: Axis,
  wanted: Axis,
  remedy: string = "use the table's names",
): number[] {
  if (!found.names || !wanted.names) return Array.from({ length: wanted.length }, (_, index) => index);
  const positions = new Map<string, number[]>(found.names.map((name) => [name, []]));
  for (const [index, name] of found.names.entries()) positions.get(name)?.push(index);
  return wanted.names.map((name) => {
    const position = positions.get(name)?.shift();
    if (position !== undefined) return position;
    throw new InputError(`${complaint} named "${name}"; ${remedy}, or none to go by position`);
  });
}

/** The table with only these of its rows. The others count as dropped. */
export function keepRows<T extends AnyTable>(table: T, kept: readonly number[]): T {
  const { matrix, rows, labels, labelPlaces } = table;
  return {
    ...table,
    matrix: rearrange(
      matrix,
      kept,
      Array.from({ length: matrix.columns }, (_, j) => j),
    ),
    rows: partOf(
      wholeAxis(rows),
      kept.map((row) => indexInFile(rows, row)),
    ),
    labels: labels && kept.map((row) => labels[row]),
    labelPlaces: labelPlaces && kept.map((row) => labelPlaces[row]),
  };
}

/**
 * A table of distances, with its columns in the order of its rows if they share names. A member whose row or column
 * was dropped loses both. In a list of edges, a node that only sends or only receives gains zeros.
 */
export function asSquare<T extends AnyTable>(table: T): T {
  const { name, matrix, long, labels, labelPlaces } = table;
  const [rows, columns] = [table.rows, table.columns].map(wholeAxis);
  const shared = shareNames(rows, columns, long);
  let members = rows.names ? rows : columns;
  let orders: Order[];
  if (long && shared) {
    members = unionOf(rows, columns);
    orders = [rows, columns].map(({ names = [] }) => {
      const positions = new Map(names.map((key, position) => [key, position]));
      return members.names?.map((key) => positions.get(key) ?? null) ?? [];
    });
  } else if (rows.length === columns.length) {
    if (!shared && !table.rows.kept && !table.columns.kept) return { ...table, rows: members };
    const complaint = `the rows and columns of ${name} share only some names: it has no column`;
    const inOrder = Array.from({ length: rows.length }, (_, index) => index);
    orders = [inOrder, shared ? orderByName(complaint, columns, rows, "give both the same names") : inOrder];
  } else {
    throw new InputError(
      `${name} is ${rows.length} x ${columns.length}, but gw needs a square table of distances; add --points if each row is a point`,
    );
  }

  const places = [table.rows, table.columns].map(indicesInTable);
  const isLeft = (member: number): boolean =>
    orders.every((order, side) => order[member] === null || places[side][order[member]] !== null);
  const kept = [...orders[0].keys()].filter(isLeft);
  const [rowOrder, columnOrder] = orders.map((order, side) =>
    kept.map((member) => (order[member] === null ? null : places[side][order[member]])),
  );
  const axis = kept.length === members.length ? members : partOf(members, kept);
  return {
    ...table,
    matrix: rearrange(matrix, rowOrder, columnOrder),
    rows: axis,
    columns: axis,
    labels: labels && rowOrder.map((row) => (row === null ? null : labels[row])),
    labelPlaces: labelPlaces && rowOrder.map((row) => (row === null ? "" : labelPlaces[row])),
  };
}

/** Numbering the rows from 1 and the columns from 0, or the reverse, names nothing, except in a list. */
function shareNames({ names: rows }: Axis, { names: columns }: Axis, long: boolean = false): boolean {
  if (!rows || !columns || (!long && [rows, columns].every(isNumbering))) return false;
  const known = new Set(rows);
  return columns.some((name) => known.has(name));
}

function isNumbering(names: readonly string[]): boolean {
  return [0, 1].some((start) => names.every((name, index) => name === String(start + index)));
}

/** Whole numbers are sorted, as the reader sorts them. */
function unionOf(rows: Axis, columns: Axis): Axis {
  const names = [...new Set([...(rows.names ?? []), ...(columns.names ?? [])])];
  if (names.every((name) => /^\d{1,15}$/.test(name))) names.sort((a, b) => Number(a) - Number(b));
  return { length: names.length, names };
}

function partOf({ length, names }: Axis, positions: readonly number[]): Axis {
  return {
    length: positions.length,
    names: names && positions.map((k) => names[k]),
    kept: { positions, length, names },
  };
}

function rearrange(matrix: Matrix, rows: Order, columns: Order): Matrix {
  if (!isSparse(matrix)) {
    return tabulate(rows.length, columns.length, (i, j) => {
      const [row, column] = [rows[i], columns[j]];
      return row === null || column === null ? 0 : matrix.data[row * matrix.columns + column];
    });
  }
  const newColumns = new Map(columns.map((column, j) => [column, j]));
  const [entryRows, entryColumns, values]: number[][] = [[], [], []];
  for (const [i, row] of rows.entries()) {
    if (row === null) continue;
    for (let k = matrix.rowStarts[row]; k < matrix.rowStarts[row + 1]; k++) {
      const j = newColumns.get(matrix.columnIndices[k]);
      if (j === undefined) continue;
      entryRows.push(i);
      entryColumns.push(j);
      values.push(matrix.values[k]);
    }
  }
  return sparseFromEntries(rows.length, columns.length, entryRows, entryColumns, values);
}
