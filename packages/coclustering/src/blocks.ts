import type { DenseMatrix, SparseMatrix } from "@coot/core";
import { mapEntries, zeros } from "@coot/core/internal/matrix";
import { type Partition, partitionOf } from "@coot/geometry";

/** The cluster of each row, or of each column. A search that moves one keeps the sizes in step. */
export interface Clusters extends Partition {
  readonly groups: Int32Array;
}

export function clustersOf(groups: Int32Array, count: number): Clusters {
  return { ...partitionOf(groups, count), groups };
}

/** Clusters of the rows and of the columns. */
export interface Blocks {
  readonly rows: Clusters;
  readonly columns: Clusters;
}

/** X W, for the indicator matrix W of the columns' clusters: each row's sum over each cluster. */
export function poolColumns(matrix: SparseMatrix, { groups, sizes }: Clusters): SparseMatrix {
  const clusters = sizes.length;
  const { rows, rowStarts: starts, columnIndices: indices, values: entries } = matrix;
  const room = Math.min(entries.length, rows * clusters);
  const rowStarts = new Int32Array(rows + 1);
  const columnIndices = new Int32Array(room);
  const values = new Float64Array(room);
  const sums = new Float64Array(clusters);
  let kept = 0;
  for (let i = 0; i < rows; i++) {
    for (let k = starts[i], end = starts[i + 1]; k < end; k++) sums[groups[indices[k]]] += entries[k];
    for (let cluster = 0; cluster < clusters; cluster++) {
      if (sums[cluster] === 0) continue;
      columnIndices[kept] = cluster;
      values[kept++] = sums[cluster];
      sums[cluster] = 0;
    }
    rowStarts[i + 1] = kept;
  }
  return {
    rows,
    columns: clusters,
    rowStarts,
    columnIndices: columnIndices.subarray(0, kept),
    values: values.subarray(0, kept),
  };
}

/** X' Z, for the indicator matrix Z of the rows' clusters: each column's sum over each cluster. */
export function poolRows(matrix: SparseMatrix, { groups, sizes }: Clusters): DenseMatrix {
  const clusters = sizes.length;
  const { rowStarts, columnIndices, values } = matrix;
  const sums = zeros(matrix.columns, clusters);
  const { data } = sums;
  for (let i = 0; i < matrix.rows; i++) {
    for (let k = rowStarts[i]; k < rowStarts[i + 1]; k++)
      data[columnIndices[k] * clusters + groups[i]] += values[k];
  }
  return sums;
}

/** Z' X W: the sum of each block. */
export function blockSums(matrix: SparseMatrix, rows: Clusters, columns: Clusters): DenseMatrix {
  const { rowStarts, columnIndices, values } = poolColumns(matrix, columns);
  const sums = zeros(rows.sizes.length, columns.sizes.length);
  for (let i = 0; i < matrix.rows; i++) {
    const offset = rows.groups[i] * columns.sizes.length;
    for (let k = rowStarts[i]; k < rowStarts[i + 1]; k++) sums.data[offset + columnIndices[k]] += values[k];
  }
  return sums;
}

/** The number of entries in each block, row by row. */
export function blockSizes(rows: Clusters, columns: Clusters): Float64Array {
  return Float64Array.from(
    [...rows.sizes].flatMap((height) => [...columns.sizes].map((width) => height * width)),
  );
}

/** The mean of each block. No cluster may be empty. */
export function blockMeans(matrix: SparseMatrix, rows: Clusters, columns: Clusters): DenseMatrix {
  const sizes = blockSizes(rows, columns);
  return mapEntries(blockSums(matrix, rows, columns), (total, block) => total / sizes[block]);
}
