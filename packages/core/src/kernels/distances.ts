import { rowOf, tabulate } from "../matrix/dense.ts";
import type { DenseMatrix } from "../matrix/types.ts";
import { dot } from "../matrix/vector.ts";
import { multiplyTransposed } from "./product.ts";

/** ‖a_i − b_j‖² for all pairs of rows. Never negative, and unchanged by an offset common to both. */
export function squaredDistances(a: DenseMatrix, b: DenseMatrix = a): DenseMatrix {
  const centre = new Float64Array(a.columns);
  for (let i = 0; i < a.rows; i++) {
    for (let k = 0; k < a.columns; k++) centre[k] += a.data[i * a.columns + k] / a.rows;
  }
  const [left, right] = [a, b].map(({ rows, columns, data }) =>
    tabulate(rows, columns, (i, k) => data[i * columns + k] - centre[k]),
  );
  const [leftNorms, rightNorms] = [left, right].map((points) =>
    Float64Array.from({ length: points.rows }, (_, i) => dot(rowOf(points, i), rowOf(points, i))),
  );
  const result = multiplyTransposed(left, right);
  const { data } = result;
  for (let i = 0; i < a.rows; i++) {
    for (let j = 0, k = i * b.rows; j < b.rows; j++, k++) {
      data[k] = Math.max(0, leftNorms[i] + rightNorms[j] - 2 * data[k]);
    }
    if (a === b) data[i * b.rows + i] = 0;
  }
  return result;
}
