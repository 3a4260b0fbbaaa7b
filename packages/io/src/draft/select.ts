import type { DenseMatrix } from "@coot/core";
import { isSparse, selectSparse, transpose, transposeSparse, zeros } from "@coot/core/internal/matrix";
import type { Draft, DraftAxis } from "./types.ts";

/** The positions from 0 up to `length` that are not in `dropped`. */
export function positionsWithout(length: number, dropped: ReadonlySet<number>): number[] {
  const positions: number[] = [];
  for (let k = 0; k < length; k++) if (!dropped.has(k)) positions.push(k);
  return positions;
}

/** The draft without some rows and columns. A sparse one stays sparse. */
export function withoutParts(
  draft: Draft,
  droppedRows: ReadonlySet<number>,
  droppedColumns: ReadonlySet<number>,
): Draft {
  if (droppedRows.size + droppedColumns.size === 0) return draft;
  const { matrix, describeMissing } = draft;
  const rows = positionsWithout(matrix.rows, droppedRows);
  const columns = positionsWithout(matrix.columns, droppedColumns);
  return {
    ...draft,
    matrix: isSparse(matrix) ? selectSparse(matrix, rows, columns) : selectDense(matrix, rows, columns),
    rows: selectSide(draft.rows, rows),
    columns: selectSide(draft.columns, columns),
    describeMissing: (i, j) => describeMissing(rows[i], columns[j]),
  };
}

export function transposeDraft(draft: Draft): Draft {
  const { matrix, rows, columns, describeMissing } = draft;
  return {
    ...draft,
    matrix: isSparse(matrix) ? transposeSparse(matrix) : transpose(matrix),
    rows: columns,
    columns: rows,
    describeMissing: (i, j) => describeMissing(j, i),
  };
}

function selectSide({ names, labelAt }: DraftAxis, positions: readonly number[]): DraftAxis {
  return {
    names: names && positions.map((k) => names[k]),
    labelAt: labelAt && ((k) => labelAt(positions[k])),
  };
}

function selectDense(matrix: DenseMatrix, rows: readonly number[], columns: readonly number[]): DenseMatrix {
  const result = zeros(rows.length, columns.length);
  let filled = 0;
  for (const i of rows) for (const j of columns) result.data[filled++] = matrix.data[i * matrix.columns + j];
  return result;
}
