import { rowOf, tabulate, zeros } from "../matrix/dense.ts";
import type { DenseMatrix } from "../matrix/types.ts";
import { dot } from "../matrix/vector.ts";

export interface DistanceFactors {
  readonly left: DenseMatrix;
  readonly right: DenseMatrix;
  /** About the rounding error of an entry of left·right'. */
  readonly noise: number;
}

/**
 * sign·‖x_i − y_j‖² as left·right', by ‖x − y‖² = −2 x·y + (‖x‖²/s)·s + s·(‖y‖²/s). The points are taken about their
 * mean, so that an offset costs no precision, and s is their typical length, so that all the columns are of one size.
 *
 * With `bordered`, each factor has one more row. Its pairs cost nothing, except that of the two, which costs s².
 */
export function distanceFactors(
  x: DenseMatrix,
  y: DenseMatrix,
  sign: number,
  bordered: boolean,
): DistanceFactors {
  const width = x.columns;
  const centre = new Float64Array(width);
  for (const { rows, data } of [x, y])
    for (let k = 0; k < data.length; k++) centre[k % width] += data[k] / (2 * rows);
  const clouds = [x, y].map(({ rows, data }) =>
    tabulate(rows, width, (i, k) => data[i * width + k] - centre[k]),
  );
  const norms = clouds.map((cloud) =>
    new Float64Array(cloud.rows).map((_, i) => dot(rowOf(cloud, i), rowOf(cloud, i))),
  );
  const largest = Math.max(...norms.map((side) => side.reduce((most, norm) => Math.max(most, norm))));
  const typical = norms.reduce((mean, side) => mean + side.reduce((a, b) => a + b) / (2 * side.length), 0);
  // Far outliers would make ‖x‖²/s huge, so s is kept within reach of them.
  const s = Math.sqrt(Math.max(typical, largest / 16)) || 1;

  const extra = bordered ? 1 : 0;
  const [left, right] = clouds.map((cloud, side) => {
    const factor = zeros(cloud.rows + extra, width + 2 + extra);
    const [outer, inner] = side === 0 ? [sign, 1] : [1, -2];
    for (let i = 0; i < cloud.rows; i++) {
      const row = rowOf(factor, i);
      for (let k = 0; k < width; k++) row[k] = outer * inner * cloud.data[i * width + k];
      row[width + side] = (outer * norms[side][i]) / s;
      row[width + 1 - side] = outer * s;
    }
    if (bordered) factor.data[factor.data.length - 1] = s;
    return factor;
  });
  return { left, right, noise: 2 ** -48 * largest };
}
