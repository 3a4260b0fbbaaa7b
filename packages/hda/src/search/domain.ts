import type { DenseMatrix } from "@coot/core";
import { multiply, multiplyTransposed, sum, tabulate, transpose } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import {
  centre,
  coordinates,
  leadingSpectrum,
  type Partition,
  residuals,
  type Spectrum,
  spectrum,
  unitRows,
} from "@coot/geometry";
import { at } from "./entries.ts";
import { gramOf } from "./gram.ts";

/** One side's rows, and all that the search needs of them that does not depend on their grouping. */
export interface Domain {
  readonly points: DenseMatrix;
  /** The inner products of the centred rows. */
  readonly gram: DenseMatrix;
  /** The same for the rows scaled to length 1 before centring. */
  readonly unitGram: DenseMatrix;
  /** The leading eigenpairs of `gram`. */
  readonly axes: Spectrum;
  /** The leading principal coordinates, each of length 1: few enough for a covariance to be estimated in them. */
  readonly white: DenseMatrix;
  /** Whether `white` spans all the features. */
  readonly complete: boolean;
}

/** Enough steps of subspace iteration for components that stand out from the noise. */
const POWER_STEPS = 4;

/** The principal coordinates kept beyond one for each class. */
const SPARE_COORDINATES = 20;

const ROWS_PER_COORDINATE = 3;

export function describeDomain(points: DenseMatrix, classCount: number, random: Random): Domain {
  const gram = gramOf(centre(points));
  const wanted = Math.min(points.columns, classCount + SPARE_COORDINATES);
  const axes = components(gram, wanted, random);
  const kept = Math.min(wanted, Math.max(1, Math.floor((points.rows - classCount) / ROWS_PER_COORDINATE)));
  const white = coordinates(axes, kept, 0);
  return {
    points,
    gram,
    unitGram: gramOf(centre(unitRows(points))),
    axes,
    white,
    complete: kept === points.columns,
  };
}

export function components(gram: DenseMatrix, count: number, random: Random): Spectrum {
  return leadingSpectrum(gram, count, POWER_STEPS, random);
}

/** Keeps the whitening finite for groups without spread: a share of each coordinate's whole variance. */
const RIDGE = 1e-6;

/**
 * The points in coordinates where the covariance within the groups is the identity, so that an invertible linear map of
 * the features changes no distance. `logVolume` is half the log-determinant of that covariance, in white coordinates.
 */
export function whitenWithin(
  white: DenseMatrix,
  partition: Partition,
): { points: DenseMatrix; logVolume: number } {
  const spread = transpose(residuals(white, partition));
  const scatter = multiplyTransposed(spread, spread);
  const covariance = tabulate(
    scatter.rows,
    scatter.rows,
    (k, l) => (at(scatter, k, l) + (k === l ? RIDGE : 0)) / white.rows,
  );
  const axes = spectrum(covariance);
  return {
    points: multiply(white, coordinates(axes, white.columns, -1 / 2)),
    logVolume: sum(axes.values.map(Math.log)) / 2,
  };
}
