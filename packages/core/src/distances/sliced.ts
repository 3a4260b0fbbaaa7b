import { readClouds } from "../costs/clouds.ts";
import { inputError, named, position } from "../error.ts";
import { checkMagnitude, readMatrix } from "../input/matrix.ts";
import { checkOptions, readChoice, readInteger } from "../input/options.ts";
import { readMarginals, type WeightOptions } from "../input/weights.ts";
import { setProduct } from "../kernels/algebra.ts";
import { Staircase } from "../kernels/staircase.ts";
import { withWorkspace } from "../kernels/workspace.ts";
import { checkValue } from "../linear/problem.ts";
import { mapEntries, rowOf, selectRows, tabulate } from "../matrix/dense.ts";
import type { DenseMatrix, MatrixLike } from "../matrix/types.ts";
import { dot, sum } from "../matrix/vector.ts";
import { createRandom } from "../random.ts";
import type { Status } from "../status.ts";

export interface SlicedOptions extends WeightOptions {
  /** The number of random directions, or a matrix with a direction in each row, of any length but 0. Default 50. */
  readonly directions?: number | MatrixLike;
  /** Seeds the random directions. Default 0. */
  readonly seed?: number;
  /** The cost on each line: the squared gap, which is the default, or the gap itself. */
  readonly distance?: "squared" | "euclidean";
}

export interface SlicedResult {
  /** The mean of `values`, with no root. */
  readonly value: number;
  /** The exact value along each direction. */
  readonly values: Float64Array;
  /** The standard error of `value` as an estimate of the mean over all directions, or `null` with one direction. */
  readonly standardError: number | null;
  /** Always `"converged"`, since sorting is exact. */
  readonly status: Status;
}

/** The points are projected onto this many directions at a time. */
const BATCH = 16;

/**
 * Sliced Wasserstein (Rabin et al., 2011): the mean, over directions θ of length 1, of the exact transport value
 * between the numbers x_i·θ and y_j·θ. Each direction takes one sort of each side.
 *
 * @param x - n x d, with a point in each row.
 * @param y - m x d.
 * @throws {@link InputError} if an argument is unusable.
 */
export function slicedWasserstein(x: MatrixLike, y: MatrixLike, options: SlicedOptions = {}): SlicedResult {
  checkOptions("options", options, ["rowWeights", "columnWeights", "directions", "seed", "distance"]);
  const squared =
    readChoice("distance", options.distance ?? "squared", ["squared", "euclidean"]) === "squared";
  const clouds = readClouds({ x, y });
  const { weights } = readMarginals(options, clouds.x.rows, clouds.y.rows);
  const directions = readDirections(options, clouds.x.columns);
  // The points are measured from the heaviest one, so that a common offset costs no precision.
  const origin = rowOf(clouds.x, weights.rows.indexOf(weights.rows.reduce((a, b) => Math.max(a, b))));
  const values = new Float64Array(directions.rows);
  withWorkspace((workspace) => {
    const staircase = new Staircase(workspace, weights);
    const centred = [clouds.x, clouds.y].map((points) =>
      workspace.upload(mapEntries(points, (entry, k) => entry - origin[k % origin.length])),
    );
    for (let top = 0; top < values.length; top += BATCH) {
      workspace.scoped(() => {
        const numbers = Array.from({ length: Math.min(BATCH, values.length - top) }, (_, k) => top + k);
        const batch = workspace.upload(selectRows(directions, numbers));
        const [first, second] = centred.map((points) =>
          setProduct(workspace.matrix(batch.rows, points.rows), batch, points, true),
        );
        for (let k = 0; k < batch.rows; k++)
          values[top + k] = staircase.solve(
            first.from(k * first.columns),
            second.from(k * second.columns),
            squared,
          );
      });
    }
  });
  const count = values.length;
  const value = checkValue(sum(values) / count);
  const spread = value && sum(values.map((own) => (own / value - 1) ** 2));
  const standardError = count > 1 ? value * Math.sqrt(spread / (count * (count - 1))) : null;
  return { value, values, standardError, status: "converged" };
}

/** A direction of length 1 in each row. */
function readDirections({ directions = 50, seed = 0 }: SlicedOptions, width: number): DenseMatrix {
  const { normal } = createRandom(readInteger("seed", seed, 0));
  const given =
    typeof directions === "number"
      ? tabulate(readInteger("directions", directions, 1), width, normal)
      : readMatrix("directions", directions);
  if (given.columns !== width)
    throw inputError`${named("directions")} has ${given.columns} columns but ${named("x")} has ${width}; give a direction in each row`;
  checkMagnitude("directions", given.data, 1e140);
  const lengths = Array.from({ length: given.rows }, (_, k) =>
    Math.sqrt(dot(rowOf(given, k), rowOf(given, k))),
  );
  if (lengths.includes(0))
    throw inputError`${named("directions")} has a length of 0 in ${position({ row: lengths.indexOf(0) })}`;
  return tabulate(given.rows, width, (k, l) => given.data[k * width + l] / lengths[k]);
}
