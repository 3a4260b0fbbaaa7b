// Rows and columns that would spoil an analysis of the others.

import type { DenseMatrix } from "@coot/core";
import type { Matrix } from "@coot/core/internal/matrix";
import { dot, isSparse, transpose } from "@coot/core/internal/matrix";
import { tableKind } from "./kind.ts";
import { quantile, range } from "./numbers.ts";
import { deviations, entriesOf, submatrix, toDense } from "./table.ts";

/** A table's ordinary range is that of this share of its rows. */
const ORDINARY = 0.9;
/** A wild row lies this many times as far from the centre as any ordinary one. */
const WILD = 6;
/** The rows that the columns' centres and ranges are measured on. */
const MOST_MEASURED = 256;

export function constantColumns(table: Matrix): number[] {
  const spreads = deviations(table);
  return range(table.columns).filter((column) => spreads[column] === 0);
}

/** The rows that lie far outside the others, as one does that holds a code for missing values, such as −9999. */
export function wildRows(table: Matrix): number[] {
  const kind = tableKind(table);
  // Amounts have long tails, so their square roots are compared.
  const signed = (isSparse(table) ? table.values : table.data).some((entry) => entry < 0);
  const distances =
    kind === "counts" || kind === "sparse"
      ? range(table.rows).map((row) => {
          const { values } = entriesOf(table, row);
          return Math.sqrt(signed ? dot(values, values) : values.reduce((total, entry) => total + entry, 0));
        })
      : distancesFromCentre(toDense(table), signed ? (entry: number): number => entry : Math.sqrt);
  const limit = WILD * ordinaryLimit(distances);
  return limit > 0 ? range(table.rows).filter((row) => distances[row] > limit) : [];
}

/** Each row's distance from the columns' medians, with each column in units of its ordinary range. */
function distancesFromCentre(table: DenseMatrix, scale: (entry: number) => number): number[] {
  const { rows, columns, data } = table;
  const step = Math.max(1, rows / MOST_MEASURED);
  const measured = range(Math.min(rows, MOST_MEASURED)).map((k) => Math.floor(k * step));
  const sample = transpose(submatrix(table, measured, range(columns)));
  const lists = range(columns).map((column) => entriesOf(sample, column).values.map(scale));
  const centres = lists.map((list) => quantile(list, 1 / 2));
  const ranges = lists.map((list, column) =>
    ordinaryLimit(list.map((entry) => Math.abs(entry - centres[column]))),
  );
  // A column that is nearly constant would make any other value wild, so none counts as narrower than the median one.
  const least =
    quantile(
      ranges.filter((width) => width > 0),
      1 / 2,
    ) ?? Infinity;
  const units = ranges.map((width) => 1 / Math.max(width, least));
  return range(rows).map((row) => {
    let total = 0;
    for (let k = 0; k < columns; k++)
      total += ((scale(data[row * columns + k]) - centres[k]) * units[k]) ** 2;
    return Math.sqrt(total);
  });
}

function ordinaryLimit(values: ArrayLike<number>): number {
  return Float64Array.from(values).sort()[Math.floor(ORDINARY * (values.length - 1))];
}
