import type { DenseMatrix } from "@coot/core";
import { multiply } from "@coot/core/internal/matrix";
import { coordinates, spectrum } from "@coot/geometry";
import { whitener } from "@coot/geometry/internal";
import {
  both,
  crossProduct,
  effectiveDimension,
  scaleRows,
  toSphere,
  translate,
  weightedMean,
} from "@coot/linked/internal";
import type { UnitPlan } from "../transport.ts";
import type { Both } from "../types.ts";

/** All that the joint space needs of a plan. Unlike plans between different clusterings, these can be averaged. */
export interface Alignment {
  /** The mass on each landmark, of total 1 on each side. */
  readonly masses: Both<Float64Array>;
  /** The covariance of X's coordinates with Y's under the plan. */
  readonly covariance: DenseMatrix;
}

/** A map of each table's coordinates into the joint space: (z − origin) axes. */
export type JointSpace = Both<{ readonly origin: Float64Array; readonly axes: DenseMatrix }>;

export interface CanonicalSettings {
  /** Added to each side's covariance, as a multiple of its mean eigenvalue. */
  readonly ridge: number;
  /** Each axis is weighted by its canonical correlation to this power. */
  readonly power: number;
}

/** The axes are weighted by their squared correlations, since the weak ones are mostly noise. */
export const FINAL_SPACE: CanonicalSettings = { ridge: 2, power: 2 };

const DIMENSIONS = 20;

/** The covariance between two sets of points under a plan. */
export function covarianceUnder({ plan, marginals }: UnitPlan, points: Both<DenseMatrix>): DenseMatrix {
  const { x, y } = both((side) => translate(points[side], weightedMean(points[side], marginals[side])));
  return crossProduct(x, multiply(plan, y));
}

/** Ridge canonical correlation analysis: the directions in which the aligned tables vary together most. */
export function canonicalSpace(
  landmarks: Both<DenseMatrix>,
  { masses, covariance }: Alignment,
  { ridge, power }: CanonicalSettings,
): JointSpace {
  const origins = both((side) => weightedMean(landmarks[side], masses[side]));
  const whiten = both((side) => whitening(translate(landmarks[side], origins[side]), masses[side], ridge));
  // With M = U diag(s) V', the eigenvectors of M'M are V, its eigenvalues s², and M V = U diag(s).
  const whitened = crossProduct(whiten.x, multiply(covariance, whiten.y));
  const pairs = spectrum(crossProduct(whitened, whitened));
  const axes = {
    x: multiply(whitened, coordinates(pairs, DIMENSIONS, (power - 1) / 2)),
    y: coordinates(pairs, DIMENSIONS, power / 2),
  };
  return both((side) => ({ origin: origins[side], axes: multiply(whiten[side], axes[side]) }));
}

/** The points in the joint space, on its unit sphere. */
export function embed(space: JointSpace, points: Both<DenseMatrix>): Both<DenseMatrix> {
  const mapped = both((side) => multiply(translate(points[side], space[side].origin), space[side].axes));
  const dimension = (effectiveDimension(mapped.x) + effectiveDimension(mapped.y)) / 2;
  return both((side) => toSphere(mapped[side], dimension));
}

/** W such that W' (S + ridge) W ∝ I, where S is the weighted covariance of the centred points. */
function whitening(centred: DenseMatrix, masses: Float64Array, ridge: number): DenseMatrix {
  return whitener(crossProduct(scaleRows(centred, masses), centred), ridge / (1 + ridge));
}
