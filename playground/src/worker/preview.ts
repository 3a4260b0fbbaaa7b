import { isSparse } from "@coot/core/internal/matrix";
import type { Table } from "@coot/io";
import { type NamedTable, nameOf } from "@coot/report/axis";
import { formatNumber } from "@coot/report/text";
import type { Preview } from "../messages.ts";

const ROWS = 3;
const COLUMNS = 5;

export function previewOf({ name, matrix, rows, columns }: NamedTable<Table["matrix"]>): Preview {
  const [top, left] = [Math.min(ROWS, matrix.rows), Math.min(COLUMNS, matrix.columns)].map((length) =>
    Array.from({ length }, (_, index) => index),
  );
  return {
    name,
    shape: [matrix.rows, matrix.columns],
    header: left.map((j) => nameOf(columns, j)),
    rows: top.map((i) => [nameOf(rows, i), ...left.map((j) => formatNumber(entryOf(matrix, i, j)))]),
  };
}

function entryOf(matrix: Table["matrix"], i: number, j: number): number {
  if (!isSparse(matrix)) return matrix.data[i * matrix.columns + j];
  const [start, end] = matrix.rowStarts.subarray(i, i + 2);
  const offset = matrix.columnIndices.subarray(start, end).indexOf(j);
  return offset < 0 ? 0 : matrix.values[start + offset];
}
