import type { DenseMatrix, SparseMatrix } from "@coot/core";
import { centre, normalise, unitColumns } from "./points.ts";

/** Each column with mean 0 and deviation 1. A constant column becomes 0. */
export function standardise(table: DenseMatrix): DenseMatrix {
  const result = unitColumns(centre(table));
  const factor = Math.sqrt(table.rows);
  for (let k = 0; k < result.data.length; k++) result.data[k] *= factor;
  return result;
}

/**
 * Counts as tf-idf, in rows of length 1: `frequency`(count) × (1 + log((1 + n) / (1 + n_j))), where n_j of the n rows
 * have an entry in column j.
 */
export function tfIdf(counts: SparseMatrix, frequency: (count: number) => number): SparseMatrix {
  const { rows, columns, rowStarts, columnIndices } = counts;
  const present = new Float64Array(columns);
  for (let k = 0; k < columnIndices.length; k++) if (counts.values[k] !== 0) present[columnIndices[k]]++;
  const weights = present.map((count) => 1 + Math.log((1 + rows) / (1 + count)));
  const values = counts.values.map((count, k) =>
    count === 0 ? 0 : frequency(count) * weights[columnIndices[k]],
  );
  for (let i = 0; i < rows; i++) normalise(values.subarray(rowStarts[i], rowStarts[i + 1]));
  return { ...counts, values };
}
