import type { DenseMatrix } from "@coot/core";
import {
  dot,
  mapEntries,
  multiply,
  multiplyTransposed,
  rowOf,
  squaredDistances,
  tabulate,
  transpose,
} from "@coot/core/internal/matrix";
import {
  centre,
  groupMeans,
  inverse,
  type Partition,
  residuals,
  squaredLengths,
  unitRows,
} from "@coot/geometry";
import { whitener } from "@coot/geometry/internal";
import { blockMeans } from "../blocks.ts";
import { at, mean, range } from "../numbers.ts";
import type { Space } from "./space.ts";

/** The descriptors that are tables of classes x classes, and those that have a row for each class. */
export const RELATIONS = ["near", "mahalanobis", "affine", "uncentred", "far", "rooted", "reach"] as const;
export const TRAITS = ["size", "spread", "profile"] as const;

export type Relation = (typeof RELATIONS)[number];
export type Trait = (typeof TRAITS)[number];

/** What can be said of one side's classes without naming a feature, and so can be compared with the other side's. */
export type ClassGeometry = Record<Relation | Trait, DenseMatrix>;

/** The quantiles that stand for the entries of a class's mean. */
const QUANTILES = 8;

/** Describes the groups of a partition of the sampled rows. None is empty. */
export function describeClasses(
  { table, sample, points, linear }: Space,
  partition: Partition,
): ClassGeometry {
  const means = blockMeans(table, partition, undefined, sample);
  const roots = mapEntries(means, (entry) => Math.sign(entry) * Math.sqrt(Math.abs(entry)));
  const directions = unitRows(centre(groupMeans(points, partition)));
  const rest = residuals(points, partition);
  const along = multiplyTransposed(rest, directions);
  const shrinkage = Math.min(0.5, (linear.columns / linear.rows) ** 2);
  const white = centre(multiply(groupMeans(linear, partition), whitenWithin(linear, partition, shrinkage)));
  const between = multiply(transpose(white), white);
  // The covariance of the means, with a ridge of about their sampling error.
  const scatter = tabulate(
    between.rows,
    between.rows,
    (k, l) => at(between, k, l) / white.rows + Number(k === l) / linear.rows,
  );
  return {
    near: stretch(cosines(directions), 1 / 2),
    mahalanobis: distances(white),
    // Where classes outnumber dimensions, their means alone fix the metric, and more precisely than the scatter within.
    affine: distances(multiply(white, whitener(scatter, 0))),
    uncentred: cosines(means),
    far: stretch(cosines(centre(means)), -1),
    rooted: stretch(cosines(centre(roots)), -1),
    // Entry (a, b) is the log of the deviation of class a's rows in the direction of class b.
    reach: mapEntries(
      logarithms(
        groupMeans(
          mapEntries(along, (entry) => entry ** 2),
          partition,
        ),
      ),
      (log) => log / 2,
    ),
    size: centre(logarithms({ rows: means.rows, columns: 1, data: partition.sizes })),
    spread: centre(
      logarithms(
        mapEntries(groupMeans({ ...rest, columns: 1, data: squaredLengths(rest) }, partition), Math.sqrt),
      ),
    ),
    profile: centre(profiles(means)),
  };
}

/** The `whitener` of the scatter within the groups. */
export function whitenWithin(points: DenseMatrix, partition: Partition, shrinkage: number): DenseMatrix {
  const within = transpose(residuals(points, partition));
  return whitener(multiplyTransposed(within, within), shrinkage);
}

/** The table minus the mean of its entries off the diagonal, with zeros on it, and the deviation of those entries. */
export function offDiagonal(table: DenseMatrix): { centred: DenseMatrix; deviation: number } {
  const count = table.rows;
  const level = mean(table.data.filter((_, k) => k % (count + 1) !== 0));
  const centred = tabulate(count, count, (a, b) => (a === b ? 0 : at(table, a, b) - level));
  return { centred, deviation: Math.sqrt(dot(centred.data, centred.data) * inverse(count * (count - 1))) };
}

/** t ↦ σ exp(slope t / σ), so that a sum of squares heeds the high entries (slope > 0) or the low ones (slope < 0). */
function stretch(table: DenseMatrix, slope: number): DenseMatrix {
  const { centred, deviation } = offDiagonal(table);
  return mapEntries(centred, (entry) => deviation * Math.exp(slope * entry * inverse(deviation)));
}

function cosines(points: DenseMatrix): DenseMatrix {
  const directions = unitRows(points);
  return multiplyTransposed(directions, directions);
}

/** The distances between the rows, over their root mean square. */
function distances(points: DenseMatrix): DenseMatrix {
  const squares = squaredDistances(points);
  const unit = inverse(mean(squares.data));
  return mapEntries(squares, (square) => Math.sqrt(square * unit));
}

/** Quantiles of each mean's entries. Their squared distance is, coarsely, the COOT value of that one pair of means. */
function profiles(means: DenseMatrix): DenseMatrix {
  const unit = inverse(Math.sqrt(dot(means.data, means.data) / means.data.length));
  const sorted = range(means.rows).map((a) => rowOf(means, a).toSorted());
  const place = (quantile: number): number => Math.floor(((quantile + 0.5) * means.columns) / QUANTILES);
  return tabulate(means.rows, QUANTILES, (a, quantile) => sorted[a][place(quantile)] * unit);
}

/** log(entry + a tenth of the mean entry), which stays finite for a class without spread. */
function logarithms(table: DenseMatrix): DenseMatrix {
  const floor = mean(table.data) / 10 + 1e-12;
  return mapEntries(table, (entry) => Math.log(entry + floor));
}
