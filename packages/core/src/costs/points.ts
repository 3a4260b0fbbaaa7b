import { squaredDistances } from "../kernels/products.ts";
import { rowOf, tabulate, zeros } from "../matrix/dense.ts";
import type { DenseMatrix } from "../matrix/types.ts";
import { dot } from "../matrix/vector.ts";
import { type CostFactors, FactoredCost } from "./factored.ts";

/** A stored cost of wider points comes from a matrix product, which is many times quicker than the differences. */
const DIRECT_WIDTH = 32;

/** The cost ‖x_i − y_j‖². */
export class PointCost extends FactoredCost {
  override readonly nonNegative: boolean = true;

  /** From the coordinates' differences, which keeps every digit of a short distance. */
  entry(row: number, column: number): number {
    const { x, y } = this;
    let total = 0;
    for (let k = 0; k < x.columns; k++) {
      const difference = x.data[row * x.columns + k] - y.data[column * x.columns + k];
      total += difference * difference;
    }
    return total;
  }

  override toMatrix(): DenseMatrix {
    return this.x.columns > DIRECT_WIDTH ? squaredDistances(this.x, this.y) : super.toMatrix();
  }

  /**
   * ‖x − y‖² = −2 x·y + (‖x‖²/s)·s + s·(‖y‖²/s). The points are taken about their mean, so that an offset costs no
   * precision, and s is their typical length, so that all the columns are of one size.
   */
  protected factorise(x: DenseMatrix, y: DenseMatrix): CostFactors {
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

    const [left, right] = clouds.map((cloud, side) => {
      const factor = zeros(cloud.rows, width + 2);
      for (let i = 0; i < cloud.rows; i++) {
        const row = rowOf(factor, i);
        for (let k = 0; k < width; k++) row[k] = (side === 0 ? 1 : -2) * cloud.data[i * width + k];
        row[width + side] = norms[side][i] / s;
        row[width + 1 - side] = s;
      }
      return factor;
    });
    return { left, right, unit: s, noise: 2 ** -48 * largest };
  }
}
