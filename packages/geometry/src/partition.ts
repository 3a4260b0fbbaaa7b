import type { DenseMatrix } from "@coot/core";
import { zeros } from "@coot/core/internal/matrix";

/** A split of the rows into `sizes.length` groups. */
export interface Partition {
  readonly groups: ArrayLike<number>;
  readonly sizes: Float64Array;
}

export function partitionOf(groups: ArrayLike<number>, count: number): Partition {
  const sizes = new Float64Array(count);
  for (let i = 0; i < groups.length; i++) sizes[groups[i]]++;
  return { groups, sizes };
}

/** The mean row of each group, or zeros for an empty one. */
export function groupMeans({ rows, columns, data }: DenseMatrix, { groups, sizes }: Partition): DenseMatrix {
  const means = zeros(sizes.length, columns);
  const out = means.data;
  for (let i = 0; i < rows; i++) {
    const share = 1 / sizes[groups[i]];
    const to = groups[i] * columns;
    for (let k = 0; k < columns; k++) out[to + k] += share * data[i * columns + k];
  }
  return means;
}

/** Each row minus the mean of its group. */
export function residuals(points: DenseMatrix, partition: Partition): DenseMatrix {
  const { rows, columns, data } = points;
  const means = groupMeans(points, partition).data;
  const result = zeros(rows, columns);
  const out = result.data;
  for (let i = 0; i < rows; i++) {
    const from = partition.groups[i] * columns;
    for (let k = 0; k < columns; k++) out[i * columns + k] = data[i * columns + k] - means[from + k];
  }
  return result;
}
