import type { DenseMatrix } from "@coot/core";
import type { Matrix } from "@coot/core/internal/matrix";
import { dot, rowOf, tabulate, zeros } from "@coot/core/internal/matrix";
import { type Partition, partitionOf } from "@coot/geometry";
import { entriesOf } from "@coot/geometry/internal";
import type { Known } from "./classes.ts";
import { at, range } from "./numbers.ts";

/** One table, with the class of each row. */
export interface LabelledTable {
  readonly table: Matrix;
  readonly classes: readonly number[];
  /** The batch of each row, where the user knows it. */
  readonly batches?: Partition;
}

/** One table, with the classes that are known of its rows. */
export interface PartlyLabelledTable extends Omit<LabelledTable, "classes"> {
  readonly known: Known;
}

/** The partition that leaves each of `count` items alone. */
export function singletons(count: number): Partition {
  return partitionOf(range(count), count);
}

/** The mean entry for each group of rows and group of columns. `rows` partitions the rows that `chosen` lists. */
export function blockMeans(
  table: Matrix,
  rows: Partition,
  columns: Partition = singletons(table.columns),
  chosen: readonly number[] = range(table.rows),
): DenseMatrix {
  const width = columns.sizes.length;
  const groups = Int32Array.from(columns.groups);
  const totals = zeros(rows.sizes.length, width);
  for (const [i, row] of chosen.entries()) {
    const out = rowOf(totals, rows.groups[i]);
    const { values, indices } = entriesOf(table, row);
    if (indices) for (let k = 0; k < values.length; k++) out[groups[indices[k]]] += values[k];
    else for (let k = 0; k < values.length; k++) out[groups[k]] += values[k];
  }
  return tabulate(totals.rows, width, (g, h) => at(totals, g, h) / (rows.sizes[g] * columns.sizes[h]));
}

/** For each row, the mean squared difference between its entries and their blocks' means. */
export function blockVariances(
  table: Matrix,
  rows: Partition,
  columns: Partition,
  means: DenseMatrix,
): number[] {
  const ofZeros = range(means.rows).map((g) =>
    dot(
      columns.sizes,
      rowOf(means, g).map((entry) => entry * entry),
    ),
  );
  return range(table.rows).map((row) => {
    const levels = rowOf(means, rows.groups[row]);
    const { values, indices } = entriesOf(table, row);
    // A sparse row starts as a row of zeros, and each stored entry replaces one of them.
    let total = indices ? ofZeros[rows.groups[row]] : 0;
    for (let k = 0; k < values.length; k++) {
      const level = levels[columns.groups[indices ? indices[k] : k]];
      total += (values[k] - level) ** 2 - (indices ? level ** 2 : 0);
    }
    return Math.max(0, total) / table.columns;
  });
}

/** One group for each distinct key, in order of first appearance. */
export function partitionBy(keys: readonly (string | number)[]): Partition {
  const groups = new Map([...new Set(keys)].map((key, group) => [key, group]));
  return partitionOf(
    keys.map((key) => groups.get(key) as number),
    groups.size,
  );
}

/** One batch is as good as none known. */
export function batchesOf(batches: readonly number[] | undefined): Partition | undefined {
  return batches && new Set(batches).size > 1 ? partitionBy(batches) : undefined;
}
