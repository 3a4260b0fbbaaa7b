// The checks of two sets of points, and of the distance between them.
import { inputError, named, position } from "../error.ts";
import { checkMagnitude, readMatrix } from "../input/matrix.ts";
import { readChoice } from "../input/options.ts";
import type { Metric } from "../kernels/distances.ts";
import { rowOf, zeros } from "../matrix/dense.ts";
import type { DenseMatrix, MatrixLike } from "../matrix/types.ts";
import { dot, largestMagnitude, sum } from "../matrix/vector.ts";

export const DISTANCES = ["squared", "euclidean", "cityblock", "cosine", "correlation"] as const;

/**
 * The cost between two points: `"squared"` is ‖x − y‖², `"euclidean"` is ‖x − y‖ and `"cityblock"` is Σ |x_k − y_k|.
 * `"cosine"` is 1 − x·y / (‖x‖ ‖y‖), and `"correlation"` is the same after each point has lost its own mean.
 */
export type Distance = (typeof DISTANCES)[number];

/** The cost between the rows of two matrices with the same columns. A large one is never stored. */
export interface Points {
  readonly x: MatrixLike;
  readonly y: MatrixLike;
  /** Default `"squared"`. */
  readonly distance?: Distance;
}

/** Checked points, in coordinates in which their cost is one of the kernels' metrics. */
export interface Clouds {
  readonly x: DenseMatrix;
  readonly y: DenseMatrix;
  readonly metric: Metric["kind"];
}

/** `names` are what messages call the two sets. */
export function readClouds(points: Points, names: readonly [string, string] = ["x", "y"]): Clouds {
  const distance = readChoice("distance", points.distance ?? "squared", DISTANCES);
  const [x, y] = [readMatrix(names[0], points.x), readMatrix(names[1], points.y)];
  if (x.columns !== y.columns) {
    throw inputError`${named(names[0])} has ${x.columns} columns but ${named(names[1])} has ${y.columns}; distances need the same columns in both`;
  }
  checkMagnitude(names[0], x.data, 1e140);
  checkMagnitude(names[1], y.data, 1e140);
  if (distance !== "cosine" && distance !== "correlation") return { x, y, metric: distance };
  return { x: onSphere(names[0], x, distance), y: onSphere(names[1], y, distance), metric: "squared" };
}

/** Scales each point to the length √½. Then ‖x − y‖² = 1 − cos(x, y), and equal points give exactly 0. */
function onSphere(name: string, points: DenseMatrix, distance: "cosine" | "correlation"): DenseMatrix {
  const result = zeros(points.rows, points.columns);
  for (let i = 0; i < points.rows; i++) {
    const [given, row] = [rowOf(points, i), rowOf(result, i)];
    // Measured from its first entry, a constant row is exactly 0.
    const origin = distance === "correlation" ? given[0] : 0;
    for (let k = 0; k < row.length; k++) row[k] = given[k] - origin;
    const size = largestMagnitude(row);
    if (size === 0) {
      const fault = distance === "cosine" ? "only zeros" : "one value throughout";
      throw inputError`${named(name)} has ${fault} in ${position({ row: i })}, so its ${distance} distances are undefined; leave it out, or choose another ${named("distance")}`;
    }
    const mean = distance === "correlation" ? sum(row) / row.length : 0;
    for (let k = 0; k < row.length; k++) row[k] = (row[k] - mean) / size;
    const length = Math.sqrt(2 * dot(row, row));
    for (let k = 0; k < row.length; k++) row[k] /= length;
  }
  return result;
}
