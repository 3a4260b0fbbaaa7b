// Each table on its own: scaled, sampled down to landmarks, and reduced to principal components.
import type { DenseMatrix } from "@coot/core";
import { isSparse, type Matrix, multiply } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import { inverse, type Neighbours, nearestNeighbours, principalComponents } from "@coot/geometry";
import {
  contentsOf,
  deviations,
  drawLandmarks,
  entriesOf,
  range,
  rowTotals,
  submatrix,
} from "@coot/geometry/internal";
import { largest, toSphere } from "./algebra.ts";
import { momentsOf, standardiseBy } from "./moments.ts";
import { type Both, both } from "./pairs.ts";

/** The rows that stand for a table. Everything is solved on them, and then extended to the other rows. */
export interface Landmarks {
  readonly table: Matrix;
  readonly rows: readonly number[];
  /** The columns that vary, the most variable first. */
  readonly columns: readonly number[];
  /** The landmarks' standardised entries in those columns. */
  readonly values: DenseMatrix;
  readonly components: DenseMatrix;
  readonly neighbours: Neighbours;
  /** For each row of the table, the position of the nearest landmark, which for a landmark is its own. */
  readonly nearest: readonly number[];
}

const MOST_LANDMARKS = 3000;
/** However rare a class is, this many of its rows become landmarks. */
const LANDMARKS_PER_CLASS = 30;
export const MOST_COLUMNS = 2000;
export const COMPONENTS = 30;
const NEIGHBOURS = 12;

/**
 * Counts are divided by their row's total and rooted, which evens out their noise. If one table holds counts, a table
 * without negative entries is treated alike, so that the two stay on one scale.
 */
export function scaleTables(tables: Both<Matrix>, areCounts: Partial<Both<boolean>> = {}): Both<Matrix> {
  const counts = both((side) => areCounts[side] ?? contentsOf(tables[side]) === "counts");
  return both((side) => {
    const table = tables[side];
    const isAmounts = !(isSparse(table) ? table.values : table.data).some((entry) => entry < 0);
    return (areCounts[side] ?? ((counts.x || counts.y) && isAmounts)) ? rootShares(table) : table;
  });
}

function rootShares(table: Matrix): Matrix {
  const copy = isSparse(table)
    ? { ...table, values: table.values.slice() }
    : { ...table, data: table.data.slice() };
  for (const [row, total] of rowTotals(table).entries()) {
    const { values } = entriesOf(copy, row);
    for (let k = 0; k < values.length; k++) values[k] = Math.sqrt(values[k] * inverse(total));
  }
  return copy;
}

/** `classes` has -1 for a row without one. `anchored` rows are always landmarks. */
export function landmarksOf(
  table: Matrix,
  classes: readonly number[] | undefined,
  anchored: ReadonlySet<number>,
  random: Random,
): Landmarks {
  const seen: number[] = [];
  const rows = drawLandmarks(table.rows, MOST_LANDMARKS, random, (row) => {
    const c = classes?.[row] ?? -1;
    if (c >= 0) seen[c] = (seen[c] ?? 0) + 1;
    return (
      (c >= 0 && seen[c] <= LANDMARKS_PER_CLASS) || (anchored.size <= MOST_LANDMARKS && anchored.has(row))
    );
  });
  const spreads = deviations(table);
  const columns = largest(spreads, MOST_COLUMNS).filter((column) => spreads[column] > 0);
  const entries = submatrix(table, rows, columns);
  const moments = momentsOf(entries);
  const values = standardiseBy(entries, moments);
  const { coordinates: components, axes } = principalComponents(values, COMPONENTS, random);

  const nearest: number[] = [];
  for (let top = 0; rows.length < table.rows && top < table.rows; top += MOST_LANDMARKS) {
    const block = range(Math.min(MOST_LANDMARKS, table.rows - top)).map((i) => top + i);
    const placed = multiply(standardiseBy(submatrix(table, block, columns), moments), axes);
    nearest.push(...nearestNeighbours(components, 1, random, placed).indices);
  }
  for (const [position, row] of rows.entries()) nearest[row] = position;
  return { table, rows, columns, values, components, neighbours: neighboursOf(components, random), nearest };
}

/** Neighbours by direction, since in many dimensions a row's length is mostly noise. */
function neighboursOf(components: DenseMatrix, random: Random): Neighbours {
  const count = Math.max(1, Math.min(NEIGHBOURS, Math.floor(components.rows / NEIGHBOURS)));
  return nearestNeighbours(toSphere(components), count, random);
}
