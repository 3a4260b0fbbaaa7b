import { type Metric, rangeOf, setCosts, withSigns } from "../kernels/distances.ts";
import { squaredDistances } from "../kernels/products.ts";
import { withWorkspace } from "../kernels/workspace.ts";
import { rowOf, tabulate, zeros } from "../matrix/dense.ts";
import type { DenseMatrix } from "../matrix/types.ts";
import { dot } from "../matrix/vector.ts";
import type { Clouds } from "./clouds.ts";
import { type CostFactors, FactoredCost } from "./factored.ts";

/** A stored cost of wider points comes from a matrix product, which is many times quicker than the differences. */
const DIRECT_WIDTH = 32;
/** A product leaves too few good digits in a squared distance below this share of the largest. */
const SHORT = 2 ** -30;

/** The distances between two sets of points. */
export class PointCost extends FactoredCost {
  override readonly nonNegative: boolean = true;
  private readonly metric: Metric;

  constructor({ x, y, metric }: Clouds) {
    super(x, y);
    this.metric = { kind: metric, width: x.columns };
  }

  /** From the coordinates' differences, which keeps every digit of a short distance. */
  entry(row: number, column: number): number {
    const { x, y } = this;
    const { kind, width } = this.metric;
    let total = 0;
    for (let k = 0; k < width; k++) {
      const difference = x.data[row * width + k] - y.data[column * width + k];
      total += kind === "cityblock" ? Math.abs(difference) : difference * difference;
    }
    return kind === "euclidean" ? Math.sqrt(total) : total;
  }

  override toMatrix(): DenseMatrix {
    const { x, y, metric } = this;
    if (metric.width <= DIRECT_WIDTH || metric.kind === "cityblock") {
      return withWorkspace((workspace) => {
        const [left, right] = [x, y].map((points) => workspace.upload(withSigns(points)));
        return setCosts(workspace.matrix(x.rows, y.rows), left, right, metric).download();
      });
    }
    const matrix = squaredDistances(x, y);
    const { columns, data } = matrix;
    const short = SHORT * squaredSpread(x, y);
    for (let k = 0; k < data.length; k++) {
      if (data[k] < short) data[k] = this.entry(Math.floor(k / columns), k % columns);
      else if (metric.kind === "euclidean") data[k] = Math.sqrt(data[k]);
    }
    return matrix;
  }

  protected factorise(x: DenseMatrix, y: DenseMatrix): CostFactors {
    const { metric } = this;
    if (metric.kind === "squared") return factoriseSquares(x, y);
    const [left, right] = [withSigns(x), withSigns(y)];
    const range = rangeOf(left, right, metric);
    return { left, right, metric, unit: Math.sqrt(range), noise: 2 ** -48 * range };
  }
}

/** The largest squared distance from x's first point to any other. No pair has more than four times that. */
function squaredSpread(x: DenseMatrix, y: DenseMatrix): number {
  let largest = 0;
  for (const { rows, columns, data } of [x, y]) {
    for (let i = 0; i < rows; i++) {
      let total = 0;
      for (let k = 0; k < columns; k++) total += (data[i * columns + k] - x.data[k]) ** 2;
      largest = Math.max(largest, total);
    }
  }
  return largest;
}

/**
 * ‖x − y‖² = −2 x·y + (‖x‖²/s)·s + s·(‖y‖²/s). The points are taken about their mean, so that an offset costs no
 * precision, and s is their typical length, so that all the columns are of one size.
 */
function factoriseSquares(x: DenseMatrix, y: DenseMatrix): CostFactors {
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
