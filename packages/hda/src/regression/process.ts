import type { DenseMatrix } from "@coot/core";
import {
  dot,
  mapEntries,
  multiply,
  multiplyTransposed,
  rowOf,
  selectRows,
  squaredDistances,
  tabulate,
} from "@coot/core/internal/matrix";
import { inverse, squaredLengths } from "@coot/geometry";
import { whitener } from "@coot/geometry/internal";
import { at, mean, range, softmax } from "../numbers.ts";

/** A Gaussian belief about each row's value. For a labelled row, it is what the other labels say. */
export interface Estimate {
  readonly means: number[];
  readonly variances: number[];
}

/** The squared widths of the kernels, as multiples of the mean squared distance, and the variances of the noise. */
const WIDTHS = [0.1, 0.5, 3, Infinity];
const NOISES = [0.01, 0.1, 0.5, 2];

/** A model less likely than this is left out of the average. */
const NEGLIGIBLE = 0.01;

/**
 * Gaussian process regression of standardised `values`, known at `rows`. There is a model for each set of coordinates,
 * kernel and noise, each scaled to a prior variance of 1. They are averaged by their marginal likelihood.
 */
export function regressProcess(
  coordinates: readonly DenseMatrix[],
  rows: readonly number[],
  values: readonly number[],
): Estimate {
  const y = { rows: 1, columns: rows.length, data: Float64Array.from(values) };
  const models = coordinates.flatMap((points) =>
    WIDTHS.flatMap((width) => {
      const kernel = kernelOf(points, rows, width);
      const among = kernel(selectRows(points, rows));
      return NOISES.map((noise) => {
        const map = whitener(
          mapEntries(among, (entry, k) => (entry + (k % (rows.length + 1) === 0 ? noise : 0)) / (1 + noise)),
          0,
        );
        const white = multiply(y, map).data;
        const likelihood =
          rows.length * mean(range(rows.length).map((k) => Math.log(at(map, k, k)))) - dot(white, white) / 2;
        return { points, kernel, width, noise, map, white, likelihood };
      });
    }),
  );
  const chances = softmax(tabulate(1, models.length, (_, k) => models[k].likelihood)).data;
  const kept = range(models.length).filter((k) => chances[k] > NEGLIGIBLE);
  const total = kept.length * mean(kept.map((k) => chances[k]));
  const [means, squares] = [0, 1].map(() => new Array<number>(coordinates[0].rows).fill(0));
  for (const k of kept) {
    const { points, kernel, width, noise, map, white } = models[k];
    const reach = multiply(
      mapEntries(kernel(points), (entry) => entry / (1 + noise)),
      map,
    );
    const priors = width === Infinity ? linearPriors(points) : undefined;
    const beliefs = range(points.rows).map((i) => [
      dot(rowOf(reach, i), white),
      ((priors?.[i] ?? 1) + OFFSET + noise) / (1 + noise) - dot(rowOf(reach, i), rowOf(reach, i)),
    ]);
    // Leaving out label j gives the mean y_j − (K⁻¹y)_j / K⁻¹_jj and the variance 1 / K⁻¹_jj.
    for (const [j, precision] of squaredLengths(map).entries())
      beliefs[rows[j]] = [values[j] - dot(rowOf(map, j), white) / precision, 1 / precision];
    for (const [i, [centre, variance]] of beliefs.entries()) {
      means[i] += (chances[k] / total) * centre;
      squares[i] += (chances[k] / total) * (variance + centre ** 2);
    }
  }
  return { means, variances: squares.map((square, i) => Math.max(1e-12, square - means[i] ** 2)) };
}

/** The prior variance of a shift that all rows share. */
const OFFSET = 0.5;

/** The covariances of any rows with the labelled ones: Gaussian, or for an infinite width linear. */
function kernelOf(
  points: DenseMatrix,
  rows: readonly number[],
  width: number,
): (queries: DenseMatrix) => DenseMatrix {
  const [examples, unit] = [selectRows(points, rows), inverse(mean(squaredLengths(points)))];
  return (queries: DenseMatrix): DenseMatrix =>
    width === Infinity
      ? mapEntries(multiplyTransposed(queries, examples), (product) => OFFSET + product * unit)
      : mapEntries(
          squaredDistances(queries, examples),
          (square) => OFFSET + Math.exp((-square * unit) / (2 * width)),
        );
}

function linearPriors(points: DenseMatrix): Float64Array {
  const squares = squaredLengths(points);
  const unit = inverse(mean(squares));
  return squares.map((square) => square * unit);
}
