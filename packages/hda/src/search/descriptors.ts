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
import type { Random } from "@coot/core/internal/random";
import { centre, groupMeans, inverse, type Partition, residuals, unitRows } from "@coot/geometry";
import { whitener } from "@coot/geometry/internal";
import { blockMeans, singletons } from "../blocks.ts";
import { at, mean, range } from "../numbers.ts";
import type { Space } from "./space.ts";

/** The descriptors that are tables of classes x classes, and those that have a row for each class. */
export const RELATIONS = ["near", "mahalanobis", "affine", "uncentred", "rooted", "reach"] as const;
export const TRAITS = ["size", "profile"] as const;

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
  return describe(blockMeans(table, partition, undefined, sample), points, linear, partition);
}

/**
 * Describes the table with its correspondence to any other destroyed. Each class is moved to a random mixture of the
 * classes' means, so the classes keep their shapes, their sizes and their spread as a whole, but not their places.
 */
export function describeDecoy(
  { table, sample, points, linear }: Space,
  partition: Partition,
  random: Random,
): ClassGeometry {
  const count = partition.sizes.length;
  const mixture = centre(tabulate(count, count, () => random.normal() / Math.sqrt(count)));
  const move = (rows: DenseMatrix, { groups, sizes }: Partition): DenseMatrix => {
    const from = centre(groupMeans(rows, { groups, sizes }));
    const to = multiply(mixture, from);
    return tabulate(
      rows.rows,
      rows.columns,
      (i, k) => at(rows, i, k) - at(from, groups[i], k) + at(to, groups[i], k),
    );
  };
  const means = move(blockMeans(table, partition, undefined, sample), singletons(count));
  return describe(means, move(points, partition), move(linear, partition), partition);
}

function describe(
  means: DenseMatrix,
  points: DenseMatrix,
  linear: DenseMatrix,
  partition: Partition,
): ClassGeometry {
  const roots = mapEntries(means, (entry) => Math.sign(entry) * Math.sqrt(Math.abs(entry)));
  const directions = unitRows(centre(groupMeans(points, partition)));
  const along = multiplyTransposed(residuals(points, partition), directions);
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
