// A wild row, such as one filled with -9999, would set the scale of every column and so spoil all the other rows.
import { dot, isSparse, type Matrix, selectRows, sparseFromEntries } from "@coot/core/internal/matrix";
import { inverse } from "@coot/geometry";
import { entriesOf, quantile, range } from "@coot/geometry/internal";

/** A row is wild if it lies this many times as far out as nine rows in ten do. */
const WILD = 30;
const MOST_SAMPLED = 200;

/** The wild rows, and the table with a copy of some other row standing in for each. */
export function tame(table: Matrix): { table: Matrix; wild: number[] } {
  const distances = distancesOut(table);
  const limit = WILD * quantile(distances, 0.9);
  const isWild = (row: number): boolean => limit > 0 && distances[row] > limit;
  const wild = range(table.rows).filter(isWild);
  if (wild.length === 0) return { table, wild };
  const others = range(table.rows).filter((row) => !isWild(row));
  const rows = range(table.rows).map((row) => (isWild(row) ? others[row % others.length] : row));
  if (!isSparse(table)) return { table: selectRows(table, rows), wild };
  const entries = rows.map((row) => entriesOf(table, row));
  const from = entries.flatMap(({ values }, row) => Array.from(values, () => row));
  const to = entries.flatMap(({ indices = [] }) => Array.from(indices));
  const values = entries.flatMap((entry) => Array.from(entry.values));
  return { table: sparseFromEntries(table.rows, table.columns, from, to, values), wild };
}

/** Each row's distance from the columns' medians, in units of their usual ranges. For a sparse table, its length. */
function distancesOut(table: Matrix): number[] {
  const rows = range(table.rows);
  if (isSparse(table))
    return rows.map((row) => entriesOf(table, row).values).map((values) => Math.sqrt(dot(values, values)));
  const { columns, data } = table;
  const step = Math.ceil(table.rows / MOST_SAMPLED);
  const [medians, units] = [new Float64Array(columns), new Float64Array(columns)];
  const sample = new Float64Array(Math.ceil(table.rows / step));
  for (let k = 0; k < columns; k++) {
    for (let i = 0; i < sample.length; i++) sample[i] = data[i * step * columns + k];
    const [low, middle, high] = [0.1, 0.5, 0.9].map((share) => quantile(sample, share));
    [medians[k], units[k]] = [middle, inverse(high - low)];
  }
  return rows.map((row) => {
    let square = 0;
    for (let k = 0; k < columns; k++) square += ((data[row * columns + k] - medians[k]) * units[k]) ** 2;
    return Math.sqrt(square);
  });
}
