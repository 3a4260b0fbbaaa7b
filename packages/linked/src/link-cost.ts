// The cost between a group of X and a row of Y that the linked columns give.
import type { DenseMatrix } from "@coot/core";
import { multiply, squaredDistances } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import { groupMeans, type Partition, residuals, standardise, truncatedSvd } from "@coot/geometry";
import { whitener } from "@coot/geometry/internal";
import { crossProduct, scale } from "./algebra.ts";
import type { Both } from "./pairs.ts";

/** A map of the linked columns, after which the rows of each group scatter with variance 1 in every direction. */
export interface Metric {
  readonly map: DenseMatrix;
  /** The groups' means, mapped. */
  readonly centres: DenseMatrix;
}

const LINK_AXES = 100;
const SUBSPACE_STEPS = 3;
/** A scatter matrix is moved this far towards a sphere before it is inverted. */
export const SHRINKAGE = 0.1;

/** The directions in which the linked columns of both tables vary most. Those of X come standardised. */
export function linkAxes({ x, y }: Both<DenseMatrix>, random: Random): DenseMatrix {
  const data = new Float64Array(x.data.length + y.data.length);
  data.set(x.data);
  data.set(standardise(y).data, x.data.length);
  return truncatedSvd({ rows: x.rows + y.rows, columns: x.columns, data }, LINK_AXES, random, SUBSPACE_STEPS)
    .axes;
}

/** Linear discriminant analysis: directions count for much if the groups of X are narrow in them. */
export function fitMetric(x: DenseMatrix, axes: DenseMatrix, groups: Partition): Metric {
  const points = multiply(x, axes);
  const within = residuals(points, groups);
  const scatter = scale(crossProduct(within, within), 1 / x.rows);
  // One row's worth of the columns' own variance keeps groups without any scatter from becoming infinitely sharp.
  for (let k = 0; k < scatter.rows; k++) scatter.data[k * (scatter.rows + 1)] += 1 / x.rows;
  const whiten = whitener(scatter, SHRINKAGE);
  return { map: multiply(axes, whiten), centres: multiply(groupMeans(points, groups), whiten) };
}

/** Groups x rows: half the squared Mahalanobis distance, which is minus the log-likelihood of a Gaussian group. */
export function linkCost({ map, centres }: Metric, y: DenseMatrix): DenseMatrix {
  return scale(squaredDistances(centres, multiply(y, map)), 1 / 2);
}
