// Tables that lose rows, or change their order, after they are read.
import { InputError } from "@coot/core";
import { isSparse, sparseFromEntries, tabulate } from "@coot/core/internal/matrix";
import { matchNames } from "@coot/core/internal/names";
import { type Axis, indexInFile, indicesInTable, nameOf, wholeAxis } from "@coot/report/axis";
import { joinAxes } from "./join.ts";
import type { AnyTable } from "./tables.ts";

type Matrix = AnyTable["matrix"];
/** For each new position the old one, or null for a row or column of zeros. */
type Order = readonly (number | null)[];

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
  // A list of distances may name its rows and its columns differently, but then it has every pair.
  const complete =
    isSparse(matrix) && rows.length === columns.length && matrix.values.length === rows.length ** 2;
  if (long && (shared || !complete)) {
    members = unionOf(rows, columns);
    orders = [rows, columns].map(({ names = [] }) => {
      const positions = new Map(names.map((key, position) => [key, position]));
      return members.names?.map((key) => positions.get(key) ?? null) ?? [];
    });
  } else if (rows.length === columns.length) {
    if (!shared && !table.rows.kept && !table.columns.kept) return { ...table, rows: members };
    const inOrder = Array.from({ length: rows.length }, (_, index) => index);
    orders = [inOrder, shared ? columnsOfRows(name, rows, columns) : inOrder];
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
  return matchNames(rows, columns).size > 0;
}

/** For each row of a square table, the column that bears its name. */
function columnsOfRows(name: string, rows: Axis, columns: Axis): number[] {
  const join = joinAxes(`the columns of ${name}`, rows, columns);
  return Array.from({ length: rows.length }, (_, row) => {
    const column = join ? join.positions[row] : row;
    if (column !== null) return column;
    throw new InputError(
      `the rows and columns of ${name} share only some names: it has no column named "${nameOf(rows, row)}"; ` +
        "give both the same names, or none to go by position",
    );
  });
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
